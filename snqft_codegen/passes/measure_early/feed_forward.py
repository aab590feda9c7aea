"""Rewrite a circuit gate by gate, with conditions on measured bits in place of settled controls.

At any moment each qubit of the circuit is either on a wire of the new program, or is a classical value that
takes no qubit at all. Ancillas start as the value 0, and so stay classical for as long as they can.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Section
from ...ir.traverse import directed_ops, top_level
from .allocation import Choice, Draft, Release, Step
from .bits import FALSE, TRUE, Bits, Value
from .settling import Applied, Discard, Final, Item, Need, TableCall, Zeros, is_diagonal, is_flip


class FeedForward:
    def __init__(self, inputs: Iterable[int], results: Mapping[int, int]) -> None:
        """An input's wire has the number of its qubit. `results` maps qubits to the bits that get them."""
        self._wires = {qubit: qubit for qubit in inputs}
        self._values: dict[int, Value] = {}  # of the qubits without a wire; 0 where not listed
        self._results = results
        self._steps: list[Step] = []
        self._bits = Bits(self._steps, count(max(self._wires, default=0) + 1))

    def take(self, item: Item) -> None:
        match item:
            case Section():
                self._steps.append(item)
            case Zeros(qubits):
                for qubit in qubits:
                    self._release(qubit, is_zero=True)
            case Discard(qubit):
                self._release(qubit, is_zero=False)
            case Final(qubit):
                self._value(qubit)
            case TableCall():
                self._table(item)
            case Applied(op) if is_flip(op):
                self._flip(item)
            case Applied(op) if is_diagonal(op):
                self._phase(item)
            case Applied(Gate() as gate, (qubit,)):
                self._steps.append(gate._replace(qubits=(self._wire(qubit),)))
            case Applied(Call() as call, (qubit,)):
                self._steps.append(call._replace(args=((self._wire(qubit),),)))

    def finish(self) -> Draft:
        """A result that is exactly one outcome takes that measurement. Any other is written and measured."""
        results: dict[int, int] = {}
        negated = set()
        for qubit, bit in self._results.items():
            value = self._value(qubit)
            outcome = self._bits.outcomes.get(value - TRUE)
            if outcome is None or outcome in results:
                (outcome,) = self._bits.measure(self._bits.on_new_wire(value))
            elif value & TRUE:
                negated.add(outcome)
            results[outcome] = bit
        return Draft(self._steps, results, negated)

    # Gates

    def _flip(self, item: Applied) -> None:
        gate, (*controls, target), needs = item
        assert isinstance(gate, Gate)
        role = GATES[gate.name].role
        if role == "and":
            self._release(target, is_zero=True)
        quantum, condition = self._split(controls, needs)
        if not quantum and target not in self._wires:
            self._values[target] = self._values.get(target, FALSE) ^ condition
        elif len(quantum) == len(controls):
            self._steps.append(Gate(gate.name, tuple(map(self._wire, item.qubits))))
        elif role == "rccx" and needs[-1] is Need.STATE:
            self._relative_phase_toffoli(item.qubits, quantum)
        elif not quantum:
            self._bits.flip(self._wire(target), condition, is_basis_state=needs[-1] is not Need.STATE)
        elif condition:
            self._bits.when(condition, Gate("cx", (self._wire(quantum[0]), self._wire(target))))
        if role == "unand":
            self._release(target, is_zero=True)

    def _relative_phase_toffoli(self, qubits: list[int], quantum: list[int]) -> None:
        """Where `first` is 1, the target gets X if `second` is 1, and Z if not. A later gate undoes that
        Z.
        """
        first, second, target = qubits
        wire = self._wire(target)
        if second in quantum:
            # X = −i Y Z. So after a Z, the X is a controlled Y with a phase on its control.
            control = self._wire(second)
            gates = (
                Gate("s", (wire,)),
                Gate("cx", (control, wire)),
                Gate("s", (wire,)),
                Gate("sdg", (control,)),
            )
            self._bits.when(self._value(first), *gates)
            return
        # Between Hadamards, an X is a Z.
        self._bits.when(self._value(second) ^ TRUE, Gate("h", (wire,)))
        if quantum:
            self._steps.append(Gate("cx", (self._wire(first), wire)))
        else:
            self._bits.flip(wire, self._value(first))
        self._bits.when(self._value(second) ^ TRUE, Gate("h", (wire,)))

    def _phase(self, item: Applied) -> None:
        gate = item.op
        assert isinstance(gate, Gate)
        quantum, condition = self._split(item.qubits, item.needs)
        wires = tuple(map(self._wire, quantum))
        if len(quantum) == len(item.qubits):
            self._steps.append(gate._replace(qubits=wires))
        elif quantum:
            self._bits.when(condition, Gate("z", wires))

    def _table(self, item: TableCall) -> None:
        """The selector is known, so only the case that it names has to run."""
        call, qubits, tags, cases = item
        width, params = len(call.args[0]), call.callee.param_qubits
        selector = list(map(self._value, qubits[:width]))
        work = [next(self._bits.numbers) for _ in range(max(case.work for case in cases.values()))]
        unread = [-1] * width  # no case reads the selector
        wires = [*unread, *map(self._wire, qubits[width:params]), *work]
        self._steps.append(Section((*tags, call.callee.tag)))
        conditions = []
        for code, holds in self._tests(selector, list(cases), TRUE):
            ops = top_level(cases[code], lambda sub, back: directed_ops(sub, back != call.inverse), ())
            body = [
                op._replace(qubits=tuple(wires[q] for q in own)) for op, own in ops if isinstance(op, Gate)
            ]
            if holds == TRUE:
                self._steps += body
            elif holds:
                conditions.append(self._bits.condition(holds, body))
        if conditions:
            self._steps.append(Choice(tuple(conditions)))
        self._steps += [*(Release(wire, is_zero=True) for wire in work), Section(tags)]

    def _tests(self, selector: list[Value], codes: list[int], holds: Value) -> Iterator[tuple[int, Value]]:
        """For each code, whether the selector has it, by a decision tree on the bits that split most
        evenly.
        """
        if len(codes) == 1:
            yield codes[0], holds
            return
        places = range(len(selector))
        place = min(places, key=lambda k: abs(2 * sum(code >> k & 1 for code in codes) - len(codes)))
        for bit, value in ((1, selector[place]), (0, selector[place] ^ TRUE)):
            half = [code for code in codes if code >> place & 1 == bit]
            yield from self._tests(selector, half, self._bits.both(holds, value))

    # Qubits

    def _split(self, controls: Sequence[int], needs: Sequence[Need]) -> tuple[list[int], Value]:
        """The controls that must stay quantum, and the AND of the others."""
        quantum, condition = [], TRUE
        for qubit, need in zip(controls, needs):
            if need is Need.STATE and qubit in self._wires:
                quantum.append(qubit)
            else:
                condition = self._bits.both(condition, self._value(qubit))
        return quantum, condition

    def _value(self, qubit: int) -> Value:
        """Measures the qubit, if it is on a wire."""
        if qubit in self._wires:
            self._values[qubit] = self._bits.measure(self._wires.pop(qubit))
        return self._values.get(qubit, FALSE)

    def _wire(self, qubit: int) -> int:
        """Puts the qubit on a wire, if it is a classical value."""
        if qubit not in self._wires:
            self._wires[qubit] = self._bits.on_new_wire(self._values.pop(qubit, FALSE))
        return self._wires[qubit]

    def _release(self, qubit: int, is_zero: bool) -> None:
        self._values.pop(qubit, None)
        if qubit in self._wires:
            self._steps.append(Release(self._wires.pop(qubit), is_zero))
