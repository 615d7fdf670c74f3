"""Dates and times as forms, spreadsheets and people write them. They are returned in UTC, with no zone."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from enum import StrEnum
from functools import lru_cache
from zoneinfo import ZoneInfo

from exgen.acting import advice
from exgen.errors import ExgenError
from exgen.exchange.written_times import in_digits

# Hours ahead of UTC. IST is left out, since India, Ireland and Israel all use it.
_ZONES = {"Z": 0, "UTC": 0, "GMT": 0, "WET": 0, "WEST": 1, "BST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2}
_ZONES |= {"EET": 2, "EEST": 3, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7}
_ZONES |= {"OEZ": 2, "OESZ": 3, "JST": 9, "AWST": 8, "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13}
_ZONES |= {"WAT": 1, "CAT": 2, "SAST": 2, "EAT": 3, "MSK": 3, "PKT": 5, "WIB": 7, "HKT": 8, "SGT": 8, "MYT": 8}
_ZONES |= {"KST": 9, "BRT": -3, "AKST": -9, "AKDT": -8, "HST": -10}
_IN_DIGITS = re.compile(
    r"(?P<date>(?P<first>\d{1,4})[-/.](?P<middle>\d\d?)[-/.](?P<last>\d{1,4}))"
    r"(?:[ ,T]+(?P<hour>\d\d?)[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[AP])\.? ?M\.?)?)?"
    r" ?(?P<zone>[A-Z]{1,4})? ?(?:(?P<sign>[-+])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?",
    re.IGNORECASE,
)
# A spreadsheet's own form of a time: days since the end of 1899.
_SERIAL = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?")
_SERIAL_START = datetime(1899, 12, 30)
_LONGEST = 120
# Thailand counts years from 543 BC.
_BUDDHIST_YEARS = range(2500, 2700)
_BUDDHIST_LEAD = 543
_FIRST_YEAR = 1900


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"


def date_order_of(texts: Iterable[str], zone: ZoneInfo) -> DateOrder | None:
    """What a column shows of its order: a day past the twelfth, or the points of 05.10.2026."""
    return _order_shown(found for text in texts if (found := _parsed(text, zone)))


def is_moment(text: str, zone: ZoneInfo) -> bool:
    """Whether the text is a date with a time of day."""
    found = _parsed(text, zone)
    return bool(found and found["hour"] and not _SERIAL.fullmatch(text))


def read_moment(text: str, zone: ZoneInfo, order: DateOrder | None = None, *, is_deadline: bool = False) -> datetime:
    """Of a date alone, or of an hour that the clocks repeat, a student gets the kinder end."""
    found = _parsed(text, zone)
    try:
        if not found:
            raise ValueError
        local = datetime.combine(_date(found, order, is_deadline), _clock(found, is_deadline))
        moment = local.replace(tzinfo=_zone(found, local, zone), fold=int(is_deadline))
        utc = moment.astimezone(UTC)
    except (ValueError, OverflowError):
        raise ExgenError(f"'{text[:40]}' is not a time. Write it like 2027-03-14 23:59.") from None
    if is_deadline and utc.astimezone(moment.tzinfo).replace(tzinfo=None) != local:
        raise ExgenError(f"the clocks skip {text} in {zone.key}. Choose another time.")
    return utc.replace(tzinfo=None)


@lru_cache(maxsize=50_000)
def _parsed(text: str, zone: ZoneInfo) -> re.Match[str] | None:
    text = text.strip()
    if len(text) > _LONGEST:
        return None
    if _SERIAL.fullmatch(text):
        moment = _SERIAL_START + timedelta(seconds=round(86_400 * float(text.replace(",", "."))))
        text = (moment.date() if text.isdecimal() else moment).isoformat()
    found = _IN_DIGITS.fullmatch(" ".join(text.replace("−", "-").split()))
    names = _zone_names(zone)
    if found and (found["zone"] or "Z").upper() in names:
        return found
    # What looked like a zone may be a word, as in 15:04 Uhr.
    return _IN_DIGITS.fullmatch(in_digits(text, names) or "") or found or _with_unknown_zone(text, names)


def _with_unknown_zone(text: str, names: frozenset[str]) -> re.Match[str] | None:
    """So that the refusal can name the zone as its cause."""
    last = text.rpartition(" ")[2].upper()
    return _IN_DIGITS.fullmatch(in_digits(f"{text.rpartition(' ')[0]} {last}", names | {last}) or "")


@lru_cache(maxsize=10)
def _zone_names(own: ZoneInfo) -> frozenset[str]:
    """The known abbreviations, with the course's own for winter and for summer."""
    year = datetime.now(UTC).year
    return frozenset({*_ZONES, *(str(datetime(year, month, 1, tzinfo=own).tzname()) for month in (1, 7))})


def _order_shown(parsed: Iterable[re.Match[str]]) -> DateOrder | None:
    is_day_first = is_month_first = has_points = False
    for found in parsed:
        if len(found["first"]) > 2:
            continue
        is_day_first |= int(found["first"]) > 12
        is_month_first |= int(found["middle"]) > 12
        # A German spreadsheet shows the American m/d/yy as 10.5.26, so points settle only a date that is written out.
        has_points |= bool(re.fullmatch(r"0\d\..*|\d+\.0.*|.*\.\d{4}", found["date"]))
    if is_month_first:
        return None if is_day_first else DateOrder.MDY
    return DateOrder.DMY if is_day_first or has_points else None


def _date(found: re.Match[str], order: DateOrder | None, is_deadline: bool) -> date:
    first, middle, last = (int(found[name]) for name in ("first", "middle", "last"))
    # No locale writes a year with one digit.
    if len(found["first"]) == 4 or len(found["last"]) == 1:
        return date(_year(first), middle, last)
    order = order or _order_shown([found])
    if order is None and first != middle:
        how = advice(command="Say which with --date-order dmy or mdy.", page="Say which with the choice “Dates”.")
        if is_deadline:
            how = "Write it like 2027-03-14 23:59."
        raise ExgenError(f"{found['date']} could have its day or its month first. {how}")
    if order is DateOrder.MDY:
        return date(_year(last), first, middle)
    return date(_year(last), middle, first)


def _year(written: int) -> int:
    if written < 100:
        return 2000 + written
    if written in _BUDDHIST_YEARS:
        return written - _BUDDHIST_LEAD
    if written < _FIRST_YEAR:
        raise ExgenError(f"the year {written} is not of the Gregorian calendar. Write it like 2027-03-14 23:59.")
    return written


def _clock(found: re.Match[str], is_deadline: bool) -> time:
    if not found["hour"]:
        return time(23, 59) if is_deadline else time.min
    hour = int(found["hour"])
    if found["half"]:
        hour %= 12
        if found["half"].upper() == "P":
            hour += 12
    return time(hour, int(found["minute"]), int(found["second"] or 0))


def _zone(found: re.Match[str], local: datetime, own: ZoneInfo) -> tzinfo:
    if found["sign"]:
        offset = timedelta(hours=int(found["zone_hours"]), minutes=int(found["zone_minutes"] or 0))
        return timezone(-offset if found["sign"] == "-" else offset)
    name = found["zone"]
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
