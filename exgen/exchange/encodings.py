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
_STRAY = re.compile("[\udc80-\udcff]")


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
        text, guess, sample = _guess(data)
        warnings = [f"{source} is not UTF-8 and was read as {guess}. If {sample} looks wrong, use --encoding."]
    return text.replace("\ufeff", "").rstrip("\x1a\0"), warnings


def _guess(data: bytes) -> tuple[str, str, str]:
    """The text, its encoding, and a few words that depend on that."""
    mixed = data.decode(errors="surrogateescape")
    strays = len(_STRAY.findall(mixed))
    if sum(not c.isascii() for c in mixed[:200_000]) > 2 * strays:
        # Rows pasted from two files.
        guess, text = (
            "UTF-8 with cp1252",
            _STRAY.sub(lambda c: bytes([ord(c[0]) & 255]).decode("cp1252", "replace"), mixed),
        )
    else:
        words = b" ".join([word for word in re.split(rb"[\x00-\x2f;]", data[:200_000]) if not word.isascii()][:2000])
        guess = min(_LEGACY, key=lambda name: _oddities(words.decode(name, errors="replace")))
        text = data.decode(guess, errors="replace")
    return text, guess, " ".join([word[:30] for word in re.split(r"[\s,;]", text[:200_000]) if not word.isascii()][:3])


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
