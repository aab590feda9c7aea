"""Progress bars for long work, on a terminal only."""

import sys
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")
_QUIET_SECONDS = 1


def progress(items: Iterable[T], label: str) -> Iterable[T]:
    if sys.stderr is None or not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    bar: Iterable[T] = tqdm(items, desc=label, delay=_QUIET_SECONDS, leave=False, unit_scale=True)
    return bar
