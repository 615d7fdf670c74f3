"""The step of a worked solution that turns a section table's E, I and A into the EI and EA that methods work with."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from exgen.derivation.printing.document import Step, WorkedSolution
from exgen.markup.formulas import with_values
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number, in_powers_of_a_thousand, round_figures
from exgen.mechanics.units import STIFFNESSES, Dimension
from exgen.problems.parameters import reader_for
from exgen.problems.variant import Variant
from exgen.structure_files.sections import written_stiffnesses

_FIGURES = 6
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
            numbers = []
            for factor in factors:
                dimension = factor.unit.dimension
                number = factor.number * reader.scope.restatement.factor(dimension)
                numbers.append(f"({_tex(number, dimension, structure)})")
            product = _tex(getattr(member, name), STIFFNESSES[name], structure)
            found[_Product(name, f"{''.join(numbers)} = {product}")].append(member.name)
    return found


def _tex(number: float, dimension: Dimension, structure: Structure) -> str:
    """With a power of ten that is a multiple of three, as in 85 × 10⁻⁶ m⁴."""
    rounded = round_figures(number, _FIGURES).normalize()
    is_in_full = rounded.adjusted() in _PRINTED_IN_FULL
    numeral = format_number(number, _FIGURES) if is_in_full else in_powers_of_a_thousand(rounded)
    return with_values(r"\var{it}", lambda _: f"{numeral} {structure.units.unit(dimension).label}")
