"""The strict reading of a count: `27 bars`, `1st degree`, `indeterminate to the second degree`."""

import re

from exgen.grading.kinds.number import SMALL_NUMBERS, IntegerKey, NumberKey, whole_number
from exgen.grading.natural.asides import tidied, without_asides
from exgen.grading.natural.chains import ONE_ANSWER, split_chain
from exgen.grading.natural.numbers import PLAIN_NUMBER, in_plain_signs, value_of
from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Unreadable

_TEENS = ("thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen")
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
_NUMBERS = (
    {word: number for number, word in enumerate((*SMALL_NUMBERS, *_TEENS))}
    | {word: 10 * number for number, word in enumerate(_TENS, 2)}
    | {word: number for number, word in enumerate(_ORDINALS, 1)}
    | {"none": 0, "once": 1, "twice": 2, "thrice": 3}
)
_COMPOUND = re.compile(rf"\b({'|'.join(_TENS)})[- ]({'|'.join(SMALL_NUMBERS[1:10])})\b", re.IGNORECASE | re.ASCII)
_NOUNS = re.compile(
    r"(?<![a-z])(?:d\.?o\.?f\.?s?|deg|degrees?|order|freedoms?|(?:in)?determina(?:te|cy)|redundan(?:ts?|cy|cies)|"
    r"(?:static|kinematic)(?:ally)?|(?:ex|in)ternal(?:ly)?|hyperstatic|isostatic|(?:un)?stable|mechanisms?|"
    r"perfect|deficient|bars?|members?|joints?|nodes?|reactions?|unknowns?|equations?|restraints?|releases?|hinges?|"
    r"displacements?|rotations?|translations?|needed|required|total|times(?! ?\d)|"
    r"truss|frame|beam|structure|it|is|are|there|a|an|the|to|of|in|by|so(?!.*=)|and|but)(?![a-z])",
    re.IGNORECASE,
)
_DETERMINATE = re.compile(r"(?:it is |it's )?(?:stable,? (?:and )?)?(?:statically )?determinate\.?", re.IGNORECASE)
_SHORTAGE = re.compile(r"deficient|\d (?:times |degrees? )?(?:mechanism|unstable)", re.IGNORECASE)


def read(text: str, key: IntegerKey, decimal_mark: DecimalMark) -> int:
    if PLAIN_NUMBER.fullmatch(text):
        return key.read(text, decimal_mark)
    text = _with_digits(without_asides(in_plain_signs(text)))
    if key.is_static_degree and _DETERMINATE.fullmatch(text):
        return 0
    as_number = NumberKey(0.0, 0.0, key.unit)
    count = whole_number(value_of(split_chain(_without_nouns(text)), as_number, decimal_mark))
    if count > 0 and _SHORTAGE.search(text):
        raise Unreadable("A shortage could be a negative count. Give the number alone, with its sign.")
    return count


def _with_digits(text: str) -> str:
    text = _COMPOUND.sub(lambda words: str(_NUMBERS[words[1].casefold()] + _NUMBERS[words[2].casefold()]), text)
    text = re.sub(r"[A-Za-z]+", lambda word: str(_NUMBERS.get(word[0].lower(), word[0])), text)
    return re.sub(r"(?<=\d)(?:st|nd|rd|th)\b-?|(?<=\d)-(?=degree)", " ", text, flags=re.IGNORECASE)


def _without_nouns(text: str) -> str:
    text = re.sub(r" is (?=-?\d)", " = ", text)
    # Each noun leaves a mark at first, so that two numbers cannot run together unseen.
    marked = _NOUNS.sub("§", text)
    if re.search(r"\d ?§[ §]*-?\d", marked):
        raise Unreadable(ONE_ANSWER)
    return tidied(marked.replace("§", " ")).rstrip(" .,;:").removesuffix(" -")
