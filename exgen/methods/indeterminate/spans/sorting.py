"""Sorting the loads on a span into the cases of the tables."""

from collections.abc import Iterator
from typing import assert_never

from exgen.derivation.expressions import ONE, ZERO, Expr, Factor, Given, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.tags import Role, Source
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, LineLoad, PointLoad
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.cases import (
    AppliedCouple,
    Central,
    Gradient,
    LoadCase,
    Partial,
    Point,
    Triangle,
    Uniform,
)
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.cuts import X
from exgen.methods.statics.geometry import RIGHT, UP, difference, sign_of
from exgen.methods.statics.loading import source_of
from exgen.methods.statics.patches import Shape, bearing_of, intensity, is_projected, patches_of
from exgen.methods.unsuitable import Unsuitable


def cases_of(span: Span) -> list[LoadCase]:
    """A load along the span bends nothing, and has no case."""
    cases: list[LoadCase] = []
    for load in span.loads:
        match load:
            case JointLoad():
                cases += _concentrated(span, load, span.distance_to(load.joint))
            case PointLoad():
                member = span.loading.structure.member(load.member)
                cases += _concentrated(span, load, span.distance_along(member, load.at))
            case LineLoad():
                cases += _distributed(span, load)
            case _:
                assert_never(load)
    return cases


def bending_cases_of(span: Span) -> list[LoadCase]:
    """Those of its loads, and any difference of temperature between its faces."""
    return [*cases_of(span), *_gradients(span)]


def _gradients(span: Span) -> Iterator[LoadCase]:
    names = [member.name for member in span.members]
    for temperature in span.loading.structure.temperatures:
        if temperature.member not in names or not temperature.difference:
            continue
        if len(names) > 1:
            raise Unsuitable(f"{temperature.member} has a temperature gradient, and is only a part of its span.")
        (member,) = span.members
        assert member.alpha is not None and member.depth is not None
        sign = sign_of(temperature.difference) * (1 if span.runs_forward(member) else -1)
        yield Gradient(
            span,
            size=Given(abs(temperature.difference), Role.LOAD, "ΔT"),
            sign=sign,
            source=Source(temperature, wording.THE_TEMPERATURE(member=member.name)),
            expansion=Given(member.alpha, Role.LOAD, "α"),
            depth=Given(member.depth, Role.LOAD, "d"),
        )


def describe_cases(span: Span, cases: list[LoadCase], title: str) -> None:
    working = span.loading.working
    descriptions = [case.description() for case in cases]
    working.say(wording.SPAN_CARRIES(span=title, length=Amount(span.length, A_LENGTH), cases=descriptions))
    if not (span.is_level or span.is_upright):
        working.say_once(wording.ACROSS_ONLY)
    if any(isinstance(case, Gradient) for case in cases):
        working.say_once(wording.GRADIENT_CURVES)
    if any(case.sign < 0 and not isinstance(case, Gradient) for case in cases):
        working.say_once(wording.REVERSED_CASE)


def _concentrated(span: Span, load: ConcentratedLoad, at: float) -> Iterator[LoadCase]:
    across: Expr = ZERO
    for size, bearing in ((load.fx, RIGHT), (load.fy, UP)):
        if size:
            across += sign_of(size) * Given(abs(size), Role.LOAD) * bearing.along(span.down)
    if across.number:
        sign = sign_of(across.number)
        kind = Point if difference(2 * at, span.size) else Central
        yield kind(span, Factor(sign * across, Role.LOAD, symbol="P"), sign, source_of(load), at)
    if load.m:
        couple = Given(abs(load.m), Role.LOAD, "C")
        yield AppliedCouple(span, couple, -sign_of(load.m), source_of(load, is_couple=True), at)


def _distributed(span: Span, load: LineLoad) -> Iterator[LoadCase]:
    share = _share_across(span, load)
    if not share.number:
        return
    structure = span.loading.structure
    member = structure.member(load.member)
    stops = [span.distance_along(member, stop) for stop in load.stops(structure.axis(member).span)]
    low, high = sorted(stops, key=float)
    source = source_of(load)
    sense = sign_of(share.number)
    if low or difference(high, span.size):
        first, last = load.w if span.runs_forward(member) else reversed(load.w)
        sign = sign_of(first or last)
        size = intensity(sign * first)
        if last != first:
            size += (intensity(sign * last) - size) * (X - length(low)) / length(high - low)
        yield Partial(span, Factor(size * (sense * share), Role.INTENSITY, symbol="w"), sign * sense, source, low, high)
        return
    for patch in patches_of(load):
        size = Factor(patch.height * (sense * share), Role.INTENSITY, symbol="w")
        if patch.shape is Shape.RECTANGLE:
            yield Uniform(span, size, patch.sign * sense, source)
        else:
            rises = (patch.shape is Shape.RISING) == span.runs_forward(member)
            yield Triangle(span, size, patch.sign * sense, source, span.second if rises else span.first)


def _share_across(span: Span, load: LineLoad) -> Expr:
    """The load across a unit of the span's length, when the intensity is 1."""
    loading = span.loading
    spread = ONE
    if is_projected(load):
        along = loading.geometry.line(loading.structure.member(load.member)).bearing
        projection = along.x if load.direction == "y" else along.y
        spread = sign_of(projection.number) * projection
    return bearing_of(load, loading.structure, loading.geometry).along(span.down) * spread
