"""The shots of any program, split into its classical registers."""

from collections.abc import Sequence

from ..support.errors import InputError
from .digits import resolve_digits
from .formats.registers import Registers
from .order import ordered_value
from .outcomes import qubits_behind
from .readings import ProgramBits, Reading

Counts = dict[tuple[str, ...] | None, float]


def tally_registers(
    readings: Sequence[Reading],
    program: ProgramBits,
    own: Registers,
    asked: Sequence[Sequence[int]],
    order: str,
) -> tuple[Counts, list[str]]:
    """How often the lists of bits in `asked` hold each combination, and notes on how the shots were read."""
    notes, alone = readings[0].origin.notes, readings[0].origin.register or ""
    widths = {reading.width for reading in readings} - {None}
    # The emitted file has all its bits in `c`, so only the width tells that from a user's `c`.
    if alone in own and (widths == {len(own[alone])} or (not widths and alone != "c")):
        # The Qiskit circuit itself was run. Even in `meas`, bit k need not come from qubit k.
        width, place_of = len(own[alone]), {bit: place for place, bit in enumerate(own[alone])}
        if any(bit not in place_of for bits in asked for bit in bits):
            raise InputError(
                f"these results keep each register apart, and {alone!r:.40} was read; ask for one register "
                "at a time, or pass the Sampler's own result, with no register="
            )
        readings, digit_notes = resolve_digits(readings, ProgramBits(range(width), width, None, 0))
    else:
        readings, digit_notes = resolve_digits(readings, program)
        qubits = list(qubits_behind(program, readings, program.measured))
        # Two bits may measure one qubit, so we look a bit up by its qubit only if the shots are of qubits.
        in_order = qubits[: len(program.measured)] == list(program.measured)
        width = len(qubits)
        place_of = {bit: bit if in_order else qubits.index(q) for bit, q in enumerate(program.measured)}
    counts: Counts = {}
    for reading in readings:
        key = None
        if (value := ordered_value(reading, width, order)) is not None:
            key = tuple("".join(str(value >> place_of[bit] & 1) for bit in bits[::-1]) for bits in asked)
        counts[key] = counts.get(key, 0) + reading.weight
    return dict(sorted(counts.items(), key=lambda entry: -entry[1])), [*notes, *digit_notes]
