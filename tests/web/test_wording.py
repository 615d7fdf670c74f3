"""No page speaks of commands or flags."""

import ast
import re

from exgen.resources import PACKAGE, TEMPLATES

COMMAND_LINE = re.compile(r"`exgen |(?<![\w-])--[a-z]{2}|\bcommand line\b|course\.yaml to\b")
# Only a command gets to run these.
BEHIND_NO_PAGE = (
    "api/",
    "cli/",
    "course/commands/",
    "course/admin/doctor.py",
    "course/assignments/comparing.py",
    "course/assignments/exporting.py",
    "course/assignments/storing.py",
    "exchange/questions/",
    "sheets/structure_documents.py",
    "acting.py",
    "options.py",
)
# These are said before the service starts, or of an option that it lacks.
NOT_IN_THE_SERVICE = ("--scheduler needs Dask", "brew --prefix", "`exgen init DIR`")


def texts_for_pages(node):
    """Every string but docstrings, the flags given to `option`, and what `advice` keeps for commands."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.keyword) and node.arg == "command":
        return
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("option", "option_with"):
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    for child in ast.iter_child_nodes(node):
        yield from texts_for_pages(child)


def test_no_message_that_a_page_can_show_names_a_command():
    found = []
    for path in PACKAGE.rglob("*.py"):
        name = path.relative_to(PACKAGE).as_posix()
        source = path.read_text(encoding="utf-8")
        if not name.startswith(BEHIND_NO_PAGE) and COMMAND_LINE.search(source):
            found += [(name, text) for text in texts_for_pages(ast.parse(source)) if COMMAND_LINE.search(text)]
    assert [(name, text) for name, text in found if not any(words in text for words in NOT_IN_THE_SERVICE)] == []


def test_no_template_names_a_command():
    pages = list((TEMPLATES / "web").rglob("*.html"))
    assert pages
    assert [path.name for path in pages if COMMAND_LINE.search(path.read_text(encoding="utf-8"))] == []


def test_a_refused_upload_names_the_box_to_fill_in(site):
    instructor = site().as_instructor()
    table = {"file": ("a.csv", "student,1.By\nnobody,20")}
    reply = instructor.client.post(
        "/instructor/assignments/hw/answers", data={"token": instructor.token()}, files=table
    )
    assert "the line “TYPED=ID” in the box “Mistyped students”" in reply.text
    assert not COMMAND_LINE.search(reply.text)
