"""What is said in Macaulay's method."""

from exgen.derivation.wording import Sentence

PLAN_DETERMINATE = Sentence(
    "Statics gives the reactions. We then write one expression for the bending moment that holds along the whole beam, "
    "and integrate it twice, for the slope and the deflection. The supports fix the two constants of integration."
)
PLAN_INDETERMINATE = Sentence(
    "The beam has more reactions than statics can find. We keep them as unknowns in one expression for the bending "
    "moment, and integrate that twice, for the slope and the deflection. We know the slope or the deflection at each "
    "support, and these conditions give the reactions and the two constants of integration."
)

# The moment
MOMENT = Sentence("One equation for the bending moment")
CUT = Sentence("Measure $x$ from <joint>. Cut the beam near <far>, and keep the piece from <joint> to the cut.")
END_MOMENT = Sentence(
    "The bending moment <moment> at <joint> is drawn as sagging, so a negative value will mean that it is hogging."
)
PIECE = Sentence("The piece from <joint> to the cut, with the lever arms about the cut.")
GROWTH = Sentence("The load on <member> changes steadily. Over each unit of length, its intensity changes by")
TRIANGLE = Sentence(
    r"The load on the piece is a triangle of height $q(x) = kx$. Its resultant is its area, $\tfrac{1}{2}kx^2$, and "
    "acts $x/3$ from the cut, so its moment is $kx^3/6$."
)
UNIFORM_AND_TRIANGLE = Sentence(
    "The load is $q(x)$ at the cut. "
    "We take it as a uniform one at its starting intensity, whose resultant acts $x/2$ from the cut, and correct "
    r"that with a triangle of height $kx$. The triangle's resultant is $\tfrac{1}{2}kx^2$ and acts $x/3$ from the cut, "
    "so its moment is $kx^3/6$."
)
TRIANGLE_TAKEN_AWAY = Sentence(
    "The load has fallen by $kx$ at the cut. So the figure shows it as two loads that add up to the real one: a "
    "uniform load at the starting intensity, and a triangle of height $kx$ that acts the other way. The uniform load's "
    r"resultant acts $x/2$ from the cut. The triangle's is $\tfrac{1}{2}kx^2$ and acts $x/3$ from the cut, so its "
    "moment is $kx^3/6$."
)
LATER_TRIANGLE = Sentence(
    "A varying load is a uniform one at its starting intensity, corrected by a triangle. Over a loaded length $s$, the "
    r"triangle's resultant $\tfrac{1}{2}ks^2$ acts $s/3$ from the cut."
)
CANCELLED_LOAD = Sentence(
    "A distributed load that stops short is carried on to the cut, and an opposite load cancels the added length."
)
BRACKETS = Sentence(
    r"A Macaulay bracket $\langle\,\cdot\,\rangle$ counts as zero while what is inside it is negative. So a load drops "
    "out when the cut comes before it, and the one equation holds for every $x$."
)
NO_BRACKETS = Sentence("No load starts part of the way along, so no Macaulay bracket is needed.")
COUPLE_BRACKET = Sentence(
    "A couple has no lever arm, so its bracket has the power 0: it is 0 before the couple, and 1 past it. A couple "
    "that turns the piece <sense>, as an upward force does about the cut, takes a plus sign. One that turns it the "
    "other way takes a minus sign."
)
NO_THRUST = Sentence("No load acts along the beam, so we take its horizontal reactions as zero.")
LOAD_AT_FAR_END = Sentence("What is applied at <joint> lies beyond every cut, so it has no term of its own.")
MOMENTS_ABOUT_CUT = Sentence("Moments about the cut:")

# Integration
INTEGRATION = Sentence("Integrate twice")
CURVATURE = Sentence(
    r"Let $v$ be the deflection, upward positive, and $v' = dv/dx$ the slope. The beam bends so that "
    r"$<stiffness>\,v'' = M$, and each integration adds a constant."
)
HEAT_BESIDE = Sentence(r"That curvature adds to $M/EI$. So $EI\kappa$ joins $M$, over the length of its member:")
WHOLE_BRACKETS = Sentence("A bracket is integrated as a whole, and is not multiplied out.")
SLOPE = Sentence("Slope:")
DEFLECTION = Sentence("Deflection:")
CONSTANT = Sentence("the constant of integration <constant>")
SETTLEMENT = Sentence("the settlement of <joint>")

# Conditions
CONDITIONS = Sentence("Conditions at the supports")
SIMPLE_CONDITIONS = Sentence("Each support fixes the deflection where it stands.")
FIXED_CONDITIONS = Sentence("A support fixes the deflection where it stands, and a fixed support fixes the slope too.")
SUNK = "The beam on its settled supports, much magnified."
IMPOSED = Sentence("The equation gives $EI\\,v$, so a settlement goes in multiplied by $EI$.")
BALANCE_TOO = Sentence("The equilibrium of the whole beam gives the rest.")
DEFLECTION_CONDITION = Sentence("At <joint>, $x = <x>$ and $v = <moved>$:")
SLOPE_CONDITION = Sentence("At <joint>, $x = <x>$ and $v' = <moved>$:")
FAR_END = Sentence("The support at <joint>")
MOMENT_AT_FAR_END = Sentence("Put $x = <x>$ in the equation for $M$:")
WHOLE_BEAM_BALANCE = Sentence(r"$\sum F_y = 0$ for the whole beam:")
HORIZONTAL_REACTION = Sentence("From the forces along the beam:")

# Readings
JOINT = Sentence("<joint>")
POSITION = Sentence("$x = <x>$")
SLOPE_AT = Sentence("Slope at <place>")
DEFLECTION_AT = Sentence("Deflection at <place>")
HELD = Sentence("The support at <joint> prevents it:")
PUT = Sentence("Put $x = <x>$:")
BEFORE_JUMP = Sentence("Just <side> of $x = <x>$, where the bracket that opens there is still 0:")
PAST_JUMP = Sentence("Just <side> of $x = <x>$, where the bracket that opens there is 1:")
LEFT = Sentence("left")
RIGHT = Sentence("right")
FOR_DIAGRAM = Sentence("Values for the diagrams")
CORNER = Sentence("Put $x = <x>$ in the equation for $M$:")
SHEAR = Sentence("The shear force is the slope of the moment diagram:")
INTENSITY_AT_CUT = Sentence("In the figure, $q(x)$ is the load's intensity at $x$.")
SLOPE_FROM_THE_RIGHT = Sentence("Since $x$ runs to the left, a positive $v'$ is a clockwise turn.")
DOWNWARD = Sentence(r"The deflection is asked for as positive downward, which is $\delta = -v$.")
WITH_STIFFNESS = Sentence("With $EI = <stiffness>$:")

# Peaks
LOWEST_POINT = Sentence("Lowest point of <member>")
HIGHEST_POINT = Sentence("Highest point of <member>")
LEVEL_AT_PEAK = Sentence("The beam is level at that point, so we look for $v' = 0$.")
SLOPE_AT_BREAK = Sentence("To see on which side of $x = <x>$ it lies, try the slope there:")
FALLING = Sentence("This is negative: going away from <joint>, the beam is falling there.")
RISING = Sentence("This is positive: going away from <joint>, the beam is rising there.")
PEAK_IN = Sentence("So the point lies in $<low> < x < <high>$.")
BRACKETS_OPEN = Sentence(
    r"In that interval $x$ is past <start>, so $\langle x - <start>\rangle$ is simply $(x - <start>)$, which may "
    "be multiplied out."
)
BRACKETS_CLOSED = Sentence("In that interval, the inside of a bracket is negative, so it drops out.")
NO_SLOPE = Sentence("$v' = 0$:")
NO_SHEAR_AT_PEAK = Sentence("The moment peaks where the shear $V = dM/dx$ is zero, in $<low> < x < <high>$.")
NO_SHEAR = Sentence("$dM/dx = 0$:")
COLLECTED = Sentence("Simplifying:")
ROOT_INSIDE = Sentence("The root that lies inside the interval is")
SIGNS_CHANGED = Sentence("Changing every sign:")
OTHER_ROOT = Sentence("The other root, $x = <x>$, is the fixed end <joint>, where the beam is level too.")
ROOT_AFTER_DIVIDING = Sentence("The root $x = 0$ is the end of the beam. Dividing by $x$ leaves")
PUT_IN_DEFLECTION = Sentence("At $x = <x>$:")
DEFLECTED = "The deflected shape, magnified."

# Checks
CHECK_BY_TABLE = Sentence(
    "The constant $C_1$ is $EI$ times the slope at <joint>. The table of standard cases gives that slope with no "
    "integration, one load at a time, for a simple span $L = <span>$. A load that makes the beam fall away from "
    "<joint> gives a negative slope, so its formula takes a minus sign."
)
TABLE_FORCE = Sentence("The load $P = <force>$ stands $b = <rest>$ from <joint>.")
TABLE_UNIFORM = Sentence("The uniform load is $w = <load>$.")
TABLE_COUPLE = Sentence("The couple $M_0 = <couple>$ acts at <joint>.")
FROM_TABLE = Sentence("Their sum must be $C_1$:")
HEAT_IN_CHECK = Sentence(r"In this check, $M$ includes $EI\kappa$.")
CHECK_BY_AREA = Sentence(
    "The area of the moment diagram must be $EI$ times the change of slope from <near> to <far>. Simpson's rule gives "
    "each interval's area exactly: a sixth of its length, times the two end values plus four times the middle one."
)
INTERVAL = Sentence("$<low> < x < <high>$")
AREA_HEADINGS = tuple(map(Sentence, ("Interval", "$M$ at start", "$M$ at middle", "$M$ at end", "Area")))
CHANGE_OF_SLOPE = Sentence("From the equation of the slope:")
PUT_BACK = Sentence("Put back in, the values that we found must also meet the condition at the last support.")
