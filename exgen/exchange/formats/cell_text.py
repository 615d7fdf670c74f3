"""The text of a spreadsheet's typed cell. Every format gives the same, so that saving another way changes no answer."""

import re
from datetime import datetime

from exgen.grading.numerals import typed

_LARGEST_EXACT = 1e15
# Too short to need rounding, and without the three decimals that could be read as thousands. Most numbers are so.
_NEEDS_NO_CHANGE = re.compile(r"-?\d{1,6}\.(?:\d\d?|\d{4,6})")
_ZEROS = re.compile("0{1,40}")


def least_digits(number_format: str) -> int:
    """A format such as 0000000 is how a spreadsheet shows leading zeros."""
    return len(number_format) if _ZEROS.fullmatch(number_format) else 0


def number_text(value: float, digits: int = 0) -> str:
    """A whole number is filled with zeros to `digits`."""
    if value == int(value) and abs(value) < _LARGEST_EXACT:
        return str(int(value)).zfill(digits)
    text = repr(value)
    return text if _NEEDS_NO_CHANGE.fullmatch(text) else typed(value, 12)


def moment_text(value: object) -> str:
    """Of a date with its time, or of a time or a duration alone."""
    return value.isoformat(" ", "seconds") if isinstance(value, datetime) else str(value)
