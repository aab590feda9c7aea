"""The functions that a QIR module declares, and whether its calls fit them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import pyqir

from ...simulation.gates import STANDARD_GATES
from ...support.errors import InputError
from .profile import type_name

MEASUREMENTS = ("__quantum__qis__mz__body", "__quantum__qis__m__body")
INITIALIZE = "__quantum__rt__initialize"
ARRAY = "__quantum__rt__array_record_output"
RECORD = "__quantum__rt__result_record_output"
RESET = "__quantum__qis__reset__body"
READ = "__quantum__rt__read_result"
_SIGNATURES = {
    **{
        gate.intrinsic: ["double", "ptr"] if gate.takes_angle else ["ptr"] * gate.qubits
        for gate in STANDARD_GATES.values()
    },
    **{name: ["ptr", "ptr"] for name in (*MEASUREMENTS, RECORD)},
    **{name: ["ptr"] for name in (INITIALIZE, RESET, READ)},
    ARRAY: ["i64", "ptr"],
}


class Signature(NamedTuple):
    result: str
    takes: list[str]
    defined: bool


def checked_signature(function: pyqir.Function) -> Signature:
    name, result = function.name, type_name(function.type.ret)
    takes = [type_name(kind) for kind in function.type.params]
    if name in _SIGNATURES:
        returns = "i1" if name == READ else "void"
        if function.basic_blocks or (result, takes) != (returns, _SIGNATURES[name]):
            raise InputError(
                f"{name} must be declared as {returns} ({', '.join(_SIGNATURES[name])}), with no body"
            )
        if name in (*MEASUREMENTS, RESET) and "irreversible" not in function.attributes.func:
            raise InputError(f'{name} lacks the attribute "irreversible"')
    elif function.basic_blocks and not all(
        re.fullmatch(r"void|ptr|double|i\d+", kind) for kind in (result, *takes)
    ):
        raise InputError(
            f"{name:.60} must take and return double, which the precision of an angle needs, "
            "or integers or pointers"
        )
    return Signature(result, takes, bool(function.basic_blocks))


def require_fit(name: str, signature: Signature | None, result: str, given: Sequence[str]) -> None:
    """With opaque pointers, LLVM lets a call disagree with the function that it names."""
    if not signature or not (signature.defined or name in _SIGNATURES):
        raise InputError(
            f"it calls {name:.60}, which snqft-codegen does not write, and defines no such function"
        )
    if len(given) != len(signature.takes):
        raise InputError(f"{name:.60} is given {len(given)} arguments, and takes {len(signature.takes)}")
    for found, wanted in zip((result, *given), (signature.result, *signature.takes)):
        if found != wanted == "double":
            raise InputError(
                f"an angle of {name:.60} is not a double, or is not computed from floating-point constants"
            )
        if found != wanted:
            raise InputError(f"a call of {name:.60} has {found} where the function has {wanted}")
