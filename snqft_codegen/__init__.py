"""A compiler for the quantum Fourier transform of the symmetric group.

The names exported here are the public API. Every submodule is internal.
"""

from .api.circuit import Circuit, generate
from .api.components import encode_tableau, probabilities, representation, uniform_superposition
from .api.verifying import verify
from .support.errors import InputError, JobError

__all__ = [
    "Circuit",
    "InputError",
    "JobError",
    "encode_tableau",
    "generate",
    "probabilities",
    "representation",
    "uniform_superposition",
    "verify",
]
