"""What is said in the portal and cantilever methods."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "Under sideways loads each member bends into an S, with no moment near its middle. We assume a hinge there, "
    "so that a cut at that point shows only a shear $V$ and an axial force $N$."
)
_PLAN_PORTAL = Sentence(
    "The portal method also assumes that the bays of a storey share its shear equally. That gives the shears in the "
    "columns, and the joints then give the other forces, from the roof down."
)
_PLAN_CANTILEVER = Sentence(
    "The cantilever method also assumes that the frame bends like one upright cantilever, so that the axial stress in "
    "a column is proportional to its distance from the centroid of the columns. That gives their axial forces, and "
    "the joints then give the other forces, from the roof down."
)
PLANS = {"portal": _PLAN_PORTAL, "cantilever": _PLAN_CANTILEVER}
SIGNS = Sentence("In any member, a positive $V$ turns the piece that it acts on clockwise.")
PINNED_BASES = Sentence("The bases are pinned, so the lowest columns have their hinges there, and none at mid-height.")

# Storeys
ONLY_STOREY = Sentence("the storey")
TOP_STOREY = Sentence("the top storey")
BOTTOM_STOREY = Sentence("the bottom storey")
NUMBERED_STOREY = Sentence("storey <number>")
CUT_STOREY = Sentence("Cut through the hinges of <columns>, and keep all that is above them.")
ABOVE_THE_CUT = Sentence("The frame above the hinges of <storey>.")
THE_SHEAR = Sentence("the shear in <member>")
THE_AXIAL_FORCE = Sentence("the axial force in <member>")

# The portal method
COLUMN_SHEARS = Sentence("Column shears in <storey>")
SHARES = Sentence(
    r"By $\sum F_x = 0$, their shears add up to the storey shear $S$, which is the sum of the loads above the cut, "
    "positive to the right. Each of the $n$ bays takes $S/n$ and passes half to each of its two columns."
)
INNER_COLUMNS = Sentence("An inner column belongs to two bays, so it takes twice as much as an outer one.")
STOREY_SHEAR = Sentence("Storey shear:")
OUTER_COLUMN = Sentence("Outer column:")
INNER_COLUMN = Sentence("Inner column:")
THE_STOREY_SHEAR = Sentence("the storey shear")

# The cantilever method
CENTROID = Sentence("Centroid of the columns")
CENTROID_IN = Sentence("Centroid of the columns in <storey>")
EQUAL_AREAS = Sentence("The columns have equal areas, and only their ratios matter, so take $A = 1$ for each.")
AREA_IS = Sentence("$A_{<number>} = <size>$")
UNEQUAL_AREAS = Sentence(
    "Only the ratios of the areas matter, so take the smallest as 1. From left to right they are then <areas>."
)
MEASURE_FROM = Sentence("Number the columns from the left, and measure $x$ to the right from <column>.")
CENTROID_PRINCIPLE = r"\frac{\sum A x}{\sum A}"
OFFSETS = Sentence(r"Each column's distance to the left of the centroid is $d = \bar{x} - x$:")
SECOND_MOMENT = Sentence("Second moment of the areas:")
SECOND_MOMENT_PRINCIPLE = r"\sum A d^2"
THE_COLUMN = Sentence("the column <member>")
COLUMN_FORCES = Sentence("Axial forces in the columns of <storey>")
OVERTURNING = Sentence(
    "Take moments about the centroid O at the level of the cut, so that the shears have none. The loads give the "
    r"clockwise moment $M_O$, and the axial forces resist it: $\sum N d = M_O$. The stress is proportional to $d$, so "
    r"$N = kAd$ for some constant $k$. Then $k \sum A d^2 = M_O$, and $N = M_O A d / J$."
)
MOMENT_OF_LOADS = Sentence("Loads:")
CENTRE = "O"

# Joints
JOINTS = Sentence("Joints <joints>")
JOINT_BY_JOINT = Sentence(
    "Cut each joint out at the hinges around it, and draw every force in its positive sense. Work from left to right, "
    "so that each equation has one unknown. Every positive shear turns the joint clockwise, so moments are taken "
    "clockwise."
)
JOINT_BODIES = Sentence("The joints <joints>, cut out at the hinges, with the length of each stub. Not to scale.")
GIRDER_FORCES_NOT_NEEDED = Sentence(r"$\sum F_x = 0$ would give the axial forces in the girders, which we do not need.")
MOMENTS_AT = Sentence(r"Joint <joint>, $\sum M = 0$:")
HORIZONTAL_AT = Sentence(r"Joint <joint>, $\sum F_x = 0$:")
VERTICAL_AT = Sentence(r"Joint <joint>, $\sum F_y = 0$:")

# Results
END_MOMENTS = Sentence("End moments")
END_MOMENT_RULE = Sentence(
    "Take the piece of a member between one end and its hinge, of length $a$. The shear turns it clockwise by $Va$, "
    "so the clockwise moment on that end is $-Va$. With the hinge at the middle, both ends have the same moment."
)
ORDINATE_RULE = Sentence(
    "Take $M$ as positive where it sags a girder, or puts tension on the right of a column. Going to the right along a "
    "girder, or up a column, the slope of $M$ is then $V$. It is zero at the hinge, a distance $a$ from each end, so "
    "it runs from $-Va$ to $+Va$."
)
FIRST_END_HEADING = Sentence("$M$ at left end or foot (<unit>)")
LAST_END_HEADING = Sentence("$M$ at right end or head (<unit>)")
END_SYMBOLS = Sentence("We write $M_{<near><far>}$ for the moment on the end <near> of <member>, and so on.")
NONE_AT_A_PIN = Sentence("At a pinned base the moment is zero, and $a$ for the head is the height of the column.")
MEMBER_HEADING = Sentence("Member")
ENDS_HEADING = Sentence("At")
SHEAR_HEADING = Sentence("$V$ (<unit>)")
ARM_HEADING = Sentence("$a$ (<unit>)")
END_MOMENT_HEADING = Sentence("End moment $-Va$ (<unit>)")
REACTIONS = Sentence("Reactions")
REACTION_RULE = Sentence(
    "A base supplies the forces on the foot of its column. There a positive shear acts to the left, a tension "
    "downward and an end moment clockwise. Reactions are positive to the right, upward and anticlockwise, so each has "
    "the opposite sign."
)
SECTIONS = Sentence("Moments at sections")
SECTION_RULE = Sentence(
    "The moment is zero at a member's hinge, and its slope along the member is $V$. It is positive with tension on "
    "the right, walking away from the joint that the distance is measured from."
)
SECTION = Sentence("In <member>, <distance> from <joint>:")
DIAGRAM = Sentence("Bending moment diagram")
DIAGRAM_RULE = Sentence("No member has a load along it, so each diagram is a straight line through zero at the hinge.")
SIGNS_ON_DIAGRAM = Sentence(
    "A clockwise end moment sags the left end of a girder and hogs its right end. It puts tension on the right of a "
    "column at its foot, and on the left at its head."
)
DIAGRAMS = Sentence("Diagrams of shear and axial force")
GIRDERS = "Girders"
COLUMNS = "Columns"
DIAGRAM_TITLES = {
    "N": Sentence("Axial force (<unit>), with tension positive."),
    "V": Sentence("Shear force (<unit>), positive where it turns a piece clockwise."),
    "M": Sentence("Bending moment (<unit>), positive if sagging or with tension on the right."),
}

# Beside the exact answer
COMPARISON = Sentence("Beside the exact answer")
EXACT_ANALYSIS = Sentence(
    "The exact values come from a full elastic analysis by computer, with no hinges assumed. It takes <bending>, and "
    "<stretching>."
)
SAME_EI = Sentence("the same $EI$ for every member")
GIVEN_EI = Sentence("each member's own $EI$")
NO_STRETCHING = Sentence("neglects changes of length")
GIVEN_EA = Sentence("lets a member change its length where its area is given")
QUANTITY_HEADING = Sentence("Quantity")
APPROXIMATE_HEADING = Sentence("Approximate")
EXACT_HEADING = Sentence("Exact")
DIFFERENCE_HEADING = Sentence("Difference")
SHARE_HEADING = Sentence("Error")
SYMBOL = Sentence("$<symbol>$")
ORDINATE = Sentence("$M$ at <joint> in <member>")
WITH_UNIT = Sentence("<name> (<unit>)")
OVER_THE_WHOLE = Sentence("over 100 %")
PERCENT = Sentence("<size> %")
NO_SHARE = Sentence("–")
WHY_THEY_DIFFER = Sentence(
    "Both sets of forces are in equilibrium. They differ because the true points of zero moment, and the true shares "
    "of the columns, depend on the stiffnesses of the members."
)
SUITS = {
    "portal": Sentence("The portal method is at its best in a low, wide frame with stiff girders."),
    "cantilever": Sentence("The cantilever method is at its best in a tall, slender frame with stiff girders."),
}

CHECK_OVERTURNING = Sentence(
    "The axial forces came from the joints. On the frame above the hinges of <storey>, they must balance the moment "
    "of the loads."
)
CHECK_STOREY_SHEAR = Sentence(
    "The shears in the columns came from the joints. On the frame above the hinges of <storey>, they must balance "
    "the loads."
)
CHECK_MOMENTS = Sentence(r"Clockwise moments about the hinge of <column>:")
CHECK_HORIZONTAL = Sentence(r"$\sum F_x$:")
