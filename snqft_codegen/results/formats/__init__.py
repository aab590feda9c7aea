"""Every kind of saved result, and its reader. A reader gives None for what is not its kind."""

import re
from collections.abc import Callable
from typing import Any

from ...support.errors import InputError
from ...support.files import parse_json
from ...support.wording import by_caller
from ..readings import Reading
from . import ibm, logs, plain, selene, tools
from .printed import parse_printed
from .registers import Choice
from .tables import read_table

# In order: a tool's own marks come before the shapes that anyone might save.
_DOCUMENTS: tuple[Callable[[Any, Choice], list[Reading] | None], ...] = (
    lambda data, _: tools.azure(data),
    ibm.runtime,
    ibm.qiskit_result,
    tools.cirq,
    tools.pytket,
    tools.braket,
    tools.ionq,
    selene.labelled_shots,
    plain.columns,
    lambda data, choice: (
        None if (inner := plain.unwrapped(data, choice)) is None else read_document(inner, choice)
    ),
    plain.counts,
    plain.records,
    lambda data, _: plain.pairs(data),
    lambda data, _: plain.listed_shots(data),
)


def read_document(data: Any, choice: Choice) -> list[Reading]:
    if isinstance(data, dict) and {"format", "measured"} <= data.keys():
        advice = by_caller(command=" first, and the manifest after --manifest", python=" instead")
        raise InputError(f"it is a manifest; give the counts{advice}")
    for reader in _DOCUMENTS:
        if (readings := reader(data, choice)) is not None:
            return readings
    raise InputError("expected counts, a list of shots, or a toolkit's saved result")


def read_saved_text(text: str, choice: Choice) -> list[Reading]:
    # Fences and // comments come along when results are pasted. Their lines stay, for the line numbers.
    if "```" in text or "//" in text:
        text = re.sub(r"(?m)^[ \t]*(```|//).*", "", text)
    if (readings := logs.qir_records(text)) is not None:
        return readings
    for reader in (logs.cirq_print, _bracketed):
        if (readings := reader(text, choice)) is not None:
            return readings
    return read_table(text, choice)


def _bracketed(text: str, choice: Choice) -> list[Reading] | None:
    """JSON, or what Python prints, perhaps after comments and a label such as `counts =`."""
    start = re.match(r"(?:\s|#.*+)*+(?:[A-Za-z][\w ]*+[:=]\s*+)?(?=[\[{(]|[A-Za-z][\w.]*+\()", text)
    if not start:
        return None
    body = text[start.end() :]
    if re.match(r"(Primitive|SamplerPub)Result\(|DataBin\(|BitArray\(", body):
        raise InputError("a printed Qiskit result leaves its shots out; save result[0].data.c.get_counts()")
    try:
        data = parse_json(body, "it")
    except InputError as not_json:
        try:
            data = parse_printed(body)
        except SyntaxError:
            # A table's first line may start with a bracket too, but closes it and goes on.
            if re.match(r"[\w.]*[\[(][^\[\](){}\n]*[\])]\s*\S", body):
                return None
            raise not_json from None
    return read_document(data, choice)
