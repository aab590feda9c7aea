"""A compiler for the quantum Fourier transform of the symmetric group.

The names exported here are the public API. Every submodule is internal.
"""

from .api.circuit import Circuit, generate
from .api.verifying import verify
from .support.errors import InputError

__all__ = ["Circuit", "InputError", "generate", "verify"]
