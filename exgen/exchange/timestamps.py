"""Dates and times as forms, spreadsheets and people write them. They are returned in UTC, with no zone."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from enum import StrEnum
from zoneinfo import ZoneInfo

from exgen.errors import ExgenError

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_ZONES = {"Z": 0, "UTC": 0, "GMT": 0, "WET": 0, "WEST": 1, "BST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2}
_ZONES |= {"EET": 2, "EEST": 3, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7}
_ZONES |= {"OEZ": 2, "OESZ": 3, "JST": 9, "AWST": 8, "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13}
_HALF_DAYS = {"vorm.": "AM", "nachm.": "PM", "da manhã": "AM", "da tarde": "PM"}
_NUMERIC_DATE = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})")
_CLOCK = re.compile(
    r"(?:[ ,T]+(\d\d?)[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?(?:([AP])\.? ?M\.?)?)?"
    r" ?([A-Z]{1,4})? ?(?:([-+])(\d\d?):?(\d\d)?)?",
    re.IGNORECASE,
)


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"


def date_order_of(texts: Iterable[str]) -> DateOrder | None:
    """What a column shows of its order: a day past the twelfth, or the points of 05.10.2026."""
    dates = [found for text in texts if (found := _NUMERIC_DATE.match(text.strip())) and len(found[1]) < 3]
    day_first, month_first = (any(int(date[k]) > 12 for date in dates) for k in (1, 2))
    # A German spreadsheet shows the American m/d/yy as 10.5.26, so points settle only a date that is written out.
    day_first |= not month_first and any(re.fullmatch(r"0\d\..*|\d+\.0.*|.*\.\d{4}", date[0]) for date in dates)
    return None if day_first == month_first else DateOrder.DMY if day_first else DateOrder.MDY


def read_moment(text: str, zone: ZoneInfo, order: DateOrder | None = None, *, is_deadline: bool = False) -> datetime:
    """Of a date alone, or of an hour that the clocks repeat, a student gets the kinder end."""
    if re.fullmatch(r"[3-7]\d{4}[.,]\d+", text.strip()):
        # A spreadsheet's own form of a time: days since the end of 1899.
        seconds = round(86_400 * float(text.replace(",", ".")))
        text = (datetime(1899, 12, 30) + timedelta(seconds=seconds)).isoformat()
    plain = _with_numeric_month(" ".join(text.replace("−", "-").split()))
    for words, half in _HALF_DAYS.items():
        plain = plain.replace(words, half)
    date = _NUMERIC_DATE.match(plain)
    clock = date and _CLOCK.fullmatch(plain[date.end() :])
    whole_day = (23, 59, 0) if is_deadline else (0, 0, 0)
    try:
        if not (date and clock):
            raise ValueError
        hour, minute, second = (int(part or 0) for part in clock.groups()[:3]) if clock[1] else whole_day
        hour = hour % 12 + 12 * (clock[4].upper() == "P") if clock[4] else hour
        local = datetime(*_date(date, order or date_order_of([plain]), is_deadline), hour, minute, second)
        moment = local.replace(tzinfo=_zone(clock, local, zone), fold=int(is_deadline))
        utc = moment.astimezone(UTC)
    except (ValueError, OverflowError):
        raise ExgenError(f"'{text[:40]}' is not a time. Write it like 2027-03-14 23:59.") from None
    if is_deadline and utc.astimezone(moment.tzinfo).replace(tzinfo=None) != local:
        raise ExgenError(f"the clocks skip {text} in {zone.key}. Choose another time.")
    return utc.replace(tzinfo=None)


def _with_numeric_month(text: str) -> str:
    day, month = r"(\d\d?)(?:st|nd|rd|th|\.)?", rf"({'|'.join(_MONTHS)})[a-z]*\.?"
    for pattern, at in ((f"{day}[ -]{month}", 1), (f"{month} {day}", 2)):
        if found := re.match(rf"(?:[a-z]+,? )?{pattern},?[ -](\d{{4}}|\d\d)\b", text, re.IGNORECASE):
            number = _MONTHS.index(found[3 - at].lower()) + 1
            return f"{found[3].rjust(3, '0').rjust(4, '2')}-{number}-{found[at]}{text[found.end() :]}"
    return text


def _date(date: re.Match[str], order: DateOrder | None, is_deadline: bool) -> tuple[int, int, int]:
    first, middle, last = map(int, date.groups())
    if len(date[1]) == 4:
        return first, middle, last
    if order is None and first != middle:
        how = "Write it like 2027-03-14 23:59." if is_deadline else "Say which with --date-order dmy or mdy."
        raise ExgenError(f"{date[0]} could have its day or its month first. {how}")
    year = last + 2000 * (last < 100)
    return (year, first, middle) if order is DateOrder.MDY else (year, middle, first)


def _zone(clock: re.Match[str], local: datetime, own: ZoneInfo) -> tzinfo:
    name, sign, hours, minutes = clock.groups()[4:]
    if sign:
        return timezone(timedelta(hours=int(hours), minutes=int(minutes or 0)) * (-1 if sign == "-" else 1))
    # An abbreviation such as CST means several things, so the course's own zone has the first claim on it.
    if not name or name.upper() == local.replace(tzinfo=own).tzname():
        return own
    if name.upper() not in _ZONES:
        raise ExgenError(f"the time zone {name} is neither a known one nor the course's, which is {own.key}.")
    return timezone(timedelta(hours=_ZONES[name.upper()]))


def local_time(moment: datetime, zone: ZoneInfo) -> datetime:
    return moment.replace(tzinfo=UTC).astimezone(zone)


def in_words(moment: datetime | None, zone: ZoneInfo) -> str:
    if moment is None:
        return ""
    local = local_time(moment, zone)
    return f"{local:%A} {local.day} {local:%B %Y, %H:%M} ({zone.key})"
