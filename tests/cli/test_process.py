"""The command as a process: signals, full disks, closed pipes, terminals and hash seeds."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import snqft_codegen
from snqft_codegen.support.progress import progress

resource = pytest.importorskip("resource", reason="these use POSIX limits and signals")
COMMAND = [sys.executable, "-m", "snqft_codegen"]


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.fixture
def earlier(cli):
    cli("--n", 3, "-o", "f")
    return contents()


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_write_leaves_earlier_outputs_whole(earlier, number):
    def as_in_the_foreground():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [*COMMAND, "--n", "14", "--target", "qir-text", "-o", "f"]
    with subprocess.Popen(
        command, preexec_fn=as_in_the_foreground, stderr=subprocess.PIPE, text=True
    ) as process:
        while process.poll() is None and not any(path.stat().st_size for path in Path().glob(".snqft-*")):
            pass
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == ("snqft-codegen: error: interrupted\n", 130)
    assert contents() == earlier


def test_a_full_disk_leaves_earlier_outputs_whole(earlier):
    def allow_small_files_only():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    command = [*COMMAND, "--n", "6", "-o", "f"]
    done = subprocess.run(command, preexec_fn=allow_small_files_only, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (2, "snqft-codegen: error: cannot write f: File too large\n")
    assert contents() == earlier


@pytest.mark.parametrize("arguments", ["--n 6 -o -", "estimate --n 3", "--help"])
def test_a_closed_pipe_ends_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, *arguments.split()], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_standard_output_is_reported():
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*COMMAND, "--n", "3", "-o", "-"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1) and b"No space left" in done.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "--n 8 --optimize depth",
        "--n 4 --target qir --construction beals --encoding one-line",
        "--n 5 --target qir-text --angles classical --transversal cyclic",
        "--n 4 --angles coherent --bits 8",
    ],
)
def test_output_does_not_depend_on_the_hash_seed(cli, arguments):
    """The first run is in this process, whose caches hold whatever other tests built."""
    cli(*arguments.split(), "-o", "f")
    first = contents()
    for seed in ("1", "2"):
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        subprocess.run([*COMMAND, *arguments.split(), "-o", "f"], env=environment, check=True)
        assert contents() == first


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(monkeypatch, capsys, terminal):
    monkeypatch.setattr("snqft_codegen.support.progress._QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert list(progress(range(3), "counting")) == [0, 1, 2]
    assert ("counting" in capsys.readouterr().err) == terminal


INTERRUPT_AN_IMPORT = """
import os, signal, sys

class Interrupter:
    def find_spec(self, name, *_):
        if name == {module!r}:
            try:
                os.kill(os.getpid(), {number})
            except KeyboardInterrupt:
                raise ImportError("as an extension module reports it") from None

signal.signal(signal.SIGINT, signal.{handler})
sys.meta_path.insert(0, Interrupter())
from snqft_codegen.cli import run_process
sys.exit(run_process())
"""


def interrupt_an_import(module, number, arguments, handler="default_int_handler"):
    program = INTERRUPT_AN_IMPORT.format(module=module, number=int(number), handler=handler)
    return subprocess.run([sys.executable, "-c", program, *arguments.split()], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("module", "number"),
    [
        ("click", signal.SIGINT),
        ("snqft_codegen.api", signal.SIGINT),
        ("snqft_codegen.api", signal.SIGTERM),
        ("numpy", signal.SIGINT),
    ],
)
def test_an_interrupted_start_gives_no_traceback(earlier, module, number):
    done = interrupt_an_import(module, number, "verify f")
    assert (done.returncode, done.stderr) == (130, "snqft-codegen: error: interrupted\n")


def test_a_background_job_still_ignores_ctrl_c():
    assert interrupt_an_import("click", signal.SIGINT, "--version", handler="SIG_IGN").returncode == 0


def test_the_exports_load_on_demand_and_can_be_completed():
    named = [name for name in snqft_codegen.__all__ if name != "__version__"]
    assert [getattr(snqft_codegen, name).__name__ for name in named] == named
    assert set(snqft_codegen.__all__) <= set(dir(snqft_codegen))
    assert not hasattr(snqft_codegen, "generat")
