"""The literal reading of a number in the part's unit. The key's value is never consulted.

Of `By = 125/8 kN up`, only what follows the last equals sign counts. That is split into arithmetic, a unit and a
direction. The arithmetic is worked out, converted to the unit asked, and given the direction's sign.
"""

import re
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.arithmetic import FUNCTIONS, calculate
from exgen.expressions.grammar import parse
from exgen.grading.directions import directed, is_along, label_direction, split_direction
from exgen.grading.numerals import DecimalMark, plain_text, refuse_raised_point, with_points
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable
from exgen.mechanics.units import Unit, parse_unit

# -15.6
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]{1,15}(?:\.[0-9]{1,20})?")
# The start of `By = 15.6` or `R (down): 15.6`.
_LABEL = re.compile(r"^(?P<name>[^\W\d][\w{}(), ]{0,23})[=≈:]")
_EQUALS_SIGN = re.compile("[=≈]")
# What parts the two answers of `Ay = 3, By = 4` or `Ay = 3 and By = 4`.
_LIST_SEPARATOR = re.compile(r"[,;] |\b(?:or|and)\b")

_ROUGHLY = r"(?:approx(?:imately|\.)?|about|ca\.)"
_PRECISION = r"(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? figs?)\.?"
_ASIDE = re.compile(
    rf"^(?:[≈~]|{_ROUGHLY}) ?"  # about 15.6
    rf"| \(?(?:{_ROUGHLY}|{_PRECISION})\)?$"  # 15.6 (to 3 s.f.)
    r"|(?<!^)[,;]$",  # 15.6;
    re.IGNORECASE,
)
# The words of `minus 4` and `nil kN`.
_MINUS_WORD = re.compile("^minus ", re.IGNORECASE)
_ZERO_WORD = re.compile(r"^(?:zero|nil)\b", re.IGNORECASE)
# The x of `5 x 3`.
_X_FOR_TIMES = re.compile(r"(?<=[\d)]) ?x ?(?=[\d(])", re.IGNORECASE)
# The E of `1.5 E-3`.
_E_FOR_POWER_OF_TEN = re.compile(r"(?<=\d) ?e ?(?=[-+]?\d)", re.IGNORECASE)
_POSSIBLE_UNIT_START = re.compile(
    r"[(\[]?(?<![a-z])(?!e[-+]?\d)(?P<word>[a-z]+)"  # kN or (kN, but not the e of 1e3
    r"""|['"](?!\d)""",  # the sign for feet or inches, but not that of 1'250
    re.IGNORECASE,
)
# 1.25k
_BARE_K = re.compile(r"\dk$")
# The m of kN*m^3/EI is its last word in small letters.
_SMALL_WORD = re.compile("[a-z]+")
# What stands before the EI of 2/EI or of 2/(3EI).
_IN_A_DIVISOR = re.compile(r"/ ?(?:\([\d.,]*)?$")

# Beside other arithmetic, as in 2·3 + 4 or 2·3·4, a raised dot is a product.
_OTHER_ARITHMETIC = re.compile(r"\d ?[-+/×x*] ?\d|·.*·\d")
_ANY_NUMBER = re.compile(r"\d|pi")
# The power of 10^{-3}.
_POWER_IN_BRACES = re.compile(r"\^\{([^{}]*)\}")
# -15 5/8
_MIXED_NUMBER = re.compile(r"^(?P<sign>-?)(?P<whole>\d+) (?P<fraction>\d\d?/\d\d?)$")

# A negative number as an accountant writes it, such as (67.5).
_BRACKETED_NUMBER = re.compile(r"^\([\d., ]+\)$")
# 8 cos 60
_TRIGONOMETRY = re.compile("sin|cos|tan")
# 1.5*10-3
_POWER_WITHOUT_SIGN = re.compile(r"\* ?10-\d+$")
# 2026-02-25 or 25/2/2026.
_DATE = re.compile(r"^\d{4}-\d\d-\d\d|^\d\d?/\d\d?/\d{4}")
_REFUSALS = {
    _BRACKETED_NUMBER: "Spreadsheets put negative numbers in brackets. Write the number with its sign.",
    _TRIGONOMETRY: "Work out sines and cosines yourself, and give the number.",
    _POWER_WITHOUT_SIGN: "Write a power of ten with ^, as in 1.5*10^-3.",
    _DATE: "This looks like a date. A spreadsheet may have changed what was typed.",
}


class Written(NamedTuple):
    """The pieces of a typed number. Its unit and its direction may be empty."""

    arithmetic: str
    unit: str
    sense: str


def read_number(text: str, unit: str, positive: str, decimal_mark: DecimalMark = None, also: str = "") -> float:
    """`also` is a second direction word that means positive."""
    # Most answers are a plain number, perhaps with the very unit asked.
    number = text.removesuffix(f" {unit}")
    if decimal_mark != "comma" and _PLAIN_NUMBER.fullmatch(number):
        return float(number)

    plain = plain_text(text)
    result = final_form(plain)
    refuse_lone_raised_point(text)
    written = split_number(result, unit)
    value = calculated(written.arithmetic, decimal_mark) * conversion(written.unit, unit)

    sense = written.sense
    label = _LABEL.match(plain)
    # A minus sign speaks for itself: T = -5 is a force named T.
    if label and not sense and value > 0:
        sense = label_direction(label["name"], (positive, also))
    if not sense:
        return value
    return directed(value, sense, also if is_along(sense, also) else positive)


def refuse_lone_raised_point(text: str) -> None:
    if not _OTHER_ARITHMETIC.search(text):
        refuse_raised_point(text)


def final_form(text: str) -> str:
    """Of `By = 125/8 = 15.6`, what follows the last equals sign."""
    *working, result = _EQUALS_SIGN.split(_LABEL.sub("", text))
    if any(_LIST_SEPARATOR.search(step) for step in working):
        raise Unreadable("Give one answer.")
    return result.strip()


def split_number(text: str, unit: str) -> Written:
    """Divide plain text with no equals sign, where the answer is asked in `unit`."""
    text = _ASIDE.sub("", text)
    text = _MINUS_WORD.sub("-", text)
    text, sense = split_direction(text)
    text = _ZERO_WORD.sub("0", text)
    text = _without_stiffness(text, parse_unit(unit)).removesuffix(".")
    text = _X_FOR_TIMES.sub("*", text)
    text = _E_FOR_POWER_OF_TEN.sub("e", text)
    if _BARE_K.search(text) and not unit.startswith(("kip", "lb")):
        raise Unreadable("k could mean a thousand or a kip. Write the unit out.")

    start = _unit_start(text)
    arithmetic = text[:start].strip()
    typed_unit = text[start:]
    # The stroke of `12/m` belongs to the unit.
    if arithmetic.endswith("/"):
        return Written(arithmetic=arithmetic.removesuffix("/"), unit=f"/{typed_unit}", sense=sense)
    return Written(arithmetic=arithmetic, unit=typed_unit, sense=sense)


def _unit_start(text: str) -> int:
    """A unit starts at the first word that is no part of arithmetic."""
    for found in _POSSIBLE_UNIT_START.finditer(text):
        if found["word"] not in (*FUNCTIONS, "pi"):
            return found.start()
    return len(text)


def _without_stiffness(text: str, wanted: Unit) -> str:
    """96/(5EI) rad and 19.2/EI kNm^2 both become 19.2 in the unit asked."""
    if wanted.times:
        return _without_factor(text, wanted.times)
    if not wanted.per:
        return text
    over_stiffness = (
        r"(?<=[\d)]) ?/ ?"  # the stroke after a number
        rf"(?P<bracket>\()?(?P<factor>[\d.,]*)[ *]*{wanted.per}(?(bracket)\))"  # EI, 5EI or (5*EI)
        r"(?! ?[-+*/^\d])(?P<unit>.*)"  # no more arithmetic, but perhaps a unit
    )
    found = re.search(over_stiffness, text, re.IGNORECASE)
    if found is None:
        return text
    quotient = f"{text[: found.start()]}/{found['factor'] or 1}"
    # The unit of the whole quotient, which is an angle or the length asked, calls for no conversion.
    length = _SMALL_WORD.findall(wanted.text)[-1:]
    if found["unit"].strip() in ("", "rad", "rads", *length):
        return f"{quotient} "
    return f"{quotient} {found['unit']}"


def _without_factor(text: str, stiffness: str) -> str:
    """4EI/3, EI(4/3) and EI/3 + EI all become that multiple of EI. AE is EA."""
    names = "EA|AE" if stiffness == "EA" else stiffness
    factor = re.compile(rf"(?:[*x] ?|(?<![a-z]))(?:{names})(?![a-z])", re.IGNORECASE)
    while found := factor.search(text):
        before = text[: found.start()].rstrip()
        after = text[found.end() :]
        if _IN_A_DIVISOR.search(before):
            raise Unreadable(f"The answer is asked as a multiple of {stiffness}, and this divides by it.")
        if not before[-1:].isdigit() and not before.endswith((")", ".")):
            before += "1"
        if after.lstrip()[:1].isdigit() or after.startswith("("):
            after = f"*{after}"
        text = before + after
    return text


def calculated(arithmetic: str, decimal_mark: DecimalMark) -> float:
    if not _ANY_NUMBER.search(arithmetic):
        raise Unreadable("There is no number at the start of it.")
    for pattern, reason in _REFUSALS.items():
        if pattern.search(arithmetic):
            raise Unreadable(reason)
    expression = _POWER_IN_BRACES.sub(r"^(\1)", arithmetic)
    expression = with_points(expression, decimal_mark)
    expression = _MIXED_NUMBER.sub(r"\g<sign>(\g<whole>+\g<fraction>)", expression)
    try:
        return calculate(parse(expression), {})
    except ExgenError as error:
        raise Unreadable(f"It is not a number: {error}") from None
