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
    from exgen.problems.structure_file import SolvedStructure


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
    from exgen.problems.structure_file import read_structure_file

    endings = (".pdf", ".html") if method else (".pdf", ".svg")
    if (out or method) and (out is None or len(files) > 1 or out.suffix.lower() not in endings):
        raise ExgenError(f"give one structure, and --out with a file name that ends in {' or '.join(endings)}.")
    failed = False
    for file in files:
        try:
            solved = read_structure_file(file)
            results = {name: _for_json(result.value) for name, result in solved.results.items()}
            if out and method:
                _work(solved, Path(file).stem, out, method)
            elif out:
                _draw(solved, Path(file).stem, out, moment_side, equations)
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


def _for_json(value: object) -> object:
    return value if isinstance(value, int | float) else str(value)


def _show(solved: "SolvedStructure", file: str, equations: bool) -> None:
    from exgen.sheets.analysis import listings

    for listing in listings(solved, equations=equations):
        print(f"{file}: {listing.title}")
        print_table(listing.header, listing.rows)
        print()


def _draw(solved: "SolvedStructure", title: str, out: Path, moment_side: MomentSide, equations: bool) -> None:
    from exgen.figures.canvas import stack
    from exgen.files import write_atomically
    from exgen.sheets.analysis import figures, listings
    from exgen.sheets.pdf import render_pdf

    drawn = figures(solved, moment_side)
    if out.suffix.lower() == ".svg":
        write_atomically(out, stack(drawn).svg.encode())
        return
    tables = list(listings(solved, equations=equations))
    span = min(f.left for _, f in drawn), max(f.left + f.width for _, f in drawn)
    aligned = [(caption, figure.widened(*span)) for caption, figure in drawn]
    write_atomically(out, render_pdf("print/listings.html", "A4", title=title, figures=aligned, listings=tables))


def _work(solved: "SolvedStructure", title: str, out: Path, method: str) -> None:
    from exgen.figures.structure import structure_figure
    from exgen.files import write_atomically
    from exgen.problems.notes import structure_notes
    from exgen.sheets.solutions import SolvedProblem, solutions_document

    structure, worked = solved.structure, solved.worked(method)
    asked = [f"Find {', '.join(solved.find.values())}."] if solved.find else []
    problem = SolvedProblem(title, " ".join((*asked, *structure_notes(structure))), structure_figure(structure), worked)
    write_atomically(
        out, solutions_document("Worked solution", title, [problem], "A4", html=out.suffix.lower() == ".html")
    )
