"""What is said in a solution by moment distribution."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "We lock the joints against turning, and find the moments that hold them so. Then we let each joint turn until "
    "it is in balance, and repeat that until nothing is left to share out."
)
STATICS_NEXT = Sentence("Statics then gives the rest.")
PLAN_SETTLEMENT = Sentence(
    "A support that moves bends the locked members too, so it adds fixed-end moments of its own."
)
PLAN_SWAY = Sentence("In a table the joints turn but do not move, so a sway needs a table of its own.")
NO_SWAY = Sentence("No member changes its length, so the supports hold every joint in place, and there is no sway.")
NOTATION = Sentence("$M_{ij}$ is the moment on the end $i$ of the member that joins $i$ to $j$, positive clockwise.")

# Where a term comes from
THE_STIFFNESS = Sentence("the stiffness of <span>")
THE_FIXED_END_MOMENT = Sentence("the fixed-end moment at <joint> in <span>")
THE_CHORD = Sentence("the chord rotation of <span>")
THE_TURN = Sentence("the rotation of the support <joint>")
THE_RELEASE = Sentence("the carry-over from releasing <joint>")
THE_BALANCE = Sentence("the balancing moment at <joint>")
THE_CARRY_OVER = Sentence("the carry-over to the far end of a member")
THE_LATER_CYCLES = Sentence("the cycles after the first")
THE_SWAY = Sentence("the correction for sway")
THE_SWAY_MOMENT = Sentence("the moment that the sway causes in <span>")

PARTS_STEP = Sentence("The propped part and the swayed part")
FREE_TO_SWAY = Sentence("No support stops <parts> from swaying.")
TWO_PARTS = Sentence(
    "So we add two cases. In the first, marked with one prime, the loads act and an imaginary prop prevents the sway, "
    "with a force $F'$. In the second, marked with two primes, there is no load, and a force $F''$ holds a sway of "
    "our own choosing. We scale the second by a factor $c$ so that the two forces cancel, since in truth neither acts."
)
MANY_PARTS = Sentence(
    "So we add several cases. In the first, marked with a prime, the loads act and imaginary props prevent each sway. "
    "In each numbered case there is no load, and the props hold one sway of our own choosing. We scale those by "
    "factors $c$ so that the forces $F$ at every prop cancel, since in truth there are no props."
)
REAL_PANEL = "As it really is"
PROPPED_PANEL = "Loaded and propped"
SWAYED_PANEL = Sentence("$<multiple>$ × (swayed, with no load)")

FACTORS = Sentence("Distribution factors")
UNMODIFIED_FACTORS = Sentence("Distribution factors, with 4EI/L for every span")
STIFFNESS = Sentence(
    "A member's stiffness $K$ is the moment that turns one of its ends through one radian. "
    "With the far end locked, it is $4EI/L$."
)
PROPPED_STIFFNESS = Sentence("Where the far end is free to turn, as at <joints>, it is only $3EI/L$.")
SHARES = Sentence(
    "The members at a joint turn together, so they share a moment there in proportion to their stiffnesses. "
    "Each share is a distribution factor (DF), and those at a joint add up to 1."
)
FIXED_FACTOR = Sentence("A fixed support takes any moment itself, so the factor is 0 at <joints>.")
OVERHANG_FACTOR = Sentence("An overhang does not resist turning, so its factor is 0.")
SIMPLE_FACTOR = Sentence("Only one member resists turning at <joints>, so its factor there is 1.")
RELEASED_FACTOR = Sentence("An end that is hinged to its joint takes no share, so its factor is 0.")

SETTLEMENT_STEP = Sentence("Fixed-end moments from the settlement")
GROWTH_STEP = Sentence("Fixed-end moments from the changes of length")
CHORD_MOMENTS = Sentence(
    r"If both ends are locked while the chord turns clockwise, each needs an anticlockwise moment of $6EIψ/L$. "
    r"We write these moments $\text{FEM}^{Δ}$."
)
SUPPORT_TURNS = Sentence(
    r"A fixed support that turns clockwise by $θ$ adds $4EIθ/L$ to $\text{FEM}^{Δ}$ at its own end of a member, "
    "and $2EIθ/L$ at the far end."
)

FIRST_BALANCE = Sentence("The first balance")
RELEASE = Sentence(
    "An end that is free to turn is released once and for all: we add the moment (Rel) that leaves it in balance. "
    "Half of that is carried over (CO) to the other end, if that is locked."
)
RELEASE_AT_OVERHANG = Sentence(
    "At <joint> that balance is $<own> + <overhang> = 0$, so the release must take $<own>$ from its fixed-end value "
    "to $-<overhang>$."
)
JOINT_COUPLES = Sentence(
    "A couple on a joint is counted with the end moments there: with a plus sign if it is anticlockwise, "
    "and a minus sign if it is clockwise."
)
BALANCE = Sentence(
    "The end moments at a locked joint add up to an unbalanced moment $U$. Letting the joint turn adds the opposite, "
    "$-U$, and each member takes its share of that as a balancing moment (Bal)."
)
NO_SHARE = Sentence("The factor of <member> at <joint> is 0, so")

TABLE = Sentence("The table")
HELD_TABLE = Sentence("The table with the sway prevented")
IN_UNITS = Sentence("Moments are in <unit>.")
OVERHANG_IN_TABLE = Sentence("The moment of an overhang stands in the FEM row, and never changes.")
HOW_TO_CARRY = Sentence(
    "Half of each balancing moment is carried over, with the same sign, to the far end of its member: "
    "from <near> to <far>, for example."
)
NEXT_UNBALANCED = Sentence("What arrives at a locked joint is its next unbalanced moment.")
NONE_TO_PINS = Sentence("Nothing is carried back to <joints>, where the end stays free to turn.")
CLOSES = Sentence("One cycle leaves every joint in balance, so we add up the columns.")
GOES_ON = Sentence("We repeat this until the moments are too small to show, and then add up the columns.")
ROUNDED_ENTRIES = Sentence(
    "The sums are of the unrounded entries. So a column, added as it is printed, may miss its sum by one or two in the "
    "entries' last decimal place."
)
MAY_STOP = Sentence(
    "For the marks it is enough to stop at Balance <number>, where no joint is out of balance by more than <limit>."
)
JOINT_ROW = "Joint"
END_ROW = "End"
FACTOR_ROW = "DF"
LOADS_ROW = Sentence("FEM")
MOVEMENTS_ROW = Sentence(r"$\text{FEM}^{Δ}$")
RELEASE_ROW = "Release"
BALANCE_ROW = Sentence("Balance <number>")
CARRY_OVER_ROW = "Carry-over"
SUM = Sentence("Sum, $M<tag>$")

HOLDING_FORCE = Sentence("The force in the prop")
PROP_HOLDS_BEAM = Sentence(
    "The prop's force <force> on <part> balances any horizontal load there and the shears $H$ of the columns."
)
PROP_HOLDS_UP = Sentence(
    "The prop's force <force> on <part> balances any vertical load there and the shears $R$ of the beams beside it."
)
SHEARS_HOW = Sentence(
    "Each shear comes from the moments about the other end of its member, and acts the opposite way on the joint."
)
NO_MOMENT_AT = Sentence("The pin at <joints> takes no moment.")
BODIES_CAPTION = "These free bodies serve for every case, so they are drawn without primes."
RUN_BODY = Sentence("Forces on <part> in line with the prop.")
SIDEWAYS_BALANCE = Sentence(r"$\sum F_x = 0$ for <part>:")
UPRIGHT_BALANCE = Sentence(r"$\sum F_y = 0$ for <part>:")
NO_PROP_NEEDED = Sentence("No force is needed to prevent the sway, so there is none, and these moments are final.")

SWAY_STEP = Sentence("An assumed sway of <part>")
LOCKED_CAPTION = "The assumed sway, with the joints locked."
PUSH_RIGHT = Sentence("Take off the loads, lock the joints, and push <part> to the right by <distance>.")
PUSH_UP = Sentence("Take off the loads, lock the joints, and push <part> up by <distance>.")
SWAY_MOMENTS = Sentence(
    "A member that is locked at both ends bends into an S. If it tilts clockwise, the standard table gives an "
    "anticlockwise moment of $6EIΔ/L^{2}$ at each end."
)
PROPPED_SWAY_MOMENTS = Sentence(
    "One with a pinned end bends in a single curve, and has $3EIΔ/L^{2}$ at its locked end only."
)
ASSUME = Sentence("Any sway will do, so we choose the one that causes a round <size> in <span>:")
THAT_SWAY = Sentence("The sway that does so:")
DISTRIBUTE_SWAY = Sentence("We distribute these moments with the same factors.")
SWAY_HOLDING = Sentence("The same free bodies, with no load, give the force that holds the sway <distance>.")

CORRECTION = Sentence("The correction for sway")
ONE_CORRECTION = Sentence("The real structure has no prop, so the factor $c$ must make the two forces cancel.")
CORRECTIONS = Sentence("The real structure has no props, so the factors $c$ must make the forces at each one cancel.")
REAL_SWAY = Sentence("The real sway:")
PROP_AT = Sentence("At <joint>:")
ADD_SWAY = Sentence("Each final moment, in <unit>, is that of the propped case plus the scaled one of the sway.")
HELD_ROW = Sentence("No sway, $M'$")
SCALED_ROW = Sentence(r"Sway, $<multiple>\,M<tag>$")
FINAL_ROW = Sentence("Final, $M$")

JOINTS_BALANCE = Sentence("The final moments must balance at each joint.")
TURN_TOGETHER = Sentence(
    "That would hold even with wrong factors, so we also test that the members at <joint> have turned through the same "
    "angle. Turning an end by $θ$ adds $4EIθ/L$ there, and carries half of that over. So the moments $δM$ that the "
    "table has added to the ends $i$ and $j$ of a member are"
)
GAINS = Sentence(r"δM_{ij} = \frac{EI}{L}(4θ_{i} + 2θ_{j}), \qquad δM_{ji} = \frac{EI}{L}(2θ_{i} + 4θ_{j})")
SOLVE_GAINS = Sentence(r"Twice the first less the second leaves $θ_{i} = (2\,δM_{ij} - δM_{ji})L/6EI$.")
LESS = Sentence("less <row>")
GAIN_ROW = Sentence("Added, $δM$")
SHEARS_BALANCE = Sentence(
    "With no prop, the shears from the final moments must by themselves balance the load on <part>."
)
WALL_HOLDS = Sentence("The end moments must leave no slope at a fixed support.")
ROTATION_FROM = Sentence("At <joint>, from <span>:")
