"""What a subroutine is, for the code that checks, draws or explains it. Names are for people only."""

from enum import Enum, auto
from typing import NamedTuple


class Kind(Enum):
    """Each comment gives the meaning of the tag's size, and then of its details."""

    OTHER = auto()

    # Whole circuits
    TRANSFORM = auto()  # n; also for one of its parts alone
    BLOCK = auto()  # n; the title of any other block
    USER_CIRCUIT = auto()
    SCHUR = auto()  # n

    # The steps of the Schur transform, each for system m
    SORT = auto()
    COMPRESS_ROWS = auto()
    COMPRESS_CONTENTS = auto()
    COUPLE = auto()
    STRIPS = auto()  # no size; it finds the equal symbols

    # Whole levels: the paper's induction map U_ind
    MACKEY_LEVEL = auto()  # the level n
    LIFTED_LEVEL = auto()  # the level n, by Beals or by amplification
    SAMPLED_LEVEL = auto()  # the same in a sampler, which keeps the shape as integers

    # A Mackey level
    STEP = auto()  # the cell m; how many values the carry can have
    RECODED_STEP = auto()  # the cell m, in a level whose places have codes of their own
    LAST_CELL = auto()  # the cell m
    RECODED_LAST_CELL = auto()  # the cell m
    EMBEDDING = auto()  # the boxes of λ
    RECODED_EMBEDDING = auto()  # the boxes of λ
    COMPUTED_EMBEDDING = auto()  # the most boxes of λ; several sizes share this arithmetic

    # A level of Beals, or an amplified one
    U_UP = auto()
    V_K = auto()
    ATTEMPT = auto()  # the level n
    AMPLIFICATION_ROUND = auto()  # the level n
    DAMPING = auto()  # the places in superposition; the passes
    UNIFORM = auto()  # the values in superposition
    AND_BY_ROTATIONS = auto()  # the controls
    NEGATE_ZERO = auto()  # the qubits tested
    NEGATE_UNLESS_ZERO = auto()  # the qubits tested
    NEGATE_ZERO_UP_TO = auto()  # the qubits tested for 0; the width of the place
    CHECK_INPUT = auto()  # the level n; the qubits tested for 0
    CHECK_SUCCESS = auto()  # the level n; the qubits tested for 0

    # The angles of U↑
    SUCCESSORS = auto()  # the level, for a table; or else the most corners, and the bits of an angle
    LIFT_ANGLES = auto()
    RECALL_WEIGHTS = auto()
    GROW_WEIGHTS = auto()
    ROW_FROM_WEIGHTS = auto()
    CONTENT_OF_CORNER = auto()
    CORNER_OF_CONTENT = auto()

    # Young's orthogonal form
    SIGMA = auto()  # j
    SIGMAS = auto()
    INSERTION = auto()
    CYCLE = auto()
    MIXER_BY_CONSTANTS = auto()
    MIXER_BY_REGISTER = auto()  # it puts its angle on qubits, and turns by that

    # Shapes, words and permutations
    ADD_BOX = auto()  # the most boxes afterwards
    COUNT_LETTER = auto()  # the letter's position
    CONTENT_OF_ROW = auto()  # the most boxes
    ROW_OF_CONTENT = auto()  # the most boxes
    TO_CONTENT = auto()  # the most boxes before; the most after
    TO_CONTENTS = auto()  # the letters
    TO_DIGITS = auto()  # n; the transversal

    # What rotations become under Clifford+T
    PREPARE_GRADIENT = auto()  # the gradient's width
    ADD_TO_GRADIENT = auto()  # the angle's width; whether a carry comes before it
    TURN_BY_GRADIENT = auto()  # likewise
    TURN_BY_COINS = auto()  # the angle's width; how many of its bits are kept
    TURN_BY_BITS = auto()  # the same turn with no gradient, under either gate set
    APPROXIMATE_ROTATION = auto()  # 1; the gate's name, "ry" or "rz", and its angle

    # What a form of file adds
    GATE = auto()  # the gate's place in the gate table
    SHORTHAND = auto()  # a short way to write many gates, which is not shortened again


LEVELS = (Kind.MACKEY_LEVEL, Kind.LIFTED_LEVEL, Kind.SAMPLED_LEVEL)


class Tag(NamedTuple):
    kind: Kind = Kind.OTHER
    size: int = 0
    details: tuple[int | float | str, ...] = ()


UNTAGGED, SHORTHAND = Tag(), Tag(Kind.SHORTHAND)
