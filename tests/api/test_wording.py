"""Errors name arguments in Python and flags on the command line, and objects print on any console."""

import pytest

import snqft_codegen as snqft
from snqft_codegen.cli import main
from snqft_codegen.driver.build import SUFFIXES
from snqft_codegen.driver.options import CHOICES, Options, flag
from snqft_codegen.results.order import BIT_ORDERS
from snqft_codegen.support.wording import worded


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: snqft.generate(0), "n must be a whole number from 1 to 1,024, not 0"),
        (lambda: snqft.permute(3, 0), "width must be a whole number"),
        (lambda: snqft.tableau_superposition([1]), "shape must have from 2 to 1,024 boxes, not 1"),
        (lambda: snqft.generate(3, gate_set="t"), "gate_set must be one of rotations, clifford+t, not 't'"),
        (
            lambda: snqft.generate(3, synthesis="direct"),
            '`synthesis` says how rotations become T gates; add gate_set="clifford+t"',
        ),
        (
            lambda: snqft.generate(3, semiclassical=True, measure="none"),
            'semiclassical=True measures as it goes; use measure="all" or "shape"',
        ),
        (
            lambda: snqft.generate(2).qasm3(flat=True, compact=True),
            "compact=True keeps the subroutines and flat=True",
        ),
        (lambda: snqft.generate(2).ir("nothing"), "after must be one of"),
        (lambda: snqft.generate(2).qir_text(3), "version must be one of 2, 1"),
        (
            lambda: snqft.generate(2).decode({"a": ["01"], "b": ["10"]}),
            "it holds 'a', 'b', and it is not clear which is the result; choose with `register`",
        ),
        (lambda: snqft.generate(2).decode("0101010"), "the outcomes have 7 bits, but the program measures"),
        (lambda: snqft.verify("x.qasm", samples=0), "samples must be"),
    ],
)
def test_python_names_arguments(call, message):
    with pytest.raises(snqft.InputError) as caught:
        call()
    assert str(caught.value).startswith(message) and "--" not in repr(caught.value)


def test_the_command_names_flags_and_python_is_as_before_afterwards(capsys):
    assert main(["--n", "3", "--synthesis", "direct"]) == 2
    assert (
        "--synthesis says how rotations become T gates; add --gate-set clifford+t" in capsys.readouterr().err
    )
    with pytest.raises(snqft.InputError, match=r"^n must"):
        snqft.generate(0)


def test_every_choice_and_switch_is_known():
    for name, choices in {**CHOICES, "target": SUFFIXES, "bit_order": BIT_ORDERS}.items():
        for choice in choices:
            assert worded(f"use {flag(name)} {choice} here") == f'use {name}="{choice}" here'
    for name, value in vars(Options(1)).items():
        if value is False:
            assert worded(f"{flag(name)} measures") == f"{name}=True measures"


def test_the_users_text_and_whole_commands_are_left_alone():
    with pytest.raises(snqft.InputError, match=r"^prefix must .* not 'a --n 3'$"):
        snqft.generate(3, prefix="a --n 3")
    for text in (
        "cannot read out/a--n.qasm",
        "run `verify --n 4`",
        "run snqft-codegen verify --n 4 --inverse",
    ):
        assert worded(text) == text


def test_objects_print_in_ascii():
    fourier = snqft.generate(3)
    young = snqft.uniform_superposition(4, young_subgroup=(2, 2))
    assert repr(young).startswith("<equal superposition of S_2 x S_2 on group")
    blocks = [
        young,
        fourier,
        snqft.generate(3, inverse=True),
        snqft.generate(3, part="embedding"),
        snqft.generate(3, part="induction"),
        snqft.group_state(3, ["213"]),
        snqft.permute(3),
        snqft.representation(3),
        snqft.representation(3, permutation="213"),
        snqft.tableau_superposition((2, 1)),
    ]
    shown = [part for block in blocks for part in (block, block.cost, block.breakdown, block.to_gate())]
    shown += [snqft.compile(fourier.to_qiskit()), fourier.manifest, fourier.ir(), fourier.decode(0)]
    shown += [fourier.score({"000000": 5}), *snqft.tableaux((2, 1))]
    assert [text for item in shown for text in (str(item), repr(item)) if not text.isascii()] == []
