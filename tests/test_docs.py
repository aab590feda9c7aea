"""The examples in the README and the manual run as printed, and the links lead somewhere.

A page's blocks run in order, in one folder, and share their Python names. `...` stands for any output.
A fence that ends in `slow` marks a block that takes long, or needs a package outside the extra `test`.
"""

import doctest
import re
import shlex
import subprocess
import sys
import tomllib
from dataclasses import fields
from pathlib import Path
from typing import NamedTuple

import pytest

from snqft_codegen.cli.dispatch import generate as main_command
from snqft_codegen.driver.options import Options, flag
from snqft_codegen.passes.pipeline import PASS_NAMES

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE

# Fragments that another test reads from their page and completes: that test, and how many it takes.
RUN_ELSEWHERE = {
    ("toolkits.md", "py"): ("toolkits/test_pytket_qir.py", 2),
    ("fault-tolerant.md", "py"): ("toolkits/test_qualtran.py", 1),
    ("semiclassical.md", "qasm"): ("semiclassical/test_commands.py", 2),
}


class Block(NamedTuple):
    language: str
    slow: bool
    text: str


def blocks(page):
    found = re.findall(r"^ *(```|~~~)([^\n]*)\n(.*?)^ *\1", page.read_text(), re.MULTILINE | re.DOTALL)
    return [Block(info.removesuffix(" slow"), info.endswith(" slow"), text) for _, info, text in found]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def name_of(page):
    return page.relative_to(ROOT).as_posix().removeprefix("docs/")


def run_console(text, cli, names):
    assert text.startswith("$ "), text
    for command, printed in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        program, *arguments = shlex.split(command)
        if program == "snqft-codegen":
            status, out, err = cli(*arguments)
            assert status == 0, err
            output = err + out
        else:
            output = subprocess.check_output(command, shell=True, text=True)
        assert doctest.OutputChecker().check_output(printed, output, FLAGS), f"{command}\n{output}"


def run_python(text, cli, names):
    exec(text, names)


def run_session(text, cli, names):
    session = doctest.DocTestParser().get_doctest(text, names, "the page", None, 0)
    result = doctest.DocTestRunner(optionflags=FLAGS).run(session, clear_globs=False)
    assert result.attempted and not result.failed
    names.update(session.globs)


def run_shell(text, cli, names):
    """Tests use no network and do not start themselves again, so installs and test runs are only checked.

    `.ci/run` does both, in a fresh environment.
    """
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
    for command in re.split(r" && |\n", text.strip()):
        match shlex.split(command.removeprefix(".venv/bin/")):
            case ["snqft-codegen", *arguments]:
                assert cli(*arguments).status == 0
            case ["python3", "-m", "venv", folder]:
                subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
            case ["pip", "install", target] if target.startswith("."):
                assert set(re.findall(r"\w+", target)) <= extras.keys()
            case ["python", "-m", "pytest"]:
                assert "pytest" in extras["test"]
            case ["python", "-m", "pytest", "-m", "slow", folder]:
                assert list((ROOT / folder).glob("test_*.py"))
            case _:
                pytest.fail(f"nothing runs `{command}`")


RUNNERS = {"console": run_console, "python": run_python, "pycon": run_session, "sh": run_shell}


def runs():
    for page in PAGES:
        found = [block for block in blocks(page) if block.language in RUNNERS]
        quick = [block for block in found if not block.slow]
        if quick:
            yield pytest.param(quick, id=name_of(page))
        if quick != found:
            yield pytest.param(found, id=f"{name_of(page)}-whole", marks=pytest.mark.slow)


@pytest.mark.parametrize("examples", list(runs()))
def test_examples_run_as_printed(cli, examples):
    names = {}
    for block in examples:
        if block.slow:
            for package in re.findall(r"^(?:>>> )?(?:from|import) (\w+)", block.text, re.MULTILINE):
                pytest.importorskip(package)
        RUNNERS[block.language](block.text, cli, names)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_every_block_is_run_by_some_test(page):
    others = [block.language for block in blocks(page) if block.language not in RUNNERS]
    for language in set(others):
        assert (page.name, language) in RUN_ELSEWHERE, f"nothing runs a block marked {language!r}"
        test, count = RUN_ELSEWHERE[page.name, language]
        source = (ROOT / "tests" / test).read_text()
        assert page.name in source and f"```{language}" in source and others.count(language) == count


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", prose(page)):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(target), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]
            assert anchor in anchors, f"{name}#{anchor}"


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_source_files_that_are_named_exist(page):
    for name in re.findall(r"[\w/]+/\w+\.py\b", prose(page)):
        assert any((base / name.lstrip("/")).exists() for base in (ROOT, ROOT / "snqft_codegen")), name


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_options_that_are_named_exist(page):
    commands = [main_command, *main_command.commands.values()]
    known = {
        "--help",
        *(
            name
            for command in commands
            for option in command.params
            for name in (*option.opts, *option.secondary_opts)
        ),
    }
    for script in [*(ROOT / "benchmarks").glob("*.py"), ROOT / "tests" / "conftest.py"]:
        known.update(re.findall(r'"(--[\w-]+)"', script.read_text()))
    assert set(re.findall(r"[` ](--[a-z][\w-]*)", prose(page))) <= known


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.+?\]\((.+?)\) \|", PAGES[0].read_text(), re.MULTILINE)
    assert sorted(ROOT / name for name in listed) == PAGES[1:]


def test_every_picture_is_shown():
    shown = {name for page in PAGES for name in re.findall(r"images/([\w.]+)\)", page.read_text())}
    assert shown == {path.name for path in (ROOT / "docs" / "images").iterdir()}


def test_the_manual_has_every_option_that_defines_a_circuit():
    page = (ROOT / "docs" / "reference" / "commands.md").read_text()
    rows = re.findall(r"^\| `(--[\w-]+)`", page, re.MULTILINE)
    assert {flag(field.name) for field in fields(Options)} <= set(rows)


def test_the_manual_has_every_pass_in_order():
    page = (ROOT / "docs" / "internals" / "architecture.md").read_text()
    section = page.partition("## Passes")[2].partition("\n## ")[0]
    assert re.findall(r"^\| `([\w-]+)`", section, re.MULTILINE) == PASS_NAMES
