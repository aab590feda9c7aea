"""Everything that a compact file has to define for its top level to run."""

from collections.abc import Hashable, Iterable, Sequence

from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Register, Subroutine
from ...ir.printer import named_registers
from ...ir.tags import Kind
from ...ir.traverse import directed_ops, placed_ops, unique_names
from ..job import Job
from .entries import SharedEntries
from .idioms import Idioms
from .loops import Loop, with_loops
from .steps import Primitive, Routine, Step, XorConstant, steps_of

XOR_CONSTANT_DOC = "Where the control is 1, flip each qubit of the target whose bit of the constant is 1."
_NUMBER_READERS = (Kind.LOAD_NUMBER, Kind.RY_BY_NUMBER)
# A shorter body costs little to repeat, and its callers read better with its own name.
_FEWEST_STEPS_SHARED = 24


class Library:
    """What some operations on the root's registers reach, directly or through calls."""

    def __init__(self, root: Subroutine, ops: Iterable[Gate | Call]) -> None:
        self.bodies: dict[Routine, list[Step | Loop]] = {}  # callees before their callers
        self.arrays: dict[Subroutine, set[int]] = {}  # the places of the registers that it takes as arrays
        self.constant_widths: set[int] = set()
        self.read_numbers: set[Subroutine] = set()  # those that need the sampler's array `numbers`
        self._gates: set[str] = set()
        self._written_as: dict[Routine, Routine] = {}  # itself, or an earlier one that reads the same
        self._by_content: dict[Hashable, Routine] = {}
        self._idioms, self._entries = Idioms(), SharedEntries()
        for op in ops:
            self._visit(steps_of([op], named_registers(root)))
        self._names = _names_of(self.subroutines, self._reserved)

    @property
    def subroutines(self) -> list[Subroutine]:
        return list(dict.fromkeys(routine.sub for routine in self.bodies))

    @property
    def gates(self) -> list[str]:
        return [name for name in GATES if name in self._gates]

    def name(self, routine: Routine) -> str:
        routine = self._written_as[routine]
        return self._names[routine.sub] + "_inverse" * routine.inverse

    def takes_array(self, step: Step, place: int) -> bool:
        """Whether the step takes this argument as an array, and not as a single qubit."""
        if isinstance(step.action, Routine):
            return place in self.arrays[step.action.sub]
        return isinstance(step.action, XorConstant) and place == 1

    @property
    def _reserved(self) -> set[str]:
        roles = (GATES[name].role for name in self._gates)
        return {"discard", *roles, *map(xor_constant_name, self.constant_widths)}

    def _visit(self, steps: Iterable[Step]) -> None:
        for action, _ in steps:
            if isinstance(action, Primitive):
                self._gates.add(action.name)
            elif isinstance(action, XorConstant):
                self.constant_widths.add(action.width)
                self._gates.add("cx")
            elif action not in self._written_as:
                named = self._idioms.called_in(action.sub, list(directed_ops(*action)))
                ops = self._entries.called_in(action.sub, named)
                body = list(steps_of(ops, named_registers(action.sub)))
                self._visit(body)
                callees = (step.action.sub for step in body if isinstance(step.action, Routine))
                if action.sub.tag.kind in _NUMBER_READERS or not self.read_numbers.isdisjoint(callees):
                    self.read_numbers.add(action.sub)
                self.arrays[action.sub] = self._arrays_in(body, named_registers(action.sub))
                self._define(action, body)

    def _define(self, routine: Routine, body: list[Step]) -> None:
        first = routine
        if len(body) >= _FEWEST_STEPS_SHARED:
            content = doc_of(routine), tuple(named_registers(routine.sub)), tuple(body)
            first = self._by_content.setdefault(content, routine)
        self._written_as[routine] = first
        if first == routine:
            self.bodies[routine] = list(with_loops(body, self.takes_array))

    def _arrays_in(self, body: Iterable[Step], registers: Sequence[Register]) -> set[int]:
        """OpenQASM joins only arrays, so a register of one qubit is an array if it ends up in a join."""
        arrays = {place for place, register in enumerate(registers) if len(register.qubits) > 1}
        for step in body:
            for place, argument in enumerate(step.arguments):
                if self.takes_array(step, place):
                    arrays.update(part.register for part in argument)
        return arrays


def doc_of(routine: Routine) -> str:
    return f"The inverse of: {routine.sub.doc}" if routine.inverse else routine.sub.doc


def xor_constant_name(width: int) -> str:
    return f"xor_constant_bits_{width}"


def _names_of(subs: Sequence[Subroutine], reserved: set[str]) -> dict[Subroutine, str]:
    """As in the other forms, but clear of the reserved names and of the names of inverses."""
    names, taken = unique_names(subs), set(reserved)
    for sub, name in names.items():
        while not taken.isdisjoint((name, f"{name}_inverse")):
            name += "_"
        names[sub] = name
        taken |= {name, f"{name}_inverse"}
    return names


class LocalNames:
    """Hands out the names of one function's registers and variables, each once."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._uses = dict.fromkeys(reserved, 1)

    def fresh(self, wanted: str) -> str:
        name = wanted
        while name in self._uses:
            self._uses[wanted] += 1
            name = f"{wanted}_{self._uses[wanted]}"
        self._uses[name] = 1
        return name

    def of(self, registers: Iterable[Register]) -> list[str]:
        return [self.fresh(register.name) for register in registers]


def top_level_ops(job: Job) -> list[Gate | Call]:
    """The X gates that prepare the input; then one call of the circuit, or all that a sampler may run."""
    root = job.root
    if job.sampler:
        return [*job.preparation, *placed_ops(root.body), *[Gate("x", (0,))] * job.run_time_angles]
    return [
        *job.preparation,
        Call(root, tuple(param.qubits for param in root.params), work=root.param_qubits),
    ]
