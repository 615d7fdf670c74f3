"""What is said when loads are recovered from a diagram."""

from exgen.derivation.wording import Sentence

PLAN_FROM_MOMENT = Sentence(
    "We work back from the diagram, one interval at a time. The shear is the slope of the moment, $V = dM/dx$, "
    "and the downward load is minus the slope of the shear, $q = -dV/dx$. "
    "A jump in $V$ is a point force, and a jump in $M$ is a couple."
)
PLAN_FROM_SHEAR = Sentence(
    "We work back from the diagram, one interval at a time. The downward load is minus the slope of the shear, "
    "$q = -dV/dx$, and a jump in $V$ is a point force."
)
PLAN_COUPLE = Sentence("Equilibrium then gives the couple.")
PLAN_AREAS = Sentence("The moments come from the areas of the shear diagram.")

# Readings
READINGS = Sentence("What the diagram shows")
SIDES = Sentence(
    "A raised $L$ or $R$ marks the value just to the left or to the right of a point. "
    "An interval such as <interval> has the length <length>, and its shear is <shear> if that is constant."
)
UNNAMED_POINT = Sentence("Point <name> is <distance> from <joint>.")
EVENLY_SPACED = Sentence("Values inside an interval divide it into equal lengths.")
INTERVAL = Sentence("Interval")
LENGTH = Sentence("Length (<unit>)")
SHAPE = Sentence("Shape")
SHAPES = (Sentence("level"), Sentence("sloping"), Sentence("parabola"), Sentence("cubic"))
AT_LEFT = Sentence("$<field>$ at left (<unit>)")
AT_RIGHT = Sentence("$<field>$ at right (<unit>)")
INSIDE = Sentence("$<field>$ inside (<unit>)")
HALFWAY = Sentence("$<field>$ halfway (<unit>)")
READING = Sentence("the value <symbol> on the diagram")

# Intervals
SHEAR_AND_LOAD = Sentence("Shear and distributed load in <interval>")
SHEAR_IN_STRAIGHTS = Sentence("Shear where the diagram is straight")
STRAIGHT_MOMENT = Sentence(
    "A straight line has one slope, so the shear is constant and there is no distributed load. The slope is the "
    "value on the right less the value on the left, over the length."
)
IN_INTERVAL = Sentence("In <interval>:")
PARABOLA = Sentence(
    "With $x$ from <point>, the parabola is $<field>(x) = <start> + c_1 x + c_2 x^2$. "
    "Its other two values fix $c_1$ and $c_2$."
)
PARABOLA_RULE = Sentence(
    "The diagram is a parabola, so the load is uniform. With $x$ from <point>, integrate $dV/dx = -q$, and then "
    "$dM/dx = V$. The other two values on the parabola then give two equations."
)
INTEGRATED = Sentence(r"V(x) = <shear> - <load>\,x, \quad M(x) = <moment> + <shear>\,x - \frac{<load>\,x^2}{2}")
ELIMINATED = Sentence("Twice the first less the second leaves out <shear>:")
SECOND_EQUATION = Sentence("The second then gives:")
THE_LOAD = Sentence("the distributed load on <interval>")
CUBIC = Sentence(
    "With $x$ from <point>, the cubic is $<field>(x) = <start> + c_1 x + c_2 x^2 + c_3 x^3$. "
    "Its other three values fix the coefficients."
)
AT_X = Sentence("At $x = <x>$:")
JUST_RIGHT = Sentence("Just right of <point>:")
JUST_LEFT = Sentence("Just left of <point>:")
DISTRIBUTED = Sentence("Distributed loads")
LEVEL_SHEAR = Sentence("The shear is level in <intervals>, so there is no distributed load there.")
SLOPING_SHEAR = Sentence("In <interval> the shear is a sloping straight line, so the load is uniform.")
CURVED_SHEAR = Sentence("In <interval> the shear is a parabola, so the load varies linearly.")

# Jumps
POINT_FORCES = Sentence("Reactions and point forces")
JUMP_RULE = Sentence(
    "From left to right, the shear jumps up at an upward force and down at a downward one. Beyond the ends it is zero."
)
REACTION_AT = Sentence("Reaction at <point>:")
NET_FORCE_AT = Sentence("The reaction and the load at <point>, together:")
FORCE_AT = Sentence("Load at <point>:")
NO_FORCE = Sentence("The shear does not jump at <points>, so no point force acts there.")
COUPLES = Sentence("Couples")
COUPLE_RULE = Sentence(
    "From left to right, the value of the sagging moment falls at an anticlockwise couple and rises at a "
    "clockwise one. Go by the printed values, whichever side of the beam they are drawn on."
)
COUPLE_AT = Sentence("Couple at <point>:")
NO_COUPLES = Sentence("The moment diagram has no jump, so there is no couple.")
NO_OTHER_COUPLE = Sentence("The moment has no other jump, so there is no other couple.")
THE_FORCE = Sentence("the force at <point>")
THE_COUPLE = Sentence("the couple at <point>")
THE_LOAD = Sentence("the distributed load on <interval>")

# The couple that a shear diagram hides
NET_COUPLE = Sentence("The couple, from equilibrium")
NET_COUPLE_HOW = Sentence(
    "Put the forces that we have found on the beam, with an unknown anticlockwise couple $M_0$. "
    "A couple has the same moment about every point, so we may draw it anywhere."
)
FIXING_MOMENT_HOW = Sentence(
    "Put the forces that we have found on the beam. The support that holds it against turning adds an unknown "
    "anticlockwise couple $M_0$."
)
WITH_FIXING_MOMENT = Sentence("It includes the moment of any support that is held against turning.")
UNKNOWN_COUPLE = Sentence("the couple $M_0$")
NO_MARK = Sentence("A couple adds no vertical force, so $V$ is the same wherever it stands.")
CANNOT_PLACE = Sentence("The diagram cannot tell where the couple acts.")
RESULTANT = Sentence("The load on <interval> has the resultant <worked>, at its middle.")
TRIANGLE = Sentence("A triangle of load on <interval> has the resultant <worked>, a third of the way from <point>.")
WORKED = Sentence("$<symbol> = <numbers> = <amount>$")
RECOVERED = Sentence("The forces, with lever arms about <point>.")

# Moments from the areas
MOMENTS = Sentence("Moments from the areas")
AREA_RULE = Sentence(
    "Since $V = dM/dx$, the sagging moment changes over an interval by the area of the shear diagram there. "
    "An area under a negative shear counts as negative."
)
FREE_TO_TURN = Sentence("No couple acts at the end <point>:")
COUPLE_STEPS = Sentence("The anticlockwise couple $M_0$ acts at <point>, so the moment falls by $M_0$ there.")
OVER_INTERVAL = Sentence("Over <interval>:")
CLOSES = Sentence("The moment comes back to zero at the end <point>, as it must.")
SHAPE_RULE = Sentence(
    "The moment is a straight line where the shear is level, and a parabola where the shear is a sloping line."
)
CUBIC_RULE = Sentence("It is a cubic where the shear is a parabola.")
GREATEST_MOMENTS = Sentence("The greatest moments")
PEAK_RULE = Sentence("The moment peaks where the shear is zero, or jumps through zero.")
NO_SHEAR_IN = Sentence("In <interval>, with $x$ from <point>, $V = 0$:")
AREA_TO_PEAK = Sentence("Adding the area up to there:")
PAST = Sentence("<distance> from <point>")
MOST_SAGGING = Sentence("The greatest sagging moment is <moment>, at <place>.")
MOST_HOGGING = Sentence("The greatest hogging moment is <moment>, at <place>.")
IN_MEMBER = Sentence("In <member>:")

# The close
LOADS_AND_DIAGRAMS = Sentence("The loaded beam and its diagrams")
LOADS_SHEAR_AND_MOMENT = "The loads, the given shear, and the moment from its areas. Sagging is positive."
NOTHING_ALONG = Sentence("Nothing pushes along the beam, so it has no horizontal reaction and no axial force.")
READ_ALONG = Sentence("Each follows from the shape of its interval and the values at its ends.")
FROM_JOINT = Sentence("Measured from <joint>:")
NO_MOMENT_IN = Sentence("In <interval>, with $x$ from <point>, $M = 0$:")
LOADED_BEAM = Sentence("The loaded beam")
LOADS = "Loads"
LOADS_AND_SHEAR = "The loads, and the shear that we found from the slopes."
ONE_OF_MANY = "One loading that gives the diagram. A couple could stand anywhere else on the beam."
THE_LOADS = "The loads that give the diagram."
AT_SECTIONS = Sentence("Values at the sections")
SECTION = Sentence("At <distance> from <point>:")
BEYOND_THE_DIAGRAM = Sentence("What remains is found by statics, from the loads as they are drawn here.")
CHECK_BALANCE = Sentence(
    "The loads and reactions came from slopes and jumps. Together they must hold the beam in balance."
)
CHECK_AREA = Sentence(
    "Since $V = dM/dx$, the moment changes along the beam by the area of the shear diagram, and by $-M_0$ at the "
    "couple. It is zero beyond both ends, so the changes add up to zero, and the area must equal $M_0$."
)
AREA = Sentence("Area:")
