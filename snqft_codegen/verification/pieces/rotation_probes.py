"""Probes for what rotations become under Clifford+T. The passes bring these in, so they come lowered."""

import math

from ...ir.nodes import Subroutine
from ...simulation.listing import Elementary
from ...simulation.matrices import matrix_of
from .probe import Amplitudes, Probe, Subject, Values
from .register_probes import operands_for


def _units(angle: int, has_carry: bool) -> int:
    return sum(divmod(angle, 2)) if has_carry else angle


def gradient_adder(subject: Subject, sub: Subroutine, width: int, has_carry: bool) -> Probe:
    """On plain values, so that nothing is taken for granted about the gradient."""

    def define(values: Values) -> Amplitudes:
        angle, subtract, register = values
        units = _units(angle, has_carry)
        carry, rest = divmod(register - units if subtract else register + units, 1 << width)
        return {(angle, subtract, rest): 1j**carry}

    inputs = operands_for(subject, sub.name, [has_carry + width, 1, width])
    return Probe(sub, {f"the input {values}": [values] for values in inputs}, define)


def gradient_turn(subject: Subject, sub: Subroutine, width: int, has_carry: bool = False) -> Probe:
    def define(values: Values) -> Amplitudes:
        angle, bit = values
        column = _column("ry", math.ldexp(math.pi * _units(angle, has_carry), -width), bit)
        return {(angle, *after): value for after, value in column.items()}

    angles = operands_for(subject, sub.name, [has_carry + width])
    return Probe(sub, {f"the angle {angle}": [(angle, 0), (angle, 1)] for (angle,) in angles}, define)


def tossed_turn(subject: Subject, sub: Subroutine, width: int, _: int) -> Probe:
    """Its mean over the coins is held to the whole angle, and its spread counts as an error too."""
    turn = gradient_turn(subject, sub, width)
    single_bits = {f"the angle {1 << place}": [(1 << place, 0)] for place in range(width)}
    return turn._replace(cases={**turn.cases, **single_bits}, counts_discarded=True)


def approximate_rotation(_: Subject, sub: Subroutine, __: int, axis: str, angle: float) -> Probe:
    """Held to the angle in its tag. Its callers show whether that is the one they need."""
    cases = {f"the input {bit}, as {axis}({angle:.6g})": [(bit,)] for bit in (0, 1)}
    return Probe(sub, cases, lambda values: _column(axis, angle, *values))


def _column(axis: str, angle: float, bit: int) -> Amplitudes:
    matrix = matrix_of(Elementary(axis, (0,), angle))
    return {(0,): matrix[bit], (1,): matrix[2 + bit]}


def and_by_rotations(_: Subject, sub: Subroutine, width: int) -> Probe:
    cases = {"all values of its controls": [(bits, 0) for bits in range(1 << width)]}
    return Probe(sub, cases, lambda values: {(values[0], int(values[0] == (1 << width) - 1)): 1.0})
