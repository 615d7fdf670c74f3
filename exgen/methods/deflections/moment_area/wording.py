"""What is said in the moment-area method."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "We draw the $M/EI$ diagram and use the two moment-area theorems. The first says that the slope changes, from "
    "left to right, by the area of the diagram between two points. The second gives $t_{j/i}$, the height of "
    "any point $j$ of the beam above the tangent at another point $i$. It is the moment about $j$ of the area between "
    "$i$ and $j$."
)
PLAN_TWO_SUPPORTS = Sentence("The tangent at <base> is fixed by the fact that <other> does not move.")
PLAN_WALL = Sentence("The wall at <base> does not turn, so the tangent there stays level.")

DIAGRAM = Sentence("The $M/EI$ diagram")
MOMENTS = Sentence("The bending moments, sagging positive, come from the forces on one side of each point.")
FROM_DIAGRAM = Sentence("We divide the ordinates of the bending moment diagram by the stiffness.")
FROM_LEFT = Sentence("<place>, from the forces to its left:")
FROM_RIGHT = Sentence("<place>, from the forces to its right:")
AT_POINT = Sentence("At <point>")
JUST_LEFT = Sentence("Just to the left of <point>")
JUST_RIGHT = Sentence("Just to the right of <point>")
COUPLE_ON_LEFT_END = Sentence("An anticlockwise couple on the left end of a beam hogs it, and so counts as negative.")
COUPLE_ON_RIGHT_END = Sentence("A clockwise couple on the right end of a beam hogs it, and so counts as negative.")
NO_MOMENT_AT_HINGE = Sentence("The moment at a hinge is zero.")
RIGID = Sentence("No moment bends <members>, so $M/EI$ is zero there.")
HEAT_BESIDE = Sentence(r"The curvature $\kappa$ adds to $M/EI$, so it adds a rectangle to the diagram.")
SIMPLE_PARTS = Sentence("We take the $M/EI$ diagram in simple parts.")
OWN_STIFFNESS = Sentence("Each moment is divided by the stiffness where it acts, which is <stiffnesses>.")
STEPS = Sentence("So the diagram steps at <points>, where the stiffness changes.")
STIFFNESS_ON = Sentence("<stiffness> on <member>")
OPPOSITE_TRIANGLES = Sentence(
    "One is sagging and one is hogging, so they partly cancel, and the line crosses the axis."
)
SPANDRELS = Sentence(
    "A spandrel, the area under a parabola that starts level from zero, is a third of its base times its height. "
    "Its centroid is a quarter of its length from its tall end."
)
TRIANGLES = Sentence("A triangle's centroid is a third of its length from its tall end.")
TWO_TRIANGLES = Sentence(
    "Between <left> and <right>, the straight line that joins the end values is the sum of two triangles, "
    "one for each end."
)
PARABOLAS = Sentence(
    "A uniform load $w$ on a length $l$ adds a parabola to the straight line between the end values. "
    r"Its height is $wl^{2}/8$, so its area is $\tfrac{2}{3}l \times wl^{2}/8 = wl^{3}/12$, and its centroid is at the "
    "middle. We divide that area by the stiffness too."
)
OPPOSITE_PARABOLA = Sentence(
    "A downward load makes the curve bulge from that line toward the sagging side, so the parabola's area is positive "
    "even where the moment is hogging."
)
CUBICS = Sentence(
    "A load that grows from nothing to $w$ over a length $l$ adds a cubic curve. Its area is $wl^{3}/24$, "
    "and its centroid is $7l/15$ from the end where the load is greatest."
)
TRIANGLE = Sentence("Triangle on <left><right>, tall at <tall>:")
SPANDREL = Sentence("Spandrel on <left><right>, tall at <tall>:")
RECTANGLE = Sentence("Rectangle on <left><right>:")
THERMAL = Sentence("Rectangle on <left><right>, from temperature:")
PARABOLA = Sentence("Parabola on <left><right>:")
CUBIC = Sentence("Cubic on <left><right>:")
AREA = Sentence("the <figure> between <left> and <right> in the $M/EI$ diagram")
DIAGRAM_CAPTION = Sentence("The $M/EI$ diagram from <left> to <right>, in parts. Dots mark their centroids.")
APART_CAPTION = Sentence(
    "The $M/EI$ diagram from <left> to <right> is the sum of the parts drawn under it, all to one scale. "
    "Dots mark their centroids."
)
NEGATIVE_PARTS = Sentence("Sagging parts are dark, and hogging parts are pale.")
SUM_LINE = Sentence("Where triangles lie on both sides of the axis, the heavier line is their sum.")
STRAIGHT_TITLE = "Straight parts"
ADDED_TITLES = {1: "Sagging parts to add", -1: "Hogging parts to add"}
PARTS_CAPTION = "The $M/EI$ diagram of each case, to its own scale. A dot marks the centroid."
LOADS_TITLE = "Loads"
DIAGRAM_TITLE = "$M/EI$"

TANGENT = Sentence("The tangent at <base>")
DEVIATION = Sentence(
    "Let <deviation> be the height of <point> above the tangent at <base>. By the second theorem, it is the moment "
    "about <point> of the areas between <base> and <point>, and of no others. The arms go to <point>, since that is "
    "the point whose height we want."
)
ARMS = Sentence("From <point> to each centroid:")
ARM = Sentence("From <point> to the centroid:")
ARMS_CAPTION = Sentence("The same areas, with their arms about <point>.")
NO_AREA = Sentence("The diagram has no area between <point> and <base>.")
SUPPORT_STAYS = Sentence(
    "The support <other> has not moved, so the tangent drops by <deviation> in the <span> from <base> to <other>. "
    "A drop on the <side> of <base> means that it turns <sense>."
)
TANGENT_CAPTION = Sentence("The tangent at <base> is dashed. The deflections are magnified.")
LEVEL_TANGENT_CAPTION = Sentence("The tangent at <base> is the unloaded beam. The deflections are magnified.")
DEFLECTION = Sentence("Deflection of <point>")
TANGENT_HEIGHT = Sentence(
    "Let <height> be how far the tangent has moved at <point>, upward positive: its rotation times the distance "
    "from <base>. <point> is <run> to the <side> of <base>, so the tangent moves down there if it turns "
    "<sense>. The beam lies $t_{<point>/<base>}$ above the tangent."
)
LEVEL_TANGENT = Sentence("The tangent is level:")
LEVEL_TANGENT_DOWNWARD = Sentence("The tangent is level, and down is positive:")
ROTATION = Sentence("Rotation at <point>")
SLOPE_CHANGE = Sentence(
    "Going to the <side> from <base> to <point>, a sagging area turns the tangent <sense>, "
    "and a hogging area the other way."
)
LEVEL_AT_WALL = Sentence(
    "The beam does not turn at <base>, so by the first theorem the areas alone give the rotation at <point>."
)
AREAS_SUBTRACTED = Sentence("We count a rotation positive <sense>, so each area is subtracted.")
AT_SUPPORT = Sentence("The support holds it:")
LEFT = Sentence("left")
RIGHT = Sentence("right")
CLOCKWISE = Sentence("clockwise")
ANTICLOCKWISE = Sentence("anticlockwise")

CHECK_FROM_POINT = Sentence(
    "We check the deflection of <point> from its own tangent, which must lead back to the support <support>. "
    "First we need the rotation of that tangent."
)
SUPPORT_STAYS_PUT = Sentence("For <support> not to move, <point> must deflect by:")
CHECK_BY_TABLE = Sentence(
    "The table of deflections gives the rotation at <base> without the areas. Take <left><right> as a simple span"
    " under its own loads."
)
MOMENT_AS_COUPLE = Sentence("The bending moment <moment> acts on the end <joint> of that span as a couple.")
BY_TABLE = Sentence("Their sum must be <found>:")
