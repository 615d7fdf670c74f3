"""Units beyond the literal reader's: tonnes, micrometres, and feet with inches."""

import re
from typing import NamedTuple

from exgen.grading.typed_units import is_unit_name
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import FORCE, parse_unit


class Multiple(NamedTuple):
    """So many of a unit that the literal reader knows."""

    size: float
    unit: str


_SPELLINGS = {
    "tf": r"(?:tonnes?|metric tons?)(?:[- ]?f(?:orce)?)?|t[- ]force",
    "kgf": r"(?:kgs?|kilogram(?:me)?s?)(?:[- ]?f(?:orce)?)?|kiloponds?",
    "lbf": r"(?:pounds?|lbs?)[- ]force",
    "kN": r"kilo[- ]newtons?|kns",
    "MN": r"mega[- ]?newtons?",
    "kJ": r"kilo[- ]?joules?",
    "kip": r"kilo[- ]?pounds?|kipf",
    "mrad": r"mrads|milli[- ]?rad(?:ian)?s?",
    "tf*m": r"tm",
    "kgf*m": r"kgf?m",
}
_MULTIPLES = {
    Multiple(1e-3, "mm"): r"[μu] ?m|microns?|micro[- ]?met(?:re|er)s?",
    Multiple(1e-3, "mrad"): r"[μu] ?rad|micro[- ]?rad(?:ian)?s?",
    Multiple(1e-3, "J"): r"(?-i:mJ)|milli[- ]?joules?",
    Multiple(0.1, "m"): r"dm",
    Multiple(3, "ft"): r"yds?|yards?",
}
_AMBIGUOUS = {
    r"tons?|tonf": "A ton could be metric, short or long. Write tonnes, or use the unit asked.",
    r"(?-i:mNm?)": "mN could mean millinewtons or meganewtons. Write MN, or use the unit asked.",
}


def _word(spellings: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d])(?:{spellings})(?!\w)", re.IGNORECASE)


_RESPELT = {unit: _word(spellings) for unit, spellings in _SPELLINGS.items()}
_SCALED = {multiple: _word(spellings) for multiple, spellings in _MULTIPLES.items()}
_REFUSED = {_word(spellings): reason for spellings, reason in _AMBIGUOUS.items()}
_ANY = _word("|".join([*_SPELLINGS.values(), *_MULTIPLES.values(), *_AMBIGUOUS]))

_SMALL_T = re.compile(r"(?<=[\d)]) ?t(?!\w)(?P<rest>.*)")
_FEET = r"(?:'|ft\.?|feet|foot)"
_INCHES = r"""(?:"|in\.?|inch(?:es)?)"""
_FEET_AND_INCHES = re.compile(
    rf"(?<![\d.,/*^])(?P<feet>\d+) ?{_FEET} ?(?:[-+,]|and)? ?(?P<inches>(?:1[01]|0?\d)(?:[.,]\d+)?)"
    rf"(?:[- ](?P<fraction>\d\d?/\d\d?))?(?: ?{_INCHES})?(?=$| [^-+*/\d])",
    re.IGNORECASE,
)
_TWO_METRIC_UNITS = re.compile(
    r"(?<![\d.,/*^])(?P<whole>\d+) ?(?P<large>m|cm) ?(?:[+,]|and)? ?(?P<part>\d+(?:[.,]\d+)?) ?(?P<small>cm|mm)\b"
)
_HYPHENED_FRACTION = re.compile(rf"^(-?\d+)-(\d\d?/(?:2|4|8|16|32|64))(?= ?(?:{_FEET}|{_INCHES})(?!\w))", re.IGNORECASE)


def is_unit_word(word: str) -> bool:
    return is_unit_name(word) or bool(_ANY.fullmatch(word))


def with_one_unit(text: str) -> str:
    """`5' 6"` and `1 m 68 cm` become sums in the smaller unit, and `5-1/2 ft` a mixed number."""
    text = _FEET_AND_INCHES.sub(_in_inches, text.replace("''", '"'))
    text = _TWO_METRIC_UNITS.sub(_in_smaller_unit, text)
    return _HYPHENED_FRACTION.sub(r"\1 \2", text)


def with_tonnes(text: str, unit: str, positive: str) -> str:
    """A small t after the number is tonnes, unless it may be tension."""
    found = _SMALL_T.search(text)
    if found is None:
        return text
    is_alone = not found["rest"].strip(" .")
    if is_alone and positive in ("tension", "compression") and unit != "tf":
        is_zero = not re.search("[1-9]", text)
        if is_zero or parse_unit(unit).dimension != FORCE:
            return text
        raise Unreadable("t could mean tonnes or tension. Write the word out, or T for tension.")
    return f"{text[: found.start()]} tonnes{found['rest']}"


def with_known_units(text: str) -> tuple[str, float]:
    """The text in units that the literal reader knows, and the factor that its value then needs."""
    if not _ANY.search(text):
        return text, 1.0
    for unit, pattern in _RESPELT.items():
        text = pattern.sub(unit, text)
    for pattern, reason in _REFUSED.items():
        if pattern.search(text):
            raise Unreadable(reason)
    for multiple, pattern in _SCALED.items():
        found = pattern.search(text)
        # Below a stroke or under a power, the factor would be a different one.
        if found and not re.search(r"[/^]|\bper\b", text[found.start() - 2 :]):
            return pattern.sub(multiple.unit, text, count=1), multiple.size
    return text, 1.0


def _in_inches(found: re.Match[str]) -> str:
    return f"({found['feet']}*12+{found['inches']}+{found['fraction'] or 0}) in"


def _in_smaller_unit(found: re.Match[str]) -> str:
    ratio = round(parse_unit(found["large"]).factor / parse_unit(found["small"]).factor)
    if ratio == 1:
        return found[0]
    return f"({found['whole']}*{ratio}+{found['part']}) {found['small']}"
