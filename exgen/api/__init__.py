"""The Python interface: structures, templates and courses. docs/python.md shows it in use."""

from exgen.api.courses import create_course, open_bank, open_course, restore_course
from exgen.api.solving import load, loads, solve, write_structure
from exgen.api.structure import Structure
from exgen.api.templates import AnswerKey, Part, Template, Variant, list_templates, load_template
from exgen.course.commands.bank import BankCommands
from exgen.course.commands.course import CourseCommands
from exgen.errors import ExgenError, ExgenWarning
from exgen.grading.verdicts import Verdict
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.hanging import Cable
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, MovingUniform, PointLoad
from exgen.mechanics.model import RIGID, Arch, Member, Support
from exgen.mechanics.strains import Misfit, Temperature
from exgen.mechanics.units import Units
from exgen.structure_files.solved import SolvedStructure

__all__ = [
    "RIGID",
    "AnswerKey",
    "Arch",
    "AxleTrain",
    "BankCommands",
    "Cable",
    "CourseCommands",
    "ExgenError",
    "ExgenWarning",
    "JointLoad",
    "LineLoad",
    "Member",
    "Misfit",
    "MovingUniform",
    "Part",
    "Piecewise",
    "PointLoad",
    "SolvedStructure",
    "Structure",
    "Support",
    "Temperature",
    "Template",
    "Units",
    "Variant",
    "Verdict",
    "create_course",
    "list_templates",
    "load",
    "load_template",
    "loads",
    "open_bank",
    "open_course",
    "restore_course",
    "solve",
    "write_structure",
]
