"""The commands under `exgen bank`, which also run outside a course."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from exgen.arguments import FilePath, checked
from exgen.course.commands.folder import InFolder, Processes
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.resources import PROBLEM_BANK, SETTINGS_FILE
from exgen.workers import Workers

if TYPE_CHECKING:
    from exgen.course.bank.saving import Saved
    from exgen.course.course import Settings
    from exgen.problems.bank import Bank
    from exgen.problems.checks.stress import Findings
    from exgen.problems.searching import BankEntry
    from exgen.problems.template import Template

MAX_CHECKED_VARIANTS = 100_000
MAX_CHECKED_STUDENTS = 20_000

# Bank ids or template files: one, several, or None for the whole bank.
References = FilePath | Sequence[FilePath] | None


class BankCommands(InFolder):
    """The templates that ship with exgen, and those in the folder's problems/."""

    def find(self, reference: FilePath) -> "Template":
        """By its bank id, or by its file."""
        return self._bank().find(self._reference(reference), self.folder)

    def settings(self, units: str | None = None) -> "Settings":
        """The course's or, outside a course, the defaults. `units` takes the place of theirs."""
        from exgen.course.course import Settings, read_settings
        from exgen.yaml_input.fields import check_word

        is_a_course = (self.folder / SETTINGS_FILE).exists()
        settings = read_settings(self.folder) if is_a_course else Settings()
        if not units:
            return settings
        return settings.model_copy(update={"units": check_word(units, ("si", "us"))})

    @checked
    def preview(
        self,
        template: FilePath,
        out: FilePath,
        *,
        seed: int | str = 1,
        units: str | None = None,
        watch: bool = False,
        on_written: Callable[[Path], None] = print,
        on_error: Callable[[str], None] = print,
    ) -> Path:
        """Print one variant with its worked solution, to a .pdf or .html file.

        With `watch` it is written again whenever the template or its picture is saved, until Ctrl-C.
        `on_written` and `on_error` are then told how each save went.
        """
        from exgen.course.watching import Watch

        path = self._output(out)
        if not watch:
            document, warnings = self._preview(template, path, str(seed), units)
            write_atomically(path, document)
            self.warn(warnings)
            return path

        def render() -> bytes:
            document, warnings = self._preview(template, path, str(seed), units)
            self.warn(warnings)
            return document

        # No save could mend a wrong option or a mistyped name, so these are refused at once.
        self.settings(units)
        if not any(file.exists() for file in self._files_of(template)):
            self.find(template)
        with suppress(KeyboardInterrupt):
            Watch(partial(self._files_of, template), render, path, on_written, on_error).run()
        return path

    def _preview(self, template: FilePath, out: Path, seed: str, units: str | None) -> "tuple[bytes, list[str]]":
        """The document, and the warnings that go with it."""
        from exgen.course.drawing import draw_preview
        from exgen.problems.checks.stress import faults_in
        from exgen.sheets.lone_variant import solution_document

        found = self.find(template)
        settings = self.settings(units)
        drawn = draw_preview(found, seed, settings)
        document = solution_document("Preview", drawn.variant, seed, settings.paper, html=out.suffix.lower() == ".html")
        is_restated = settings.units == "us" and found.spec.customary
        warnings = dict.fromkeys([*drawn.warnings, *faults_in(drawn.variant, seed, customary=is_restated)])
        return document, [f"{found.id}: {warning}" for warning in warnings]

    def _files_of(self, template: FilePath) -> "list[Path]":
        """Where it may be written. Any of a course's own files may have, or be given, the id that is asked for."""
        from exgen.problems.bank import is_path

        reference = self._reference(template)
        if is_path(reference):
            return [self.folder / reference.replace("\\", "/")]
        shipped = [path for path in PROBLEM_BANK.glob("*/*.yaml") if path.stem == reference]
        return [*sorted((self.folder / "problems").rglob("[!.]*.y*ml")), *shipped]

    @checked
    def check(
        self,
        references: References = None,
        *,
        variants: Annotated[int, range(1, MAX_CHECKED_VARIANTS + 1)] = 50,
        students: Annotated[int, range(MAX_CHECKED_STUDENTS + 1)] = 0,
        topic: str | None = None,
        workers: Processes = 1,
        scheduler: str | None = None,
        on_result: Callable[["Findings"], None] | None = None,
    ) -> "list[Findings]":
        """Stress-test templates. One that fails has `failures`. `on_result` is told of each as it is done."""
        from exgen.feedback.lucky import lucky_mistakes, weak_parts
        from exgen.problems.checks.stress import check_template

        templates = self._chosen(references, topic)
        check_one = partial(
            check_template, variants=variants, students=students, find_lucky=lucky_mistakes, find_weak_parts=weak_parts
        )
        results = []
        with Workers(workers, scheduler) as pool:
            for findings in pool.map(check_one, templates, batch=1):
                results.append(findings)
                self.warn([f"{findings.id}: {warning}" for warning in findings.warnings])
                if on_result:
                    on_result(findings)
        return results

    @checked
    def new(self, name: str, *, from_: FilePath = "simple-beam") -> Path:
        """Start a template in problems/ from an existing one."""
        from exgen.problems.bank import is_path

        source = os.fspath(from_)
        if is_path(source):
            source = str(self._input(source))
        return self._bank().start_from(source, name)

    @checked
    def show(self, template: FilePath) -> str:
        """A template's text."""
        return self.find(template).text

    @checked
    def save(self, file: FilePath, *, replace: bool = False) -> "Saved":
        """Put a template's file, with its picture, in the course's bank. It is refused if it cannot be read."""
        from exgen.course.bank.importing import import_template

        return import_template(self._open(), self._input(file), may_replace=replace)

    @checked
    def rename(self, name: str, new_id: str) -> "Saved":
        """Change the id of one of the course's templates. Issued assignments keep their own copies."""
        from exgen.course.bank.saving import rename_template

        return rename_template(self._open(), name, new_id)

    @checked
    def delete(self, name: str) -> str:
        """Delete one of the course's templates. Issued assignments keep their own copies."""
        from exgen.course.bank.saving import delete_template

        return delete_template(self._open(), name)

    @checked
    def schema(self, out: FilePath) -> Path:
        """Write the JSON Schema of templates, for an editor's completion."""
        from exgen.problems.template_schema import write_schema

        path = self._output(out)
        write_schema(path)
        return path

    @checked
    def export(
        self,
        references: References = None,
        *,
        out: FilePath,
        format: str,
        variants: int = 1,
        topic: str | None = None,
        seed: int | str = 1,
        units: str | None = None,
        split_at: float | None = None,
        workers: Processes = 1,
    ) -> "list[Path]":
        """Write questions with their answers, as a book or for a learning platform."""
        from exgen.course.assignments.exporting import export_questions

        if variants < 1:
            raise ExgenError("an export needs at least one variant of each template.")
        templates = self._chosen(references, topic)
        with Workers(workers) as pool:
            made = export_questions(templates, variants, format, str(seed), self.settings(units), pool, split_at)
        self.warn(made.warnings)
        named = self._output(out)
        paths = []
        for number, data in enumerate(made.files, 1):
            path = named if len(made.files) == 1 else named.with_stem(f"{named.stem}-{number}")
            write_atomically(path, data)
            paths.append(path)
        return paths

    def _bank(self) -> "Bank":
        from exgen.problems.bank import Bank

        return Bank(self.folder)

    def _reference(self, reference: FilePath) -> str:
        """An id as it is, or a file's path from the folder."""
        from exgen.problems.bank import is_path

        text = os.fspath(reference)
        return str(self._locate(text)) if is_path(text) else text

    def _chosen(self, references: References, topic: str | None) -> "list[Template]":
        bank = self._bank()
        if isinstance(references, str | os.PathLike):
            references = [references]
        if references is not None and len(references) > 0:
            return [bank.find(self._reference(reference), self.folder) for reference in references]
        templates = bank.templates(topic)
        if bank.faults:
            raise ExgenError("\n".join(bank.faults.values()))
        return templates

    def templates(self, topic: str | None, difficulty: str | None) -> "list[Template]":
        """A file that cannot be read is left out, with a warning."""
        from exgen.problems.template import DIFFICULTIES
        from exgen.yaml_input.fields import check_word

        bank = self._bank()
        templates = bank.templates(topic, difficulty and check_word(difficulty, DIFFICULTIES))
        self.warn(bank.faults.values())
        return templates

    @checked
    def list(
        self,
        *,
        topic: str | None = None,
        difficulty: str | None = None,
        search: str | None = None,
        method: str | None = None,
        source: str | None = None,
    ) -> "list[BankEntry]":
        """The problems, whose ids go in an assignment file. A file that cannot be read is left out, with a warning."""
        from exgen.problems.searching import Wanted, find, shipped_index, with_own

        bank = self._bank()
        wanted = Wanted(
            search=search or "",
            topic=topic or "",
            method=method or "",
            difficulty=difficulty or "",
            source=source or "",
        )
        found = find(with_own(shipped_index(), bank), wanted)
        self.warn(bank.faults.values())
        return found
