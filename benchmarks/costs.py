"""What each construction and the default cost at ε = 1e-6, and the arithmetic's Toffolis. Rewrites the docs.

Everything is counted in one process, since circuits share the work on their tables.
"""

from functools import cache
from math import log

from measure import IMAGES, panels
from pages import rewrite, table

from snqft_codegen import generate
from snqft_codegen.angles.mixers import ARCSINE
from snqft_codegen.arithmetic import adders, cordic, products
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.arithmetic.polynomial import Argument, piecewise
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.passes.pipeline import pipeline_for
from snqft_codegen.passes.target import Target
from snqft_codegen.support.memory import collector_paused

SIZES = (6, 10, 20, 30, 50, 100, 250, 1000)
# Each with its largest n. Past that it only takes long to count.
CIRCUITS = {"default": 1000, "amplified": 1000, "Beals": 100, "Mackey": 100}
COLUMNS = {"qubits": "Qubits", "cx": "CX", "toffoli": "Toffolis", "t": "T, estimated", "depth": "Depth"}


@cache
def cost(name: str, n: int) -> dict:
    return generate(n, construction="auto" if name == "default" else name.lower()).manifest["cost"]


def figures(name: str, n: int) -> list[int]:
    return [cost(name, n)[key] for key in COLUMNS]


def transforms() -> None:
    rows = ([n, *figures("default", n)] for n in (6, 100))
    rewrite("README.md", "headline", table(["n", *COLUMNS.values()], rows))

    rows = (
        [n if name == "default" else "", name, *figures(name, n)]
        for n in SIZES[1:]
        for name, largest in CIRCUITS.items()
        if n <= largest
    )
    rewrite("docs/reference/large-n.md", "costs", table(["n", "Circuit", *COLUMNS.values()], rows))

    low, high = SIZES[-2:]
    exponent = log(cost("default", high)["toffoli"] / cost("default", low)["toffoli"], high / low)
    growth = f"From n = {low} to {high}, the default's Toffolis grow as n^{exponent:.2f}."
    rewrite("docs/reference/large-n.md", "growth", growth)

    keys = "levels", "methods", "bits"
    rows = ([n, *(cost("default", n)[key] for key in keys)] for n in SIZES[2:])
    rewrite("docs/reference/large-n.md", "choices", table(["n", *(f"`{key}`" for key in keys)], rows))


def plot() -> None:
    figure, grid = panels(3)
    for axes, key in zip(grid, ("cx", "toffoli", "qubits")):
        for name, largest in CIRCUITS.items():
            sizes = [n for n in SIZES if n <= largest]
            # The default lies under whichever it follows.
            style = {"color": "0.75", "linewidth": 6} if name == "default" else {"marker": "."}
            axes.loglog(sizes, [cost(name, n)[key] for n in sizes], label=name, **style)
        axes.set(xlabel="n", title=COLUMNS[key])
        axes.set_xticks(SIZES, map(str, SIZES))
        axes.set_xticks([], minor=True)
    grid[0].legend()
    figure.savefig(IMAGES / "costs.png", dpi=90)


def arithmetic() -> None:
    arcsine = piecewise(ARCSINE, Argument(33, 34, 0.5), 32, Objective.CX).circuit
    routines = {
        "add": (adders.add(32, 32), "Qualtran 31"),
        "compare": (adders.less_than(32), "Qualtran 32"),
        "multiply": (products.multiply(32, 32), "Qualtran 2,016 (formula); QDK 3,136"),
        "divide": (products.divide(32, 32), "QDK 4,032"),
        "square root, to 16 bits": (products.square_root(16), "Qrisp 676"),
        "atan2": (cordic.vectorize(32), ""),
        "plane rotation": (cordic.rotate(32), ""),
        "arcsine, up to ½": (arcsine, "Qualtran 94,234 (formula)"),
    }
    rows = []
    for name, (sub, peers) in routines.items():
        lowered = pipeline_for(Target()).lower(sub)
        rows.append([name, GateCounter().counts(lowered).toffoli, lowered.qubits, peers])
    rewrite(
        "docs/internals/benchmarks.md",
        "arithmetic",
        table(["Routine", "Toffolis", "Qubits", "Peers' Toffolis"], rows),
    )


if __name__ == "__main__":
    with collector_paused():
        transforms()
        plot()
        arithmetic()
