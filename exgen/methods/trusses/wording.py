"""What is said about trusses."""

from exgen.derivation.wording import Sentence

BAR_FORCE = Sentence("the force in <bar>")
LENGTH_OF = Sentence("Length of <bars>:")
SAME_LENGTH = Sentence("The run and rise of <bars> are those of <measured>, so the length is the same.")
AT_ANGLE = Sentence("<bars>, at <angle>:")
GEOMETRY = Sentence("Geometry")
SIDES_FROM_ANGLES = Sentence(
    "The lengths that the figure leaves out follow from its angles. A sloping bar of length $L$ is the hypotenuse of a "
    "right triangle, whose other sides are its horizontal run and its vertical rise."
)

# Plans
STRAINS_ARE_FREE = Sentence(
    "The truss is statically determinate, so it takes up a change of temperature or a misfit by changing its shape. "
    "That causes no force."
)
RIGIDITY_IS_IDLE = Sentence("The forces come from equilibrium alone, so it does not matter that a bar is rigid.")
PLAN_JOINTS = Sentence(
    "Each joint is a pin in balance, and gives two equations. So we go from joint to joint, always to one that has no "
    "more than two unknown bars."
)
PLAN_REACTIONS_FIRST = Sentence("A joint at a support needs its reactions, which come from the whole truss.")
PLAN_REACTIONS_LAST = Sentence("We start away from the supports, and find the reactions last, from the bars.")
PLAN_FREE_END = Sentence("We can start away from the supports, so the bars asked for need no reactions.")
PLAN_TENSION = Sentence(
    "Every bar force $N$ is drawn as a tension, pulling away from its joint. A negative result is a compression. It "
    "goes into later equations with its minus sign, so a term $-N$ then becomes positive."
)
PLAN_SECTIONS_FROM_TIP = Sentence(
    "We cut the truss in two, and balance the piece away from the supports, which needs no reactions. Each equation is "
    "chosen so that it holds only one unknown bar force."
)
PLAN_SECTIONS = Sentence(
    "A cut reaches the bars that we want without going from joint to joint. We find the reactions, cut the truss in "
    "two, and balance one piece. Each equation is chosen so that it holds only one unknown bar force."
)
PLAN_COEFFICIENTS = Sentence(
    r"The tension coefficient of a bar is its tension over its length, $t = N/L$. If the far end of a bar lies "
    r"$\Delta x$ to the right of a joint and $\Delta y$ above it, the bar pulls that joint with the components "
    r"$N\,\Delta x/L = t\,\Delta x$ and $t\,\Delta y$. So the two equations of a joint need no angles. A negative $t$ "
    r"is a compression."
)
PLAN_INSPECTION = Sentence("We first pick out the bars that carry nothing, by looking at the joints.")
PLAN_ZERO_FORCE = Sentence(
    "We first pick out the bars that carry nothing, by looking at the joints. The other forces asked for then come "
    "from the balance of joints."
)

# Joints
JOINT = Sentence("Joint <joint>")
JOINT_BODY = Sentence("Joint <joint>.")
ONLY_BARS = Sentence("We solve here for <sought>.")
BARS_LEFT = Sentence("With <known> already found, we solve for <sought>.")
SLOPE_TRIANGLES = Sentence(
    r"The force in a sloping bar of length $L$ has the horizontal part $N \times \text{run}/L$ and the vertical part "
    r"$N \times \text{rise}/L$. Where a free body needs them, a small triangle gives the run and rise."
)
ANGLES = Sentence(
    r"The force in a bar at an angle $θ$ to the horizontal has the horizontal part $N \cos θ$ and the vertical part "
    r"$N \sin θ$."
)
ANGLES_ADD = Sentence("The angle of <bar> to the horizontal is $<inner>° + <rest>° = <angle>°$.")
OTHER_JOINTS = Sentence("The other joints")
SOLVED_TOGETHER = Sentence("No joint is left that can be solved by itself, so we take their equations together.")
AT_JOINT = Sentence("At <joint>, <balance>")

# The joints as one table
HOW_TABULATED = Sentence(
    "We take the joints in turn, and draw every bar force as a tension, pulling on its joint. The horizontal part of "
    "a force is run/length of the whole, and the vertical part is rise/length. A compression is negative, and is put "
    "in with its minus sign."
)
JOINTS_DRAWN = Sentence("Free bodies of the joints, in the order in which they are solved.")
ZERO_REACTION = Sentence("We leave out <reactions>, which is zero.")
JOINT_HEADING = Sentence("Joint")
EQUATION_HEADING = Sentence("Equation")
NUMBERS_HEADING = Sentence("With the numbers")
BALANCES = (Sentence(r"$\sum F_x$"), Sentence(r"$\sum F_y$"))
ONE_OF_A_PAIR = Sentence("<balance>, solved as a pair")
EQUATION_CELL = Sentence("$<terms> = 0$")
BALANCE_CELL = Sentence("<balance>: $<terms> = 0$")

# Tension coefficients
PROJECTIONS = Sentence(r"From <joint>, the projections $(\Delta x, \Delta y)$ are <projections>.")
PROJECTION = Sentence("$(<run>, <rise>)$ for <bar>")
FORCES_FROM_COEFFICIENTS = Sentence("From coefficients to forces")
HOW_TO_FORCES = Sentence(r"Each length is $L = \sqrt{\Delta x^2 + \Delta y^2}$, and each force is $N = tL$.")
FORCE_FROM_COEFFICIENT = Sentence("$N = tL$")

# Zero-force bars
ZERO_FORCE_BARS = Sentence("Zero-force bars")
ZERO_FORCE_RULE = Sentence(
    "Suppose that one bar leaves a joint at an angle, and all the other forces there lie along one line. Resolve at "
    "right angles to that line: only that bar has a component, so its force is zero. We then leave the bar out, "
    "which may bring the joint at its other end under the same rule."
)
REASON_HEADING = Sentence("Reason")
RULE_FAILS = Sentence(
    "It fails at <joint>: the load there acts across the line of <others>, and of the bars that are left, only "
    "<bar> can balance it."
)
LEFT_OUT = Sentence("Leave out <bars>. <reason>")
OTHERS_IN_LINE = Sentence("No load acts, and <others> are in line.")
TWO_BARS_ALONE = Sentence("No load acts, and <bar> is not in line with <others>.")
FORCE_IN_LINE = Sentence("The outside force is in line with <others>.")
NOTHING_ACROSS = Sentence("Nothing else could balance <bar>.")
RULE_JOINTS = Sentence("The joints that fit the rule, without the bars already found to be zero.")
NO_JOINT_FITS = Sentence("No joint of this truss fits the rule.")
NO_OTHER_JOINT_FITS = Sentence("No other joint fits the rule.")
ZERO_BARS_ARE = Sentence("Bars with no force: <bars>.")
ZERO_BY_CHANCE = Sentence("Inspection does not show it, but these loads also leave no force in <bars>.")

# Sections
CUT_THROUGH = Sentence("Cut through <bars>")
CUT_DRAWN = Sentence("The dashed line is the cut.")
KEEP_PIECE = Sentence("Keep the piece that holds <joints>. The cut bars pull on it along their own lines.")
KEEP_JOINT = Sentence("This frees the joint <joint>.")
FORCE_IN = Sentence("Force in <bar>")
TAKE_MOMENTS = Sentence("Take moments about <centre>.")
MEET_AT = Sentence("The lines of <others> meet at <centre>, so moments about that point leave them out.")
PASSES_THROUGH = Sentence("The line of <others> passes through <centre>, so moments about that point leave it out.")
CENTRE_PLACED = Sentence("From <joint>, that point is at $x = <x>$ and $y = <y>$.")
NO_VERTICAL_PART = Sentence("A horizontal bar has no vertical part, so resolving vertically leaves out <others>.")
NO_HORIZONTAL_PART = Sentence("A vertical bar has no horizontal part, so resolving horizontally leaves out <others>.")
NO_PART_ACROSS = Sentence("Resolving at right angles to <across> leaves out <others>.")
ALREADY_KNOWN = Sentence("We already know the force in <bars>.")
MOMENT_OF_COMPONENTS = Sentence("Split the force in <bar> at <joint> into two parts, as sketched.")
VERTICAL_PART_TURNS = Sentence("Its vertical part has the lever arm <arm> and turns <sense> about <centre>.")
HORIZONTAL_PART_TURNS = Sentence("Its horizontal part has the lever arm <arm> and turns <sense>.")
SPLIT_DRAWN = Sentence("The force in <bar>, split at <joint>.")
MOMENT_OF_VERTICAL_PART = Sentence(
    "Split the force in <bar> at <joint>. Its horizontal part passes through <centre>, so only its vertical part has "
    "a moment."
)
MOMENT_OF_HORIZONTAL_PART = Sentence(
    "Split the force in <bar> at <joint>. Its vertical part passes through <centre>, so only its horizontal part has "
    "a moment."
)
NO_MOMENT = Sentence("The line of <forces> passes through <centre>, so it has no moment.")
NO_MOMENTS = Sentence("The lines of <forces> pass through <centre>, so they have no moment.")
MOMENT_OF_WHOLE = Sentence("The line from <centre> to <joint> is at right angles to <bar>, so it is the lever arm.")
ACROSS_BALANCE = Sentence(r"$\sum F = 0$ at right angles to <bar>:")
PIECE_WITH_ARMS = Sentence("The piece, with the lever arms about <centre>.")
PIECE = Sentence("Free body of the piece.")

# Results
RESULTS = Sentence("Bar forces")
BAR_HEADING = Sentence("Bar")
MAGNITUDE = Sentence("Magnitude")
NATURE = Sentence("Nature")
SYMBOL = Sentence("$<symbol>$")
HEADING_WITH_UNIT = Sentence("<heading> (<unit>)")
IN_TENSION = Sentence("tension")
IN_COMPRESSION = Sentence("compression")
NO_FORCE = Sentence("no force")
EITHER_NATURE = Sentence("tension if positive")
FORCES_IN_UNIT = Sentence("Bar forces in <unit>, with + for tension and − for compression.")
FORCES_DRAWN = Sentence("Bar forces, with + for tension and − for compression.")

# Checks
REACTIONS_FROM_BARS = Sentence("Each support balances the bars that meet at its joint, and any load there.")
CHECK_FREE_PART = Sentence(
    "Cut <bars>, and take the part away from the supports as one free body. The forces found must balance it."
)
CHECK_BY_RESOLVING = Sentence("The forces on this part must also add to zero.")
REACTIONS_FOR_CHECK = Sentence("The reactions are needed only to finish the truss and to check it.")
CHECK_JOINT = Sentence("We have not used the joint <joint>. The forces found elsewhere must hold it in balance.")
CHECK_INSPECTED = Sentence(
    "At <joint> we have resolved only across the line of the other forces, to find a bar that carries nothing. "
    "The forces found elsewhere must also balance along that line."
)
CHECK_PIECE = Sentence("The forces found must also satisfy an equation of the piece that we have not used.")
CHECK_REACTIONS = Sentence("To test the reactions, take moments for the whole truss about its other support, <joint>.")
WHOLE_WITH_ARMS = Sentence("The whole truss, with the lever arms about <joint>.")
CHECK_REST = Sentence(
    "Cut <bars>, and take the rest of the truss as a free body. The forces found must balance it too."
)
CHECK_ABOUT = Sentence("We take moments about <centre>, so that the equation includes <bars>.")
