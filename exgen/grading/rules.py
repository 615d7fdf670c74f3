"""The rules by which typed answers are read."""

from dataclasses import dataclass
from enum import Enum, auto

from exgen.grading.numerals import DecimalMark


class Manner(Enum):
    """What becomes of text that is not a plain answer."""

    # It is read as a fair marker would read it, or refused if it could mean two things.
    STRICT = auto()
    # The literal reading stands wherever there is one. Other text is read as under STRICT.
    LENIENT = auto()
    # Only the literal reading is tried. Marks in the first release rest on it, so it never changes.
    LITERAL = auto()


@dataclass(frozen=True)
class ReadingRules:
    decimal_mark: DecimalMark = None
    manner: Manner = Manner.STRICT


DEFAULT_RULES = ReadingRules()
