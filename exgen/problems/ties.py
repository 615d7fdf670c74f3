"""Questions with a second answer that hand working cannot tell from the key."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from exgen.errors import ExgenError
from exgen.grading.kinds.choice import ChoiceKey
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import AxleTrain
from exgen.mechanics.piecewise import Ordinate, Piece, Piecewise
from exgen.mechanics.quantities import Kind, Quantity, inner_quantities, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.solver.moving import both_ways, effect_between, stops
from exgen.problems.parts.part import Part

# Two values this close in size cannot be told apart by hand.
_TIE = 0.01
_SCAN = 24


def ties(analysis: Analysis, part: Part) -> Iterator[str]:
    if isinstance(part.key, ChoiceKey) and _is_close_call(analysis, part, part.key):
        yield "it compares values that are equal, or nearly. Rule that out with `require`, or make it an option."
    for quantity in part.quantities:
        if quantity.name.startswith(("at_", "critical_section")):
            position = analysis.value(quantity)
            for other in _peak_places(analysis, quantity):
                if _changes_mark(analysis, part, quantity, other):
                    subject = quantity.name[7:] if quantity.name[3:6] in ("max", "min") else "the moving load"
                    yield f"{subject} has that extreme at both {format_number(position)} and {format_number(other)}."
                    break


def _changes_mark(analysis: Analysis, part: Part, quantity: Quantity, value: float) -> bool:
    """An answer such as the distance from the nearer support may be the same for both places."""
    try:
        other = part.derive(lambda q: value if q == quantity else analysis.value(q))
    except ExgenError:
        return True
    return any(abs(a - b) > margin for (a, margin), (b, _) in zip(part.key.numbers(), other.numbers(), strict=True))


def _peak_places(analysis: Analysis, quantity: Quantity) -> list[float]:
    """Every position at which the extreme is reached, or nearly."""
    if not (inner := inner_quantities(quantity)):
        _, end, field = quantity.name.split("_")
        return _peaks([list(analysis.solution.field(str(quantity.arguments[0]), field).key_ordinates())], end)
    effect, load = inner[0], str(quantity.arguments[1])
    effects, end = [effect], effect.name[:3] if quantity.name == "critical_section" else quantity.name[-3:]
    if effect.name.startswith(("max_", "min_")):
        sections = _critical_sections(analysis, effect, load)
        if quantity.name == "critical_section":
            return sections
        effects = [Quantity(effect.name[4:], (effect.arguments[0], section)) for section in sections]
    return _peaks([run for each in effects for run in _crossings(analysis, each, load)], end)


def _critical_sections(analysis: Analysis, extreme: Quantity, load: str) -> list[float]:
    (end, field), member = extreme.name.split("_"), str(extreme.arguments[0])
    span, found = analysis.structure.axis(member).span, analysis.value(Quantity("critical_section", (extreme, load)))
    # A train that turns round has its twin peak at the mirror image, perhaps too close for the scan to find.
    places = sorted({found, span - found, *(span * k / _SCAN for k in range(_SCAN + 1))})
    worst = (Quantity(f"moving_{end}", (Quantity(field, (member, place)), load)) for place in places)
    return _peaks([list(map(Ordinate, places, map(analysis.value, worst)))], end)


def _crossings(analysis: Analysis, effect: Quantity, name: str) -> Iterator[list[Ordinate]]:
    """The effect against the load's position, for each way that it can face."""
    line, load = analysis.influence_line(effect), analysis.structure.moving[name]
    if isinstance(load, AxleTrain):
        for train in both_ways(load):
            pieces = (Piece(*ends, effect_between(line, train, *ends)) for ends in pairwise(stops(line, train)))
            yield list(Piecewise(tuple(pieces)).key_ordinates())
    elif load.length:
        edges = [(0.0, -1.0), (load.length, 1.0)]
        places = stops(line, edges)
        places += [x for ends in pairwise(places) for x in effect_between(line, edges, *ends).roots(*ends)]
        yield [Ordinate(x, line.area(x, x + load.length)) for x in sorted(places)]


def _peaks(runs: Sequence[Sequence[Ordinate]], end: str) -> list[float]:
    """Where a run stands above its neighbours, and within a tie of the best of all."""
    values, sign = [value for run in runs for _, value in run], 1 if end == "max" else -1
    scale = sign * (max(map(abs, values), default=0) or 1)
    best, places = max((round(value / scale, 8) for value in values), default=0), []
    for run in runs:
        levels = [(level, list(group)) for level, group in groupby(run, lambda each: round(each.value / scale, 8))]
        for k, (level, group) in enumerate(levels):
            if level >= max(best - _TIE * abs(best), *(other for other, _ in levels[max(k - 1, 0) : k + 2])):
                places += [position for position, _ in group]
    return places


def _is_close_call(analysis: Analysis, part: Part, key: ChoiceKey) -> bool:
    """Whether a rounding error in some quantity would tip the choice."""
    # "Is A greater?" has an answer when they are exactly equal. "Which is greater?" has none.
    allows_equal = key.several or {option.casefold() for option in key.options} == {"yes", "no"}
    sizes = {}
    for quantity in part.quantities:
        kind, size = kind_of(quantity), abs(analysis.value(quantity))
        if kind not in (Kind.COUNT, Kind.TRUTH) and (size or not allows_equal):
            sizes[quantity] = max(size, analysis.largest(kind) / 10 if kind else 0) or 1

    def chosen(group: Sequence[Quantity], share: float) -> str | None:
        try:
            return part.derive(
                lambda q: analysis.value(q) + share * sizes[q] if q in group else analysis.value(q)
            ).answer()
        except ExgenError:
            return None

    def tips(group: Sequence[Quantity], share: float) -> bool:
        # If both ways differ from the key, the tie has an option of its own.
        return [chosen(group, share), chosen(group, -share)].count(key.answer()) == 1

    # Where each option tests its own quantity, one trial serves for all.
    groups = [list(sizes)] if key.several else [[quantity] for quantity in sizes]
    return any(tips(group, _TIE) and not (allows_equal and tips(group, 1e-7)) for group in groups)
