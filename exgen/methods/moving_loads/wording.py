"""What is said about influence lines and moving loads."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "An influence line gives one force for every position of a downward unit load. We put the unit load at a "
    "distance $x$ from <origin>, and find each force as a function of $x$."
)
PLAN_AXLES = Sentence(
    "The height of the line at a point is its ordinate $η$. An axle of weight $P$ adds $P$ times the ordinate under it."
)
PLAN_UNIFORM = Sentence("A uniform load of intensity $w$ then gives $w$ times the area of the line that it covers.")

# What a line is of
THE_REACTION = Sentence("the reaction at <joint>")
THE_HORIZONTAL_REACTION = Sentence("the horizontal reaction at <joint>")
THE_FIXING_MOMENT = Sentence("the fixing moment at <joint>")
THE_BAR_FORCE = Sentence("the force in <bar>")
THE_SECTION_FORCE = {
    "N": Sentence("the axial force at <section>"),
    "V": Sentence("the shear at <section>"),
    "M": Sentence("the moment at <section>"),
}
SECTION_AT = Sentence("<distance> from <joint>")

# Deriving a line
UNIT_REACTIONS = Sentence("Reactions under the unit load")
UNIT_LOAD_AT_X = Sentence("The unit load at $x$.")
BEYOND_A_SUPPORT = Sentence("These hold on an overhang too, where one reaction comes out negative, so downward.")
PER_UNIT_LOAD = Sentence("The unit load has no unit, so these ordinates are lengths.")
MOMENTS_ABOUT = Sentence("Moments about <joint>:")
MOMENTS_GIVE = Sentence(r"About <joint>: $<reaction> \times <span> = <moment>$, so")
VERTICAL_FORCES = Sentence("Vertical forces:")
LINE_OF = Sentence("Influence line of <effect>")
LINE_CAPTION = Sentence("The influence line of <effect>.")
LINE_CAPTION_WITH_UNIT = Sentence("The influence line of <effect> (<unit>).")
IS_THAT_FUNCTION = Sentence("The line is the graph of $<reaction> = <formula>$, from step 1.")
KEEP_UNLOADED = Sentence("Cut at the section, and keep the piece without the unit load.")
ONLY_REACTIONS = Sentence("Only reactions act on it, and the forces on the cut face must balance them.")
SAME_PIECES = Sentence("The same two free bodies serve again.")
CUT_PANEL = Sentence("Cut through <bars>.")
KEEP_UNLOADED_TRUSS = Sentence("Keep the piece that the unit load is not on, with each cut bar drawn in tension.")
MOMENT_CENTRE = Sentence("The other two bars meet at <centre>, so moments about that point leave only <force>.")
LEFT_OF_PANEL = Sentence(r"Load on the left, $<low> \le x \le <high>$: keep the right piece.")
RIGHT_OF_PANEL = Sentence(r"Load on the right, $<low> \le x \le <high>$: keep the left piece.")
SLOPE = Sentence("<bar> makes an angle $θ$ with the horizontal:")
UNNAMED_CENTRE = "O"
LEVEL_CHORDS = Sentence("The other two bars are level, so resolving vertically leaves only <force>.")
LOAD_ON_LEFT = Sentence("Load on the left, $<low> < x < <high>$: keep the right piece.")
LOAD_ON_RIGHT = Sentence("Load on the right, $<low> < x < <high>$: keep the left piece.")
ALONG_BALANCE = Sentence(r"$\sum F_x = 0$: $<sum> = 0$, so")
VERTICAL_BALANCE = Sentence(r"$\sum F_y = 0$: $<sum> = 0$, so")
MOMENT_BALANCE = Sentence(r"$\sum M = 0$ about <centre>: $<sum> = 0$, so")
THE_CUT = Sentence("the cut")
LEFT_PIECE = Sentence("The piece to the left of the cut.")
RIGHT_PIECE = Sentence("The piece to the right of the cut.")
NOTHING_ACTS = Sentence(r"For $<low> \le x \le <high>$ nothing acts on that piece:")
JUMP = Sentence("As the unit load crosses <place>, the shear jumps from <before> to <after>: by 1, the load itself.")
WITHIN_PANEL = Sentence(
    "A load inside the cut panel reaches the truss through the two joints at its ends, so the line runs straight from "
    "the ordinate at one to the ordinate at the other."
)
QUOTED = Sentence(
    "The line of a determinate structure is straight between the joints of the deck and the section. Statics, with "
    "the unit load at each of those in turn, gives these ordinates."
)
LOAD_BETWEEN = Sentence("Load between")
AT_LEFT_END = Sentence("Ordinate at the left")
AT_RIGHT_END = Sentence("Ordinate at the right")
X_RANGE = Sentence("$x$ = <low> and <high>")
LOAD_AT = Sentence("Load at <place>:")
LOAD_IN_PANEL = Sentence("Load at <place>, on the straight line from <left> to <right>:")
LOAD_JUST_LEFT = Sentence("Load just left of <place>:")
LOAD_JUST_RIGHT = Sentence("Load just right of <place>:")
X_IS = Sentence("$x = <x>$")
UNIT_LOAD = Sentence("the unit load")

# Placing a load
GREATEST = Sentence("Greatest value of <effect>")
LEAST = Sentence("Most negative value of <effect>")
GREATEST_TENSION = Sentence("Greatest tension in <bar>")
GREATEST_COMPRESSION = Sentence("Greatest compression in <bar>")
UNDER_THE_VEHICLE = Sentence("<title> under the vehicle")
UNDER_THE_UNIFORM_LOAD = Sentence("<title> under the uniform load")
AXLE_RULE = Sentence(
    r"The effect of the vehicle is the sum $\sum P\,η$. It changes steadily until an axle reaches a peak or a jump of "
    "the line, so it is greatest with an axle standing there."
)
AXLE_TRIALS = Sentence("We try each axle at <place>, with the vehicle facing each way.")
JUST_LEFT = Sentence("the left side of <place>")
JUST_RIGHT = Sentence("the right side of <place>")
OFF_THE_DECK = Sentence("An axle that is off the span counts for nothing.")
ORDINATES_FROM_FORMULAS = Sentence("Each ordinate comes from the formula for the part of the line that its $x$ is in.")
THE_WORST = Sentence("<result> (worst)")
AXLES_HEADING = Sentence("Axles, left to right (<unit>)")
PLACES_HEADING = Sentence("Their $x$ (<unit>)")
SUM_HEADING = Sentence(r"$\sum P\,η$")
RESULT_HEADING = Sentence("Result (<unit>)")
WORST = "The worst position, with the ordinates under the axles."
RUNNER_UP = "The next worst position in the table, for comparison."
ORDINATES_UNDER = Sentence("In the worst position, the ordinates from left to right are")
AXLE = Sentence("the <size> axle")
COVER_POSITIVE = Sentence("Load only the positive part of the line, <stretches>.")
COVER_ALL = Sentence("The line has one sign throughout, so load the whole span.")
COVER_EVERY_SPAN = Sentence("The line has one sign throughout, so load every span.")
STRETCH = Sentence("from $x = <low>$ to $<high>$")
COVER_NEGATIVE = Sentence("Load only the negative part of the line, <stretches>.")
REST_IS_OFF = Sentence("A load that is longer than this has the rest of its length off the span.")
NOTHING_TO_COVER = Sentence("No part of the line has that sign, so the load is best kept off.")
CROSSING = Sentence(
    "The line crosses zero a distance $s$ to the right of <place>. The triangles on each side of that point are "
    "similar, so $s/(<width> - s) = <near>/<far>$."
)
LEFT_END_AT = Sentence(
    "The <sign> ordinates are largest at <place> and fall away to its right. So the load's left end stands at <place>, "
    "and it runs from $x = <low>$ to $<high>$."
)
RIGHT_END_AT = Sentence(
    "The <sign> ordinates are largest at <place> and fall away to its left. So the load's right end stands at <place>, "
    "and it runs from $x = <low>$ to $<high>$."
)
POSITIVE = Sentence("positive")
NEGATIVE = Sentence("negative")
EQUAL_ENDS = Sentence(
    "Sliding the load gains area at one end and loses it at the other, so the area is greatest when the ordinates at "
    "its two ends are equal. Let its left end be at $x_1$, "
    "so that its right end is at $x_1 + <length>$."
)
EQUAL_ORDINATES = Sentence("Equal ordinates:")
RIGHT_END = Sentence("Its right end:")
LOAD_END = {"after": Sentence("Under its left end:"), "before": Sentence("Under its right end:")}
SAME_RATIO = Sentence("So <place> divides the load as it divides the span: $<part>/<length> = <left>/<span>$.")
AT_PLACES = Sentence("at $x = <places>$")
TRIANGLE = Sentence("Triangle from $x = <low>$ to $<high>$:")
TRAPEZOID = Sentence("Trapezoid from $x = <low>$ to $<high>$:")
STRIP = Sentence("the load from $x = <low>$ to $<high>$")
COVERED_CAPTION = "The load, and the area that it covers."
CENTRED_ORDINATES = Sentence("Centred on <place> instead, the load would have at its ends")
CENTRED_AREA = Sentence("It would cover less than the <worst> of the two trapezoids:")

# The absolute maximum
ABSOLUTE_MAXIMUM = Sentence("Greatest moment anywhere in the span")
BISECTION_RULE = Sentence(
    "The moment diagram has its corners under the axles, so the greatest moment is under one of them. Take the axles "
    "in the order <weights>; turning the vehicle round only mirrors the result. First find their resultant $R$."
)
RESULTANT_PLACE = Sentence("Moments about the left-hand axle give the distance of $R$ from it:")
BISECTION_TRIALS = Sentence(
    "Choose one axle, and let it stand at $x$. Let $d$ be the distance from that axle to $R$, positive when $R$ is "
    "to its right. So $R$ acts at $x + d$. To find $d$, subtract the axle's distance from the left-hand axle from $e$."
)
REACTION_UNDER_TRAIN = Sentence(r"\sum M = 0 \text{ about <right>:}\quad <reaction>\,L = R(L - x - d)")
CUT_UNDER_AXLE = Sentence(
    "Now cut under that axle. Let $K$ be the sum of weight times lever arm for the axles to its left. It does not "
    "change as the vehicle moves, since they move with it."
)
PIECE_UNDER_AXLE = "The piece to the left of the axle, not to scale."
MOMENT_UNDER_AXLE = Sentence(
    r"\sum M = 0 \text{ about the cut:}\quad M = <reaction>\,x - K = \frac{R(L - x - d)\,x}{L} - K"
)
VEHICLE_ROLLS = Sentence("As the vehicle rolls, only $x$ changes. So $M$ is greatest where its derivative is zero.")
DERIVATIVE_UNDER_AXLE = Sentence(
    r"M = \frac{R}{L}(Lx - x^2 - xd) - K,\quad \frac{\mathrm{d}M}{\mathrm{d}x} = \frac{R}{L}(L - 2x - d) = 0"
    r"\quad\Rightarrow\quad x = \frac{L - d}{2}"
)
BISECTION = Sentence(
    "So the axle stands $d/2$ to one side of midspan, and $R$ stands as far to the other. "
    "Then $L - x - d = x$, and $M = Rx^2/L - K$. We try each axle, with $L = <span>$."
)
AXLE_HEADING = Sentence("Axle (<unit>)")
OFFSET_HEADING = Sentence("$d$ (<unit>)")
WORKED_OUT = Sentence("$<numbers> = <result>$")
X_HEADING = Sentence("$x = (L - d)/2$ (<unit>)")
MOMENT_HEADING = Sentence("$Rx^2/L - K$")
BISECTION_CAPTION = "The worst position, not to scale. The dot is midspan."
UNDER_AXLE = Sentence("The greatest is under the <size> axle at $x = <x>$:")

# Checks
CHECK_BY_STATICS = Sentence(
    "The line says that <effect> is <found> with the load <where>. Ordinary statics must agree."
)
CHECK_OTHER_PIECE = Sentence(
    "With the unit load at <joint>, the piece that carries the load must give the same force in <bar>."
)
LOADED_PIECE = Sentence("The piece that carries the unit load.")
BY_STATICS = Sentence("By statics:")
ON_LOADED_PIECE = Sentence("This time keep the loaded piece. Moments about the cut give")
ABOUT_THE_CUT = Sentence("Moments about the cut give")
LOAD_THROUGH_CENTRE = Sentence("The unit load passes through the centre of moments, so it adds no term.")
ON_THE_LINE = Sentence("The line has")
