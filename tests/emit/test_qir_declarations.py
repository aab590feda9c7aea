"""What a QIR file declares, against what LLVM finds in it."""

import re

import pyqir
import pytest

from snqft_codegen import generate

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure", "epsilon": 1e-2}
RUN_TIME = {"semiclassical": True, "angles": "classical"}
PROGRAMS = [
    {"n": 1},
    {"n": 2, "semiclassical": True},
    {"n": 4},
    {"n": 4, "angles": "classical"},
    {"n": 5, "angles": "classical", "construction": "amplified", "uncompute": "measure"},
    {"n": 4, "uncompute": "measure"},
    {"n": 4, "semiclassical": True},
    {"n": 3, **RUN_TIME},
    {"n": 3, **RUN_TIME, **FAULT_TOLERANT},
    {"n": 3, **FAULT_TOLERANT},
]
FLAGS = ("ir_functions", "int_computations", "float_computations", "backwards_branching", "arrays")


def has_loop(function):
    places = {block.name: place for place, block in enumerate(function.basic_blocks)}
    return any(
        places[successor.name] <= places[block.name]
        for block in function.basic_blocks
        for successor in block.terminator.successors
    )


def needs(module):
    """The flags that the Adaptive Profile asks of this module."""
    defined = [function for function in module.functions if function.basic_blocks]
    lines = [str(i) for f in defined for block in f.basic_blocks for i in block.instructions]
    # Constants may always be passed to the runtime and to gates.
    own = "\n".join(
        line for line in lines if "@__quantum__" not in line and not line.strip().startswith("ret")
    )
    own = re.sub(r"inttoptr \(i64 \d+ to ptr\)", "", own)
    return {
        "ir_functions": len(defined) > 1,
        "int_computations": "i64" in own,
        "float_computations": "double" in own,
        "backwards_branching": any(map(has_loop, defined)),
        "arrays": "alloca" in own,
    }


def is_base(module):
    (entry, *others) = (function for function in module.functions if function.basic_blocks)
    calls = [i.callee.name for b in entry.basic_blocks for i in b.instructions if isinstance(i, pyqir.Call)]
    quantum = " ".join(name for name in calls if "__qis__" in name or "read_result" in name)
    return not others and not re.search(r"reset|read_result|__mz?__body .*__qis__(?!mz?__)", quantum)


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("options", PROGRAMS, ids=str)
def test_a_file_declares_just_what_it_uses(options, compact, version):
    text = generate(**options).qir_text(version, compact=compact)
    module = pyqir.Module.from_ir(pyqir.Context(), text)
    assert module.verify() is None
    needed = needs(module)
    assert {flag: module.get_flag(flag) is not None for flag in FLAGS} == needed
    assert ('"qir_profiles"="base_profile"' in text) == is_base(module)
    assert str(module.get_flag("qir_major_version")) == f"i32 {version}"
    assert str(module.get_flag("qir_minor_version")) == f"i32 {int(needed['arrays'] and version == 2)}"
    for function in module.functions:
        if function.basic_blocks:  # so it needs no flag for several
            assert sum(block.terminator.opcode == pyqir.Opcode.RET for block in function.basic_blocks) == 1
        elif not re.search(r"__mz?__body|result_record", function.name):
            assert re.search(rf"call \w+ @{function.name}\(", text), function.name


def test_only_a_constant_or_a_phi_is_cast_to_a_qubit():
    text = generate(3, **RUN_TIME, **FAULT_TOLERANT).qir_text()
    (cast,) = re.findall(r"= inttoptr i64 (\S+) to", text)
    assert f"{cast} = phi i64" in text
    assert set(re.findall(r"%(?:left|work|join)\S* = alloca \[\d+ x (\w+)\]", text)) == {"ptr"}
