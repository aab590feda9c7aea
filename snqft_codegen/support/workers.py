"""Share independent tasks among the cores. Only the command line does that; a Python caller decides alone."""

import multiprocessing
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from typing import TypeVar

from .progress import hide_progress

Task = TypeVar("Task")
Answer = TypeVar("Answer")
_MOST_WORKERS = 4  # each may need most of a gigabyte


def worker_count(tasks: int) -> int:
    """0 where this process had better do all the work. A fork is safe only if there is no other thread."""
    if "fork" not in multiprocessing.get_all_start_methods() or threading.active_count() > 1:
        return 0
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(tasks, cores, _MOST_WORKERS)
    return count if count > 1 else 0


@contextmanager
def answers(
    work: Callable[[Task], Answer], tasks: Sequence[Task], workers: int
) -> Iterator[Iterator[Answer]]:
    """As `map`, with the tasks dealt out in turn to so many forks of this process.

    A worker stops at any failure, and this process then does what it left. So an error is raised here, in its
    turn, as if there were no workers.
    """
    pipes: list[Connection] = []

    def answer(place: int) -> Answer:
        if workers and place % workers < len(pipes):
            with suppress(EOFError, OSError):
                found: Answer = pipes[place % workers].recv()
                return found
        return work(tasks[place])

    with ExitStack() as cleanup:
        with suppress(OSError):  # the system may allow no more processes
            for first in range(workers):
                context = multiprocessing.get_context("fork")
                reader, writer = context.Pipe(duplex=False)
                pipes.append(cleanup.enter_context(reader))
                with writer:
                    worker = context.Process(target=_serve, args=(work, tasks[first::workers], writer, pipes))
                    worker.start()
                cleanup.callback(worker.join)
                cleanup.callback(worker.kill)
        yield map(answer, range(len(tasks)))


def _serve(
    work: Callable[[Task], Answer], tasks: Sequence[Task], writer: Connection, readers: list[Connection]
) -> None:
    with suppress(BaseException):
        for reader in readers:
            reader.close()  # so that sending fails once the parent is gone
        hide_progress()
        for task in tasks:
            writer.send(work(task))
