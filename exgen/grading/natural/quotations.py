"""A refusal quotes what the student typed, though the step that refused it saw rewritten text."""

import re
from difflib import SequenceMatcher

from exgen.grading.directions import OPPOSITES

_QUOTATION = re.compile(r"(?<!\S)'(.+?)'(?=[ .,]|$)")


def quoting_typed_text(reason: str, typed: str) -> str:
    on_one_line = " ".join(typed.split())
    return _QUOTATION.sub(lambda quotation: f"'{_as_typed(quotation[1], on_one_line)}'", reason)


def _as_typed(quoted: str, typed: str) -> str:
    """The stretch of the typed text that became `quoted`."""
    # A direction keeps its name, which tells the student how a letter or an arrow was understood.
    if quoted in typed or quoted in OPPOSITES:
        return quoted
    in_any_case = re.search(re.escape(quoted), typed, re.IGNORECASE)
    if in_any_case:
        return in_any_case[0]
    # The matcher ends its list with an empty block.
    shared = SequenceMatcher(a=quoted, b=typed, autojunk=False).get_matching_blocks()[:-1]
    if not shared:
        return typed
    first = shared[0]
    last = shared[-1]
    start = first.b
    end = last.b + last.size
    # Where an end of the quotation was itself rewritten, the whole word there is taken.
    if first.a > 0:
        start = typed[:start].rstrip().rfind(" ") + 1
    if last.a + last.size < len(quoted):
        next_space = typed.find(" ", end + 1)
        end = len(typed) if next_space < 0 else next_space
    return typed[start:end].strip()
