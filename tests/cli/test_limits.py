import re
from pathlib import Path

import pytest

from snqft_codegen import generate
from snqft_codegen.support import limits


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--n 99999999999", "from 1 to 1,024"),
        ("--n 200 --angles table", "--angles coherent"),
        ("--n 300 --target qir", "past --max-gates"),
        ("--n 12 --target qir-text --max-gates 1000", "past --max-gates 1,000"),
        ("--n 300 --construction mackey", "count it with `estimate`"),
        ("--n 1024 --construction beals", "count it with `estimate`"),
        ("--n 6 --epsilon 0", "at least 1e-12"),
        ("--n 6 --epsilon nan", "not nan"),
        ("--n 6 --bits 1000", "from 4 to 96"),
        ("estimate --n 5,99999", "from 1 to 1,024"),
        ("run --n 200", "stops at n = 8"),
        ("run --n 3 --shots 0", "--shots"),
        ("draw --n 200", "up to n = 12"),
        ("submit --n 300 --device ionq.simulator --dry-run", "past --max-gates"),
    ],
)
def test_a_refusal_comes_before_anything_is_built(cli, monkeypatch, arguments, cause):
    monkeypatch.setattr("snqft_codegen.planning.outcome.Planner", lambda *_: pytest.fail("it was built"))
    outcome = cli(*arguments.split())
    assert (outcome.status, outcome.err.count("\n")) == (2, 1) and cause in outcome.err
    assert not list(Path().iterdir())


def test_the_gate_ceiling_is_exact(cli):
    gates = generate(4).cost.gates
    assert f"has {gates} gates" in cli("--n", 4, "--target", "qir", "--max-gates", gates - 1).err
    assert cli("--n", 4, "--target", "qir", "--max-gates", gates).status == 0


def doubling_qasm(levels):
    gates = "".join(f"gate g{k + 1} a {{ g{k} a; g{k} a; }}\n" for k in range(levels))
    return f"OPENQASM 3.0;\ngate g0 a {{ x a; }}\n{gates}qubit[1] q;\ng{levels} q[0];\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (doubling_qasm(120), "limit of 100 levels"),
        ("OPENQASM 3.0;\ngate g a { g a; }\nqubit[1] q;\ng q[0];", "no gate g is defined"),
        ("OPENQASM 3.0;\nqubit[99999999999] q;", "200,000 qubits"),
        (
            "OPENQASM 3.0;\ndef f(float a) -> float { return f(a) + f(a); }\nqubit[1] q;\nry(f(1.0)) q[0];",
            "f is not declared",
        ),
    ],
    ids=["deep", "recursive gate", "huge register", "recursive angle"],
)
def test_a_short_file_cannot_expand_without_bound(cli, text, cause):
    Path("f").write_text(text)
    outcome = cli("verify", "f")
    assert outcome.status == 2 and cause in outcome.err


def test_a_huge_expansion_to_no_gates_is_compared_and_not_simulated(cli):
    generate(3).write("f")
    doubled = "".join(f"gate g{k + 1} a {{ g{k} a; g{k} a; }}\n" for k in range(80))
    Path("f").write_text(
        Path("f").read_text().replace("c[0] =", f"gate g0 a {{ }}\n{doubled}g80 left[0];\nc[0] =")
    )
    outcome = cli("verify", "f")
    assert outcome.status == 0 and "one by one" in outcome.out


@pytest.mark.parametrize("arguments", ["verify big", "decode big --manifest big", "verify f --manifest big"])
def test_a_huge_file_is_not_read(cli, arguments):
    generate(2).write("f")
    with Path("big").open("wb") as file:
        file.truncate(limits.MAX_CIRCUIT_BYTES + 1)
    outcome = cli(*arguments.split())
    assert outcome.status == 2 and "big is larger than the limit" in outcome.err


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[2] / "docs" / "reference" / "commands.md").read_text()
    stated = set(re.findall(r"\d(?:[\d,e-]*\d)?", page.partition("## Limits")[2]))
    assert {f"{value:,}" for name, value in vars(limits).items() if name.isupper()} <= stated
