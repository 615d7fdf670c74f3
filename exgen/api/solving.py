"""Solving one structure, as `exgen solve` does."""

import reprlib
from pathlib import Path

from exgen.api.structure import Structure, solved_form
from exgen.arguments import FilePath, as_path, checked
from exgen.errors import ExgenError
from exgen.figures.drawings import MomentSide
from exgen.mechanics import model
from exgen.structure_files.solved import SolvedStructure, parse_structure, read_structure_file
from exgen.yaml_input.fields import check_word


def solve(structure: model.Structure) -> SolvedStructure:
    """Check a structure built in Python. Ask the result for quantities, as in `solved["Ry(B)"]`."""
    if not isinstance(structure, Structure):
        raise ExgenError(f"solve: `structure` must be a Structure, not {reprlib.repr(structure)}.")
    return solved_form(structure)


@checked
def load(path: FilePath) -> SolvedStructure:
    """Read and check a structure file."""
    return read_structure_file(as_path(path))


@checked
def loads(text: str) -> SolvedStructure:
    """Read and check the text of a structure file."""
    return parse_structure(text)


@checked
def write_structure(
    solved: SolvedStructure,
    out: FilePath,
    *,
    method: str | None = None,
    moment_side: str = "tension",
    equations: bool = False,
) -> Path:
    """Draw the diagrams to a .pdf or .svg file, or write a worked solution by `method` to a .pdf or .html file."""
    from exgen.sheets.structure_documents import endings_for, write_document

    path = as_path(out)
    endings = endings_for(method)
    if path.suffix.lower() not in endings:
        raise ExgenError(f"{path}: the file's name must end in {' or '.join(endings)}.")
    side = MomentSide(check_word(moment_side, tuple(MomentSide)))
    write_document(solved, path, title=path.stem, method=method, moment_side=side, equations=equations)
    return path
