"""Loads from their description in a file."""

from collections.abc import Iterator

from exgen.errors import ExgenError
from exgen.expressions.scope import DEGREE, Amount
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, Load, MovingLoad, MovingUniform, PointLoad
from exgen.mechanics.scalars import direction
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER
from exgen.mechanics.validation import check_limit
from exgen.structure_files.field_reader import FieldReader
from exgen.structure_files.schema import DIRECTIONS, SPREADS, LoadSpec, MovingSpec


def first_field(spec: LoadSpec) -> str | None:
    """Some text of the load, for its line."""
    return spec.joint or spec.member or next((value for _, value in spec if isinstance(value, str)), None)


def build_loads(spec: LoadSpec, reader: FieldReader) -> Iterator[Load]:
    _check_keys(spec)
    readers = [reader]
    for name, bounds in (spec.each or {}).items():
        first, last = (round(float(reader.number(bound, NUMBER))) for bound in bounds)
        check_limit("loads", last - first)
        readers = [reader.having({name: Amount(k)}) for k in range(first, last + 1)]
    return (_load(spec, each) for each in readers if each.holds(spec.when))


def _check_keys(spec: LoadSpec) -> None:
    given = {LoadSpec.model_fields[name].alias or name for name, value in spec if value is not None}
    if (spec.joint is None) == (spec.member is None):
        raise ExgenError("a load needs either `joint` or `member`.")
    point, line = (given & {"at", "fx", "fy", "m", "force", "angle"}, given & {"w", "from", "to", "direction", "per"})
    if line and (point or spec.joint):
        other = "joint" if spec.joint else min(point)
        raise ExgenError(f"`{min(line)}` belongs to a line load and `{other}` to a point load. Write two loads.")
    if not given & {"w", "fx", "fy", "m", "force"}:
        raise ExgenError("a load needs a size: `fx`, `fy`, `m`, `force` or `w`.")
    if point and (spec.at is None) != (spec.member is None):
        raise ExgenError("a point load takes `member` with `at`, or `joint` alone.")
    if (spec.force is None) != (spec.angle is None) or (spec.force and given & {"fx", "fy"}):
        raise ExgenError("`force` goes with `angle`, in place of `fx` and `fy`.")


def _load(spec: LoadSpec, reader: FieldReader) -> Load:
    place, label = reader.text(spec.joint or spec.member or ""), reader.text(spec.label or "")
    if spec.w is not None:
        return LineLoad(
            place,
            (reader.number(spec.w[0], LINE_LOAD), reader.number(spec.w[1], LINE_LOAD)),
            reader.number(spec.start, LENGTH),
            None if spec.end is None else reader.number(spec.end, LENGTH),
            reader.word(spec.direction or "y", DIRECTIONS),
            reader.word(spec.per or "length", SPREADS),
            label,
        )
    fx, fy, angle = reader.number(spec.fx, FORCE), reader.number(spec.fy, FORCE), None
    if spec.force is not None:
        size, angle = reader.number(spec.force, FORCE), float(reader.number(spec.angle, DEGREE))
        # Zero times a formula is a formula, which keeps cos 30° exact.
        cos, sin = direction(angle + 0 * size)
        fx, fy, angle = size * cos, size * sin, (angle + (180 if float(size) < 0 else 0)) % 360
    couple = reader.number(spec.m, MOMENT)
    if spec.joint:
        return JointLoad(place, fx, fy, couple, angle, label)
    return PointLoad(place, reader.number(spec.at, LENGTH), fx, fy, couple, angle, label)


def build_moving(spec: MovingSpec, reader: FieldReader) -> MovingLoad:
    if spec.axles and spec.w is None and spec.length is None:
        axles = tuple(reader.number(axle, FORCE) for axle in spec.axles)
        return AxleTrain(axles, tuple(reader.number(gap, LENGTH) for gap in spec.spacing))
    if spec.w is None or spec.axles or spec.spacing:
        raise ExgenError("a moving load has `axles` and `spacing`, or `w` and perhaps `length`.")
    length = None if spec.length is None else reader.number(spec.length, LENGTH)
    return MovingUniform(reader.number(spec.w, LINE_LOAD), length)
