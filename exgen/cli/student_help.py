"""Students' saved answers, and their queries about marks."""

from typing import Annotated

import typer

from exgen.cli.options import AsJson, Name, OneStudent, this_course
from exgen.cli.output import print_json, print_table


def saved(name: Name, student: OneStudent = None, as_json: AsJson = False) -> None:
    """List the answers that students have typed and not submitted."""
    rows = this_course.saved(name, student=student)
    if as_json:
        print_json(rows)
    elif rows:
        cells = [(row.student, f"{row.problem}.{row.part}", row.saved_at, row.answer) for row in rows]
        print_table(("Student", "Part", "Saved", "Answer"), cells)
    else:
        print("No answers are saved and not submitted.")


def queries(
    name: Annotated[str | None, typer.Argument(help="Only this assignment.")] = None,
    student: OneStudent = None,
    answered: Annotated[bool, typer.Option("--answered", help="List those that have a reply instead.")] = False,
    as_json: AsJson = False,
) -> None:
    """List students' queries about their marks, oldest first."""
    found = this_course.queries(name, student=student, answered=answered)
    if as_json:
        print_json(found)
        return
    if not found:
        print("No query has been answered." if answered else "No query is waiting.")
        return
    header = ["Query", "Student", "Assignment", "Part", "Question"]
    if answered:
        header += ["Answered by", "Reply"]
    rows = []
    for query in found:
        row = [query.id, query.student, query.assignment, f"{query.problem}.{query.part}", query.question]
        if answered:
            row += [query.replied_by, query.reply]
        rows.append(row)
    print_table(header, rows)


def reply(
    query: Annotated[int, typer.Argument(help="Its number, from `exgen queries`.")],
    text: Annotated[str, typer.Argument(help="The student sees this.")],
    points: Annotated[float | None, typer.Option(help="Also set the part's mark to this.")] = None,
    final: Annotated[bool, typer.Option("--final", help="Keep that mark even if a later answer earns more.")] = False,
) -> None:
    """Answer a query, and change the mark if it was wrong."""
    print(this_course.reply(query, text, points=points, final=final))
