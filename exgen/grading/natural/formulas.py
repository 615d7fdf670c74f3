"""The strict reading of a formula."""

import re
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.grading.directions import split_direction
from exgen.grading.formula_reading import read_formula
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.natural.ambiguities import refuse_margin
from exgen.grading.natural.asides import tidied, without_asides, without_convention
from exgen.grading.natural.chains import ONE_ANSWER, Chain, name_direction, split_chain
from exgen.grading.natural.characters import as_seen
from exgen.grading.natural.languages import with_english_directions
from exgen.grading.natural.places import without_place
from exgen.grading.natural.working import DRIFT
from exgen.grading.numerals import DecimalMark, plain_text, refuse_raised_point
from exgen.grading.verdicts import Unreadable

_BOUND = r"[\w./]+(?: (?:m|ft))?"
_LESS = r" ?(?:<=?|≤) ?"
_RANGE = rf"(?:{_BOUND}{_LESS}x{_LESS}{_BOUND}|x ?(?:[<>]=?|[≤≥]) ?{_BOUND})"
_LEADING_RANGE = re.compile(rf"^(?:for )?\(?{_RANGE}\)?[,;: ]+(?=[^\W\d].*=)|^(?:for )?\(?{_RANGE}\)?:", re.IGNORECASE)
_TRAILING_RANGE = re.compile(rf"(?:[,;] ?(?:for )?| (?:for|when|where) | (?=\())\(?{_RANGE}\)?$")
_POWER_OF_TEN = re.compile(
    r"(?<![\w.,])(?P<mantissa>\d+[.,]\d+ ?|\d+\.?|\.\d+)(?P<letter>[eE])(?P<power>[-+]?\d+)(?![.,]?\d)"
)
_NAMED_TIMES_EI = re.compile(r"E ?I ?[*(]? ?[^\W\d].*=")
_RESTATED = re.compile(r"([^()]+) \(([^()]+)\)")
_NEGATIVE_THEN_POSITIVE = re.compile(r"-[^(]*[\w)] ?\+")
_NEW_NAME = re.compile(r"(?P<value>.*[^-+*/^( ,;])[ ,;]+[^\W\d]\w*(?:\(\w\))?")


def read(text: str, key: FormulaKey, decimal_mark: DecimalMark) -> str:
    text = as_seen(text)
    refuse_raised_point(text)
    refuse_margin(text)
    text = plain_text(with_english_directions(text))
    # Symbols can spell a remark, as in 3dp.
    if not _is_formula(text.rpartition("=")[2], key, decimal_mark):
        text = without_asides(without_convention(text, key.positive or key.turn))
    text = tidied(_TRAILING_RANGE.sub("", _LEADING_RANGE.sub("", text)))
    chain = split_chain(without_place(text))
    has_stiffness = "E" in key.symbols or "EI" in key.symbols
    if has_stiffness and _NAMED_TIMES_EI.match(text) and "E" not in chain.result:
        raise Unreadable("Give the formula for the quantity itself, not for EI times it.")
    chain = replace(chain, result=_without_restatement(chain.result, key, decimal_mark))
    result = _formula(_with_name_direction(chain, key), key, decimal_mark)
    for step in chain.working:
        _check_step(step, chain, result, key, decimal_mark)
    return result


def _formula(text: str, key: FormulaKey, decimal_mark: DecimalMark) -> str:
    text = re.sub(r"(?<=\d) ?x ?(?=10\^)", "*", text)
    text = _POWER_OF_TEN.sub(lambda found: _power_of_ten(found, key.symbols), text)
    text = re.sub(r"sqrt ?(\d+(?:[.,]\d+)?)", r"sqrt(\1)", text)
    if re.search(r"(?:sqrt|abs)(?! ?[(\[{])", text, re.IGNORECASE):
        raise Unreadable("Put brackets round what sqrt or abs applies to.")
    if re.match(r"-?\d+-[1-3]/[2-4](?!\d)", text):
        raise Unreadable("The coefficient could be a mixed number or a subtraction. Give it as a decimal.")
    positive = key.positive or key.turn
    undirected, sense = split_direction(text)
    if sense and text[len(undirected) :].lstrip().rstrip(")") in key.symbols:
        # The c of `a + 2c` is a length, not compression.
        positive = ""
    elif sense and positive and _NEGATIVE_THEN_POSITIVE.match(undirected):
        raise Unreadable(f"It is unclear whether '{sense}' repeats the minus sign. Give the signs alone.")
    return read_formula(text, key.symbols, key.unit, positive, decimal_mark)


def _power_of_ten(found: re.Match[str], symbols: list[str]) -> str:
    """`1.302E-2` is a number, but the E of `PL/2E-3P` is a symbol."""
    letter = found["letter"]
    as_number = f"{found['mantissa'].strip()}e{found['power']}"
    is_symbol = letter in symbols or (letter == "E" and "EI" in symbols)
    if not is_symbol or found["power"].isdigit():
        return as_number
    before = found.string[: found.start()].rstrip()
    starts_a_term = re.match(r"[ *]?[A-Za-z(]", found.string[found.end() :])
    is_whole = found["mantissa"].isdigit()
    if before.endswith(("/", "^")) and (is_whole or starts_a_term):
        return f"{found['mantissa']}{letter} {found['power']}"
    # No answer starts with a stiffness as a term by itself.
    is_leading_modulus = letter == "E" and before in ("", "-")
    if is_leading_modulus or not is_whole or not starts_a_term:
        return as_number
    raise Unreadable(f"In {found[0]}, {letter} could be the symbol or a power of ten. Use * or 10^.")


def _with_name_direction(chain: Chain, key: FormulaKey) -> str:
    """`v (down) = PL^3/3EI` becomes `PL^3/3EI down`."""
    if chain.result.startswith("-") or split_direction(chain.result).sense:
        return chain.result
    sense = name_direction(chain.name, (key.positive or key.turn,))
    return f"{chain.result} {sense}".strip()


def _check_step(step: str, chain: Chain, result: str, key: FormulaKey, decimal_mark: DecimalMark) -> None:
    try:
        formula = _formula(step, key, decimal_mark)
    except Unreadable:
        _check_symbolic_step(step, chain, key, decimal_mark)
        return
    # Working often leaves out the direction that its result has.
    sense = split_direction(_with_name_direction(chain, key)).sense
    if _differ(formula, result, key, in_size_only=bool(sense)):
        raise Unreadable(f"'{step[:30]}' does not equal the last formula. Give one answer.")


def _differ(first: str, second: str, key: FormulaKey, *, in_size_only: bool = False) -> bool:
    """Whether two formulas are further apart than rounding explains. One that has no value proves nothing."""
    try:
        pairs = [(evaluate(first, point), evaluate(second, point)) for point in key.points]
    except ExgenError:
        return False
    if in_size_only:
        pairs = [(abs(one), abs(other)) for one, other in pairs]
    reach = DRIFT * max(abs(other) for _, other in pairs) + 1e-9
    return any(abs(one - other) > reach for one, other in pairs)


def _without_restatement(text: str, key: FormulaKey, decimal_mark: DecimalMark) -> str:
    """In `3wL/8 (0.375wL)` the bracket says the formula again, and is no factor."""
    found = _RESTATED.fullmatch(text)
    if found is None or not (_is_formula(found[1], key, decimal_mark) and _is_formula(found[2], key, decimal_mark)):
        return text
    first, second = (_formula(half, key, decimal_mark) for half in found.groups())
    return text if first == second or _differ(first, second, key) else found[1]


def _check_symbolic_step(step: str, chain: Chain, key: FormulaKey, decimal_mark: DecimalMark) -> None:
    """A step in other symbols is working, unless it is a formula and then a new name, or an unsolved equation."""
    if chain.result == "0" and not chain.name and re.search(r"\w ?[-+]", step):
        raise Unreadable("This is an equation. Solve it, and give the formula.")
    if re.search(r"\b(?:or|and|not)\b", step):
        raise Unreadable(ONE_ANSWER)
    found = _NEW_NAME.fullmatch(step)
    if found and _is_formula(found["value"], key, decimal_mark):
        raise Unreadable(ONE_ANSWER)


def _is_formula(text: str, key: FormulaKey, decimal_mark: DecimalMark) -> bool:
    try:
        _formula(text.strip(), key, decimal_mark)
    except Unreadable:
        return False
    return True
