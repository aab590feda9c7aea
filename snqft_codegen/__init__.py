"""A compiler for the quantum Fourier transform of the symmetric group, and for the blocks around it.

The names exported here are the public API, and `public.py` lists them. Every submodule is internal.

>>> import snqft_codegen as sn
>>> sn.generate(3).qasm3().count("OPENQASM 3")
1
"""

# The command cannot catch Ctrl-C until this file has run, so it imports nothing, not even `typing`.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from .public import *  # noqa: F403
    from .public import __version__ as __version__
else:

    def __getattr__(name):
        from importlib import import_module

        public = vars(import_module(".public", __name__))
        names = sorted(name for name in public if name[0] != "_" or name == "__version__")
        if name == "__all__":
            return names
        if name not in names:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return public[name]

    def __dir__():
        return sorted({*globals(), *__getattr__("__all__")} - {"TYPE_CHECKING"})
