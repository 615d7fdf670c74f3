"""What is said about counts and stability."""

from exgen.derivation.wording import Sentence

PLAN_STATIC = Sentence(
    "We count the unknown forces and the equations of equilibrium. The difference is the degree of static "
    "indeterminacy, $D_s$."
)
PLAN_KINEMATIC = Sentence(
    "The degree of kinematic indeterminacy, $D_k$, is the number of independent movements that the joints can make, "
    "so we list those joint by joint."
)
PLAN_STABILITY = Sentence(
    "A count cannot show that the restraints are well placed, so we then look for a part that can move."
)
PLAN_SEVERAL = Sentence(
    "No member joins these structures, so we take them one after another. Each degree is marked with the first joint "
    "of its structure."
)
STEP_OF_ONE = Sentence("<body> <name>: <title>")

SUPPORT_NAMES = {"pin": "pin", "roller": "roller", "fixed": "fixed", "guided": "guide", "spring": "spring"}
SUPPORTS = {
    "pin": Sentence("the pin at <joint>"),
    "roller": Sentence("the roller at <joint>"),
    "fixed": Sentence("the fixed support at <joint>"),
    "guided": Sentence("the guide at <joint>"),
    "spring": Sentence("the spring at <joint>"),
}

# The tally
COUNTS = Sentence("What there is to count")
REACTIONS_CAPTION = "The beam, with each support replaced by its reactions."
NUMBERED_CAPTION = "The members are numbered, and each support is replaced by its reactions."
BARS_AND_JOINTS = Sentence("There are $m = <members>$ bars and $j = <joints>$ joints.")
MEMBERS_AND_JOINTS = Sentence(
    "There are $m = <members>$ members and $j = <joints>$ joints. Every named point is a joint, the supports included."
)
ONE_REACTION_EACH = Sentence("A support gives one reaction for each movement that it stops.")
SUPPORT_GIVES = Sentence("<support> gives <number>")
SUPPORTS_GIVE = Sentence("Here <supports>.")
REACTIONS = Sentence("Reactions:")
BEAM_HINGES = Sentence("A hinge carries no moment, and so gives one equation of condition, $M = 0$.")
HINGES_AT = Sentence("One for each hinge (<joints>):")
FRAME_HINGES = Sentence(
    r"A hinge makes the moment zero at the end of each member that it joins. If all but one of those moments are "
    r"zero, $\sum M = 0$ at the joint makes the last zero too. So the number of new conditions, or releases, is one "
    r"fewer than the number of members."
)
NO_HINGES = Sentence("This frame has no hinge between its members: all of its joints are rigid.")
HINGE_RELEASES = Sentence("The hinge at <joint> joins <members> members, so it gives <number>.")
PINNED_ENDS = Sentence(
    "Where a member is pinned to a joint that is otherwise rigid, the moment is zero in that end alone, which is one "
    "release."
)
ENDS_RELEASE = Sentence("At <joint>, the pinning of <members> gives <number>.")
RELEASES = Sentence("Releases:")
THE_MEMBERS = Sentence("the number of members")
THE_JOINTS = Sentence("the number of joints")
THE_REACTIONS = Sentence("the number of reactions")
THE_RELEASES = Sentence("the releases at the hinges")

# The static degree
STATIC_DEGREE = Sentence("Static indeterminacy")
TRUSS_EQUATIONS = Sentence(
    r"The unknowns are one force in each bar, and the reactions. Each joint gives two equations, $\sum F_x = 0$ and "
    r"$\sum F_y = 0$."
)
BEAM_EQUATIONS = Sentence(
    r"The unknowns are the reactions. The whole beam gives three equations, $\sum F_x = 0$, $\sum F_y = 0$ and $\sum "
    r"M = 0$."
)
HINGE_EQUATIONS = Sentence("Each hinge gives one more.")
FRAME_EQUATIONS = Sentence(
    r"The unknowns are three forces in each member (axial force, shear and moment), and the reactions. Each joint "
    r"gives three equations, $\sum F_x = 0$, $\sum F_y = 0$ and $\sum M = 0$."
)
RELEASE_EQUATIONS = Sentence("Each release gives one more.")
UNKNOWNS_LESS_EQUATIONS = Sentence("Unknowns less equations:")
TRUSS_SHARES = Sentence(
    "We can split this into an external and an internal share. A rigid body needs three reactions. To be rigid "
    "without its supports, a truss needs $2j - 3$ bars: three for the first triangle, and two for each further "
    "joint."
)
EXTERNAL = Sentence("External:")
INTERNAL = Sentence("Internal:")
KINDS_OF_TRUSS = Sentence(
    "A truss is called perfect if $D_i = 0$, deficient if $D_i$ is negative, and redundant if it is positive."
)
PERFECT = Sentence("By its count of bars, the truss is perfect.")
REDUNDANT = Sentence("By its count of bars, the truss is redundant.")
DEFICIENT = Sentence("By its count of bars, the truss is deficient.")
REACTIONS_FOR_BARS = Sentence(
    "With $D_i$ negative, the truss could not keep its shape off its supports. But it has more than three "
    "reactions, and an extra reaction, if well placed, can do the work of a missing bar."
)
SHORT_OF_BARS = Sentence(
    "With $D_i$ negative, the truss could not keep its shape off its supports, and it has no extra reaction to make "
    "up for that."
)
FRAME_SHARES = Sentence(
    "The internal share is what would be left with no supports. Each of the $n = <rings>$ closed rings holds three "
    "redundants, and releases in the rings free $c_i = <freed>$ of those. The rest of the degree is external."
)

# Its second count
SECOND_COUNT = Sentence("This gives the same $D_s$:")
BY_BAR_ENDS = Sentence("Count the bars again, joint by joint. Each bar has two ends, so it is met twice.")
JOINT = Sentence("Joint")
BARS_MEETING = Sentence("Bars")
BAR_ENDS_IN_ALL = Sentence("Ends of bars:")
BY_PIECES = Sentence(
    "Count again with the beam taken apart at its hinges. Each hinge then adds two unknown forces, $H$ and $V$, and "
    "each of the $p = <pieces>$ pieces gives three equations."
)
AS_A_FRAME = Sentence(
    "Count again as for a frame, with three unknowns in each of $m = <members>$ members and three equations at each "
    "of $j = <joints>$ joints."
)
BY_RINGS = Sentence(
    "Count again in another way. The frame as a whole has $r$ unknown reactions and three equations, which leaves "
    "$r - 3$. With rigid joints, each of its $n$ closed rings adds three more unknowns: the axial force, shear and "
    "moment at a cut that would open it."
)
BY_RINGS_IN_PIECES = Sentence(
    "Count again as if every joint were rigid. Each of the <pieces> separate pieces needs three reactions, and each "
    "closed ring adds three redundants: the axial force, shear and moment at a cut that would open it."
)
LESS_RELEASES = Sentence("Each of the $c$ releases then takes one redundant away.")
ONE_RING = Sentence("The members close $n = 1$ ring, <rings>.")
RINGS = Sentence("The members close $n = <number>$ rings, <rings>.")
RINGS_CAPTION = "Each closed ring is shaded."
PIECES_CAPTION = "The pieces, with the reactions and the forces at the hinges."
NO_RING = Sentence("No ring is closed, so $n = 0$.")

# The kinematic degree
FREEDOMS = Sentence("Free movements of the joints")
TRUSS_FREEDOMS = Sentence(
    "A joint of a truss can move horizontally, by $u$, and vertically, by $v$. Its bars turn freely about it, so it "
    "has no rotation to count."
)
FRAME_FREEDOMS = Sentence(
    r"A rigid joint can move horizontally by $u$, move vertically by $v$, and rotate by $\theta$."
)
HINGE_FREEDOMS = Sentence("At a hinge, the end of each member has a rotation of its own.")
RELEASE_FREEDOMS = Sentence("A member that is pinned to a rigid joint has a rotation of its own at that end.")
SUPPORTS_REMOVE = Sentence("A support takes away the movements that it stops.")
FREEDOMS_CAPTION = "Beside each joint, in brackets, are the movements that it is free to make."
TRUSS_FREEDOMS_CAPTION = "The free movements of one unsupported joint (the others are alike)."
ROLLERS_MOVE = "A roller moves along its bed."
LEFT_CAPTION = "The independent movements that are left when the members keep their length."
FREEDOM_HEADINGS = ("Joint", "Support", "Free movements", "Number")
NONE = "none"
AT_EACH = Sentence("<movements> at each")
IF_EXTENSIBLE = Sentence("If the members can change length:")
IN_ALL = Sentence("In all:")
INEXTENSIBLE = Sentence("Members that keep their length")
LENGTH_CONDITION = Sentence(
    "The two ends of such a member must move equally along it. Each such condition removes one movement."
)
IF_FLEXIBLE = Sentence("If every member could bend and change length:")
UNDEFORMED = Sentence("Members that keep their length or their shape")
RIGID_CONDITIONS = Sentence(
    "The two ends of a member that keeps its length must move equally along it. Each end of a rigid member must turn "
    "just as the line between its ends does. Each such condition removes one movement."
)
TURNS_WITH_CHORD = Sentence("its end <joint> turns with it")
IF_UNDEFORMED = Sentence("With these conditions:")
ALREADY_MET = Sentence("But it does not count if the supports and the earlier members have already met it.")
CONDITION_HEADINGS = ("Member", "Condition", "Is it new?")
HELD_AT_OTHER_END = Sentence("$<movement> = 0$, since <joint> cannot move along the member")
MOVEMENTS_EQUAL = Sentence("$<first> = <second>$")
MOVEMENTS_TIED = Sentence("one equation between <movements>")
ALONG_SLOPE = Sentence(
    r"$(u_{<end>} - u_{<start>})\cos\alpha + (v_{<end>} - v_{<start>})\sin\alpha = 0$, where $\alpha$ is its slope"
)
HELD_ALREADY = Sentence("neither end can move along it")
YES = "yes"
NOT_NEW = "no, it is already met"
NEW_CONDITIONS = Sentence("The number of independent conditions is $t = <number>$.")
IF_INEXTENSIBLE = Sentence("If these members keep their length:")
TRUSS_FREEDOM_FORMULA = Sentence(
    "Count the movements again as two for each of the $j = <joints>$ joints, less one for each of the $r = "
    "<reactions>$ reactions."
)
FRAME_FREEDOM_FORMULA = Sentence(
    "Count the movements again as three for each of the $j = <joints>$ joints, less one for each of the $r = "
    "<reactions>$ reactions."
)
PINS_IN_FORMULA = Sentence("At a hinge, one rotation gives way to one for each member there that bends.")
RELEASES_IN_FORMULA = Sentence("Each member that is pinned to a rigid joint adds one rotation.")
SPRINGS_YIELD = Sentence("A spring yields, so its reaction is not counted.")
BY_FORMULA = Sentence("This gives the same $D_k$:")
BY_LISTING = Sentence("For members that keep their length, list what is left.")
ROTATIONS_LEFT = Sentence("No rotation is lost, so we still have <movements>.")
BY_LISTING_RIGID = Sentence("List the movements that those conditions leave.")
SOME_ROTATIONS_LEFT = Sentence("The rotations that are still free are <movements>.")
NO_ROTATION = Sentence("No rotation is free.")
SWAYS_LEFT = Sentence("Sway is still possible: every translation is zero or follows from <movements>.")
NO_SWAY = Sentence("No joint can translate.")
ROTATIONS_AND_SWAYS = Sentence("Rotations and sways give the same $D_k'$:")

# Rigid parts
STABILITY = Sentence("Stability: the rigid parts")
WHAT_HOLDS = Sentence("Stability: what holds them")
HOW_IT_MOVES = Sentence("How it moves")
SLIDING = Sentence("Stability")
TOO_FEW = Sentence("There are fewer unknowns than equations, so something must be free to move. We look for it.")
ENOUGH = Sentence(
    "$D_s$ is not negative, so there are enough unknown forces in all. But they must also act in the right places."
)
TRIANGLES = Sentence("A triangle of bars cannot change shape. Neither can a row of triangles that share their sides.")
ALL_BRACED = Sentence("The whole truss is built up in that way, so it is one rigid part.")
BRACED_PART = Sentence("So the part <part> is rigid.")
BRACED_PARTS = Sentence("So the parts <parts> are each rigid.")
UNBRACED_PANEL = Sentence("The panel <panels> has no diagonal, so it is not rigid by itself.")
UNBRACED_PANELS = Sentence("The panels <panels> have no diagonal, so they are not rigid by themselves.")
BEAM_PARTS = Sentence("A length of beam with no hinge in it moves as one rigid part.")
ONE_MEMBER = Sentence("the member <name>")
RIGID_PIECE = Sentence("the piece <name>")
FRAME_PARTS = Sentence(
    "Members that meet at a rigid joint move as one, so only a hinge can let one part turn against another."
)
NOTHING_FREED = Sentence("This frame has none.")
FREES_ONE = Sentence(
    "The hinge at <hinge> makes <parts> a separate part, since nothing else joins it to the rest of the frame."
)
FREES_SEVERAL = Sentence(
    "The hinge at <hinge> makes <parts> separate parts, since nothing else joins them to the rest of the frame."
)
HINGE_BETWEEN = Sentence("The hinge at <hinge> lets <parts> turn against one another.")
HINGE_BRIDGED = Sentence(
    "The hinge at <hinge> frees nothing: <members> are still locked together the other way round their ring, by the "
    "rigid joints <path>."
)
ALSO_BRIDGED = Sentence(
    "The members <members> are pinned at <hinge> too, but they stay locked together by the rigid joints <path> of "
    "their ring."
)
PINNED_TWICE = Sentence(
    "Being pinned to <largest> at both <joints>, <smallest> cannot turn about either hinge, so these two move as one."
)
PINNED_IN_TRIANGLE = Sentence("Hinges at <joints> join <parts> into a triangle, so those three also move as one.")
PARTS_ARE = Sentence("The rigid parts are therefore <parts>.")
ONE_PART = Sentence("So the whole <body> is one rigid part.")
FRAME_PARTS_CAPTION = "The rigid parts, each drawn in black."
PARTS_CAPTION = "The shading shows what triangles make rigid."

# What holds them
HELD_LENGTHWISE = Sentence(
    "Along its length, the whole beam is held by <supports>. So only vertical movement is in question."
)
IN_TURN = Sentence("Start from the supports, and take the parts in turn. A part that cannot move can hold the next.")
HOLD_HEADINGS = ("Part", "Why it cannot move")
HELD_HINGE = Sentence("the hinge at <joint>")
HELD_JOINT = Sentence("the joint <joint>")
HELD_BY = Sentence("It is held by <restraints>. <reason>")
FIRST_HELD = Sentence("<part> cannot move. <reason>")
BAR = Sentence("the bar <part> (which ties it to <start>)")
LINK = Sentence(
    "the link formed by <part> (which is pinned at <start> and <end>, and so pushes or pulls only along the line "
    "between them)"
)
REACTION_AT = Sentence("the reaction at <joint>")
VERTICAL_REACTION_AT = Sentence("the vertical reaction at <joint>")
BAR_FORCE = Sentence("the force in <part>")
LINK_FORCE = Sentence("the force from <start> to <end>")
PARALLEL_BARS = Sentence(
    "Because of <supports>, <part> cannot turn. The bars <bars> are parallel, so they keep their lengths only if "
    "<own> turns exactly as <part> does. So <own> cannot turn either, and it is kept from sliding by <restraints>."
)
TWO_BARS = Sentence("Two bars that are not in line, <bars>, tie it to <anchors>, which cannot move.")
BAR_AND_SUPPORT = Sentence(
    "The bar <bar> ties it to <anchor>, which cannot move, and <support> stops it from swinging about <anchor>."
)
JOINT_NAME = Sentence("Joint <joint>")
FIXED_IS_ENOUGH = Sentence("It is held by <support>, which stops all movement.")
CANNOT_TURN = Sentence("It can neither turn nor slide.")
TWO_POINTS_ACROSS = Sentence("Two held points are enough to keep it from dropping or turning.")
TWO_POINTS = Sentence("Pinned at two points, it cannot move.")
PIN_AND_LINE = Sentence(
    "Pinned at <joint>, it could only turn about that point. But <force> has a lever arm about <joint>, so it stops "
    "the turn."
)
PIN_AND_LINK = Sentence(
    "Pinned at <joint>, it could only turn about that point. As <joint>, <end> and <start> are not in line, that "
    "would change the distance from <start> to <end>. But <link> is rigid and pinned at <start>, so it stops the "
    "turn, as in a three-hinged arch."
)
PARALLEL_PAIR = Sentence(
    "Acting along two different lines, <first> and <second> can form a couple, so they stop it from turning as well "
    "as from moving along those lines. Movement across them is stopped by <third>."
)
STABLE_THOUGH_OPEN = Sentence(
    "So the lack of a diagonal does no harm here. The supports give <reactions> reactions, where a rigid truss would "
    "need only three, and they keep <panels> from shearing."
)
THREE_LINES = Sentence("These forces are not all parallel, and do not all meet at one point.")
HOLD_EACH_OTHER = Sentence(
    "No one of <parts> is held alone, but they hold one another: any movement of one would stretch another or move a "
    "support."
)

# Mechanisms
ALL_VERTICAL = Sentence(
    "All the reactions are vertical, and so parallel. Nothing resists a horizontal force, and the whole <body> can "
    "slide sideways."
)
SLIDES_LABEL = "slides"
SLIDING_CAPTION = "The mechanism: no support stops a horizontal movement."
NOT_HELD = Sentence("Nothing ties <part> to a point that is held.")
SWINGS = Sentence(
    "<part> hangs from the hinge at <joint>, and its only support is <support>. That reaction acts along a line "
    "through <joint>, so it has no moment about the hinge. Nothing stops <part> from swinging about <joint>, as "
    "sketched."
)
SWAYS = Sentence(
    "<link> is pinned at both <start> and <end>, so it can push or pull only along the line between them, which is "
    "vertical. The only other support of <part> is <support>, whose reaction is vertical too. So nothing resists a "
    "horizontal load: <part> sways sideways while <link> turns about <start>, as sketched."
)
FREE_TO_TURN = Sentence("<part> has no support but its pin at <joint>, so it can turn about that point.")
ROLLS_ABOUT = Sentence("<part> has no support but <restraints>, which does not stop it from turning about that point.")
THROUGH_JOINT = Sentence(
    "<part> is pinned at <joint>, and is otherwise held only by <restraints>. <lines>, so nothing resists a turn "
    "about that point."
)
ALL_THROUGH_JOINT = Sentence(
    "<part> is held only by <restraints>. <lines>, so nothing resists a turn about that point."
)
LINE_PASSES = Sentence("The line of <forces> passes through <joint>")
LINES_PASS = Sentence("The lines of <forces> pass through <joint>")
THROUGH_POINT = Sentence(
    "<part> is held only by <restraints>. The lines of their forces meet at one point, so nothing resists a turn "
    "about that point."
)
ALL_PARALLEL = Sentence(
    "<part> is held only by <restraints>. Their forces are all parallel, so nothing resists a push across them."
)
OPEN_PANEL = Sentence(
    "The four pinned bars of a panel with no diagonal can shear out of shape, and none of them need change its "
    "length. That can happen here in <panels>."
)
BARS_FOLLOW = Sentence("The unbraced bars simply follow.")
NOTHING_STOPS_PANEL = Sentence("No support stands where it would stop that.")
TURN_TOGETHER = Sentence(
    "The supports let <first> turn about <near>, and <second> about <far>. If both turn through the same small angle, "
    "the bars that join them keep their lengths, so nothing resists."
)
HINGES_IN_LINE = Sentence(
    "The two parts that meet at the hinge <hinge> can turn about <first> and about <last>. So <first>, <hinge> and "
    "<last> act as three hinges in a straight line, and <hinge> can start to move across that line with nothing to "
    "resist it."
)
BEAM_LINKAGE = Sentence("None of <parts> has a fixed support, or two points that are held, so together they can fold.")
LINKAGE = Sentence(
    "<parts> are joined only by hinges, and their supports leave them free to move together as a linkage."
)
AS_SKETCHED = Sentence("In the sketch, <motions>.")
SPARE_DIAGONAL = Sentence(
    "The count, $D_s = <degree>$, misleads because of the second diagonal in <panels>. One is enough to brace a "
    "panel. The spare one adds to the count, but does nothing for a panel that has none."
)
SPARE_ANCHOR = Sentence(
    "The count, $D_s = <degree>$, misleads because of spare reactions. The supports at <joints> each hold the beam "
    "along its length, where one would do. Any support under a part that is held already is spare too. Each adds to "
    "the count, but does nothing to stop this movement."
)
SPARE_PLACES = Sentence(
    "The count, $D_s = <degree>$, hides this because some restraints <places> only repeat what others do. They add to "
    "the count, but do nothing to stop this movement."
)
SAME_LINE = Sentence(
    "The count, $D_s = <degree>$, hides this because $<second>$ acts along the same line as $<first>$. So it only "
    "repeats that restraint. It adds to the count, but does nothing to stop this movement."
)
CHECK_BY_MOMENTS = Sentence(
    "That checks only the count. To check the verdict, put a downward load $P$ at <joint>, a horizontal distance $a$ "
    "from <centre>, and take moments about <centre>. No reaction has a lever arm about <centre>, so equilibrium needs "
    "$Pa = 0$. That is false for any such load, so the frame cannot carry it, and is not stable."
)
IN_RING = Sentence("within the closed ring")
IN_RINGS = Sentence("within the closed rings")
AT_SUPPORTS = Sentence("among the reactions")
SPARE_RESTRAINT = Sentence(
    "So $D_s = <degree>$ does not make the <body> stable. Some of its restraints only repeat what others do. They "
    "add to the count, but do nothing to stop this movement."
)
TURNS_ABOUT = Sentence("<part> turns about <joint>")
TURNS = Sentence("<part> tilts as it shifts")
SLIDES = Sentence("<part> shifts without turning")
FRAME_MOVED_CAPTION = "The frame after a small movement, magnified. Grey shows where it stood."
MECHANISM_CAPTION = "Blue shows a small movement, magnified. No member bends or changes length in it."

# Verdicts
UNSTABLE = Sentence("The <body> is not stable: it is a mechanism.")
DETERMINATE = Sentence("The <body> is stable and statically determinate.")
INDETERMINATE = Sentence("The <body> is stable, and statically indeterminate to degree <degree>.")
