"""What is said in the portal and cantilever methods."""

from exgen.derivation.wording import Sentence

PLAN = Sentence("The frame is indeterminate, so we assume hinges where its bending moments are close to zero.")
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

# Hinges
HINGES = Sentence("Assumed hinges")
HINGES_AT_MIDDLES = Sentence(
    "Under sideways loads each member bends into an S, with no moment near its middle. So we put a hinge at the middle "
    "of every girder and every column."
)
HINGES_OVER_PINS = Sentence(
    "Under sideways loads a member with two rigid ends bends into an S, with no moment near its middle. So we put a "
    "hinge at the middle of each such member. A column on a pinned base has its hinge there, and none at mid-height."
)
AT_A_HINGE = Sentence("A cut through a hinge shows only a shear $V$ and an axial force $N$.")
WITH_HINGES = "Each dot is an assumed hinge."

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
    "Take moments about the centroid O at the level of the cut, so that the shears have no moment. The loads give the "
    r"clockwise moment $M_O$, and the axial forces resist it: $\sum N d = M_O$. The stress $N/A$ is proportional "
    r"to $d$, so $N = kAd$ for some constant $k$. Then $k \sum A d^2 = M_O$, and $N = M_O A d / J$."
)
MOMENT_OF_LOADS = Sentence("Loads about O:")
CENTRE = "O"

# Joints
JOINTS = Sentence("Joints <joints>")
JOINT_BY_JOINT = Sentence(
    "Cut each joint out at the hinges around it, and draw every force in its positive sense. Work from left to right, "
    r"so that each equation has one unknown. Every positive shear turns its joint clockwise, so in $\sum M = 0$ their "
    "moments are simply added. The axial forces pass through the joint, and have no moment about it."
)
JOINT_BODIES = Sentence("The joints <joints>, cut out at the hinges, with the length of each stub. Not to scale.")
GIRDER_FORCES_NOT_NEEDED = Sentence(r"$\sum F_x = 0$ would give the axial forces in the girders, which we do not need.")
MOMENTS_AT = Sentence(r"$\sum M = 0$ about <joint>:")
HORIZONTAL_AT = Sentence(r"$\sum F_x = 0$ at <joint>:")
VERTICAL_AT = Sentence(r"$\sum F_y = 0$ at <joint>:")

# Results
END_MOMENTS = Sentence("End moments")
END_MOMENT_RULE = Sentence(
    "Take the piece of a member between one end and its hinge, of length $a$. The shear turns it clockwise by $Va$, "
    "so the clockwise moment on that end is $-Va$. With the hinge at the middle, both ends have the same moment."
)
ORDINATE_SIGNS = Sentence(
    "Take the bending moment $M$ as positive where it sags a girder, or puts tension on the right of a column. Part "
    "each member at its hinge, which is a distance $a$ from the end."
)
HALVES = "The two pieces of a girder, without their axial force. For a column, read foot for left and head for right."
FIRST_HALF = "Left end to hinge"
LAST_HALF = "Hinge to right end"
ORDINATE_RULE = Sentence(
    "On each piece the two shears make a clockwise couple $Va$, which $M$ must balance. So $M = -Va$ at the left end "
    "or foot, and $M = +Va$ at the right end or head."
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
FIXING_AS_BENDING = Sentence(
    "An anticlockwise fixing moment puts tension on the left of its column. That is why the same moment is negative "
    "as a bending moment, at the foot of the column."
)
FIXING_AS_END_MOMENT = Sentence("An anticlockwise fixing moment is negative as a clockwise end moment.")
REACTIONS = Sentence("The base <joint>")
BASE_PIECE = Sentence(
    "Take the piece of <column> between <joint> and its hinge. The reactions of the support are drawn to the right, "
    "upward and anticlockwise."
)
BASE_BODY = Sentence("<column> below its hinge.")
PINNED_BASE = Sentence(
    "The hinge of <column> is at <joint>. A positive shear pushes that pin to the right, and a tension pulls it "
    "upward. The reactions are positive to the right and upward."
)
THE_REACTION = Sentence("the reaction at <joint>")
SECTIONS = Sentence("Moments at sections")
SECTION_RULE = Sentence(
    "The moment is zero at a member's hinge, and its slope along the member is $V$. It is positive with tension on "
    "the right, walking away from the joint that the distance is measured from."
)
SECTION = Sentence("In <member>, <distance> from <joint>:")
DIAGRAM = Sentence("Bending moment diagram")
DIAGRAM_RULE = Sentence(
    "No member has a load along it, so each diagram is a straight line through zero at the hinge. Each panel has its "
    "own scale, and the bays are drawn equal."
)
SIGNS_ON_DIAGRAM = Sentence(
    "A clockwise end moment sags the left end of a girder and hogs its right end. It puts tension on the right of a "
    "column at its foot, and on the left at its head."
)
DIAGRAMS = Sentence("Diagrams of shear and axial force")
GIRDERS = Sentence("Girders of <storey>")
COLUMNS = Sentence("Columns of <storey>")
DIAGRAM_TITLES = {
    "N": Sentence("Axial force (<unit>), with tension positive."),
    "V": Sentence("Shear force (<unit>), positive where it turns a piece clockwise."),
    "M": Sentence("Bending moment (<unit>), positive if sagging or with tension on the right."),
}

# Beside the exact answer
EXACT_ANALYSIS = Sentence(
    "The table sets our estimates beside a full elastic analysis by computer, with no hinges assumed. That takes "
    "<bending>, and <stretching>."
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
EVEN_THE_SIGN = Sentence("For <names>, that is enough to reverse the sign.")
_PORTAL_SUITS = Sentence("The portal method suits low, wide frames, which sway mainly by shear in each storey.")
_CANTILEVER_SUITS = Sentence("The cantilever method suits tall, slender frames, which bend as a whole.")
SUITS = {"portal": _PORTAL_SUITS, "cantilever": _CANTILEVER_SUITS}
PROPORTIONS = Sentence("This frame is <height> high and <width> wide.")
NOT_SLENDER = Sentence("It is not slender, so we should expect only rough estimates.")
NOT_LOW = Sentence("It is not low, so we should expect only rough estimates.")
ALL_CLOSE = Sentence("Every estimate in the table is within <share>\N{NO-BREAK SPACE}% of the exact value.")
WORST_ERROR = Sentence("The greatest error in the table is <share>.")
TOO_SMALL = Sentence(
    "The estimate of <name> is <share>\N{NO-BREAK SPACE}% too small in size, which is on the unsafe side."
)
TRIAL_SIZES = Sentence("Use such estimates only to choose trial sizes, and then analyse the frame exactly.")

CHECK = Sentence("Check, and comparison with the exact answer")
CHECK_OVERTURNING = Sentence(
    "The axial forces came from the joints. On the frame above the hinges of <storey>, they must balance the moment "
    "of the loads."
)
CHECK_STOREY_SHEAR = Sentence(
    "The shears in the columns came from the joints. On the frame above the hinges of <storey>, they must balance "
    "the loads."
)
CHECK_MOMENTS = Sentence(r"Anticlockwise moments about the hinge of <column>:")
CHECK_HORIZONTAL = Sentence(r"$\sum F_x$:")
