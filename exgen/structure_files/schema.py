"""A structure as it is written in a file.

The `Spec` classes have no docstrings, since Pydantic would copy them into the JSON Schema that authors' editors show.
"""

from collections import Counter
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from exgen.mechanics.units import Units
from exgen.structure_files.trusses import TRUSS_TYPES
from exgen.yaml_input.fields import Expression, Identifier, Prose, Strict, check_word, one_of

_FORCES = ("kN", "N", "MN", "kip", "lb", "lbf")
_LENGTHS = ("m", "mm", "cm", "ft", "in")
SUPPORT_TYPES = ("pin", "roller", "fixed", "guided", "spring")
DIRECTIONS = ("y", "x", "normal", "axial")
SPREADS = ("length", "projection")
SHAPES = ("parabola", "circle")
INERTIAS = ("constant", "secant")

SupportType = Annotated[str, one_of(*SUPPORT_TYPES)]


class UnitsSpec(Strict):
    force: Annotated[str, one_of(*_FORCES)] = "kN"
    length: Annotated[str, one_of(*_LENGTHS)] = "m"

    def chosen(self) -> Units:
        return Units(check_word(self.force, _FORCES), check_word(self.length, _LENGTHS))


class SectionSpec(Strict):
    EI: Expression | None = None
    EA: Expression | None = None
    GA: Expression | None = None
    E: Expression | None = None
    inertia_of_section: Expression | None = Field(default=None, alias="I")
    A: Expression | None = None
    alpha: Expression | None = Field(default=None, description="The expansion for each degree of temperature.")
    depth: Expression | None = Field(default=None, description="Over which a temperature varies.")


def _as_list(value: Any) -> Any:
    """`pinned: B` is short for `pinned: [B]`."""
    return [value] if isinstance(value, str) else value


class ReleasableSpec(SectionSpec):
    pinned: Annotated[list[Identifier], BeforeValidator(_as_list, Identifier | list[Identifier])] = Field(
        default_factory=list, description="The joints at which this member alone carries no moment."
    )


class MemberSpec(ReleasableSpec):
    when: Expression | None = Field(default=None, description="Present only where this condition holds.")


class ArchSpec(ReleasableSpec):
    shape: Annotated[str, one_of(*SHAPES)] = "parabola"
    inertia: Annotated[str, one_of(*INERTIAS)] = "constant"


class CableSpec(Strict):
    through: tuple[Expression, Expression] | None = Field(None, description="A point on it, as [x, y].")
    H: Expression | None = Field(None, description="Its horizontal tension.")
    length: Expression | None = None


class SupportSpec(Strict):
    type: SupportType
    angle: Expression | None = Field(
        None, description="The line of a roller's or guide's reaction, in degrees from +x."
    )
    kx: Expression | None = None
    ky: Expression | None = None
    kr: Expression | None = None
    dx: Expression | None = None
    dy: Expression | None = None
    rotation: Expression | None = None
    when: Expression | None = None


def _at_both_ends(value: Any) -> Any:
    """`w: 5` is short for `w: [5, 5]`."""
    return [value, value] if isinstance(value, str) else value


Intensities = Annotated[
    tuple[Expression, Expression], BeforeValidator(_at_both_ends, Expression | tuple[Expression, Expression])
]


class TemperatureSpec(Strict):
    top: Expression
    bottom: Expression


def _on_both_faces(value: Any) -> Any:
    """`temperature: 30` is short for `temperature: {top: 30, bottom: 30}`."""
    return {"top": value, "bottom": value} if isinstance(value, str) else value


AnyTemperature = Annotated[TemperatureSpec, BeforeValidator(_on_both_faces, Expression | TemperatureSpec)]


class LoadSpec(Strict):
    joint: Identifier | None = None
    member: Identifier | None = None
    at: Expression | None = None
    fx: Expression | None = None
    fy: Expression | None = None
    m: Expression | None = None
    force: Expression | None = Field(default=None, description="With `angle`, in place of fx and fy.")
    angle: Expression | None = Field(default=None, description="The way the force points, in degrees from +x.")
    w: Intensities | None = None
    start: Expression | None = Field(None, alias="from")
    end: Expression | None = Field(None, alias="to")
    direction: Annotated[str, one_of(*DIRECTIONS)] | None = None
    per: Annotated[str, one_of(*SPREADS)] | None = None
    temperature: AnyTemperature | None = Field(default=None, description="The degrees by which the member warms.")
    misfit: Expression | None = Field(default=None, description="How much too long the member was made.")
    label: Prose | None = Field(default=None, description="Printed in place of the load's size.")
    when: Expression | None = None
    each: dict[Identifier, tuple[Expression, Expression]] | None = Field(
        None, min_length=1, max_length=1, description="Repeats the load: {k: [1, n - 1]}."
    )


class MovingSpec(Strict):
    axles: list[Expression] | None = None
    spacing: list[Expression] = Field(default_factory=list)
    w: Expression | None = None
    length: Expression | None = None


class TrussSpec(Strict):
    type: Annotated[str, one_of(*TRUSS_TYPES)]
    panels: Expression
    # The length of one panel.
    panel: Expression
    height: Expression


def _by_name(value: Any) -> Any:
    """A list of names, or a mapping in which a name may have nothing after it."""
    if isinstance(value, list) and all(isinstance(name, str) for name in value):
        repeated = [name for name, times in Counter(value).items() if times > 1]
        if repeated:
            raise ValueError(f"{repeated[0]} is listed twice")
        return {name: {} for name in value}
    if isinstance(value, dict):
        return {name: spec or {} for name, spec in value.items()}
    return value


def _with_type(value: Any) -> Any:
    """`pin` is short for `{type: pin}`, and a support with springs and no type is a spring."""
    if isinstance(value, dict) and "type" not in value and value.keys() & {"kx", "ky", "kr"}:
        return {"type": "spring", **value}
    return {"type": value} if isinstance(value, str) else value


Members = Annotated[dict[Identifier, MemberSpec], BeforeValidator(_by_name, list[str] | dict[str, MemberSpec | None])]
Arches = Annotated[dict[Identifier, ArchSpec], BeforeValidator(_by_name, list[str] | dict[str, ArchSpec | None])]
AnySupport = Annotated[SupportSpec, BeforeValidator(_with_type, SupportType | SupportSpec)]


class StructureSpec(Strict):
    units: UnitsSpec = UnitsSpec()
    symbols: list[Identifier] = Field(
        default_factory=list, description="Names kept as positive symbols, so that results are formulas."
    )
    assume: list[Expression] = Field(default_factory=list, description="How the symbols compare, such as a > b.")
    truss: TrussSpec | None = Field(
        None, description="Makes the joints L0, L1, ... and U1, U2, ..., the bars and the deck."
    )
    joints: dict[Identifier, tuple[Expression, Expression]] = Field(default_factory=dict)
    members: Members = Field(default_factory=dict)
    bars: Members = Field(default_factory=dict)
    arches: Arches = Field(default_factory=dict)
    cables: dict[Identifier, CableSpec] = Field(default_factory=dict)
    hinges: list[Identifier] = Field(default_factory=list)
    section: SectionSpec = SectionSpec()
    supports: dict[Identifier, AnySupport] = Field(default_factory=dict)
    loads: list[LoadSpec] = Field(default_factory=list)
    deck: list[Identifier] = Field(default_factory=list)
    moving: dict[Identifier, MovingSpec] = Field(default_factory=dict)


class StructureFileSpec(StructureSpec):
    find: dict[Prose, Expression] = Field(default_factory=dict)
