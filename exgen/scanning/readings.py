"""What is read from a page, as plain data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple


@dataclass(frozen=True)
class ScanFile:
    """`name` is what its owner calls it, for messages."""

    path: Path
    name: str


class Guess(NamedTuple):
    """What some ink says. It is confident if there is no `doubt`."""

    text: str
    doubt: str = ""


@dataclass(frozen=True)
class BoxReading:
    """`text` is the best reading, with a point for any decimal mark. It may be empty though the box `has_ink`.

    `doubt` says, in a sentence for staff, why the reading is not confident. `crop` is a PNG of the box and its margin.
    A reading that `is_typed` came from a form field, and is exact.
    """

    has_ink: bool
    text: str
    doubt: str
    crop: bytes
    is_typed: bool = False


class PageKind(StrEnum):
    """A page is `UNKNOWN` if no code could be read on it."""

    ANSWERS = "answers"
    QUESTIONS = "questions"
    BLANK = "blank"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class PageReading:
    """`digest` is the same whenever this very image comes again, in whichever file.

    `image` is a JPEG, straightened if it could be, from which the page can be read again. It is empty if the page
    could not be decoded, or has no answers. `typed` has the text of its form fields, by their names.
    `boxes` follow the layout of its `code`, and are empty if that is not known. `trouble` says, in a sentence, what
    kept the page from being read in full.
    """

    digest: str
    kind: PageKind
    code: str = ""
    image: bytes = b""
    typed: Mapping[str, str] = field(default_factory=dict)
    boxes: Sequence[BoxReading] = ()
    trouble: str = ""
