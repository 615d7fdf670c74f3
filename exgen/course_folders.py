"""Where a service keeps its courses. The first is in the served folder, and each further one in courses/NAME there."""

import os
import re
from pathlib import Path

from exgen.errors import ExgenError
from exgen.files import safe_file_names
from exgen.resources import DATABASE_FILE, SETTINGS_FILE

COURSES_FOLDER = "courses"
# Below the service's own address, a further course is at /c/NAME.
COURSES_PREFIX = "/c"
LONGEST_NAME = 40
# In lower case, so that two names are two folders on every file system.
_NAME = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
# It keeps further courses known as such while the first course's settings are missing.
_MARKER = ".served"


def is_course_name(name: str) -> bool:
    if len(name) > LONGEST_NAME or not _NAME.fullmatch(name):
        return False
    return safe_file_names([name])[name] == name


def check_course_name(name: str) -> str:
    if not is_course_name(name):
        raise ExgenError(
            f"a short name has 1 to {LONGEST_NAME} small letters and digits, with single hyphens between them, "
            "such as statics-2027. It cannot be a name that Windows keeps for itself, such as con or aux."
        )
    return name


def service_folder(folder: Path) -> Path | None:
    """The first course's folder, if this is the place of a further course."""
    courses = Path(os.path.realpath(folder)).parent
    if courses.name.lower() != COURSES_FOLDER:
        return None
    if _is_file(courses.parent / SETTINGS_FILE) or _is_file(courses / _MARKER):
        return courses.parent
    return None


def path_in_service(folder: Path) -> str:
    """What follows the service's address, such as /c/spring. The first course has nothing there."""
    name = folder.resolve().name
    return f"{COURSES_PREFIX}/{name}" if service_folder(folder) and is_course_name(name) else ""


def mark_as_service(service: Path) -> None:
    (service / COURSES_FOLDER).mkdir(exist_ok=True)
    (service / COURSES_FOLDER / _MARKER).touch()


def further_folder(service: Path, name: str) -> Path:
    return service / COURSES_FOLDER / name


def is_served(service: Path, name: str) -> bool:
    """A linked folder is not, since a command that ran in it could not tell whose course it was."""
    if not is_course_name(name):
        return False
    folder = further_folder(service.resolve(), name)
    return _is_file(folder / SETTINGS_FILE) and Path(os.path.realpath(folder)) == folder


def further_names(service: Path) -> list[str]:
    names = [path.name for path in (service / COURSES_FOLDER).glob("*")]
    return sorted(name for name in names if is_served(service, name))


def is_in_another_course(folder: Path, path: Path) -> bool:
    """Whether a path that is named in `folder` leads to the files of another course of the same service."""
    folder = Path(os.path.realpath(folder))
    path = Path(os.path.realpath(path))
    own = _further_course_around(folder)
    other = _further_course_around(path)
    if other:
        return other != own and (own is not None or folder.is_relative_to(other.parent.parent))
    return own is not None and path.is_relative_to(own.parent.parent)


def _further_course_around(path: Path) -> Path | None:
    """A folder under courses/ that holds no course is the first course's own."""
    for folder in (path, *path.parents):
        if folder.parent.name.lower() != COURSES_FOLDER:
            continue
        holds_a_course = _is_file(folder / SETTINGS_FILE) or _is_file(folder / DATABASE_FILE)
        if holds_a_course and service_folder(folder):
            return folder
    return None


def _is_file(path: Path) -> bool:
    """One folder that may not be entered must not stop the look at the others."""
    try:
        return path.is_file()
    except OSError:
        return False
