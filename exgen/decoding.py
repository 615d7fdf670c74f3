"""Text from bytes whose encoding nobody stated. Tables and YAML files are both read through here.

chardet ranks the code pages by their letter pairs. It is made for prose, and a few names are too little for it, so
two facts about spelling come first: a word keeps to one script, and a Western word to one language's letters.
"""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise

from exgen.errors import ExgenError
from exgen.files import marked_encoding
from exgen.options import option

_WESTERN = "cp1252"
_CHINESE = "gb18030"
_CODE_PAGES = (
    *(_WESTERN, "mac-roman", "cp850", "cp1250", "iso8859-2", "cp852", "cp1254", "cp1257"),
    *("cp1251", "koi8-r", "cp866", "cp1253", "cp1255", "cp1256", "cp874"),
    *("cp932", "euc_jis_2004", _CHINESE, "big5hkscs", "cp949"),
)
_WESTERN_ALPHABETS = {
    "Catalan": "àçèéíïòóúü",
    "Dutch": "áèéëíïóöü",
    "French": "àâæçèéêëîïôœùûüÿ",
    "German": "äéöüß",
    "Icelandic": "áæðéíóöúýþ",
    "Italian": "àèéìòù",
    "Nordic": "äåæéöø",
    "Portuguese": "àáâãçéêíóôõú",
    "Spanish": "áéíñóúü",
}
# Signs that may stand between two letters, as in kN·m or O’Neill.
_PUNCTUATION = "·×–—’´…\xa0\xad"
# Signs that stand only at the edge of a word or by a number.
_SYMBOLS = "“”„«»°²³¹±µ÷½¼¾€£§©®™•ªºØ"
_OPENING_SIGNS = "‘¿¡"
# Most files are Western, so another code page must score this many times as well.
_WESTERN_LEAD = 1.6
# Chinese names have characters that are rare in prose, so they score low and can pass for Korean or Thai.
_CHINESE_LEAD = 1.6
_TOO_FEW_WORDS = 2
_SAMPLE_BYTES = 20_000
# How `surrogateescape` keeps a byte that is not UTF-8.
_STRAY = "[\udc80-\udcff]"
_STRAYS_AS_WESTERN = {0xDC00 + byte: bytes([byte]).decode(_WESTERN, "replace") for byte in range(0x80, 0x100)}


@dataclass(frozen=True)
class Decoded:
    """`guess` names the encoding where it had to be guessed, and is otherwise empty."""

    text: str
    guess: str = ""

    @property
    def sample(self) -> str:
        """A few words that depend on the guess."""
        first = re.search(r"[^\x00-\x7f]", self.text)
        start = max(0, first.start() - 30) if first else 0
        words = re.split(r'[\x00-\x20,;"]', self.text[start : start + 2000])
        return " ".join([word[:30] for word in words if not word.isascii()][:3])


def decode(data: bytes, source: str, encoding: str | None = None) -> Decoded:
    """The text in the given encoding, else in the one that the file marks, else in UTF-8, else in the likeliest."""
    if encoding and not encoding.isprintable():
        raise ExgenError(f"{encoding!r} is not an encoding. Try utf-8, cp1250 or cp1252.")
    stated = encoding or marked_encoding(data)
    try:
        return Decoded(data.decode(stated or "utf-8"))
    except LookupError:
        raise ExgenError(f"'{encoding}' is not an encoding. Try utf-8, cp1250 or cp1252.") from None
    except UnicodeError:
        if encoding:
            how = f"Name its encoding with {option('--encoding')}."
            raise ExgenError(f"{source}: this is not {encoding} text. {how}") from None
        if stated not in (None, "utf-8-sig"):
            raise ExgenError(f"{source}: this {stated} text is damaged. Save it again as UTF-8.") from None
    escaped = data.decode("utf-8-sig", "surrogateescape")
    if stated or _is_mostly_utf8(escaped):
        return Decoded(escaped.translate(_STRAYS_AS_WESTERN), f"UTF-8 with {_WESTERN}")
    guess = _likeliest(_telling_lines(data))
    return Decoded(data.decode(guess, "replace"), guess)


def without_code_fence(text: str) -> str:
    """Text copied from a Markdown page may bring its fence along. The lines keep their numbers."""
    opening = re.match(r"\s*+(```[\w ]*+)[\r\n]", text)
    if not opening:
        return text
    return text[: opening.start(1)] + text[opening.end(1) :].rstrip().removesuffix("```")


def _is_mostly_utf8(escaped: str) -> bool:
    """As when rows are pasted from two files. East Asian text is often UTF-8 by chance, but then among its strays."""
    strays = len(escaped) - len(escaped.encode(errors="ignore").decode())
    sound = len(escaped) - len(escaped.encode("ascii", "ignore")) - strays
    if sound > 20 * strays:
        return True
    other = "[^\0-\x7f\udc80-\udcff]"
    return sound > strays and not re.search(f"{_STRAY}{other}|{other}{_STRAY}", escaped)


def _telling_lines(data: bytes) -> bytes:
    """The cells and lines that are not plain ASCII. The rest would only make every file look English."""
    pieces = bytearray()
    for found in re.finditer(rb"[\x80-\xff][^\x00-\x1f,;]{0,500}", data):
        before = data[max(0, found.start() - 30) : found.start()]
        pieces += re.split(rb"[^ -~]|[,;]", before)[-1] + found[0] + b"\n"
        if len(pieces) > _SAMPLE_BYTES:
            break
    return bytes(pieces)


def _likeliest(sample: bytes) -> str:
    import chardet

    words = _words(sample.decode(_WESTERN, "replace"))
    if all(_without_signs(word).isascii() for word in words):
        return _WESTERN
    is_western = all(map(_could_be_western, words))
    # So few letters prove nothing, but for the Icelandic ones that stand where Turkish has its own.
    if is_western and len(set(words)) <= _TOO_FEW_WORDS and not re.search("[ðþý]", "".join(words).lower()):
        return _WESTERN
    ranked = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES, compat_names=False)
    scores = {result["encoding"]: result["confidence"] for result in ranked if result["encoding"]}
    if _WESTERN in scores and is_western:
        scores[_WESTERN] *= _WESTERN_LEAD
    if _CHINESE in scores:
        scores[_CHINESE] *= _CHINESE_LEAD
    if not scores:
        return _WESTERN

    def merit(encoding: str) -> float:
        words = _words(sample.decode(encoding, "replace"))
        misspelt = sum(map(_is_misspelt, words)) / max(1, len(words))
        return float(scores[encoding] * 0.001**misspelt)

    return max(scores, key=merit)


def _words(text: str) -> list[str]:
    """Those that are not plain ASCII."""
    return [word for word in re.split(f"[\0-@[-`{{-\x7f{_PUNCTUATION}]", text) if not word.isascii()]


def _without_signs(word: str) -> str:
    return word.lstrip(_OPENING_SIGNS + _SYMBOLS).rstrip(_SYMBOLS)


def _could_be_western(word: str) -> bool:
    letters = [char for char in _without_signs(word).lower() if not char.isascii()]
    if len(letters) > 2 and len(letters) >= len(word) - 1:
        return False
    return any(set(letters) <= set(alphabet) for alphabet in _WESTERN_ALPHABETS.values())


def _is_misspelt(word: str) -> bool:
    """Whether it holds a sign, mixes scripts, or has an accented capital in its middle."""
    word = _without_signs(word)
    if any(unicodedata.east_asian_width(char) in "WF" for char in word):
        # East Asian text does mix scripts, but not as a lone sign in a Latin word, nor as Korean among Chinese.
        return bool(re.search("[A-Za-z][^\0-\x7f][a-z]|[가-힣][一-鿿]|[一-鿿][가-힣]", word))
    if any(unicodedata.category(char)[0] not in "LM" for char in word):
        return True
    scripts = {unicodedata.name(char, "?").split()[0] for char in word}
    has_inner_capital = any(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word))
    return len(scripts) > 1 or has_inner_capital
