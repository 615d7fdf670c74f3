"""What a student is shown of a variant, for the search for numbers that are left out."""

from dataclasses import replace

from exgen.errors import ExgenError
from exgen.figures.dimensions import dimensioned_stops
from exgen.figures.given import breaks
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Structure
from exgen.mechanics.units import Units
from exgen.problems.printed import Printed
from exgen.problems.variant import Variant


def cure(name: str) -> str:
    return f"Print it or, if the text gives it in other words, add `stated: [{name}]`."


def printed(variant: Variant, *texts: str) -> Printed:
    """The statement with these texts or, by default, with every part's."""
    units = variant.structure.units if variant.structure else Units()
    return Printed(units, variant.statement, *(texts or (part.ask for part in variant.parts)))


def shown_stops(variant: Variant, member: str) -> list[float]:
    """The places on a member that the figure picks out."""
    assert variant.analysis is not None
    structure, marks = variant.analysis.structure, variant.marks
    if variant.template.spec.given:
        structure, marks = replace(structure, loads=()), (*marks, *breaks(variant.given_curves(variant.analysis)))
    return dimensioned_stops(structure, member, marks)


def changes_key(variant: Variant, other: Structure) -> bool:
    try:
        lookup = Analysis(other).value
        return any(part.derive(lookup).answer(8) != part.key.answer(8) for part in variant.parts)
    except ExgenError:
        return True
