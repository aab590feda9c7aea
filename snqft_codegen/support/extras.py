"""Optional dependencies, imported when first needed."""

import importlib
import os
from typing import Any

from .errors import InputError


def require(module: str, extra: str) -> Any:
    if module.startswith("qdk") and not {"QDK_PYTHON_TELEMETRY", "QSHARP_PYTHON_TELEMETRY"} & {*os.environ}:
        os.environ["QDK_PYTHON_TELEMETRY"] = "none"
    try:
        return importlib.import_module(module)
    except ImportError:
        raise InputError(
            f'this needs {module}; in the snqft-codegen checkout, run: pip install ".[{extra}]"'
        ) from None
