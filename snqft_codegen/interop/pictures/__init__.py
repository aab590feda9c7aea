"""Pictures, by matplotlib."""

import io
from pathlib import Path
from typing import Any

from ...support.errors import InputError
from ...support.extras import require
from ...support.files import write_files

# Without dates, the same picture is the same bytes.
_METADATA = {".png": {}, ".svg": {"Date": None}, ".pdf": {"CreationDate": None}}


def require_drawable(path: Path) -> None:
    """Checked before any long work."""
    if path.suffix.lower() not in _METADATA:
        raise InputError(f"cannot draw {path}: end its name with one of {', '.join(_METADATA)}")
    require("matplotlib", "plot")


def new_figure(width: float, height: float) -> Any:
    return require("matplotlib.figure", "plot").Figure(figsize=(width, height), layout="constrained")


def save(figure: Any, path: Path) -> None:
    suffix, buffer = path.suffix.lower(), io.BytesIO()
    with require("matplotlib", "plot").rc_context({"svg.hashsalt": "snqft"}):
        figure.savefig(buffer, format=suffix[1:], metadata=_METADATA[suffix], dpi=100)
    write_files({path: (buffer.getvalue(),)})
