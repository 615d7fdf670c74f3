"""Scanning answer pages, and settling those that could not be placed."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson, Name, Processes, Undo, Who, this_course
from exgen.cli.output import print_json, print_table, print_written, progress_bar
from exgen.sentences import counted

if TYPE_CHECKING:
    from exgen.course.scans.report import ScanReport
    from exgen.course.scans.survey import ListedPage

app = typer.Typer(help="Report on scanned pages, and assign or discard those that are held.", no_args_is_help=True)

PageId = Annotated[int, typer.Argument(help="The page's Id in `exgen scans report`.")]


def scan(
    name: Name,
    files: Annotated[
        list[Path] | None, typer.Argument(help="PDF, JPEG, PNG, HEIC or TIFF files, or folders of them.")
    ] = None,
    submitted_at: Annotated[
        str | None, typer.Option(help="When the pages were handed in. Else they are on time.")
    ] = None,
    undo: Annotated[bool, typer.Option("--undo", help="Take back the last scan.")] = False,
    number: Annotated[int | None, typer.Option(help="With --undo, take back this scan instead.")] = None,
    processes: Processes = None,
    as_json: AsJson = False,
) -> None:
    """Read scanned or photographed answer pages, and store their answers."""
    with progress_bar("Reading pages") as progress:
        outcome = this_course.scan(
            name, files or [], submitted_at=submitted_at, undo=undo, number=number, workers=processes, progress=progress
        )
    if isinstance(outcome, str):
        _print_done(outcome, as_json)
    elif as_json:
        print_json(outcome.boxes)
    else:
        print(outcome.summary)
        if any(box.state == "review" for box in outcome.boxes):
            print(f"Review them in the browser, or with `exgen review {name}`.")


def _print_done(message: str, as_json: bool) -> None:
    if as_json:
        print_json({"message": message})
    else:
        print(message)


@app.command()
def report(
    name: Name,
    every_page: Annotated[bool, typer.Option("--all", help="List the pages that need no attention too.")] = False,
    as_json: AsJson = False,
) -> None:
    """List the scans, the pages that need attention, and those that are missing."""
    found = this_course.scans.report(name)
    if as_json:
        print_json(found)
    elif found.scans:
        _print_report(found, every_page)
    else:
        print(f"Nothing is scanned for {name}.")


def _print_report(found: "ScanReport", every_page: bool) -> None:
    for each in found.scans:
        print(
            f"Scan {each.number} has {counted(each.pages, 'page')}. It was made at {each.received_at} by {each.actor}."
        )
    print()
    if pages := [page for page in found.pages if every_page or page.concern]:
        print_table(("Id", "Scan", "From", "Student", "Page", "State", "Note"), [_page_row(page) for page in pages])
    else:
        print("No scanned page needs attention.")
    print()
    if found.missing:
        print_table(("Student", "Name", "Missing"), [(row.student, row.name, row.in_words) for row in found.missing])
    else:
        print("No page is missing.")


def _page_row(page: "ListedPage") -> list[object]:
    source = f"page {page.position} of {page.file}"
    return [page.id, page.scan, source, page.student, page.page or "", page.label, page.note]


@app.command()
def picture(
    name: Name,
    page_id: PageId,
    out: Annotated[Path | None, typer.Option(help="The .jpg file. By default, NAME-page-ID.jpg.")] = None,
) -> None:
    """Write a scanned page's picture to a file."""
    print_written(this_course.scans.picture(name, page_id, out=out))


@app.command()
def assign(
    name: Name,
    page_id: PageId,
    student: Who,
    page: Annotated[int | None, typer.Option(help="Which of their answer pages it is, if they have several.")] = None,
    as_json: AsJson = False,
) -> None:
    """Give a held page to a student, or move a page to another."""
    _print_done(this_course.scans.assign(name, page_id, student, page=page), as_json)


@app.command()
def use(name: Name, page_id: PageId, as_json: AsJson = False) -> None:
    """Use a repeated page in place of the copy that counts."""
    _print_done(this_course.scans.use(name, page_id), as_json)


@app.command()
def count(name: Name, page_id: PageId, as_json: AsJson = False) -> None:
    """Count a page from before a redraw for the student's present numbers."""
    _print_done(this_course.scans.count(name, page_id), as_json)


@app.command()
def discard(name: Name, page_id: PageId, undo: Undo = False, as_json: AsJson = False) -> None:
    """Put a page aside, so that it neither counts nor waits."""
    _print_done(this_course.scans.discard(name, page_id, undo=undo), as_json)
