"""Moment distribution as a student does it, with rounded numbers. It shares no code with the hand method.

It takes level and upright members, point loads and full uniform loads, sinking supports under a beam, overhangs with
a load at the tip, and the sway of a portal of one storey.
"""

import random
from dataclasses import dataclass

from exgen.mechanics.loads import JointLoad, LineLoad, PointLoad


@dataclass(frozen=True)
class Habits:
    """With an `order`, joints are released one at a time. `cycles` ends the table early, whatever is left."""

    limit: float
    decimals: int = 2
    factor_decimals: int = 3
    is_modified: bool = True
    ends_on_balance: bool = True
    order: random.Random | None = None
    cycles: int = 200
    carry_over: float = 0.5


class Student:
    """An end is (near joint, far joint). Moments are clockwise."""

    def __init__(self, structure, habits):
        self.structure = structure
        self.habits = habits
        self.tips = [joint for joint in structure.joints if self._is_tip(joint)]
        self.members = {}
        for member in structure.members:
            if member.start not in self.tips and member.end not in self.tips:
                self.members[member.start, member.end] = member
                self.members[member.end, member.start] = member
        fixed = [joint for joint, support in structure.supports.items() if support.type == "fixed"]
        self.joints = [joint for joint in structure.joints if joint not in fixed + self.tips]
        self.pins = [joint for joint in self.joints if habits.is_modified and len(self._ends_at(joint)) == 1]

    def _is_tip(self, joint):
        return joint not in self.structure.supports and len(self.structure.members_at(joint)) == 1

    def _ends_at(self, joint):
        return [end for end in self.members if end[0] == joint]

    def _length(self, end):
        return self.structure.axis(self.members[end]).span

    def _rounded(self, moment):
        return round(moment, self.habits.decimals)

    def _factor(self, end):
        def stiffness(each):
            return (3 if each[1] in self.pins else 4) * (self.members[each].EI or 1) / self._length(each)

        return round(stiffness(end) / sum(map(stiffness, self._ends_at(end[0]))), self.habits.factor_decimals)

    def _fixed_end_moments(self):
        """Loaded members run from left to right."""
        moments = dict.fromkeys(self.members, 0.0)
        for member in set(self.members.values()):
            left = (member.start, member.end)
            right = (member.end, member.start)
            span = self._length(left)
            for load in self.structure.loads_on(member.name):
                if isinstance(load, LineLoad):
                    moments[left] += load.w[0] * span**2 / 12
                    moments[right] -= load.w[0] * span**2 / 12
                else:
                    moments[left] += load.fy * load.at * (span - load.at) ** 2 / span**2
                    moments[right] -= load.fy * load.at**2 * (span - load.at) / span**2
            drop = self._rise(member.start) - self._rise(member.end)
            for end in (left, right):
                moments[end] -= 6 * (member.EI or 1) * drop / span**2
        return moments

    def _rise(self, joint):
        return self.structure.supports[joint].dy if joint in self.structure.supports else 0

    def _overhang_moments(self):
        moments = dict.fromkeys(self.joints, 0.0)
        for load in self.structure.loads:
            if isinstance(load, JointLoad) and load.joint in self.tips:
                (member,) = self.structure.members_at(load.joint)
                moments[member.start] += load.fy * self.structure.axis(member).span
        return moments

    def _distribute(self, fixed_end, outside, limit):
        moments = {end: self._rounded(moment) for end, moment in fixed_end.items()}

        def unbalanced(joint):
            return outside.get(joint, 0) + sum(moments[end] for end in self._ends_at(joint))

        def balance(joints, carry_over):
            for joint, excess in [(joint, unbalanced(joint)) for joint in joints]:
                for near, far in self._ends_at(joint):
                    share = self._rounded(-self._factor((near, far)) * excess)
                    moments[near, far] += share
                    if far not in self.pins:
                        moments[far, near] += self._rounded(carry_over * share)

        balance(self.pins, self.habits.carry_over)
        locked = [joint for joint in self.joints if joint not in self.pins]
        for _ in range(self.habits.cycles):
            if max(abs(unbalanced(joint)) for joint in locked) <= limit:
                break
            if self.habits.order:
                for joint in self.habits.order.sample(locked, len(locked)):
                    balance([joint], self.habits.carry_over)
            else:
                balance(locked, self.habits.carry_over)
        if self.habits.ends_on_balance:
            balance(locked, carry_over=0)
        return moments

    def end_moments(self):
        held = self._distribute(self._fixed_end_moments(), self._overhang_moments(), self.habits.limit)
        columns = self._swaying_columns()
        if not columns:
            return held
        wind = sum(load.fx for load in self.structure.loads if isinstance(load, JointLoad))
        assumed = dict.fromkeys(self.members, 0.0)
        stiffnesses = {end: (self.members[end].EI or 1) / self._length(end) ** 2 for end in columns}
        for end in columns:
            assumed[end] = -100 * stiffnesses[end] / max(stiffnesses.values())

        def shear(moments):
            return sum(moments[end] / self._length(end) for end in columns)

        swayed = self._distribute(assumed, {}, self.habits.limit)
        factor = -(wind + shear(held)) / shear(swayed)
        if abs(factor) > 1:
            swayed = self._distribute(assumed, {}, self.habits.limit / abs(factor))
            factor = -(wind + shear(held)) / shear(swayed)
        factor = float(f"{factor:.4g}")
        return {end: held[end] + self._rounded(factor * swayed[end]) for end in held}

    def _swaying_columns(self):
        """Their ends, if no support is at the level of the beam."""
        joints = self.structure.joints
        top = max(y for _, y in joints.values())
        if any(joints[joint][1] == top for joint in self.structure.supports):
            return []
        return [(near, far) for near, far in self.members if joints[near][0] == joints[far][0]]

    def lookup(self):
        """Gives end moments, and V, M and vertical reactions along a beam, by statics from the student's own table."""
        moments = self.end_moments()

        def value(quantity):
            if quantity.name == "Ry":
                return self._reaction(moments, quantity.joint)
            member = self.structure.member(quantity.member)
            if quantity.name == "end_moment":
                return moments[quantity.joint, member.end if quantity.joint == member.start else member.start]
            shear, moment = self._at_section(moments, member, quantity.position, quantity.side)
            return shear if quantity.name == "V" else moment

        return value

    def _at_section(self, moments, member, x, side=None):
        span = self.structure.axis(member).span
        if member.end in self.tips:
            tip_load = sum(load.fy for load in self.structure.loads if getattr(load, "joint", "") == member.end)
            return -tip_load, tip_load * (span - x)
        left = moments[member.start, member.end]
        shear = -(left + moments[member.end, member.start]) / span
        moment = left + shear * x
        for load in self.structure.loads_on(member.name):
            if isinstance(load, PointLoad):
                is_passed = x > load.at or (x == load.at and side == "after")
                shear += -load.fy * ((span - load.at) / span - is_passed)
                moment += -load.fy * ((span - load.at) * x / span - max(0, x - load.at))
            else:
                shear += -load.w[0] * (span / 2 - x)
                moment += -load.w[0] * x * (span - x) / 2
        return shear, moment

    def _reaction(self, moments, joint):
        reaction = 0.0
        for member in self.structure.members_at(joint):
            if member.start == joint:
                reaction += self._at_section(moments, member, 0)[0]
            else:
                reaction -= self._at_section(moments, member, self.structure.axis(member).span)[0]
        return reaction
