"""Paths as people type them, and what writing does to whatever is already there."""

import io
import json
import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from snqft_codegen import InputError, generate, verify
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


def names(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def test_every_command_knows_the_home_folder(cli, home):
    assert cli("--n", 3, "--output=~/new/a.qasm").status == 0
    assert cli("verify", "~/new/a.qasm", "--manifest=~/new/a.qasm.json").status == 0
    (home / "counts").write_text('{"000000": 3}')
    assert cli("decode", "~/counts", "--manifest=~/new/a.qasm.json", "--plot=~/new/b.svg").status == 0
    assert names() == ["home"] and names(home / "new") == ["a.qasm", "a.qasm.json", "b.svg"]


@pytest.mark.parametrize("kind", [str, Path])
def test_python_knows_the_home_folder(home, kind):
    generate(3).write(kind("~/a.qasm"))
    assert names() == ["home"] and names(home) == ["a.qasm", "a.qasm.json"]
    assert verify(kind("~/a.qasm")).ok


@pytest.mark.parametrize("name", ["./~/a.qasm", "~draft.qasm", "./-"])
def test_names_that_only_look_special(cli, home, name):
    assert cli("--n", 2, "-o", name).status == cli("verify", name).status == 0
    assert Path(name).is_file() and not names(home)


def test_an_unknown_users_home_is_not_made(cli):
    outcome = cli("--n", 2, "-o", "~no-such-user/a.qasm")
    assert outcome.status == 2 and "home folder" in outcome.err and not names()


def test_replaced_files_keep_their_modes(cli):
    modes = {Path("f"): 0o600, Path("f.json"): 0o775}
    for path, mode in modes.items():
        path.touch()
        path.chmod(mode)
    assert cli("--n", 3, "-o", "f").status == 0 and verify("f").ok
    assert {path: stat.S_IMODE(path.stat().st_mode) for path in modes} == modes


@pytest.mark.skipif(os.geteuid() != 0, reason="only root may give a file away")
def test_a_replaced_file_keeps_its_owner(cli):
    Path("f").touch()
    os.chown("f", 1234, 5678)
    assert cli("--n", 2, "-o", "f").status == 0
    assert (Path("f").stat().st_uid, Path("f").stat().st_gid) == (1234, 5678)


@pytest.mark.parametrize("locked", ["f", "f.json"])
def test_a_read_only_file_is_refused_and_nothing_changes(cli, locked):
    generate(2).write("f")
    before = {name: Path(name).read_bytes() for name in names()}
    Path(locked).chmod(0o444)
    outcome = cli("--n", 3, "-o", "f")
    assert outcome.status == 2 and f"{locked}: it is read-only" in outcome.err
    assert {name: Path(name).read_bytes() for name in names()} == before


@pytest.mark.parametrize("exists", [True, False])
def test_a_link_is_written_through(cli, exists):
    if exists:
        Path("real").touch()
    Path("link").symlink_to("real")
    assert cli("--n", 3, "-o", "link").status == 0 and verify("link").ok
    assert Path("link").is_symlink() and Path("real").read_text() == generate(3).qasm3()


@pytest.mark.parametrize(("link", "cause"), [("f", "symbolic links"), ("f.json", "link to another")])
def test_a_link_that_leads_back_is_refused(cli, link, cause):
    Path(link).symlink_to("f")
    outcome = cli("--n", 2, "-o", "f")
    assert outcome.status == 2 and cause in outcome.err
    assert names() == [link] and Path(link).is_symlink()


def test_a_named_pipe_gets_the_program_and_no_manifest(cli):
    os.mkfifo("pipe")
    with os.fdopen(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)) as reader:
        outcome = cli("--n", 2, "-o", "pipe", "--json")
        assert reader.read() == generate(2).qasm3()
    assert json.loads(outcome.out)["manifest"] is None and names() == ["pipe"] and Path("pipe").is_fifo()


def test_a_device_gets_no_manifest(cli):
    Path("sink").symlink_to(os.devnull)
    outcome = cli("--n", 2, "-o", "sink")
    assert outcome.status == 0 and "no manifest" in outcome.err and names() == ["sink"]


def test_dev_stdout_is_standard_output(cli):
    assert cli("--n", 2, "-o", "/dev/stdout") == (0, generate(2).qasm3(), "")
    assert "both need standard output" in cli("--n", 2, "-o", "/dev/stdout", "--json").err


def test_standard_output_that_is_a_file_is_appended_to(tmp_path):
    script = "import snqft_codegen as s; print('second'); s.generate(2).write('/dev/stdout')"
    (tmp_path / "log").write_text("first\n")
    with (tmp_path / "log").open("a") as log:
        subprocess.run([sys.executable, "-c", script], stdout=log, check=True)
    assert (tmp_path / "log").read_text() == "first\nsecond\n" + generate(2).qasm3()
    assert names(tmp_path) == ["log"]


@pytest.mark.parametrize("target", ["qasm3", "qir"])
def test_verify_reads_standard_input(cli, pipe_in, target):
    generate(3).write("f", target)
    expected = cli("verify", "f")
    pipe_in(Path("f").read_bytes())
    assert cli("verify", "-", "--manifest", "f.json") == expected and expected.status == 0
    pipe_in(Path("f.json").read_bytes())
    assert cli("verify", "f", "--manifest", "-") == expected


@pytest.mark.parametrize(
    ("more", "cause"), [([], "name one with --manifest"), (["--manifest=-"], "not both")]
)
def test_standard_input_needs_a_manifest_from_elsewhere(cli, more, cause):
    outcome = cli("verify", "-", *more)
    assert outcome.status == 2 and cause in outcome.err
