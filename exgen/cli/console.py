"""Writing to a console or a pipe whose encoding lacks some of our characters, as those of Windows do."""

import codecs
import io
import sys
import unicodedata

_STAND_IN = "exgen-stand-in"
_PLAIN = {
    "−": "-",
    "–": "-",
    "—": "-",
    "×": "x",
    "·": "*",
    "⁄": "/",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "±": "+/-",
    "→": "->",
    "′": "'",
    "‘": "'",
    "’": "'",
    "“": '"',
    "”": '"',
    "⟨": "<",
    "⟩": ">",
    "°": " deg",
    "µ": "u",
    "⁻": "^-",
}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_STAND_IN)


def as_shown(text: str) -> str:
    """As standard output will have it, for lining up columns."""
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, _STAND_IN).decode(encoding)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """A question mark in place of a minus sign or a power would change a result, so each gets a plain spelling."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    before = error.object[: error.start][-1:]
    return _spelled(error.object[error.start], before), error.start + 1


def _spelled(character: str, before: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if character in _SUPERSCRIPTS:
        digit = str(_SUPERSCRIPTS.index(character))
        is_within_a_power = before in {*_SUPERSCRIPTS, "⁻"}
        return digit if is_within_a_power else f"^{digit}"
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER "):
        return name.removeprefix("GREEK SMALL LETTER ").split()[0].lower()
    if name.startswith("GREEK CAPITAL LETTER "):
        return name.removeprefix("GREEK CAPITAL LETTER ").split()[0].capitalize()
    pieces = unicodedata.normalize("NFKD", character)
    unaccented = "".join(_PLAIN.get(piece, piece) for piece in pieces if not unicodedata.combining(piece))
    if unaccented.isascii():
        return unaccented
    return character.encode("ascii", "backslashreplace").decode()


codecs.register_error(_STAND_IN, _stand_in)
