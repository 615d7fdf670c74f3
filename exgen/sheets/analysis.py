"""A solved structure for people: its results, reactions, equations and diagrams."""

from collections.abc import Iterator

from exgen.errors import ExgenError
from exgen.figures.diagrams import deflection_figure, diagram_figure
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.structure import reactions_figure, structure_figure
from exgen.mechanics.quantities import Kind, Quantity
from exgen.mechanics.scalars import format_number
from exgen.mechanics.solver.reading import scale
from exgen.mechanics.units import FORCE, MOMENT
from exgen.problems.structure_file import Result, SolvedStructure
from exgen.sheets.pages import Listing


def _shown(result: Result) -> str:
    if isinstance(result.value, bool):
        return "yes" if result.value else "no"
    return format_number(result.value, 6) if isinstance(result.value, float) else str(result.value)


def _attempt(solved: SolvedStructure, expression: str) -> str:
    """An entry that was not asked for is left as a dash where it has no value."""
    try:
        return _shown(solved.result(expression))
    except ExgenError:
        return "–"


def listings(solved: SolvedStructure, *, equations: bool = False) -> Iterator[Listing]:
    structure = solved.structure
    if solved.find:
        rows = [(name, str(solved.find[name]), _shown(found), found.unit) for name, found in solved.results.items()]
        yield Listing("Results", ("Name", "Asked", "Value", "Unit"), list(rows))
        if not solved["stable()"]:
            return
    solved.require_meaningful_forces()
    force, moment = ("" if structure.is_symbolic else f" ({structure.units.unit(d).label})" for d in (FORCE, MOMENT))
    yield Listing(
        "Reactions (right, up and anticlockwise are positive)",
        ("Support", f"Rx{force}", f"Ry{force}", f"Rm{moment}"),
        [
            (joint, *(_attempt(solved, f"{name}({joint})") for name in ("Rx", "Ry", "Rm")))
            for joint in structure.supports
        ],
    )
    if bars := [member.name for member in structure.members if member.is_bar]:
        yield Listing(
            "Bars (tension is positive)", ("Bar", f"N{force}"), [(bar, _attempt(solved, f"N({bar})")) for bar in bars]
        )
    if bending := [member.name for member in structure.members if not member.is_bar]:
        extremes = [f"{end}_{field}" for field in "NVM" for end in ("min", "max")]
        header = ("Member", *(name.replace("_", " ") + (moment if "M" in name else force) for name in extremes))
        yield Listing(
            "Members", header, [(m, *(_attempt(solved, f"{name}({m})") for name in extremes)) for m in bending]
        )
    if equations or structure.is_symbolic:
        yield Listing(
            "Equations (x runs from each member's first joint)",
            ("Member", "Interval", "Equation"),
            list(_equations(solved)),
        )


def _equations(solved: SolvedStructure) -> Iterator[tuple[str, ...]]:
    from exgen.mechanics.equations import interval_formula

    for member in solved.structure.members:
        cos, sin = solved.structure.axis(member).tangent(0)
        across = [field for field, share in (("ux", sin), ("uy", cos)) if share]
        for field in () if member.is_bar or member.arch else ("V", "M", *across):
            try:
                per = solved.result(f"{field}({member.name}, x)").unit
            except ExgenError:
                continue
            for piece in solved.analysis.solution.field(member.name, field).pieces:
                interval = f"{format_number(piece.start, 6)} to {format_number(piece.end, 6)}"
                yield member.name, interval, f"{field}(x) = {interval_formula(piece)}  {per}".strip()


def figures(solved: SolvedStructure, moment_side: MomentSide) -> list[tuple[str, Figure]]:
    """Each with its caption."""
    structure, analysis = solved.structure, solved.analysis
    drawn = [("Structure", structure_figure(structure))]
    if not solved["stable()"]:
        return drawn
    solved.require_meaningful_forces()
    solution, members = analysis.solution, [member.name for member in structure.members]
    reactions = {}
    for joint in structure.supports:
        x, y, moment = (analysis.value(Quantity(name, (joint,))) for name in ("Rx", "Ry", "Rm"))
        reactions[joint] = x, y, moment
    drawn.append(("Reactions", reactions_figure(structure, reactions)))
    side = "drawn on the tension side" if moment_side is MomentSide.TENSION else "sagging drawn upward"
    captions = {"N": "Axial force N{}, tension positive", "V": "Shear force V{}", "M": "Bending moment M{}, " + side}
    for name in "N" if all(member.is_bar for member in structure.members) else "NVM":
        dimension, kind = (MOMENT, Kind.MOMENT) if name == "M" else (FORCE, Kind.FORCE)
        unit = "" if structure.is_symbolic else f" ({structure.units.unit(dimension).label})"
        curves = {member: solution.field(member, name) for member in members}
        drawn.append(
            (captions[name].format(unit), diagram_figure(structure, name, curves, moment_side, scale(solution, kind)))
        )
    try:
        ux, uy = ({member: solution.field(member, name) for member in members} for name in ("ux", "uy"))
    except ExgenError:
        # An arch with symbols may have formulas for its forces only.
        return drawn
    return [*drawn, ("Deflected shape, magnified", deflection_figure(structure, ux, uy))]
