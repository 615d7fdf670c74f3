"""The drawing of the bar as it turns, with its similar triangles."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.teaching.marks import Distance, Gap, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Support
from exgen.methods.indeterminate.rigid_bar import wording
from exgen.methods.indeterminate.rigid_bar.bar import RigidBar
from exgen.methods.statics.bodies import distance_label

# The bar is drawn with this slope once it has turned.
_DRAWN_SLOPE = 0.17


def drop_symbol(joint: str) -> str:
    return f"δ_{{{joint}}}"


def turned_sketch(bar: RigidBar, joints: Sequence[str]) -> Sketch:
    """Turned the way that the props' forces say, so it is drawn once they are known. These `joints` are marked."""
    body = bar.body
    first = bar.props[0]
    is_clockwise = float(first.lift * first.force.number * bar.offset_of(first.joint)) >= 0
    slope = _DRAWN_SLOPE if is_clockwise else -_DRAWN_SLOPE

    def moved(joint: str) -> Point:
        x, y = body.joints[joint]
        return float(x), float(y) - slope * float(bar.offset_of(joint))

    in_order = sorted(body.joints, key=lambda joint: float(bar.offset_of(joint)))
    marks: list[Mark] = [Line([moved(in_order[0]), moved(in_order[-1])], LineStyle.ACCENT)]
    for joint in joints:
        rises = slope * float(bar.offset_of(joint)) < 0
        label = f"−{drop_symbol(joint)}" if rises else drop_symbol(joint)
        marks.append(Gap(body.joints[joint], moved(joint), label))
        marks.append(Distance(body.joints[bar.pin], body.joints[joint], distance_label(bar.offset_of(joint), body)))
    return Sketch(wording.TURNED_CAPTION, replace(body, supports={bar.pin: Support("pin")}), marks, loads=False)
