"""`estimate` shares a list of sizes among workers, and nothing that it prints may show that."""

import multiprocessing
import os
import subprocess
import sys

import pytest

from snqft_codegen.support import workers
from snqft_codegen.support.errors import InputError
from snqft_codegen.support.workers import answers, worker_count

pytestmark = pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")

WITH_WORKERS = """
import sys
from snqft_codegen.cli import estimate, main
estimate.worker_count = lambda _: int(sys.argv[1])
sys.exit(main(["estimate", *sys.argv[2:]]))
"""


def printed(count, *arguments):
    done = subprocess.run([sys.executable, "-c", WITH_WORKERS, str(count), *arguments], capture_output=True)
    return done.returncode, done.stdout, done.stderr


def test_workers_print_the_same_bytes():
    alone = printed(0, "--n", "4,2,3", "--json")
    assert alone[0] == 0 and printed(2, "--n", "4,2,3", "--json") == alone


def test_answers_come_in_order_from_other_processes():
    with answers(lambda task: (task, os.getpid()), range(5), 2) as found:
        tasks, processes = zip(*found)
    assert tasks == (0, 1, 2, 3, 4)
    assert len(set(processes) - {os.getpid()}) == 2


def test_the_first_error_is_raised_here_and_no_worker_is_left(capfd):
    def work(task):
        if task:
            raise InputError(f"task {task} is bad")

    before = multiprocessing.active_children()
    with pytest.raises(InputError, match="task 1 is bad"), answers(work, range(4), 2) as found:
        list(found)
    assert multiprocessing.active_children() == before
    assert capfd.readouterr() == ("", "")


def test_the_tasks_of_a_worker_that_dies_are_still_done():
    parent = os.getpid()

    def work(task):
        if task == 1 and os.getpid() != parent:
            os._exit(1)
        return task

    with answers(work, range(5), 2) as found:
        assert list(found) == [0, 1, 2, 3, 4]


def test_a_system_that_refuses_to_fork_still_gets_its_answers(monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    with answers(str, range(3), 2) as found:
        assert list(found) == ["0", "1", "2"]


@pytest.mark.parametrize(
    ("tasks", "cores", "threads", "methods", "count"),
    [
        (5, 2, 1, ["fork"], 2),
        (9, 64, 1, ["fork"], 4),
        (1, 2, 1, ["fork"], 0),
        (5, 1, 1, ["fork"], 0),
        (5, 2, 2, ["fork"], 0),
        (5, 2, 1, ["spawn"], 0),
    ],
)
def test_workers_start_only_where_they_help_and_are_safe(monkeypatch, tasks, cores, threads, methods, count):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(cores), raising=False)
    monkeypatch.setattr(workers.threading, "active_count", lambda: threads)
    monkeypatch.setattr(multiprocessing, "get_all_start_methods", lambda: methods)
    assert worker_count(tasks) == count
