"""Adaptive QIR that acts on the outcomes of its measurements. Its entry point is run for each history."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...simulation.listing import Device, Elementary, Listing, Nested, Program
from ...support.errors import InputError
from ..erasures import Feeder, Outcome
from .interpreter import EntryScope, Interpreter, Scope
from .output import Output
from .profile import Profile
from .signatures import MEASUREMENTS, READ, Signature
from .values import number


class Module(NamedTuple):
    """One that LLVM has verified, with nothing of LLVM's left in it."""

    text: str
    profile: Profile
    signatures: Mapping[str, Signature]


class _FedScope(EntryScope, Feeder):
    def __init__(self, qubits: int, output: Output, device: Device) -> None:
        Feeder.__init__(self, device)
        self.listing, self.last_measured = Listing(qubits), None
        self._output = output

    def apply(self, op: Elementary | Nested) -> None:
        Feeder.apply(self, op)


class _Sampler(Interpreter):
    def shot(self, device: Device, erasure_bit: int | None) -> list[int]:
        self.output, self._scratch = Output(self._profile.results), erasure_bit
        self._entry = self._fed = _FedScope(self._profile.qubits, self.output, device)
        self._bits: dict[int, int] = {}
        self._budget.renew()
        self.main()
        return [self._bits[bit] for bit in self.output.recorded()]

    def _runtime(self, name: str, arguments: list[Any], scope: Scope) -> Outcome | int | None:
        if name not in (READ, *MEASUREMENTS) or number(arguments[-1]) == self._scratch:
            return super()._runtime(name, arguments, scope)
        bit = self._at_entry(scope, arguments[-1])
        if name == READ:
            if bit not in self._bits:
                raise InputError(f"it reads result {bit}, which no measurement has written")
            return self._bits[bit]
        qubit = scope.qubit(arguments[0])
        self.output.measured.pop(bit, None)  # a scratch result is written many times
        self.output.measure(qubit, bit)
        self._bits[bit] = self._fed.observe(qubit)
        return None


def read_qir_sampler(module: Module, erasure_bit: int | None) -> Program:
    interpreter = _Sampler(*module)
    return Program(module.profile.qubits, lambda device: interpreter.shot(device, erasure_bit))
