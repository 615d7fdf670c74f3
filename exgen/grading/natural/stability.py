"""What a student says of a structure's stability: `stable`, `a mechanism`, `not statically determinate`."""

import re
from typing import NamedTuple

_STABLE = frozenset({"determinate", "indeterminate"})
_MECHANISM = frozenset({"mechanism"})
_DETERMINATE = frozenset({"determinate"})
_INDETERMINATE = frozenset({"indeterminate"})


class Term(NamedTuple):
    """The classes of structure that some words allow, and those that their denial allows."""

    words: str
    classes: frozenset[str]
    denied: frozenset[str]


class Claim(NamedTuple):
    """The classes of structure that fit all that a text says, and the text that is left."""

    classes: frozenset[str]
    rest: str


_TERMS = (
    Term("unstable|instable|mechanism|hypostatic", _MECHANISM, _STABLE),
    Term("stable", _STABLE, _MECHANISM),
    Term("indeterminate|hyperstatic", _INDETERMINATE, _DETERMINATE),
    Term("determinate|isostatic", _DETERMINATE, _INDETERMINATE),
)
_DENIAL = r"(?P<denial>(?:not|isn't|non)[- ]|(?<=is )no )?"
_QUALIFIERS = r"(?:(?:an?|statically|geometrically|kinematically) ){0,2}"


def claim_in(text: str) -> Claim | None:
    """None if the text, in small letters, says nothing of stability."""
    classes = _STABLE | _MECHANISM
    rest = text
    for term in _TERMS:
        pattern = re.compile(rf"\b{_DENIAL}{_QUALIFIERS}(?:{term.words})\b")
        for found in pattern.finditer(rest):
            classes &= term.denied if found["denial"] else term.classes
        rest = pattern.sub(" ", rest)
    return None if rest == text else Claim(classes, rest)
