"""A Qiskit circuit as it stood when it was compiled."""

import io
import pickle
from typing import Any

from ...support.errors import InputError
from .blocks import BlockGate, is_still_its_block


class Snapshot:
    """It shares its gates with the circuit. Unlike a circuit, it keeps its blocks when it is pickled."""

    def __init__(self, circuit: Any) -> None:
        self._circuit = circuit.copy_empty_like()
        self._circuit.compose(circuit, inplace=True, copy=False)

    @property
    def circuit(self) -> Any:
        if self._circuit is None:
            raise InputError(
                "this program was pickled without its circuit, which holds a gate that cannot be"
            )
        if isinstance(self._circuit, bytes):
            self._circuit = pickle.loads(self._circuit)  # from `__getstate__`, and never from a file
        return self._circuit

    def __getstate__(self) -> dict[str, Any]:
        try:
            _KeepingBlocks(buffer := io.BytesIO()).dump(self.circuit)
        except (pickle.PicklingError, AttributeError, TypeError, InputError):
            return {"_circuit": None}
        return {"_circuit": buffer.getvalue()}


class _KeepingBlocks(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, BlockGate) and is_still_its_block(value):
            return BlockGate, (value.block, value.inverted)
        return NotImplemented
