"""Units as engineers spell them: kNm, KN-M, k-ft, ft kips."""

import re
from functools import lru_cache
from itertools import product

from exgen.errors import ExgenError
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import NAMED_UNITS, STIFFNESSES, Unit, parse_unit

_SPELLINGS = {
    "kip": "k kips",
    "lb": "lbs pound pounds",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "ft": "foot feet",
    "in": "inch inches",
    "rad": "rads radian radians",
    "mrad": "milliradian milliradians",
    "deg": "degree degrees",
    "J": "joule joules",
    "kip/ft": "klf",
    "lb/ft": "plf",
}

# (kN) or [kN].
_BRACKETED = re.compile(r"^[(\[](.*)[)\]]$")
# What joins the words of kN-m, kN.m, kN x m and ft.-lb.
_JOINING_SIGN = re.compile(r"(?<=[a-z])\.? ?[-.x] ?(?=[a-z])", re.IGNORECASE)
_WORD = re.compile(r"[A-Za-z]+")
_LEADING_STROKE = re.compile(r"^(?:/|per )")
# The place of the missing ^ in m2 or m-1.
_BEFORE_BARE_POWER = re.compile(r"(?<=[a-zN])(?=-?\d)")


def _units_by_word() -> dict[str, str]:
    """What each word, in small letters, stands for."""
    units = {name.lower(): name for name in (*NAMED_UNITS, *STIFFNESSES)}
    for name, words in _SPELLINGS.items():
        units |= dict.fromkeys(words.split(), name)
    # A force and a length run together. Opening them out keeps the power of kNm^2 on the metre.
    for force, length in product(("N", "daN", "kN", "MN", "tf"), ("m", "cm", "mm")):
        units[force.lower() + length] = f"{force}*{length}"
    units["mkn"] = "kN*m"
    for force, length in product(("k", "kip", "kips", "lb", "lbs", "lbf"), ("ft", "in")):
        moment = f"{units[force]}*{length}"
        units[force + length] = moment
        units[length + force] = moment
    return units


_UNITS_BY_WORD = _units_by_word()


def is_unit_name(word: str) -> bool:
    return word.lower() in _UNITS_BY_WORD


@lru_cache(maxsize=1024)
def conversion(typed: str, asked: str) -> float:
    """The factor from the unit typed, in any letter case, to the unit asked."""
    wanted = parse_unit(asked)
    is_only_stiffness = typed.upper().replace(" ", "") == f"/{wanted.per}"
    if not typed or is_only_stiffness:
        return 1.0
    if wanted.times:
        # Once its EI is gone, what is left of 1.5 EI/m is a stroke and a length.
        typed = _LEADING_STROKE.sub("1/", typed)
    try:
        unit = parse_unit(_in_standard_spelling(typed))
    except ExgenError:
        raise Unreadable(f"'{typed}' is not a unit or a direction. Give one number.") from None
    if not wanted.text:
        raise Unreadable(f"{unit.label} does not fit: the answer is asked with no unit.")
    if wanted.times and _is_unit_of_whole(unit, wanted):
        return 1.0
    if unit.dimension != wanted.dimension or unit.per not in (None, wanted.per) or unit.times:
        raise Unreadable(f"{unit.label} does not fit: the answer is asked in {wanted.label}.")
    return unit.factor / wanted.factor


def _is_unit_of_whole(unit: Unit, wanted: Unit) -> bool:
    """As kN*m/rad is for 1.5 EI/m. Its length must be the one asked, and any force is that of EI."""
    asked_names = set(_WORD.findall(wanted.text))
    others = {name for name in _WORD.findall(unit.text) if name not in asked_names}
    return unit.dimension == wanted.measures and not (unit.per or unit.times) and others <= {"kN", "kip", "rad"}


def _in_standard_spelling(typed: str) -> str:
    """`(KN-M2)` becomes `kN*m^2`."""
    text = _BRACKETED.sub(r"\1", typed.rstrip("."))
    text = text.replace("'", " ft").replace('"', " in").replace(" per ", "/")
    text = _JOINING_SIGN.sub("*", text)
    text = _WORD.sub(lambda word: _UNITS_BY_WORD.get(word[0].lower(), word[0]), text)
    return _BEFORE_BARE_POWER.sub("^", text)
