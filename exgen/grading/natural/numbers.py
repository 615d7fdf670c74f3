"""The strict reading of a number."""

import contextlib
import math
import re

from exgen.grading.kinds.number import NumberKey
from exgen.grading.natural.ambiguities import refuse_ambiguous, refuse_margin, refuse_pair
from exgen.grading.natural.asides import without_asides, without_convention
from exgen.grading.natural.chains import Chain, name_direction, split_chain
from exgen.grading.natural.characters import as_seen
from exgen.grading.natural.languages import with_english_directions
from exgen.grading.natural.measures import is_unit_word
from exgen.grading.natural.places import only_place, with_level_as_direction, without_place
from exgen.grading.natural.values import INWARD, Value, read_value, with_faces_as_bending
from exgen.grading.natural.working import checked_result, with_restatement_as_working
from exgen.grading.numerals import DecimalMark, plain_text
from exgen.grading.reading import refuse_lone_raised_point
from exgen.grading.verdicts import Unreadable

PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?")
_UNIT_IN_NAME = re.compile(r"(?: \(|\[| in |, ?)(?:in )?([^\W\d][^()\[\] ]*)[)\]]?$")
_CUSTOMARY_UNIT = re.compile(r"(?:kip|lbf?|ft|in|ksi|psi)\b")
_ADDED_NUMBER = re.compile(r"[-+] ?[\d.]*[1-9]|^[\d.]*[1-9][\d.]* ?[-+]")


def read(text: str, key: NumberKey, decimal_mark: DecimalMark) -> float:
    """Where kips and feet are used, a comma that could be either marks thousands."""
    try:
        return _read(text, key, decimal_mark)
    except Unreadable:
        if decimal_mark is None and "," in text and _CUSTOMARY_UNIT.match(key.unit):
            with contextlib.suppress(Unreadable):
                return _read(text, key, "point")
        raise


def _read(text: str, key: NumberKey, decimal_mark: DecimalMark) -> float:
    # Most answers are a plain number, perhaps with the very unit asked.
    if PLAIN_NUMBER.fullmatch(text.removesuffix(f" {key.unit}")):
        return key.read(text, decimal_mark)
    text = with_faces_as_bending(in_plain_signs(with_english_directions(text)), key)
    text = without_asides(without_convention(text, key.positive or key.turn))
    text = with_level_as_direction(text, key)
    is_position = key.is_position or key.origin
    text = only_place(text, key) if is_position else without_place(text)
    chain = split_chain(text)
    _refuse_unsolved(chain)
    return value_of(chain, key, decimal_mark)


def in_plain_signs(text: str) -> str:
    text = as_seen(text)
    refuse_lone_raised_point(text)
    refuse_margin(text)
    return plain_text(text)


def value_of(chain: Chain, key: NumberKey, decimal_mark: DecimalMark) -> float:
    """The chain's result, provided that its working leads there."""
    chain = with_restatement_as_working(chain, key, decimal_mark)
    result = _named_value(chain, key, decimal_mark)
    refuse_ambiguous(result.written, decimal_mark)
    refuse_pair(result.written.arithmetic, key, decimal_mark)
    return checked_result(chain.working, result, key, decimal_mark)


def _named_value(chain: Chain, key: NumberKey, decimal_mark: DecimalMark) -> Value:
    """The result, with any unit or direction that its name gives it: `By (N) = 15600`, `R (down) = 15.6`."""
    text = chain.result
    value = read_value(text, key, decimal_mark)
    unit = _unit_in(chain.name)
    if unit and not value.written.unit and not value.written.sense:
        try:
            named = read_value(f"{text} {unit}", key, decimal_mark)
        except Unreadable:
            # It is not a unit of this answer, so it names something else, such as the joint N.
            named = value
        if not math.isclose(named.amount, value.amount):
            text, value = f"{text} {unit}", named
    # A minus sign speaks for itself: T = -5 is a force named T.
    if value.written.sense or value.amount <= 0:
        return value
    sense = name_direction(chain.name, (key.positive, key.also or key.turn))
    if key.inward and (word := INWARD.search(chain.name)):
        sense = word[0]
    return read_value(f"{text} {sense}", key, decimal_mark) if sense else value


def _unit_in(name: str) -> str:
    found = _UNIT_IN_NAME.search(name)
    # A capital alone is a joint, unless it is N.
    if found is None or re.fullmatch("[A-MO-Z]", found[1]):
        return ""
    is_unit = all(map(is_unit_word, re.findall(r"[^\W\d]+", found[1])))
    return found[1] if is_unit else ""


def _refuse_unsolved(chain: Chain) -> None:
    """The answer of `By - 15.6 = 0` is not zero."""
    if chain.name or chain.result != "0" or len(chain.working) != 1:
        return
    step = chain.working[0]
    if _ADDED_NUMBER.search(step) and re.search("[A-Z]|x(?! ?\\d)", step):
        raise Unreadable("This is an equation. Solve it, and give the value.")
