"""Reading a typed answer as a number in the part's unit. The key's value is never consulted."""

import re
import unicodedata

from exgen.errors import ExgenError
from exgen.expressions.arithmetic import FUNCTIONS, calculate
from exgen.expressions.grammar import parse
from exgen.grading.keys import OPPOSITES
from exgen.mechanics.units import NAMED_UNITS, STIFFNESSES, Unit, parse_unit

MAX_CHARACTERS = 200

_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("×·⋅", "*") | {"÷": "/", "°": " deg"})
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LABEL = re.compile(r"^(?:[^\W\d][\w{}(), ]{0,15}[=≈]|[≈~]|approx\.?|about)")
_SPELLINGS = {
    "up": "up upward upwards ↑",
    "down": "down downward downwards ↓",
    "left": "left leftward ←",
    "right": "right rightward →",
    "clockwise": "clockwise cw ↻",
    "anticlockwise": "anticlockwise anti-clockwise counterclockwise counter-clockwise ccw acw ↺",
    "tension": "tension tensile tens ten t",
    "compression": "compression compressive compr comp c",
    "sagging": "sagging sag",
    "hogging": "hogging hog",
}
_DIRECTIONS = {word: sense for sense, words in _SPELLINGS.items() for word in words.split()}
_DIRECTION = re.compile(rf"[\s,]*\(?(?:in |to the )?(?<![a-z-])({'|'.join(_DIRECTIONS)})\.?\)?\.?$", re.IGNORECASE)
_UNIT_NAMES = {name.lower(): name for name in (*NAMED_UNITS, *STIFFNESSES)} | {"k": "kip", "kips": "kip", "lbs": "lb"}
_UNIT_START = re.compile(r"(?<![a-z])(?!e[-+]?\d)[a-z]+", re.IGNORECASE)


class Unreadable(ExgenError):
    """The message says why, to the student."""


def read_number(text: str, unit_text: str, positive: str) -> float:
    if len(text) > MAX_CHARACTERS:
        raise Unreadable(f"An answer may have {MAX_CHARACTERS} characters at most.")
    raised = _SUPERSCRIPTS.sub(lambda power: "^" + power[0], text)
    plain = " ".join(unicodedata.normalize("NFKC", raised).translate(_SIGNS).split())
    plain = re.sub(r"(?<=\d) ?x ?(?=10)", "*", _LABEL.sub("", plain).strip(), flags=re.IGNORECASE)
    direction = _DIRECTION.search(plain)
    plain = plain[: direction.start()] if direction else plain
    cut = next((word.start() for word in _UNIT_START.finditer(plain) if word[0] not in (*FUNCTIONS, "pi")), len(plain))
    arithmetic, typed_unit = plain[:cut].strip(), plain[cut:]
    if arithmetic.endswith("/"):
        arithmetic, typed_unit = arithmetic[:-1], "/" + typed_unit
    value = _calculate(arithmetic) * _conversion(typed_unit, parse_unit(unit_text))
    return _directed(value, _DIRECTIONS[direction[1].lower()], positive) if direction else value


def _calculate(text: str) -> float:
    if not text:
        raise Unreadable("There is no number at the start of it.")
    if re.fullmatch(r"\([\d., ]+\)", text):
        raise Unreadable("Spreadsheets put negative numbers in brackets. Write the number with its sign.")
    if "(" in text and re.search(r"sin|cos|tan", text):
        raise Unreadable("Work out sines and cosines yourself, and give the number.")
    grouped = re.sub(r"(?<![\d.,])\d{1,3}(?:[ ']\d{3})+(?!\d)", lambda found: re.sub("[ ']", "", found[0]), text)
    try:
        return calculate(parse(re.sub(r"[\d.,]*[.,][\d.,]*", lambda found: _decimal(found[0]), grouped)), {})
    except Unreadable:
        raise
    except ExgenError as error:
        raise Unreadable(f"It is not a number: {error}") from None


def _decimal(number: str) -> str:
    """With a point for its decimal mark and no grouping."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", number):
        either = number.replace(",", "."), number.replace(",", "")
        raise Unreadable(f"{number} could mean {either[0]} or {either[1]}. Write one of those.")
    if re.fullmatch(r"\d*[.,]\d*", number):
        return number.replace(",", ".")
    for group, mark in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[{mark}]\d*)?", number):
            return number.replace(group, "").replace(mark, ".")
    raise Unreadable(f"{number} is not a number.")


def _conversion(typed: str, wanted: Unit) -> float:
    """The factor from the unit typed, in any letter case, to the part's."""
    if not typed or typed.upper() == f"/{wanted.per}":
        return 1.0
    joined = re.sub(r"(?<=[a-z])[-.](?=[a-z])", "*", typed.rstrip("."), flags=re.IGNORECASE)
    named = re.sub(r"[A-Za-z]+", lambda word: _UNIT_NAMES.get(word[0].lower(), word[0]), joined)
    try:
        unit = parse_unit(re.sub(r"(?<=[a-z])(?=\d)", "^", re.sub(r"Nm(?=[\d^])", "N*m", named)))
    except ExgenError:
        raise Unreadable(f"'{typed}' is not a unit or a direction. Give one number.") from None
    if unit.dimension != wanted.dimension or unit.per not in (None, wanted.per):
        asked = f"in {wanted.label}" if wanted.text else "with no unit"
        raise Unreadable(f"{unit.label} does not fit: the answer is asked {asked}.")
    return unit.factor / wanted.factor


def _directed(value: float, sense: str, positive: str) -> float:
    if positive not in (sense, OPPOSITES[sense]):
        raise Unreadable(f"'{sense}' does not describe this answer. Give its sign instead.")
    if value < 0 and sense == positive:
        raise Unreadable(f"The minus sign and '{sense}' disagree.")
    return abs(value) if sense == positive else -abs(value)
