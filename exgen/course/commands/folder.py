"""The folder that a command runs in, and the options that several commands take."""

import warnings
import weakref
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from exgen.arguments import FilePath, as_path
from exgen.errors import ExgenWarning
from exgen.workers import MAX_PROCESSES

if TYPE_CHECKING:
    from exgen.course.course import Course

# None is one process a core.
Processes = Annotated[int, range(1, MAX_PROCESSES + 1)] | None

# Past this function, the command's method and its `checked` wrapper.
_LEVEL_OF_CALLER = 4


def warn_in_python(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, ExgenWarning, stacklevel=_LEVEL_OF_CALLER)


@dataclass(frozen=True)
class InFolder:
    """Commands that run in `folder`. Nothing is kept between them, so each sees the files as they are by then."""

    folder: Path
    warn: Callable[[Iterable[str]], None] = field(default=warn_in_python, repr=False)

    def _open(self) -> "Course":
        from exgen.course.course import Course

        course = Course.open(self.folder)
        # A program may run thousands of commands, and each would leave a connection to PostgreSQL open.
        weakref.finalize(course, course.database.engine.dispose)
        return course

    def _locate(self, path: FilePath) -> Path:
        """A path from the folder. A file that is only in the working directory gets its whole path."""
        given = as_path(path)
        if not (self.folder / given).exists() and given.exists():
            return given.absolute()
        return given

    def _input(self, path: FilePath) -> Path:
        return self.folder / self._locate(path)

    def _output(self, path: FilePath) -> Path:
        return self.folder / as_path(path)
