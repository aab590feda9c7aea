import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from snqft_codegen.support.extras import require

PLANCHEREL = [1, 16, 25, 36, 25, 16, 1]


def test_run_gives_the_plancherel_distribution(cli):
    arguments = "run", "--n", 5, "--measure", "shape", "--shots", 10**6, "--json"
    result = json.loads(cli(*arguments).out)
    assert result["invalid"] == 0 and sum(row["count"] for row in result["outcomes"]) == 10**6
    assert [row["exact"] for row in result["outcomes"]] == pytest.approx([k / 120 for k in PLANCHEREL])
    assert [row["observed"] for row in result["outcomes"]] == pytest.approx(
        [k / 120 for k in PLANCHEREL], abs=2e-3
    )
    assert json.loads(cli(*arguments).out) == result != json.loads(cli(*arguments, "--seed", 1).out)


def test_run_prints_tableaux(cli):
    lines = [line.split() for line in cli("run", "--n", 3, "--permutation", "213").out.splitlines()]
    (row,) = [line for line in lines if "".join(line[1:7]) == "121121"]
    assert (row[0], row[-1]) == ("(2,1)", "0.3333")
    assert lines[-1] == ["invalid:", "0", "of", "1,000"]


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ("draw --n 4 -o", "Cell 3"),
        ("draw --n 3 --construction beals --angles coherent --inverse -o", "U↑"),
        ("draw --n 3 --construction amplified -o", "W†"),
        ("draw --n 4 --optimize depth -o", "Cell 3"),
        ("draw --n 1 -o", "S₁"),
        ("run --n 4 --plot", "Shapes of size 4"),
        ("estimate --n 5 --plot", "A_lambda"),
        ("estimate --n 2,5 --plot", "Cost of the circuit"),
    ],
)
def test_pictures(cli, arguments, text):
    for name in ("first.svg", "second.svg"):
        assert cli(*arguments.split(), name).status == 0
    assert text in Path("first.svg").read_text()
    assert Path("first.svg").read_bytes() == Path("second.svg").read_bytes()
    assert ".png" in cli(*arguments.split(), "picture.bmp").err


@pytest.mark.parametrize(
    ("module", "arguments", "extra"),
    [
        ("qdk.qsharp", "run --n 3", "qdk"),
        ("matplotlib", "draw --n 3", "plot"),
        ("azure.quantum", "submit --n 3 --device d", "azure"),
    ],
)
def test_a_missing_extra_gives_the_install_command(cli, monkeypatch, module, arguments, extra):
    monkeypatch.setitem(sys.modules, module, None)
    outcome = cli(*arguments.split())
    assert outcome.status == 2 and f'pip install ".[{extra}]"' in outcome.err


def test_telemetry_is_off_unless_the_user_chose(monkeypatch):
    import qdk  # noqa: F401  (imported while it is off, so that nothing below can turn it on)

    monkeypatch.delenv("QSHARP_PYTHON_TELEMETRY", raising=False)
    monkeypatch.setenv("QDK_PYTHON_TELEMETRY", "disabled")
    require("qdk", "qdk")
    assert os.environ.pop("QDK_PYTHON_TELEMETRY") == "disabled"
    require("qdk", "qdk")
    assert os.environ["QDK_PYTHON_TELEMETRY"] == "none"


def test_the_main_job_imports_nothing_heavy(tmp_path):
    program = "import sys; from snqft_codegen.cli import main; main(['--n', '3']); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True).split()
    assert "jinja2" in modules
    assert not {"numpy", "qiskit", "pyqir", "openqasm3", "qdk", "matplotlib", "azure", "tqdm"} & set(modules)
