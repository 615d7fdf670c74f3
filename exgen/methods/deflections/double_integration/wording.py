"""What is said in the method of double integration."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "Statics gives the reactions, and a cut gives the bending moment $M(x)$. The curvature of the beam is $M/EI$, so "
    "integrating once gives the slope and integrating again gives the deflection."
)
PLAN_INDETERMINATE = Sentence(
    "The beam has more reactions than statics can find, so we keep them as unknowns in the bending moment $M(x)$. The "
    "curvature of the beam is $M/EI$, so integrating once gives the slope and integrating again gives the deflection."
)
PLAN_ONE_INTERVAL = Sentence("The supports fix the two constants of integration.")
PLAN_INTERVALS = Sentence(
    "Each interval has its own $M(x)$ and its own two constants of integration. The supports fix some of them, and "
    "the rest follow because the intervals must join up."
)
PLAN_REDUNDANTS = Sentence("With equilibrium, the same conditions give the reactions.")

# The moments
MOMENTS = Sentence("Bending moment")

# Integration
INTEGRATION = Sentence("Integrate twice")
CURVATURE = Sentence(
    "Let $v$ be the deflection, upward positive, and $v' = dv/dx$ the slope, which is positive anticlockwise."
)
EACH_ADDS_A_CONSTANT = Sentence("We integrate the equation of bending twice, and each integration adds a constant.")
EQUATION_OF_BENDING = Sentence(r"EI\,v'' = M")
SUBSCRIPTS = Sentence("The subscript of $v$ is the number of its interval.")
OWN_STIFFNESS = Sentence("Where the stiffness is a multiple of $EI$, we first divide $M$ by that multiple.")
IN_NUMBERS = Sentence("We divide $M$ by the stiffness at once.")
HEAT_BESIDE = Sentence(r"The curvature $\kappa$ adds to $M/EI$.")
RIGID = Sentence("No moment bends <members>, so $M/EI$ is zero there.")
IN_INTERVAL = Sentence("Interval <number>, $<low> < x < <high>$:")
BENDING = Sentence("Curvature:")
SLOPE = Sentence("Integrate for the slope:")
DEFLECTION = Sentence("Again, for the deflection:")
THE_CONSTANT = Sentence("the constant of integration <constant>")

# Conditions
CONDITIONS = Sentence("The constants of integration")
CONDITIONS_AND_REACTIONS = Sentence("The constants of integration, and the reactions")
SIMPLE_CONDITIONS = Sentence("A support fixes the deflection where it stands.")
FIXED_CONDITIONS = Sentence("A support fixes the deflection where it stands, and a fixed support fixes the slope too.")
CONTINUITY = Sentence(
    "Where two intervals meet, the beam has no kink and no break, so their slopes and deflections agree."
)
AT_A_HINGE = Sentence("At a hinge the beam can kink, so only the deflections agree.")
BALANCE_TOO = Sentence("The equilibrium of the whole beam gives two more equations.")
HELD = Sentence("At <joint>, $x = <x>$ and $<symbol> = <moved>$:")
JOINED = Sentence("At $x = <x>$, $<left> = <right>$:")
ELASTIC_CURVE = Sentence("With these constants, the elastic curve is:")

# Readings
SLOPE_AT = Sentence("Slope at <place>")
DEFLECTION_OF = Sentence("Deflection of <place>")
SLOPE_BESIDE = {-1: Sentence("Slope just to the left of <place>"), 1: Sentence("Slope just to the right of <place>")}
PUT = Sentence("Put $x = <x>$:")
DOWNWARD = Sentence(r"The deflection is asked for as positive downward, which is $\Delta = -v$.")
CLOCKWISE = Sentence(r"The slope is asked for as positive clockwise, which is $\theta = -v'$.")

# Peaks
LEVEL_AT_PEAK = Sentence("Where the deflection peaks, the beam is level. So we look for $v' = 0$.")
CHANGES_SIGN = Sentence("The slope changes sign in $<low> < x < <high>$, so the point lies in that interval.")
ZERO_BETWEEN = Sentence("The slope passes through zero in $<low> < x < <high>$.")
NO_SLOPE = Sentence("$<symbol> = 0$:")
PEAK_AT_END = Sentence("No point of <member> where $v' = 0$ goes further than that at $x = <x>$, so the peak is there.")

# The check
CHECK_BY_AREAS = Sentence(
    "We find the deflection of <point> again from the $M/EI$ diagram, with no integration. By the second moment-area "
    "theorem, <point> lies $t_{<point>/<base>}$ above the tangent at <base>, where $t_{<point>/<base>}$ is the moment "
    "about <point> of the diagram's area between the two points."
)
TANGENT_SLOPE = Sentence("The slope of that tangent, from our equation:")
MUST_NOT_MOVE = Sentence(
    "<point> cannot move, so the tangent's rise, slope times distance, must cancel $t_{<point>/<base>}$:"
)
FROM_EQUATION = Sentence("At <point>, our equation gives:")
MUST_AGREE = Sentence("The tangent and the areas must give the same:")
