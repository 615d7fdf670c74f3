"""The term view, its weights, and one student's attempts."""

from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, Name, OneStudent, Processes, Undo, Who, this_course
from exgen.cli.output import print_json, print_table, print_written, progress_bar

if TYPE_CHECKING:
    from exgen.course.marks.attempts import ProblemAttempts
    from exgen.course.marks.term import TermMark

_WIDEST_ANSWER = 40


def term(
    student: OneStudent = None,
    out: Annotated[Path | None, typer.Option(help="A .csv or .xlsx file to write it to.")] = None,
    workers: Processes = None,
    as_json: AsJson = False,
) -> None:
    """Show students against assignments, in percent, with each one's weighted total so far."""
    with progress_bar("Marking") as progress:
        whole = this_course.term(student, out=out, workers=workers, progress=progress)
    if as_json:
        print_json(whole)
        return
    if out:
        print_written(out)
        return
    columns = whole.assignments
    rows = [["", "Weight", *(f"{column.weight:g}" for column in columns), ""]]
    for row in whole.students:
        name = f"{row.name} (left)" if row.has_left else row.name
        rows.append([row.student, name, *map(_mark_text, row.marks), _percent(row.total, row.is_unfinished)])
    rows.append(["", "Class mean", *(_percent(column.mean) for column in columns), _percent(whole.mean)])
    print_table(("Id", "Name", *(column.name for column in columns), "Total"), rows)
    if any(mark.awaiting for row in whole.students for mark in row.marks):
        print("* Some parts await marking.")


def _mark_text(mark: "TermMark") -> str:
    if mark.state == "marked":
        return _percent(mark.percent, bool(mark.awaiting))
    return mark.state.label


def _percent(value: float | None, is_unfinished: bool = False) -> str:
    if value is None:
        return "-"
    return f"{value:.1f}*" if is_unfinished else f"{value:.1f}"


def weight(
    name: Name,
    weight: Annotated[float | None, typer.Argument(help="Relative to the others'. With 0, it does not count.")] = None,
    undo: Undo = False,
) -> None:
    """Set what an assignment counts for in the term. By default, each has the weight 1."""
    print(this_course.weight(name, weight, undo=undo))


def attempts(name: Name, student: Who, as_json: AsJson = False) -> None:
    """List one student's attempts in order, beside the key."""
    found = this_course.attempts(name, student)
    if as_json:
        print_json(found)
        return
    if not found.problems:
        print(f"{found.student} has no sheet for {name}.")
        return
    for problem in found.problems:
        print(f"Problem {problem.problem}: {problem.score:g} of {problem.out_of:g}")
        if problem.attempts:
            print_table(("Attempt", "Part", "Answer", "Verdict", "Key"), _attempt_rows(problem))
        print()
    print(f"{found.student} has {found.score:g} of {found.out_of:g}. {found.note}".strip())


def _attempt_rows(problem: "ProblemAttempts") -> list[list[str]]:
    """What is known of an attempt runs down the first column, beside its answers."""
    rows = []
    for attempt in problem.attempts:
        time = f"{attempt.at:%Y-%m-%d %H:%M %Z}" if attempt.at else "no time given"
        facts = [f"{attempt.number}. {attempt.bearing.replace('_', ' ')}", f"   {time}", f"   {attempt.origin}"]
        answers = []
        for sent in attempt.answers:
            key = problem.keys[sent.part]
            verdict = sent.verdict.label if sent.verdict else ""
            key_text = f"{key.text} {key.unit}"[:_WIDEST_ANSWER]
            answers.append([f"({sent.letter}) {sent.part}", sent.answer[:_WIDEST_ANSWER], verdict, key_text])
        for fact, answer in zip_longest(facts, answers):
            rows.append([fact or "", *(answer or ["", "", "", ""])])
    return rows
