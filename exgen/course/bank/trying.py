"""Trying a template's text: one variant with its solution, or the stress test. Neither needs the database."""

from dataclasses import dataclass, field, replace

from exgen.course.bank.edits import PlacedText, Unreadable
from exgen.course.bank.faults import Fault
from exgen.course.course import Settings
from exgen.course.drawing import draw_preview
from exgen.errors import ExgenError
from exgen.feedback.lucky import lucky_mistakes, weak_parts
from exgen.problems.checks.stress import Findings, check_template, faults_in
from exgen.problems.variant import Variant
from exgen.sheets.pages import render
from exgen.sheets.solutions import SolvedProblem

USUAL_VARIANTS = 50


@dataclass(frozen=True)
class ShownKey:
    letter: str
    part: str
    key: str
    points: float


@dataclass(frozen=True)
class Trial:
    """`html` has the statement, figure, keys and worked solution. With a `fault`, it has as much as could be made."""

    title: str = ""
    statement: str = ""
    keys: list[ShownKey] = field(default_factory=list)
    html: str = ""
    warnings: list[str] = field(default_factory=list)
    fault: Fault | None = None


def try_template(text: PlacedText, seed: str, settings: Settings) -> Trial:
    try:
        template = text.read()
        drawn = draw_preview(template, seed, settings)
        variant = drawn.variant
        problem, fault = _solved(variant, text)
        is_restated = settings.units == "us" and template.spec.customary
        warnings = [*drawn.warnings, *faults_in(variant, seed, customary=is_restated), drawn.remark]
        return Trial(
            title=str(variant.title),
            statement=str(variant.statement),
            keys=[ShownKey(part.letter, str(part.name), str(part.key.shown), part.points) for part in variant.parts],
            html=render("web/instructor/bank/variant.html", problem=problem),
            warnings=_for_the_author([each for each in dict.fromkeys(warnings) if each], text),
            fault=fault,
        )
    except Unreadable as error:
        return Trial(fault=error.fault)
    except ExgenError as error:
        return Trial(fault=Fault.of(error, text.course_folder))


def _solved(variant: Variant, text: PlacedText) -> tuple[SolvedProblem, Fault | None]:
    """If the working fails, the figure and the keys still help to see why."""
    try:
        return SolvedProblem.of(variant), None
    except ExgenError as error:
        unsolved = SolvedProblem(
            title=variant.title,
            statement=variant.statement,
            figure=variant.figure,
            worked=None,
            parts=variant.parts,
            picture=variant.picture,
        )
        return unsolved, Fault.of(error, text.course_folder)


def stress_test_text(text: PlacedText, variants: int = USUAL_VARIANTS, students: int = 0) -> Findings:
    """Its messages name lines, and no file."""
    findings = check_template(text.read(), variants, students, find_lucky=lucky_mistakes, find_weak_parts=weak_parts)
    failures = [replace(each, reason=str(Fault.of(each.reason, text.course_folder))) for each in findings.failures]
    return replace(
        findings,
        failures=failures,
        warnings=_for_the_author(findings.warnings, text),
        notes=_for_the_author(findings.notes, text),
    )


def _for_the_author(messages: list[str], text: PlacedText) -> list[str]:
    return [str(Fault.of(message, text.course_folder)) for message in messages]
