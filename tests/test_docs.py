"""The examples in the README and the manual run as printed. `...` stands for any output."""

import doctest
import re
import shlex
import subprocess
from dataclasses import fields
from pathlib import Path

import pytest

from snqft_codegen.driver.options import Options, flag
from snqft_codegen.passes.pipeline import PASS_NAMES

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def examples(page):
    """Blocks marked `sh` install things or run benchmarks, so they are left out."""
    return re.findall(r"^```(console|pycon|python)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def run_console(cli, text):
    for command, printed in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        program, *arguments = shlex.split(command)
        if program == "snqft-codegen":
            status, out, err = cli(*arguments)
            assert status == 0, err
            output = err + out
        else:
            output = subprocess.check_output(command, shell=True, text=True)
        assert doctest.OutputChecker().check_output(printed, output, FLAGS), f"{command}\n{output}"


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_examples_run_as_printed(cli, page):
    for language, text in examples(page):
        if language == "console":
            run_console(cli, text)
        elif language == "python":
            exec(text, {})
        else:
            session = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
            assert doctest.DocTestRunner(optionflags=FLAGS).run(session).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.+\]\((.+?)\) \|", PAGES[0].read_text(), re.MULTILINE)
    assert sorted(ROOT / name for name in listed) == PAGES[1:]


def test_every_picture_is_shown():
    shown = {name for page in PAGES for name in re.findall(r"images/([\w.]+)\)", page.read_text())}
    assert shown == {path.name for path in (ROOT / "docs" / "images").iterdir()}


def test_the_manual_has_every_option_that_defines_a_circuit():
    rows = re.findall(
        r"^\| `(--[\w-]+)`", (ROOT / "docs" / "reference" / "commands.md").read_text(), re.MULTILINE
    )
    assert {flag(field.name) for field in fields(Options)} <= set(rows)


def test_the_manual_has_every_pass_in_order():
    section = (
        (ROOT / "docs" / "internals" / "architecture.md")
        .read_text()
        .partition("## Passes")[2]
        .partition("\n## ")[0]
    )
    assert re.findall(r"^\| `([\w-]+)`", section, re.MULTILINE) == PASS_NAMES
