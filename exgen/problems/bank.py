"""The templates that ship with exgen, joined by those in a course's problems/ folder."""

import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from exgen.course_folders import is_in_another_course
from exgen.errors import ExgenError, suggest
from exgen.files import write_atomically
from exgen.markup.pictures import read_picture
from exgen.problems.original import Original
from exgen.problems.template import Template, parse_template, template_from, topic_slug
from exgen.problems.template_schema import write_schema
from exgen.resources import PROBLEM_BANK
from exgen.yaml_input.reading import at, read_text

OWN_FOLDER = "problems"
_ENDINGS = (".yaml", ".yml", ".json")
_SCHEMA_FILE = "template.schema.json"
_SCHEMA_LINE = re.compile(r"^# yaml-language-server.*\n", re.MULTILINE)
_ID_LINE = re.compile(r"^id *:.*$", re.MULTILINE)
# In the order of a course.
TOPICS = (
    "determinacy",
    "beams",
    "slanting-beams",
    "hinged-beams",
    "inverse",
    "frames",
    "trusses",
    "deflections",
    "energy",
    "cables",
    "arches",
    "force-method",
    "fixed-beams",
    "three-moment",
    "slope-deflection",
    "moment-distribution",
    "stiffness-method",
    "influence-lines",
    "approximate-methods",
)


class Bank:
    """A course's own template takes the place of a shipped one with the same id.

    The course's files are read when a template is first asked for. From then on, `faults` says which of them could
    not be read.
    """

    def __init__(self, course_folder: Path | None = None) -> None:
        self.folder = course_folder
        self.faults: dict[str, str] = {}
        self._faulty_files: dict[str, Path] = {}
        self.shipped = {path.stem: path for path in PROBLEM_BANK.glob("*/*.yaml")}

    @cached_property
    def own(self) -> dict[str, Template]:
        """The course's templates that can be read, by id."""
        if self.folder is None:
            return {}
        found: dict[str, Template] = {}
        for path in sorted((self.folder / OWN_FOLDER).rglob("[!.]*.y*ml")):
            try:
                self._require_own(path)
                template = read_template(path, str(path))
            except ExgenError as error:
                self.faults[path.stem] = str(error)
                self._faulty_files[path.stem] = path
                continue
            if template.id in found:
                self.faults[template.id] = f"{path} and {found[template.id].source} have the same id, {template.id}."
                self._faulty_files[template.id] = path
            else:
                found[template.id] = template
        return found

    def file_of(self, name: str) -> Path | None:
        """The course's file for this id, or for this name among the `faults`."""
        template = self.own.get(name)
        if name in self._faulty_files:
            return self._faulty_files[name]
        return Path(template.source) if template else None

    def templates(self, topic: str | None = None, difficulty: str | None = None) -> list[Template]:
        """By topic in the order of a course, and the shortest first within each."""
        templates = [self._template(name) for name in {*self.shipped, *self.own}]
        topics = topics_with(template.spec.topic for template in templates)
        if topic is not None:
            topic = topic_slug(topic)
            if topic not in topics:
                raise ExgenError(f"unknown topic '{topic}'. {suggest(topic, topics)}")
            templates = [template for template in templates if template.spec.topic == topic]
        if difficulty is not None:
            templates = [template for template in templates if template.difficulty == difficulty]
        return sorted(templates, key=lambda each: (topics.index(each.spec.topic), each.spec.minutes, each.id))

    def _template(self, name: str) -> Template:
        if name in self.own:
            return self.own[name]
        path = self.shipped[name]
        return read_template(path, path.name)

    def by_id(self, name: str) -> Template:
        # This reads the course's files, so it comes before the look at their faults.
        known = [*self.shipped, *self.own]
        if name in self.faults:
            raise ExgenError(self.faults[name])
        if name not in known:
            raise ExgenError(f"'{name}' is not in the bank. {suggest(name, known)}")
        return self._template(name)

    def ships(self, reference: str) -> bool:
        """Whether the reference leads to a template that comes with exgen, and so changes when exgen does."""
        return reference in self.shipped and reference not in self.own and reference not in self.faults

    def find(self, reference: str, base: Path = Path()) -> Template:
        """An id, or a path from the folder `base`."""
        if not is_path(reference):
            return self.by_id(reference)
        path = base / reference.replace("\\", "/")
        self._require_own(path)
        return read_template(path, str(path))

    def _require_own(self, path: Path) -> None:
        if self.folder and is_in_another_course(self.folder, path):
            raise ExgenError(f"{path} belongs to another course. Put a copy of it in this one.")

    def start_from(self, source: str, new_id: str) -> Path:
        """Copies a template into the course's folder, beside the schema that editors complete from."""
        template = self.find(source)
        text = with_id(without_schema_line(template.text), new_id)
        if parse_template(text, "the new template").id != new_id:
            raise ExgenError(f"{source} has no line `id: ...` to change.")
        path = (self.folder or Path()) / OWN_FOLDER / f"{new_id}.yaml"
        write_template(template, f"# yaml-language-server: $schema={_SCHEMA_FILE}\n{text}", path)
        write_schema(path.with_name(_SCHEMA_FILE))
        return path


def topics_with(used: Iterable[str]) -> list[str]:
    """The usual topics in the order of a course, and then any others of these."""
    return [*TOPICS, *sorted(set(used) - set(TOPICS))]


def without_schema_line(text: str) -> str:
    return _SCHEMA_LINE.sub("", text)


def with_id(text: str, new_id: str) -> str:
    """A template's text with its line `id: ...` changed."""
    # A function, so that no backslash in the id is taken for an escape.
    return _ID_LINE.sub(lambda _: f"id: {new_id}", text, count=1)


def write_template(template: Template, text: str, path: Path) -> None:
    """A new file with this text, beside the template's picture."""
    if path.exists():
        raise ExgenError(f"{path} exists already. Choose another name.")
    _copy_picture(template, path.parent)
    write_atomically(path, text.encode())


def _copy_picture(template: Template, folder: Path) -> None:
    """A file that is there already stays."""
    if template.spec.picture is None or template.original.picture is None:
        return
    path = folder / template.spec.picture.file.replace("\\", "/")
    if not path.resolve().is_relative_to(folder.resolve()):
        raise ExgenError(f"{template.source}: name the picture by its path from the template, and copy it again.")
    if not path.exists():
        write_atomically(path, template.original.picture)


def read_template(path: Path, source: str) -> Template:
    """With its picture. `source` is the name that messages give it."""
    return template_in(path.parent, read_text(path), source)


def template_in(folder: Path, text: str, source: str) -> Template:
    """The template that this text would be, in a file of that folder."""
    template = parse_template(text, source)
    picture = template.spec.picture
    if picture is None:
        return template
    with at(picture.file):
        data = read_picture(folder, picture.file)
    return template_from(Original(template.text, picture=data), source)


def is_path(reference: str) -> bool:
    return reference.lower().endswith(_ENDINGS)
