"""What the passes are to produce."""

from typing import NamedTuple


class Target(NamedTuple):
    optimize: str = "gates"
    clifford_t: bool = False
    measures: bool = False  # ANDs are uncomputed by measurement
    gradient: bool = False  # each `Turn` becomes an addition into a phase gradient
    constant_bits: int = 0  # if not 0, constant rotations become turns too, rounded to this many bits
    table_bits: int = 0  # if not 0, the angles of a block's long tables are looked up, to this many bits
