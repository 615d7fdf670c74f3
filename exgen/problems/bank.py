"""The templates that ship with exgen, joined by those in a course's problems/ folder."""

import re
from functools import cached_property
from pathlib import Path

from exgen.errors import ExgenError, suggest
from exgen.files import write_atomically
from exgen.problems.template import Template, parse_template
from exgen.problems.template_schema import write_schema
from exgen.problems.yaml_file import read_text
from exgen.resources import PROBLEM_BANK

OWN_FOLDER = "problems"
_ENDINGS = (".yaml", ".yml", ".json")
# In the order of a course.
TOPICS = (
    *("determinacy", "beams", "slanting-beams", "hinged-beams", "inverse", "trusses", "deflections", "energy"),
    *("arches", "force-method", "fixed-beams", "three-moment", "slope-deflection", "influence-lines"),
)


class Bank:
    """A course's own template takes the place of a shipped one with the same id.

    `faults` says which of the course's files could not be read.
    """

    def __init__(self, course_folder: Path | None = None) -> None:
        self.folder = course_folder
        self.faults: dict[str, str] = {}
        self._shipped = {path.stem: path for path in PROBLEM_BANK.glob("*/*.yaml")}

    @cached_property
    def _own(self) -> dict[str, Template]:
        found: dict[str, Template] = {}
        for path in sorted((self.folder / OWN_FOLDER).rglob("[!.]*.y*ml")) if self.folder else ():
            try:
                template = parse_template(read_text(path), str(path))
            except ExgenError as error:
                self.faults[path.stem] = str(error)
                continue
            if (first := found.setdefault(template.id, template)) is not template:
                self.faults[template.id] = f"{path} and {first.source} have the same id, {template.id}."
        return found

    def templates(self, topic: str | None = None, difficulty: str | None = None) -> list[Template]:
        everything = [self._own.get(name) or self._read(name) for name in {*self._shipped, *self._own}]
        topics = [*TOPICS, *sorted({template.spec.topic for template in everything} - set(TOPICS))]
        if topic is not None and topic not in topics:
            raise ExgenError(f"unknown topic '{topic}'. {suggest(topic, topics)}")
        chosen = (t for t in everything if topic in (None, t.spec.topic) and difficulty in (None, t.difficulty))
        return sorted(
            chosen, key=lambda template: (topics.index(template.spec.topic), template.spec.minutes, template.id)
        )

    def _read(self, name: str) -> Template:
        return parse_template(read_text(self._shipped[name]), self._shipped[name].name)

    def by_id(self, name: str) -> Template:
        own = self._own
        if name in self.faults:
            raise ExgenError(self.faults[name])
        if name not in own and name not in self._shipped:
            raise ExgenError(f"'{name}' is not in the bank. {suggest(name, [*self._shipped, *own])}")
        return own.get(name) or self._read(name)

    def find(self, reference: str, base: Path = Path()) -> Template:
        """An id, or a path from the folder `base`."""
        if not is_path(reference):
            return self.by_id(reference)
        path = base / reference.replace("\\", "/")
        return parse_template(read_text(path), str(path))

    def start_from(self, source: str, new_id: str) -> Path:
        """Copies a template into the course's folder, beside the schema that editors complete from."""
        text = re.sub(r"(?m)^# yaml-language-server.*\n", "", self.find(source).text)
        text = re.sub(r"(?m)^id *:.*$", lambda _: f"id: {new_id}", text, count=1)
        if parse_template(text, "the new template").id != new_id:
            raise ExgenError(f"{source} has no line `id: ...` to change.")
        path = (self.folder or Path()) / OWN_FOLDER / f"{new_id}.yaml"
        if path.exists():
            raise ExgenError(f"{path} exists already. Choose another id.")
        write_schema(path.with_name("template.schema.json"))
        write_atomically(path, f"# yaml-language-server: $schema=template.schema.json\n{text}".encode())
        return path


def is_path(reference: str) -> bool:
    return reference.lower().endswith(_ENDINGS)
