"""A slip of one letter in a long word of an option: `redundent`."""

import re
from collections.abc import Iterable

# In a shorter word, one letter too often makes another word.
_LONG_WORD = re.compile(r"\b[A-Za-z][a-z]{6,}\b")
_WORD = re.compile(r"[a-z]+")


def with_slips_mended(text: str, options: Iterable[str]) -> str:
    """`text` is in small letters. A word is mended only if one word of the options is near it."""
    long_words = {word.lower() for word in _LONG_WORD.findall(" ".join(options))}
    return _WORD.sub(lambda word: _mended(word[0], long_words), text)


def _mended(word: str, long_words: set[str]) -> str:
    near = [candidate for candidate in long_words if _is_within_one_slip(word, candidate)]
    # A letter in front may turn a word into its opposite, as in "asymmetric".
    if len(near) == 1 and near[0][0] == word[0]:
        return near[0]
    return word


def _is_within_one_slip(typed: str, meant: str) -> bool:
    while typed and typed[0] == meant[:1]:
        typed = typed[1:]
        meant = meant[1:]
    is_changed = typed[1:] == meant[1:]
    is_added = typed[1:] == meant
    is_left_out = typed == meant[1:]
    is_swapped = typed[:2] == meant[:2][::-1] and typed[2:] == meant[2:]
    return is_changed or is_added or is_left_out or is_swapped
