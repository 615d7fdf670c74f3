"""Names and working before an answer: `By = 5P/16 = 15.6`, `ΣM = 0 so By = 15.6`.

This finds the steps, and refuses two named values. The reader of each kind checks that the steps agree.
"""

import re
from dataclasses import dataclass

from exgen.grading.directions import OPPOSITES, label_direction, split_direction
from exgen.grading.natural.measures import is_unit_word
from exgen.grading.verdicts import Unreadable

ONE_ANSWER = "It holds more than one value. Give one answer."

# The > that closes a Macaulay bracket is no inequality.
_INEQUALITY = re.compile(r"[<!/]=|^[^<]*>=")
_ARROW = r"(?:=>|->|[→⇒⟹⟶])"
_THEREFORE = r"(?:∴|\b(?:so|therefore|hence|thus|then|gives|giving)\b)"
_NEW_EQUATION = r"(?= ?(?:[^\W\d]|[∑]|\d+ ?[^\W\d])[^=≈,;]*[=≈])"
# One statement follows from another, or is merely listed after it.
_CONSEQUENCE = re.compile(rf"[,;]? ?(?:{_THEREFORE},?|:|{_ARROW}{_NEW_EQUATION})", re.IGNORECASE)
_LISTED = re.compile(rf"(?:[,;&|]|\b(?:and|or|but)\b)(?![^(){{}}]*[)}}]){_NEW_EQUATION}", re.IGNORECASE)
_EQUALS = re.compile(
    rf"=>|[~=]?[=≈]|(?<=[\d)]) ?{_ARROW}(?= ?-?\d)|\b(?:is|equals)(?= (?:[-+]?\.?\d|about|zero|minus))", re.IGNORECASE
)
# A name may start with its problem's number, as in 1.By. A sum of forces is an equation, not a name.
_NAME = re.compile(r"(?:\d\d?\.)?(?!Σ|sum)[^\W\d][\w' ,{}↑↓←→↺↻]*(?:[(\[][^()\[\]]*[)\]])?", re.IGNORECASE)
# The letters of loads, lengths and stiffnesses, which working may be written in.
_SYMBOLS = re.compile(r"(?:[PWFLEIpwqlabhj]\d?|EA|AE|pi| )+")
# A last word that no operator joins to the rest.
_LAST_WORD = re.compile(r"(?<![-+*/^( ]) ?(?<![^\W\d])(?<!_)([^\W\d]\w*)(?:\([^()]*\))?$")
_NUMBER_THEN_WORDS = re.compile(r"[-+]?[\d.,]*\d ?([^\W\d][\w ]*)")
# Two values with only one equals sign: `Ay 34.4 By = 15.6`.
_VALUE_IN_NAME = re.compile(r"(?!part|question|span|bar)[^\W\d]\w* -?\d[\d.]*,? (?!x )[^\W\d]", re.IGNORECASE)
# A stroke may part two values: `20 kN / Ay`.
_OVER_NAME = re.compile(r"[-+]?[\d.,]+ ?[A-Za-z]+ / ([^\W\d]\w*)")
# The last term of a sum, as in `50 - 2Ay`.
_LAST_TERM = re.compile(r"\d ?[-+] ?[\d.]+[^\W\d]\w*$")
_LEADING_WORD = re.compile(r"(?:(?:the|greatest|max|maximum|peak)\.? )*([a-z-]{2,}) ", re.IGNORECASE)


@dataclass(frozen=True)
class Chain:
    """`name = working = working = result`. There may be no name and no working."""

    name: str
    working: list[str]
    result: str


def split_chain(text: str) -> Chain:
    if _INEQUALITY.search(text):
        raise Unreadable("Give a value, not an inequality.")
    *premises, conclusion = _CONSEQUENCE.split(text.replace(":=", "="))
    *others, last = _LISTED.split(conclusion)
    steps = _steps(last)
    if len(steps) == 1 and premises and len(_steps(premises[-1])) == 1:
        # A colon stands for the equals sign: `By: 15.6`.
        steps = _steps(premises.pop()) + steps
    chain = _chain(steps)
    working = list(chain.working)
    for other in others:
        working += _working_in(other, chain.name)
    for premise in premises:
        for statement in _LISTED.split(premise):
            if not _is_condition(statement, chain.name):
                working += _working_in(statement, chain.name)
    return Chain(chain.name, working, chain.result)


def refuse_second_value(step: str) -> None:
    """A step that cannot be worked out may be working in symbols. It may not be a value and then a new name."""
    is_list = re.search(r"; |, |\b(?:or|and|not)\b", re.sub(r"\([^()]*\)", "", step))
    starts_with_number = re.match(r"[-+(]*\.?\d", step)
    if is_list or _VALUE_IN_NAME.match(step) or (starts_with_number and _ends_with_new_name(step)):
        raise Unreadable(ONE_ANSWER)


def _ends_with_new_name(step: str) -> bool:
    """True of `20 kN Ay` and `5P/16 where P`, and false of `5P/16`, `50 - Ay` and `30 kN * 2 m`."""
    if re.search(r"\b(?:where|when|with|for|if)\b", step):
        return True
    if re.search("sin|cos|tan", step):
        return bool(re.search(r"[\d)] (?!sin|cos|tan|deg)[^\W\d]\w+$", step))
    words = _NUMBER_THEN_WORDS.fullmatch(step)
    if words:
        return not _SYMBOLS.fullmatch(words[1])
    last = _LAST_WORD.search(step) or _OVER_NAME.fullmatch(step)
    if last is None or _LAST_TERM.search(step):
        return False
    return not (_SYMBOLS.fullmatch(last[1]) or is_unit_word(last[1]))


def name_direction(name: str, positives: tuple[str, ...]) -> str:
    """The direction in a name such as `R (down)` or `Hogging moment at B`, if it is along the answer's line."""
    sense = label_direction(name, positives)
    leading = _LEADING_WORD.match(name)
    if sense or leading is None:
        return sense
    rest, sense = split_direction(leading[1])
    # "Left reaction" names a side.
    if rest or leading[1].lower() in ("left", "right") or not sense:
        return ""
    return sense if sense in positives or OPPOSITES[sense] in positives else ""


def _steps(statement: str) -> list[str]:
    return [step.strip() for step in _EQUALS.split(statement)]


def _is_name(step: str) -> bool:
    return bool(_NAME.fullmatch(step)) and step.lower() not in ("zero", "nil")


def _chain(steps: list[str]) -> Chain:
    *before, result = steps
    before = [step for step in before if step]
    if not before or not _is_name(before[0]):
        return Chain("", before, result)
    name, *working = before
    # In `q = 5 P = 20`, two loads are named.
    names_two_loads = _SYMBOLS.fullmatch(name) and any(re.fullmatch(r"-?[\d.,]+ [PWFpwq]\d?", step) for step in working)
    if names_two_loads or _VALUE_IN_NAME.match(name):
        raise Unreadable(ONE_ANSWER)
    return Chain(name, working, result)


def _is_condition(statement: str, name: str) -> bool:
    """`V = 0` or `P = 50` may lead to the answer, which is called `name`, without being a second one."""
    steps = _steps(statement)
    if len(steps) == 1 or steps[0] == name:
        return False
    is_load = _SYMBOLS.fullmatch(steps[0]) and not _SYMBOLS.fullmatch(name)
    is_tally = steps[0] in ("m", "r", "j")
    return steps[-1] == "0" or is_tally or bool(is_load)


def _working_in(statement: str, name: str) -> list[str]:
    """The steps of an earlier statement that should equal the answer, which is called `name`."""
    steps = _steps(statement)
    if len(steps) == 1:
        is_name_and_value = re.fullmatch(r"\w{1,3} -?\d[\d.]*", steps[0])
        if is_name_and_value:
            raise Unreadable(ONE_ANSWER)
        is_heading = not re.match(r"[-+]?\.?\d", steps[0]) or _is_name(steps[0])
        return [] if is_heading else steps
    earlier = _chain(steps)
    if not earlier.name:
        # It is an equation, such as Ay + By = 50.
        return []
    if name and earlier.name != name:
        raise Unreadable(ONE_ANSWER)
    return [*earlier.working, earlier.result]
