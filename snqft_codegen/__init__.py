"""A compiler for the quantum Fourier transform of the symmetric group.

The names exported here are the public API. Every submodule is internal.
"""

# The command cannot catch Ctrl-C until this file has run, so it imports nothing, not even `typing`.
TYPE_CHECKING = False

__all__ = [
    "Block",
    "Circuit",
    "InputError",
    "JobError",
    "Program",
    "__version__",
    "amplitudes",
    "character",
    "compile",
    "decode_permutation",
    "decode_shape",
    "decode_tableau",
    "dimension",
    "encode_permutation",
    "encode_shape",
    "encode_tableau",
    "generate",
    "group_state",
    "partitions",
    "permute",
    "plot_circuit",
    "plot_costs",
    "plot_shapes",
    "probabilities",
    "random_tableau",
    "representation",
    "tableau_superposition",
    "tableaux",
    "uniform_superposition",
    "verify",
]

if TYPE_CHECKING:
    from .api.block import Block, Program
    from .api.circuit import Circuit, generate
    from .api.components import (
        group_state,
        permute,
        representation,
        tableau_superposition,
        uniform_superposition,
    )
    from .api.labels import (
        character,
        decode_permutation,
        decode_shape,
        decode_tableau,
        dimension,
        encode_permutation,
        encode_shape,
        encode_tableau,
        partitions,
        random_tableau,
        tableaux,
    )
    from .api.plots import plot_circuit, plot_costs, plot_shapes
    from .api.qiskit_circuits import amplitudes, compile, probabilities
    from .api.verifying import verify
    from .support.errors import InputError, JobError
    from .support.version import __version__
else:
    _HOMES = {
        ".api.block": ("Block", "Program"),
        ".api.circuit": ("Circuit", "generate"),
        ".api.components": (
            "group_state",
            "permute",
            "representation",
            "tableau_superposition",
            "uniform_superposition",
        ),
        ".api.labels": (
            "character",
            "decode_permutation",
            "decode_shape",
            "decode_tableau",
            "dimension",
            "encode_permutation",
            "encode_shape",
            "encode_tableau",
            "partitions",
            "random_tableau",
            "tableaux",
        ),
        ".api.plots": ("plot_circuit", "plot_costs", "plot_shapes"),
        ".api.qiskit_circuits": ("compile", "amplitudes", "probabilities"),
        ".api.verifying": ("verify",),
        ".support.errors": ("InputError", "JobError"),
        ".support.version": ("__version__",),
    }

    def __getattr__(name):
        from importlib import import_module

        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(home, __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__} - {"TYPE_CHECKING"})
