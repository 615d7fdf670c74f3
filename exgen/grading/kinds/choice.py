"""One option of a list, or several."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from exgen.grading.kinds.key import Key
from exgen.grading.numerals import DecimalMark, plain_text
from exgen.grading.verdicts import CORRECT, WRONG, Judgement, Unreadable

_YES_NO = {"y": "yes", "true": "yes", "n": "no", "false": "no"}


def _folded(text: str) -> str:
    return plain_text(text).casefold().strip(" .()[]")


@dataclass(frozen=True)
class ChoiceKey(Key):
    """`correct` holds indexes of `options`.

    Where yes or no answers a question on stability, `classes` gives the option that a student means by calling
    the structure a "mechanism", "determinate" or "indeterminate".
    """

    kind = "choice"
    max_characters = 1000
    options: Sequence[str]
    correct: Sequence[int]
    several: bool = False
    unit: str = ""
    classes: Mapping[str, str] = field(default_factory=dict)

    @property
    def letters(self) -> str:
        """Options too long to type are lettered."""
        is_short = all(re.fullmatch(r"[\w-]{1,14}", option) for option in self.options)
        return "" if is_short else ascii_lowercase[: len(self.options)]

    @property
    def codes(self) -> list[str]:
        """What to type for each option."""
        return list(self.letters or self.options)

    def _spellings(self) -> dict[str, int]:
        spellings = {letter: k for k, letter in enumerate(self.letters)}
        for k, option in enumerate(self.options):
            if self.letters:
                spellings[_folded(f"{self.letters[k]}) {option}")] = k
            # A bar is the same from either end.
            if ends := re.fullmatch(r"([A-Z]\d*)([A-Z]\d*)", option):
                first, second = ends[1].lower(), ends[2].lower()
                spellings |= dict.fromkeys((second + first, f"{first}-{second}", f"{second}-{first}"), k)
        spellings |= {_folded(option): k for k, option in enumerate(self.options)}
        return {short: spellings[word] for short, word in _YES_NO.items() if word in spellings} | spellings

    def read(self, text: str, mark: DecimalMark) -> frozenset[int]:
        spellings, whole = self._spellings(), _folded(text)
        if whole in spellings:
            return frozenset([spellings[whole]])
        if self.several and whole == "none":
            return frozenset()
        pieces = [_folded(piece) for piece in re.split(r"[,;&+/|]| and ", whole)]
        words = [word for piece in pieces for word in ([piece] if piece in spellings else map(_folded, piece.split()))]
        if unknown := [word for word in words if word not in spellings] or [whole] * (not words):
            raise Unreadable(f"'{unknown[0][:30]}' is not an option. Choose from {', '.join(self.codes)}.")
        chosen = frozenset(spellings[word] for word in words)
        if len(chosen) > 1 and not self.several:
            raise Unreadable("Choose one option only.")
        return chosen

    def echo(self, reading: frozenset[int]) -> str:
        return ", ".join(self.options[k] for k in sorted(reading)) or "none"

    def judge(self, reading: frozenset[int]) -> Judgement:
        return CORRECT if reading == set(self.correct) else WRONG

    def answer(self, figures: int = 12) -> str:
        return ", ".join(self.codes[k] for k in self.correct) or "none"

    def numbers(self) -> list[tuple[float, float]]:
        return [(k in self.correct, 0) for k in range(len(self.options))]
