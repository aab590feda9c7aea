"""Paths as people type them, and what writing does to whatever is already there."""

import io
from pathlib import Path

import pytest

from snqft_codegen import InputError
from snqft_codegen.support.files import read_bytes, read_text, user_path


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    (tmp_path / "home").mkdir()
    return tmp_path / "home"


@pytest.fixture
def pipe_in(monkeypatch):
    return lambda data: monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))


def test_readers_know_the_home_folder_and_standard_input(home, pipe_in):
    (home / "a").write_text("at home")
    Path("-").write_text("a file")
    pipe_in(b"piped")
    assert [read_text(user_path(name)) for name in ("~/a", "-", "./-")] == ["at home", "piped", "a file"]
    assert read_text(Path("~/a")) == "at home"


def test_standard_input_has_the_limit_of_a_file(pipe_in):
    pipe_in(b"12345")
    with pytest.raises(InputError, match="limit of 4 bytes"):
        read_bytes(Path("-"), 4)
