"""What is said about Müller-Breslau's principle."""

from exgen.derivation.wording import Sentence

PLAN = Sentence(
    "By Müller-Breslau's principle, an influence line is a displaced shape. We take away the restraint that carries "
    "the force, and move the beam there by one unit in the force's positive sense. How far each point then rises is "
    "the force that a downward unit load at that point gives. Here $x$ is measured from <origin>."
)
PLAN_RIGID = Sentence("A determinate beam is a mechanism once it is released, so its pieces stay straight.")
PLAN_BENT = Sentence("An indeterminate beam is still stable once it is released, so it has to bend.")

# The release and its unit movement
RELEASES = {
    "Ry": Sentence("Take away the support at <place>, and lift that point by 1."),
    "Rm": Sentence("Put a pin in place of the fixed support at <place>, and turn the beam there anticlockwise by 1."),
    "V": Sentence(
        "Cut the beam at <place>, so that it can slide there but not kink. Move the right face up by 1 relative to "
        "the left, as a positive shear would."
    ),
    "M": Sentence(
        "Put a hinge at <place>. Turn its two sides as a sagging moment would, until the slope on the left exceeds "
        "the slope on the right by 1."
    ),
}
SLIDE_THE_WALL = Sentence("Let the fixed support at <place> slide vertically without turning, and lift it by 1.")
RELEASED_BEAM = "Released beam"
MOMENTS_IN_IT = "Its moments m"
DISPLACED_SHAPE = "Influence line"
SHAPE_CAPTION = Sentence("The released beam, and its displaced shape, which is the influence line of <effect>.")
SHAPE_CAPTION_WITH_UNIT = Sentence(
    "The released beam, and its displaced shape, which is the influence line of <effect> (<unit>)."
)

# Straight pieces
PIECE = Sentence("from <left> to <right>")
STAYS = Sentence("The supports hold the beam still <pieces>, so $<symbol> = 0$ there.")
PIECE_HEADING = Sentence("From <left> to <right>, <how>:")
TURNS_THROUGH = Sentence("it turns about <pivot> and passes through <height> at <place>")
TURNS_BY_ONE = Sentence("it turns by 1 about <pivot>")
TURNS = Sentence("it turns about <pivot>")
SHIFTS = Sentence("it moves by 1 without turning")
PARALLEL = Sentence(
    "The two pieces turn about <left> and <right>, which are <span> apart. They stay parallel and the gap between "
    "them is 1, so each has a slope of $-1/<number>$."
)
KINKED = Sentence(
    "The two pieces turn about <left> and <right>, which are $a = <a>$ and $b = <b>$ from the new hinge. Slopes of "
    "$b/(a + b)$ on the left and $-a/(a + b)$ on the right bring them to the same height there, and differ by 1."
)

# A beam that bends
MAXWELL = Sentence(
    "To find that shape, apply a unit force or moment at the release. Let it move the release by $f$, and lift the "
    "point at $x$ by $δ$. By Maxwell's theorem, a downward unit load at $x$ moves the release by $-δ$. The real beam "
    "allows no movement there, so the ordinate $η$ satisfies $ηf - δ = 0$, and $η = δ/f$."
)
STIFFNESSES = Sentence("Let $EI$ be the least flexural rigidity. The spans <spans> then have <ratios> times $EI$.")
TWO_PARTS = Sentence(
    "Split the shape in two. First let the spans move as straight pieces, as if each were simply supported, and call "
    "those ordinates $η_0$. Then add the upward deflection $v$ of each span from its chord, so that $η = η_0 + v/f$."
)
NO_STRAIGHT_PART = Sentence("No support moves, so $δ$ is just the upward deflection $v$ of each span from its chord.")
MOMENTS = Sentence("Moments in the released beam, for <effect>")
SUPPORT_MOMENTS = Sentence(
    "No load acts along the spans, so the moment runs straight between its values $m$ at the supports, sagging "
    "positive. It is zero at a simple end support."
)
UNIT_ACTION_RULE = Sentence(
    r"The shear in a span is $(m_\mathrm{right} - m_\mathrm{left})/L$. So the released force can be written from "
    "these moments, and it must equal the 1 that we apply."
)
UNIT_ACTION = Sentence("Statics:")
UNIT_MOMENT = Sentence("The unit moment at <joint> makes $<moment> = <size>$.")
END_SLOPES = Sentence(
    r"By the deflection table, end moments turn one end of a span from its chord by "
    r"$L(2m_\mathrm{near} + m_\mathrm{far})/6EI$."
)
CLOSED_BY_CHORDS = Sentence(
    "The beam has no kink at a support, so the turns of the span ends there must cancel the kink between the chords. "
    "They therefore add up to $f$ times the increase in the slope of $η_0$ across that support."
)
OPEN_AT_RELEASE = Sentence(
    "Where the beam is unbroken it has no kink, so the turns of the span ends at that support add up to zero. At the "
    "release they add up to its movement $f$."
)
SLOPES_AT = Sentence("Slopes at <joint>:")
ORDINATES = Sentence("Ordinates of the line of <effect>")
DEFLECTION_RULE = Sentence(
    "At $a$ from the left support of a span and $b$ from its right one, the table gives the deflection under its "
    "left and right end moments:"
)
DEFLECTION_FORMULA = Sentence(r"v = -\frac{ab\,[m_\mathrm{left}(L + b) + m_\mathrm{right}(L + a)]}{6L\,EI}")
EI_CANCELS = Sentence("In the quotient $v/f$, $EI$ cancels.")
OVERHANG_RULE = Sentence(
    r"An overhang stays straight and turns with the end of its span. At $d$ from the support, "
    r"$v = d\,L\,m_\mathrm{far}/6EI$."
)
LOAD_HEADING = Sentence("Load at")
DEFLECTION_SUM_HEADING = Sentence("From the formula")
DEFLECTION_HEADING = Sentence(r"$EI\,v$ (<unit>)")
STRAIGHT_HEADING = Sentence("$η_0$")
ORDINATE_HEADING = Sentence("$η = <formula>$")
ORDINATE_HEADING_WITH_UNIT = Sentence("$η = <formula>$ (<unit>)")
MIDDLE_OF = Sentence("middle of <span>")
THE_SPAN = Sentence("the span <span>")
THE_STRAIGHT_PART = Sentence("the straight part of the shape")
THE_BENDING = Sentence("the bending of the span")
THE_END_MOMENT = Sentence("the moment at <joint>")

# The spans to load
LOAD_ADDS = Sentence(
    "A load adds to <effect> wherever the line is positive, and takes from it wherever the line is negative."
)
LOAD_FOR_GREATEST = Sentence("For the greatest value, load only where the line is positive: <spans>.")
LOAD_FOR_LEAST = Sentence("For the most negative value, load only where the line is negative: <spans>.")
CHOSEN = Sentence("By these ordinates, the answer is <options>.")
NONE_CHOSEN = Sentence("By these ordinates, none of the options is right.")
SIMPSON = Sentence(
    "Each stretch of the line is a cubic, so Simpson's rule gives its area exactly: a sixth of the length, times "
    "the sum of the two end ordinates and four times the middle one."
)
CROSSES_ZERO = Sentence("A point where it crosses zero inside a span is found by trial, from the formula for $η$.")
AREA_OF_STRETCH = Sentence("From <low> to <high>:")

CHECK_THREE_MOMENTS = Sentence(
    "Put the unit load on the real beam, at $a = <a>$ and $b = <b>$ from the supports of <span>, and find the support "
    r"moments $M$ by the three-moment equation. At each support, $\sum L(2M_\mathrm{near} + M_\mathrm{far})$ over the "
    "spans that meet there equals the load's term. That is $-ab(L + b)/L$ at the left end of the loaded span, "
    "$-ab(L + a)/L$ at its right end, and zero elsewhere."
)
CHECK_WITH_RATIOS = Sentence("Each span's terms are divided by its multiple of $EI$.")
CHECK_WITH_SIMPLE_SPAN = Sentence("The effect of these moments is then added to the value $η_0$ for a simple span.")
THREE_MOMENTS_AT = Sentence("At <joint>:")
BY_THREE_MOMENTS = Sentence("So <effect> agrees with its ordinate:")
