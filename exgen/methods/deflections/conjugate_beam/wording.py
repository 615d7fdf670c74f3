"""What is said in the conjugate-beam method."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "Slope and deflection follow from $M/EI$ just as shear and moment follow from a load. So we draw the $M/EI$ "
    "diagram, and put it as a load on an imaginary beam of the same length, the conjugate beam. Statics then gives "
    "that beam's shear $V'$ and bending moment $M'$, which are the slope and the deflection of the real one."
)

NO_REACTIONS_NEEDED = Sentence(
    "We need no reactions. The moment is zero at each end of the beam, and the moment over a support follows from "
    "the loads on its overhang."
)

# The conjugate beam
CONJUGATE_BEAM = Sentence("The conjugate beam")
WHY_SUPPORTS = Sentence(
    "The conjugate beam must have a shear wherever the real beam can turn, and a moment wherever it can deflect. "
    "That decides its supports."
)
SUPPORT_HEADINGS = tuple(map(Sentence, ("Point", "Real beam", "There", "So we need", "Conjugate beam")))
SIMPLE_END = ("Simple support at an end", "It turns, and does not deflect", "Shear, no moment", "Simple support")
FIXED_END = ("Fixed end", "It neither turns nor deflects", "No shear, no moment", "Free end")
FREE_END = ("Free end", "It turns and deflects", "Shear and moment", "Fixed end")
INNER_SUPPORT = ("Inner support", "It turns, and does not deflect", "Shear, no moment", "Hinge")
INNER_HINGE = ("Hinge", "It deflects, and the slope jumps", "Moment, a jump in shear", "Inner support")
HINGE_ON_SUPPORT = ("Hinge on a support", "No deflection; the slope jumps", "No moment, a jump in shear", "The same")
INNER_WALL = ("Inner fixed support", "It neither turns nor deflects", "No shear, no moment", "A gap")
HOW_LOADED = Sentence(
    "Its load is the $M/EI$ diagram, which we let act <sagging> where $M$ is sagging and <hogging> where it is "
    "hogging. A sagging $M'$ then means <deflection> deflection, and a positive $V'$ means <slope> slope."
)
A_DOWNWARD = Sentence("a downward")
AN_UPWARD = Sentence("an upward")
A_CLOCKWISE = Sentence("a clockwise")
AN_ANTICLOCKWISE = Sentence("an anticlockwise")
AREAS_AS_FORCES = Sentence(
    "The resultant of each part of this load is its area, and acts at its centroid. We give each as a positive size, "
    "with its direction."
)
REAL_TITLE = "Real beam"
CONJUGATE_TITLE = "Conjugate beam"
LOADED_CAPTION = (
    "The conjugate beam under its load, which is the $M/EI$ diagram. Each arrow is drawn pushing on the beam."
)
NO_LOAD = Sentence("Nothing bends the beam, so the conjugate beam has no load.")

# Its reactions
REACTIONS = Sentence("Reactions of the conjugate beam")
TAKE_APART = Sentence(
    "We take it apart at <hinges>. A hinge passes on a shear, which we draw as positive: down on the part to its left, "
    "and up on the part to its right. We start with a part that has only two unknowns."
)
FIXING_MOMENT_SAGS = Sentence(
    "We draw the fixing moment <moment> in the sense that sags the beam, so it is also the bending moment there."
)
WHOLE_BODY = Sentence("The conjugate beam, with arms about <point>.")
PART_BODY = Sentence("The part <left><right>, with the lever arms about <point>.")
MOMENTS_ON = Sentence(r"$\sum M = 0$ about <point> for <left><right>:")
FORCES_ON = Sentence(r"$\sum F_y = 0$ for <left><right>:")
THE_REACTION = Sentence("the conjugate beam's reaction at <joint>")
THE_FIXING_MOMENT = Sentence("the conjugate beam's fixing moment at <joint>")
THE_HINGE_SHEAR = Sentence("the shear in the conjugate beam's hinge at <joint>")

# Readings
SLOPE_AT = Sentence("Slope at <place>")
DEFLECTION_OF = Sentence("Deflection of <place>")
SLOPE_BESIDE = {-1: Sentence("Slope just to the left of <place>"), 1: Sentence("Slope just to the right of <place>")}
SLOPE_IS_SHEAR = Sentence("The slope is the conjugate beam's shear there.")
SLOPE_IS_REVERSED = Sentence("It is asked for in the other sense, so it is $-V'$.")
DEFLECTION_IS_MOMENT = Sentence("The deflection is the conjugate beam's bending moment there.")
PLACES = {
    -1: Sentence("just to the left of <point>"),
    0: Sentence("at <point>"),
    1: Sentence("just to the right of <point>"),
}
CUT_AND_KEEP = Sentence("We cut the conjugate beam <place>, and keep the piece from <end> to the cut.")
SAME_PIECE = Sentence("The piece from <end> to a cut <place>, which is drawn above, gives the shear at that cut.")
SHEAR_FROM = {
    -1: Sentence("A positive shear is the net upward force to the left of the section."),
    1: Sentence("A positive shear is the net downward force to the right of the section."),
}
MOMENT_FROM = Sentence("About the cut, an upward force gives a sagging moment and a downward force a hogging one.")
EITHER_SIDE = Sentence("The reaction at <point> has no lever arm about <point>, so either side gives the same moment.")
PIECE = Sentence("The piece from <end> to a cut <place>.")
NONE_THERE = Sentence("Its support, or the lack of one, allows none:")

# Peaks
LEVEL_AT_PEAK = Sentence(
    "Where the deflection peaks, the real beam is level. So we look for $V' = 0$ in the conjugate beam."
)
CHANGES_SIGN = Sentence("The shear changes sign between <left> and <right>, so the point lies there.")
ZERO_BETWEEN = Sentence("The shear passes through zero between <left> and <right>.")
CUT_AT_X = Sentence("Cut the conjugate beam at a distance $x$ from <origin>, and let $q(x)$ be $M/EI$ at the cut.")
END_FORCE = Sentence("The reaction at <origin> is drawn as <shear>, since it equals the shear there.")
TRIANGLE_ON_PIECE = Sentence(
    "The load on the piece is a triangle, so similar triangles give $q(x)$. Its resultant is its area, "
    r"$\tfrac{1}{2}x\,q(x)$, and acts $x/3$ from the cut."
)
TRAPEZOID_ON_PIECE = Sentence(
    "We take the load on the piece term by term. The constant term is a rectangle, which acts $x/2$ from the cut. "
    "A term in $x$ is a triangle, which acts $x/3$ from the cut."
)
CURVE_ON_PIECE = Sentence(
    r"We take the load on the piece term by term. A term $c\,x^{n}$ has the area $c\,x^{n+1}/(n + 1)$, and acts "
    "$x/(n + 2)$ from the cut."
)
THE_LOAD_ON_PIECE = Sentence("the elastic load between <origin> and the cut")
PIECE_TO_X = Sentence("The piece from <origin> to the cut.")
NO_SHEAR = Sentence("$V' = 0$:")
MOMENT_THERE = Sentence("The moment there is the deflection.")
PEAK_AT_END = Sentence("No point of <member> where $V' = 0$ goes further than <point>, so the peak is at <point>.")

# The check
CHECK_MOMENTS = Sentence(
    "We have not yet taken moments about <point> for the whole conjugate beam. If its reactions are right, these "
    "moments add up to zero."
)
MOMENT_SUM = Sentence(r"$\sum M$ about <point>:")
