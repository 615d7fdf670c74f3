"""Digits and signs as keyboards, phones and countries write them."""

import re
import unicodedata
from typing import Literal

from exgen.grading.verdicts import Unreadable
from exgen.mechanics.scalars import round_figures

# The course's decimal mark, which settles only what could be read both ways.
DecimalMark = Literal["point", "comma"] | None

_RAISED_POINT = re.compile(r"(?<![\d.,^])\d+·(?!10[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹])\d+(?![\d.,])")

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("×·⋅∙•∗✕", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("’′‘", "'")
    | dict(zip("кНнм", "kNNm", strict=True))
    | {"°": " deg", "٫": ".", "”": '"', "ˆ": "^"}
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f")
)


def plain_text(text: str) -> str:
    """In ASCII digits and signs, with single spaces."""
    if not text.isascii():
        text = re.sub("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text.replace("º", "°").replace("″", '"'))
        text = unicodedata.normalize("NFKC", re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)).translate(_SIGNS)
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), text)
        text = re.sub(r"√ ?([\d.,]+)", r" sqrt(\1)", text).replace("√", " sqrt").replace("π", " pi")
    # A spreadsheet keeps text that starts with a sign behind an apostrophe.
    return " ".join(text.split()).removeprefix("'")


def refuse_raised_point(text: str) -> None:
    if _RAISED_POINT.search(text):
        raise Unreadable("A raised dot could be a decimal point or a product. Write . or * instead.")


def with_points(text: str, mark: DecimalMark) -> str:
    """Each number with a point for its decimal mark, and no grouping."""
    text = re.sub(r"(?<![\d.,^])\d{1,3}(?:[ ']\d{3})+(?![\d/])", lambda found: re.sub("[ ']", "", found[0]), text)
    return re.sub(r"[\d.,]*[.,][\d.,]*", lambda found: _decimal(found[0], mark), text)


def _decimal(number: str, mark: DecimalMark) -> str:
    if two_ways := re.fullmatch(r"([1-9]\d{0,2})([.,])(\d{3})", number):
        whole, sign, rest = two_ways.groups()
        if mark is None and sign == ",":
            raise Unreadable(f"{number} could mean {whole}.{rest} or {whole}{rest}. Write one of those.")
        return f"{whole}.{rest}" if (sign == ",") == (mark == "comma") else whole + rest
    if re.fullmatch(r"\d*[.,]\d*", number):
        return number.replace(",", ".")
    for group, decimal in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{2,3}})*[{group}]\d{{3}}(?:[{decimal}]\d*)?", number):
            return number.replace(group, "").replace(decimal, ".")
    raise Unreadable(f"{number} is not a number.")


def typed(value: float, figures: int = 12) -> str:
    """A number that reads the same under either decimal mark."""
    text = f"{float(round_figures(value, figures)) + 0.0:.{max(figures, 12)}g}"
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}(?!\d)", text) else text
