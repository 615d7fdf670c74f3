"""A diagram that is typed member by member, as in `AB: 0; -40; linear | CB: 0; -40; parabolic +`."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from exgen.grading.kinds.diagram import LINEAR, DiagramKey, Stretch
from exgen.grading.verdicts import Unreadable
from exgen.sentences import counted

# The name of an interval starts with its member, as in `AB, 0 to 5 m`, or is its two joints, as in `A to B`.
_MEMBER_OF_INTERVAL = re.compile(r"(?P<member>\w+), |(?P<first>\w+) to (?P<second>\w+)$")
_TWO_JOINTS = re.compile("([A-Z][^A-Z]*)([A-Z][^A-Z]*)")
_BETWEEN_JOINTS = "(?: ?(?:-|–|->|→) ?| to )?"
_BEFORE_HEADING = r"(?<![\w.])(?:(?:in|on|along|member|column|beam|span) )*"
_AFTER_HEADING = r"(?: *[:=;,|\t]| +(?=[-+−]?\.?\d|zero))"


class MemberText(NamedTuple):
    """What follows a member's name. It `is_reversed` if the name has its joints the other way round."""

    member: str
    is_reversed: bool
    text: str


def members_of(key: DiagramKey) -> list[str]:
    """The member of each interval. It is empty if the intervals are not named by members."""
    members = []
    for name in key.intervals:
        found = _MEMBER_OF_INTERVAL.match(name)
        if found is None:
            return []
        members.append(found["member"] or found["first"] + found["second"])
    return members


def divided_by_member(text: str, key: DiagramKey) -> list[MemberText]:
    """It is empty unless the text starts with a member's name, and names every member."""
    members = set(members_of(key))
    headings = []
    for member in members:
        for is_reversed, name in _spellings(member):
            for found in re.finditer(_BEFORE_HEADING + name + _AFTER_HEADING, text, re.IGNORECASE):
                headings.append((found, member, is_reversed))
    headings.sort(key=lambda heading: heading[0].start())
    if not headings or text[: headings[0][0].start()].strip() or {member for _, member, _ in headings} != members:
        return []
    ends = [found.start() for found, _, _ in headings[1:]] + [len(text)]
    divided = []
    for (found, member, is_reversed), end in zip(headings, ends, strict=True):
        divided.append(MemberText(member, is_reversed, text[found.end() : end]))
    return divided


def _spellings(member: str) -> list[tuple[bool, str]]:
    """Patterns for its name, each with whether it is the wrong way round."""
    joints = _TWO_JOINTS.fullmatch(member)
    if joints is None:
        return [(False, re.escape(member))]
    first, second = map(re.escape, joints.groups())
    return [(False, first + _BETWEEN_JOINTS + second), (True, second + _BETWEEN_JOINTS + first)]


def turned_round(stretches: Sequence[Stretch]) -> list[Stretch]:
    """The same drawing, told from the member's other end."""
    return [stretch._replace(first=stretch.last, last=stretch.first) for stretch in reversed(stretches)]


def in_sheet_order(by_member: dict[str, list[Stretch]], key: DiagramKey) -> list[Stretch]:
    """One straight line may stand for all the intervals of its member."""
    members = members_of(key)
    ordered: dict[int, Stretch] = {}
    for member, stretches in by_member.items():
        places = [place for place, each in enumerate(members) if each == member]
        if len(stretches) == 1 and len(places) > 1 and stretches[0].degree <= LINEAR:
            stretches = _divided(stretches[0], [key.lengths[place] for place in places])
        if len(stretches) != len(places):
            needed = counted(len(places), "interval")
            raise Unreadable(f"{member} needs {needed}, as on the sheet, and has {len(stretches)}.")
        ordered.update(zip(places, stretches, strict=True))
    return [ordered[place] for place in range(len(members))]


def _divided(line: Stretch, lengths: Sequence[float]) -> list[Stretch]:
    slope = (line.last - line.first) / sum(lengths)
    values = [line.first + slope * distance for distance in accumulate(lengths[:-1], initial=0.0)]
    return [line._replace(first=first, last=last) for first, last in pairwise([*values, line.last])]
