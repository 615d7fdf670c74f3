"""Reading and checking an assignment's dates and its time limit, wherever they are set."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from zoneinfo import ZoneInfo

from exgen.errors import ExgenError
from exgen.exchange.durations import read_minutes
from exgen.exchange.timestamps import in_words, read_moment
from exgen.grading.policy import days_late
from exgen.store.tables import utc_now

MAX_MINUTES = 7 * 24 * 60
_PERCENTAGE = re.compile(r"\+?(?P<number>[0-9]{1,6}(?:[.,][0-9]{1,2})?) ?%")


@dataclass(frozen=True)
class Change:
    """What a change to dates or clocks did, and what the instructor should know of it."""

    message: str
    warnings: list[str] = field(default_factory=list)


def read_opening(text: str, zone: ZoneInfo) -> datetime:
    """A date alone opens as that day begins."""
    # Whatever is unclear as a deadline is unclear here too, and is refused with the same advice.
    read_moment(text, zone, is_deadline=True)
    return read_moment(text, zone)


def read_time_limit(text: str) -> float:
    """In minutes."""
    minutes = read_minutes(text)
    if not 0 < minutes <= MAX_MINUTES:
        raise ExgenError("a time limit is more than 0 minutes, and at most 168 hours. For no limit, leave it out.")
    return minutes


def read_extra_minutes(text: str, time_limit: float) -> float:
    """From a length of time, or a percentage of the limit."""
    if percentage := _PERCENTAGE.fullmatch(text.strip()):
        minutes = time_limit * float(percentage["number"].replace(",", ".")) / 100
    else:
        try:
            minutes = read_minutes(text.strip().removeprefix("+"))
        except ExgenError:
            raise ExgenError(f"'{text[:40]}' is not extra time. Write it like 15 min or 25%.") from None
    if minutes > MAX_MINUTES:
        raise ExgenError("extra time is at most 168 hours.")
    return minutes


def require_opens_before_due(opens: datetime | None, due: datetime | None, zone: ZoneInfo) -> None:
    if opens and due and opens >= due:
        raise ExgenError(
            f"it must open before it is due, but it would open on {in_words(opens, zone)} "
            f"and be due on {in_words(due, zone)}."
        )


def past_due_warnings(due: datetime | None, zone: ZoneInfo) -> list[str]:
    """For a due time that is being set."""
    if not days_late(utc_now(), due):
        return []
    return [f"the due time, {in_words(due, zone)}, is in the past, so answers sent from now on are late."]
