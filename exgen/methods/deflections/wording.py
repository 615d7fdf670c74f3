"""What several deflection methods say alike: of temperature, of misfit, of the greatest deflection and at the close."""

from exgen.derivation.wording import Sentence

# Temperature and misfit
THE_TEMPERATURE = Sentence("the change of temperature of <member>")
THE_MISFIT = Sentence("the misfit of <member>")

HOW_HEAT_STRETCHES = Sentence(
    r"A length $L$ that warms by $\Delta T$ grows by $e = \Delta T\,\alpha\,L$, where $\alpha$ is the coefficient of "
    r"thermal expansion. For cooling, $\Delta T$ and $e$ are negative."
)
HOW_MISFIT_COUNTS = Sentence(
    "Let $e$ be the amount by which a member is longer than it should be. It is negative for one that is too short."
)
MEAN_AT_AXIS = Sentence(r"Where the two faces differ, $\Delta T$ is their mean, which is the change at the axis.")
HOW_HEAT_CURVES = Sentence(
    r"The warmer face grows more than the cooler one, so the member curves with no moment. Its curvature is "
    r"$\kappa = \alpha\,(T_{1} - T_{2})/d$, where $\alpha$ is the coefficient of thermal expansion and $d$ is the "
    "depth. $T_{1}$ is the change of temperature on the face that a positive moment stretches, which in a beam is the "
    "underside, and $T_{2}$ is that on the other face."
)
AT_AXIS = Sentence("At the axis of <member>:")
WARMED = Sentence("<member> is warmed:")
COOLED = Sentence("<member> is cooled:")
TOO_LONG = Sentence("<member> is too long by <size>:")
TOO_SHORT = Sentence("<member> is too short by <size>:")
IN_UNIT = Sentence("<size>\N{NO-BREAK SPACE}<unit>")
IN_SMALL_UNIT = Sentence("We keep each $e$ in <small>, since the displacement is asked in that unit.")
LENGTHS_TO_SMALL_UNIT = Sentence("The factor <factor> turns a length $L$ from <large> to <small>.")
CHANGE_OF_LENGTH = Sentence("Change of length of <member>:")
STRAIN_OF_ARCH = Sentence("Change of each unit of length of <member>:")
CURVATURE_OF = Sentence("Curvature of <member>:")

# Peaks
PEAK_TITLES = {"min_uy": Sentence("Lowest point of <member>"), "max_uy": Sentence("Highest point of <member>")}
GREATEST_DEFLECTION = Sentence("Greatest deflection")

# The close
DEFLECTED_SHAPE = Sentence("Deflected shape")
MAGNIFIED = "The slopes and deflections are magnified."
POSITION_LABEL = "x"
CHECK_BY_TABLE = Sentence("We find $<symbol>$ again with the formulas in a table of beam deflections.")
AS_FOUND = Sentence("This is the value that we found:")
SUM_AS_FOUND = Sentence("Their sum is the $<symbol>$ that we found:")
