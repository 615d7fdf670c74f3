"""The Python interface to the reference solver. docs/structures.md shows it in use."""

from pathlib import Path

from exgen.errors import ExgenError
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, MovingUniform, PointLoad
from exgen.mechanics.model import Arch, Member, Structure, Support
from exgen.mechanics.units import Units
from exgen.structure_files.solved import SolvedStructure, parse_structure, read_structure_file

__all__ = [
    "Arch",
    "AxleTrain",
    "ExgenError",
    "JointLoad",
    "LineLoad",
    "Member",
    "MovingUniform",
    "Piecewise",
    "PointLoad",
    "SolvedStructure",
    "Structure",
    "Support",
    "Units",
    "load",
    "loads",
    "solve",
]


def solve(structure: Structure) -> SolvedStructure:
    """Check a structure built in Python. Ask the result for quantities, as in `solved["Ry(B)"]`."""
    return SolvedStructure(structure)


def load(path: Path | str) -> SolvedStructure:
    """The same for a structure file."""
    return read_structure_file(path)


def loads(text: str) -> SolvedStructure:
    """The same for a structure file's text."""
    return parse_structure(text)
