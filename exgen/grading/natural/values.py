"""One number with its unit and direction, once names, working and remarks are gone."""

import contextlib
import re
from dataclasses import dataclass, replace

from exgen.grading.directions import OPPOSITES, split_direction
from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural.measures import is_unit_word, with_known_units, with_one_unit, with_tonnes
from exgen.grading.numerals import DecimalMark
from exgen.grading.reading import Written, calculated, read_number, split_number
from exgen.grading.verdicts import Unreadable

_RESPELLINGS = {
    r"^(?:around|circa|nearly) ": "",
    r"^negative ": "-",
    r"^(?:positive|plus) ": "",
    r"(?<=\d)\.\.\.(?!\d)|!+$": "",
    r"\b(?:pointing|directed|direction:?) (?=\w)": "",
    r"\btowards? (?:the )?(?=left|right)": "to the ",
    r"(?:(?<=ward)|(?<=wise)|(?<=ssive)|(?<=nsile)) (?:reaction|thrust|displacement|rotation|shear)\b": "",
    r"\bsqrt ?(\d+(?:[.,]\d+)?)": r"sqrt(\1)",
    # The stiffness at an arch's crown, or of a reference member.
    r"(?<![a-z])(E[IA])_?[0o]\b": r"\1",
    r"(?<=/)(\(?[\d.]*)AE\b": r"\1EA",
}
_IN_UNIT = re.compile(r"\(in ([^()]{1,12})\)")
INWARD = re.compile(r"\b(?P<way>in|out)wards?\b", re.IGNORECASE)
_BRACKETED_WORD = re.compile(r"[(\[][^()\[\]\d]+[)\]](?= ?\S)")

# A sign in words after the number: `24.24 (-ve)`, `24.24 kN, negative`.
_SIGN_WORD = re.compile(
    r"(?:(?P<bracket> ?\()|,? )(?:(?P<minus>-ve|negative)|\+ve|positive)(?(bracket)\)(?=\D*$)|\.?$)", re.IGNORECASE
)
_THRUST = re.compile(r"\bthrust\b", re.IGNORECASE)
_STRESS = r"(?:tension|compression)"
_FACE = r"(?:top|bottom|upper|lower|underside)(?: (?:face|fibres?|fibers?|side))?"
# `tension at the bottom`, `top fibres in tension`.
_STRESSED_FACE = re.compile(
    rf"\b(?:{_STRESS} (?:at|on|in) (?:the )?{_FACE}|{_FACE} (?:in )?{_STRESS})\b", re.IGNORECASE
)
_OTHER_FACE = {"inside": "outside", "outside": "inside", "left": "right", "right": "left"}
_FRAME_FACE = r"(?:inside|outside|inner|outer|left|right)(?: (?:face|fibres?|fibers?|side))?(?: of the frame)?"
# At the end of an answer: `tension inside`, `(outer face in tension)`.
_STRESSED_FRAME_FACE = re.compile(
    rf",? ?\(?\b(?:{_STRESS} (?:(?:at|on|in) )?(?:the )?{_FRAME_FACE}|{_FRAME_FACE} (?:in )?{_STRESS})\)?\.?$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Value:
    """`amount` is signed and in the unit asked. `figure` is the number as it stands in the text."""

    amount: float
    figure: float
    written: Written


def read_value(text: str, key: NumberKey, decimal_mark: DecimalMark) -> Value:
    sign = _SIGN_WORD.search(text)
    if sign is None:
        return _value(text, key, decimal_mark)
    value = _value(text[: sign.start()] + text[sign.end() :], key, decimal_mark)
    # `56 hogging negative` may only state a convention.
    if value.written.sense and not sign["bracket"]:
        raise Unreadable("Give a sign or a direction, not both.")
    is_called_negative = sign["minus"] is not None
    if value.amount == 0 or is_called_negative == (value.amount < 0):
        return value
    is_signed = value.amount < 0 or value.written.sense or value.written.arithmetic.startswith("+")
    if is_signed:
        raise Unreadable(f"'{sign[0].strip(' ,')}' disagrees with the rest. Give the number with its sign.")
    return replace(value, amount=-value.amount, figure=-value.figure)


def with_faces_as_bending(text: str, key: NumberKey) -> str:
    """Of a bending moment, `tension at the bottom` is `sagging`, and a frame's `tension inside` gives its sign."""
    text = _STRESSED_FRAME_FACE.sub(lambda found: _as_sign_word(found[0], key), text)
    if {key.positive, key.also}.isdisjoint({"sagging", "hogging"}):
        return text
    return _STRESSED_FACE.sub(_as_bending, text)


def _as_sign_word(phrase: str, key: NumberKey) -> str:
    """It stays as it is if the member has no face of that name."""
    words = phrase.lower().replace("inner", "inside").replace("outer", "outside")
    face = next(face for face in _OTHER_FACE if face in words)
    stretched = face if "tension" in words else _OTHER_FACE[face]
    positive_faces = key.faces.split()
    if stretched in positive_faces:
        return " (positive)"
    return " (negative)" if _OTHER_FACE[stretched] in positive_faces else phrase


def _as_bending(found: re.Match[str]) -> str:
    words = found[0].lower()
    is_top = "top" in words or "upper" in words
    is_stretched = "tension" in words
    return "hogging" if is_top == is_stretched else "sagging"


def _value(text: str, key: NumberKey, decimal_mark: DecimalMark) -> Value:
    for pattern, replacement in _RESPELLINGS.items():
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    if key.positive in ("tension", "compression"):
        text = _THRUST.sub("compression", text)
    text = _IN_UNIT.sub(_as_unit, text)
    text = with_tonnes(with_one_unit(text), key.unit, key.positive)
    text = _with_one_direction(_with_inward_as_direction(text, key))
    text, factor = with_known_units(text)
    try:
        return _in_unit(text, key.unit, factor, key, decimal_mark)
    except Unreadable:
        if key.unit_load:
            with contextlib.suppress(Unreadable):
                return _under_unit_load(text, factor, key, decimal_mark)
        raise


def _in_unit(text: str, unit: str, factor: float, key: NumberKey, decimal_mark: DecimalMark) -> Value:
    amount = read_number(text, unit, key.positive, decimal_mark, key.also or key.turn)
    written = split_number(text, unit)
    return Value(amount * factor, calculated(written.arithmetic, decimal_mark), written)


def _under_unit_load(text: str, factor: float, key: NumberKey, decimal_mark: DecimalMark) -> Value:
    """An ordinate of 1.2 m is also 1.2 kNm per kN, or the 1.2 kNm that a load of 1 kN causes."""
    load = "[-*. ]?".join(f"{name}s?" for name in key.unit_load.split("*"))
    text = re.sub(rf" ?(?:/|per) ?\(?(?:{load}|unit (?:load|force|couple))\b\)?", "", text, flags=re.IGNORECASE)
    unit = f"{key.unit_load}*{key.unit or 1}"
    return _in_unit(text, unit, factor, key, decimal_mark)


def _as_unit(found: re.Match[str]) -> str:
    """Of `15600 (in N)`, the unit."""
    return found[1] if all(map(is_unit_word, re.findall(r"[^\W\d]+", found[1]))) else found[0]


def _with_inward_as_direction(text: str, key: NumberKey) -> str:
    found = INWARD.search(text)
    if found is None:
        return text
    if not key.inward:
        raise Unreadable(f"'{found[0]}' does not describe this answer. Give its sign instead.")
    sense = key.inward if found["way"].lower() == "in" else OPPOSITES[key.inward]
    return text.replace(found[0], sense)


def _with_one_direction(text: str) -> str:
    """A direction before the unit moves after it, and one that is said twice is said once."""
    inside = _BRACKETED_WORD.search(text)
    if inside and inside.start() and split_direction(inside[0]).rest == "":
        text = f"{text[: inside.start()].strip()} {text[inside.end() :].strip()} {inside[0]}"
    rest, sense = split_direction(text)
    if sense and split_direction(rest).sense == sense:
        return rest
    return text
