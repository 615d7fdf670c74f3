"""Remarks beside an answer: `(approx.)`, `(see working)`, `by symmetry`.

Only what is known to be a remark is dropped. Any other word might be a direction, misspelt or in another language.
"""

import re

from exgen.grading.directions import OPPOSITES, split_direction
from exgen.grading.natural.measures import is_unit_word
from exgen.grading.verdicts import Unreadable

_HEDGES = re.compile(
    r"(?<![\w.])(?:approx(?:imately|imate|\.)?|roughly|exactly|i think|i\.e\.|"
    r"(?:rounded |correct )?(?:to )?(?<![-+*/^,])\d ?"
    r"(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures?|digits?)|decimals?(?: places?)?)\.?)(?!\w)",
    re.IGNORECASE,
)
# The "I got" of `I got 36.24`.
_PREAMBLE = re.compile(
    r"^(?:(?:i|we)(?: have|'ve)? (?:got|get|found|find|obtained|calculated|make it)(?: that)?|it's|it is) ",
    re.IGNORECASE,
)
# In `-4 kN, i.e. 4 kN to the left`, the value is said again.
_THAT_IS = re.compile(r"(?<=[^ ,(\[]),? i\.e\.,? (?=[-+]?\.?\d)", re.IGNORECASE)
_METHODS = (
    "symmetry|moments?|equilibrium|statics|compatibility|superposition|inspection|working|"
    "tables?|diagram|sketch|notes|formula|calculat(?:or|ions?)|part|equation|eqn?|method"
)
# Words that open a remark wherever they stand, and words that open one only in brackets or after a comma.
_OPENS_ANYWHERE = rf"see|using|via|because|since|rounded|by(?= [a-z]{{3}})|from (?:the |my )?(?:{_METHODS})"
_OPENS_APART = (
    rf"{_OPENS_ANYWHERE}|{_METHODS}|not sure|unsure|(?:i|my|as)(?= [a-z]{{2}})|sorry|please|after|"
    "taking|assuming|ignoring|neglecting|checked|calculated|computed|estimated?|exact|about|final|ans|answer|max|maximum|min|minimum|peak|"
    "zero[- ]force|no (?:unit|force|load)s?|dimensionless|unitless|reaction|virtual work|hand"
)
_BRACKETED = re.compile(rf"[(\[] ?((?:{_OPENS_APART})\b[^()\[\]]*)[)\]]", re.IGNORECASE)
_TRAILING = re.compile(
    rf"(?:(?:[,;.]| -) (?=(?:{_OPENS_APART})\b)| (?=(?:{_OPENS_ANYWHERE})\b))([^()\[\]=≈:]*)$", re.IGNORECASE
)
_REFERENCE = re.compile(
    r"\b(?:page|p|eqn?|equation|fig|figure|table|part|question|q|step|sheet|line)\.? ?\d+(?:\.\d+)?|zero[- ]force",
    re.IGNORECASE,
)
# A remark with any of these may change the answer's size or sign, or offer a second answer.
_TELLING = re.compile(
    r"[\d*/^←-⇿]|\b(?:or|zero|one|two|three|four|five|six|seven|eight|nine|ten|half|twice|double|times|hundreds?|"
    r"thousands?|millions?|minus|negative|sign|magnitude|absolute|opposite|reversed?|towards?|away|push\w*|pull\w*|"
    r"origin|measured|from (?-i:[A-Z])|inwards?|outwards?|(?:un)?stable|mechanism|(?:in)?determinate)\b",
    re.IGNORECASE,
)
_CONVENTION = re.compile(
    r"[(\[,] ?(?:taking |with )?([^\s()\[\]]+) (?:is |as |= )?(?:positive|\+ve|\+)(?:[)\]]|$)", re.IGNORECASE
)


def without_asides(text: str) -> str:
    text = _THAT_IS.sub(" = ", _PREAMBLE.sub("", text))
    text = _HEDGES.sub("", text)
    text = _BRACKETED.sub(_unless_telling, text)
    text = _TRAILING.sub(_unless_telling, text)
    return tidied(text)


def without_convention(text: str, positive: str) -> str:
    """`(sagging positive)` states a convention, and is not the answer's direction."""
    found = _CONVENTION.search(text)
    if found is None:
        return text
    sense = split_direction(found[1]).sense
    if sense and sense == positive:
        return tidied(text.replace(found[0], " "))
    if sense and OPPOSITES[sense] == positive:
        raise Unreadable(f"The question takes {positive} as positive. Use that sign, or write the direction.")
    return text


def tidied(text: str) -> str:
    """Without the spaces, commas and empty brackets that a removal leaves behind."""
    text = re.sub(r"([(\[])[ ,;]+(?![\d,])", r"\1", text)
    text = re.sub(r"([(\[]) +", r"\1", text)
    text = re.sub(r"(?<![ ,;])[ ,;]+([)\]])", r"\1", text)
    text = re.sub(r"\(\)|\[\]", "", text)
    return " ".join(text.split()).removeprefix(", ").rstrip(" ,;")


def _unless_telling(found: re.Match[str]) -> str:
    remark = _REFERENCE.sub("", found[1])
    if _TELLING.search(remark):
        return found[0]
    for word in re.findall(r"[^\W\d]+", remark):
        # A capital alone names a joint, and "in" is seldom inches.
        is_joint = len(word) == 1 and word.isupper() and not re.search(rf"(?:in|as|,) {word}\b", remark)
        if is_joint or word == "in":
            continue
        if is_unit_word(word) or split_direction(word).sense:
            return found[0]
    return " "
