"""The degree of kinematic indeterminacy: the movements of the joints that are free and independent."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from exgen.derivation.expressions import ZERO, Expr, Letter, total
from exgen.derivation.measures import A_NUMBER, Numbers
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Couple, Force, Mark, Note
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.model import is_rigid as is_rigid_value
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import direction, is_zero
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.layout import Kind, count, pinned_at, sum_of
from exgen.methods.determinacy.tally import Tally
from exgen.methods.numeric.equations import Array, is_rigid, reactions_of
from exgen.methods.numeric.parts import hinged_joints
from exgen.methods.numeric.typical import in_floats
from exgen.methods.unsuitable import Unsuitable

_SINGULAR = 1e-8


class Freedom(NamedTuple):
    """A translation of a joint along `way` or, with no `way`, a rotation. `symbol` is TeX."""

    joint: str
    symbol: str
    way: Point | None = None

    @property
    def letter(self) -> str:
        return self.symbol.partition("_")[0]


class Condition(NamedTuple):
    """The member keeps its length or, with an `end`, that end turns only as the member's chord does."""

    member: Member
    end: str = ""


class Freedoms:
    """The free movements of a structure's joints, and the checks that each count of them will need."""

    def __init__(self, working: Working, tally: Tally) -> None:
        self.working = working
        self.tally = tally
        self.structure = in_floats(working.structure)
        self.by_joint = {joint: _freedoms_at(self.structure, joint) for joint in sorted(self.structure.joints)}
        self.all = [freedom for own in self.by_joint.values() for freedom in own]
        self.translations = [freedom for freedom in self.all if freedom.way]
        self._tied: dict[tuple[Condition, ...], Value] = {}

    def answer(self) -> None:
        working = self.working
        extensible = self.extensible
        for quantity in working.open("kinematic_degree"):
            conditions = _conditions_for(self.structure, quantity)
            if conditions and conditions not in self._tied:
                self._tied[conditions] = self._find_tied(conditions)
            working.answer(quantity, self._tied.get(conditions, extensible))

    @cached_property
    def extensible(self) -> Value:
        working = self.working
        is_truss = self.tally.kind is Kind.TRUSS
        working.step(wording.FREEDOMS, wording.TRUSS_FREEDOMS if is_truss else wording.FRAME_FREEDOMS)
        hinged = hinged_joints(self.structure)
        if not is_truss and not all(is_rigid(self.structure, joint) for joint in hinged):
            working.say(wording.HINGE_FREEDOMS)
        if any(is_rigid(self.structure, joint) for joint in hinged):
            working.say(wording.RELEASE_FREEDOMS)
        working.say(wording.SUPPORTS_REMOVE)
        working.draw(self._sketch)
        groups = self._alike()
        working.table(wording.FREEDOM_HEADINGS, [self._row(joints) for joints in groups])
        numbers = [self._number_at(joints) for joints in groups if self.by_joint[joints[0]]]
        label = wording.IN_ALL if is_truss else wording.IF_EXTENSIBLE
        if any(is_rigid_value(member.EI) for member in self.structure.members):
            label = wording.IF_FLEXIBLE
        return working.find("D_{k}", total(numbers), A_NUMBER, label=label)

    def _number_at(self, alike: list[str]) -> Expr:
        each = count(len(self.by_joint[alike[0]]))
        return count(len(alike)) * each if len(alike) > 1 else each

    def _alike(self) -> list[list[str]]:
        """A row for each support and hinge, and one for all the other joints of a kind."""
        structure = self.structure
        hinged = hinged_joints(structure)
        special = [joint for joint in self.by_joint if joint in structure.supports or joint in hinged]
        plain = [joint for joint in self.by_joint if joint not in special]
        rigid = [joint for joint in plain if is_rigid(structure, joint)]
        pinned = [joint for joint in plain if joint not in rigid]
        return [[joint] for joint in special] + [joints for joints in (rigid, pinned) if joints]

    def _row(self, joints: list[str]) -> list[object]:
        support = self.structure.supports.get(joints[0])
        held_by = wording.SUPPORT_NAMES[support.type] if support else wording.NONE
        own = self.by_joint[joints[0]]
        if len(joints) == 1:
            return [joints, held_by, _symbols(own) or wording.NONE, len(own)]
        letters = [Letter(freedom.letter) for freedom in own]
        return [joints, held_by, wording.AT_EACH(movements=letters), Numbers(self._number_at(joints))]

    def _sketch(self) -> Sketch:
        structure = self.structure
        marks: list[Mark] = []
        if self.tally.kind is not Kind.TRUSS:
            for joint, own in self.by_joint.items():
                letters = [freedom.letter.replace(r"\theta", "θ") for freedom in own]
                marks.append(Note(structure.joints[joint], f"({', '.join(letters) or wording.NONE})"))
            return Sketch(wording.FREEDOMS_CAPTION, structure, marks, loads=False)
        # A truss is too crowded for every joint's arrows. The highest has room above it.
        unsupported = [joint for joint in structure.joints if joint not in structure.supports]
        typical = max(unsupported, key=lambda joint: structure.joints[joint][::-1], default=None)
        for freedom in self.translations:
            if freedom.way and (freedom.joint == typical or freedom.joint in structure.supports):
                marks.append(Force(structure.joints[freedom.joint], freedom.way, freedom.symbol, pulls=True))
        sentences = [wording.TRUSS_FREEDOMS_CAPTION]
        if any(support.type == "roller" for support in structure.supports.values()):
            sentences.append(wording.ROLLERS_MOVE)
        return Sketch(" ".join(sentences), structure, marks, loads=False)

    def _find_tied(self, conditions: Sequence[Condition]) -> Value:
        working = self.working
        has_rigid = any(condition.end for condition in conditions)
        if has_rigid:
            working.step(wording.UNDEFORMED, wording.RIGID_CONDITIONS)
        else:
            working.step(wording.INEXTENSIBLE, wording.LENGTH_CONDITION)
        independent: list[Array] = []
        rows = []
        for condition in conditions:
            is_new = _add_if_new(independent, self._shares(condition))
            rows.append([condition.member.name, self._in_words(condition), wording.YES if is_new else wording.NOT_NEW])
        if len(independent) == len(conditions):
            working.table(wording.CONDITION_HEADINGS[:-1], [row[:-1] for row in rows])
        else:
            working.say(wording.ALREADY_MET)
            working.table(wording.CONDITION_HEADINGS, rows)
        working.say(wording.NEW_CONDITIONS(number=len(independent)))
        remaining = self.extensible - count(len(independent), "t")
        label = wording.IF_UNDEFORMED if has_rigid else wording.IF_INEXTENSIBLE
        return working.find("D_{k}'", remaining, A_NUMBER, label=label)

    def _shares(self, condition: Condition) -> Array:
        """How much each free movement lengthens the member, or turns its end away from its chord."""
        member = condition.member
        axis = self.structure.axis(member)
        cos, sin = axis.tangent(0)
        if not condition.end:
            return self._apart(member, (cos, sin))
        rotation = _rotation_of(self.structure, member, condition.end)
        turns = np.array([float(freedom == rotation) for freedom in self.all])
        return turns - self._apart(member, (-sin, cos)) / axis.span

    def _apart(self, member: Member, way: Point) -> Array:
        """How far each free movement takes the member's second end from its first, along a direction."""
        ends = {member.start: -1, member.end: 1}
        return np.array([ends.get(each.joint, 0) * np.dot(way, each.way or (0, 0)) for each in self.all])

    def _in_words(self, condition: Condition) -> Sentence:
        member = condition.member
        if condition.end:
            return wording.TURNS_WITH_CHORD(joint=condition.end)
        shares = self._shares(condition)
        involved = [freedom for freedom, share in zip(self.all, shares, strict=True) if not is_zero(share)]
        if not involved:
            return wording.HELD_ALREADY
        if len(involved) == 1:
            other_end = member.end if involved[0].joint == member.start else member.start
            return wording.HELD_AT_OTHER_END(movement=Letter(involved[0].symbol), joint=other_end)
        if len(involved) == 2 and involved[0].way == involved[1].way:
            return wording.MOVEMENTS_EQUAL(first=Letter(involved[0].symbol), second=Letter(involved[1].symbol))
        if len(involved) == 4:
            return wording.ALONG_SLOPE(start=member.start, end=member.end)
        return wording.MOVEMENTS_TIED(movements=_symbols(involved))

    def check(self) -> None:
        self._check_by_formula()
        for conditions, degree in self._tied.items():
            self._check_by_listing(conditions, degree)

    def _check_by_formula(self) -> None:
        structure = self.structure
        tally = self.tally
        sprung = sum(_is_sprung(structure, reaction) for reaction in reactions_of(structure))
        held = tally.reactions - (count(sprung) if sprung else ZERO)
        numbers = {"joints": tally.joints.number, "reactions": tally.reactions.number}
        if tally.kind is Kind.TRUSS:
            self.working.say(wording.TRUSS_FREEDOM_FORMULA(**numbers))
            formula = 2 * tally.joints - held
        else:
            self.working.say(wording.FRAME_FREEDOM_FORMULA(**numbers))
            formula = 3 * tally.joints - held + self._further_rotations()
        if sprung:
            self.working.say(wording.SPRINGS_YIELD)
        self.working.check(wording.BY_FORMULA, formula, count(int(self.extensible.number)))

    def _further_rotations(self) -> Expr:
        """Beyond one to a joint. A pin has one for each member there that bends, which may be none."""
        structure = self.structure
        pins = [joint for joint in structure.joints if not is_rigid(structure, joint)]
        if pins:
            self.working.say(wording.PINS_IN_FORMULA)
        bending = (sum(not member.is_bar for member in structure.members_at(joint)) for joint in pins)
        released = [len(_released_at(structure, joint)) for joint in structure.joints if joint not in pins]
        if any(released):
            self.working.say(wording.RELEASES_IN_FORMULA)
        return sum_of([*(number - 1 for number in bending), *released])

    def _check_by_listing(self, conditions: Sequence[Condition], degree: Value) -> None:
        """A movement is independent if the conditions, and the movements listed before it, do not fix it."""
        fixed: list[Array] = []
        for condition in conditions:
            _add_if_new(fixed, self._shares(condition))
        alone = dict(zip(self.all, np.eye(len(self.all)), strict=True))
        sways = [freedom for freedom in self.translations if _add_if_new(fixed, alone[freedom])]
        rotations = [freedom for freedom in self.all if not freedom.way and _add_if_new(fixed, alone[freedom])]
        has_rigid = any(condition.end for condition in conditions)
        rotations_left = wording.SOME_ROTATIONS_LEFT if has_rigid else wording.ROTATIONS_LEFT
        self.working.draw(lambda: self._sketch_of([*rotations, *sways]))
        self.working.say(wording.BY_LISTING_RIGID if has_rigid else wording.BY_LISTING)
        self.working.say(rotations_left(movements=_symbols(rotations)) if rotations else wording.NO_ROTATION)
        self.working.say(wording.SWAYS_LEFT(movements=_symbols(sways)) if sways else wording.NO_SWAY)
        listed = count(len(rotations)) + count(len(sways))
        self.working.check(wording.ROTATIONS_AND_SWAYS, listed, count(int(degree.number)))

    def _sketch_of(self, freedoms: Sequence[Freedom]) -> Sketch:
        marks: list[Mark] = []
        for freedom in freedoms:
            at = self.structure.joints[freedom.joint]
            label = freedom.symbol.replace(r"\theta", "θ")
            marks.append(Force(at, freedom.way, label) if freedom.way else Couple(at, label))
        return Sketch(wording.LEFT_CAPTION, self.structure, marks, loads=False)


def _conditions_for(structure: Structure, quantity: Quantity) -> tuple[Condition, ...]:
    """A rigid member does not bend, whatever is assumed of its length."""
    conditions = [Condition(member) for member in structure.members if _keeps_length(member, quantity)]
    for member in structure.members:
        if member.is_bar or not is_rigid_value(member.EI):
            continue
        if member.arch:
            raise Unsuitable("it does not count the movements of a rigid arch.")
        conditions += [Condition(member, member.start), Condition(member, member.end)]
    return tuple(conditions)


def _keeps_length(member: Member, quantity: Quantity) -> bool:
    """An arch's chord can shorten by bending."""
    if member.arch:
        return False
    if quantity.arguments:
        return "inextensible" in quantity.arguments
    return is_rigid_value(member.EA) or (not member.EA and not member.is_bar)


def _is_sprung(structure: Structure, reaction: Quantity) -> bool:
    support = structure.supports[reaction.joint]
    return bool({"Rx": support.kx, "Ry": support.ky, "Rm": support.kr}.get(reaction.name))


def _freedoms_at(structure: Structure, joint: str) -> list[Freedom]:
    support = structure.supports.get(joint)
    held_as = support.type if support else "spring"
    horizontal = Freedom(joint, f"u_{{{joint}}}", (1, 0))
    vertical = Freedom(joint, f"v_{{{joint}}}", (0, 1))
    freedoms = []
    if held_as == "spring":
        freedoms += [horizontal, vertical]
    elif support and held_as in ("roller", "guided"):
        cos, sin = direction(support.angle)
        if cos and sin:
            freedoms.append(Freedom(joint, f"s_{{{joint}}}", (sin, -cos)))
        else:
            freedoms.append(horizontal if sin else vertical)
    if is_rigid(structure, joint) and held_as not in ("fixed", "guided"):
        freedoms.append(Freedom(joint, rf"\theta_{{{joint}}}"))
    return freedoms + [_rotation_of(structure, member, joint) for member in _released_at(structure, joint)]


def _rotation_of(structure: Structure, member: Member, joint: str) -> Freedom:
    """That of the member's end. It is the joint's own, unless the end is pinned."""
    if not structure.is_pinned(member, joint):
        return Freedom(joint, rf"\theta_{{{joint}}}")
    far = member.end if member.start == joint else member.start
    return Freedom(joint, rf"\theta_{{{joint}{far}}}")


def _released_at(structure: Structure, joint: str) -> list[Member]:
    """The members that bend and are pinned there, so that each has a rotation of its own."""
    return [member for member in pinned_at(structure, joint) if not member.is_bar]


def _symbols(freedoms: Sequence[Freedom]) -> list[Letter]:
    return [Letter(freedom.symbol) for freedom in freedoms]


def _add_if_new(rows: list[Array], row: Array) -> bool:
    """`rows` are kept orthonormal. A row is new if it is no combination of them."""
    for earlier in rows:
        row = row - (row @ earlier) * earlier
    size = float(np.linalg.norm(row))
    if size > _SINGULAR:
        rows.append(row / size)
    return size > _SINGULAR
