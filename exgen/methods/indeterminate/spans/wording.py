"""What is said about spans, their end forces, the reactions and the checks."""

from exgen.derivation.wording import Sentence

# Where a term comes from
THE_MOMENT = Sentence("the moment <moment>")
THE_END_FORCE = Sentence("the end force <force>")
THE_TEMPERATURE = Sentence("the change of temperature in <member>")
THE_MISFIT = Sentence("the misfit of <member>")

# Table cases
SPAN_CARRIES = Sentence("<span>, with $L = <length>$, carries <cases>.")
UNIFORM_CASE = Sentence("a uniform load $w = <size>$")
TRIANGLE_CASE = Sentence("a triangular load that rises to $w = <size>$ at <joint>")
POINT_CASE = Sentence("a point load $P = <size>$, at $a = <a>$ from <first> and $b = <b>$ from <second>")
CENTRAL_CASE = Sentence("a central point load $P = <size>$")
COUPLE_CASE = Sentence("a couple $C = <size>$, at $a = <a>$ from <first> and $b = <b>$ from <second>")
PARTIAL_CASE = Sentence(r"a load $w$ from $x = <low>$ to <high> past <first> (summed as point loads $w\,dx$)")
GRADIENT_CASE = Sentence("a temperature that is $ΔT = <size>$ higher at its <face> face, across a depth $d = <depth>$")
LOWER = "lower"
UPPER = "upper"
GRADIENT_CURVES = Sentence(
    r"The warmer face grows more, so a free member would bow towards it, with a curvature of $α\,ΔT/d$."
)
ACROSS_ONLY = Sentence("Only a load's component across the member counts.")
REVERSED_CASE = Sentence(
    "The table is for loads that act downward (on a column, to the right) and for clockwise couples. "
    "One that acts the other way changes the sign of its formula."
)

# Fixed-end moments
FIXED_END_MOMENTS = Sentence("Fixed-end moments")
CLAMP_EACH = Sentence(
    "Clamp both ends of each member, and take its fixed-end moments (FEM) from the standard table. "
    "A downward load needs an anticlockwise (negative) moment at the left end, and a clockwise one at the right."
)
GRADIENT_HELD = Sentence(
    r"Clamps keep it straight with a moment of $EIα\,ΔT/d$, which puts the cooler face in tension."
)
CLAMPED = Sentence("Fixed-end moments on <span>, drawn positive.")
NO_FIXED_END_MOMENTS = Sentence("No load acts across <members>, so the fixed-end moments there are zero.")

# Overhangs, settlement and growth
OVERHANGS = Sentence("Overhangs")
OVERHANG = Sentence("The overhang <part> is a cantilever from <joint>, so statics gives its moment there.")
OVERHANG_BODY = Sentence("The overhang <part>. The shear at <joint> has no lever arm, and is left off.")
SINKS = Sentence("Support <joint> sinks by <amount>.")
RISES = Sentence("Support <joint> rises by <amount>.")
CONVERTED = Sentence("<stated> <unit>, which is <amount>")
GROWTH = Sentence(
    "A member that warms by $T$ grows by $e = αTL$, and one that was made too long has that misfit as its $e$. "
    "This moves the joints beyond it."
)
MEAN_TEMPERATURE = Sentence("$T$ is the mean of the changes at the two faces.")
GROWS_FREELY = Sentence("The supports let the beam change its length, so that causes no moment.")

# End forces and reactions
END_FORCES = Sentence("Forces on the ends of the members")
FOR_THE_DIAGRAM = Sentence("All that was asked is now known. The next steps lead to the moment diagram.")
TAKE_APART = Sentence(
    "A member is a free body under its loads and its end moments. "
    "The moments are drawn in their positive senses, and their values go in with their signs."
)
AXIAL_LEFT_OFF = Sentence("Axial forces enter neither equation, and are left off.")
NOT_NEEDED = Sentence("With no load on <spans>, the moment diagram there just joins the end values by a straight line.")
SPAN_BODY = Sentence("Free body of <span>, with the lever arms about <joint>.")
COLUMN = Sentence("Column <span>.")
DRAWN_ABOVE = Sentence("The members that resist the sway have been drawn already, with their shears.")
LIKEWISE = Sentence("The free body of <span> is like that of the first column.")
MOMENTS_ON = Sentence(r"<span>, $\sum M = 0$ about <joint>: $<sum> = 0$, so")
ACROSS_BALANCE = Sentence(r"$\sum F = 0$ across the member:")
SUPPORTS_CARRY = Sentence("Each support supplies the end forces of the spans beside it, and carries any overhang.")
ENDS_CARRY = Sentence("Each support supplies the end forces of the spans beside it.")
RUNS_CARRY = Sentence("The force on the end of a member acts the opposite way on its joint.")
ONE_END = Sentence("At the end <joint> of <span>:")
COLUMN_CARRIES = Sentence("Carried along the column <part> to <joint>:")
BEAM_CARRIES = Sentence("Carried along the beam <part> to <joint>:")
HORIZONTAL_FORCES = Sentence("Horizontal forces on <part>.")
VERTICAL_FORCES = Sentence("Vertical forces on <part>.")
NOTHING_ALONG = Sentence("No load acts along the beam, so we take its horizontal reactions as zero.")
NO_THRUST = Sentence(r"No load acts along the beam, so $\sum F_x = 0$ leaves no horizontal reaction at <joint>.")
SHARED = Sentence(
    "The supports <joints> resist forces along <part> together, so its balance gives only the sum of those reactions. "
    "How they share it changes no moment."
)
SUPPORT_MOMENT = Sentence("The couple that the support puts on the joint <joint>, anticlockwise:")
QUOTED_REACTIONS = Sentence(
    "Balancing the forces at every joint gives the axial forces and the other reactions. "
    "Supports in one line share a force so that the length between them does not change."
)

# Within the spans
WITHIN = Sentence("Bending moments within the spans")
WITHIN_HOW = Sentence(
    "Cut the span at a distance $x$ from its left end. The sagging moment $M$ at the cut balances the clockwise "
    "moments about the cut of all that acts on the left piece."
)
PIECE = Sentence("<span>, to the left of the cut.")
UNDER_LOAD = Sentence("In <span>, under the load, $x = <distance>$:")
SHEAR_BEFORE = Sentence("Shear just to the left of it:")
SHEAR_AFTER = Sentence("Shear just to the right of it:")
NO_SHEAR = Sentence("In <span>, $V = <shear>$ is zero at")
PEAK_THERE = Sentence("The moment peaks there:")
SLIGHT_PEAK = Sentence(
    "That is close to <joint>, where $M = 0$, so the peak is slight. It is the area of the small triangle of shear "
    "between the two, of height <force> and base $<force>/w$:"
)
HOGS_LEAST = Sentence("The span does not sag, and hogs least there:")
OTHER_ORDINATES = Sentence("Other ordinates of the diagrams")
FROM_FREE_BODIES = Sentence(
    "Cut a span where its loading changes, and balance the piece between its left end, or its foot, and the cut. "
    "On an overhang, balance the piece between the cut and the tip."
)
AT_SECTION = Sentence("In <span>, <distance> from <joint>:")
JUST_BEFORE = Sentence("In <span>, just short of <distance> from <joint>:")
JUST_AFTER = Sentence("In <span>, just past <distance> from <joint>:")
OVERHANG_AT = Sentence("In <member> at <place>:")
OVERHANG_WITHIN = Sentence("In <member>, <distance> from <joint>:")
PEAK_FROM = Sentence("The peak, measured from <joint>:")

# Remarks
NEARLY_NOTHING = Sentence("The reaction at <joint> is practically zero: the other loads all but lift the beam off it.")
HOLDS_DOWN = Sentence("The support at <joint> must hold the beam down, since the other loads would lift it off.")
SAGS_OVER = Sentence("<joint> has sunk so far that the beam sags over it, where a rigid support would make it hog.")
TIP_RISES = Sentence("The tip <tip> rises although it is loaded, because the span beside it turns the joint <root>.")

# Diagrams
SHEARS_STEP = Sentence("Shear forces for the diagram")
END_SHEARS = Sentence(
    "A positive $V$ acts upward on the left end of a piece, and downward on its right end. So at the left end of a "
    "span $V$ is the upward force $R$, and at the right end it is $-R$."
)
SHEAR_BETWEEN = Sentence(
    "From left to right, $V$ stays constant where there is no load. It drops at once by the size of a downward point "
    "load, and steadily under a uniform one."
)
SIGNS_STEP = Sentence("From end moments to bending moments")
BEAM_SIGNS = Sentence(
    "The end moments are positive clockwise, but the diagram's $M$ is positive when sagging. A clockwise moment makes "
    "a beam sag at its left end and hog at its right end, so the sign changes at a right end."
)
COLUMN_SIGNS = Sentence(
    "On a column, a clockwise moment stretches the right side at the foot and the left side at the top. "
    "There $M$ is positive with tension on <sides>."
)
SIDE_OF = Sentence("the <side> of <span>")
SPAN_AT = Sentence("<span> at <joint>")
RULE_ROW = Sentence("$<field>$")
SIZE_ROW = Sentence("$<field>$ (<unit>)")
SIGNED = Sentence("$<term>$")
BULGES = Sentence(
    "The uniform load makes the moment diagram of <spans> a parabola. The load adds sagging between the ends, so the "
    "curve bulges to the positive side. Where there is no distributed load, the diagram is straight."
)
ALL_STRAIGHT = Sentence("With no distributed load, the moment diagram is straight between the joints and the loads.")
LEFT = "left"
RIGHT = "right"
COLUMN_SHEARS = Sentence(
    "A positive $V$ turns a piece clockwise. A force to the right on a column's foot turns it the other way, "
    "so at the foot <shears>."
)
SHEAR_AT_FOOT = Sentence("$V = -<force>$ in <span>")
FRAME_SHAPE = "The deflected shape, much magnified."
SQUARE_CORNERS = Sentence(
    "In the deflected shape, the outside of each bend is the side that the moment puts in tension. "
    "A rigid joint turns as a whole, so its members keep the angle between them."
)

# Checks
SLOPE_TABLE = Sentence(
    "To find a slope, take the member as simply supported, and add the effects of its load and of its two end moments. "
    "The pictures give each end's slope from the deflection table, clockwise positive."
)
UNDER_A_LOAD = "Any other downward load"
UNDER_UNIFORM = "A uniform load $w$"
UNDER_CENTRAL = "A central load"
UNDER_POINT = "A point load"
LEFT_MOMENT = "A moment at the left end"
RIGHT_MOMENT = "A moment at the right end"
SAGGING_SLOPES = Sentence(
    "A downward load and a sagging end moment both make the span sag. So every term has a plus sign at a left end, "
    "and a minus sign at a right end. A hogging moment then goes in as a negative number."
)
CLOCKWISE_SLOPES = Sentence(
    "So at either end, the moment at that end gives $+ML/3EI$, and the moment at the far end gives $-ML/6EI$. "
    "Each moment goes in with its own sign."
)
COLUMN_SLOPES = Sentence("For a column, read its foot as the left end.")
GRADIENT_SLOPES = Sentence(r"A warmer lower face counts as a downward load, with end slopes of $α\,ΔT\,L/2d$.")
AND_CHORD = Sentence("Where the chord turns, the whole member turns with it, so $ψ$ is added.")
SLOPE_OF = Sentence("Slope of <span> at <joint>:")
CHECK_WHOLE = Sentence("The reactions must also balance the loads on the whole <body>.")
