"""Text from bytes whose encoding nobody stated."""

import re
import unicodedata
from itertools import pairwise

from exgen.errors import ExgenError
from exgen.files import marked_encoding

# The likelier first, since the first of equally plausible readings is taken.
_LEGACY = ("cp1252", "cp1250", "mac-roman", "cp850", "cp1251", "cp1253", "cp1254", "shift-jis", "gbk", "big5", "cp949")
# Letters that a Western reading makes of Central European and Turkish ones.
_RARE = "ðÐþÞýÝÿ"


def decode(data: bytes, source: str, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and a warning if its encoding had to be guessed."""
    marked, warnings = encoding or marked_encoding(data), []
    try:
        text = data.decode(marked or "utf-8")
    except LookupError:
        raise ExgenError(f"'{encoding}' is not an encoding. Try utf-8, cp1250 or cp1252.") from None
    except UnicodeError:
        if marked:
            raise ExgenError(f"{source}: this is not {marked} text. Name its encoding with --encoding.") from None
        words = b" ".join(re.findall(rb"[^\x00-\x2f;]*[\x80-\xff][^\x00-\x2f;]*", data[:200_000])[:2000])
        guess = min(_LEGACY, key=lambda name: _oddities(words.decode(name, errors="replace")))
        text, sample = data.decode(guess, errors="replace"), words.decode(guess, errors="replace").split()[:3]
        warnings = [
            f"{source} is not UTF-8 and was read as {guess}. If {' '.join(sample)} looks wrong, use --encoding."
        ]
    return text.replace("\ufeff", "").rstrip("\x1a\0"), warnings


def _oddities(text: str) -> float:
    """How much of the text no name or answer would hold."""
    count = 0.0
    for word in text.split():
        letters = [c for c in word if c.isalpha()]
        scripts = {unicodedata.name(c, "?").split()[0] for c in letters} - {"HIRAGANA", "KATAKANA"}
        count += 3 * word.count("\ufffd") + 2 * (len(scripts) > 1 or "HALFWIDTH" in scripts)
        count += sum(
            not (c.isascii() or c.isalpha() or c in "·°×–—’\xa0" or (c in "²³" and c == word[-1])) for c in word
        )
        count += sum(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word))
        count += sum(a.isupper() and not a.isascii() and b.islower() for a, b in pairwise(word[1:]))
        count += 0.4 * sum(c in _RARE for c in word) + 0.6 * (len(word) > 2 and word[0].islower() and word[1].isascii())
        count += 2 * (
            scripts == {"LATIN"} and len(letters) > 1 and 2 * sum(c.isascii() for c in letters) < len(letters) - 1
        )
    return count
