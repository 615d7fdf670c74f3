"""The manual's examples work as written."""

import doctest
import re
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[1] / "docs"


@pytest.mark.parametrize("page", ["first-assignment.md", "authoring.md", "structures.md"])
def test_examples_run(page, exgen, monkeypatch):
    """A block that follows a file name and a colon is saved as that file. Commands and Python are run."""
    commands = 0
    text = (DOCS / page).read_text(encoding="utf-8")
    if page == "authoring.md":
        exgen("init .")
        Path("class.csv").write_text("Student ID\n1\n2\n")
        exgen("roster import class.csv")
    for name, language, block in re.findall(r"(?:`(\S+)`:\n\n)?```(\w+)\n(.*?)```", text, re.DOTALL):
        if name:
            Path(name).write_text(block, encoding="utf-8")
        for line in block.splitlines() if language == "sh" else ():
            program, arguments = line.split(maxsplit=1)
            (monkeypatch.chdir if program == "cd" else exgen)(arguments)
            commands += 1
        if language == "pycon":
            assert (
                doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(block, {}, page, None, 0)).failed == 0
            )
    assert commands
