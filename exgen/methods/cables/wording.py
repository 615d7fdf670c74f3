"""What is said about cables."""

from exgen.derivation.wording import Sentence

# Where terms come from
THE_PULL = Sentence("the horizontal tension $H$")
THE_DROP = Sentence("the difference in level of the supports")
LENGTH_OF = Sentence("the length of <segment>")

# Plans
PLAN_NO_MOMENT = Sentence(
    "A cable carries no bending moment, so the forces on the piece to one side of any point have no moment about "
    "that point."
)
PLAN_KNOWN_SAG = Sentence(
    "The whole cable has four reactions and only three equations. Moments about the point whose sag is known give the "
    "fourth. Moments about any other point then give its sag, and each tension follows from its two components."
)
PLAN_KNOWN_PULL = Sentence(
    "The horizontal tension is known, so the whole cable gives the vertical reactions, and a piece gives each sag. "
    "Each tension then follows from its two components."
)
PLAN_KNOWN_LENGTH = Sentence(
    "We first find the horizontal tension at which the cable has its given length. Then the whole cable gives the "
    "vertical reactions, a piece gives each sag, and each tension follows from its two components."
)
PLAN_NAMES = Sentence("Measuring horizontally from <joint>, we name <points>.")
POINT_AT = Sentence("the point <point> at <distance>")
PLAN_PARABOLA = Sentence(
    "A cable carries only tension, which acts along it, so at its lowest point the tension is horizontal. We cut it "
    "there, and the balance of one side gives that tension. The tension at a support follows from its two components."
)
PLAN_LOWEST_POINT = Sentence(
    "The supports are at different levels, so the lowest point is not at midspan, and we must first find where it is."
)

# Reactions
SAME_PULL = Sentence(
    r"All the loads are vertical. So by $\sum F_x = 0$ both supports pull outward with the same force $H$, which is "
    "also the horizontal component of the tension everywhere."
)
GIVEN_PULL = Sentence("It is given:")
LEVEL_SUPPORTS = Sentence("The supports are level, so $H$ at <joint> is in line with <far> and has no moment about it.")
UNEQUAL_SUPPORTS = Sentence(
    "The supports are at different levels, so both reactions at <joint> have a moment about <far>. That equation has "
    "two unknowns, and we need a second."
)
WHOLE_CABLE = Sentence("The whole cable: arms about <joint>.")
WHOLE_VERTICAL = Sentence(r"$\sum F_y = 0$ for the whole cable:")
PULL = Sentence("Horizontal tension, from the known sag")
CUT_AT_KNOWN_POINT = Sentence(
    "Cut at <point>, where the sag is known, and keep the piece <piece>. The tension $T$ at the cut passes through "
    "<point>, so moments about <point> leave it out."
)
SHORT_OF_LOAD = Sentence("A load at the cut has no lever arm either, so we cut just short of it.")
PIECE = Sentence("The piece <piece>: arms about <point>.")
PIECE_BALANCE = Sentence(r"$\sum M = 0$ about <point>, for the piece <piece>:")
PULL_FROM_LENGTH = Sentence("Horizontal tension, from the length")
LIFT_OF_LOADS = Sentence(
    "Moments about <far> for the whole cable give $<lift> = V_0$, the moment of the loads divided by the span "
    "$L = <span>$."
)
LIFT_IN_TWO_PARTS = Sentence(
    "The support <far> is the lower by $h = <drop>$, and the span is $L = <span>$. Moments about <far> for the whole "
    "cable give $<lift> = V_0 + Hh/L$, where $V_0$ is the moment of the loads divided by $L$."
)
SLOPES_IN_PULL = Sentence(
    "At a distance $x$ from <joint>, the vertical component $V$ of the tension is that reaction less the loads "
    r"passed, and the slope is $V/H$. So each unit of span takes $\sqrt{1 + (V/H)^2}$ of cable, and the segments "
    "must add up to <length>."
)
BY_TRIAL = Sentence("By trial, or with a calculator's solver:")

# Sags
SAGS = Sentence("Sags")
SAGS_HOW = Sentence(
    "Let $d$ be the sag of a point below the level of <joint>. Cut there and take moments about the cut, which leaves "
    "out the tension $T$. The lever arm of $H$ is $d$, the only unknown."
)
ABOVE_DATUM = Sentence("As a height $y$, in the coordinates of the joints:")

# Tensions
TENSIONS = Sentence("Tensions")
COMPONENTS = "A tension and its components."
TENSIONS_HOW = Sentence(
    "Cut the cable, and keep the piece that holds <joint>. The tension $T$ at the cut has the horizontal component "
    "$H$. Its downward component $V$ balances the net upward force on the piece, which is $<lift>$ less the loads "
    "passed. Where $V$ is negative, the cable is climbing again."
)
TENSION_IS = Sentence(r"T = \sqrt{H^2 + V^2}")
WHERE = Sentence("Cut in")
IN_SEGMENT = Sentence("<segment>")
AT_POINT_OF_SEGMENT = Sentence("<segment> at <point>")
NET_FORCE = Sentence("Net upward force")
VERTICAL = Sentence("$V$ <unit>")
ROOT = Sentence(r"$\sqrt{H^2 + V^2}$")
TENSION = Sentence("$T$ <unit>")
GREATEST_WHERE_STEEPEST = Sentence(
    "Since $H$ is the same throughout, the tension is greatest where the cable is steepest."
)
LEAST_WHERE_FLATTEST = Sentence("The tension is least where the cable is flattest.")
LOWEST_POINT = Sentence("The lowest point")
LOWEST_WHERE_LEVEL = Sentence(
    "In <segment>, $V$ changes sign. The cable is level where it is zero, at a horizontal distance $x$ from <joint>."
)
NO_VERTICAL = Sentence("$V = 0$:")
LEAST_IS_PULL = Sentence("At the lowest point the tension is $H$ alone, which is its least value.")
PLACE_FROM = Sentence("The lowest point, horizontally from <joint>:")

# Lengths
LENGTH = Sentence("Length of the cable")
STRAIGHT_LENGTHS = Sentence(
    "A segment with no load on it is straight. It is the hypotenuse of a right triangle, whose other sides are its "
    "horizontal run $l$ and the difference $h$ between the sags of its ends."
)
SEGMENT = Sentence("Segment")
RUN = Sentence("$l$ <unit>")
SAG_DIFFERENCE = Sentence("Difference of sags")
FALL = Sentence("$h$ <unit>")
HYPOTENUSE = Sentence(r"$s = \sqrt{l^2 + h^2}$ <unit>")
CURVED_LENGTH = Sentence(
    r"A loaded segment is curved. Its slope is $t = V/H$, and its length is $\int \sqrt{1 + t^2}\,dx$."
)
PARABOLIC_LENGTH = Sentence(
    r"Under a uniform load $w$, the slope falls by $w/H$ for each unit of $x$. The integral is then "
    r"$(H/2w)(F_1 - F_2)$, where $F = t\sqrt{1 + t^2} + \ln(t + \sqrt{1 + t^2})$ at each end of the segment."
)
NUMERICALLY = Sentence("For <segment>, integrating numerically:")
SLOPE_IN = Sentence("Slope of <place>:")
IN_ALL = Sentence("In all:")

# A uniform load, from the lowest point
SHAPE = Sentence("Shape of the cable")
FROM_LOWEST_POINT = Sentence("From the lowest point <point> to any cut.")
SHAPE_HOW = Sentence(
    "Call the lowest point <point>, and the horizontal tension there $H$. Cut the cable there, and again $x$ across "
    "and $y$ above it. The load is $w = <load>$, so this piece carries $wx$, which acts at $x/2$ from the cut. The "
    "tension $T$ has no moment about the cut, so the moments of $H$ and of the load balance. The cable is therefore "
    "a parabola:"
)
SHAPE_IS = Sentence(r"H y = wx \times \frac{x}{2} \quad\Rightarrow\quad y = \frac{wx^2}{2H}")
LOWEST_AT_MIDSPAN = Sentence(
    "The supports are level, so by symmetry <point> is at the middle of the span $L = <span>$. Its sag is $d = <sag>$."
)
HALF_SPAN = Sentence("Half of the span:")
TWO_SIDES = Sentence("The two sides of <point>.")
DEPTH_BELOW_HIGHER = Sentence("The point <point> is $d_{<joint>} = <sag>$ below <joint>.")
DEPTH_BELOW_LOWER = Sentence("The support <joint> is <drop> lower, so the depth of <point> below it is")
RUNS_AS_ROOTS = Sentence(
    "Both supports lie on the parabola, so $d_{<near>} = wl_{<near>}^2/(2H)$ and $d_{<far>} = wl_{<far>}^2/(2H)$. "
    "Divide one by the other:"
)
RUNS_AS_ROOTS_IS = Sentence(
    r"\frac{d_{<near>}}{d_{<far>}} = \frac{l_{<near>}^2}{l_{<far>}^2} \quad\Rightarrow\quad "
    r"\frac{l_{<near>}}{l_{<far>}} = \frac{\sqrt{d_{<near>}}}{\sqrt{d_{<far>}}}"
)
SPAN_IS_SHARED = Sentence("The two runs add up to the span $L = <span>$, so they share it in that ratio.")
PULL_AND_REACTIONS = Sentence("Horizontal tension and reactions")
FREE_THE_SIDE = Sentence(
    r"Free the piece <piece>. The load is vertical, so by $\sum F_x = 0$ the support <joint> pulls outward with the "
    "same force $H$."
)
LOAD_ON = Sentence("Load on <piece>:")
END_TENSIONS = Sentence("Tension at the supports")
END_TENSIONS_HOW = Sentence(
    "The tension $T$ has the horizontal component $H$ everywhere. Its vertical component $V$ carries the load between "
    "the cut and the lowest point, so it grows toward each support, where it equals the vertical reaction."
)
GREATEST_AT_HIGHER = Sentence("The tension is greatest at the higher support <joint>, which has the greater reaction.")
GREATEST_AT_BOTH = Sentence("By symmetry it is the same at <joint>, and it is nowhere greater.")
SECTION = Sentence("Section at <point>")
SECTION_PLACE = Sentence("The point <point> is <distance> from <joint>, measured horizontally.")
SECTION_CAPTION = Sentence("The point <point>, measured from the lowest point <lowest>.")
ACROSS_FROM = Sentence("Across from <point>:")
LOAD_UP_TO = Sentence("Load between the lowest point and <point>:")
ABOVE = Sentence("Height above <point>:")
SAG_THERE = Sentence("Sag:")

# The length of a parabola
LENGTH_BY_SERIES = Sentence("Length of the cable, by the series")
ONE_SIDE = Sentence(
    "Take one side of <point>, with the run $l$ and the sag $d$. Its parabola $y = wx^2/(2H)$ reaches the support, "
    "where $x = l$ and $y = d$. That lets us write the curve, and its slope, without $w$ and $H$:"
)
CURVE_IS = Sentence(r"d = \frac{wl^2}{2H} \quad\Rightarrow\quad \frac{w}{2H} = \frac{d}{l^2}")
SLOPE_IS = Sentence(r"y = \frac{d}{l^2}\,x^2 \quad\Rightarrow\quad \frac{dy}{dx} = \tan θ = \frac{2d}{l^2}\,x")
SHORT_PIECE = Sentence("A short piece of the cable is the hypotenuse of a triangle with the sides $dx$ and $dy$:")
SHORT_PIECE_IS = Sentence(r"ds = \sqrt{dx^2 + dy^2} = \sqrt{1 + \left(\frac{dy}{dx}\right)^2}\,dx")
TWO_TERMS = Sentence(
    r"For a small number $u$, the first two terms of the binomial series give $\sqrt{1 + u} \approx 1 + u/2$. The "
    "cable is shallow, so the square of its slope is such a number:"
)
TWO_TERMS_IS = Sentence(
    r"ds \approx \left(1 + \frac{1}{2}\left(\frac{2d}{l^2}\,x\right)^2\right) dx"
    r" = \left(1 + \frac{2d^2}{l^4}\,x^2\right) dx"
)
ADD_PIECES = Sentence("Add up the pieces from <point> to the support, for the length $s$ of that side:")
SERIES_IS = Sentence(
    r"s \approx \int_0^l \left(1 + \frac{2d^2}{l^4}\,x^2\right) dx"
    r" = l + \frac{2d^2}{l^4} \times \frac{l^3}{3} = l + \frac{2d^2}{3l}"
)
EQUAL_SIDES = Sentence("The cable has two such sides, each with $l = L/2$:")
EQUAL_SIDES_IS = Sentence(r"2s \approx 2l + \frac{4d^2}{3l} = L + \frac{8d^2}{3L}")
UNEQUAL_SIDES = Sentence("Add the two sides, each with its own $l$ and $d$. Their runs make up the span $L$.")
SERIES_RESULT = Sentence(
    r"So the length is $\boxed{<size>}$. That is close enough to give as the answer, and the next step only shows how "
    "close."
)
EXACT_LENGTH = Sentence("Exact length, for comparison")
KEEP_THE_ROOT = Sentence("For the exact length we keep the square root in $ds$.")
END_SLOPE = Sentence("Call the slope at the support $t$. Putting $x = l$ in the slope gives")
END_SLOPE_IS = Sentence(
    r"t = \frac{2d}{l^2} \times l = \frac{2d}{l} \quad\Rightarrow\quad \frac{dy}{dx} = \frac{tx}{l}"
)
SUBSTITUTE = Sentence(
    r"Let $p = tx/l$, the slope at $x$. It runs from 0 to $t$, and $dx = (l/t)\,dp$. So one side has the length"
)
SUBSTITUTED_IS = Sentence(
    r"s = \int_0^l \sqrt{1 + \left(\frac{tx}{l}\right)^2}\,dx = \frac{l}{t} \int_0^t \sqrt{1 + p^2}\,dp"
)
FROM_TABLE = Sentence(
    "Call the last integral $J$, so that $s = lJ/t$. The formula for $J$ below comes from a table of integrals."
)
SIDE = Sentence("Side <piece>:")
SERIES_AGREES = Sentence(
    "The series gave <size>, which is only about <excess>\N{NO-BREAK SPACE}% more. Either is a right answer, and "
    "the answers at the end list the exact one."
)
BOTH_SIDES = Sentence("Both sides:")

# The close
RESULT = Sentence("The cable as it hangs")
SHAPE_CAPTION = Sentence("The sags below <joint>, and the tensions.")
PARABOLA_CAPTION = Sentence("Sags, and the tension at each support and at the lowest point <point>.")
CHECK_OTHER_PIECE = Sentence(
    "We have not yet used the piece <piece> as a free body. Its moments about <point> must balance too."
)
CHECK_SLOPE = Sentence(
    "The tension acts along the cable. So at <joint> the ratio of its components must be the slope of the parabola, "
    "which is $2d/l$."
)
CHECK_WHOLE = Sentence(
    "We have not yet taken moments about <joint> for the whole cable. They balance only if the lowest point is in "
    "the right place. The first line is the moment of $<lift>$, and the second is that of the other forces."
)
