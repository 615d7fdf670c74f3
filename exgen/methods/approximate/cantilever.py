"""The cantilever method's own step: the axial stress in a column is proportional to its distance from the centroid."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ONE, ZERO, Expr, Given, Unnamed, length, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, CLOCKWISE, Measure
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.storeys import Limb, Storey
from exgen.mechanics.units import LENGTH
from exgen.methods.approximate import wording
from exgen.methods.approximate.drawings import storey_sketch
from exgen.methods.approximate.frame import AN_AXIAL_FORCE, Frame
from exgen.methods.statics.equilibrium_terms import moment_sum, tagged


class _Section(NamedTuple):
    """The columns of a storey, as the cross-section of a cantilever. `centroid` is a global x."""

    centroid: float
    areas: list[Expr]
    offsets: list[Value]
    second_moment: Value


def find_column_forces(frame: Frame) -> None:
    """Storeys with the same columns share one section."""
    plans = [(_places(frame, storey), tuple(storey.areas())) for storey in frame.storeys]
    sections = {}
    for storey, plan in zip(frame.storeys, plans, strict=True):
        if plan not in sections:
            is_only = len(set(plans)) == 1
            frame.working.step(wording.CENTROID if is_only else wording.CENTROID_IN(storey=frame.name_of(storey)))
            sections[plan] = _find_section(frame, storey)
        _resist_overturning(frame, storey, sections[plan])


def _places(frame: Frame, storey: Storey) -> tuple[float, ...]:
    return tuple(frame.structure.joints[joint][0] for joint in storey.joints)


def _find_section(frame: Frame, storey: Storey) -> _Section:
    working = frame.working
    columns = storey.columns
    ratios = storey.areas()
    areas: list[Expr] = [ONE] * len(ratios)
    if set(ratios) == {1}:
        working.say_once(wording.EQUAL_AREAS)
    else:
        numbered = list(enumerate(ratios, 1))
        sizes = [wording.AREA_IS(number=number, size=ratio) for number, ratio in numbered]
        working.say(wording.UNEQUAL_AREAS(areas=sizes))
        areas = [Given(ratio, Role.AREA, f"A_{{{number}}}") for number, ratio in numbered]
    working.say(wording.MEASURE_FROM(column=columns[0].name))
    places = _places(frame, storey)
    distances = [length(x - places[0]) for x in places]
    arms = list(zip(columns, areas, distances, strict=True))
    moments = [_of(column, Unnamed(area * x)) for column, area, x in arms if x is not ZERO]
    whole_area = Unnamed(total(areas)) if set(ratios) != {1} else Given(len(columns), Role.COUNT)
    centroid = working.find(r"\bar{x}", total(moments) / whole_area, A_LENGTH, wording.CENTROID_PRINCIPLE)
    offsets = [_offset(number, centroid, x) for number, x in enumerate(distances, 1)]
    working.show_together(*offsets, label=wording.OFFSETS)
    squares = [_of(column, Unnamed(area * d**2)) for column, area, d in zip(columns, areas, offsets, strict=True)]
    second_moment = working.find(
        "J", total(squares), Measure(LENGTH.times(LENGTH)), wording.SECOND_MOMENT_PRINCIPLE, wording.SECOND_MOMENT
    )
    return _Section(places[0] + centroid.stored, areas, offsets, second_moment)


def _offset(number: int, centroid: Value, x: Expr) -> Value:
    """A column on the centroid has none, and not rounding error."""
    is_on_centroid = is_zero(centroid.stored - x.number, centroid.stored)
    return Value(f"d_{{{number}}}", centroid - (length(centroid.stored) if is_on_centroid else x), A_LENGTH)


def _of(column: Limb, term: Expr) -> Expr:
    return tagged(term, Source(column.name, wording.THE_COLUMN(member=column.name)))


def _resist_overturning(frame: Frame, storey: Storey, section: _Section) -> None:
    working = frame.working
    working.step(wording.COLUMN_FORCES(storey=frame.name_of(storey)))
    working.draw(partial(storey_sketch, frame, storey, section.centroid))
    working.say(wording.CUT_STOREY(columns=[column.name for column in storey.columns]))
    working.say_once(wording.OVERTURNING)
    _, level = frame.hinge(storey.columns[0])
    of_loads = moment_sum(frame.loads_at(frame.joints_above(storey)), (section.centroid, level), sign=-1)
    moment = working.find("M_{O}", of_loads, A_MOMENT.sensed(CLOCKWISE), label=wording.MOMENT_OF_LOADS)
    for column, area, offset in zip(storey.columns, section.areas, section.offsets, strict=True):
        force = moment * area * offset / section.second_moment
        frame.axial[column.name] = working.find(frame.axial[column.name].symbol, force, AN_AXIAL_FORCE)
