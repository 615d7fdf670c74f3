"""How a tie or a spring gives under the redundant, and what a gap or an overlap at a cut bar looks like.

Each is drawn in a square whose side is 1.
"""

from dataclasses import replace

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Distance, Force, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.primary import Release
from exgen.methods.indeterminate.force_method.yielding import yielding_label

_SQUARE = Structure({"low": (0, 0), "high": (1, 1)}, [Member("low", "high")])
_NOTHING = Structure({"_corner": (0, 0)}, [])

# How far a prop is drawn to give, and how far to its side that is marked.
_GIVE = 0.2
_ASIDE = 0.2
_SPRING_LENGTH = 0.6
_SPRING_TURNS = 6
_SPRING_HALF_WIDTH = 0.06
# Half of the gap or the overlap at a cut, and how far the two halves are drawn apart so that both show.
_HALF_GAP = 0.12
_APART = 0.03
# The width of a close view, in the lengths that are drawn in it. Three fit across the page.
_ROOM = 1.2


def prop_sketch(release: Release) -> Sketch:
    """The tie or the spring alone, which the redundant pushes downward."""
    return _tie(release, release.tie) if release.tie else _spring(release)


def _tie(release: Release, tie: Member) -> Sketch:
    anchor = tie.start if tie.end == release.joint else tie.end
    foot = (0, 0.3)
    stretched = (0, 0.3 - _GIVE)
    alone = Structure(
        {anchor: (0, 1), "_cut": foot}, [replace(tie, start=anchor, end="_cut")], {anchor: Support("pin")}
    )
    marks: list[Mark] = [
        Line([foot, stretched], LineStyle.ACCENT),
        Force(stretched, (0, -1), release.unknown.symbol, pulls=True),
        *_drop(foot[1], yielding_label(release)),
    ]
    return Sketch(wording.TIE_ALONE, alone, marks, size=Size.THIRD, scale_of=_SQUARE)


def _spring(release: Release) -> Sketch:
    top = _SPRING_LENGTH - _GIVE
    coil: list[tuple[float, float]] = [(0, 0)]
    for turn in range(_SPRING_TURNS):
        side = -1 if turn % 2 else 1
        coil.append((side * _SPRING_HALF_WIDTH, top * (turn + 0.5) / _SPRING_TURNS))
    marks: list[Mark] = [
        Line([(-_ASIDE, 0), (_ASIDE, 0)], LineStyle.SOLID),
        Line([*coil, (0, top)], LineStyle.ACCENT),
        Force((0, top), (0, -1), release.unknown.symbol),
        *_drop(_SPRING_LENGTH, yielding_label(release)),
    ]
    return Sketch(wording.SPRING_ALONE, _NOTHING, marks, size=Size.THIRD, scale_of=_SQUARE)


def _drop(level: float, label: str) -> list[Mark]:
    """The movement of a prop's end, down from its unloaded level."""
    marks: list[Mark] = [Line([(0, y), (_ASIDE, y)], LineStyle.THIN) for y in (level, level - _GIVE)]
    return [*marks, Gap((_ASIDE, level), (_ASIDE, level - _GIVE), label)]


def cut_row(release: Release, flexibility: str) -> Row:
    """A close view of the cut, in the two senses of its movement and under a unit tension."""
    pulls: list[Mark] = [
        Force((0.5 + _HALF_GAP, _APART), (1, 0), "1", pulls=True, known=True),
        Force((0.5 - _HALF_GAP, -_APART), (-1, 0), "1", pulls=True, known=True),
    ]
    panels = [
        _cut(wording.A_GAP, -_HALF_GAP, f"{release.symbol} < 0", []),
        _cut(wording.AN_OVERLAP, _HALF_GAP, f"{release.symbol} > 0", []),
        _cut(wording.UNIT_OVERLAP, _HALF_GAP, flexibility, pulls),
    ]
    return Row(wording.CUT_CAPTION.format(member=release.cut_bar), panels)


def _cut(title: str, reach: float, label: str, forces: list[Mark]) -> Sketch:
    """Each half ends `reach` past the middle."""
    ends = {"_a": (0, _APART), "_b": (0.5 + reach, _APART), "_c": (0.5 - reach, -_APART), "_d": (1, -_APART)}
    halves = Structure(ends, [Member("_a", "_b"), Member("_c", "_d")])
    room = Structure({"low": (0, 0), "high": (_ROOM, 0)}, [Member("low", "high")])
    marks = [*forces, Distance(ends["_b"], ends["_c"], label)]
    return Sketch(title, halves, marks, size=Size.HALF, scale_of=room)
