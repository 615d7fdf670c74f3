"""Moving a term's dates on by whole days, so that each keeps its time on the clock."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

from exgen.course.assignments.dates import read_opening
from exgen.course.assignments.drafts import DraftRecord
from exgen.errors import ExgenError
from exgen.exchange.timestamps import local_time, read_moment

MAX_WEEKS = 520
_DAYS_IN_A_WEEK = 7
_DATED = ("opens", "due")


@dataclass(frozen=True)
class Shift:
    """Either the day on which the course's earliest date is to fall, or a number of weeks."""

    start: str | None = None
    weeks: int | None = None


@dataclass(frozen=True)
class ShiftedDate:
    """`what` is opens or due. Both times are as the course's clocks show them."""

    assignment: str
    title: str
    what: str
    before: datetime
    after: datetime


def earliest_date(drafts: Sequence[DraftRecord], zone: ZoneInfo) -> date | None:
    moments = [moment for draft in drafts for moment in _dates_of(draft, zone).values()]
    return min(moments).date() if moments else None


def days_of(shift: Shift, earliest: date | None) -> int:
    """A course with no dates needs no shift."""
    if shift.start is not None and shift.weeks is not None:
        raise ExgenError("give the new first date or a number of weeks, and not both.")
    if shift.weeks is not None:
        days = _DAYS_IN_A_WEEK * shift.weeks
    elif shift.start is not None:
        start = _read_date(shift.start)
        days = (start - (earliest or start)).days
    elif earliest:
        day = f"{earliest:%A} {earliest.day} {earliest:%B %Y}"
        raise ExgenError(f"give the new first date, in place of {day}, or a number of weeks to move the dates by.")
    else:
        days = 0
    if abs(days) > _DAYS_IN_A_WEEK * MAX_WEEKS:
        raise ExgenError(f"dates can move by {MAX_WEEKS} weeks at most.")
    return days


def _read_date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise ExgenError(f"'{text[:40]}' is not a date. Write it like 2027-09-06.") from None


def shifted_dates(draft: DraftRecord, days: int, zone: ZoneInfo) -> list[ShiftedDate]:
    return [
        ShiftedDate(draft.name, draft.title, what, before=moment, after=_later(moment, days))
        for what, moment in _dates_of(draft, zone).items()
    ]


def shifted(draft: DraftRecord, days: int, zone: ZoneInfo) -> DraftRecord:
    dates = {each.what: f"{each.after:%Y-%m-%d %H:%M}" for each in shifted_dates(draft, days, zone)}
    return replace(draft, settings=draft.settings | dates)


def _dates_of(draft: DraftRecord, zone: ZoneInfo) -> dict[str, datetime]:
    dates = {}
    for what in _DATED:
        text = draft.settings.get(what)
        if not text:
            continue
        try:
            moment = read_opening(text, zone) if what == "opens" else read_moment(text, zone, is_deadline=True)
        except ExgenError as error:
            raise ExgenError(f"the draft {draft.name}: {error}") from None
        dates[what] = local_time(moment, zone)
    return dates


def _later(moment: datetime, days: int) -> datetime:
    """A time that the clocks skip becomes the one that they show instead, an hour on."""
    try:
        on_the_clock = moment + timedelta(days=days)
        return on_the_clock.astimezone(UTC).astimezone(moment.tzinfo)
    except OverflowError:
        raise ExgenError(f"the date {moment:%Y-%m-%d} cannot be moved so far.") from None
