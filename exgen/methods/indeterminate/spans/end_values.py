"""Tables that turn the forces and moments on the ends of the spans into the ordinates of the diagrams."""

from collections.abc import Mapping

from exgen.derivation.expressions import Expr, Letter
from exgen.derivation.measures import A_FORCE, A_MOMENT
from exgen.derivation.values import Value
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.assembly import Assembly, has_couple_at_end
from exgen.methods.indeterminate.spans.bodies import shear_symbol
from exgen.methods.indeterminate.spans.span import End


def list_end_shears(assembly: Assembly) -> None:
    """A step with V at both ends of each level span."""
    working = assembly.loading.working
    ends = [end for end in assembly.ends if end.span.is_level and end in assembly.shears]
    if not ends:
        return
    working.step(wording.SHEARS_STEP, wording.END_SHEARS)
    unit = working.structure.units.unit(A_FORCE.dimension).label
    rules = [wording.SIGNED(term=end.sign * Letter(shear_symbol(end))) for end in ends]
    sizes = [Value("", end.sign * assembly.shears[end], A_FORCE) for end in ends]
    working.table(_header(ends), [[wording.RULE_ROW(field="V"), *rules], [_size_label(assembly, "V", unit), *sizes]])
    working.say(wording.SHEAR_BETWEEN)


def list_end_moments(assembly: Assembly, signs: Mapping[str, int]) -> None:
    """A step with M at the ends, if its moments are clockwise. `signs` is −1 for a member that is turned over."""
    working = assembly.loading.working
    clockwise = [end for end in assembly.ends if assembly.moments[end].symbol == end.symbol("M")]
    square = [end for end in clockwise if end.span.is_level or end.span.is_upright]
    ends = [end for end in square if not has_couple_at_end(end.span)]
    if not ends:
        return
    working.step(wording.SIGNS_STEP, wording.BEAM_SIGNS)
    feet = [end for end in ends if end.span.is_upright and end.is_first]
    if feet:
        sides = []
        for foot in feet:
            side = wording.RIGHT if _sign_at(foot, signs) > 0 else wording.LEFT
            sides.append(wording.SIDE_OF(side=side, span=foot.span.name))
        working.say(wording.COLUMN_SIGNS(sides=sides))
    unit = working.structure.units.unit(A_MOMENT.dimension).label
    moments: dict[End, Expr] = {end: _sign_at(end, signs) * assembly.moments[end].clockwise for end in ends}
    rules = [wording.SIGNED(term=_sign_at(end, signs) * Letter(end.symbol("M"))) for end in ends]
    sizes = [Value("", moments[end], A_MOMENT) for end in ends]
    working.table(_header(ends), [[wording.RULE_ROW(field="M"), *rules], [_size_label(assembly, "M", unit), *sizes]])


def _sign_at(end: End, signs: Mapping[str, int]) -> int:
    """That which the diagram gives to a clockwise moment on this end."""
    span = end.span
    member = span.members[0]
    is_turned_over = span.is_upright and span.runs_forward(member) != (signs.get(member.name, 1) > 0)
    return -end.sign if is_turned_over else end.sign


def _header(ends: list[End]) -> list[object]:
    return ["", *(wording.SPAN_AT(span=end.span.name, joint=end.joint) for end in ends)]


def _size_label(assembly: Assembly, field: str, unit: str) -> object:
    is_bare = assembly.loading.structure.is_symbolic or not unit
    return wording.RULE_ROW(field=field) if is_bare else wording.SIZE_ROW(field=field, unit=unit)
