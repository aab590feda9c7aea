"""What a QIR module declares about itself: its entry point's attributes, and its flags."""

import re
from typing import NamedTuple

import pyqir

from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS


class Profile(NamedTuple):
    entry: str
    qubits: int
    results: int
    floats_refused: str | None  # why the module may not compute angles, if it may not
    adaptive: bool
    integers: str  # the flag that lists the integer types that it may compute with
    loops: bool
    arrays: bool
    several_returns: bool


def read_profile(module: pyqir.Module) -> Profile:
    entries = [function for function in module.functions if pyqir.is_entry_point(function)]
    if len(entries) != 1:
        raise InputError("it does not have exactly one QIR entry point")
    (entry,) = entries
    qubits, results = (_count(entry, f"required_num_{what}") for what in ("qubits", "results"))
    if not entry.basic_blocks or entry.params or type_name(entry.type.ret) != "i64":
        raise InputError("its entry point must be defined, take no arguments and return i64")
    if _attribute(entry, "output_labeling_schema") is None:
        raise InputError('its entry point lacks the attribute "output_labeling_schema"')
    profile = _attribute(entry, "qir_profiles")
    if profile not in ("base_profile", "adaptive_profile"):
        raise InputError('its attribute "qir_profiles" must be "base_profile" or "adaptive_profile"')
    _require_flag(module, "qir_major_version", "i32 1", "i32 2")
    _require_flag(module, "qir_minor_version", "i32 0", "i32 1")
    _require_flag(module, "dynamic_qubit_management", "i1 false")
    _require_flag(module, "dynamic_result_management", "i1 false")
    if own := [function.name for function in module.functions if function.basic_blocks and function != entry]:
        if profile == "base_profile":
            raise InputError(
                f"it declares the base profile, which allows no functions, but defines {own[0]:.60}"
            )
        _require_flag(module, "ir_functions", "i1 true")
    refused = None
    if profile == "base_profile":
        refused = "it declares the base profile, which allows no arithmetic"
    elif '!"double"' not in str(module.get_flag("float_computations")):
        refused = 'its module flag "float_computations" does not list "double"'
    integers = str(module.get_flag("int_computations"))
    # The flag's two bits allow loops of fixed length and loops that end on a condition.
    loops = bool(re.fullmatch(r"i\d+ (?:-?[1-3]|true)", str(module.get_flag("backwards_branching"))))
    arrays, returns = (
        str(module.get_flag(name)) == "i1 true" for name in ("arrays", "multiple_return_points")
    )
    # Earlier releases left the second flag out of files with arrays, which they declared as minor version 0.
    returns = returns or (arrays and str(module.get_flag("qir_minor_version")) == "i32 0")
    adaptive = profile == "adaptive_profile"
    return Profile(entry.name, qubits, results, refused, adaptive, integers, loops, arrays, returns)


def type_name(kind: pyqir.Type) -> str:
    if isinstance(kind, pyqir.IntType):
        return f"i{kind.width}"
    if isinstance(kind, pyqir.PointerType):
        return "ptr"
    return "double" if kind.is_double else "void" if kind.is_void else "another type"


def _attribute(function: pyqir.Function, name: str) -> str | None:
    """Asked for by name, since pyqir panics when it lists one of LLVM's own."""
    attributes = function.attributes.func
    return (attributes[name].string_value or "") if name in attributes else None


def _count(entry: pyqir.Function, name: str) -> int:
    text = _attribute(entry, name) or ""
    if not (text.isascii() and text.isdigit() and len(text) < 19 and int(text) <= MAX_SIMULATED_QUBITS):
        raise InputError(f'its entry point must state "{name}", at most {MAX_SIMULATED_QUBITS:,}')
    return int(text)


def _require_flag(module: pyqir.Module, name: str, *values: str) -> None:
    if str(module.get_flag(name)) not in values:
        raise InputError(f'its module flag "{name}" must be {" or ".join(values)}')
