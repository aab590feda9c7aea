"""How far from the definition a file may be. The manifest can tighten that, and never loosen it."""

from collections.abc import Iterator

from ...manifest import Manifest
from ...support.errors import InputError
from .header import Header, spelled

EXACT_TOLERANCE = 1e-10
ACCURACY_OPTIONS = ("epsilon", "bits")
# A word too short for its error bound to say anything must still be this close.
_LOOSEST_TOLERANCE = 0.05
_EXACT_ANGLES = ("table", "classical")
# A part runs on the order of n to this power operations that hold angles.
_GROWTH = {"embedding": 1, "induction": 2, "transform": 3}


def is_exact(header: Header, manifest: Manifest, has_rotations: bool) -> bool:
    """Whether the circuit must be exact: its angles are, and its rotations have not been synthesised."""
    said = header.angles in _EXACT_ANGLES or manifest.cost.get("angles") in _EXACT_ANGLES
    return said and has_rotations


def tolerance_of(header: Header, manifest: Manifest, exact: bool) -> float:
    bound: float = manifest.cost.get("error_bound", 0)
    if exact or not bound:
        return EXACT_TOLERANCE
    if header.epsilon is None:
        raise InputError(
            "the circuit has lost its header, so only the manifest says that it may be inexact; "
            "state the error that you accept with --epsilon"
        )
    if header.bits is None:
        return header.epsilon / 2
    # The header has no bound for a given word. This one allows each operation 16 last places.
    ceiling: float = 16 * manifest.n ** _GROWTH[manifest.part] / 2**header.bits
    ceiling += manifest.clifford_t * header.epsilon / 2  # synthesis goes by ε, whatever the word
    return max(min(bound, ceiling, _LOOSEST_TOLERANCE), EXACT_TOLERANCE)


def misstated_accuracy(header: Header, manifest: Manifest, exact: bool) -> Iterator[str]:
    for name in ACCURACY_OPTIONS:
        if name in header.options and name in manifest.options:
            claimed, stated = spelled(manifest.options[name]), header.options[name]
            if claimed != stated:
                yield f'"{name}" is {claimed:.40}, but the file\'s header has {stated}'
    angles = manifest.cost.get("angles", header.angles)
    if header.angles not in (None, angles):
        yield f'"angles" is {angles!s:.40}, but the file\'s header has {header.angles:.40}'
    bound = manifest.cost.get("error_bound", 0)
    if bound and exact:
        yield f'"error_bound" is {bound:.3g}, but the angles are exact'
    elif header.epsilon and header.bits is None and bound > header.epsilon / 2 * (1 + 1e-9):
        yield f'"error_bound" is {bound:.3g}, but the file\'s header allows {header.epsilon / 2:.3g}'
