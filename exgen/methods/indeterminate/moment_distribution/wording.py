"""What is said in a solution by moment distribution."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "We lock the joints against turning, and find the moments that hold them so. Then we let each joint turn until "
    "it is in balance, and repeat that until nothing is left to share out. Statics then gives the rest."
)
PLAN_SWAY = Sentence(
    "No support stops <parts> from swaying. So we first prevent that with an imaginary prop, and afterwards add just "
    "enough sway to leave no force in the prop."
)
NO_SWAY = Sentence("The supports hold every joint in place, so the frame cannot sway.")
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
PRIMES = Sentence("A prime marks the results of this table, as in $M'$.")
HOW_TO_READ = Sentence(
    "Moments are in <unit>. Half of each balancing moment is carried over, with the same sign, to the far end of its "
    "member. What arrives at a joint is its next unbalanced moment."
)
NONE_TO_PINS = Sentence("Nothing is carried to an end that is free to turn.")
CLOSES = Sentence("This table ends with every joint in balance, so its sums are exact.")
STOPS = Sentence("Once no joint is out of balance by more than <limit>, we balance a last time and add up the columns.")
SWAY_STOPS = Sentence("This table ends once no joint is out of balance by more than <limit>.")
EXACT_ROW = Sentence(
    "The sums are close enough for work by hand. Further cycles would change none of them by more than <most>, "
    "and would lead to the exact values in the last row. We go on with those."
)
EXACT_AGAIN = Sentence("Here the sums are within <most> of the exact values.")
JOINT_ROW = "Joint"
END_ROW = "End"
FACTOR_ROW = "DF"
LOADS_ROW = Sentence("FEM")
MOVEMENTS_ROW = Sentence(r"$\text{FEM}^{Δ}$")
RELEASE_ROW = "Release"
BALANCE_ROW = Sentence("Balance <number>")
CARRY_OVER_ROW = "Carry-over"
SUM = "Sum"
EXACT = "Exact"

HOLDING_FORCE = Sentence("The force in the prop")
PROP_FORCE = Sentence("Let <force> be the force of the prop on <part>.")
SHEARS_HOW = Sentence(
    "It balances the load in its line and the shears of the members that bend. Each shear comes from the moments "
    "about the other end of its member, and acts the opposite way on the joint."
)
RUN_BODY = Sentence("Forces on <part> in line with the prop.")
MOMENTS_ABOUT = Sentence(r"<span>, $\sum M = 0$ about <joint>:")
SIDEWAYS_BALANCE = Sentence(r"$\sum F_x = 0$ for <part>:")
UPRIGHT_BALANCE = Sentence(r"$\sum F_y = 0$ for <part>:")
NO_PROP_NEEDED = Sentence("No force is needed to prevent the sway, so there is none, and these moments are final.")

SWAY_STEP = Sentence("An assumed sway of <part>")
SWAY_CAPTION = "The assumed sway, with no load. The displaced chords are dashed."
PUSH_RIGHT = Sentence("Take off the loads, lock the joints, and push <part> to the right by <distance>.")
PUSH_UP = Sentence("Take off the loads, lock the joints, and push <part> up by <distance>.")
SWAY_MOMENTS = Sentence(
    "A member whose chord turns clockwise then needs an anticlockwise moment of $6EIΔ/L^{2}$ at both ends."
)
PROPPED_SWAY_MOMENTS = Sentence("If one end is free to turn, it needs $3EIΔ/L^{2}$, at the other end only.")
ASSUME = Sentence("Any sway will do, so we choose the one that causes a round <size> in <span>:")
THAT_SWAY = Sentence("That sway is")
DISTRIBUTE_SWAY = Sentence("We distribute these moments with the same factors.")
SWAY_HOLDING = Sentence("The same free bodies, with no load, give the force that holds the sway <distance>.")

CORRECTION = Sentence("The correction for sway")
ONE_CORRECTION = Sentence(
    "The real structure has no prop. So it sways by $c$ times the assumed sway, where the correction factor $c$ "
    "makes the two forces cancel."
)
CORRECTIONS = Sentence(
    "The real structure has no props. So it has each assumed sway times a correction factor $c$, and those factors "
    "make the forces at every prop cancel."
)
PROP_AT = Sentence("At <joint>:")
ADD_SWAY = Sentence("The final moments, in <unit>, add up in the same way.")
HELD_ROW = Sentence("No sway, $M'$")
SCALED_ROW = Sentence(r"Sway, $<multiple>\,M<tag>$")
FINAL_ROW = Sentence("Final, $M$")

TURN_TOGETHER = Sentence(
    "The members at a rigid joint must all have turned through the same angle. Let $δM$ be an end's final moment less "
    r"its fixed-end moment. Then the end $i$ has turned clockwise by $θ_{i} = (2\,δM_{ij} - δM_{ji})L/6EI$."
)
GAIN_WITH_SWAY = Sentence("The fixed-end moment includes that of the real sway.")
SHEARS_BALANCE = Sentence("With no prop, the shears from the final moments must balance the load on <part>.")
WALL_HOLDS = Sentence("The end moments must leave no slope at a fixed support.")
ROTATION_FROM = Sentence("At <joint>, from <span>:")
