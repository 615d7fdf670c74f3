"""Digits and signs as keyboards, phones and countries write them."""

import re
import unicodedata
from typing import Literal

from exgen.grading.verdicts import Unreadable
from exgen.mechanics.scalars import round_figures

# The course's decimal mark, which settles only what could be read both ways.
DecimalMark = Literal["point", "comma"] | None

FULL_FIGURES = 12

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("×·⋅∙•∗✕", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("’′‘", "'")
    # The Cyrillic letters of кН·м.
    | dict(zip("кНнм", "kNNm", strict=True))
    | {"°": " deg", "٫": ".", "”": '"', "ˆ": "^"}
    # Invisible characters are dropped.
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f")
)

# The ⁻³ of 10⁻³.
_SUPERSCRIPT = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# The ⅝ of 15⅝.
_FRACTION_CHARACTER = re.compile("[¼-¾⅐-⅞]")
# A digit of any script, such as ٨.
_DIGIT = re.compile(r"\d")
# √2.5
_ROOT_OF_NUMBER = re.compile(r"√ ?([\d.,]+)")
# 80·5, but not 1.5·2 or 8·10³.
_RAISED_POINT = re.compile(r"(?<![\d.,^])\d+·(?!10[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹])\d+(?![\d.,])")
# 1 250 or 1'250.
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,^])\d{1,3}(?:[ ']\d{3})+(?![\d/])")
# 15,6 or 1,250.5: digits with any points and commas.
_PUNCTUATED_NUMBER = re.compile(r"[\d.,]*[.,][\d.,]*")
# 1,250 or 1.250.
_DECIMAL_OR_THOUSANDS = re.compile(r"(?P<whole>[1-9]\d{0,2})(?P<separator>[.,])(?P<rest>\d{3})")
# 15,6 or .5.
_DECIMAL = re.compile(r"\d*[.,]\d*")
# 1,250,000.5, or 12,50,000.5 as in India.
_GROUPED_BY_COMMAS = re.compile(r"[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?")
# 1.250.000,5
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}(?:\.\d{2,3})*\.\d{3}(?:,\d*)?")


def plain_text(text: str) -> str:
    """In ASCII digits and signs, with single spaces."""
    if not text.isascii():
        text = _in_ascii_signs(text)
    # A spreadsheet keeps text that starts with a sign behind an apostrophe.
    return " ".join(text.split()).removeprefix("'")


def _in_ascii_signs(text: str) -> str:
    # These come first, since normalising would turn º into o, 10³ into 103, and 15⅝ into 155/8.
    text = text.replace("º", "°").replace("″", '"')
    text = _SUPERSCRIPT.sub(r"^\g<0>", text)
    text = _FRACTION_CHARACTER.sub(r" \g<0>", text)

    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    text = _DIGIT.sub(lambda digit: str(int(digit[0])), text)
    text = _ROOT_OF_NUMBER.sub(r" sqrt(\1)", text)
    return text.replace("√", " sqrt").replace("π", " pi")


def refuse_raised_point(text: str) -> None:
    if _RAISED_POINT.search(text):
        raise Unreadable("A raised dot could be a decimal point or a product. Write . or * instead.")


def with_points(text: str, decimal_mark: DecimalMark) -> str:
    """Each number with a point for its decimal mark, and no grouping."""
    text = _SPACED_THOUSANDS.sub(lambda number: number[0].replace(" ", "").replace("'", ""), text)
    return _PUNCTUATED_NUMBER.sub(lambda number: _with_point(number[0], decimal_mark), text)


def _with_point(number: str, decimal_mark: DecimalMark) -> str:
    doubtful = _DECIMAL_OR_THOUSANDS.fullmatch(number)
    if doubtful:
        return _settled(doubtful, decimal_mark)
    if _DECIMAL.fullmatch(number):
        return number.replace(",", ".")
    if _GROUPED_BY_COMMAS.fullmatch(number):
        return number.replace(",", "")
    if _GROUPED_BY_POINTS.fullmatch(number):
        return number.replace(".", "").replace(",", ".")
    raise Unreadable(f"{number} is not a number.")


def _settled(number: re.Match[str], decimal_mark: DecimalMark) -> str:
    """Of 1,250 or 1.250, the course's meaning. With no decimal mark set, a point is decimal and a comma is in doubt."""
    as_decimal = f"{number['whole']}.{number['rest']}"
    as_thousands = f"{number['whole']}{number['rest']}"
    if decimal_mark is None and number["separator"] == ",":
        raise Unreadable(f"{number[0]} could mean {as_decimal} or {as_thousands}. Write one of those.")
    decimal_separator = "," if decimal_mark == "comma" else "."
    return as_decimal if number["separator"] == decimal_separator else as_thousands


def typed(value: float, figures: int = FULL_FIGURES) -> str:
    """A number that reads the same under either decimal mark: 1.175 is written 1.1750."""
    # Adding zero turns -0.0 into 0.0.
    rounded = float(round_figures(value, figures)) + 0.0
    text = f"{rounded:.{max(figures, FULL_FIGURES)}g}"
    if _DECIMAL_OR_THOUSANDS.fullmatch(text.removeprefix("-")):
        return text + "0"
    return text
