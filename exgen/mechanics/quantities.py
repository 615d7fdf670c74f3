"""What can be asked of a structure: each quantity's name, arguments and kind."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple, Union, cast

from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension

Argument = Union[str, float, "Quantity"]


class Quantity(NamedTuple):
    """`M(AB, 4)` is `Quantity("M", ("AB", 4.0))`. Joints, members, loads and words are strings.

    It is a tuple so that it is quick to hash, since it is the key of most tables. An approximate quantity has the
    joint, member and position of its plain one.
    """

    name: str
    arguments: tuple[Argument, ...] = ()

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(_shown, self.arguments))})"

    @property
    def joint(self) -> str:
        """The B of `Ry(B)` or of `end_moment(AB, B)`."""
        return str(self._argument(Role.JOINT))

    @property
    def member(self) -> str:
        """The AB of `M(AB, 4)`."""
        return str(self._argument(Role.MEMBER))

    @property
    def has_position(self) -> bool:
        """`uy(AB, 4)` has one, and `uy(B)` and the `N(AB)` of a bar have none."""
        if self.name == "approximate":
            return self.effect.has_position
        return bool(_places_of(Role.POSITION, self.name, len(self.arguments)))

    @property
    def position(self) -> float:
        """The 4 of `M(AB, 4)` or of `influence(Ry(B), 4)`."""
        return cast(float, self._argument(Role.POSITION))

    @property
    def side(self) -> str | None:
        """Of a jump, if one is named: before or after."""
        words = self._arguments_in(Role.WORD)
        return str(words[0]) if words else None

    @property
    def indices(self) -> list[int]:
        """The 1 and 2 of `flexibility(1, 2, ...)`, which count from one."""
        return [int(float(cast(float, index))) for index in self._arguments_in(Role.INDEX)]

    @property
    def effect(self) -> "Quantity":
        """The Ry(B) of `influence(Ry(B), 4)`, `moving_max(Ry(B), truck)` or `unit_load(Ry(B), uy(C))`."""
        return inner_quantities(self)[0]

    @property
    def moving_load(self) -> str:
        """The truck of `moving_max(Ry(B), truck)`."""
        return str(self._argument(Role.MOVING_LOAD))

    @property
    def approximation(self) -> str:
        """The portal of `approximate(Ry(B), portal)`. It is empty for an exact quantity."""
        return str(self.arguments[-1]) if self.name == "approximate" else ""

    @property
    def plain(self) -> "Quantity":
        """The Ry(B) of `approximate(Ry(B), portal)`. An exact quantity is its own."""
        return self.effect if self.approximation else self

    def approximated(self, method: str) -> "Quantity":
        """The same by the portal or the cantilever method. With no method, it stays exact."""
        return Quantity("approximate", (self, method)) if method else self

    def with_position(self, position: float) -> "Quantity":
        """The same quantity at another position."""
        if self.name == "approximate":
            return self.effect.with_position(position).approximated(self.approximation)
        arguments = list(self.arguments)
        arguments[_places_of(Role.POSITION, self.name, len(arguments))[0]] = position
        return Quantity(self.name, tuple(arguments))

    def _argument(self, role: "Role") -> Argument:
        """The first in this role."""
        if self.name == "approximate":
            return self.effect._argument(role)
        return self.arguments[_places_of(role, self.name, len(self.arguments))[0]]

    def _arguments_in(self, role: "Role") -> list[Argument]:
        if self.name == "approximate":
            return self.effect._arguments_in(role)
        return [self.arguments[place] for place in _places_of(role, self.name, len(self.arguments))]


@cache
def _places_of(role: "Role", name: str, count: int) -> tuple[int, ...]:
    """Which arguments have this role, in the first form of the signature that takes this many."""
    signature = SIGNATURES[name]
    for form in signature.forms:
        if signature.repeats or len(form) == count:
            return tuple(place for place, each in enumerate(form[:count]) if each is role)
    return ()


def _shown(argument: Argument) -> str:
    return str(argument) if isinstance(argument, str | Quantity) else format_number(argument, 6)


class Kind(StrEnum):
    """What a quantity's value is."""

    FORCE = "force"
    MOMENT = "moment"
    DISPLACEMENT = "displacement"
    ROTATION = "rotation"
    POSITION = "position"
    ENERGY = "energy"
    SHARE = "share"
    COUNT = "count"
    TRUTH = "truth"


class Role(StrEnum):
    """What one argument is."""

    JOINT = "joint"
    MEMBER = "member"
    POSITION = "position"
    INDEX = "index"
    WORD = "word"
    QUANTITY = "quantity"
    MOVING_LOAD = "moving load"


# One way to call a quantity: the role of each argument in turn.
Form = tuple[Role, ...]


@dataclass(frozen=True)
class Signature:
    """`forms` lists the ways to call it, and `words` what a word argument may be.

    With no `kind`, the kind follows from the arguments. With `repeats`, the last argument may recur.
    """

    kind: Kind | None
    forms: tuple[Form, ...]
    words: tuple[str, ...] = ()
    repeats: bool = False


_NOTHING: Form = ()
_WORD = (Role.WORD,)
_JOINT = (Role.JOINT,)
_MEMBER = (Role.MEMBER,)
_MEMBER_END = (Role.MEMBER, Role.JOINT)
_MEMBER_END_AND_WORD = (Role.MEMBER, Role.JOINT, Role.WORD)
_SECTION = (Role.MEMBER, Role.POSITION)
_SIDE_OF_SECTION = (Role.MEMBER, Role.POSITION, Role.WORD)
_UNDER_MOVING_LOAD = (Role.QUANTITY, Role.MOVING_LOAD)
# A count is of the whole, or of the separate structure that holds a joint or a member.
_COUNT_FORMS = (_NOTHING, _WORD, _JOINT, _MEMBER, (Role.JOINT, Role.WORD), (Role.MEMBER, Role.WORD))
_SIDES = ("before", "after")

# A field is a quantity that varies along a member, and so has a diagram.
_FIELD_KINDS = {
    "N": Kind.FORCE,
    "V": Kind.FORCE,
    "M": Kind.MOMENT,
    "ux": Kind.DISPLACEMENT,
    "uy": Kind.DISPLACEMENT,
    "rotation": Kind.ROTATION,
}
FIELDS = tuple(_FIELD_KINDS)
REACTIONS = ("Rx", "Ry", "Rm", "R")
APPROXIMATIONS = ("portal", "cantilever")
MOMENT_PEAKS = ("max_M", "min_M", "at_max_M", "at_min_M")


def _extremes() -> dict[str, Signature]:
    """max_M(AB) and min_M(AB), and the like for every field; then their positions, such as at_max_M(AB)."""
    values = {}
    for field, kind in _FIELD_KINDS.items():
        values[f"max_{field}"] = Signature(kind, (_MEMBER,))
        values[f"min_{field}"] = Signature(kind, (_MEMBER,))
    positions = {f"at_{name}": Signature(Kind.POSITION, (_MEMBER,)) for name in values}
    return values | positions


SIGNATURES: dict[str, Signature] = {
    "Rx": Signature(Kind.FORCE, (_JOINT,)),
    "Ry": Signature(Kind.FORCE, (_JOINT,)),
    "Rm": Signature(Kind.MOMENT, (_JOINT,)),
    # A roller's or guide's reaction, along its own line.
    "R": Signature(Kind.FORCE, (_JOINT,)),
    "N": Signature(Kind.FORCE, (_MEMBER, _SECTION, _SIDE_OF_SECTION), words=_SIDES),
    "V": Signature(Kind.FORCE, (_SECTION, _SIDE_OF_SECTION), words=_SIDES),
    "M": Signature(Kind.MOMENT, (_SECTION, _SIDE_OF_SECTION), words=_SIDES),
    "end_moment": Signature(Kind.MOMENT, (_MEMBER_END,)),
    # The end moment with both ends clamped, under the member's own loads.
    "fixed_end_moment": Signature(Kind.MOMENT, (_MEMBER_END,)),
    # In moment distribution: the end's share of a moment at its joint, and what the first balance adds to it.
    "distribution_factor": Signature(Kind.SHARE, (_MEMBER_END, _MEMBER_END_AND_WORD), words=("unmodified",)),
    "first_balance": Signature(Kind.MOMENT, (_MEMBER_END, _MEMBER_END_AND_WORD), words=("unmodified",)),
    "ux": Signature(Kind.DISPLACEMENT, (_JOINT, _SECTION, _SIDE_OF_SECTION), words=_SIDES),
    "uy": Signature(Kind.DISPLACEMENT, (_JOINT, _SECTION, _SIDE_OF_SECTION), words=_SIDES),
    "rotation": Signature(Kind.ROTATION, (_JOINT, _SECTION, _SIDE_OF_SECTION), words=_SIDES),
    **_extremes(),
    "contraflexure": Signature(Kind.POSITION, ((Role.MEMBER, Role.INDEX),)),
    "length": Signature(Kind.POSITION, (_MEMBER,)),
    # Along the curve, where `length` is the horizontal span.
    "cable_length": Signature(Kind.POSITION, (_MEMBER,)),
    # The y coordinate of the axis at a position, as on an arch.
    "height": Signature(Kind.POSITION, (_SECTION,)),
    "strain_energy": Signature(
        Kind.ENERGY,
        (_NOTHING, _WORD, _MEMBER, (Role.MEMBER, Role.WORD)),
        words=("axial", "bending", "shear", "springs"),
    ),
    "static_degree": Signature(Kind.COUNT, _COUNT_FORMS, words=("external", "internal")),
    "kinematic_degree": Signature(Kind.COUNT, _COUNT_FORMS, words=("extensible", "inextensible")),
    "stable": Signature(Kind.TRUTH, (_NOTHING, _JOINT, _MEMBER)),
    # unit_load(N(AB), uy(C)): the first under a unit load that acts in the positive sense of the second.
    "unit_load": Signature(None, ((Role.QUANTITY, Role.QUANTITY),)),
    # With the listed redundants released: the movement in the positive sense of the i-th under the loads,
    # as in primary_displacement(1, Ry(B)), or under a unit j-th, as in flexibility(1, 2, Ry(B), Ry(C)).
    # A redundant is a reaction, N of a bar, or M at a member's end.
    "primary_displacement": Signature(None, ((Role.INDEX, Role.QUANTITY),), repeats=True),
    "flexibility": Signature(None, ((Role.INDEX, Role.INDEX, Role.QUANTITY),), repeats=True),
    # stiffness(ux(B), rotation(C)): the force along the first when the second is 1, and every other is held.
    "stiffness": Signature(None, ((Role.QUANTITY, Role.QUANTITY),)),
    "influence": Signature(
        None, ((Role.QUANTITY, Role.POSITION), (Role.QUANTITY, Role.POSITION, Role.WORD)), words=_SIDES
    ),
    "approximate": Signature(None, ((Role.QUANTITY, Role.WORD),), words=APPROXIMATIONS),
    # moving_max(max_M(AB), truck) is the absolute maximum moment in AB.
    "moving_max": Signature(None, (_UNDER_MOVING_LOAD,)),
    "moving_min": Signature(None, (_UNDER_MOVING_LOAD,)),
    # The global x, in that worst position, of the first axle listed or of a patch's left end.
    "at_moving_max": Signature(Kind.POSITION, (_UNDER_MOVING_LOAD,)),
    "at_moving_min": Signature(Kind.POSITION, (_UNDER_MOVING_LOAD,)),
    # The position in AB of that absolute maximum: critical_section(max_M(AB), truck).
    "critical_section": Signature(Kind.POSITION, (_UNDER_MOVING_LOAD,)),
}

_DIMENSIONS = {
    Kind.FORCE: FORCE,
    Kind.MOMENT: MOMENT,
    Kind.DISPLACEMENT: LENGTH,
    Kind.POSITION: LENGTH,
    Kind.ENERGY: MOMENT,
}


def inner_quantities(quantity: Quantity) -> list[Quantity]:
    """Those of its arguments that are quantities themselves."""
    return [argument for argument in quantity.arguments if isinstance(argument, Quantity)]


def _indexed_redundants(quantity: Quantity) -> list[Quantity]:
    """The redundants that its indices point to: Ry(C), for `primary_displacement(2, Ry(B), Ry(C))`."""
    redundants = inner_quantities(quantity)
    return [redundants[index - 1] for index in quantity.indices]


def kind_of(quantity: Quantity) -> Kind | None:
    """None for a value per unit load, which is not of the same kind as anything in the loaded structure."""
    if quantity.name in ("moving_max", "moving_min", "approximate"):
        return kind_of(quantity.effect)
    if quantity.name == "primary_displacement":
        (redundant,) = _indexed_redundants(quantity)
        return Kind.ROTATION if kind_of(redundant) is Kind.MOMENT else Kind.DISPLACEMENT
    return SIGNATURES[quantity.name].kind


def is_elastic(quantity: Quantity) -> bool:
    """Whether it halves when every stiffness doubles."""
    if quantity.name in ("influence", "unit_load"):
        return is_elastic(quantity.effect)
    return kind_of(quantity) in (Kind.DISPLACEMENT, Kind.ROTATION, Kind.ENERGY) or quantity.name == "flexibility"


def dimension_of(quantity: Quantity) -> Dimension:
    """A unit load has no unit, so an influence ordinate for a moment is a length."""
    if kind := kind_of(quantity):
        return _DIMENSIONS.get(kind, NUMBER)
    if quantity.name == "stiffness":
        along, moved = inner_quantities(quantity)
        return MOMENT.times(dimension_of(along), -1).times(dimension_of(moved), -1)
    if quantity.name == "flexibility":
        # A redundant times the movement along it is work, which has the dimension of a moment.
        moved, applied = _indexed_redundants(quantity)
        return MOMENT.times(dimension_of(moved), -1).times(dimension_of(applied), -1)
    return dimension_of(quantity.effect).times(_unit_load_dimension(quantity), -1)


def _unit_load_dimension(quantity: Quantity) -> Dimension:
    """A unit load is a force, unless it acts in the sense of a rotation."""
    if quantity.name != "unit_load":
        return FORCE
    _, displacement = inner_quantities(quantity)
    return MOMENT if kind_of(displacement) is Kind.ROTATION else FORCE
