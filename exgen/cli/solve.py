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

    if out or method:
        _check_out(files, out, method)
    has_failed = False
    for file in files:
        try:
            with limited():
                solved = read_structure_file(file)
                results = _results_for_json(solved)
                if out:
                    from exgen.sheets.structure_documents import write_document

                    write_document(
                        solved, out, title=Path(file).stem, method=method, moment_side=moment_side, equations=equations
                    )
                if as_json:
                    print_json({"file": file, "results": results})
                else:
                    _show(solved, file, equations)
        except ExgenError as error:
            has_failed = True
            _show_error(error, file, as_json)
    raise typer.Exit(1 if has_failed else 0)


def _check_out(files: list[str], out: Path | None, method: str | None) -> None:
    from exgen.sheets.structure_documents import endings_for

    endings = endings_for(method)
    if out is None or len(files) > 1 or out.suffix.lower() not in endings:
        raise ExgenError(f"give one structure, and --out with a file name that ends in {' or '.join(endings)}.")


def _show_error(error: ExgenError, file: str, as_json: bool) -> None:
    message = str(error)
    if file not in message:
        message = f"{file}: {message}"
    if as_json:
        print_json({"file": file, "error": message})
    else:
        print(f"Error: {message}", file=sys.stderr)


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
