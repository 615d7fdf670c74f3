"""The errors that users see."""

import sys
from collections.abc import Iterable
from difflib import get_close_matches


class ExgenError(Exception):
    """Bad input or a refused request. The message names the place and the cause, and is shown as it is."""


def cause_of(error: OSError) -> str:
    """The system's own words, to follow a colon."""
    # Windows says only "access is denied" of a file that another program has open.
    if sys.platform == "win32" and isinstance(error, PermissionError) and error.filename:
        return "it is protected, or open in another program such as Excel or a PDF viewer. Close it and try again"
    return (error.strerror or str(error) or "unknown cause").split(" (")[0].lower()


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence to follow "unknown ...": the nearest known name, or else the first few."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    if nearest := get_close_matches(name[:100].casefold(), by_folded, n=1, cutoff=0.55):
        return f"Did you mean '{by_folded[nearest[0]]}'?"
    names = list(by_folded.values())
    if not names:
        return "There are none."
    return f"Choose from {', '.join(names[:16])}{', ...' if len(names) > 16 else '.'}"
