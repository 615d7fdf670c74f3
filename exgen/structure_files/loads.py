"""Loads from their description in a file."""

from collections.abc import Iterator
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.scope import DEGREE, Amount
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, Load, MovingLoad, MovingUniform, PointLoad
from exgen.mechanics.scalars import direction
from exgen.mechanics.strains import Misfit, Strain, Temperature
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, TEMPERATURE
from exgen.mechanics.validation import check_limit
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import DIRECTIONS, SPREADS, LoadSpec, MovingSpec

_KEYS = {name: field.alias or name for name, field in LoadSpec.model_fields.items()}
_POINT_KEYS = {"at", "fx", "fy", "m", "force", "angle"}
_LINE_KEYS = {"w", "from", "to", "direction", "per"}
_STRAIN_KEYS = {"temperature", "misfit"}
_SIZE_KEYS = {"w", "fx", "fy", "m", "force", *_STRAIN_KEYS}


class _Force(NamedTuple):
    """`angle` is the way that it points, if it was given as a size and a direction."""

    fx: float
    fy: float
    angle: float | None


def first_field(spec: LoadSpec) -> str | None:
    """Some text of the load, for its line."""
    texts = (value for _, value in spec if isinstance(value, str))
    return spec.joint or spec.member or next(texts, None)


def build_loads(spec: LoadSpec, reader: FieldReader) -> Iterator[Load | Strain]:
    """One entry of `loads` gives several with `each`, and none where its `when` fails."""
    _check_keys(spec)
    for repeat in _repeats(spec, reader):
        if repeat.holds(spec.when):
            yield _load(spec, repeat)


def _repeats(spec: LoadSpec, reader: FieldReader) -> list[FieldReader]:
    """A reader for each value of the counter in `each`, which the schema limits to one counter."""
    if not spec.each:
        return [reader]
    counter, bounds = next(iter(spec.each.items()))
    first, last = (round(float(reader.number(bound, NUMBER))) for bound in bounds)
    check_limit("loads", last - first)
    return [reader.having({counter: Amount(count)}) for count in range(first, last + 1)]


def _check_keys(spec: LoadSpec) -> None:
    """The keys given must describe exactly one kind of load."""
    given = {_KEYS[name] for name, value in vars(spec).items() if value is not None}
    if ("joint" in given) == ("member" in given):
        raise ExgenError("a load needs either `joint` or `member`.")
    point_keys = given & _POINT_KEYS
    line_keys = given & _LINE_KEYS
    if line_keys and (point_keys or spec.joint):
        point_key = "joint" if spec.joint else min(point_keys)
        raise ExgenError(
            f"`{min(line_keys)}` belongs to a line load and `{point_key}` to a point load. Write two loads."
        )
    for key in sorted(given & _STRAIN_KEYS):
        others = given & {*_POINT_KEYS, *_LINE_KEYS, *_STRAIN_KEYS, "joint"} - {key}
        if others:
            raise ExgenError(f"`{key}` acts on a whole `member`, and does not go with `{min(others)}`.")
    if not given & _SIZE_KEYS:
        raise ExgenError("a load needs a size: `fx`, `fy`, `m`, `force`, `w`, `temperature` or `misfit`.")
    if point_keys and ("at" in given) != ("member" in given):
        raise ExgenError("a point load takes `member` with `at`, or `joint` alone.")
    has_components = "fx" in given or "fy" in given
    if ("force" in given) != ("angle" in given) or (spec.force and has_components):
        raise ExgenError("`force` goes with `angle`, in place of `fx` and `fy`.")


def _load(spec: LoadSpec, reader: FieldReader) -> Load | Strain:
    """The kind of load follows from the keys that are given."""
    place = reader.text(spec.joint or spec.member or "")
    label = reader.text(spec.label or "")
    if spec.temperature is not None:
        top = reader.number(spec.temperature.top, TEMPERATURE)
        bottom = reader.number(spec.temperature.bottom, TEMPERATURE)
        return Temperature(member=place, top=top, bottom=bottom, label=label)
    if spec.misfit is not None:
        return Misfit(member=place, excess=reader.number(spec.misfit, LENGTH), label=label)
    if spec.w is not None:
        at_start, at_end = spec.w
        return LineLoad(
            member=place,
            w=(reader.number(at_start, LINE_LOAD), reader.number(at_end, LINE_LOAD)),
            start=reader.number(spec.start, LENGTH),
            end=None if spec.end is None else reader.number(spec.end, LENGTH),
            direction=reader.word(spec.direction or "y", DIRECTIONS),
            per=reader.word(spec.per or "length", SPREADS),
            label=label,
        )
    force = _force(spec, reader)
    couple = reader.number(spec.m, MOMENT)
    if spec.joint:
        return JointLoad(joint=place, fx=force.fx, fy=force.fy, m=couple, angle=force.angle, label=label)
    position = reader.number(spec.at, LENGTH)
    return PointLoad(member=place, at=position, fx=force.fx, fy=force.fy, m=couple, angle=force.angle, label=label)


def _force(spec: LoadSpec, reader: FieldReader) -> _Force:
    if spec.force is None:
        return _Force(fx=reader.number(spec.fx, FORCE), fy=reader.number(spec.fy, FORCE), angle=None)
    size = reader.number(spec.force, FORCE)
    angle = float(reader.number(spec.angle, DEGREE))
    # Zero times a formula is a formula, which keeps cos 30° exact.
    cos, sin = direction(angle + 0 * size)
    half_turn = 180 if float(size) < 0 else 0
    return _Force(fx=size * cos, fy=size * sin, angle=(angle + half_turn) % 360)


def build_moving(spec: MovingSpec, reader: FieldReader) -> MovingLoad:
    if spec.axles and spec.w is None and spec.length is None:
        axles = tuple(reader.number(axle, FORCE) for axle in spec.axles)
        spacing = tuple(reader.number(gap, LENGTH) for gap in spec.spacing)
        return AxleTrain(axles=axles, spacing=spacing)
    if spec.w is None or spec.axles or spec.spacing:
        raise ExgenError("a moving load has `axles` and `spacing`, or `w` and perhaps `length`.")
    length = None if spec.length is None else reader.number(spec.length, LENGTH)
    return MovingUniform(w=reader.number(spec.w, LINE_LOAD), length=length)
