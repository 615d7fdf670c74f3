"""What is said in the force method."""

from exgen.derivation.wording import Sentence

# The plan
ONE_REDUNDANT = Sentence("The <body> has one unknown force more than statics can find, so one is redundant.")
REDUNDANTS = Sentence("The <body> has <count> unknown forces more than statics can find, so <count> are redundant.")
COUNTED_ONE = Sentence("The <body> has <reactions> reactions and statics gives three equations, so one is redundant.")
COUNTED = Sentence("The <body> has <reactions> reactions and statics gives three equations, so <count> are redundant.")
COUNTED_ACROSS = Sentence(
    "Leaving aside horizontal forces, the beam has <reactions> reactions and statics gives two equations, so it is "
    "indeterminate to degree <count>."
)
COUNTED_WITH_TIE = Sentence(
    "Three reactions and the tie act on the beam, and statics gives three equations, so one force is redundant."
)
COUNTED_IN_TRUSS = Sentence(
    "The truss has $m = <bars>$ bars, $r = <reactions>$ reactions and $j = <joints>$ joints, so it is indeterminate to "
    "degree $m + r - 2j = <degree>$."
)
LEAVING = Sentence("We release <redundants>, which leaves <primary> as the primary structure.")
A_CANTILEVER = Sentence("a cantilever")
A_SIMPLE_SPAN = Sentence("a simple span")
A_DETERMINATE = Sentence("a determinate <body>")
CUTTING = Sentence(
    "We cut <member> and take its tension <redundant> as the redundant, which leaves <primary> as the primary "
    "structure."
)
COUNTED_AS = Sentence("We count <moments> positive when <sense>, so a moment that is <other> will come out negative.")
PLAN_CUT = Sentence("Then we see how far the two ends at the cut move, and find the force that makes them meet again.")
PLAN_SPRING = Sentence(
    "Then we see how far <joint> moves, and find the force that leaves it resting on top of the spring."
)
PLAN_PROP = Sentence("Then we see how far <joint> moves, and find the force that pushes it back to its real position.")
PLAN_FIXING = Sentence("Then we see how far the end <joint> turns, and find the moment that turns it back.")
PLAN_GENERAL = Sentence("Then we see how it moves at each release, and find the redundants that undo those movements.")
NUMBERS = tuple(
    Sentence(word)
    for word in (
        "no",
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
        "eleven",
        "twelve",
    )
)

# Where a term comes from
REACTION = Sentence("the reaction <symbol>")
FIXING_MOMENT = Sentence("the fixing moment <symbol>")
BAR_FORCE = Sentence("the tension <symbol> in the bar <member>")
END_MOMENT = Sentence("the bending moment <symbol> at the end <joint> of <member>")
OF_THE_PRIMARY = Sentence("the movement <movement> of the primary structure")
THE_LOADS = Sentence("the effect of the loads")
THE_TEMPERATURE = Sentence("the effect of the temperature")
THE_BAR = Sentence("the bar <bar>")
THE_BENDING = Sentence("the bending of the beam")
THE_STRETCH = Sentence("the stretch of the tie")
THE_SHORTENING = Sentence("the shortening of the spring")
SETTLEMENT = Sentence("the settlement of <joint>")
WHOLE_LINE_LOAD = Sentence("the distributed load")
EXTRA_LINE_LOAD = Sentence("the difference in the distributed load beside <joint>")

# The opening drawing
AS_A_SUM = Sentence("The structure as a sum of cases")
ACTUAL = "Actual structure"
PRIMARY_LOADED = "Under the loads"
PRIMARY_STRAINED = "With no redundant"
UNDER_REDUNDANT = "Under the redundant"
UNDER_REDUNDANTS = "Under the redundants"
TIE_ALONE = "The cut tie"
SPRING_ALONE = "The spring"
SUPERPOSITION = "Each redundant is drawn in its positive sense. The shapes are magnified, and not to one scale."
SUPERPOSITION_UNMOVED = "Each redundant is drawn in its positive sense."
SETTLED = "The loads alone give the dashed shape, and the reaction lifts it to the sunken support. Not to scale."
THE_TIE = "the tie"
GIVEN_WAY = "Dashed: under the loads alone. Solid: the real shape. Not to scale."

# Movements
DEFLECTION_UNDER_LOADS = Sentence("Deflection of <joint> without its support")
DEFLECTION_WITHOUT_SPRING = Sentence("Deflection of <joint> without the spring")
DEFLECTION_WITHOUT_TIE = Sentence("Deflection of <joint> with the tie cut")
ROTATION_UNDER_LOADS = Sentence("Rotation at <joint> without the fixing moment")
MOVEMENTS_UNDER_LOADS = Sentence("Movements of the primary structure under the loads")
UNIT_FORCE_AT = Sentence("A unit force at <joint>")
UNIT_COUPLE_AT = Sentence("A unit couple at <joint>")
UNIT_ALONE = Sentence("Apply $<redundant> = 1$ alone to the primary structure.")
FLEXIBILITY_DEFLECTION = Sentence("It lifts <joint> by $<symbol>$.")
FLEXIBILITY_ROTATION = Sentence("It turns the end <joint> <sense> by $<symbol>$.")
FLEXIBILITY = Sentence("Such a movement, for each unit of a redundant, is called a flexibility.")
ROTATION_PER_COUPLE = Sentence(
    "Here it is a length over $EI$. Dividing <length> by $EI$ in <rigidity> leaves radians per <moment>."
)
STRAIGHT_BEYOND = Sentence(
    "The beam stays straight beyond the load. So the formula is the deflection at the end of the load, "
    "$<deflection>$, plus the slope there, $<slope>$, times the remaining length $<rest>$."
)
POINT_BEFORE_LOAD = Sentence(
    r"The point load's formula above holds for $x \le a$, as here. The table has another for a point past the load."
)
POINT_PAST_LOAD = Sentence(
    r"The point load's formula above holds for $x \ge a$, as here. The table has another for a point before the load."
)
LENGTHS_WORKED = Sentence("In that line, <values>.")
WORKED_LENGTH = Sentence("$<length> = <size>$")
LET_DEFLECTION = Sentence("Let $<symbol>$ be the deflection of <joint>, positive <sense>.")
LET_ROTATION = Sentence("Let $<symbol>$ be the rotation at <joint>, positive <sense>.")
MORE_NEAR = Sentence("Take the load as <whole> all along, plus $<sum> = <extra>$ on <member>.")
LESS_NEAR = Sentence("Take the load as <whole> all along, plus $<sum> = <extra>$, an upward load, on <member>.")
PART_BESIDE = Sentence("the part beside <joint>")
WITH_STATED = Sentence("With $EI = <stiffness>$:")
MAXWELL_SEEN = Sentence("Notice that $<one> = <other>$, though they were found separately.")
MAXWELL = Sentence(
    "This is Maxwell's reciprocal theorem: a unit action at one place moves a second place as much as a unit action at "
    "the second moves the first."
)

# A spring or a tie
SPRING_YIELDS = Sentence(
    "The same unit force presses down on the spring. Its stiffness is $k = <stiffness>$, so it shortens by $f_{s}$."
)
TIE_YIELDS = Sentence("The same unit force pulls on the tie. That has $EA = <stiffness>$, and stretches by $f_{t}$.")
SPRING_AND_BEAM = Sentence(
    "Under the loads alone, the beam would sink past the top of the spring. Lifting the beam and shortening the spring "
    "both reduce that overlap, so we add the two movements."
)
TIE_AND_BEAM = Sentence("The rise of <joint> and the stretch of the tie both help to close the cut, so we add them.")
SINKS_ON_SPRING = Sentence("<joint> really goes down by the shortening of the spring. With <sense> positive:")
SINKS_ON_TIE = Sentence("<joint> really goes down by the stretch of the tie. With <sense> positive:")
GAP_TO_SPRING = Sentence(
    "The loads alone would take <joint> below the top of the spring. The force <redundant> lifts <joint> by "
    "$<lift>$, and presses the spring down by $<give>$, which is $<whole>$ in all."
)
GAP_TO_TIE = Sentence(
    "With the tie cut at <joint>, the loads open a gap there. The tension <redundant> lifts <joint> by $<lift>$, and "
    "draws the end of the tie down by $<give>$, which is $<whole>$ in all."
)

# Temperature on a beam
PRIMARY_CURLS = Sentence("The primary structure is determinate, so the temperature moves it without stressing it.")
DEPTH_IS = Sentence("The depth is $d = <depth>$.")
DEPTH_CONVERTED = Sentence(r"<stated>\;\text{<small>} \div <factor> = <depth>")
SLICE_TURNS = Sentence(
    r"In a slice of length $dx$, the top grows by $α\,T_{\text{top}}\,dx$ and the bottom by "
    r"$α\,T_{\text{bottom}}\,dx$, where $T$ is the rise in temperature. Their difference, over the depth, is the "
    "angle through which one end of the slice turns. That angle for each unit of length is the curvature $κ$, "
    "with sagging positive."
)
CURLS_DOWN = Sentence("This is negative, so the beam hogs, with the top as the longer face.")
CURLS_UP = Sentence("This is positive, so the beam sags, with the bottom as the longer face.")
SLICE_CAPTION = "A slice, and its growth."
MEAN_IS_FREE = Sentence("It also changes its length, which the supports allow, so that causes no force.")
CANTILEVER_CURLS = Sentence(
    "The curvature is constant, and the tangent at <joint> is level. Integrating from that wall, the slope at $x$ is "
    "$κx$, and the upward deflection is $κx^{2}/2$."
)
SIMPLE_SPAN_CURLS = Sentence(
    "The curvature is constant, and the ends of the span $L$ stay level. So at $x$ from <joint> the slope is "
    "$κ(x - L/2)$, and the upward deflection is $-κx(L - x)/2$."
)
AT_DISTANCE = Sentence("At $x = <x>$:")
LOADS_TOO = Sentence("The loads bend the beam too.")
IN_ALL = Sentence("In all:")

# Compatibility
COMPATIBILITY = Sentence("Compatibility")
MOVEMENTS_ADD = Sentence(
    "At each release, we add up the movement under the loads and that from each redundant (flexibility × redundant)."
)
ONE_MOVEMENT_ADDS = Sentence(
    "A unit of <redundant> causes the movement <flexibility>, so the whole of it causes <movement>. We add this to the "
    "movement under the loads."
)
ONE_MOVEMENT_ADDS_TO = Sentence(
    "A unit of <redundant> causes the movement <flexibility>, so the whole of it causes <movement>. We add this to "
    "<other>."
)
STAYS_LEVEL = Sentence("The real support at <joint> neither rises nor sinks.")
DOES_NOT_TURN = Sentence("The real support at <joint> does not turn.")
STAY_LEVEL = Sentence("The real supports at <joints> neither rise nor sink.")
DO_NOT_TURN = Sentence("The real supports at <joints> do not turn.")
DOES_NOT_MOVE = Sentence("The real support at <joint> does not move along <redundant>.")
SETTLES = Sentence("The real support at <joint> moves by $<symbol> = <size>$ <sense>, in the sense of <redundant>.")
SETTLES_AGAINST = Sentence(
    "The real support at <joint> moves by $<symbol> = <size>$ <sense>. We count movements positive <positive>, as "
    "<redundant> acts, so they must add up to $-<symbol>$."
)
CONVERTED = Sentence(r"<stated>\;\text{<unit>} = <amount>")
SPRING_FITS = Sentence("The real structure rests on its spring at <joint>, so the two must end at one level.")
BAR_FITS = Sentence("In the real structure <member> is not cut, so there can be neither a gap nor an overlap.")
NO_KINK = Sentence("No kink forms at the end <joint> of <member>.")
OPPOSITE_SENSE = Sentence(
    "At <joint> we add <sense> movements, since <redundant> acts that way. But <movement> was measured <other>, so the "
    "<sense> movement under the loads is $<reversed> = <size>$."
)
OPPOSITE_TURN = Sentence(
    "At <joint> we add <sense> rotations, since <redundant> acts that way. But <movement> was measured <other>, so the "
    "<sense> rotation under the loads is $<reversed> = <size>$."
)
STIFFNESS_CANCELS = Sentence("Every term is over <stiffness>, so we multiply through by it.")
AT_JOINT = Sentence("At <joint>, <sense>:")
ALONG_REACTION = Sentence("along the reaction")
AT_CUT = Sentence("At the cut in <member>:")
AT_RELEASE = Sentence("At release <number>:")
OTHER_REACTIONS = Sentence("The other reactions, by statics")
CORNERS = Sentence("Moments where the loading changes")
LEFT_WALL = Sentence(
    "An anticlockwise couple on the left end hogs the beam, so the bending moment there is $-<moment>$."
)

# The peak of a diagram in symbols
DECIMAL = Sentence("<number><symbols>")
PEAK_LABEL = "peak {moment}"
MOMENT_AT_END_OF_LOAD = Sentence(
    "The diagram also needs the moment where the load ends. The piece to the right of that point carries only the "
    "prop's reaction, so there $M = <product> = <size>$."
)
CUT_FROM_WALL = Sentence(
    "The moment peaks where $V = 0$. Cut the beam there, a distance $s$ from <joint>, and keep the piece on the left."
)
CUT_FROM_TIP = Sentence(
    "The moment peaks where $V = 0$. Cut the beam there, at a distance $s$ from the thin end of the load. Keep the "
    "piece that holds <joint>, since its load is one triangle."
)
PEAK_PIECE = "The piece up to the peak, where V = 0. Not to scale."
UNIFORM_PIECE = Sentence("The load on the piece is $R = <load>$, and acts $s/2$ from the cut.")
SIMILAR_TRIANGLES = Sentence("The load grows from 0 to $<intensity>$ in a length $<base>$, so at the cut it is")
HEIGHT_AT_CUT = Sentence(r"q(s) = <intensity> \times s \div <base> = <height>")
TRIANGULAR_PIECE = Sentence(r"Its resultant is $R = \tfrac{1}{2}s\,q(s) = <load>$, and acts $s/3$ from the cut.")
LOAD_EQUALS_REACTION = Sentence(r"With no shear at the cut, $\sum F_y = 0$ gives $R = <reaction>$:")
NO_SHEAR_AT = Sentence(r"<load> = <shear> \;\Rightarrow\; s = <root> = <reach>")
MOMENTS_AT_PEAK = Sentence(r"Take moments about the cut, with $R = <reaction>$, and work in decimals:")
PEAK_MOMENT = Sentence(r"M_{\max} = <moment> = <numbers> = <size>")
PEAK_COUPLE = Sentence(r"<force> \times (<lever> - <arm>)")
LESS = Sentence("<first> - <second>")

# Virtual work
SET_TO_ZERO = Sentence("Set <redundants> to zero. The internal forces of this state carry the subscript 0.")
MOMENT_WITHOUT = Sentence("Set <redundants> to zero, and write $M_0$ for the bending moment in this state.")
PRIMED_REACTIONS = Sentence("Its reactions carry a prime.")
LOADED_STATE = Sentence("The primary structure under the loads")
UNIT_STATE = Sentence("The primary structure under a unit redundant")
NUMBERED_UNIT_STATE = Sentence("The primary structure under a unit of redundant <number>")
MARKED_WITH = Sentence("Its forces carry the subscript <index>.")
SMALL_LETTERS = Sentence("We write its internal forces in small letters, as in $m$ for the moment.")
UNIT_REACTIONS = Sentence("Its reactions carry the subscript 1.")
MOVEMENTS_AT_JOINT = Sentence("Movements at <joint>")
MOVEMENTS_AT_RELEASE = Sentence("Movements at release <number>")
BY_VIRTUAL_WORK = Sentence(
    "By virtual work, a movement at a release is the work that the forces of its unit state do on the deformation of "
    "the state that causes it."
)
MOVEMENT_BY_WORK = Sentence(
    "Let $<movement>$ be the movement of the primary structure in the sense of <redundant>. By virtual work, with "
    "$<redundant> = 1$ as the unit load, it is"
)
UNDER_UNIT = Sentence(
    "The flexibility $<flexibility>$ is the same movement under $<redundant> = 1$, so the forces of that state take "
    "the place of those under the loads."
)
EQUALS = Sentence("<symbol> = <work>")
BY_MAXWELL = Sentence("By Maxwell's reciprocal theorem:")
MANY_MOVEMENTS = Sentence("Movements at the releases")
MANY_INTEGRALS = Sentence(
    "There are too many integrals to write out. The table gives the movement at each release under the loads, and for "
    "each unit of each redundant. It is symmetrical, by Maxwell's reciprocal theorem."
)
ALONG = Sentence("Along")
LOADS = Sentence("Loads")
SYMBOL = Sentence("$<symbol>$")
REAL_MOMENTS = Sentence("The real bending moments")
ONE_MOMENT_ADDS = Sentence("A unit of <redundant> causes the moment $m$, so the whole of it causes $<redundant>\\,m$.")
MOMENTS_ADD = Sentence("Add each unit state, times its redundant, to the moments of the primary structure.")
IN_SEGMENT = Sentence("In <segment>, with $x$ from <joint>:")
PEAK_OF_MOMENT = Sentence("In <segment> the moment peaks where its slope, $dM/dx = <slope>$, is zero.")
BAR_FORCES = Sentence("The forces in the bars")
BARS_ADD = Sentence("Add each unit state, times its redundant, to the forces under the loads. Tension is positive.")
BAR = Sentence("Bar")
SUPERPOSED = Sentence("Superposition")
TENSION = Sentence("$N$")
MOMENTS_MUST_FIT = Sentence(
    "The real moments must bring the released support back to where it really is. So we find its movement once more "
    "by the unit-load method, this time with the real $M$."
)
WORK_CHECK = Sentence(
    "The real forces must bring each release back to where the real structure holds it. So we take them afresh, and "
    "find the movement there by the unit-load method."
)
WITH_STATE = Sentence("Take the unit state of <redundant>.")
WORK_OF = Sentence("From <place>:")
WORK_OF_BAR = Sentence("From the bar <bar>:")
WORK_OF_SPRING = Sentence("From a spring:")
WORK_OF_SETTLEMENT = Sentence("From the settlement of another support:")
COMES_TO_ZERO = Sentence("<place> the work comes to zero.")
NO_WORK_AT_ALL = Sentence("So nothing moves there, as it should be.")
SAME_AT_WALL = Sentence(
    "That tests the redundant. To test $M_0$ and $m$ too, the bending moment at <joint> must have the size of "
    "$<fixing> = <size>$, which statics gave without them."
)
NO_GAP = Sentence("In all, the movement must be zero:")
GAP_IS_SETTLEMENT = Sentence("In all, the movement must be the given settlement of <joint>:")

# A truss with one redundant
CUT_BAR_IS_IDLE = Sentence("The cut bar <member> carries nothing, so we leave it out.")
WITHOUT_REDUNDANT = Sentence("Take the redundant away.")
PRIMED_FORCES = Sentence("Forces in this state carry a prime.")
UNIT_TENSION = Sentence(
    "Take off any loads, and pull the two ends at the cut together with forces of 1, so that $n_{<member>} = 1$. We "
    "write $n$ for the bar forces that this causes."
)
UNIT_REACTION_ON_TRUSS = Sentence(
    "Apply $<redundant> = 1$ alone. We write $n$ for the bar forces that this causes, and its reactions carry the "
    "subscript 1."
)
PAIR_BALANCES = Sentence("The two forces balance each other, so the supports give no reactions.")
FREE_LENGTHS = Sentence("Free changes of length")
PRIMARY_MOVES_FREELY = Sentence(
    "The primary structure is determinate, so a bar can change its length without stressing any other."
)
MOVEMENTS_AT_CUT = Sentence("Movements at the cut in <member>")
OVERLAP_MEANS = Sentence(
    "Let $<movement>$ be the overlap of the cut ends with no redundant, so that a gap is negative, and let "
    "$<flexibility>$ be the overlap that $<redundant> = 1$ causes. By virtual work, each is the sum of $n$ times the "
    "change in length of every bar, the cut one included."
)
BAR_MOVEMENT_MEANS = Sentence(
    "Let $<movement>$ be the movement along <redundant> of the primary structure, and let $<flexibility>$ be the "
    "movement that $<redundant> = 1$ causes. By virtual work, each is the sum of $n$ times the change in length of "
    "every bar."
)
BAR_THEOREMS = Sentence(r"<movement> = <sums>, \qquad <flexibility> = \sum \frac{n^{2}L}{EA}")
CUT_CAPTION = "The two ends at the cut in {member}, drawn side by side and much enlarged."
A_GAP = "A gap"
AN_OVERLAP = "An overlap"
UNIT_OVERLAP = "Under a unit tension"
FREE_TERM = Sentence("For <bar>, $n = <per_unit>$ and $e = <change>$, so their product is <sign>.")
POSITIVE = Sentence("positive")
NEGATIVE = Sentence("negative")
MULTIPLE_OF_EA = Sentence("Multiple $k$ of $EA$")
SUM = Sentence("Sum")
NATURE = Sentence("Nature")
BARS_SUPERPOSED = Sentence("Each bar carries $N = <formula>$, where $<redundant> = <size>$. Tension is positive.")
WITH_LOADS = Sentence(r"N' + n\,<redundant>")
WITHOUT_LOADS = Sentence(r"n\,<redundant>")
BARS_MUST_FIT = Sentence("With their real forces $N$, the bars must fit together.")
NOTHING_TO_FIT = Sentence("They do, since no bar that the redundant would stress carries any force.")
NO_NET_STRETCH = Sentence(r"So $\sum n\,NL/EA$ must be zero, and a common $EA$ can be left out.")
STRETCH_UNDOES = Sentence(r"So the movement at the release, $\sum n\,NL/EA + \sum n\,e$, must be zero.")
SUM_OF_PRODUCTS = Sentence("The sum of these products:")
JOINT_MUST_BALANCE = Sentence("The real forces must also balance at the joint <joint>.")

# The check by areas
AREAS_FROM_WALL = Sentence(
    "The wall at <wall> does not turn and <end> does not move, so <end> stays on the tangent at <wall>. By the second "
    "moment-area theorem, with $EI$ constant, the area of the $M$ diagram must then have no moment about <end>."
)
AREAS_TO_SUNK_PROP = Sentence(
    "The wall at <wall> does not turn, so the tangent there stays level. By the second moment-area theorem, the height "
    "of <end> above that tangent is the moment about <end> of the area of the $M$ diagram, divided by $EI$."
)
AGREES_WITH_SETTLEMENT = Sentence("It must agree with the settlement.")
AGREES_WITH_SINKING = Sentence("It must come to $<sinking>$.")
AGREES_WITH_SPRING = Sentence("This is $<sinking>$, the shortening of the spring:")
DEPTH_OF_SUPPORT = Sentence("Depth of <support>:")
AREAS_WITH_CURLING = Sentence(
    "The wall at <wall> does not turn, so the tangent there stays level. The real curvature is $M/EI + κ$. By the "
    "second moment-area theorem, the moment of its area about <end> is the height of <end> above that tangent."
)
WHY_IT_BOWS = Sentence(
    "The two parts have opposite signs, and $κ$ is the greater one near <end>. That is why the beam bows against its "
    "bending moment."
)
FROM_M = Sentence("From $M/EI$:")
FROM_TRIANGLE = Sentence("The triangle has the area $M_0 L/2EI$, with its centroid $2L/3$ from <end>:")
FROM_KAPPA = Sentence("The rectangle of $κ$ has the area $κL$, with its centroid $L/2$ from <end>:")
TWO_CURVATURES = Sentence("Here $L = <span>$, and the bending moment at <wall> is $M_0 = <moment>$.")
CURVATURES_CAPTION = "The two parts of the curvature, each drawn on the side that it lengthens. Not to one scale."
OF_MOMENT_TITLE = "From the moment"
OF_HEAT_TITLE = "From the temperature"
HEIGHT_OF_PROP = Sentence("Height of <end> above the tangent:")
AREAS_BETWEEN_WALLS = Sentence(
    "Neither end turns or sinks. By the two moment-area theorems, with $EI$ constant, the $M$ diagram must then have "
    "no net area, and its area must have no moment about <end>."
)
AREAS_FOR_TWO = Sentence(
    "The wall at <wall> does not turn, and <prop> and <end> do not move, so both stay on the tangent at <wall>. "
    "By the second "
    "moment-area theorem, with $EI$ constant, the area of the $M$ diagram from <wall> to <prop> must have no moment "
    "about <prop>, and that of the whole diagram none about <end>."
)
AREAS_FROM_TANGENT = Sentence(
    "If our reactions are right, their bending moments must give the real level of <support>. We test this by the "
    "moment-area method."
)
BY_PARTS = Sentence(
    "To get simple shapes, we draw the moment of each load and reaction separately, working from <ends> to <support>."
)
LOADS_RUN_ON = Sentence(
    "The load stops short of <support>, so we continue it to <support>, and cancel the excess with an opposite load."
)
LOADS_TAPER = Sentence(
    "The load falls off toward <support>, so we take it as a uniform load less a triangular load that grows toward "
    "<support>."
)
# By the power of the distance in a part's moment.
PART_SHAPES = (Sentence("rectangle"), Sentence("triangle"), Sentence("parabola"), Sentence("cubic"))
PART_RULE = Sentence(
    r"A <shape>'s area is $\tfrac{1}{<share>}$ × base × height, and its centroid is $\tfrac{1}{<centroid>}$ of the "
    "base from <support>."
)
LOAD_HEIGHT = Sentence("For a distributed load, $h$ is its resultant times that resultant's distance from <support>.")
IN_THE_TABLE = Sentence(
    r"The height $h$ of each part is its moment at <support>, sagging positive, and $\bar{x}$ is the distance of its "
    "centroid from <centres>."
)
EITHER_END = Sentence("<first> on <first><support>, or from <last> on <support><last>")
SPLIT_CAPTION = "The load, as the sum of loads whose moment diagrams are simple."
PARTS_CAPTION = "The parts of the moment diagram, with their centroids. They are not to one scale."
TANGENT_CAPTION = "The deflected shape and its tangent (dashed), magnified."
PART = Sentence("Part")
NUMBERED_SHAPE = Sentence("<number>,\N{NO-BREAK SPACE}<shape>")
CAUSE = Sentence("Caused by")
HEIGHT = Sentence("$h$")
AREA = Sentence("Area")
ARM = Sentence(r"$\bar{x}$")
WITH_UNIT = Sentence("<name> (<unit>)")
WORKED_CELL = Sentence("$<numbers> = <result>$")
UNIFORM_CAUSE = Sentence("<size> <sense>")
TRIANGULAR_CAUSE = Sentence("0 to <size> <sense>")
UPWARD = Sentence("upward")
DOWNWARD = Sentence("downward")
EQUAL_AREAS = Sentence("The area of the sagging parts must equal that of the hogging parts.")
AREA_MOMENTS = Sentence("The moment about <centre> of the sagging parts must equal that of the hogging parts.")
AREA_MOMENTS_ON = Sentence(
    "On <member>, the moment about <centre> of the sagging parts must equal that of the hogging parts."
)
LIKEWISE = Sentence(
    r"The same must hold about <centre> for all the parts. The arm is $<span> + \bar{x}$ for a part on <first>, and "
    r"$<span> - \bar{x}$ for one on <second>."
)
ABOVE_THE_TANGENT = Sentence(
    "By the second moment-area theorem, the deviation $t$ of an end above the tangent at <support> is the moment about "
    "that end of the $M/EI$ area between it and <support>."
)
TANGENT_ABOVE = Sentence("A negative $t$ means that the tangent passes above that end.")
ONE_TANGENT = Sentence(
    "The beam is continuous, so it has one tangent at <support>. As <start>, <support> and <end> are level, the slope "
    "of that tangent is $<first>$ over the span $<first_span>$. It is also $-<last>$ over $<last_span>$, with a minus "
    "because <end> is on the other side. The two must agree:"
)
BELOW_THE_CHORD = Sentence(
    "The ends have not moved, so the tangent lies <first> below <start> and <last> below <end>. It is straight and "
    "passes through the sunken <support>, so its depth there is $<first>$ plus the share $<span>/L$ of the change "
    "from $<first>$ to $<last>$, where $L$ is the whole length."
)
AS_FOUND = Sentence("This is the $<sinking>$ that we found:")
AS_GIVEN = Sentence("This agrees with the given settlement:")
