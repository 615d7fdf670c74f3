"""Checking a propped cantilever under temperature, whose curvature is M/EI and its free curvature together."""

from exgen.derivation.expressions import Expr, length, total
from exgen.derivation.measures import A_LENGTH, A_MOMENT, SAGGING, Amount
from exgen.derivation.values import Value
from exgen.figures.teaching import graphs
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Area, Distance
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.curves.piecewise import Piece
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.area_check import joints_in_order, tabulate_from_prop
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading

# Of each diagram, in millimetres.
_HEIGHT = 9.0


def check_curled_prop(loading: Loading, curvature: Value) -> None:
    """With no loads, the moment diagram is one triangle, which needs no table."""
    working = loading.working
    structure = loading.structure
    wall, *_, prop = joints_in_order(structure)
    run = structure.joints[prop][0] - structure.joints[wall][0]
    span = length(abs(run), "L")
    rigidity = LevelBeam.of(structure).rigidity(structure.members[0])
    stiffness = rigidity.stated or rigidity.expression
    working.say(wording.AREAS_WITH_CURLING(wall=wall, end=prop))
    of_moment: Expr
    if structure.loads:
        of_moment = total(each.area * each.arm for each in tabulate_from_prop(loading, wall, prop)) / stiffness
        label = wording.FROM_M
    else:
        working.say(wording.WHY_IT_BOWS(end=prop))
        fixing = loading.reactions[Quantity("Rm", (wall,))]
        moment = Value("M_{0}", -sign_of(run) * fixing, A_MOMENT.sensed(SAGGING))
        working.say(wording.TWO_CURVATURES(span=Amount(span, A_LENGTH), wall=wall, moment=Amount(moment, A_MOMENT)))
        working.draw(lambda: _two_curvatures(structure, sign_of(moment.number), sign_of(curvature.number)))
        of_moment = moment * span / (2 * stiffness) * (2 * span / 3)
        label = wording.FROM_TRIANGLE(end=prop)
    bending = working.find("t_{M}", of_moment, A_LENGTH, label=label)
    curling = working.find("t_{T}", curvature * span * (span / 2), A_LENGTH, label=wording.FROM_KAPPA(end=prop))
    rise = length(structure.supports[prop].dy) - length(structure.supports[wall].dy)
    working.check(wording.HEIGHT_OF_PROP(end=prop), bending + curling, rise)


def _two_curvatures(structure: Structure, moment_sign: int, curvature_sign: int) -> Row:
    wall, *_, prop = (float(structure.joints[joint][0]) for joint in joints_in_order(structure))

    def graph(title: str, curve: Polynomial, area: Area, height: str, arm: str) -> graphs.Graph:
        assert area.centroid is not None
        return graphs.Graph(
            caption=title,
            width_of=structure,
            pieces=[Piece(min(wall, prop), max(wall, prop), curve)],
            marks=[area, Distance(area.centroid, (prop, 0), arm)],
            ordinates=[graphs.Value(*area.points[1], height)],
            is_moment=True,
            height=_HEIGHT,
            size=Size.HALF,
        )

    slope = moment_sign / (wall - prop)
    falling = Polynomial((-slope * prop, slope))
    triangle = Area([(wall, 0), (wall, moment_sign), (prop, 0)], centroid=((2 * wall + prop) / 3, moment_sign / 3))
    corners = [(wall, 0), (wall, curvature_sign), (prop, curvature_sign), (prop, 0)]
    rectangle = Area(corners, centroid=((wall + prop) / 2, curvature_sign / 2))
    panels = [
        graph(wording.OF_MOMENT_TITLE, falling, triangle, "M_{0}/EI", "2L/3"),
        graph(wording.OF_HEAT_TITLE, Polynomial((curvature_sign,)), rectangle, "κ", "L/2"),
    ]
    return Row(wording.CURVATURES_CAPTION, panels, ["+"])
