"""What is said in a solution by the three-moment equation."""

from exgen.derivation.wording import Sentence

ONE_UNKNOWN = Sentence("Statics cannot give the bending moment at <joints>.")
UNKNOWNS = Sentence("Statics cannot give the bending moments at <joints>.")
PLAN = Sentence(
    "The three-moment equation supplies what is missing: "
    "it says that the beam has no kink at a support. With the support moments known, each span is a free body, "
    "and its end forces give the reactions."
)

# Where a term comes from
MOMENT_AT = Sentence("the moment at <joint>")
LOADS_ON = Sentence("the load on <span>")
THE_SETTLEMENT = Sentence("the settlement")

KNOWN_MOMENTS = Sentence("Moments that statics gives")
SIMPLE_END = Sentence("The beam is free to turn where it ends at <joints>:")
COUPLE_AT_SUPPORT = Sentence(
    "A couple at a support is counted as a load on the span to its left, or on the first span. "
    "The moment at that support is the one just outside that span."
)

FREE_DIAGRAMS = Sentence("Free moment diagrams")
FREE_DIAGRAMS_HOW = Sentence(
    "Number the spans from the left, and take each as simply supported. "
    "The equation at a support needs each centroid's distance from the far end of its span."
)
UNLOADED = Sentence("<span> has no load across it, and so no load term.")
PARABOLA = Sentence(
    r"A uniform load gives a parabola of height $h = wL^{2}/8$ and area $\tfrac{2}{3}Lh$, with its centroid at midspan."
)
TRIANGLE = Sentence(
    "A point load at $a$ from the left end and $b$ from the right gives "
    r"a triangle of height $h = Pab/L$ and area $\tfrac{1}{2}Lh$, "
    r"with $\bar{x} = (L + a)/3$ and $\bar{x}' = (L + b)/3$."
)
NO_OVERHANG_TERM = Sentence("An overhang has no load term. Its load enters only through the moment at its support.")
FOR_EQUATION = Sentence("Load term for the equation at <joint>:")
FROM_SLOPES = Sentence(
    "A load whose diagram is no plain triangle or parabola is not drawn. "
    "Its term is $6EI$ times the end slope of a simple span, from the deflection table."
)
FROM_GRADIENT = Sentence(
    r"On a simple span that gives end slopes of $α\,ΔT\,L/2d$. Its term is $6EI$ times that slope, "
    "and is positive if the lower face is the warmer."
)
SIMPLE_SPANS = "Simple spans"
FREE_MOMENTS = "Free moments"
FREE_CAPTION = "Each span on its own, and its sagging moment. The centroid of each area is marked."

THEOREM_STEP = Sentence("The equation to be used")
THEOREM_FOR = Sentence(
    "The three-moment equation links the moment $M$ at a support to those at the next supports to the left and right:"
)
THEOREM = Sentence(
    r"M_{\text{left}} L_{\text{left}} + 2M(L_{\text{left}} + L_{\text{right}}) + M_{\text{right}} L_{\text{right}}"
    r" = -\left(\frac{6A\bar{x}}{L}\right)_{\text{left}} - \left(\frac{6A\bar{x}'}{L}\right)_{\text{right}}"
)
THEOREM_WITH_RATIOS = Sentence(
    r"M_{\text{left}} \left(\frac{L}{k}\right)_{\text{left}}"
    r" + 2M\left[\left(\frac{L}{k}\right)_{\text{left}} + \left(\frac{L}{k}\right)_{\text{right}}\right]"
    r" + M_{\text{right}} \left(\frac{L}{k}\right)_{\text{right}}"
    r" = -\left(\frac{1}{k} \times \frac{6A\bar{x}}{L}\right)_{\text{left}}"
    r" - \left(\frac{1}{k} \times \frac{6A\bar{x}'}{L}\right)_{\text{right}}"
)
LOAD_TERMS = Sentence(
    r"The load terms follow the equals sign. In them, $A$ is the area of a span's free moment "
    r"diagram, whose centroid is $\bar{x}$ from the span's left end and $\bar{x}'$ from its right end."
)
RATIOS = Sentence("Each span has its own ratio $k$: its stiffness is $k$ times $EI$.")
EQUATIONS = Sentence("The equation at each support")
ONE_EQUATION = Sentence("The equation at <joint>")
RATIO = Sentence("$k_{<number>} = <size>$")
RATIOS_ARE = Sentence("The stiffness ratios are <ratios>. A ratio of 1 is not written.")
REFERENCE = Sentence("$EI$ is <size>.")
SETTLEMENT_TERMS = Sentence(
    r"Settlement adds $6EI(ψ_{\text{left}} - ψ_{\text{right}})$ to the right side. "
    "Here $ψ$ is the clockwise turn of a span's chord: "
    "the drop of its right end below its left, over its length."
)
IMAGINARY_SPAN = Sentence(
    "A fixed end acts as a support with an imaginary span beyond it, of zero length and so too stiff to turn. "
    "That span has no length and no load, so its terms are zero."
)
WALL_ON_LEFT = Sentence(r"M_{<joint>'} \times 0 + 2<own>(0 + <length>) + <far> = <loads> - 0")
WALL_ON_RIGHT = Sentence(r"<far> + 2<own>(<length> + 0) + M_{<joint>'} \times 0 = <loads> - 0")
IN_FULL = Sentence("In full, the equation at <joint> is:")
WITHOUT_ZEROS = Sentence("With those zeros left out, the equations are:")
IMAGINARY_CAPTION = "The beam with an imaginary span in place of each fixed end."
AT = Sentence("At <joint>:")

NO_KINK = Sentence("The support moments must leave no kink, so two spans have the same slope where they meet.")
WALL_HOLDS = Sentence("At a fixed end, the slope must be that of the wall.")
