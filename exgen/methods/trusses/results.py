"""The closing table of bar forces, and the truss drawn with them."""

from collections.abc import Mapping

from exgen.derivation.expressions import Expr
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Mark, MemberNote
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.scalars import is_formula
from exgen.methods.statics.bodies import caption, figures
from exgen.methods.trusses import wording
from exgen.methods.trusses.bars import Bars

# A table of no more forces than this runs across the page, with a column for each.
_MOST_COLUMNS = 6


def unit_of(bars: Bars) -> str:
    """Empty for formulas, and for the pure numbers of a unit force."""
    if bars.structure.is_symbolic:
        return ""
    return bars.structure.units.unit(bars.measure.dimension).label


def with_unit(heading: Sentence, unit: str) -> Sentence:
    return wording.HEADING_WITH_UNIT(heading=heading, unit=unit) if unit else heading


def force_heading(bars: Bars) -> Sentence:
    return with_unit(wording.SYMBOL(symbol=bars.letter + bars.loading.case.tag), unit_of(bars))


def has_one_sign(size: float) -> bool:
    """A formula may be a tension for some values of its symbols, and a compression for others."""
    if not is_formula(size):
        return True
    samples = size.samples  # type: ignore[attr-defined]
    return bool((samples >= 0).all() or (samples <= 0).all())


def nature_of(size: float) -> Sentence:
    if not size:
        return wording.NO_FORCE
    if not has_one_sign(size):
        return wording.EITHER_NATURE
    return wording.IN_TENSION if size > 0 else wording.IN_COMPRESSION


def show_results(bars: Bars) -> None:
    """The table of forces, and the truss drawn with them."""
    forces = bars.known()
    if forces:
        tabulate_results(bars)
        bars.working.draw(lambda: truss_with_forces(bars, forces))


def tabulate_results(bars: Bars) -> None:
    """A step with the magnitude and nature of each force that is known."""
    forces = bars.known()
    working = bars.working
    working.step(wording.RESULTS)
    rows: list[list[object]] = [[wording.BAR_HEADING, with_unit(wording.MAGNITUDE, unit_of(bars)), wording.NATURE]]
    for name, force in forces.items():
        size = force.number
        if size:
            rows.append([name, abs(size) if has_one_sign(size) else size, nature_of(size)])
    idle = [name for name, force in forces.items() if not force.number]
    if idle:
        rows.append([idle, 0, wording.NO_FORCE])
    if len(rows) - 1 <= _MOST_COLUMNS:
        rows = [list(column) for column in zip(*rows, strict=True)]
    working.table(rows[0], rows[1:])


def truss_with_forces(bars: Bars, forces: Mapping[str, Expr]) -> Sketch:
    structure = bars.structure
    marks: list[Mark] = [MemberNote(name, _note(force.number)) for name, force in forces.items()]
    unit = unit_of(bars)
    title = wording.FORCES_IN_UNIT(unit=unit) if unit else wording.FORCES_DRAWN
    return Sketch(caption(title, structure), structure, marks)


def _note(size: float) -> str:
    """With its sign, and the four figures that it has in the table."""
    if not size:
        return figures(size)
    if is_formula(size):
        return f"+{figures(size)}" if has_one_sign(size) and size > 0 else figures(size)
    return f"{Numerals(in_full=False).rounded(size):+f}".replace("-", "−")
