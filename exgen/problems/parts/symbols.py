"""The symbol of a quantity in TeX, as the worked solutions write it. It is empty where none is short and clear."""

import re
from collections.abc import Iterable, Sequence

from exgen.figures.drawings import MarkedSection
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, REACTIONS, Quantity, inner_quantities
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.separate import joint_of, place_named, separate_joints, without_place

_FIXED_SYMBOLS = {
    Quantity("static_degree"): "D_{s}",
    Quantity("static_degree", ("external",)): "D_{e}",
    Quantity("static_degree", ("internal",)): "D_{i}",
    Quantity("kinematic_degree"): "D_{k}",
    Quantity("kinematic_degree", ("extensible",)): "D_{k}",
    Quantity("kinematic_degree", ("inextensible",)): "D_{k}'",
    Quantity("strain_energy"): "U",
    Quantity("strain_energy", ("bending",)): "U_{b}",
    Quantity("strain_energy", ("axial",)): "U_{a}",
    Quantity("strain_energy", ("shear",)): "U_{s}",
    Quantity("strain_energy", ("springs",)): "U_{k}",
}
_FIELD_LETTERS = {"N": "N", "V": "V", "M": "M", "ux": r"\Delta", "uy": r"\Delta", "rotation": r"\theta", "height": "y"}
_EXTREME = re.compile(rf"(?P<end>max|min)_(?P<field>{'|'.join(FIELDS)})")


class Symbols:
    """A section is named by the mark or the joint that is there. `asked` are all the quantities of the problem."""

    def __init__(self, structure: Structure, marks: Sequence[MarkedSection], asked: Iterable[Quantity]) -> None:
        self._asks_sideways = any(quantity.name == "ux" for quantity in asked)
        self._structure = structure
        self._marks = marks

    def of(self, quantity: Quantity, sign: int) -> str:
        """`sign` is −1 if the part counts it positive the other way, which makes a least value the greatest."""
        name = quantity.name
        if quantity in _FIXED_SYMBOLS:
            return _FIXED_SYMBOLS[quantity]
        if name == "approximate":
            return self._approximate(quantity.effect, sign)
        if place := place_named(quantity):
            return self._of_one_structure(self.of(without_place(quantity), sign), place)
        if name in REACTIONS:
            return _reaction(quantity)
        if name in _FIELD_LETTERS:
            return self._field(quantity)
        if name == "end_moment":
            return _with_subscript("M", self._from_end(quantity.member, quantity.joint))
        if name == "fixed_end_moment":
            return _with_subscript(r"\text{FEM}", self._from_end(quantity.member, quantity.joint))
        if name == "distribution_factor":
            return _with_subscript(r"\text{DF}", self._from_end(quantity.member, quantity.joint))
        if name == "first_balance":
            return _with_subscript(r"\text{Bal}", self._from_end(quantity.member, quantity.joint))
        if name == "length":
            return _with_subscript("L", quantity.member)
        if name in ("flexibility", "primary_displacement"):
            return _along_redundants(quantity)
        if name in ("moving_max", "moving_min"):
            return self._under_moving_load(quantity, sign)
        if name == "cable_length":
            return "S"
        if name in ("max_N", "min_N") and self._structure.member(quantity.member).cable:
            return _with_subscript("T", _end(is_greatest=name == "max_N", sign=sign))
        return _extreme(quantity, sign)

    def _approximate(self, effect: Quantity, sign: int) -> str:
        """With loads only at the joints, a member has one N and one V."""
        if effect.name in ("N", "V"):
            return _with_subscript(effect.name, effect.member)
        return self.of(effect, sign)

    def _of_one_structure(self, symbol: str, place: str) -> str:
        """Among several in one figure, a structure goes by the first of its joints."""
        groups = separate_joints(self._structure)
        if len(groups) == 1:
            return symbol
        joints = next(group for group in groups if joint_of(self._structure, place) in group)
        return symbol.replace("}", "," + min(joints).replace("_", r"\_") + "}", 1)

    def _field(self, quantity: Quantity) -> str:
        letter = _FIELD_LETTERS[quantity.name]
        # On an arch, the solutions keep V for the vertical shear.
        if letter == "V" and self._structure.member(quantity.member).arch:
            letter = "Q"
        if letter == "N" and self._structure.member(quantity.member).cable:
            letter = "T"
        # With no position, this is a joint's movement or the force in a whole member.
        place = self._section(quantity) if quantity.has_position else str(quantity.arguments[0])
        if not place:
            return ""
        if quantity.name == "ux":
            place += "h"
        elif quantity.name == "uy" and self._asks_sideways:
            place += "v"
        return _with_subscript(letter, place)

    def _section(self, quantity: Quantity) -> str:
        """Empty if it has no name, or if the value there depends on the side or the member that is meant."""
        if quantity.side:
            return ""
        member = self._structure.member(quantity.member)
        span = float(self._structure.axis(member).span)
        named = [(mark.label, mark.at) for mark in self._marks if mark.member == member.name]
        ends = [(member.start, 0.0), (member.end, span)]
        named += [(joint, at) for joint, at in ends if self._has_one_value(quantity.name, joint)]
        for name, position in named:
            if is_zero(float(position) - float(quantity.position), span):
                return name
        return ""

    def _has_one_value(self, field: str, joint: str) -> bool:
        """Whether the field is the same in every member that ends at the joint."""
        members = self._structure.members_at(joint)
        if len(members) == 1 or field in ("ux", "uy", "height"):
            return True
        if field == "rotation":
            return joint not in self._structure.hinges
        support = self._structure.supports.get(joint)
        is_clamped = support is not None and support.type not in ("pin", "roller")
        joint_loads = [load for load in self._structure.loads if isinstance(load, JointLoad)]
        has_couple = any(load.joint == joint and load.m for load in joint_loads)
        return field == "M" and len(members) == 2 and not is_clamped and not has_couple

    def _from_end(self, member_name: str, joint: str) -> str:
        """BA, for the end B of AB."""
        member = self._structure.member(member_name)
        far_joint = member.end if joint == member.start else member.start
        return joint + far_joint

    def _under_moving_load(self, quantity: Quantity, sign: int) -> str:
        effect = quantity.effect
        if _EXTREME.fullmatch(effect.name):
            return _extreme(effect, sign)
        symbol = self.of(effect, sign)
        if not symbol.endswith("}"):
            return ""
        end = _end(is_greatest=quantity.name == "moving_max", sign=sign)
        return f"{symbol.removesuffix('}')},{end}}}"


def _with_subscript(letter: str, subscript: str) -> str:
    escaped = subscript.replace("_", r"\_")
    return f"{letter}_{{{escaped}}}"


def _reaction(quantity: Quantity) -> str:
    joint = quantity.joint
    # The reactions at a joint F would be taken for the sums of forces.
    if quantity.name in ("Rx", "Ry") and len(joint) == 1 and joint != "F":
        return _with_subscript(joint, quantity.name[-1])
    letters = {"Rx": "H", "Ry": "R", "R": "R", "Rm": "M"}
    return _with_subscript(letters[quantity.name], joint)


def _end(*, is_greatest: bool, sign: int) -> str:
    return r"\max" if is_greatest == (sign > 0) else r"\min"


def _extreme(quantity: Quantity, sign: int) -> str:
    found = _EXTREME.fullmatch(quantity.name)
    if found is None:
        return ""
    end = _end(is_greatest=found["end"] == "max", sign=sign)
    # Books call the largest deflection or slope the maximum, whatever its sign.
    if found["field"] not in ("N", "V", "M"):
        end = r"\max"
    return _with_subscript(_FIELD_LETTERS[found["field"]], end)


def _along_redundants(quantity: Quantity) -> str:
    """Redundants go by their joints if each is a reaction at a joint of its own, and otherwise by number."""
    redundants = inner_quantities(quantity)
    tags = [redundant.joint for redundant in redundants if redundant.name in REACTIONS]
    if len(set(tags)) < len(redundants):
        tags = [str(number) for number in range(1, len(redundants) + 1)]
    chosen = [tags[index - 1] for index in quantity.indices]
    if quantity.name == "flexibility":
        separator = "" if all(len(tag) == 1 for tag in chosen) else ","
        return _with_subscript("f", separator.join(chosen))
    is_couple = redundants[quantity.indices[0] - 1].name in ("Rm", "M")
    return _with_subscript(r"\theta" if is_couple else r"\Delta", chosen[0])
