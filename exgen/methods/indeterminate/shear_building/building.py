"""Reading a frame as rigid floors on columns that bend."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from exgen.derivation.expressions import Expr, length
from exgen.mechanics.loads import JointLoad, LineLoad, Load
from exgen.mechanics.model import Member, Structure, is_flexible
from exgen.methods.indeterminate.spans.span import End, Span
from exgen.methods.numeric.actions import line_direction
from exgen.methods.numeric.parts import reach
from exgen.methods.statics.loading import Loading
from exgen.methods.unsuitable import Unsuitable


@dataclass(frozen=True, eq=False)
class Column:
    """`held` has its ends that cannot turn, which are one or both."""

    span: Span
    held: tuple[End, ...]

    @property
    def name(self) -> str:
        return self.span.name

    @property
    def member(self) -> Member:
        return self.span.members[0]

    @property
    def height(self) -> Expr:
        return length(self.span.size, "h")

    @property
    def has_pin(self) -> bool:
        return len(self.held) == 1

    @property
    def shear_symbol(self) -> str:
        return f"V_{{{self.name}}}"


class Storey(NamedTuple):
    """The `joints` of a floor and the `columns` under it, both from left to right. The lowest has the `number` 1."""

    number: int
    joints: list[str]
    columns: list[Column]


def has_several_rigid_bays(loading: Loading) -> bool:
    """Whether the frame is of rigid girders and flexible columns alone, with two girders meeting somewhere."""
    spans = _spans_of(loading)
    girders = [span for span in spans if span.is_level and span.is_rigid]
    columns = [span for span in spans if span.is_upright and not span.is_rigid and span.members[0].bends]
    if not columns or len(girders) + len(columns) < len(spans):
        return False
    ends = [end.joint for girder in girders for end in girder.ends]
    return len(set(ends)) < len(ends)


def storeys_of(loading: Loading) -> list[Storey]:
    """From the ground up."""
    structure = loading.structure
    spans = _spans_of(loading)
    girders = [span for span in spans if span.is_level]
    _require_plain_frame(structure, girders)
    columns = [_column(structure, span) for span in spans if span.is_upright]
    columns.sort(key=lambda column: float(structure.joints[column.span.first][0]))
    storeys = []
    for number, joints in enumerate(_floors(structure, girders), start=1):
        under = [column for column in columns if column.span.second in joints]
        storeys.append(Storey(number, joints, under))
    _require_one_stack(structure, storeys, len(columns))
    for load in structure.loads:
        _require_on_a_floor(structure, load, girders)
    return storeys


def pushes_sideways(structure: Structure, load: Load) -> bool:
    if isinstance(load, LineLoad):
        sideways, _ = line_direction(structure, load)
        return bool(sideways)
    return bool(load.fx)


def _spans_of(loading: Loading) -> list[Span]:
    return [Span.of_member(loading, member) for member in loading.structure.members]


def _require_plain_frame(structure: Structure, girders: list[Span]) -> None:
    if any(member.arch or member.GA or is_flexible(member.EA) for member in structure.members):
        raise Unsuitable("it needs straight members that deform in bending alone.")
    if structure.strains:
        raise Unsuitable("a shear building of several bays is worked under loads alone.")
    for joint, support in structure.supports.items():
        if support.type not in ("fixed", "pin") or support.has_spring or support.settles:
            raise Unsuitable(
                f"a shear building stands on fixed or pinned feet that stay still, and {joint} is not one."
            )
    for girder in girders:
        if any(end.is_released or end.joint in structure.supports for end in girder.ends):
            raise Unsuitable(f"the rigid {girder.name} is not a girder that columns alone hold level.")


def _column(structure: Structure, span: Span) -> Column:
    pins = [joint for joint, support in structure.supports.items() if support.type == "pin"]
    held = tuple(end for end in span.ends if not end.is_released and end.joint not in pins)
    if not held:
        raise Unsuitable(f"the column {span.name} is pinned at both ends.")
    return Column(span, held)


def _floors(structure: Structure, girders: list[Span]) -> list[list[str]]:
    members = [girder.members[0] for girder in girders]
    floors: list[list[str]] = []
    for girder in sorted(girders, key=lambda span: float(structure.joints[span.first][1])):
        if not any(girder.first in floor for floor in floors):
            floors.append(sorted(reach(members, girder.first), key=lambda joint: float(structure.joints[joint][0])))
    return floors


def _require_one_stack(structure: Structure, storeys: list[Storey], column_count: int) -> None:
    is_grounded = all(column.span.first in structure.supports for column in storeys[0].columns)
    is_stacked = all(
        column.span.first in below.joints for below, above in pairwise(storeys) for column in above.columns
    )
    counts = [len(storey.columns) for storey in storeys]
    if not is_grounded or not is_stacked or min(counts) < 2 or sum(counts) < column_count:
        raise Unsuitable("each rigid floor must stand on two or more columns, which rise from the level below it.")


def _require_on_a_floor(structure: Structure, load: Load, girders: list[Span]) -> None:
    if isinstance(load, JointLoad):
        is_on_floor = any(load.joint in (girder.first, girder.second) for girder in girders)
    else:
        is_on_floor = any(load.member == girder.name for girder in girders)
    if not is_on_floor or (not isinstance(load, JointLoad) and pushes_sideways(structure, load)):
        raise Unsuitable("a shear building of several bays takes loads on its floors, and sideways ones at joints.")
