"""The coherent embedding's error through the bit-exact models, beside its bound. Rewrites the docs."""

import sys
from pathlib import Path
from random import Random

from pages import rewrite, table

from snqft_codegen.angles.coherent.corners import Room
from snqft_codegen.angles.coherent.embedding import METHODS

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))  # the model is shared with the tests
from embedding_model import hard_shapes, model_error

BITS = 32
SIZES = 10, 30, 100, 300, 1000
LARGEST = {"givens": 100, "arrowhead": 1000}
RANDOM_SHAPES = 4


def worst_and_bound(method: str, n: int) -> tuple[object, object]:
    """In the operator norm, in units of the last bit."""
    if n > LARGEST[method]:
        return "", ""
    shapes = hard_shapes(n - 1, Random(n), RANDOM_SHAPES).values()
    worst = max(model_error(shape, method, BITS) for shape in shapes)
    return f"{worst * 2**BITS:.2g}", round(METHODS[method](Room.for_boxes(n - 1), BITS).error * 2**BITS)


if __name__ == "__main__":
    rows = ([n, *(cell for method in LARGEST for cell in worst_and_bound(method, n))] for n in SIZES)
    headings = "n", "Givens, worst", "bound", "arrowhead, worst", "bound"
    rewrite("docs/internals/precision.md", "errors", table(headings, rows))
