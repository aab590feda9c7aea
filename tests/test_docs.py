"""The examples in the README and the manual run as printed. `...` stands for any output."""

import doctest
import re
import shlex
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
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
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
