"""Rewriting a time, as any locale writes it, in digits: the date, then a 24-hour clock, then the zone."""

import re
import unicodedata
from collections.abc import Collection

from exgen.exchange.date_words import Words, meanings, words_of

_CLOCKS = (
    re.compile(r"(?<![\d:+-])(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?!\d)"),
    re.compile(
        r"(?<!\d)(\d\d?) ?(?:[h時时点點시]|นาฬิกา) ?(\d\d?)(?!\d)"
        r"(?: ?(?:min|[分분:]|นาที)(?: ?(\d\d?) ?(?:[s秒초]|วินาที)?)?)?"
    ),
    # Points also part a date, so such a clock has nothing but words after it.
    re.compile(r"(?<![\d./-])(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,]\d+)?)?(?=\D*$)"),
    re.compile(r"(?<![\d./-])(\d\d?)()()(?= ?[ap]\.? ?m\b)", re.IGNORECASE),
)
_OFFSET = re.compile(
    r"(?:GMT|UTC|غرينتش|Гринуич) ?(?P<named>[-+]\d\d?(?:[:.]?\d\d)?)(?: \(\D*\))?|(?<=[ \d])(?P<bare>\+\d\d:?\d\d)"
    r"|(?<= )(?P<western>-\d\d:?\d\d)(?=$| \d{4}$)"
)
_ABBREVIATION = re.compile(r"(?<![A-Za-z])[A-Z]{1,5}(?![A-Za-z])")
# Signs of East Asia, where even a year of two digits comes first.
_YEAR_FIRST = re.compile(r"\d ?[年년]|오[전후]|[上下]午|午[前後]|\d\. [AP]M\b")
_NUMERIC_DATE = re.compile(r"(\d{1,4}) ?([-/.]) ?(\d\d?) ?[-/.] ?(\d{1,4})")
_VIETNAMESE_WEEKDAY = re.compile(r"\b(?:thứ|th) \d\b", re.IGNORECASE)
# The Vietnamese and Hungarian for AM. Only case and place tell them from a German Saturday and a Spanish "of".
_HOMONYMS_OF_AM = re.compile(r"(?<=:\d\d )SA\b|(?<=\d\. )de\.")


def in_digits(text: str, zone_names: Collection[str]) -> str | None:
    """None, if any of it is not understood. A date of numbers alone keeps its order, which may still be in doubt."""
    text = _HOMONYMS_OF_AM.sub("AM", _VIETNAMESE_WEEKDAY.sub("", _simplified(text)))
    text, zone = _split_zone(text, zone_names)
    clock = _clock_in(text)
    before = text[: clock.start()] if clock else text
    after = text[clock.end() :] if clock else ""
    *earlier, just_before = re.split(r"\d+", before)
    just_after, *later = re.split(r"\d+", after)
    words = Words(words_of(" ".join([*earlier, *later])), words_of(just_before), words_of(just_after))
    rest = f"{before} {after}"
    numbers = re.findall(r"\d+", rest)
    if len(numbers) not in (2, 3):
        return None

    readings = set()
    is_year_dotted = bool(re.search(r"\d{4}\.", rest))
    for meaning in meanings(words, needs_month=len(numbers) == 2, is_year_dotted=is_year_dotted):
        date = _named_date(numbers, meaning.month) if meaning.month else _numbered_date(rest, numbers)
        time = _time_of_day(clock, meaning.hours) if clock else ""
        if date and time is not None and (clock or not meaning.hours):
            readings.add(" ".join(filter(None, (date, time, zone))))
    return readings.pop() if len(readings) == 1 else None


def _simplified(text: str) -> str:
    """With ASCII digits, single spaces, and none of the marks that steer right-to-left text."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
        text = "".join(char for char in text if unicodedata.category(char) != "Cf")
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
    return " ".join(text.split())


def _split_zone(text: str, zone_names: Collection[str]) -> tuple[str, str]:
    """The text without its zone, and the zone's offset or abbreviation."""
    if offset := _OFFSET.search(text):
        return text.replace(offset[0], " ").strip(), offset[offset.lastgroup or 0].replace(".", ":")
    for word in _ABBREVIATION.finditer(text):
        if word[0] in zone_names:
            return f"{text[: word.start()]} {text[word.end() :]}".strip(), word[0]
    return text, ""


def _clock_in(text: str) -> re.Match[str] | None:
    for pattern in _CLOCKS:
        clock = pattern.search(text)
        # Too few numbers are left over when a date itself is taken for the clock.
        if clock and len(re.findall(r"\d+", text.replace(clock[0], " ", 1))) >= 2:
            return clock
    return None


def _named_date(numbers: list[str], month: int) -> str | None:
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    if len(day) > 2 or len(year) not in (2, 4):
        return None
    return f"{_full_year(year)}-{month}-{day}"


def _numbered_date(text: str, numbers: list[str]) -> str | None:
    first, middle, last = numbers
    if len(first) == 4 or (len(last) < 4 and _YEAR_FIRST.search(text)):
        return f"{_full_year(first)}-{middle}-{last}"
    if re.search(r"\b(?:tháng|thg)\b", text, re.IGNORECASE):
        return f"{_full_year(last)}-{middle}-{first}"
    date = _NUMERIC_DATE.search(text)
    return date[2].join(numbers) if date else None


def _full_year(year: str) -> str:
    return f"20{year}" if len(year) == 2 else year


def _time_of_day(clock: re.Match[str], hours: frozenset[int] | None) -> str | None:
    """`hours` are those of the part of the day that is named, if one is."""
    hour, minute, second = (int(part or 0) for part in clock.groups())
    if hours is not None:
        fitting = hours & {hour % 12, hour % 12 + 12} if hour <= 12 else hours & {hour}
        if len(fitting) != 1:
            return None
        (hour,) = fitting
    return f"{hour}:{minute:02}:{second:02}"
