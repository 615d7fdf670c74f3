"""What is said in the solution of a rigid bar."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "Moments about the pin give one equation, which is too few for the forces that hold the bar. The bar is rigid, "
    "so it can only turn about the pin. That relates the movements of its points, and gives the other equations."
)

# Where a term comes from
THE_TENSION = Sentence("the force in <rod>")
THE_SPRING = Sentence("the force of the spring at <joint>")
THE_STIFFNESS = Sentence("the stiffness of <rod>")
THE_DROP = Sentence("the movement of <joint>")

COMPATIBILITY = Sentence("Compatibility")
TURNED_CAPTION = "The bar after a small turn about its pin, much magnified."
SIMILAR_TRIANGLES = Sentence(
    "Let $δ$ be how far a point moves downward. The bar stays straight as it turns, so by similar triangles each "
    "point moves in proportion to its distance from <pin>."
)
OTHER_SIDE = Sentence("Points on opposite sides of the pin move opposite ways.")
DROP = Sentence(r"δ_{<joint>} = <ratio>\,δ_{<first>}")

FORCE_AND_MOVEMENT = Sentence("Force and movement")
ROD_LAW = Sentence("A rod with a tension $N$ stretches by $NL/EA$. That is $N/k$, where $k = EA/L$ is its stiffness.")
HANGER_STRETCHES = Sentence("One above the bar stretches as its joint drops, so $δ = N/k$.")
POST_STRETCHES = Sentence("One below the bar shortens as its joint drops, so $δ = -N/k$.")
SPRING_LAW = Sentence(
    "The spring at <joint> pushes up with <force> as its joint drops by $δ_{<joint>} = <force>/<symbol>$, "
    "where $<symbol> = <size>$."
)

EQUILIBRIUM = Sentence("Equilibrium and the forces")
BAR_BODY = Sentence("The bar as a free body, with the lever arms about <pin>.")
EQUATIONS = Sentence(
    "Each force is a stiffness times a movement, so compatibility gives it in terms of the force at <first>. The last "
    "equation takes moments about <pin>, where the pin's reactions have no lever arm."
)
FITS = Sentence("Compatibility at <joint>:")

MOVEMENTS = Sentence("Movements")
POINT = Sentence("For the point of <member> that is <distance> from <pin>:")
TURN = Sentence("The small angle $θ$ through which the bar turns is a point's movement over its distance from the pin.")

PIN_TAKES_THE_REST = Sentence("The pin supplies what is left to balance the bar.")
ANCHORS = Sentence("The support of a rod takes that rod's force, which is upright.")

CHECK_MOMENTS = Sentence("We have not yet taken moments about <joint>. They too must balance.")
CHECK_SLOPE = Sentence("Each movement, divided by its distance from <pin>, must give the same clockwise turn $φ$.")
SLOPE_AT = Sentence("At <joint>:")
