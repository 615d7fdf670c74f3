"""What is said about reactions, sections and diagrams."""

from exgen.derivation.wording import Sentence

# Where a term comes from
FORCE_AT_JOINT = Sentence("the <size> load at <joint>")
FORCE_ON_MEMBER = Sentence("the <size> load on <member>")
COUPLE_AT_JOINT = Sentence("the <size> couple at <joint>")
COUPLE_ON_MEMBER = Sentence("the <size> couple on <member>")
LINE_LOAD = Sentence("the distributed load on <member>")
UNIFORM_PART = Sentence("the uniform part of the load on <member>")
TRIANGULAR_PART = Sentence("the triangular part of the load on <member>")
REACTION = Sentence("the reaction <reaction>")
END_FORCE = Sentence("the force on the end <joint> of <member>")

# Plans
PLAN_REACTIONS = Sentence(
    "Statics alone fixes the reactions. We free the <body> from its supports, and balance the forces and moments on it."
)
PLAN_HINGE = Sentence("A hinge carries no moment, so the part on one side of it gives a further equation.")
PLAN_SECTIONS = Sentence("Then we cut it, and find the internal forces that hold one piece in balance.")
PLAN_COUPLE = Sentence("A couple has the same moment about every point, so it needs no lever arm.")
PLAN_DIAGRAMS = Sentence("The diagrams at the end are not asked for, and are added for practice.")
PLAN_STRAINS = Sentence(
    "Being determinate, the <body> is free to take up <causes>. That moves it, but causes no reaction and no internal "
    "force, and so is in none of the equations."
)
A_TEMPERATURE = Sentence("a change of temperature")
A_MISFIT = Sentence("a misfit")
BEAM = Sentence("beam")
FRAME = Sentence("frame")
TRUSS = Sentence("truss")
ARCH = Sentence("arch")

# Geometry and resultants
SLOPE = Sentence("<member> makes an angle $<angle>$ with the horizontal:")
RESULTANTS = Sentence("For equilibrium, a distributed load acts as one force: its area, placed at its centroid.")
TRAPEZOID = Sentence("A trapezoid is taken as a rectangle and a triangle.")
UNIFORM_RESULTANT = Sentence("Uniform load <extent>, acting <place>:")
PROJECTED_RESULTANT = Sentence("Uniform load on the <base> projection of <member>, at its middle:")
RECTANGLE_RESULTANT = Sentence("Rectangle <extent>, acting <place>:")
TRIANGLE_RESULTANT = Sentence("Triangle <extent>, acting <place>:")
AT_MIDDLE = Sentence("at its middle")
OVER_MEMBER = Sentence("over all of <member>")
OVER_LENGTH = Sentence("over <base> of <member>")
CENTROID_PLACE = Sentence("$<distance>$ from <joint>")
CENTROID_SUM = Sentence("<sum> = <distance>")
HORIZONTAL_COMPONENT = Sentence("Horizontal component of <load>:")
VERTICAL_COMPONENT = Sentence("Vertical component of <load>:")

# Reactions
REACTIONS = Sentence("Reactions")
WHOLE_BODY = Sentence("The whole <body>, with the lever arms about <joint>.")
WHOLE_BODY_ALONE = Sentence("Free body of the whole <body>.")
PART_BODY = Sentence("The part <part>, with the lever arms about <joint>.")
HORIZONTAL_BALANCE = Sentence(r"$\sum F_x = 0$:")
VERTICAL_BALANCE = Sentence(r"$\sum F_y = 0$:")
MOMENT_BALANCE = Sentence(r"$\sum M = 0$ about <joint>:")
WHOLE_HORIZONTAL = Sentence(r"$\sum F_x = 0$ for the whole <body>:")
WHOLE_VERTICAL = Sentence(r"$\sum F_y = 0$ for the whole <body>:")
WHOLE_MOMENTS = Sentence(r"$\sum M = 0$ about <joint>, for the whole <body>:")
HINGE_BALANCE = Sentence(r"$\sum M = 0$ about the hinge <joint>, for the part <part>:")
FORCES_IN_HINGE = Sentence("Next we take one side of <joint>. The two forces in that hinge have no moment about it.")
NO_HORIZONTAL_LOAD = Sentence("Nothing pushes along the beam, so it has no horizontal reaction.")
QUOTED_REACTIONS = Sentence("The equilibrium of every member and joint, solved together, gives the other reactions.")
ZERO_REACTIONS = Sentence("A reaction that is zero, here <reactions>, is left off the free bodies that follow.")
REACTION_COMPONENT = Sentence("Component of <reaction>:")
REACTION_ALONG = Sentence("Along the line of the support at <joint>:")
NORMAL_TO_SURFACE = Sentence("A support that can slide reacts at right angles to its surface. Here <clauses>.")
SURFACE_BY_ANGLE = Sentence(
    r"the surface at <joint> slopes at $<surface>^\circ$, so the reaction is at "
    r"$90^\circ - <surface>^\circ = <angle>^\circ$ to the horizontal"
)
SURFACE_BY_TRIANGLE = Sentence(
    "the surface at <joint> rises <run> in a run of <rise>, so the reaction rises <rise> in a run of <run>"
)
COMPONENTS_BY_ANGLE = Sentence(
    r"The reaction $<force>$ has $<force> \cos <angle>^\circ$ horizontally and $<force> \sin <angle>^\circ$ vertically."
)
COMPONENTS_BY_TRIANGLE = Sentence(
    "The reaction $<force>$ has $<across> <force>$ horizontally and $<upward> <force>$ vertically."
)
SHARE = Sentence(r"\frac{<leg>}{<hypotenuse>}")
SHARE_OF_ROOT = Sentence(r"\frac{<leg>}{\sqrt{<square>}}")
HORIZONTAL_PART = Sentence("Its horizontal component:")
VERTICAL_PART = Sentence("Its vertical component:")
NO_SUCH_REACTION = Sentence("The support at <joint> cannot give this reaction:")

# Hinged beams
PLAN_GERBER = Sentence(
    "A hinge passes on a force but no moment, so the beam comes apart into simple beams. We solve <order>, in that "
    "order, since a part that rests on another must be solved before it."
)
PLAN_GERBER_SECTIONS = Sentence("Cuts then give the internal forces that are asked for.")
TAKEN_APART = Sentence("The beam taken apart")
HINGE_FORCE_RULE = Sentence(
    "The force $S$ in a hinge holds up the part that rests there, and presses down equally on the part that carries it."
)
TAKEN_APART_CAPTION = "The simple beams, in the order of solving."
PART = Sentence("Part <part>")
RESTS = Sentence("It has too few supports to stand alone, so it is held up at <hinges>.")
CARRIES = Sentence("It carries <force> at <hinge>.")
REACTION_AT_F = Sentence("The reaction at F is called $R_F$, since $F_y$ stands for any vertical force.")
HINGE_FORCE = Sentence("the hinge force <force>")
SHEAR_AT_HINGE = Sentence("The shear in <member> beside the hinge <hinge> is this force:")
HINGES_PASS_THRUST = Sentence(
    "A hinge also passes a horizontal force $H$. It is drawn to the right on the part that rests there, and to the "
    "left on the part that carries it."
)
HORIZONTAL_FORCES = Sentence("The other horizontal forces")
PART_ALONE = Sentence("Free body of the part <part>.")
PART_HORIZONTAL = Sentence(r"$\sum F_x = 0$ for the part <part>:")

# Sections
INTERNAL_FORCES = Sentence("Internal forces, interval by interval")
INTERNAL_FORCES_IN = Sentence("Internal forces in <member>")
X_FROM = Sentence("Measure $x$ from <joint>.")
X_ALONG = Sentence("Measure $x$ from <joint> along <member>.")
FEWER_FORCES = Sentence("The piece on the side of <joint> has fewer forces on it, so we keep that one.")
HOW_TO_CUT = Sentence(
    "The forces on the cut face are drawn in their positive senses, and the equilibrium of the piece gives their sizes."
)
CUT_MOMENT_BALANCE = Sentence(r"$\sum M = 0$ about the cut:")
BALANCE_ALONG = Sentence(r"$\sum F = 0$ along <member>, positive the way $<force>$ points:")
BALANCE_ACROSS = Sentence(r"$\sum F = 0$ across <member>, positive the way $<force>$ points:")
HENCE = Sentence(r"$\quad\Rightarrow$")
CONSTANTS_CANCEL = Sentence("The constant terms cancel, as they must, since $M = 0$ at the hinge <joint>.")
QUOTED_END = Sentence("The equilibrium of the joints leaves these forces on the end <joint> of <member>.")
QUOTED_BAR = Sentence("From the equilibrium of the joints:")
LOAD_RISES = Sentence("In each unit of length toward the cut, the load grows by")
LOAD_FALLS = Sentence("In each unit of length toward the cut, the load falls by")
LOAD_AT_CUT = Sentence("At the cut it is $q(x) = <intensity>$.")
RISING_LOAD = Sentence(
    "The dashed line parts it into a rectangle and a triangle. The triangle is tallest at the cut, so it acts a third "
    "of its length from there."
)
FALLING_LOAD = Sentence(
    "The dashed line parts it into a rectangle $q(x)$ high and a triangle. The triangle comes to a point at the cut, "
    "so its centroid is two thirds of its length from the cut."
)
GROWING_LOAD = Sentence("This triangle is tallest at the cut, so it acts a third of its length from there.")
RECTANGLE = Sentence("Rectangle:")
TRIANGLE = Sentence("Triangle, of height $<height>$:")
PROJECTED_PIECE = Sentence(
    "The load is given per unit of projected length, and a length $<reach>$ of the member projects to $<covered>$. So "
    "the load on the piece is the intensity times $<covered>$."
)
RESOLVE_FORCES = Sentence("Each force on the piece is resolved along the member and across it, as sketched.")
RESOLVE_AGAIN = Sentence("On this slope the components point as sketched.")
STANDS_FOR = Sentence("$<letter>$ stands for any <kind> that points <way>.")
NEGATIVE_FORCE = Sentence("Since $<force>$ is negative, its terms change sign when its value is put in.")
ANY_LOAD = Sentence("load")
ANY_FORCE = Sentence("force")
WAYS = {(0, -1): Sentence("down"), (0, 1): Sentence("up"), (-1, 0): Sentence("left"), (1, 0): Sentence("right")}
ONLY_ACROSS_TURNS = Sentence("Only a component across the member has a moment about the cut.")
ARMS_TO_CUT = Sentence(
    r"A length $x$ of the member covers $x \cos <angle>$ horizontally and $x \sin <angle>$ vertically, which count in "
    r"the lever arms about the cut."
)
COMPONENTS_CAPTION = "Components, not to scale."
RESOLVE_NORMAL = Sentence(
    r"A force $W$ at right angles to the member makes the angle $<angle>$ with the vertical. So it has "
    r"$W \cos <angle>$ vertically and $W \sin <angle>$ horizontally."
)
X_LEFTWARD = Sentence("Here $x$ runs leftward, so the cut is on the left of the piece, where a positive $V$ points up.")
KEEP_OVERHANG = Sentence(
    "The piece between the cut and the free end has fewer forces, so we keep that. Its end <joint> is at $x = <tip>$."
)
INTERVAL = Sentence("Cut in $<low> < x < <high>$.")
INTERVAL_OPENING = Sentence("Interval $<low> < x < <high>$.")
HOLDS_FOR = Sentence("for <low> < x < <high>")
SECTION_NAMED = Sentence("Section at <name>")
SECTION_BESIDE = Sentence("Section of <member> at <joint>")
SECTION_FROM = Sentence("Section <distance> from <joint>")
SECTION_UNDER = Sentence("Section at <load>")
KEEP_PIECE = Sentence("Cut <member> there, and keep the piece on the side of <joint>.")
KEEP_TO_JOINT = Sentence(
    "Cut <member> just <side> <name>, and keep the piece on that side. Any force at <name> stays on the other piece."
)
SIDES = {
    (1, 0): Sentence("left of"),
    (-1, 0): Sentence("right of"),
    (0, 1): Sentence("below"),
    (0, -1): Sentence("above"),
}
SAME_ALL_ALONG = Sentence("<member> has no load between its ends, so $N$ and $V$ are the same all along it.")
KEEP_TO_LOAD = Sentence("The load right at the cut has no lever arm, so it is left out.")
KEEP_BEYOND = Sentence("Cut <member> just beside <joint>, and keep the piece that holds <joint>.")
PIECE = Sentence("Free body on one side of the cut.")
VALUES_ASKED = Sentence("Values at the sections")
AT_NAMED = Sentence("At <name>, where $x = <x>$:")
IN_MEMBER_AT = Sentence("In <member> at <name>, where $x = <x>$:")
ALL_ALONG = Sentence("All along <member>:")
AT_X = Sentence("At $x = <x>$:")
END_MOMENT = Sentence("As a clockwise moment on the end <joint> of <member>:")
MEMBER_HEIGHT = Sentence("Height of that point:")

# Peaks and zeros
GREATEST_SAGGING = Sentence("Greatest sagging moment in <member>")
GREATEST_HOGGING = Sentence("Greatest hogging moment in <member>")
GREATEST = Sentence("Greatest value of $<field>$ in <member>")
LEAST = Sentence("Least value of $<field>$ in <member>")
PEAK_WHERE_NO_SHEAR = Sentence(
    "The moment peaks where the shear is zero, which happens in the interval $<low> < x < <high>$."
)
PEAK_BETWEEN = Sentence(
    "The moment peaks where the shear is zero. $V$ is <first> at $x = <low>$ and <last> at $x = <high>$, so that "
    "happens between the two."
)
PEAK_WHERE_LEVEL = Sentence("It peaks where its derivative is zero, in the interval $<low> < x < <high>$.")
OTHER_ROOT = Sentence("Of the two roots, we take the one in that interval.")
NO_SHEAR = Sentence("$V = 0$:")
LEVEL = Sentence("$d<field>/dx = 0$:")
PEAK_WHERE_SHEAR_TURNS = Sentence(
    "The shear jumps from <before> to <after> at $x = <x>$. It changes sign there, so that is where the moment peaks."
)
PEAK_AT_BREAK = Sentence("No turning point inside an interval goes so far, so it lies at the end of one, at $x = <x>$.")
POSITION_FROM = Sentence("Measured from <joint>:")
CONTRAFLEXURE = Sentence("Point of contraflexure in <member>")
MOMENT_CROSSES = Sentence("The moment changes sign in the interval $<low> < x < <high>$.")
TRIALS = Sentence("Trials give $M(<low>) = <at_low>$ and $M(<high>) = <at_high>$, so the root lies between these two.")
DIVIDE_BY_X = Sentence("The root $x = 0$ is not inside the interval. Dividing by $x$:")
KNOWN_ROOT = Sentence(
    "We know one root of this cubic, since $M = 0$ at the end $x = <x>$. So it is $(x - <x>)(c_2 x^2 + c_1 x + c_0)$, "
    "which multiplies out to $c_2 x^3 + (c_1 - <x>c_2)x^2 + (c_0 - <x>c_1)x - <x>c_0$. Compare this with the cubic."
)
MATCH_CUBES = Sentence("The terms in $x^3$:")
MATCH_SQUARES = Sentence("The terms in $x^2$:")
MATCH_CONSTANTS = Sentence("The constants:")
OTHER_FACTOR = Sentence("The point that we want is the root of this quadratic that lies inside the interval.")
QUADRATIC = Sentence("It is zero where")
SIGNS_CHANGED = Sentence("With every sign changed:")
FROM_THIN_END = Sentence("We start from this end because the load on the piece is then one triangle.")
MOMENT_JUMPS_ACROSS = Sentence("The moment changes sign at the end of an interval.")
NO_MOMENT = Sentence("$M = 0$:")

# Diagrams
ORDINATES = Sentence("Ordinates for the diagrams")
ORDINATES_HOW = Sentence("Put the two ends of each interval into its equations.")
STARTS_AT_RIGHT = Sentence("Since $x$ runs leftward, each interval starts at its right end.")
INTERVAL_HEADING = Sentence("Interval")
INTERVAL_CELL = Sentence("<member>, $x$ = <low> to <high>")
AT_START = Sentence("$<field>$ at start")
AT_END = Sentence("$<field>$ at end")
SHAPE = Sentence("Shape of $<field>$")
SHAPES = (Sentence("constant"), Sentence("linear"), Sentence("parabolic"), Sentence("cubic"))
AS_ON_SHEET = Sentence("<member>, <start> to <end>")
AS_ON_SHEET_WITH_X = Sentence("<member>, <start> to <end> ($x$ = <first> to <last>)")
FROM_FIRST_JOINT = Sentence(
    "The table measures each interval as the question does, from the joint that its member names first. Where our "
    "$x$ starts from the other end, its values are in brackets."
)
SHEET_HAS_OTHER_SIGN = Sentence(
    "In <members> the question counts tension on the other side as positive, so the answers have the opposite sign."
)
X_CELL = Sentence("$<low> < x < <high>$")
MEMBER_CELL = Sentence("<member>: $<low> < x < <high>$")
WHOLE_MEMBER_CELL = Sentence("<start>\N{NO-BREAK SPACE}to\N{NO-BREAK SPACE}<end>: $<low> < x < <high>$")
AT_A_BEND = Sentence(
    "At a rigid bend such as <joint>, $M$ carries on unchanged. $N$ and $V$ need not, since they are taken in new "
    "directions."
)
ORDINATE_UNITS = Sentence("Forces are in <force> and moments in <moment>.")
JUMPS = Sentence("The diagram of $<field>$ jumps at <causes>.")
FORCES_ARE_STRAIGHT = Sentence("Straight lines join the ordinates of $N$ and of $V$.")
NONE_AT_HINGES = Sentence("At the hinge <joint> the moment is zero, as it must be.")
JUMPS_AT_SUPPORTS = Sentence("At <joints>, $V$ jumps by the reaction.")
DIAGRAMS = Sentence("Diagrams")
HOW_TO_DRAW = Sentence(
    "From left to right, $V$ steps up at an upward force, steps down at a downward one, and falls by the area of a "
    "downward distributed load. $M$ changes by the area under the diagram of $V$."
)
COUPLES_JUMP = Sentence("It also jumps at a couple: a clockwise one adds to it, and an anticlockwise one takes away.")
FROM_THE_CUT = Sentence("In <member>, $V$ and $N$ are those found at the cut above.")
AFTER_A_BEND = Sentence(
    "$V$ starts afresh in <member>, as the sum of the forces to the left that act across it, upward positive."
)
AXIAL_FROM_LEFT = Sentence("In <members>, $N$ balances the forces to the left that act along the member.")
AREA_HEADINGS = (Sentence("$V$ at left"), Sentence("$V$ at right"), Sentence("$M$ at right = $M$ at left + area"))
AXIAL_HEADING = Sentence("$N$")
FROM_TO = Sentence("<start>\N{NO-BREAK SPACE}to\N{NO-BREAK SPACE}<end>")
JOINT_PLUS = Sentence("<joint>\N{NO-BREAK SPACE}+\N{NO-BREAK SPACE}<distance>")
WORKED_CELL = Sentence("$<sum> = <result>$")
NAMED_CELL = Sentence("$<symbols> = <sum> = <result>$")
SHORT_NAMED_CELL = Sentence("$<symbols> = <result>$")
LOAD_PLACE = Sentence("<size>\N{NO-BREAK SPACE}load")
LOAD_START = Sentence("start of load")
LOAD_END = Sentence("end of load")
PEAK_SYMBOL = r"M_{\text{peak}}"
PEAK_IN_INTERVAL = Sentence("In <member> the shear passes through zero in $<low> < x < <high>$, so $M$ peaks there.")
PEAK_UNDER_LOAD = Sentence("The shear changes sign at <place>, so $M$ peaks there, at <moment>.")
X_IN_MEMBER = Sentence("$x = <x>$ in <member>")
PAST_JOINT = Sentence("the point <distance> from <joint>")
PEAK_FROM_ORDINATES = Sentence("Peak in <member>: start from <place>, where $V = <shear>$ and $M = <moment>$.")
SHEAR_USED_UP = Sentence("The load of $<load>$ brings $V$ to zero in a distance $s$.")
LOAD_FURTHER_ON = Sentence("A distance $s$ further on the load is $<load>$, and $V$ has fallen by its area.")
AREA_UP_TO_PEAK = Sentence("Add the area under $V$:")
HOW_LOADS_CURVE = Sentence(
    "Where no distributed load acts, $M$ follows the straight line between the end values of its interval. A "
    "distributed load adds to that line the moment that it would cause in a simple span."
)
BULGE = Sentence(
    "In such a span the load would stretch <faces>, which counts as <side>. So there $M$ is <shape> that bulges to "
    "the <side> side of the line."
)
CURVES = {2: Sentence("a parabola"), 3: Sentence("a cubic")}
SIGNS = {1: Sentence("positive"), -1: Sentence("negative")}
TWO_KINDS_OF_SIGN = Sentence("The sign of a bending moment tells which side is stretched, not which way it turns.")
FIXING_MOMENT_SIGN = Sentence("The <turn> fixing moment at <joint> <effect>, so $M$ is <shown> there.")
STRETCHES_TOP = Sentence("stretches the top of the member (hogging)")
STRETCHES_UNDERSIDE = Sentence("stretches the underside of the member (sagging)")
PUTS_TENSION = Sentence("puts <side> of <member>")
LOADED = "Loads"
AXIAL_DIAGRAM = "Axial force N"
SHEAR_DIAGRAM = "Shear force V"
MOMENT_DIAGRAM = "Bending moment M"
DEFLECTED = "Deflected shape, magnified"
TENSION_POSITIVE = "Tension is positive."
SIDE_OF_FORCES = "A positive force is drawn above its member, or to the left of a column."
SAGGING_POSITIVE = Sentence("Sagging is positive.")
FACES_POSITIVE = Sentence("$M$ is positive with tension on <faces>.")
INSIDE_POSITIVE = Sentence("$M$ is positive with tension on the inside of the frame: <faces>.")
INSIDE_IN_SHORT = Sentence("$M$ is positive with tension on the inside of the frame.")
FACES = {
    "under": Sentence("the underside of <members>"),
    "top": Sentence("the top of <members>"),
    "left": Sentence("the left of <members>"),
    "right": Sentence("the right of <members>"),
}

# Checks
CHECK = Sentence("Check")
CHECK_END_MOMENT = Sentence("The end <joint> is free to turn, so the equation for $M$ must give zero there.")
CHECK_JOINT_MOMENT = Sentence(
    "The equations for <first> and for <second> come from opposite pieces, and must give the same $M$ at <joint>."
)
IN_MEMBER = Sentence("In <member>:")
MOMENT_SUM = Sentence(r"$\sum M$ about <joint>:")
VERTICAL_SUM = Sentence(r"$\sum F_y$:")
HORIZONTAL_SUM = Sentence(r"$\sum F_x$:")
CHECK_OTHER_SIDE = Sentence(
    "We have not yet used the part <part>, on the other side of the hinge. Its moments about <joint> must balance too, "
    "and a slip in the hinge equation would show here."
)
CHECK_HINGE_FORCES = Sentence("A wrong hinge force would have spoilt the reactions, and would show here.")
CHECK_ALONG = Sentence("All the forces act along one line, so they have no moment. They must add up to zero.")
CHECK_MOMENTS = Sentence("We have not yet taken moments about <joint> for the whole <body>. They too must balance.")
