"""The literal reading of a number in the part's unit. The key's value is never consulted."""

import re
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.arithmetic import FUNCTIONS, calculate
from exgen.expressions.grammar import parse
from exgen.grading.directions import OPPOSITES, directed, label_direction, split_direction
from exgen.grading.numerals import DecimalMark, plain_text, refuse_raised_point, with_points
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import Unit, parse_unit

_PLAIN = re.compile(r"[-+]?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_LABEL = re.compile(r"^([^\W\d][\w{}(), ]{0,23})[=≈:]")
_ROUGHLY = r"(?:approx(?:imately|\.)?|about|ca\.)"
_ASIDES = re.compile(
    rf"^(?:[≈~]|{_ROUGHLY}) ?| \(?(?:{_ROUGHLY}|(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? figs?)\.?)\)?$|(?<!^)[,;]$",
    re.IGNORECASE,
)
_UNIT_START = re.compile(r"""[(\[]?(?<![a-z])(?!e[-+]?\d)([a-z]+)|['"](?!\d)""", re.IGNORECASE)
# Beside any of this, a raised dot is a product.
_OTHER_ARITHMETIC = re.compile(r"\d ?[-+/×x*] ?\d|·.*·\d")
_REFUSED = {
    r"^\([\d., ]+\)$": "Spreadsheets put negative numbers in brackets. Write the number with its sign.",
    "sin|cos|tan": "Work out sines and cosines yourself, and give the number.",
    r"\* ?10-\d+$": "Write a power of ten with ^, as in 1.5*10^-3.",
    r"^\d{4}-\d\d-\d\d|^\d\d?/\d\d?/\d{4}": "This looks like a date. A spreadsheet may have changed what was typed.",
}


class Written(NamedTuple):
    """The pieces of a typed number. Its unit and its direction may be empty."""

    arithmetic: str
    unit: str
    sense: str


def read_number(text: str, unit: str, positive: str, mark: DecimalMark = None, also: str = "") -> float:
    """`also` is a second direction word that means positive."""
    # Most answers are a plain number, perhaps with the very unit asked.
    if mark != "comma" and _PLAIN.fullmatch(bare := text.removesuffix(f" {unit}")):
        return float(bare)
    whole = plain_text(text)
    last = final_form(whole)
    refuse_lone_raised_point(text)
    written = split_number(last, unit)
    value = calculated(written.arithmetic, mark) * conversion(written.unit, unit)
    sense = written.sense
    # A minus sign speaks for itself: T = -5 is a force named T.
    if not sense and value > 0 and (label := _LABEL.match(whole)):
        sense = label_direction(label[1], (positive, also))
    return directed(value, sense, also if also in (sense, OPPOSITES[sense]) else positive) if sense else value


def refuse_lone_raised_point(text: str) -> None:
    if not _OTHER_ARITHMETIC.search(text):
        refuse_raised_point(text)


def split_number(text: str, unit: str) -> Written:
    """Divide plain text with no equals sign, where the answer is asked in `unit`."""
    plain, sense = split_direction(re.sub("(?i)^minus ", "-", _ASIDES.sub("", text)))
    plain = _without_stiffness(re.sub(r"^(?:zero|nil)\b", "0", plain, flags=re.IGNORECASE), parse_unit(unit))
    plain = re.sub(r"(?<=[\d)]) ?x ?(?=[\d(])", "*", plain.removesuffix("."), flags=re.IGNORECASE)
    plain = re.sub(r"(?<=\d) ?e ?(?=[-+]?\d)", "e", plain, flags=re.IGNORECASE)
    words = (word for word in _UNIT_START.finditer(plain) if word[1] not in (*FUNCTIONS, "pi"))
    cut = next((word.start() for word in words), len(plain))
    arithmetic, typed_unit = plain[:cut].strip(), plain[cut:]
    if arithmetic.endswith("/"):
        arithmetic, typed_unit = arithmetic[:-1], "/" + typed_unit
    if re.search(r"\dk$", plain) and not re.match("kip|lb", unit):
        raise Unreadable("k could mean a thousand or a kip. Write the unit out.")
    return Written(arithmetic, typed_unit, sense)


def final_form(text: str) -> str:
    """Of `By = 125/8 = 15.6`, what follows the last equals sign."""
    *working, last = re.split("[=≈]", _LABEL.sub("", text))
    if any(re.search(r"[,;] |\b(?:or|and)\b", step) for step in working):
        raise Unreadable("Give one answer.")
    return last.strip()


def _without_stiffness(text: str, wanted: Unit) -> str:
    """96/(5EI) rad and 19.2/EI kNm^2 both become 19.2 in the unit asked."""
    found = wanted.per and re.search(
        rf"(?<=[\d)]) ?/ ?(\()?([\d.,]*)[ *]*{wanted.per}(?(1)\))(?! ?[-+*/^\d])(.*)", text, re.IGNORECASE
    )
    if not found:
        return text
    unit = "" if found[3].strip() in ("", "rad", "rads", *re.findall("[a-z]+", wanted.text)[-1:]) else found[3]
    return f"{text[: found.start()]}/{found[2] or 1} {unit}"


def calculated(text: str, mark: DecimalMark) -> float:
    if not re.search(r"\d|pi", text):
        raise Unreadable("There is no number at the start of it.")
    for pattern, reason in _REFUSED.items():
        if re.search(pattern, text):
            raise Unreadable(reason)
    bracketed = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
    pointed = re.sub(r"^(-?)(\d+) (\d\d?/\d\d?)$", r"\1(\2+\3)", with_points(bracketed, mark))
    try:
        return calculate(parse(pointed), {})
    except ExgenError as error:
        raise Unreadable(f"It is not a number: {error}") from None
