"""Every place at which an extreme is reached, or nearly. The solver gives only the first.

The value is traced along a member, or against the position of a moving load, and the high points of that trace
are compared. An `extreme` here is the word "max" or "min", as it stands in a quantity's name.
"""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, assert_never

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.curves.piecewise import Ordinate, Piece, Piecewise
from exgen.mechanics.loads import AxleTrain, MovingUniform
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.solver.moving import Train, both_ways, effect_between, stops

# Two values that differ by less than this share cannot be told apart by hand.
TIE = 0.01
# A member is cut into this many steps in the search for its critical sections.
_SCAN_STEPS = 24
# Heights that agree to this many decimals differ only by the error of binary arithmetic.
_HEIGHT_DECIMALS = 8

# Ordinates in order of position, among which are all the extremes of a curve.
_Trace = Sequence[Ordinate]


class _Plateau(NamedTuple):
    """Neighbouring ordinates of one height. Most often there is just one."""

    height: float
    positions: list[float]


def locates_extreme(quantity: Quantity) -> bool:
    return quantity.name.startswith("at_") or quantity.name == "critical_section"


def locates_member_extreme(quantity: Quantity) -> bool:
    """As `at_max_M(AB)` does, under loads that stand still."""
    return quantity.name.startswith(("at_max_", "at_min_"))


def subject_of(quantity: Quantity) -> str:
    """What has the extreme that the quantity locates: the M of `at_max_M(AB)`, or the moving load."""
    if locates_member_extreme(quantity):
        _, _, field = quantity.name.split("_")
        return field
    return "the moving load"


def peak_positions(analysis: Analysis, quantity: Quantity) -> list[float]:
    """Every value that a quantity which locates an extreme could fairly have."""
    if locates_member_extreme(quantity):
        _, extreme, field = quantity.name.split("_")
        diagram = analysis.solution.field(quantity.member, field)
        return _peaks([list(diagram.key_ordinates())], extreme)
    if quantity.name == "critical_section":
        return _critical_sections(analysis, quantity.effect, quantity.moving_load)
    extreme = quantity.name.removeprefix("at_moving_")
    return _worst_load_positions(analysis, quantity.effect, quantity.moving_load, extreme)


def _critical_sections(analysis: Analysis, effect: Quantity, load_name: str) -> list[float]:
    """The sections at which a moving load causes an effect such as `max_M(AB)`."""
    extreme, field = effect.name.split("_")
    span = analysis.structure.axis(effect.member).span
    critical = analysis.value(Quantity("critical_section", (effect, load_name)))
    scanned = {span * step / _SCAN_STEPS for step in range(_SCAN_STEPS + 1)}
    envelope = []
    # A train that turns round has its twin peak at the mirror image, perhaps too close for the scan to find.
    for section in sorted({critical, span - critical, *scanned}):
        at_section = Quantity(field, (effect.member, section))
        worst = analysis.value(Quantity(f"moving_{extreme}", (at_section, load_name)))
        envelope.append(Ordinate(section, worst))
    return _peaks([envelope], extreme)


def _worst_load_positions(analysis: Analysis, effect: Quantity, load_name: str, extreme: str) -> list[float]:
    """Where the load may stand. An effect such as `max_M(AB)` is followed at each of its critical sections."""
    effects = [effect]
    if effect.name.startswith(("max_", "min_")):
        _, field = effect.name.split("_")
        sections = _critical_sections(analysis, effect, load_name)
        effects = [Quantity(field, (effect.member, section)) for section in sections]
    traces = []
    for each in effects:
        traces += _crossings(analysis, each, load_name)
    return _peaks(traces, extreme)


def _crossings(analysis: Analysis, effect: Quantity, load_name: str) -> list[_Trace]:
    """The effect against the load's position, for each way that the load can face."""
    line = analysis.influence_line(effect)
    load = analysis.structure.moving[load_name]
    match load:
        case AxleTrain():
            return [_train_crossing(line, train) for train in both_ways(load)]
        case MovingUniform():
            # With no length it covers whichever parts are worst, and so does not cross.
            return [_patch_crossing(line, load.length)] if load.length else []
        case _:
            assert_never(load)


def _train_crossing(line: Piecewise, train: Train) -> _Trace:
    stretches = pairwise(stops(line, train))
    pieces = tuple(Piece(start, end, effect_between(line, train, start, end)) for start, end in stretches)
    return list(Piecewise(pieces).key_ordinates())


def _patch_crossing(line: Piecewise, length: float) -> _Trace:
    """The area under a patch, against the position of its left edge.

    The area grows by the ordinate at the right edge less that at the left. So its slope is the effect of a train of
    two opposite unit forces, and it turns where that effect is zero.
    """
    edges = [(0.0, -1.0), (length, 1.0)]
    corners = stops(line, edges)
    turning_points = []
    for start, end in pairwise(corners):
        turning_points += effect_between(line, edges, start, end).roots(start, end)
    return [Ordinate(x, line.area(x, x + length)) for x in sorted(corners + turning_points)]


def _peaks(traces: Sequence[_Trace], extreme: str) -> list[float]:
    """Where a trace is as high as on either side, and within a tie of the highest point of all.

    A height is a value scaled to at most 1, and turned over in the search for a minimum.
    """
    values = [ordinate.value for trace in traces for ordinate in trace]
    largest = max(map(abs, values), default=0) or 1
    scale = largest if extreme == "max" else -largest
    highest = max((_height(value, scale) for value in values), default=0)
    high_enough = highest - TIE * abs(highest)
    positions = []
    for trace in traces:
        plateaus = _plateaus(trace, scale)
        for index, plateau in enumerate(plateaus):
            nearby = plateaus[max(index - 1, 0) : index + 2]
            is_summit = all(plateau.height >= other.height for other in nearby)
            if is_summit and plateau.height >= high_enough:
                positions += plateau.positions
    return positions


def _height(value: float, scale: float) -> float:
    return round(value / scale, _HEIGHT_DECIMALS)


def _plateaus(trace: _Trace, scale: float) -> list[_Plateau]:
    plateaus = []
    for height, ordinates in groupby(trace, key=lambda ordinate: _height(ordinate.value, scale)):
        plateaus.append(_Plateau(height, [ordinate.position for ordinate in ordinates]))
    return plateaus
