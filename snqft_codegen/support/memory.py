"""An IR or a parse tree is millions of small objects, which the collector would scan over and over."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def spare_from_collector() -> None:
    """Count every object as old. The collector would otherwise scan them all as soon as its pause ends."""
    gc.freeze()
    gc.unfreeze()
