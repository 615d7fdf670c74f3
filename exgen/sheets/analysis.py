"""A solved structure for people: its results, reactions, equations and diagrams."""

from collections.abc import Callable, Iterator

from exgen.errors import ExgenError
from exgen.figures.diagrams import deflection_figure, diagram_figure
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.structure import reactions_figure, structure_figure
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.effort import TooMuchWork, steps_left
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, Quantity
from exgen.mechanics.scalars import format_number
from exgen.mechanics.solver.reading import scale
from exgen.mechanics.units import FORCE, MOMENT, Dimension
from exgen.sheets.effort import spend_on_diagram, spend_on_structure_figure
from exgen.sheets.pages import Listing
from exgen.structure_files.solved import Result, SolvedStructure

Row = tuple[str, ...]

# Of the work that is left, so that one costly table leaves some for the next.
_SHARE_FOR_A_TABLE = 0.7
_CUT_SHORT = "The rest of this table is left out, because it takes too much work. Ask for single values in `find`."


def _shown(result: Result) -> str:
    if isinstance(result.value, bool):
        return "yes" if result.value else "no"
    return format_number(result.value, 6) if isinstance(result.value, float) else str(result.value)


def _attempt(solved: SolvedStructure, expression: str) -> str:
    """An entry that was not asked for is left as a dash where it has no value."""
    try:
        return _shown(solved.result(expression))
    except TooMuchWork:
        raise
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
    if not all(member.is_bar for member in structure.members):
        yield _unless_too_much_work("Members", _extremes, solved)
    if equations or structure.is_symbolic:
        yield _unless_too_much_work("Equations (x runs from each member's first joint)", _equations, solved)


def _results(solved: SolvedStructure) -> Listing:
    with solved.limited():
        rows = [(name, str(solved.find[name]), _shown(found), found.unit) for name, found in solved.results.items()]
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
        yield joint, *(_attempt(solved, f"{name}({joint})") for name in ("Rx", "Ry", "Rm"))


def _bar_forces(solved: SolvedStructure) -> Iterator[Row]:
    yield "Bar", f"N{_unit_in_brackets(solved.structure, FORCE)}"
    for member in solved.structure.members:
        if member.is_bar:
            yield member.name, _attempt(solved, f"N({member.name})")


def _extremes(solved: SolvedStructure) -> Iterator[Row]:
    headings = {}
    for field, dimension in (("N", FORCE), ("V", FORCE), ("M", MOMENT)):
        for end in ("min", "max"):
            headings[f"{end}_{field}"] = f"{end} {field}{_unit_in_brackets(solved.structure, dimension)}"
    yield "Member", *headings.values()
    for member in solved.structure.members:
        if not member.is_bar:
            yield member.name, *(_attempt(solved, f"{name}({member.name})") for name in headings)


def _equations(solved: SolvedStructure) -> Iterator[Row]:
    from exgen.mechanics.symbolic.equations import interval_formula

    yield "Member", "Interval", "Equation"
    for member in solved.structure.members:
        cos, sin = solved.structure.axis(member).tangent(0)
        across = [field for field, share in (("ux", sin), ("uy", cos)) if share]
        for field in () if member.is_bar or member.arch else ("V", "M", *across):
            try:
                per = solved.result(f"{field}({member.name}, x)").unit
            except TooMuchWork:
                raise
            except ExgenError:
                continue
            for piece in solved.analysis.solution.field(member.name, field).pieces:
                interval = f"{format_number(piece.start, 6)} to {format_number(piece.end, 6)}"
                yield member.name, interval, f"{field}(x) = {interval_formula(piece)}  {per}".strip()


def figures(solved: SolvedStructure, moment_side: MomentSide) -> list[tuple[str, Figure]]:
    """Each with its caption."""
    with solved.limited():
        return _figures(solved, moment_side)


def _figures(solved: SolvedStructure, moment_side: MomentSide) -> list[tuple[str, Figure]]:
    structure, analysis = solved.structure, solved.analysis
    spend_on_structure_figure(structure)
    drawn = [("Structure", structure_figure(structure))]
    if not solved["stable()"]:
        return drawn
    solved.require_meaningful_forces()
    solution, members = analysis.solution, [member.name for member in structure.members]
    reactions = {}
    for joint in structure.supports:
        x, y, moment = (analysis.value(Quantity(name, (joint,))) for name in ("Rx", "Ry", "Rm"))
        reactions[joint] = x, y, moment
    spend_on_structure_figure(structure)
    drawn.append(("Reactions", reactions_figure(structure, reactions)))
    side = "drawn on the tension side" if moment_side is MomentSide.TENSION else "sagging drawn upward"
    captions = {"N": "Axial force N{}, tension positive", "V": "Shear force V{}", "M": "Bending moment M{}, " + side}
    for name in "N" if all(member.is_bar for member in structure.members) else "NVM":
        dimension, kind = (MOMENT, Kind.MOMENT) if name == "M" else (FORCE, Kind.FORCE)
        unit = _unit_in_brackets(structure, dimension)
        curves = {member: solution.field(member, name) for member in members}
        spend_on_diagram(structure, curves.values())
        drawn.append(
            (captions[name].format(unit), diagram_figure(structure, name, curves, moment_side, scale(solution, kind)))
        )
    try:
        ux, uy = ({member: solution.field(member, name) for member in members} for name in ("ux", "uy"))
    except ExgenError:
        # An arch with symbols may have formulas for its forces only.
        return drawn
    spend_on_diagram(structure, ux.values())
    return [*drawn, ("Deflected shape, magnified", deflection_figure(structure, _in_numbers(ux), _in_numbers(uy)))]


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
