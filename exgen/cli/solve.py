"""Solving structure files."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from exgen.cli.options import AsJson
from exgen.cli.output import print_json, print_table
from exgen.errors import ExgenError
from exgen.figures.drawings import MomentSide

if TYPE_CHECKING:
    from exgen.structure_files.solved import SolvedStructure


def solve(
    files: Annotated[list[str], typer.Argument(help="YAML files, each a structure and what to find.")],
    out: Annotated[
        Path | None, typer.Option(help="Draw the structure and its diagrams to a .pdf or .svg file.")
    ] = None,
    moment_side: Annotated[MomentSide, typer.Option(help="Where moment diagrams are drawn.")] = MomentSide.TENSION,
    equations: Annotated[bool, typer.Option("--equations", help="List V(x), M(x) and the elastic curve.")] = False,
    method: Annotated[str | None, typer.Option(help="Write a worked solution by this method to --out.")] = None,
    as_json: AsJson = False,
) -> None:
    """Solve structures: reactions, forces, displacements and diagrams."""
    from exgen.mechanics.effort import limited
    from exgen.structure_files.solved import read_structure_file

    endings = (".pdf", ".html") if method else (".pdf", ".svg")
    if (out or method) and (out is None or len(files) > 1 or out.suffix.lower() not in endings):
        raise ExgenError(f"give one structure, and --out with a file name that ends in {' or '.join(endings)}.")
    failed = False
    for file in files:
        try:
            with limited():
                solved = read_structure_file(file)
                results = _results_for_json(solved)
                if out:
                    _write_document(solved, Path(file).stem, out, method, moment_side, equations)
                if as_json:
                    print_json({"file": file, "results": results})
                else:
                    _show(solved, file, equations)
        except ExgenError as error:
            failed, message = True, str(error) if file in str(error) else f"{file}: {error}"
            if as_json:
                print_json({"file": file, "error": message})
            else:
                print(f"Error: {message}", file=sys.stderr)
    raise typer.Exit(failed)


def _results_for_json(solved: "SolvedStructure") -> dict[str, object]:
    results: dict[str, object] = {}
    with solved.limited():
        for name, result in solved.results.items():
            results[name] = result.value if isinstance(result.value, int | float) else str(result.value)
    return results


def _show(solved: "SolvedStructure", file: str, equations: bool) -> None:
    from exgen.sheets.analysis import listings

    for listing in listings(solved, equations=equations):
        print(f"{file}: {listing.title}")
        print_table(listing.header, listing.rows)
        if listing.note:
            print(listing.note)
        print()


def _write_document(
    solved: "SolvedStructure", title: str, out: Path, method: str | None, moment_side: MomentSide, equations: bool
) -> None:
    from exgen.mechanics.effort import TooMuchWork, limited

    try:
        with limited():
            if method:
                _work(solved, title, out, method)
            else:
                _draw(solved, title, out, moment_side, equations)
    except TooMuchWork:
        raise ExgenError(
            f"{out} takes too much work to make. An .svg or .html file takes less than a PDF. Otherwise "
            "solve without --out, or use fewer symbols, members or loads."
        ) from None


def _draw(solved: "SolvedStructure", title: str, out: Path, moment_side: MomentSide, equations: bool) -> None:
    from exgen.figures.canvas import stack
    from exgen.files import write_atomically
    from exgen.sheets.analysis import figures, listings
    from exgen.sheets.effort import spend_on_pdf
    from exgen.sheets.pdf import render_pdf

    drawn = figures(solved, moment_side)
    if out.suffix.lower() == ".svg":
        write_atomically(out, stack(drawn).svg.encode())
        return
    tables = list(listings(solved, equations=equations))
    spend_on_pdf([figure for _, figure in drawn], tables)
    span = min(f.left for _, f in drawn), max(f.left + f.width for _, f in drawn)
    aligned = [(caption, figure.widened(*span)) for caption, figure in drawn]
    write_atomically(out, render_pdf("print/listings.html", "A4", title=title, figures=aligned, listings=tables))


def _work(solved: "SolvedStructure", title: str, out: Path, method: str) -> None:
    from exgen.figures.structure import structure_figure
    from exgen.files import write_atomically
    from exgen.problems.notes import structure_notes
    from exgen.sheets.effort import spend_on_pdf, spend_on_structure_figure, spend_on_working
    from exgen.sheets.solutions import SolvedProblem, solutions_document

    structure, worked = solved.structure, solved.worked(method)
    asked = [f"Find {', '.join(solved.find.values())}."] if solved.find else []
    is_html = out.suffix.lower() == ".html"
    spend_on_structure_figure(structure)
    figure = structure_figure(structure)
    spend_on_working(worked, as_pdf=not is_html)
    if not is_html:
        spend_on_pdf([figure], [])
    problem = SolvedProblem(title, " ".join((*asked, *structure_notes(structure))), figure, worked)
    write_atomically(out, solutions_document("Worked solution", title, [problem], "A4", html=is_html))
