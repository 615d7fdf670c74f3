"""Composing an assignment before it is issued."""

from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.assignments import print_issue
from exgen.cli.options import AsJson, OutFile, Processes, Scheduler, Settings, this_course
from exgen.cli.output import print_json, print_table, print_written, progress_bar
from exgen.pairs import pairs

if TYPE_CHECKING:
    from exgen.course.assignments.drafts import DraftRecord

app = typer.Typer(help="Compose an assignment, preview it and issue it.", no_args_is_help=True)

DraftName = Annotated[str, typer.Argument(help="The draft's name.")]
Number = Annotated[int, typer.Argument(help="The problem's number.")]


def _print_draft(draft: "DraftRecord") -> None:
    print_table(("Setting", "Value"), [("name", draft.name), *draft.settings.items()])
    rows = []
    for number, problem in enumerate(draft.problems, 1):
        drawn = " ".join(filter(None, ("any", problem.difficulty, f"one of {problem.topic}")))
        rows.append((number, problem.id or drawn, f"{problem.points:g}" if problem.points else "its own"))
    if rows:
        print()
        print_table(("Problem", "Template", "Points"), rows)


@app.command()
def new(
    name: Annotated[str, typer.Argument(help="By default, the next such as hw2.")] = "",
    kind: Annotated[str, typer.Option(help="homework, quiz (timed) or exam (on paper).")] = "homework",
    settings: Settings = None,
) -> None:
    """Begin a draft."""
    _print_draft(this_course.draft.new(name, kind=kind, set=pairs(settings, "--set")))


@app.command("list")
def list_(as_json: AsJson = False) -> None:
    """List the drafts."""
    drafts = this_course.draft.list()
    if as_json:
        print_json(drafts)
    else:
        print_table(("Name", "Title", "Problems"), [(draft.name, draft.title, len(draft.problems)) for draft in drafts])


@app.command()
def show(name: DraftName, as_json: AsJson = False) -> None:
    """Show a draft's settings and problems."""
    draft = this_course.draft.show(name)
    if as_json:
        print_json(draft)
    else:
        _print_draft(draft)


@app.command()
def edit(
    name: DraftName, settings: Settings = None, rename: Annotated[str | None, typer.Option(help="A new name.")] = None
) -> None:
    """Change a draft's title, dates or rules."""
    _print_draft(this_course.draft.edit(name, set=pairs(settings, "--set"), rename=rename))


@app.command()
def add(
    name: DraftName,
    template: Annotated[str | None, typer.Argument(help="Its id in the bank.")] = None,
    topic: Annotated[str | None, typer.Option(help="Draw one from this topic instead.")] = None,
    difficulty: Annotated[str | None, typer.Option(help="With --topic: easy, medium or hard.")] = None,
    points: Annotated[float | None, typer.Option(help="By default, what the template says.")] = None,
) -> None:
    """Add a problem."""
    _print_draft(this_course.draft.add(name, template, topic=topic, difficulty=difficulty, points=points))


@app.command()
def remove(name: DraftName, problem: Number) -> None:
    """Take a problem out."""
    _print_draft(this_course.draft.remove(name, problem))


@app.command()
def move(name: DraftName, problem: Number, to: Annotated[int, typer.Argument(help="Its new number.")]) -> None:
    """Give a problem another place."""
    _print_draft(this_course.draft.move(name, problem, to))


@app.command()
def points(
    name: DraftName,
    problem: Number,
    points: Annotated[float | None, typer.Argument(help="By default, what its template says.")] = None,
) -> None:
    """Set what a problem is worth."""
    _print_draft(this_course.draft.points(name, problem, points))


@app.command()
def preview(
    name: DraftName,
    out: OutFile,
    solutions: Annotated[bool, typer.Option("--solutions", help="The worked solutions instead.")] = False,
    seed: Annotated[int, typer.Option(help="Another gives other numbers.")] = 1,
) -> None:
    """Print a sample student's sheet."""
    print_written(this_course.draft.preview(name, out, solutions=solutions, seed=seed))


@app.command()
def issue(name: DraftName, processes: Processes = None, scheduler: Scheduler = None, as_json: AsJson = False) -> None:
    """Issue a draft to the class, and save it as NAME.yaml."""
    with progress_bar("Drawing variants") as progress:
        done = this_course.draft.issue(name, workers=processes, scheduler=scheduler, progress=progress)
    if as_json:
        print_json(done)
    else:
        print_issue(done, "Issued")


@app.command()
def delete(name: DraftName) -> None:
    """Throw a draft away."""
    print(this_course.draft.delete(name))
