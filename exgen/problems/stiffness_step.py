"""The step of a worked solution that turns a section table's E, I and A into the EI and EA that methods work with."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from exgen.derivation.printing.document import Step, WorkedSolution
from exgen.markup.formulas import with_values
from exgen.mechanics.customary import CUSTOMARY
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number, in_powers_of_a_thousand, round_figures
from exgen.mechanics.units import AREA, STIFFNESSES, Dimension
from exgen.problems.parameters import reader_for
from exgen.problems.section_notes import SheetValue, as_on_sheet
from exgen.problems.variant import Variant
from exgen.structure_files.sections import written_stiffnesses

_FIGURES = 6
_INCHES_IN_A_FOOT = 12
_MOST_SUBSCRIPTS = 2
# The powers of ten at which a number is printed in full.
_PRINTED_IN_FULL = range(-2, 6)
_LEAD = "The working is in {force} and {length}, so we first put the section's values in those units."


class _Product(NamedTuple):
    """`name` is such as EI, and `arithmetic` is TeX."""

    name: str
    arithmetic: str


def with_stiffness_step(worked: WorkedSolution, variant: Variant) -> WorkedSolution:
    """It follows the plan. A sheet that gives the products themselves needs none."""
    structure = variant.structure
    if structure is None or variant.template.original.is_literal:
        return worked
    asked = [quantity for part in variant.parts for quantity in part.quantities]
    if asked and all(quantity.approximation for quantity in asked):
        # The portal and cantilever methods use no stiffness.
        return worked
    members_by_product = _members_by_product(variant, structure)
    if not members_by_product:
        return worked
    lines = [_line(product, members, structure) for product, members in members_by_product.items()]
    lead = _LEAD.format(force=structure.units.force, length=structure.units.length)
    step = Step("Stiffness", [lead, *lines], is_numbered=False)
    place = 0 if worked.steps[0].is_numbered else 1
    return replace(worked, steps=[*worked.steps[:place], step, *worked.steps[place:]])


def _line(product: _Product, members: list[str], structure: Structure) -> str:
    """Where the members differ, the symbol has their names as a subscript, so that it stands for one number."""
    sizes = {getattr(member, product.name) for member in structure.members} - {None}
    symbol = product.name
    if len(sizes) > 1:
        symbol = " = ".join(f"{product.name}_{{{member}}}" for member in members[:_MOST_SUBSCRIPTS])
    equation = f"${symbol} = {product.arithmetic}$"
    if len(members) == len(structure.members) or (len(sizes) > 1 and len(members) <= _MOST_SUBSCRIPTS):
        return equation
    return f"For {', '.join(members)}: {equation}"


def _members_by_product(variant: Variant, structure: Structure) -> dict[_Product, list[str]]:
    spec = variant.template.structure_for(variant.values)
    assert spec is not None
    reader = reader_for(variant.template, variant.values)
    found = defaultdict(list)
    for member, stiffnesses in written_stiffnesses(spec, structure, reader).items():
        for name, factors in stiffnesses.items():
            if len(factors) == 1:
                continue
            given = [as_on_sheet(factor, structure, reader) for factor in factors]
            product = _in_own_unit(getattr(member, name), STIFFNESSES[name], structure)
            found[_Product(name, f"{_multiplied(given, structure)} = {product}")].append(member.name)
    return found


def _multiplied(given: list[SheetValue], structure: Structure) -> str:
    """A steel table's values are multiplied in inches, since few readers would know them in feet."""
    modulus, size = given
    is_from_steel_table = modulus.unit.text == "ksi" and size.unit.text in ("in^2", "in^4")
    if not is_from_steel_table or structure.units != CUSTOMARY:
        return "".join(f"({_converted(value, structure)})" for value in given)
    in_inches = f"({_tex(modulus.number, 'kip/in²')})({_tex(size.number, size.unit.label)})"
    if size.unit.dimension == AREA:
        return in_inches
    return rf"{in_inches} \div ({_tex(_INCHES_IN_A_FOOT, 'in/ft')})^2"


def _converted(value: SheetValue, structure: Structure) -> str:
    return _in_own_unit(structure.units.from_unit(value.number, value.unit), value.unit.dimension, structure)


def _in_own_unit(number: float, dimension: Dimension, structure: Structure) -> str:
    return _tex(number, structure.units.unit(dimension).label)


def _tex(number: float, unit: str) -> str:
    """With a power of ten that is a multiple of three, as in 85 × 10⁻⁶ m⁴."""
    rounded = round_figures(number, _FIGURES).normalize()
    is_in_full = rounded.adjusted() in _PRINTED_IN_FULL
    numeral = format_number(number, _FIGURES) if is_in_full else in_powers_of_a_thousand(rounded)
    return with_values(r"\var{it}", lambda _: f"{numeral} {unit}")
