"""What is said in the solution of a shear building."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "The rigid girders stop the joints from turning, so each storey has one unknown, its sway. We find how stiffly "
    "each column resists that sway. The storey's shear then gives the sway, the columns' shears and their end moments."
)

# Where a term comes from
THE_STIFFNESS = Sentence("the sway stiffness of <column>")
THE_SHEAR = Sentence("the shear in <column>")
THE_MOMENT = Sentence("the end moment of <column>")
THE_STOREY_SHEAR = Sentence("the shear of <storey>")
THE_SWAY = Sentence("the sway of <storey>")
ONLY_STOREY = Sentence("the storey")
STOREY_UNDER = Sentence("the storey under <floor>")

STIFFNESS_STEP = Sentence("How a column resists sway")
SWAY_CAPTION = "The sway, drawn positive and much magnified."
COLUMN_CAPTION = "A column, with V and M drawn positive."
NO_TURNING = Sentence(
    "The columns do not change length, so a rigid girder stays level and its joints do not turn. The top of every "
    "column in a storey moves past its foot by the same sway $Δ$, and the chord turns by $ψ = Δ/h$."
)
NUMBERING = Sentence("The storeys are numbered from the ground up.")
OTHER_LOADS = Sentence("Only horizontal loads bend the columns. The girders pass any other load straight down them.")
HELD_RULE_FOR = Sentence(
    "With no rotation $θ$ at either end, the slope-deflection equation gives the end moments, and moments about the "
    "foot give the shear:"
)
HELD_RULE = Sentence(
    r"M_{\text{foot}} = M_{\text{top}} = \frac{2EI}{h}(0 + 0 - 3ψ) = -\frac{6EI}{h^2}Δ, \qquad "
    r"V = -\frac{M_{\text{foot}} + M_{\text{top}}}{h} = \frac{12EI}{h^3}Δ"
)
PINNED_RULE_FOR = Sentence("A pinned end has no moment, and the modified equation gives that on the other end:")
PINNED_RULE = Sentence(r"M = \frac{3EI}{h}(0 - ψ) = -\frac{3EI}{h^2}Δ, \qquad V = -\frac{M}{h} = \frac{3EI}{h^3}Δ")
STIFFNESS_MEANS = Sentence("So $V = kΔ$, where $k$ is the column's sway stiffness.")

STOREY_STEP = Sentence("Stiffness and sway of <storey>")
HELD_COLUMN = Sentence("<column>, held at both ends:")
PINNED_COLUMN = Sentence("<column>, pinned at one end:")
TOGETHER = Sentence("The columns together:")
STOREY_CAPTION = "The horizontal forces above the cut."
CUT_STOREY = Sentence(
    r"Cut through the columns. By $\sum F_x = 0$, their shears add up to the horizontal load above the cut, which is "
    r"the storey's shear $S$. So $S = \sum kΔ = KΔ$."
)
STOREY_SHEAR = Sentence("Load above the cut:")

FLOOR_MOVEMENTS = Sentence("Movement of the floors")
SWAYS_ADD = Sentence("A floor moves by the sways of all the storeys under it.")

COLUMN_FORCES = Sentence("Shears and end moments of the columns")
SHEAR_RULE = Sentence("Each column takes a share of the storey's shear in proportion to its stiffness.")
MOMENT_RULE = Sentence(
    "We write $M_{ij}$ for the clockwise moment on the end $i$ of the column that joins $i$ to $j$. Its two end "
    "moments add up to $-Vh$. A column that is held at both ends has $-Vh/2$ on each."
)
PINNED_MOMENT_RULE = Sentence("One with a pin has all of $-Vh$ on its other end.")
COLUMN = Sentence("Column")
SHEAR = Sentence("$V$")
HEIGHT = Sentence("$h$")
FOOT = Sentence(r"$M_{\text{foot}}$")
TOP = Sentence(r"$M_{\text{top}}$")
WITH_UNIT = Sentence("<name> (<unit>)")

BASE_SHEARS = Sentence("A support supplies the shear on its column's foot, where a positive $V$ acts to the left.")
BASE_MOMENTS = Sentence("A support supplies the end moment on its column's foot, where clockwise was positive.")

SECTIONS = Sentence("Bending moments")
SECTION = Sentence("In <column> at <distance> from <joint>, with tension on the <side> positive:")
RIGHT = Sentence("right")
LEFT = Sentence("left")

DIAGRAMS = Sentence("Diagrams of the columns")
DIAGRAM_TITLES = {"M": Sentence("Bending moment in the columns"), "V": Sentence("Shear in the columns")}
DIAGRAM_CAPTION = Sentence("<title>.")
STRAIGHT_LINES = Sentence(
    r"A column has no load between its ends, so its bending moment is a straight line. With tension on the right "
    r"positive, it runs from $M_{\text{foot}}$ at the foot to $-M_{\text{top}}$ at the top."
)
NAMED_DOWNWARD = Sentence("For <columns>, named from the top down, tension on the left is positive instead.")
GIRDERS_LEFT_BLANK = Sentence(
    "The girders are left blank. Where one rests on three or more columns, its forces and the columns' axial forces "
    "depend on changes of length that this model leaves out."
)

CHECK_STOREYS = Sentence("The shears that the end moments give must balance the load above them.")
STOREY_BALANCE = Sentence(r"$\sum F_x = 0$ for <storey>:")
ONE_CANTILEVER = Sentence("<column> bends as a cantilever with $V$ at its pin, whose deflection must be the sway.")
TWO_CANTILEVERS = Sentence(
    "<column> has no moment at mid-height, so it bends as two cantilevers of length $h/2$ with $V$ at their tips. "
    "Their deflections must add up to the sway."
)
