"""The manual's examples work as written."""

import doctest
import re
from pathlib import Path

import pytest

from tests.courses import write
from tests.web.visitors import Server

ROOT = Path(__file__).parents[1]
PAGES = sorted(path.name for path in (ROOT / "docs").glob("*.md") if "```sh" in path.read_text(encoding="utf-8"))


def follow(page, exgen, monkeypatch, skipping=()):
    """A block that follows a file name and a colon is saved as that file. Commands and Python are run."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    for name, language, block in re.findall(r"(?:`(\S+)`:\n\n)?```(\w*)\n(.*?)```", text, re.DOTALL):
        if name:
            write(name, block)
        for line in block.splitlines() if language == "sh" else ():
            program, arguments = line.split(maxsplit=1)
            if arguments.startswith("serve"):
                (server := Server()).start()
                server.kill()
            elif not arguments.startswith(skipping):
                (monkeypatch.chdir if program == "cd" else exgen)(arguments)
                yield line
        if language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, {}, page, None, 0)
            assert doctest.DocTestRunner().run(test).failed == 0


@pytest.mark.parametrize("page", PAGES)
def test_examples_run(page, exgen, monkeypatch):
    if page not in ("first-assignment.md", "structures.md"):
        list(follow("first-assignment.md", exgen, monkeypatch, skipping=("sheets", "bank", "report")))
    assert list(follow(page, exgen, monkeypatch))


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / file if file else page
            assert target.is_file()
            headings = re.findall("^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE) if anchor else [""]
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
