"""The literal reading of a formula as it is written by hand: 3wL/8, PL^3/48EI, 12x - 2x^2.

Once its range, direction and unit are gone, the text is cut into tokens. Brackets are put round each divisor, and a
star into each product, so that the ordinary grammar of expressions can parse it.
"""

import re
from collections.abc import Collection

from exgen.errors import ExgenError
from exgen.expressions.grammar import parse
from exgen.grading.directions import directed, is_along, split_direction
from exgen.grading.numerals import DecimalMark, plain_text, refuse_raised_point, with_points
from exgen.grading.reading import final_form
from exgen.grading.typed_units import conversion
from exgen.grading.verdicts import Unreadable

# 12, 1.5, .5 or 1.5e-3.
NUMERAL = r"(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"

_STIFFNESS_SYMBOLS = ("EI", "EA", "GA", "E", "I", "A", "G")
_FUNCTIONS = ("sqrt", "abs")
_OPERATORS = frozenset("-+*/^() ")
_BRACKETS = str.maketrans("[]{}⟨⟩〈〉", "()()<><>")

_NUMERAL = re.compile(NUMERAL)
# The end of `12x for 0 < x < L/2` or `12x (0 ≤ x ≤ 3)`.
_RANGE = re.compile(
    r"(?:[,;] ?| for | (?=\())"  # what sets it apart
    r"\(?[\w./]+ ?(?:<=?|≤) ?x ?(?:<=?|≤) ?[\w./]+\)?$"
)
# The end of `12x kN-m` or `12x [kip ft]`.
_UNIT = re.compile(r"[(\[]?(?:kN|kn|KN|kip|k-|lb|N)[-A-Za-z*. ]*[)\]]?$")
# <x-2>^0
_MACAULAY_STEP = re.compile(r"<([^<>]*)>\^0(?![\d.])")
# <x-2>
_MACAULAY_BRACKET = re.compile(r"<([^<>]*)>")
# What comes before a term, as before the 3 of `2x - 3/8 wL`.
_BEFORE_TERM = re.compile(r"[-+(]")
_LONE_NUMERAL = re.compile(rf" ?{NUMERAL} ?")


def read_formula(text: str, symbols: Collection[str], unit: str, positive: str, decimal_mark: DecimalMark) -> str:
    """The formula with every product and divisor made explicit."""
    refuse_raised_point(text)
    formula = final_form(_RANGE.sub("", plain_text(text)))
    undirected, sense = split_direction(formula)
    if sense and is_along(sense, positive):
        formula = undirected
        typed_sign = -1 if formula.startswith("-") else 1
        if directed(typed_sign, sense, positive) != typed_sign:
            return f"-({read_formula(formula, symbols, unit, '', decimal_mark)})"

    formula = _without_unit(formula, unit).translate(_BRACKETS).replace("**", "^")
    formula = _without_macaulay_brackets(with_points(formula, decimal_mark))
    explicit = _with_products(_with_divisors(_tokens(formula, symbols)))
    try:
        parse(explicit)
    except ExgenError as error:
        raise Unreadable(f"It is not a formula: {error}") from None
    return explicit


def _without_unit(formula: str, unit: str) -> str:
    typed_unit = _UNIT.search(formula)
    if not unit or typed_unit is None:
        return formula
    if conversion(typed_unit[0].strip(), unit) != 1:
        raise Unreadable("Give the formula in the unit asked.")
    return formula[: typed_unit.start()]


def _without_macaulay_brackets(formula: str) -> str:
    """<u>^0 is the unit step (1 + |u|/u) / 2. Any other <u> is the positive part (u + |u|) / 2."""
    formula = _MACAULAY_STEP.sub(r"((1+abs(\1)/(\1))/2)", formula)
    return _MACAULAY_BRACKET.sub(r"((\1+abs(\1))/2)", formula)


def _tokens(formula: str, printed_symbols: Collection[str]) -> list[str]:
    """Numerals, names and operators. Spaces are tokens too, since they may end a divisor."""
    symbols = list(printed_symbols)
    if "EI" in symbols:
        symbols += ["E", "I"]
    names = _names_in_any_case(symbols)
    longest_first = sorted({*names, *symbols}, key=len, reverse=True)
    any_name = "|".join(map(re.escape, longest_first))

    tokens = []
    for token in re.findall(rf"{NUMERAL}|(?i:{any_name})|.", formula.replace("_", "")):
        if token in symbols or token in _OPERATORS or _is_numeral(token):
            tokens.append(token)
        elif token.lower() in names:
            tokens.append(names[token.lower()])
        else:
            raise Unreadable(f"'{token}' has no meaning here. Use numbers and {', '.join(symbols)}.")
    return tokens


def _names_in_any_case(symbols: list[str]) -> dict[str, str]:
    """Each name by its small letters. The wrong case is forgiven unless two symbols, as w and W, differ only by it."""
    in_small_letters = [symbol.lower() for symbol in symbols]
    names = [*_FUNCTIONS, "pi", *symbols]
    return {name.lower(): name for name in names if in_small_letters.count(name.lower()) < 2}


def _is_numeral(token: str) -> bool:
    return bool(_NUMERAL.fullmatch(token))


def _is_symbol(token: str) -> bool:
    return token[0].isalpha() and token not in _FUNCTIONS


def _token_at(tokens: list[str], index: int) -> str:
    """The end of the formula acts as a closing bracket."""
    return tokens[index] if index < len(tokens) else ")"


def _with_divisors(tokens: list[str]) -> list[str]:
    """In 3M/2L and PL^3/48EI all that follows the stroke divides. In 3/8 wL the fraction is a coefficient."""
    done: list[str] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        index += 1
        if token != "/":
            done.append(token)
            continue
        if _token_at(tokens, index) == " ":
            index += 1
        numerator = _BEFORE_TERM.split("".join(done))[-1]
        divisor = _leading_divisor(tokens[index:], is_coefficient=bool(_LONE_NUMERAL.fullmatch(numerator)))
        if "x" in divisor[1:]:
            raise Unreadable("It is unclear whether x multiplies or divides. Use * or brackets.")
        if len(divisor) > 1:
            done += ["/", "(", *divisor, ")"]
        else:
            done += ["/", *divisor]
        index += len(divisor)
    return done


def _leading_divisor(tokens: list[str], *, is_coefficient: bool) -> list[str]:
    """Of the tokens after a stroke, the factors that divide, with their powers.

    The first factor divides, and so does a stiffness. Any other symbol divides only if no space comes before it and
    the fraction is no coefficient. A power that is not a numeral leaves the whole matter to the ordinary grammar.
    """
    end = 0
    while True:
        is_spaced = _token_at(tokens, end) == " "
        index = end + 1 if is_spaced else end
        factor = _token_at(tokens, index)
        is_first = end == 0 and (_is_symbol(factor) or _is_numeral(factor))
        is_joined_symbol = _is_symbol(factor) and not is_spaced and not is_coefficient
        if not (is_first or is_joined_symbol or factor in _STIFFNESS_SYMBOLS):
            return tokens[:end]
        end = index + 1
        if _token_at(tokens, end) == "^":
            if not _is_numeral(_token_at(tokens, end + 1)):
                return []
            end += 2


def _with_products(tokens: list[str]) -> str:
    """The tokens joined, with a star wherever one factor follows another."""
    formula = ""
    previous = "("
    for token in tokens:
        if token == " ":
            continue
        follows_value = _is_numeral(previous) or _is_symbol(previous)
        if follows_value and _is_numeral(token):
            raise Unreadable(f"Put a sign between {previous} and {token}: ^ for a power, or * for a product.")
        follows_factor = follows_value or previous == ")"
        starts_factor = _is_numeral(token) or token[0].isalpha() or token == "("
        if follows_factor and starts_factor:
            formula += "*"
        formula += token
        previous = token
    return formula
