"""A whole module, as text or bitcode. Its profile, its version and its flags follow from what it uses."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from ...constructions.glossary import glossary
from ...ir.gates import GATES, QIR_NAMES, ROTATIONS
from ...ir.nodes import Gate, Op, Subroutine
from ...ir.values import ELEMENTS, INT, REAL
from ..forms import Flat
from ..templating import render
from .function import READ, RESET, Function, Uses
from .syntax import Spelling, pointer


class _Definition(NamedTuple):
    doc: str
    head: str
    instructions: Iterable[str]


def emit_qir_text(form: Flat, version: int) -> Iterator[str]:
    return _Module(form, version).text(form.main())


def emit_qir_bitcode(form: Flat) -> bytes:
    import pyqir

    context, module = pyqir.Context(), _Module(form, 2)
    if module.is_adaptive:
        return pyqir.Module.from_ir(context, "".join(module.text(form.main()))).bitcode

    # Parsing is some twenty times slower than building, so only the frame is parsed.
    frame = pyqir.Module.from_ir(context, "".join(module.text(())))
    functions = {function.name: function for function in frame.functions}
    end_of_gates = functions[form.job.entry_point].basic_blocks[1].terminator
    assert end_of_gates is not None
    builder = pyqir.Builder(context)
    builder.insert_before(end_of_gates)
    qubits = [pyqir.qubit(context, number) for number in range(form.job.main.qubits)]
    for gate in form.main():
        assert isinstance(gate, Gate)
        angle = [] if gate.angle is None else [float(gate.angle)]
        builder.call(functions[QIR_NAMES[gate.name]], [*angle, *(qubits[wire] for wire in gate.qubits)])
    return frame.bitcode


class _Module:
    """The template asks for the declarations and the flags last, once every function has been printed."""

    def __init__(self, form: Flat, version: int) -> None:
        self.form, self.spelling, self.uses = form, Spelling(version), Uses()
        self.is_adaptive = bool(form.definitions or form.job.scratch_bits or form.measures_early)

    def text(self, main: Iterable[Op]) -> Iterator[str]:
        form, entry = self.form, Function(self.form, self.spelling, self.uses)
        registers = entry.numbered_registers() if form.whole_registers and form.definitions else []
        return render(
            "program.ll.j2",
            job=form.job,
            module=self,
            spelling=self.spelling,
            compact=form.whole_registers,
            glossary=glossary(list(form.definitions)),
            pointer=pointer,
            labels=["0_a", *(f"{bit + 1}_a{bit}r" for bit in range(form.job.results))],
            instructions=chain(registers, entry.lines(main)),
            measurements=entry.lines(form.final_measurements),
        )

    def definitions(self) -> Iterator[_Definition]:
        yield from (self._definition(sub, name) for sub, name in self.form.definitions.items())
        yield from (self._definition(sub, name) for sub, name in self.uses.helpers.items())

    def _definition(self, sub: Subroutine, name: str) -> _Definition:
        function = Function(self.form, self.spelling, self.uses, sub)
        returns = "void" if sub.result is None else self.spelling.types[sub.result.type]
        return _Definition(sub.doc, f"{returns} @{name}({', '.join(function.params)})", function.definition())

    def declarations(self) -> Iterator[str]:
        spelling, used = self.spelling, self.form.gate_names
        for name in (name for name in QIR_NAMES if name in used):
            angle = ["double"] if name in ROTATIONS else []
            yield f"void @{QIR_NAMES[name]}({', '.join(angle + [spelling.qubit] * len(GATES[name].axes))})"
        written, read = ("", "") if spelling.typed else (" writeonly", " readonly")
        yield f"void @{spelling.measure}({spelling.qubit}, {spelling.result}{written}) #1"
        if RESET in self.uses.intrinsics:
            yield f"void @{RESET}({spelling.qubit}) #1"
        if READ in self.uses.intrinsics:
            yield f"i1 @{READ}({spelling.result}{read})"

    def flags(self) -> list[str]:
        """Each with its behaviour when modules are linked. Arrays came with version 2.1."""
        uses, typed = self.uses, self.spelling.typed
        arrays = not uses.types.isdisjoint(ELEMENTS)
        flags = {
            'i32 1, !"qir_major_version", ' + ("i32 1" if typed else "i32 2"): True,
            'i32 7, !"qir_minor_version", ' + ("i32 1" if arrays and not typed else "i32 0"): True,
            'i32 1, !"dynamic_qubit_management", i1 false': True,
            'i32 1, !"dynamic_result_management", i1 false': True,
            'i32 1, !"ir_functions", i1 true': bool(self.form.definitions),
            'i32 5, !"int_computations", !{!"i64"}': INT in uses.types,
            'i32 5, !"float_computations", !{!"double"}': REAL in uses.types,
            'i32 7, !"backwards_branching", i2 1': uses.loops,
            'i32 1, !"arrays", i1 true': arrays,
        }
        return [flag for flag, applies in flags.items() if applies]
