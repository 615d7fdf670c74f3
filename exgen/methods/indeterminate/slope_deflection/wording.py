"""What is said in a solution by slope-deflection."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "We write each end moment in terms of the rotations of the joints. The balance of the joints fixes those "
    "rotations, and so the moments. Statics then gives the rest."
)
PLAN_WITH_SWAY = Sentence(
    "We write each end moment in terms of the rotations of the joints and the sway. The balance of the joints and of "
    "the shears fixes those unknowns, and so the moments. Statics then gives the rest."
)
PLAN_ALL_KNOWN = Sentence(
    "The supports fix how the ends move, so the slope-deflection equations give the end moments at once. "
    "Statics then gives the rest."
)
PLAN_BUILT_IN = Sentence(
    "The beam is built in at both ends, so its end moments come straight from the table of fixed-end moments. "
    "Statics then gives the rest."
)
NOTATION = Sentence(
    "$M_{ij}$ is the moment on the end $i$ of the member that joins $i$ to $j$. "
    "End moments and rotations are positive clockwise."
)

# Where a term comes from
THE_ROTATION = Sentence("the rotation of <joint>")
THE_CHORD = Sentence("the chord rotation of <span>")
THE_FIXED_END_MOMENT = Sentence("the fixed-end moment at <joint> in <span>")

UNKNOWNS = Sentence("The unknowns")
MOVEMENTS = Sentence("How the ends move")
HELD = Sentence("A fixed support does not let its joint turn: <rotations>.")
TURNED = Sentence("A joint at a fixed support turns only as far as the support does: <rotations>.")
EQUALS = Sentence("$<symbol> = <size>$")
PINNED = Sentence(
    "The support lets the member turn at <joints>, so the end moment there is zero. The rotation there is not zero, "
    "but the modified equation of the next step does without it."
)
END_OF = Sentence("the end <joint> of <span>")
HINGED = Sentence(
    "A hinge leaves no moment on <ends>. Such an end turns by itself, and the modified equation of the next step "
    "does without its rotation."
)
RIGID_GIRDER = Sentence("A rigid girder stays straight and level, so its joints cannot turn: <rotations>.")
PROPPED_AT = Sentence("We take the prop to hold <joint> in place.")
SYMMETRIC = Sentence("The frame and its load are symmetric, so it does not sway.")
MIRRORED = Sentence("<joint> is the mirror image of <image>, and turns as far the other way: $<symbol> = -<other>$.")
ON_AXIS = Sentence("<joint> is on the axis of symmetry, and so cannot turn: $<symbol> = 0$.")
ONE_ROTATION = Sentence("The one unknown rotation is <rotations>.")
ROTATIONS = Sentence("The unknown rotations are <rotations>.")
SWAYS = Sentence("Let <joints> sway by <sway> to the right.")
LIFTS = Sentence("Let <joints> move upward by <sway>.")
OTHERS_FOLLOW = Sentence("No member changes its length, and that fixes how the other joints move.")
CHORDS = Sentence(
    "A member's chord is the straight line between its ends. It turns by $ψ$, which is how far one end moves across "
    "the member relative to the other, divided by the length. Clockwise is positive."
)
RIGHT_END_LOWER = Sentence("<span> drops at its right end <joint>, and so turns clockwise (+):")
LEFT_END_LOWER = Sentence("<span> drops at its left end <joint>, and so turns anticlockwise (−):")
TOPS_MOVE = Sentence("A column whose top moves to the right turns clockwise.")
STILL_CHORDS = Sentence("Neither end of <spans> moves across it, so there $ψ = 0$.")
HELD_IN_PLACE = Sentence("No member changes its length, so the supports hold every joint in place.")
NO_CHORDS = Sentence(
    "A member's chord is the straight line between its ends. No joint moves across a member, "
    "so no chord turns, and every chord rotation $ψ$ is zero."
)
CHORD = Sentence(r"\quad <symbol> = <turn>")
CHORD_COMES_TO = Sentence("<symbol> = <turn> = <size>")
LISTED = Sentence("<items>")
UNKNOWNS_CAPTION = "The unknowns, drawn positive."
MIRRORED_CAPTION = "The unknown rotation, drawn positive, and its mirror image."
SWAY_CAPTION = "The unknowns, drawn positive. The displaced chords are dashed."
SETTLED_CAPTION = "The chords after the settlement (dashed, and much magnified)."
GROWN_CAPTION = "The chords after the joints have moved (dashed, and much magnified)."

MEMBER_EQUATIONS = Sentence("Slope-deflection equations")
RULE_FOR = Sentence("For the near end $i$ of a member whose far end is $j$, with that member's own $EI$ and $L$:")
RULE = Sentence(r"M_{ij} = \frac{2EI}{L}(2θ_{i} + θ_{j} - 3ψ) + \text{FEM}_{ij}")
MODIFIED_FOR = Sentence(
    "Where the far end is free to turn, setting $M_{ji} = 0$ removes $θ_{j}$ and leaves the modified form:"
)
MODIFIED_RULE = Sentence(r"M_{ij} = \frac{3EI}{L}(θ_{i} - ψ) + \text{FEM}_{ij} - \frac{\text{FEM}_{ji}}{2}")

EACH_END = Sentence("End by end, these give:")

SWAY_STEP = Sentence("The shears that resist the sway <sway>")
SHEARS_HOW = Sentence("Each shear comes from the moments about the other end of its member.")
RUN_BODY = Sentence("Forces on <part> in line with the sway.")
NOT_HELD_SIDEWAYS = Sentence(
    "No support holds <part> sideways, so the shears of the columns must balance its horizontal load. "
    "A shear that acts to the right on the top of a column acts to the left on the beam."
)
NOT_HELD_UP = Sentence("No support holds <part> up, so the shears of the members beside it must balance its load.")
SIDEWAYS_BALANCE = Sentence(r"$\sum F_x = 0$ for <part>:")
UPRIGHT_BALANCE = Sentence(r"$\sum F_y = 0$ for <part>:")
VIRTUAL_SWAY = Sentence("Give <sway> a virtual value of 1.")
VIRTUAL_WORK = Sentence(
    "The members move as rigid links. Each pair of end moments works through the turn of its chord, "
    "and that work and the work of the loads must add up to zero."
)
LOADS_WORK = Sentence("Each load times its movement:")
SWAY = Sentence("Sway <sway>:")

EQUILIBRIUM = Sentence("Equilibrium")
JOINTS_BALANCE = Sentence(
    "A moment that is clockwise on a member acts anticlockwise on its joint. The moments on a joint must balance."
)
JOINT = Sentence("Joint <joint>:")
JOINT_BODY = Sentence("Joint <joint>.")

END_MOMENTS = Sentence("End moments")
ALREADY_CLAMPED = Sentence("Neither end turns or sinks, so the end moments are the fixed-end moments.")
AS_BENDING_MOMENTS = Sentence(
    "An anticlockwise moment on the left end is hogging, and so is a clockwise one on the right."
)
BENDING_AT = Sentence("Bending moment at <joint>, <sense> positive:")
GIRDER_MOMENTS = Sentence("A rigid girder has no such equation. Its end moments are those that balance its joints.")
PUT_BACK = Sentence("Put <unknowns> back into the slope-deflection equations.")
PINNED_ROTATION = Sentence("The equation for the end <joint>, set to zero, gives its rotation.")
MOVEMENT_OF = Sentence("Movement of <joint>:")

JOINTS_MUST_BALANCE = Sentence("If the equations were solved correctly, the final end moments balance at each joint.")
SAME_SLOPE = Sentence(
    "The members at a rigid joint must also turn together, so their slopes there must come to <rotations>."
)
HELD_SLOPE = Sentence("The support sets the slope at its end, so the slope worked out there must come to <rotations>.")
