"""OpenQASM 3 that acts on the outcomes of its measurements. It is compiled once, and run for each history."""

from ...simulation.listing import Device, Program
from ...support.errors import InputError
from ..erasures import Feeder, Outcome
from ..evaluation import Budget
from .declarations import Declarations
from .flat import FOREIGN_CHARACTER, VERSION, without_comments
from .plain import Parser
from .statements import Interpreter


class _Registers(Declarations):
    """Any bit may be measured into and tested. Measurements go to `feeder`."""

    feeder: Feeder
    bits: dict[int, Outcome | int]

    def read_bit(self, bit: tuple[str, int]) -> Outcome | int:
        return self.bits.get(self.number("bit", *bit), 0)

    def write_bit(self, bit: tuple[str, int], value: Outcome | int) -> None:
        self.bits[self.number("bit", *bit)] = value

    def measure_into(self, qubit: int, bit: tuple[str, int]) -> None:
        self.write_bit(bit, self.feeder.measure_into(qubit, self.number("bit", *bit)))


def read_qasm_sampler(text: str, erasure_bit: int | None) -> Program:
    """The results are the first register of bits."""
    code = without_comments(text).rstrip()
    if not (version := VERSION.match(code)) or version[1] not in ("3", "3.0"):
        raise InputError("it must start with the version line OPENQASM 3.0; so it may be truncated")
    if foreign := FOREIGN_CHARACTER.search(code):
        raise InputError(f"the character {foreign[0]!a} is not OpenQASM")
    declared, budget, parser = _Registers(3), Budget(len(text)), Parser(code)
    interpreter, steps = Interpreter(declared, budget), []
    position, line, counted = version.end(), 1, 0
    while position < len(code):
        line, counted = line + code.count("\n", counted, position), position
        statements, position = parser.top_level(position, line)
        steps += [step for statement in statements if (step := interpreter.compile(statement))]
    results = next(iter(declared.registers["bit"].values()), range(0))

    def run(device: Device) -> list[int]:
        declared.feeder, declared.bits = Feeder(device, erasure_bit), {}
        budget.renew()
        interpreter.run_afresh(steps, declared.feeder)
        declared.feeder.require_finished()
        declared.require_included()
        values = [declared.bits.get(bit) for bit in results]
        if unwritten := [bit for bit, value in enumerate(values) if not isinstance(value, int)]:
            raise InputError(f"no measurement writes bit {unwritten[0]}, so it may be truncated")
        return [value for value in values if isinstance(value, int)]

    return Program(declared.listing.qubits, run)
