"""The literal reading of a formula as it is written by hand: 3wL/8, PL^3/48EI, 12x - 2x^2."""

import re
from collections.abc import Collection

from exgen.errors import ExgenError
from exgen.expressions.grammar import parse
from exgen.grading.directions import OPPOSITES, directed, split_direction
from exgen.grading.numerals import DecimalMark, plain_text, refuse_raised_point, with_points
from exgen.grading.reading import final_form
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable

STIFFNESS_SYMBOLS = ("EI", "EA", "GA", "E", "I", "A", "G")
NUMERAL = r"(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
_RANGE = re.compile(r"(?:[,;] ?| for | (?=\())\(?[\w./]+ ?(?:<=?|≤) ?x ?(?:<=?|≤) ?[\w./]+\)?$")
_BRACKETS = str.maketrans("[]{}⟨⟩〈〉", "()()<><>")


def read_formula(text: str, symbols: Collection[str], unit: str, positive: str, mark: DecimalMark) -> str:
    """The formula with every product and divisor made explicit."""
    refuse_raised_point(text)
    plain = final_form(_RANGE.sub("", plain_text(text)))
    undirected, sense = split_direction(plain)
    if positive and sense in (positive, OPPOSITES[positive]):
        plain, sign = undirected, directed(-1 if undirected.startswith("-") else 1, sense, positive)
        if sign < 0 and not undirected.startswith("-"):
            return f"-({read_formula(plain, symbols, unit, '', mark)})"
    plain = with_points(_without_unit(plain, unit).translate(_BRACKETS).replace("**", "^"), mark)
    # Macaulay's brackets: a step for the power 0, and otherwise the positive part.
    plain = re.sub(r"<([^<>]*)>\^0(?![\d.])", r"((1+abs(\1)/(\1))/2)", plain)
    plain = re.sub(r"<([^<>]*)>", r"((\1+abs(\1))/2)", plain)
    tokens = _tokens(plain, [*symbols, *(("E", "I") if "EI" in symbols else ())])
    explicit = _with_products(_with_divisors(tokens))
    try:
        parse(explicit)
    except ExgenError as error:
        raise Unreadable(f"It is not a formula: {error}") from None
    return explicit


def _without_unit(text: str, unit: str) -> str:
    if tail := unit and re.search(r"[(\[]?(?:kN|kn|KN|kip|k-|lb|N)[-A-Za-z*. ]*[)\]]?$", text):
        if conversion(tail[0].strip(), unit) != 1:
            raise Unreadable("Give the formula in the unit asked.")
        return text[: tail.start()]
    return text


def _tokens(text: str, symbols: list[str]) -> list[str]:
    """Spaces are tokens. A letter in the wrong case is forgiven where that leaves no doubt."""
    folded = [symbol.lower() for symbol in symbols]
    names = {name.lower(): name for name in ("sqrt", "abs", "pi", *symbols) if folded.count(name.lower()) < 2}
    known = "|".join(map(re.escape, sorted({*names, *symbols}, key=len, reverse=True)))
    tokens = re.findall(rf"{NUMERAL}|(?i:{known})|.", text.replace("_", ""))
    for token in tokens:
        if token not in symbols and token.lower() not in names and not re.fullmatch(rf"{NUMERAL}|[-+*/^() ]", token):
            raise Unreadable(f"'{token}' has no meaning here. Use numbers and {', '.join(symbols)}.")
    return [token if token in symbols else names.get(token.lower(), token) for token in tokens]


def _is_symbol(token: str) -> bool:
    return token[0].isalpha() and token not in ("sqrt", "abs")


def _with_divisors(tokens: list[str]) -> list[str]:
    """In 3M/2L and PL^3/48EI all that follows the stroke divides. In 3/8 wL the fraction is a coefficient."""
    done: list[str] = []
    k = 0
    while k < len(tokens):
        done.append(tokens[k])
        k += 1
        if done[-1] != "/":
            continue
        k += tokens[k : k + 1] == [" "]
        above = re.split(r"[-+(]", "".join(done[:-1]))[-1]
        end = _divisor_end(tokens, k, is_coefficient=bool(re.fullmatch(rf" ?{NUMERAL} ?", above)))
        if "x" in tokens[k + 1 : end]:
            raise Unreadable("It is unclear whether x multiplies or divides. Use * or brackets.")
        done += ["(", *tokens[k:end], ")"] if end > k + 1 else tokens[k:end]
        k = end
    return done


def _divisor_end(tokens: list[str], start: int, *, is_coefficient: bool) -> int:
    padded, end = [*tokens, ")", ")", ")"], start
    while True:
        gap = padded[end] == " "
        token = padded[end + gap]
        is_first = end == start and (_is_symbol(token) or re.fullmatch(NUMERAL, token))
        if not (is_first or token in STIFFNESS_SYMBOLS or (_is_symbol(token) and not (gap or is_coefficient))):
            return end
        end += gap + 1
        if padded[end] == "^":
            if not re.fullmatch(NUMERAL, padded[end + 1]):
                return start
            end += 2


def _with_products(tokens: list[str]) -> str:
    text, last = "", "("
    for token in (token for token in tokens if token != " "):
        is_number, follows_number = (bool(re.fullmatch(NUMERAL, each)) for each in (token, last))
        if is_number and (follows_number or _is_symbol(last)):
            raise Unreadable(f"Put a sign between {last} and {token}: ^ for a power, or * for a product.")
        ends, starts = (
            follows_number or _is_symbol(last) or last == ")",
            is_number or token[0].isalpha() or token == "(",
        )
        text, last = text + "*" * (ends and starts) + token, token
    return text
