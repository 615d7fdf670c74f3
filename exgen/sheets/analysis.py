"""A solved structure for people: its results, reactions, equations and diagrams."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.figures.diagrams import deflection_figure, diagram_figure
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.given import SIDE_IN_WORDS
from exgen.figures.structure import reactions_figure, structure_figure
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import TooMuchWork, steps_left
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Kind, Quantity
from exgen.mechanics.scalars import format_number
from exgen.mechanics.solver.reading import scale
from exgen.mechanics.solver.undetermined import UndeterminedForce
from exgen.mechanics.units import FORCE, LENGTH, MOMENT, Dimension
from exgen.sheets.effort import spend_on_diagram, spend_on_structure_figure
from exgen.sheets.pages import Listing
from exgen.structure_files.solved import Result, SolvedStructure

Row = tuple[str, ...]

# Of the work that is left, so that one costly table leaves some for the next.
_SHARE_FOR_A_TABLE = 0.7
_CUT_SHORT = "The rest of this table is left out, because it takes too much work. Ask for single values in `find`."


class CaptionedFigure(NamedTuple):
    caption: str
    figure: Figure


def _shown(result: Result) -> str:
    if isinstance(result.value, bool):
        return "yes" if result.value else "no"
    return format_number(result.value, 6) if isinstance(result.value, float) else str(result.value)


def _cell(solved: SolvedStructure, expression: str) -> str:
    """An entry that was not asked for is left as a dash where it has no value."""
    try:
        return _shown(solved.result(expression))
    except TooMuchWork:
        raise
    except UndeterminedForce:
        return "undetermined"
    except ExgenError:
        return "–"


def listings(solved: SolvedStructure, *, equations: bool = False) -> Iterator[Listing]:
    """The results that the file asks for, and then the tables that describe any structure."""
    structure = solved.structure
    if solved.find:
        yield _results(solved)
        if not solved["stable()"]:
            return
    solved.require_meaningful_forces()
    yield _unless_too_much_work("Reactions (right, up and anticlockwise are positive)", _reactions, solved)
    if any(member.is_bar for member in structure.members):
        yield _unless_too_much_work("Bars (tension is positive)", _bar_forces, solved)
    if structure.cables:
        yield _unless_too_much_work("Cables", _cable_forces, solved)
    if any(member.bends for member in structure.members):
        yield _unless_too_much_work("Members", _extremes, solved)
    if (equations or structure.is_symbolic) and len(structure.cables) < len(structure.members):
        yield _unless_too_much_work("Equations (x runs from each member's first joint)", _equations, solved)


def _results(solved: SolvedStructure) -> Listing:
    with solved.limited():
        rows = [(name, str(solved.find[name]), _shown(result), result.unit) for name, result in solved.results.items()]
    return Listing("Results", ("Name", "Asked", "Value", "Unit"), rows)


def _unless_too_much_work(
    title: str, table: Callable[[SolvedStructure], Iterator[Row]], solved: SolvedStructure
) -> Listing:
    """A table, whose first row is its header. If the work runs out, it is cut short, with a note that says so."""
    rows: list[Row] = []
    made = table(solved)
    header = next(made)
    try:
        with solved.limited(at_most=_SHARE_FOR_A_TABLE * steps_left()):
            for row in made:
                rows.append(row)
    except TooMuchWork:
        return Listing(title, header, rows, _CUT_SHORT)
    return Listing(title, header, rows)


def _unit_in_brackets(structure: Structure, dimension: Dimension) -> str:
    return "" if structure.is_symbolic else f" ({structure.units.unit(dimension).label})"


def _reactions(solved: SolvedStructure) -> Iterator[Row]:
    force = _unit_in_brackets(solved.structure, FORCE)
    moment = _unit_in_brackets(solved.structure, MOMENT)
    yield "Support", f"Rx{force}", f"Ry{force}", f"Rm{moment}"
    for joint in solved.structure.supports:
        yield joint, _cell(solved, f"Rx({joint})"), _cell(solved, f"Ry({joint})"), _cell(solved, f"Rm({joint})")


def _bar_forces(solved: SolvedStructure) -> Iterator[Row]:
    yield "Bar", f"N{_unit_in_brackets(solved.structure, FORCE)}"
    for member in solved.structure.members:
        if member.is_bar:
            yield member.name, _cell(solved, f"N({member.name})")


def _cable_forces(solved: SolvedStructure) -> Iterator[Row]:
    force = _unit_in_brackets(solved.structure, FORCE)
    length = _unit_in_brackets(solved.structure, LENGTH)
    yield "Cable", f"Least tension{force}", f"Greatest tension{force}", f"Length{length}"
    for cable in solved.structure.cables:
        cells = [_cell(solved, f"{name}({cable.name})") for name in ("min_N", "max_N", "cable_length")]
        yield cable.name, *cells


def _extremes(solved: SolvedStructure) -> Iterator[Row]:
    headings = {}
    for field, dimension in (("N", FORCE), ("V", FORCE), ("M", MOMENT)):
        for end in ("min", "max"):
            headings[f"{end}_{field}"] = f"{end} {field}{_unit_in_brackets(solved.structure, dimension)}"
    yield "Member", *headings.values()
    for member in solved.structure.members:
        if member.bends:
            cells = [_cell(solved, f"{name}({member.name})") for name in headings]
            yield member.name, *cells


def _equations(solved: SolvedStructure) -> Iterator[Row]:
    from exgen.mechanics.symbolic.equations import interval_formula

    yield "Member", "Interval", "Equation"
    for member in solved.structure.members:
        for field in _fields_with_equations(solved.structure, member):
            try:
                per = solved.result(f"{field}({member.name}, x)").unit
            except TooMuchWork:
                raise
            except ExgenError:
                continue
            for piece in solved.analysis.solution.field(member.name, field).pieces:
                interval = f"{format_number(piece.start, 6)} to {format_number(piece.end, 6)}"
                yield member.name, interval, f"{field}(x) = {interval_formula(piece)}  {per}".strip()


def _fields_with_equations(structure: Structure, member: Member) -> list[str]:
    """Shear, moment and the displacements that have a part across the member. Only a straight beam has any."""
    if not member.bends or member.arch:
        return []
    cos, sin = structure.axis(member).tangent(0)
    fields = ["V", "M"]
    if sin:
        fields.append("ux")
    if cos:
        fields.append("uy")
    return fields


def figures(solved: SolvedStructure, moment_side: MomentSide) -> list[CaptionedFigure]:
    """The structure and, if it is stable, its reactions, its diagrams and its deflected shape."""
    structure = solved.structure
    with solved.limited():
        spend_on_structure_figure(structure)
        drawn = [CaptionedFigure("Structure", structure_figure(structure))]
        if not solved["stable()"]:
            return drawn
        solved.require_meaningful_forces()
        if not solved.analysis.solver.undetermined.reaches_some_force:
            drawn.append(_reactions_figure(solved))
            has_bending = any(member.bends for member in structure.members)
            fields = ["N", "V", "M"] if has_bending else ["N"]
            drawn += [_diagram(solved, field, moment_side) for field in fields]
        if shape := _deflected_shape(solved):
            drawn.append(shape)
        return drawn


def _reactions_figure(solved: SolvedStructure) -> CaptionedFigure:
    reactions = {}
    for joint in solved.structure.supports:
        x, y, moment = (solved.analysis.value(Quantity(name, (joint,))) for name in ("Rx", "Ry", "Rm"))
        reactions[joint] = x, y, moment
    spend_on_structure_figure(solved.structure)
    return CaptionedFigure("Reactions", reactions_figure(solved.structure, reactions))


def _curves(solved: SolvedStructure, field: str) -> dict[str, Piecewise]:
    return {member.name: solved.analysis.solution.field(member.name, field) for member in solved.structure.members}


def _diagram(solved: SolvedStructure, field: str, moment_side: MomentSide) -> CaptionedFigure:
    structure = solved.structure
    curves = _curves(solved, field)
    spend_on_diagram(structure, curves.values())
    size = scale(solved.analysis.solution, Kind.MOMENT if field == "M" else Kind.FORCE)
    figure = diagram_figure(structure, field, curves, moment_side, size)
    return CaptionedFigure(_diagram_caption(structure, field, moment_side), figure)


def _diagram_caption(structure: Structure, field: str, moment_side: MomentSide) -> str:
    if field == "N":
        return f"Axial force N{_unit_in_brackets(structure, FORCE)}, tension positive"
    if field == "V":
        return f"Shear force V{_unit_in_brackets(structure, FORCE)}"
    return f"Bending moment M{_unit_in_brackets(structure, MOMENT)}, {SIDE_IN_WORDS[moment_side]}"


def _deflected_shape(solved: SolvedStructure) -> CaptionedFigure | None:
    if len(solved.structure.cables) == len(solved.structure.members):
        # A cable is drawn in its loaded shape already.
        return None
    try:
        ux = _curves(solved, "ux")
        uy = _curves(solved, "uy")
    except ExgenError:
        # An arch with symbols may have formulas for its forces only.
        return None
    spend_on_diagram(solved.structure, ux.values())
    figure = deflection_figure(solved.structure, _in_numbers(ux), _in_numbers(uy))
    return CaptionedFigure("Deflected shape, magnified", figure)


def _in_numbers(curves: dict[str, Piecewise]) -> dict[str, Piecewise]:
    """With typical numbers in place of formulas, which are slow to sample and which a shape does not show."""
    plain = {}
    for member, whole in curves.items():
        pieces = []
        for start, end, curve in whole.pieces:
            if isinstance(curve, Polynomial):
                curve = Polynomial(tuple(map(float, curve.coefficients)))
            pieces.append(Piece(float(start), float(end), curve))
        plain[member] = Piecewise(tuple(pieces))
    return plain
