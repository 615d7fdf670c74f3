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
DEFLECTED = "Its shape"
UNDER_UNIT_ACTION = {
    "Ry": "The unit force lifts the released beam by $f$.",
    "Rm": "The unit moment turns the end of the released beam by $f$.",
    "V": "The unit shears open a gap $f$ in the released beam.",
    "M": "The unit moments bend the released beam, and make a kink of angle $f$ at the hinge.",
}
SKETCH_CAPTION = Sentence("The released beam, and a sketch of the influence line of <effect>. Not to scale.")
SHAPE_CAPTION = Sentence("The released beam, and its displaced shape, which is the influence line of <effect>.")
SHAPE_CAPTION_WITH_UNIT = Sentence(
    "The released beam, and its displaced shape, which is the influence line of <effect> (<unit>)."
)

# Straight pieces
PIECE = Sentence("from <left> to <right>")
STAYS = Sentence("The supports allow no straight piece to move <pieces>, so $<symbol> = 0$ there.")
PIECE_HEADING = Sentence("The piece from <left> to <right> <how>:")
TURNS_THROUGH = Sentence("turns about <pivot> and passes through <height> at <place>")
TURNS_BY_ONE = Sentence("turns by 1 about <pivot>")
TURNS = Sentence("turns about <pivot>")
SHIFTS = Sentence("moves by 1 without turning")
PARALLEL = Sentence(
    "The two pieces turn about <left> and <right>, which are <span> apart. They stay parallel and the gap between "
    "them is 1, so each has a slope of $-1/<number>$."
)
KINKED = Sentence(
    "The two pieces turn about <left> and <right>, which are $a = <a>$ and $b = <b>$ from the new hinge. If the hinge "
    "rises by $h$, they turn by $h/a$ and $h/b$. These make up the kink, so $h/a + h/b = 1$ and $h = ab/(a + b)$. "
    "The slope is then $h/a = b/(a + b)$ on the left, and $-h/b = -a/(a + b)$ on the right."
)

# A beam that bends
UNIT_ACTIONS = {
    "Ry": Sentence("To find that shape, push the point upward with a unit force, and call its rise $f$."),
    "Rm": Sentence("To find that shape, apply a unit moment at the pin, and call the angle that it turns through $f$."),
    "V": Sentence("To find that shape, apply a unit shear to each face, and call the gap that opens $f$."),
    "M": Sentence(
        "To find that shape, apply a unit sagging moment to each side of the hinge, and call the angle of the kink "
        "that they make $f$."
    ),
}
SCALE_BY_MOVEMENT = Sentence("We want a movement of 1 there, and not $f$, so we divide every deflection by $f$.")
STIFFNESSES = Sentence("Let $EI$ be the least flexural rigidity. The spans <spans> then have <ratios> times $EI$.")
TWO_PARTS = Sentence(
    "Split the shape in two. First let the spans move as straight pieces, as if each were simply supported, and call "
    "those ordinates $η_0$. Then add the upward deflection $v$ of each span from its chord, so that $η = η_0 + v/f$."
)
NO_STRAIGHT_PART = Sentence("Where the beam deflects upward by $v$, the ordinate of the line is then $η = v/f$.")
MOMENTS = Sentence("The movement $f$, for <effect>")
ONE_SPAN = "Any one span, under sagging end moments."
SUPPORT_MOMENTS = Sentence(
    "Each span carries only the bending moments $m$ at its two supports, sagging positive. At a simple end support, "
    "$m = 0$."
)
UNIT_ACTION_RULE = Sentence(
    r"The shear in a span is $(m_\mathrm{right} - m_\mathrm{left})/L$. So the released force can be written from "
    "these moments, and it must equal the 1 that we apply."
)
UNIT_ACTION = Sentence("Statics:")
UNIT_MOMENT = Sentence("The unit moment at <joint> makes $<moment> = <size>$.")
END_SLOPES = Sentence("The table of beam deflections gives the angles through which a span's ends turn:")
LEFT_SLOPE = Sentence(r"θ_\mathrm{left} = \frac{L(2m_\mathrm{left} + m_\mathrm{right})}{6EI}")
RIGHT_SLOPE = Sentence(r"θ_\mathrm{right} = \frac{L(2m_\mathrm{right} + m_\mathrm{left})}{6EI}")
CLOSED_BY_CHORDS = Sentence(
    "The beam has no kink at a support, so the turns of the span ends there must cancel the kink between the chords. "
    "They therefore add up to $f$ times the increase in the slope of $η_0$ across that support."
)
OPEN_AT_RELEASE = Sentence(
    "The angles on the two sides of a support add up to the kink there. That is zero where the beam is unbroken, and "
    "$f$ at the release."
)
LEFT_END_OF = Sentence(r"$θ_\mathrm{left}$ of <span>")
RIGHT_END_OF = Sentence(r"$θ_\mathrm{right}$ of <span>")
SLOPES_AT = Sentence("At <joint>, from <angles>:")
NO_KINK_AT = Sentence("No kink at <joint>. Add <angles>:")
KINK_AT = Sentence("The kink at <joint> is $f$. Add <angles>:")
ANGLE_PER_MOMENT = Sentence("The unit moment has no unit, so $f$ is an angle per unit moment: a length over $EI$.")
ORDINATES = Sentence("Ordinates of the line of <effect>")
MIDSPAN_RULE = Sentence(
    "By the same table, a sagging moment $m$ at one end of a span lowers its middle by $mL^2/16EI$. So with both "
    "end moments, and upward positive:"
)
MIDSPAN_FORMULA = Sentence(r"v = -\frac{L^2(m_\mathrm{left} + m_\mathrm{right})}{16EI}")
DEFLECTION_RULE = Sentence("At $a$ from the left support of a span and $b$ from its right one, the table gives:")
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
QUOTIENT_HEADING = Sentence("$<formula>$")
ORDINATE_HEADING = Sentence("$η$")
ORDINATE_HEADING_WITH_UNIT = Sentence("$η$ (<unit>)")
MIDDLE_OF = Sentence("middle of <span>")
THE_SPAN = Sentence("the span <span>")
THE_STRAIGHT_PART = Sentence("the straight part of the shape")
THE_BENDING = Sentence("the bending of the span")
THE_END_MOMENT = Sentence("the moment at <joint>")

# The spans to load
ONLY_SIGNS = Sentence("Only the signs of the line are needed, so a sketch will do. The lift raises <spans>.")
DIPS_IN = Sentence("The beam is held at <joint> and cannot kink there, so it crosses the axis and dips in <span>.")
RISES_IN = Sentence("It crosses the axis again at <joint>, and rises in <span>.")
LOAD_ADDS = Sentence(
    "A load adds to <effect> wherever the line is positive, and takes from it wherever the line is negative."
)
LOAD_FOR_GREATEST = Sentence("For the greatest value, load only where the line is positive: <spans>.")
LOAD_FOR_LEAST = Sentence("For the most negative value, load only where the line is negative: <spans>.")
CHOSEN = Sentence("By these ordinates, the answer is <options>.")
NONE_CHOSEN = Sentence("By these ordinates, none of the options is right.")
SIMPSON = Sentence(
    "Each stretch of the line is a cubic, so Simpson's rule gives its area exactly, from its length $L$ and the "
    "ordinates at its ends and its middle."
)
SIMPSON_FORMULA = r"\frac{L}{6}(η_\mathrm{left} + 4η_\mathrm{middle} + η_\mathrm{right})"
ZERO_AT_SUPPORTS = Sentence("The ordinate at each support is zero.")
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
