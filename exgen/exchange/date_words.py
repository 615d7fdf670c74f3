"""What the words of a written date mean, in the many languages for which Babel has Unicode's locale data."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

_OTHER_LANGUAGES = (
    "en_GB af ar ar_JO ar_MA bg bn bs ca cs cy da de de_AT el es es_MX et eu fa fi fil fr fr_CA ga gl he hi hr hu id "
    "is it ja ko lt lv mk ms nb nl pl pt pt_PT ro ru sk sl sq sr sr_Latn sv sw ta th tr uk ur vi zh zh_Hant"
)
# These put no space between some words.
_UNSPACED = ("he", "ja", "ko", "th", "zh", "zh_Hant")
# Words that people and programs add, beyond those of the locales' own patterns.
_JOINING_WORDS = (
    "at, on, of, the, st, nd, rd, th, t, tues, thur, thurs, hrs, h, le, à, er, am, den, um, uhr, el, a las, a la, "
    "às, alle, alle ore, ore, om, uur, kl, klo, kell, o, ob, u, g, pada, godz, v, ve, la, a les, pukul, lúc, saat, "
    "в, о, στις, في, בשעה, ב, เวลา, ساعت, এ, को, बजे, พ ศ, น"
)
_MORNING = frozenset(range(12))
_AFTERNOON = frozenset(range(12, 24))
_HALF_DAYS = {"am": _MORNING, "a m": _MORNING, "pm": _AFTERNOON, "p m": _AFTERNOON}
_ENGLISH_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


@dataclass(frozen=True)
class Words:
    """The words of a time, by where they stand. Only those beside the clock can name a part of the day."""

    elsewhere: str
    before_clock: str
    after_clock: str


@dataclass(frozen=True)
class Meaning:
    """`hours` are those that the part of the day covers. Either field is None where the words do not say."""

    month: int | None
    hours: frozenset[int] | None


@dataclass(frozen=True)
class _Language:
    months: Mapping[str, int]
    periods: Mapping[str, frozenset[int]]
    weekdays: frozenset[str]
    phrase: re.Pattern[str]

    def meaning(self, words: Words, *, needs_month: bool) -> Meaning | None:
        """None, unless every word is of this language."""
        if any(self.phrase.sub("", each).strip() for each in vars(words).values()):
            return None
        before = self.phrase.findall(words.before_clock)
        after = self.phrase.findall(words.after_clock)
        phrases = [*self.phrase.findall(words.elsewhere), *before, *after]
        hours = None
        for phrase in (*after[:1], *before[-1:]):
            if hours is None and phrase in self.periods:
                hours = self.periods[phrase]
                phrases.remove(phrase)
        # The German "am" leads a date, but any other part of the day that is left over would be lost.
        left_over = [phrase for phrase in phrases if phrase in self.periods and phrase not in self.weekdays]
        if any(phrase != "am" or phrase in after for phrase in left_over):
            return None
        named = [phrase for phrase in phrases if phrase in self.months]
        if len(named) > needs_month:
            # The Spanish "mar" is both a Tuesday and March.
            weekday = next((phrase for phrase in named if phrase in self.weekdays), None)
            if weekday:
                named.remove(weekday)
        if len(named) != needs_month:
            return None
        return Meaning(self.months[named[0]] if named else None, hours)


def words_of(text: str) -> str:
    """In lower case, with a single space for whatever is not a letter."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    return " ".join("".join(char if unicodedata.category(char)[0] in "LM" else " " for char in folded).split())


@lru_cache(maxsize=5000)
def meanings(words: Words, *, needs_month: bool, is_year_dotted: bool) -> frozenset[Meaning]:
    """English has the first claim. There are several where languages disagree, and none for unknown words."""
    # "Listopada" is October in Croatian and November in Polish. Only Croatian puts a point after the year.
    ruled_out = "pl" if is_year_dotted else "hr"
    others = [name for name in _OTHER_LANGUAGES.split() if name != ruled_out]
    for names in (["en"], others):
        found = {_language(name).meaning(words, needs_month=needs_month) for name in names}
        if known := frozenset(meaning for meaning in found if meaning):
            return known
    return frozenset(_misspelt_english(words)) if needs_month else frozenset()


def _misspelt_english(words: Words) -> Iterator[Meaning]:
    """The first three letters of a month settle it, as in "Febuary". A weekday may come before it."""
    date_words = re.sub(r"\b(?:st|nd|rd|th)\b", "", f"{words.elsewhere} {words.before_clock}").split()
    if not 0 < len(date_words) <= 2 or date_words[-1][:3] not in _ENGLISH_MONTHS:
        return
    if not words.after_clock or words.after_clock in _HALF_DAYS:
        yield Meaning(_ENGLISH_MONTHS.index(date_words[-1][:3]) + 1, _HALF_DAYS.get(words.after_clock))


@cache
def _language(name: str) -> _Language:
    from babel import Locale

    locale = Locale.parse(name)
    months = {words_of(text): number for number, text in _names(locale.months) if not re.search(r"\d", text)}
    if months.get("sep") == 9:
        months["sept"] = 9
    weekdays = frozenset(words_of(text) for _, text in _names(locale.days))
    periods = _periods(locale)
    joining = map(words_of, _JOINING_WORDS.split(", "))
    phrases = {*months, *weekdays, *periods, *_pattern_words(locale), *joining} - {""}
    choices = "|".join(map(re.escape, sorted(phrases, key=len, reverse=True)))
    phrase = choices if name in _UNSPACED else rf"(?<!\S)(?:{choices})(?!\S)"
    return _Language(months, periods, weekdays, re.compile(phrase))


def _names(table: Any) -> Iterator[tuple[Any, str]]:
    """The long and short names in a locale's table of months, weekdays or parts of the day, each with its key."""
    for context in ("format", "stand-alone"):
        for width in ("wide", "abbreviated"):
            yield from table[context][width].items()


def _pattern_words(locale: Any) -> set[str]:
    """Those that the locale's patterns put between the numbers, such as "de" and 年."""
    patterns = [each.pattern for each in (*locale.date_formats.values(), *locale.time_formats.values())]
    patterns += map(str, locale.datetime_formats.values())
    # Outside quotes, an ASCII letter stands for a field.
    literals = (re.sub(r"'([^']*)'|[A-Za-z]", r" \1 ", pattern) for pattern in patterns)
    # Some languages number their months, as in 3月.
    numbered_months = (text for _, text in _names(locale.months) if re.search(r"\d", text))
    return {word for text in (*literals, *numbered_months) for word in words_of(text).split()}


def _periods(locale: Any) -> dict[str, frozenset[int]]:
    """The hours of each named part of the day. A name that is also the locale's AM or PM means just that."""
    parts: dict[str, frozenset[int]] = {}
    halves = dict(_HALF_DAYS)
    for period, text in _names(locale.day_periods):
        name = words_of(text)
        if period in _HALF_DAYS:
            halves[name] = _HALF_DAYS[period]
        else:
            parts[name] = parts.get(name, frozenset()) | _hours_of(period, locale.day_period_rules.get(None, {}))
    return parts | halves


def _hours_of(period: str, rules: Any) -> frozenset[int]:
    """A part that lies in one half of the day stands for all that half, as forms use it."""
    hours = set()
    for rule in rules.get(period, ()):
        first = rule.get("from", rule.get("at")) // 3600
        length = (rule["before"] // 3600 - first) % 24 if "before" in rule else 1
        hours |= {(first + step) % 24 for step in range(length)}
    return next((half for half in (_MORNING, _AFTERNOON) if hours and hours <= half), frozenset(hours))
