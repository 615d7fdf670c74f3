"""Messages about a template for someone who sees its text, and not the server's files."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from exgen.files import storable
from exgen.problems.bank import OWN_FOLDER

# What messages call a template that is being edited, until `Fault` takes it out of them.
EDITED = "<template>"
_OPENING = re.compile(rf"{EDITED}(?::(?P<line>\d{{1,9}}))?: ")
_LINE_OF_EDITED = re.compile(rf"{EDITED}:(\d+)")
_LINE_OF_FILE = re.compile(r"(\.ya?ml):(\d+)")


@dataclass(frozen=True)
class Fault:
    """`line` counts from 1, and is None for a fault of the whole template."""

    line: int | None
    reason: str

    @classmethod
    def of(cls, message: object, course_folder: Path) -> Self:
        text = without_paths(str(message), course_folder)
        line = None
        if opening := _OPENING.match(text):
            line = int(opening["line"]) if opening["line"] else None
            text = text[opening.end() :]
        return cls(line, _LINE_OF_EDITED.sub(r"line \1", text).replace(EDITED, "the template"))

    def __str__(self) -> str:
        return f"line {self.line}: {self.reason}" if self.line else self.reason


def without_paths(message: str, course_folder: Path) -> str:
    """A file of the course's problems/ is named from there, as in "beam.yaml, line 12"."""
    own_folder = f"{course_folder / OWN_FOLDER}{os.sep}"
    return storable(_LINE_OF_FILE.sub(r"\1, line \2", message.replace(own_folder, "")))
