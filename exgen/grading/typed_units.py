"""Units as engineers spell them: kNm, KN-M, k-ft, ft kips."""

import re
from functools import lru_cache

from exgen.errors import ExgenError
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import NAMED_UNITS, STIFFNESSES, parse_unit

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
_NAMES = {name.lower(): name for name in (*NAMED_UNITS, *STIFFNESSES)}
_NAMES |= {word: name for name, words in _SPELLINGS.items() for word in words.split()}
# A force and a length run together. Opening them out keeps the power of kNm^2 on the metre.
_NAMES |= {
    force.lower() + length: f"{force}*{length}"
    for force in ("N", "daN", "kN", "MN", "tf")
    for length in ("m", "cm", "mm")
}
_NAMES["mkn"] = "kN*m"
_NAMES |= {
    joined: f"{_NAMES[force]}*{length}"
    for force in ("k", "kip", "kips", "lb", "lbs", "lbf")
    for length in ("ft", "in")
    for joined in (force + length, length + force)
}


def is_unit_name(word: str) -> bool:
    return word.lower() in _NAMES


@lru_cache(maxsize=1024)
def conversion(typed: str, wanted_text: str) -> float:
    """The factor from the unit typed, in any letter case, to the part's."""
    wanted = parse_unit(wanted_text)
    if not typed or typed.upper().replace(" ", "") == f"/{wanted.per}":
        return 1.0
    bare = re.sub(r"^[(\[](.*)[)\]]$", r"\1", typed.rstrip(".")).replace("'", " ft").replace('"', " in")
    joined = re.sub(r"(?<=[a-z])\.? ?[-.x] ?(?=[a-z])", "*", bare.replace(" per ", "/"), flags=re.IGNORECASE)
    named = re.sub(r"[A-Za-z]+", lambda word: _NAMES.get(word[0].lower(), word[0]), joined)
    try:
        unit = parse_unit(re.sub(r"(?<=[a-zN])(?=-?\d)", "^", named))
    except ExgenError:
        raise Unreadable(f"'{typed}' is not a unit or a direction. Give one number.") from None
    if unit.dimension != wanted.dimension or unit.per not in (None, wanted.per) or not wanted.text:
        asked = f"in {wanted.label}" if wanted.text else "with no unit"
        raise Unreadable(f"{unit.label} does not fit: the answer is asked {asked}.")
    return unit.factor / wanted.factor
