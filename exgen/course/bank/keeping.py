"""What is slow to work out about a template is kept in the course's cache, by a digest of what it depends on."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from pydantic import TypeAdapter, ValidationError

from exgen.course.course import Course
from exgen.course.edition import edition
from exgen.errors import ExgenError
from exgen.files import write_atomically

Value = TypeVar("Value")

# The cache's other folders are named for assignments, and none of those starts with a dot.
_FOLDER = ".bank"


def digest_of(*contents: object) -> str:
    """It changes when exgen does, too."""
    return hashlib.sha256(ascii([edition(), *contents]).encode()).hexdigest()


@dataclass(frozen=True)
class Shelf(Generic[Value]):
    """Values of one kind, each in a JSON file."""

    kind: str
    adapter: TypeAdapter[Value]

    def get(self, course: Course, digest: str) -> Value | None:
        """A damaged file is as good as none."""
        with suppress(OSError, ValidationError):
            return self.adapter.validate_json(self._path(course, digest).read_bytes())
        return None

    def put(self, course: Course, digest: str, value: Value) -> None:
        """A full disk is no reason to withhold what has been worked out."""
        with suppress(ExgenError):
            write_atomically(self._path(course, digest), self.adapter.dump_json(value))

    def _path(self, course: Course, digest: str) -> Path:
        return course.cache / _FOLDER / f"{self.kind}-{digest}.json"
