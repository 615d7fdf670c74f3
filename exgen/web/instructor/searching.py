"""Searching a list of students."""

import unicodedata

_LONGEST_SEARCH = 200


def matches(search: str, *details: str) -> bool:
    """Whether each word of the search is in one of the details, whatever the case and accents."""
    text = _folded(" ".join(details))
    return all(word in text for word in _folded(search[:_LONGEST_SEARCH]).split())


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
