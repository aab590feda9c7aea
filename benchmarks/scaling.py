"""How coherent circuits grow from n = 16 to 256 at a fixed word length."""

import numpy as np
from measure import IMAGES, panels, print_headings, print_row, snqft

SIZES = (16, 23, 32, 45, 64, 91, 128, 181, 256)
FITTED = [n for n in SIZES if n >= 64]
CIRCUITS = {
    "Beals": ("--construction", "beals"),
    "Mackey, Givens": ("--embedding", "givens"),
    "Mackey, arrowhead": ("--embedding", "arrowhead"),
    "Mackey, arrowhead, wavefront": ("--embedding", "arrowhead", "--optimize", "depth"),
}
MEASURES = ("gates", "depth", "qubits")

if __name__ == "__main__":
    figure, grid = panels(len(MEASURES))
    print(f"Exponents are least-squares slopes over n = {FITTED}; time and memory are for n = {SIZES[-1]}.")
    print_headings("circuit", "Toffolis", *MEASURES, "seconds", "MB")
    for name, options in CIRCUITS.items():
        runs = {n: snqft("estimate", "--n", n, "--angles", "coherent", "--bits", 32, *options) for n in SIZES}
        slopes = (
            np.polyfit(np.log(FITTED), np.log([float(runs[n].result[key]) for n in FITTED]), 1)[0]
            for key in ("toffoli", *MEASURES)
        )
        largest = runs[SIZES[-1]]
        print_row(name, *(f"{slope:.2f}" for slope in slopes), largest.seconds, round(largest.megabytes))
        for axes, key in zip(grid, MEASURES):
            axes.loglog(SIZES, [run.result[key] for run in runs.values()], ".-", label=name)
            axes.set(xlabel="n", title=key)
            axes.set_xticks(SIZES[::2], map(str, SIZES[::2]))
            axes.set_xticks([], minor=True)
    grid[0].legend(fontsize=8)
    figure.savefig(IMAGES / "scaling.png", dpi=90)
