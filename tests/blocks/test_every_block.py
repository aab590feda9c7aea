"""Every block, in every form, written in each language and read back, against its definition."""

import doctest
import importlib
import pickle
import pkgutil
import re
from dataclasses import replace
from functools import partial
from itertools import product

import pytest

import snqft_codegen as snqft
from snqft_codegen import blocks
from snqft_codegen.driver.build import Build
from snqft_codegen.driver.verifying_described import verify_whole
from snqft_codegen.ir.angles import PI
from snqft_codegen.ir.nodes import Gate

EXAMPLES = [
    partial(snqft.generate, 3),
    partial(snqft.generate, 3, encoding="one-line", keep_shape=True, transversal="cyclic"),
    partial(snqft.schur, 4),
    partial(snqft.schur, 3, keep_shape=True),
    partial(snqft.schur, 3, 2),
    *(
        example
        for module in pkgutil.iter_modules(blocks.__path__)
        for example in importlib.import_module(f"{blocks.__name__}.{module.name}").EXAMPLES
    ),
]
FORMS = {
    "forwards": lambda block: block,
    "inverted": lambda block: block.inverse(),
    "controlled": lambda block: block.controlled(),
    "twice controlled, inverted": lambda block: block.controlled().inverse().controlled(),
}
GATE_SETS = {
    "rotations": {},
    "clifford+t": {"gate_set": "clifford+t", "epsilon": 1e-3, "uncompute": "measure"},
}
every_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.func.__name__)


@every_example
@pytest.mark.parametrize(
    ("form", "gate_set"),
    [
        pytest.param(*pair, marks=[pytest.mark.slow] if "inverted" in pair[0] and GATE_SETS[pair[1]] else [])
        for pair in product(FORMS, GATE_SETS)
    ],
)
def test_a_block_is_its_definition(example, form, gate_set):
    build = FORMS[form](example())._build.changed(**GATE_SETS[gate_set])
    for target in ("qasm3", "qir"):
        verdict = verify_whole(build, 4, 0, target)
        assert verdict.status == "ok", f"{target}: {verdict}"
    assert (build.cost.rotations == 0) or gate_set == "rotations"


@every_example
@pytest.mark.parametrize("form", ["forwards", "inverted", "controlled"])
def test_a_slight_turn_fails(example, form):
    build = FORMS[form](example())._build
    qubit = next(iter(example()._build.description.outputs.values())).qubits[0]
    wrong = (
        (Gate("ry", (qubit,), PI / 1000), *build.root.body)
        if form == "inverted"
        else (*build.root.body, Gate("ry", (qubit,), PI / 1000))
    )
    build.root = replace(build.root, body=wrong)
    assert verify_whole(build, 4, 0).status == "failed"


def test_the_transforms_verdict_covers_its_printer(monkeypatch):
    assert "the emitted program" in snqft.generate(4).verify().checked
    right = Build.chunks

    def misprinted(*arguments, **options):
        return [
            re.sub(rb"\bcx (\S+), (\S+);", rb"cx \2, \1;", b"".join(right(*arguments, **options)), count=1)
        ]

    monkeypatch.setattr(Build, "chunks", misprinted)
    assert snqft.generate(4).verify().status == "failed"


@every_example
def test_inverse_and_controlled_keep_the_registers(example):
    block = example()
    own = {name: width for name, width in block.registers.items() if name != "work"}
    assert {**block.inverse().registers, "work": 0} == {**own, "work": 0}
    assert {**block.controlled().registers, "work": 0} == {**own, "control": 1, "work": 0}
    assert block.controlled().controlled().registers["control"] == 2
    assert block.inverse().inverse().cost == block.cost
    assert pickle.loads(pickle.dumps(block.inverse().controlled())).cost == block.inverse().controlled().cost


@every_example
def test_a_block_is_a_program(example):
    block = example()
    assert block.verify().status == "ok"
    scores = block.score(snqft.probabilities(block.to_qiskit()))
    assert scores["fidelity"] == pytest.approx(1) and scores["invalid"] == 0
    assert block.manifest["qubits"] == block.cost.qubits
    assert snqft.plot_circuit(block).axes


@pytest.mark.parametrize("name", [name for name in snqft.__all__ if name != "__version__"])
def test_every_public_name_has_an_example_that_runs(name):
    public = getattr(snqft, name)
    (test,) = doctest.DocTestFinder(recurse=False).find(public, name)
    assert test.examples and doctest.DocTestRunner().run(test).failed == 0
    members = {key: value for key, value in vars(public).items() if key[0] != "_"}
    assert [key for key, member in members.items() if not member.__doc__] == []
