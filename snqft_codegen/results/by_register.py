"""The shots of any program, split into its classical registers."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..support.errors import InputError
from .digits import resolve_digits
from .order import ordered_value
from .outcomes import qubits_behind
from .readings import Reading

Registers = Mapping[str, Sequence[int]]  # the classical bits of each, least significant first
Counts = dict[tuple[str, ...] | None, float]


class ProgramBits(NamedTuple):
    """The `Measurements` of a program that has no manifest."""

    measured: Sequence[int]
    qubits: int
    scratch_bits: int | None
    scratch_width: int


def tally_registers(
    readings: Sequence[Reading], program: ProgramBits, registers: Registers, names: Sequence[str], order: str
) -> tuple[Counts, list[str]]:
    """How often the named registers hold each combination of bits, and notes on how the shots were read."""
    notes, alone = list(readings[0].origin.notes), readings[0].origin.register or ""
    widths = {reading.width for reading in readings} - {None}
    if alone in registers and len(registers) > 1 and widths == {len(registers[alone])}:
        # The Qiskit circuit itself was run, and its sampler keeps each register apart.
        if set(names) != {alone}:
            raise InputError(
                f"these results keep each register apart, and {alone!r:.40} was read; choose another with "
                "register=, or pass result[0].join_data() for them all"
            )
        width, places = len(registers[alone]), {alone: list(range(len(registers[alone])))}
    else:
        readings, digit_notes = resolve_digits(readings, program)
        notes += digit_notes
        qubits = list(qubits_behind(program, readings, program.measured))
        # Two bits may measure one qubit, so we look a bit up by its qubit only if the shots are of qubits.
        in_order = qubits[: len(program.measured)] == list(program.measured)
        place_of = range(len(qubits)) if in_order else [qubits.index(q) for q in program.measured]
        width, places = len(qubits), {name: [place_of[bit] for bit in registers[name]] for name in names}
    counts: Counts = {}
    for reading in readings:
        key = None
        if (value := ordered_value(reading, width, order)) is not None:
            key = tuple("".join(str(value >> place & 1) for place in places[name][::-1]) for name in names)
        counts[key] = counts.get(key, 0) + reading.weight
    return dict(sorted(counts.items(), key=lambda entry: -entry[1])), notes
