"""Every limit of the product. docs/reference/commands.md lists them for users."""

MAX_N = 1024
MAX_TABLE_N = 30
DEFAULT_MAX_GATES = 20_000_000
MIN_EPSILON = 1e-12
MIN_BITS = 4
MAX_BITS = 96
MAX_SYNTHESIZED_ANGLES = 20_000
MAX_SYSTEM_WIDTH = 1024
MAX_LISTED_PERMUTATIONS = 100_000
MAX_STATE_DEPTH = 100  # of the tree of tests that tells listed permutations apart
MAX_INNER_SHAPES = 20_000  # that fit inside the shape whose tableaux are superposed
MAX_CHARACTER_SHAPES = 200_000
MAX_LISTED_LABELS = 1_000_000
MAX_LISTED_BOXES = 30_000_000
# Qubit operands in a file that keeps its subroutines; each takes about ten bytes.
MAX_OPERANDS = 100_000_000

MAX_CIRCUIT_BYTES = 1_000_000_000
MAX_QIR_BYTES = 200_000_000
# Reading runs a file's loops and calls. It may take this many steps, and some more for each byte.
MAX_READ_STEPS = 2_000_000
MAX_READ_STEPS_PER_BYTE = 20
MAX_JSON_BYTES = 50_000_000
MAX_SIMULATED_GATES = 500_000_000
MAX_SIMULATED_QUBITS = 200_000
MAX_NESTING = 100
MAX_VERIFY_N = 100
MAX_PIECES_N = 200
MAX_SAMPLES = 1000
MAX_RUN_N = 8
MAX_RUN_STEPS = 2_000_000_000  # gates times n!
MAX_OWN_RUN_STEPS = 50_000_000_000  # the same in our own simulator
MAX_SHOTS = 1_000_000_000
MAX_DRAW_N = 12
MAX_RECORDS_BYTES = 200_000_000  # QIR output records take a line for every bit
MAX_UNPACKED_BYTES = 20_000_000  # a compressed array of shots, once unpacked
MAX_LISTED_OUTCOMES = 6000  # in a manifest's distribution; enough for the 7! pairs of tableaux of S_7
# The steps taken to work out a circuit's state from definitions. A million take about a second.
MAX_DEFINITION_WORK = 30_000_000
MAX_MEASURED_EARLY = 3_000_000  # gates of a semiclassical Schur transform by tables
# Up to these, the Schur transform's angles come from tables.
LAST_COMPRESSED_BY_TABLES = 8
LAST_COUPLED_BY_TABLES = 127
