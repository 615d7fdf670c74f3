"""What is said about frames."""

from exgen.derivation.wording import Sentence

# Plans
PLAN_WHOLE_THEN_PARTS = Sentence(
    "The equilibrium of the whole <body> gives its three reactions. We then take it apart, to find the forces that "
    "join its parts."
)
PLAN_PARTS = Sentence(
    "The <body> has <reactions> reactions, and as a whole it gives only three equations. So we take it apart, and "
    "balance each part."
)
PLAN_CUTS = Sentence("Then we cut each member that bends, and find the internal forces that hold one piece in balance.")
PLAN_SIGNS = Sentence("$N$ is positive in tension, and $V$ when it turns the piece that it acts on clockwise.")

# Where a term comes from
PIN_FORCE = Sentence("the pin force <force>")
LINK_FORCE = Sentence("the force in <member>")
SAME_SLOPE = Sentence("<member> is as long as <other>, and makes the same angle $<angle>$ with the horizontal.")

# Taking it apart
TAKEN_APART = Sentence("The <body> taken apart")
ONE_LINK = Sentence(
    "<members> is free to turn at both ends and has no load between them, so it is a two-force member: it can only "
    "pull or push along its own line. We cut it, and draw its force as a tension, pulling away from each joint."
)
LINKS = Sentence(
    "<members> are free to turn at both ends and have no load between them, so they are two-force members: each can "
    "only pull or push along its own line. We cut them, and draw each force as a tension, pulling away from its joint."
)
PIN_RULE = Sentence("A pin passes on a force but no moment, and acts equally and oppositely on the parts it joins.")
PIN_DRAWN = Sentence("We draw <across> to the right and <upward> upward on <part>, and both the other way on <holder>.")
PIN_STAYS = Sentence("All else that acts at <joint> is drawn on <part>.")
TOGETHER = Sentence("No equation that is left holds just one unknown, so the next ones are solved together.")
THE_WHOLE = Sentence("the whole <body>")
THE_PART = Sentence("the part <part>")
THE_JOINT = Sentence("the joint <joint>")
BODY = Sentence("Free body of <body>.")
BODY_WITH_ARMS = Sentence("Free body of <body>, with the lever arms about <joint>.")
HORIZONTAL = Sentence(r"$\sum F_x = 0$ for <body>:")
VERTICAL = Sentence(r"$\sum F_y = 0$ for <body>:")
MOMENTS = Sentence(r"$\sum M = 0$ about <joint>, for <body>:")

# Members
MEASURE_X = Sentence("Measure $x$ <origins>.")
X_FROM_IN = Sentence("from <joint> along <member>")
SO = Sentence("so")
CUT_IN = Sentence("Cut in <member>.")
IN_MEMBER_FOR = Sentence("In <member>, for $<low> < x < <high>$:")
LINK_DOES_NOT_BEND = Sentence("As a two-force member, <member> does not bend:")

# Diagrams
CURVE = Sentence(
    "In <members>, $<field>$ follows <shape> that bulges to the <side> side of the straight line between its end "
    "values."
)
ALL_STRAIGHT = Sentence("Straight lines join these ordinates.")
LINK_CARRIES = Sentence("<force> in <member>")
LINKS_IN_DIAGRAMS = Sentence("A two-force member has no $V$ or $M$, and one $N$ all along it: <links>.")

# The check
CHECK_UNUSED = Sentence("The equation below, for <body>, has not been used yet. It too must hold.")
