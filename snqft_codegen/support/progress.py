"""Progress bars for long work, on a terminal only."""

import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

T = TypeVar("T")
_QUIET_SECONDS = 1
_TICK_SECONDS = 0.5
# What is being done, from the outermost stage inwards. Each entry says how far it has got.
_STAGES: ContextVar[list[Callable[[], str]] | None] = ContextVar("stages", default=None)
_HIDDEN = ContextVar("hidden", default=False)
_READING = threading.Lock()  # a stage must not end while the clock is describing it


def progress(items: Iterable[T], label: str) -> Iterable[T]:
    if not _on_terminal():
        return items
    from tqdm import tqdm

    bar: Iterable[T] = tqdm(items, desc=label, delay=_QUIET_SECONDS, leave=False, unit_scale=True)
    return bar


@contextmanager
def progress_of(total: int, label: str) -> Iterator[Callable[[int], object] | None]:
    """For work that is not one loop: a function to call with each amount done, if there is a bar."""
    if not _on_terminal():
        yield None
        return
    from tqdm import tqdm

    with tqdm(total=total, desc=label, delay=_QUIET_SECONDS, leave=False, unit_scale=True) as bar:
        yield bar.update


@contextmanager
def stage(label: str) -> Iterator[None]:
    """For work of unknown length. One line names the innermost stage, beside a clock."""
    with _shown(lambda: label):
        yield


@contextmanager
def progress_of_child(total: int, label: str) -> Iterator[str | None]:
    """For work in another process: a file to which it adds a byte for each item done, if that is shown."""
    if not _on_terminal():
        yield None
        return
    with TemporaryDirectory() as folder:
        tally = Path(folder, "done")
        tally.touch()
        with _shown(lambda: f"{label}: {tally.stat().st_size:,}/{total:,}"):
            yield str(tally)


@contextmanager
def _shown(describe: Callable[[], str]) -> Iterator[None]:
    if not _on_terminal():
        yield
    elif (stages := _STAGES.get()) is not None:
        stages.append(describe)
        try:
            yield
        finally:
            with _READING:
                stages.pop()
    else:
        stages, finished = [describe], threading.Event()
        token = _STAGES.set(stages)
        clock = threading.Thread(target=_tick, args=(stages, finished, time.monotonic()), daemon=True)
        clock.start()
        try:
            yield
        finally:
            _STAGES.reset(token)
            finished.set()
            clock.join()


def _tick(stages: list[Callable[[], str]], finished: threading.Event, start: float) -> None:
    if finished.wait(_QUIET_SECONDS):
        return
    from tqdm import tqdm

    def line() -> str:
        with _READING:
            return f"{stages[-1]()} [{tqdm.format_interval(time.monotonic() - start)}]"

    with tqdm(desc=line(), bar_format="{desc}", leave=False) as bar:
        while not finished.wait(_TICK_SECONDS):
            bar.set_description_str(line())


def hide_progress() -> None:
    """For a worker, whose bars would overwrite those of the others."""
    _HIDDEN.set(True)


def _on_terminal() -> bool:
    return not _HIDDEN.get() and sys.stderr is not None and sys.stderr.isatty()
