"""How coherent circuits grow from n = 64 to 256 at a fixed word length. Rewrites the docs."""

from math import log

from pages import rewrite, table

from snqft_codegen import generate
from snqft_codegen.support.memory import collector_paused

SIZES = 64, 256
MEASURES = {"toffoli": "Toffolis", "gates": "Gates", "depth": "Depth", "qubits": "Qubits"}
# The options, and the paper's exponents.
CIRCUITS = {
    "amplified": ({"construction": "amplified"}, {}),
    "Beals": ({"construction": "beals"}, {"gates": 3, "depth": 3, "qubits": 1.5}),
    "Mackey, Givens": ({"embedding": "givens"}, {"gates": 3.5, "depth": 3, "qubits": 1.5}),
    "Mackey, arrowhead": ({"embedding": "arrowhead"}, {}),
    "the same, `--optimize depth`": ({"embedding": "arrowhead", "optimize": "depth"}, {}),
}


def exponents(options: dict, papers: dict) -> list[str]:
    small, large = (generate(n, angles="coherent", bits=32, **options).manifest["cost"] for n in SIZES)
    slopes = {key: log(large[key] / small[key], SIZES[1] / SIZES[0]) for key in MEASURES}
    return [f"{slope:.2f}" + (f" ({papers[key]})" if key in papers else "") for key, slope in slopes.items()]


if __name__ == "__main__":
    with collector_paused():
        rows = ([name, *exponents(*circuit)] for name, circuit in CIRCUITS.items())
        rewrite("docs/reference/large-n.md", "exponents", table(["Circuit", *MEASURES.values()], rows))
