"""What a picture calls each step: the paper's names, where it has them."""

from typing import NamedTuple

from ..ir.tags import Kind
from .steps import Step

EMBEDDING = r"$\mathrm{A}_\lambda$"
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Label(NamedTuple):
    """The family gives the colour. A space is a line break, unless it is a no-break one."""

    text: str
    family: str
    undone: str

    def inverted(self) -> "Label":
        return Label(self.undone, self.family, self.text)


def label(text: str, family: str, undone: str = "") -> Label:
    return Label(text, family, undone or f"{text}†")


def subscript(number: int | str) -> str:
    return str(number).translate(_SUBSCRIPTS)


TO_PLACE = label("digit to\xa0i", "coding", "i\xa0to digit")
FIND_SHAPE = label("find shape", "shape", "clear shape")
CYCLE = label("R\xa0of cycle", "young")
REPRESENTATION = label("R", "young")

ADDS_BOX = (Kind.ADD_BOX, Kind.COUNT_LETTER)

# {0} is the size in the subroutine's tag, and {1} the same as a subscript.
_LABELS = {
    (Kind.MACKEY_LEVEL, Kind.LIFTED_LEVEL): label("level {0}", "level"),
    (Kind.STEP, Kind.RECODED_STEP, Kind.LAST_CELL, Kind.RECODED_LAST_CELL): label("cell {0}", "level"),
    (Kind.EMBEDDING, Kind.RECODED_EMBEDDING, Kind.COMPUTED_EMBEDDING): label(EMBEDDING, "branch"),
    (Kind.U_UP,): label("U↑", "branch"),
    (Kind.V_K,): label("V", "erase", "V"),
    (Kind.SIGMA,): label("σ{1}", "young", "σ{1}"),
    (Kind.CYCLE,): CYCLE,
    (Kind.ATTEMPT,): label("W", "level"),
    (Kind.NEGATE_UNLESS_ZERO,): label("reflect success", "erase", "reflect success"),
    (Kind.NEGATE_ZERO, Kind.NEGATE_ZERO_UP_TO): label("reflect inputs", "erase", "reflect inputs"),
    (Kind.CHECK_INPUT, Kind.CHECK_SUCCESS): label("check", "erase", "check"),
    (Kind.DAMPING,): label("damp", "erase"),
    (Kind.UNIFORM,): label("uniform", "erase"),
    ADDS_BOX: label("add box", "shape", "remove box"),
    (Kind.TO_CONTENTS,): label("rows\xa0to contents", "coding", "contents to\xa0rows"),
    (Kind.TO_DIGITS,): label("images to\xa0digits", "coding", "digits\xa0to images"),
    (Kind.LIFT_ANGLES,): label("find angles", "shape", "clear angles"),
    (Kind.RECALL_WEIGHTS,): label("find weights", "shape", "clear weights"),
    (Kind.GROW_WEIGHTS,): label("update weights", "shape", "revert weights"),
    (Kind.CONTENT_OF_CORNER, Kind.CONTENT_OF_ROW): label("find content", "coding", "clear content"),
    (Kind.CORNER_OF_CONTENT,): label("find corner", "coding", "clear corner"),
    (Kind.ROW_OF_CONTENT, Kind.ROW_FROM_WEIGHTS): label("find row", "coding", "clear row"),
}
_BY_KIND = {kind: found for kinds, found in _LABELS.items() for kind in kinds}
_FIRST_BOX = label("first box", "shape", "remove box")


def label_of(step: Step) -> Label | None:
    """None for single gates and plain arithmetic, whose meaning depends on where they stand."""
    kind, size, _ = step.tag
    if kind not in _BY_KIND:
        return None
    text, family, undone = _FIRST_BOX if (kind, size) == (Kind.TO_CONTENTS, 1) else _BY_KIND[kind]
    text, undone = (form.replace("{0}", str(size)).replace("{1}", subscript(size)) for form in (text, undone))
    return Label(undone, family, text) if step.backwards else Label(text, family, undone)
