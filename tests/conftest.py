import os
from typing import NamedTuple

import pytest
from hypothesis import settings

from snqft_codegen.cli import main

os.environ.setdefault("QDK_PYTHON_TELEMETRY", "none")
# The test workers already fill the cores.
for pool in ("OPENBLAS", "OMP", "RAYON"):
    os.environ.setdefault(f"{pool}_NUM_THREADS", "1")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--refresh-golden", action="store_true", help="rewrite tests/golden")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Run the command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        capsys.readouterr()
        status = main([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return run
