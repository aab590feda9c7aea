"""Pictures, by matplotlib."""

import io
from functools import partial
from pathlib import Path
from typing import Any

from ..support.errors import InputError
from ..support.extras import require
from ..support.files import write_files

# Without dates, the same picture is the same bytes.
_METADATA = {".png": {}, ".svg": {"Date": None}, ".pdf": {"CreationDate": None}}


def require_drawable(path: Path) -> None:
    """Checked before any long work."""
    if path.suffix.lower() not in _METADATA:
        raise InputError(f"cannot draw {path}: end its name with one of {', '.join(_METADATA)}")
    require("matplotlib", "plot")


def new_figure(width: float, height: float) -> Any:
    figure = require("matplotlib.figure", "plot").Figure(figsize=(width, height), layout="constrained")
    # Until pyplot has drawn something, a notebook does not know how to show a figure.
    figure._repr_png_ = partial(_rendered, figure, ".png")
    return figure


def save(figure: Any, path: Path) -> None:
    write_files({path: (_rendered(figure, path.suffix.lower()),)})


def _rendered(figure: Any, suffix: str) -> bytes:
    buffer = io.BytesIO()
    with require("matplotlib", "plot").rc_context({"svg.hashsalt": "snqft"}):
        figure.savefig(buffer, format=suffix[1:], metadata=_METADATA[suffix], dpi=100)
    return buffer.getvalue()
