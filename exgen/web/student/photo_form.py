"""Between the form in which a student checks a photograph's readings, and what they submit.

A problem has a tick such as p2_send. A box has a name such as p2_4279 for its text, and p2_4279_drawn to
hand in its picture. The part's name is in hexadecimal there, so that the form can be read when its photograph is gone.
"""

import re
from contextlib import suppress

from starlette.datastructures import FormData

from exgen.course.scans.own.checking import CheckedBox, CheckedProblem, Entry
from exgen.sentences import counted
from exgen.web.forms import field

_REVISION = re.compile(r"(\d{1,4}):(\w+)", re.ASCII)
_BOX_FIELD = re.compile(r"p(?P<problem>\d+)_(?P<part>(?:[0-9a-f]{2})+)(?P<drawn>_drawn)?")


def box_field(number: int, part: str) -> str:
    return f"p{number}_{part.encode().hex()}"


def entries_in(form: FormData) -> list[Entry]:
    """One for each field `replaces`, which has a problem's number and its revision."""
    entries = []
    for value in form.getlist("replaces"):
        if found := _REVISION.fullmatch(str(value)):
            entries.append(_entry(form, int(found[1]), found[2]))
    return entries


def _entry(form: FormData, number: int, revision: str) -> Entry:
    typed = {}
    drawn = []
    for name in form:
        found = _BOX_FIELD.fullmatch(name)
        if found is None or found["problem"] != str(number):
            continue
        with suppress(UnicodeDecodeError):
            part = bytes.fromhex(found["part"]).decode()
            if found["drawn"]:
                drawn.append(part)
            else:
                # A browser sends each line break as two characters.
                typed[part] = field(form, name).replace("\r\n", "\n")
    return Entry(number, revision, typed, drawn, is_left_out=f"p{number}_send" not in form)


def effect_on_box(box: CheckedBox) -> str:
    """What submitting would do to the answer that stands."""
    if box.is_replacing:
        return f"This replaces the answer that you submitted before: {box.earlier}"
    if box.is_handed_in and box.earlier:
        return f"Staff will mark the picture. Before, you submitted: {box.earlier}"
    if box.text or box.is_handed_in:
        return ""
    if box.earlier:
        return f"The answer that you submitted before stays: {box.earlier}"
    return "Nothing will be submitted for this part."


def cost_of(problem: CheckedProblem) -> str:
    if problem.closed:
        return problem.closed
    if problem.is_left_out:
        return "This problem is left out, and uses no attempt."
    if not problem.uses_attempt:
        return "This has no new typed answer, so it uses no attempt."
    if problem.attempts_left is None:
        return "This uses an attempt. You have as many as you like."
    if problem.attempts_left == 1:
        return "This uses your last attempt."
    return f"This uses one of the {counted(problem.attempts_left, 'attempt')} that you have left."
