"""Pieces of English that every layer writes."""

from collections.abc import Sequence

_MOST_NAMED = 20


def listed(items: Sequence[str], last: str = " and ") -> str:
    """As in "A, B and C". `last` stands before the final item."""
    if len(items) < 2:
        return "".join(items)
    return ", ".join(items[:-1]) + last + items[-1]


def first_few(names: Sequence[str]) -> str:
    """For a warning that may concern a whole class."""
    shown = ", ".join(names[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        return f"{shown} and {len(names) - _MOST_NAMED} more"
    return shown


def counted(count: int, noun: str, plural: str = "") -> str:
    """As in "1 student" and "2 students". `plural` is for a noun that does not just add an s."""
    if count == 1:
        return f"1 {noun}"
    return f"{count} {plural or noun + 's'}"
