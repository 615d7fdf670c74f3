"""Lengths of time as people write them. They are counted in minutes."""

import re

from exgen.errors import ExgenError

_SECONDS_IN = {
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600),
    **dict.fromkeys(("", "m", "min", "mins", "minute", "minutes"), 60),
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 1),
}
# A separator before three digits may group thousands, so it is not read.
_PIECE = re.compile(r"(?P<number>[0-9]{1,6}(?:[.,][0-9]{1,2})?) ?(?P<unit>[a-z]*)\.?(?:,? and |,? |$|(?<=[a-z]))")


def read_minutes(text: str) -> float:
    """Reads 50 min, 1 h 30 min, 1h30 and 1.5 hours. A number with no unit is of minutes."""
    refusal = ExgenError(f"'{text[:40]}' is not a length of time. Write it like 50 min or 1 h 30 min.")
    rest = " ".join(text.lower().split())
    units: list[int] = []
    seconds = 0.0
    while rest or not units:
        piece = _PIECE.match(rest)
        if piece is None or piece["unit"] not in _SECONDS_IN:
            raise refusal
        unit = _SECONDS_IN[piece["unit"]]
        if units and unit >= units[-1]:
            raise refusal
        units.append(unit)
        seconds += float(piece["number"].replace(",", ".")) * unit
        rest = rest[piece.end() :].lstrip()
    return round(seconds) / 60


def minutes_in_words(minutes: float) -> str:
    """As in "1 hour 30 minutes", which `read_minutes` reads back."""
    hours, seconds = divmod(round(60 * minutes), 3600)
    counts = {"hour": hours, "minute": seconds // 60, "second": seconds % 60}
    pieces = []
    for unit, count in counts.items():
        if count:
            pieces.append(f"1 {unit}" if count == 1 else f"{count} {unit}s")
    return " ".join(pieces) or "0 minutes"


def time_left_in_words(seconds: float) -> str:
    """In whole minutes until the last of them, and never more than there is."""
    if seconds < 60:
        return minutes_in_words(int(seconds) / 60)
    return minutes_in_words(seconds // 60)
