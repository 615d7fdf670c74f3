"""What can be asked of a structure: each quantity's name, arguments and kind."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Union, cast

from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension

Argument = Union[str, float, "Quantity"]


@dataclass(frozen=True)
class Quantity:
    """`M(AB, 4)` is `Quantity("M", ("AB", 4.0))`. Joints, members, loads and words are strings."""

    name: str
    arguments: tuple[Argument, ...] = ()

    def __str__(self) -> str:
        shown = (str(a) if isinstance(a, str | Quantity) else format_number(a, 6) for a in self.arguments)
        return f"{self.name}({', '.join(shown)})"

    @property
    def joint(self) -> str:
        """The B of `Ry(B)` or of `end_moment(AB, B)`."""
        return str(self._arguments_in(Role.JOINT)[0])

    @property
    def member(self) -> str:
        """The AB of `M(AB, 4)`."""
        return str(self._arguments_in(Role.MEMBER)[0])

    @property
    def has_position(self) -> bool:
        """`uy(AB, 4)` has one, and `uy(B)` and the `N(AB)` of a bar have none."""
        return bool(self._arguments_in(Role.POSITION))

    @property
    def position(self) -> float:
        """The 4 of `M(AB, 4)` or of `influence(Ry(B), 4)`."""
        return cast(float, self._arguments_in(Role.POSITION)[0])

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
        return str(self._arguments_in(Role.MOVING_LOAD)[0])

    def _arguments_in(self, role: "Role") -> list[Argument]:
        signature = SIGNATURES[self.name]
        for form in signature.forms:
            if signature.repeats or len(form) == len(self.arguments):
                return [argument for each, argument in zip(form, self.arguments, strict=False) if each is role]
        return []


class Kind(StrEnum):
    FORCE = "force"
    MOMENT = "moment"
    DISPLACEMENT = "displacement"
    ROTATION = "rotation"
    POSITION = "position"
    ENERGY = "energy"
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


@dataclass(frozen=True)
class Signature:
    """`forms` lists the ways to call it, and `words` what a word argument may be.

    With no `kind`, the kind follows from the arguments. With `repeats`, the last argument may recur.
    """

    kind: Kind | None
    forms: tuple[tuple[Role, ...], ...]
    words: tuple[str, ...] = ()
    repeats: bool = False


_J, _M, _S, _K, _W, _Q, _L = Role
_SIDES = ("before", "after")
_SECTION = ((_M, _S), (_M, _S, _W))
_FIELD_KINDS = {
    "N": Kind.FORCE,
    "V": Kind.FORCE,
    "M": Kind.MOMENT,
    "ux": Kind.DISPLACEMENT,
    "uy": Kind.DISPLACEMENT,
    "rotation": Kind.ROTATION,
}
FIELDS = tuple(_FIELD_KINDS)

SIGNATURES: dict[str, Signature] = {
    "Rx": Signature(Kind.FORCE, ((_J,),)),
    "Ry": Signature(Kind.FORCE, ((_J,),)),
    "Rm": Signature(Kind.MOMENT, ((_J,),)),
    # A roller's or guide's reaction, along its own line.
    "R": Signature(Kind.FORCE, ((_J,),)),
    "N": Signature(Kind.FORCE, ((_M,), *_SECTION), _SIDES),
    "V": Signature(Kind.FORCE, _SECTION, _SIDES),
    "M": Signature(Kind.MOMENT, _SECTION, _SIDES),
    "end_moment": Signature(Kind.MOMENT, ((_M, _J),)),
    # The end moment with both ends clamped, under the member's own loads.
    "fixed_end_moment": Signature(Kind.MOMENT, ((_M, _J),)),
    **{name: Signature(_FIELD_KINDS[name], ((_J,), *_SECTION), _SIDES) for name in ("ux", "uy", "rotation")},
    **{f"{end}_{name}": Signature(kind, ((_M,),)) for name, kind in _FIELD_KINDS.items() for end in ("max", "min")},
    **{f"at_{end}_{name}": Signature(Kind.POSITION, ((_M,),)) for name in FIELDS for end in ("max", "min")},
    "contraflexure": Signature(Kind.POSITION, ((_M, _K),)),
    "length": Signature(Kind.POSITION, ((_M,),)),
    # The y coordinate of the axis at a position, as on an arch.
    "height": Signature(Kind.POSITION, ((_M, _S),)),
    "strain_energy": Signature(Kind.ENERGY, ((), (_W,), (_M,), (_M, _W)), ("axial", "bending", "shear", "springs")),
    "static_degree": Signature(Kind.COUNT, ((), (_W,)), ("external", "internal")),
    "kinematic_degree": Signature(Kind.COUNT, ((), (_W,)), ("extensible", "inextensible")),
    "stable": Signature(Kind.TRUTH, ((),)),
    # unit_load(N(AB), uy(C)): the first under a unit load that acts in the positive sense of the second.
    "unit_load": Signature(None, ((_Q, _Q),)),
    # With the listed redundants released: the movement in the positive sense of the i-th under the loads,
    # as in primary_displacement(1, Ry(B)), or under a unit j-th, as in flexibility(1, 2, Ry(B), Ry(C)).
    # A redundant is a reaction, N of a bar, or M at a member's end.
    "primary_displacement": Signature(None, ((_K, _Q),), repeats=True),
    "flexibility": Signature(None, ((_K, _K, _Q),), repeats=True),
    "influence": Signature(None, ((_Q, _S), (_Q, _S, _W)), _SIDES),
    # moving_max(max_M(AB), truck) is the absolute maximum moment in AB.
    "moving_max": Signature(None, ((_Q, _L),)),
    "moving_min": Signature(None, ((_Q, _L),)),
    # The global x, in that worst position, of the first axle listed or of a patch's left end.
    "at_moving_max": Signature(Kind.POSITION, ((_Q, _L),)),
    "at_moving_min": Signature(Kind.POSITION, ((_Q, _L),)),
    # The position in AB of that absolute maximum: critical_section(max_M(AB), truck).
    "critical_section": Signature(Kind.POSITION, ((_Q, _L),)),
}

_DIMENSIONS = {
    Kind.FORCE: FORCE,
    Kind.MOMENT: MOMENT,
    Kind.DISPLACEMENT: LENGTH,
    Kind.POSITION: LENGTH,
    Kind.ENERGY: MOMENT,
}


def inner_quantities(quantity: Quantity) -> list[Quantity]:
    return [argument for argument in quantity.arguments if isinstance(argument, Quantity)]


def _redundant(quantity: Quantity, argument: int) -> Quantity:
    index = quantity.arguments[argument]
    assert not isinstance(index, str | Quantity)
    return inner_quantities(quantity)[int(float(index)) - 1]


def kind_of(quantity: Quantity) -> Kind | None:
    """None for a value per unit load, which is not of the same kind as anything in the loaded structure."""
    if quantity.name in ("moving_max", "moving_min"):
        return kind_of(inner_quantities(quantity)[0])
    if quantity.name == "primary_displacement":
        return Kind.ROTATION if kind_of(_redundant(quantity, 0)) is Kind.MOMENT else Kind.DISPLACEMENT
    return SIGNATURES[quantity.name].kind


def is_elastic(quantity: Quantity) -> bool:
    """Whether it halves when every stiffness doubles."""
    if quantity.name in ("influence", "unit_load"):
        return is_elastic(inner_quantities(quantity)[0])
    return kind_of(quantity) in (Kind.DISPLACEMENT, Kind.ROTATION, Kind.ENERGY) or quantity.name == "flexibility"


def dimension_of(quantity: Quantity) -> Dimension:
    """A unit load has no unit, so an influence ordinate for a moment is a length."""
    if kind := kind_of(quantity):
        return _DIMENSIONS.get(kind, NUMBER)
    if quantity.name == "flexibility":
        first, second = (dimension_of(_redundant(quantity, argument)) for argument in (0, 1))
        return MOMENT.times(first, -1).times(second, -1)
    measured, *displacement = inner_quantities(quantity)
    is_couple = displacement and kind_of(displacement[0]) is Kind.ROTATION
    return dimension_of(measured).times(MOMENT if is_couple else FORCE, -1)
