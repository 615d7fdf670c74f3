"""What is said about arches."""

from exgen.derivation.wording import Sentence

# The shape
AXES = Sentence("Take <joint> as the origin, with $x$ to the right and $y$ upward.")
AXES_LEFTWARD = Sentence(
    "Let $x$ be the horizontal distance to the left of <joint>, and $y$ the height above it. "
    "Forces still count as positive to the right."
)
LEVEL_PARABOLA = Sentence("The parabola has the span $L = <span>$ and the rise $h = <rise>$.")
CROWNED_PARABOLA = Sentence(
    "The vertex of the parabola is <crown>, which is $l = <run>$ from <joint> and $h = <rise>$ above it."
)
ANY_PARABOLA = Sentence("A parabola through <joint> is $y = c_1 x + c_2 x^2$, and the other two joints must lie on it.")
LEVEL_CIRCLE = Sentence(
    "The span is $L = <span>$ and the rise is $h = <rise>$. The centre $O$ lies a radius $R$ below <crown>, "
    "so the right triangle from $O$ to <joint> gives $R^2 = (L/2)^2 + (R - h)^2$, or $2Rh = L^2/4 + h^2$."
)
ANY_CIRCLE = Sentence(
    "A circle through <joint> with its centre at $(x_O, y_O)$ is $x^2 + y^2 = 2 x x_O + 2 y y_O$, "
    "and the other two joints must lie on it."
)
THROUGH = Sentence("At <joint>:")
RADIUS = Sentence("Radius:")
CENTRE_DEPTH = Sentence("Depth of $O$ below <joint>:")
ON_CIRCLE = Sentence(
    "A point of the arch is $L/2 - x$ across from $O$ and $y + d$ above it. "
    "Its radius has the length $R$, and leans at an angle $θ$ to the vertical."
)
CIRCLE = "The centre, and the radius to a point (x, y)."
HEIGHT_OF_RIB = Sentence("Height of the arch:")
SHAPE_OF_ARCH = Sentence("Shape of the arch")
SHAPE_OF_NAMED_ARCH = Sentence("Shape of the arch <arch>")
SHAPE_FROM_OTHER_END = Sentence("The same curve, measured from <joint>")
SAME_BY_SYMMETRY = Sentence("By symmetry, the same $y(x)$ holds when $x$ is measured from <joint>.")
ABOVE_DATUM = Sentence("Above the level $y = 0$ of the figure:")

# Three hinges
PLAN_THREE_HINGES = Sentence(
    "The two pins give four reactions, and the whole arch gives three equations. The hinge <crown> carries no "
    "moment, so the part on one side of it gives the fourth."
)
PLAN_SECTIONS = Sentence("Then we cut the arch, and find the forces that hold one piece in balance.")
TWO_TOGETHER = Sentence(
    "The springings are at different levels, so both reactions at <joint> have a moment about <far>. We need the "
    "hinge equation too, and solve the two together."
)
LEVEL_SPRINGINGS = Sentence(
    "The springings are level, so the horizontal reaction at <joint> points through <far> and has no moment about it."
)
THRUST = Sentence("Thrust, from the hinge")
WHOLE_ARCH = Sentence("The whole arch: arms about <joint>.")
HALF_ARCH = Sentence("The part <part>: arms about <joint>.")
THRUST_FROM_HINGE = Sentence(
    "Each support pushes inward with a horizontal thrust. We draw both to the right, so the one that points left "
    "comes out negative. Free the part <part> and take moments about <crown>, which leaves out the two forces in "
    "the hinge."
)
WHOLE_HORIZONTAL = Sentence(r"$\sum F_x = 0$ for the whole arch:")
CHECK_OTHER_HALF = Sentence(
    "The reactions were found without the hinge equation of the part <part>. Its moments about <crown> must also "
    "balance."
)

# A section
SECTION_NAMED = Sentence("Section at <name>")
SECTION_UNDER = Sentence("Section under <load>")
SECTION_AT = Sentence("Section <distance> from <joint>")
CUT_AT = Sentence("Cut at $x = <x>$ from <joint>, and keep the piece on the side of <near>.")
SHORT_OF_LOAD = Sentence("The load at the cut has no lever arm about it, so we cut just short of that load.")
LOAD_KEPT = Sentence("The cut is just past the load there.")
LOAD_LEFT_OUT = Sentence("The cut is just short of the load there.")
FACE_FORCES = Sentence(
    "The cut face carries the normal thrust $N$ along the arch, the radial shear $Q$ across it, and the moment $M$."
)
PIECE = Sentence("The piece that is kept.")
HEIGHT_THERE = Sentence("Height:")
MOMENTS_ABOUT_CUT = Sentence("Moments about the cut:")
VERTICAL_SUM = Sentence("Net upward force:")
HORIZONTAL_SUM = Sentence("Net inward force:")
RESOLVING = Sentence(
    "At the cut the arch climbs at an angle $θ$ to the horizontal. Along the tangent, <vertical> has the "
    r"component $<vertical> \sin θ$ and <horizontal> has $<horizontal> \cos θ$. Across it they have $<vertical> "
    r"\cos θ$ and $<horizontal> \sin θ$, in opposite senses."
)
SLOPE_IS_DERIVATIVE = Sentence("The slope is the derivative of the height.")
SLOPE_FROM_RADIUS = Sentence("The tangent is square to the radius, so $θ$ is also the lean of the radius.")
SLOPE_THERE = Sentence("At the cut:")
SLICE = Sentence("Forces at the cut.")
NORMAL_THRUST = Sentence("Normal thrust:")
RADIAL_SHEAR = Sentence("Radial shear:")

# Functions, peaks and zeros
FORCES_ALONG = Sentence("Bending moment along <member>")
CUT_ANYWHERE = Sentence(
    "Cut at a horizontal distance $x$ from <joint>, where the height is $y(x)$, and take moments about the cut."
)
CUT_AGAIN = Sentence("Cut at a horizontal distance $x$ from <joint>, and take moments as before.")
HEIGHT_AGAIN = Sentence("The height above <joint> is $y(x) = <height>$.")
GREATEST_THRUST = Sentence("Greatest normal thrust in <member>")
LEAST_THRUST = Sentence("Least normal thrust in <member>")
PEAK_WHERE_LEVEL = Sentence("The moment peaks where its derivative is zero, in $<low> < x < <high>$.")
NO_SLOPE = Sentence("$dM/dx = 0$:")
ONLY_TROUGHS = Sentence(
    "Each term in $x^2$ is positive, so inside an interval $M$ is less than the straight line between its end "
    "values. The greatest sagging moment is therefore at the end of an interval."
)
ONLY_CRESTS = Sentence(
    "Each term in $x^2$ is negative, so a point where $dM/dx = 0$ is a maximum. "
    "The least value is therefore at the end of an interval."
)
ONLY_TROUGHS_ON_CIRCLE = Sentence(
    "In each interval $M$ is a straight line less the thrust times $y$. The arch rises above its chord, so inside "
    "an interval the thrust takes away more, and $M$ is less than the straight line between its end values. The "
    "greatest sagging moment is therefore at the end of an interval."
)
TWO_KINDS_OF_PEAK = Sentence(
    "The moment can peak where its derivative is zero, or at the end of an interval, so we try each such place."
)
TRY_INTERVAL = Sentence("Try $<low> < x < <high>$.")
ROOT_OUTSIDE = Sentence("This root lies outside $<low> < x < <high>$, where that equation holds, so it does not count.")
NO_CREST = Sentence("In $<low> < x < <high>$ the curve has no maximum between its ends.")
NO_TROUGH = Sentence("In $<low> < x < <high>$ the curve has no minimum between its ends.")
UNDER_LOAD = Sentence("Under <load>, at $x = <x>$:")
END_OF_INTERVAL = Sentence("At the end $x = <x>$ of an interval:")
LAST_IS_HIGHEST = Sentence("Of the moments that we have tried, this last one is the greatest.")
LAST_IS_LOWEST = Sentence("Of the moments that we have tried, this last one is the most negative.")
PEAK_AT_AN_END = Sentence("No turning point inside an interval goes as far as the value at one of the ends.")
ONLY_ONE_END = Sentence("The moment is zero at <joint> and at the hinge <crown>, which leaves $x = <x>$.")
PEAK_UNDER_LOAD = Sentence(
    "The moment is zero at <joint> and at the hinge <crown>, so it peaks under <load>, at $x = <x>$."
)
AT_START = Sentence("$M$ at start (<unit>)")
AT_END = Sentence("$M$ at end (<unit>)")
BY_TRIAL = Sentence("There is no simple formula for its place, which is found by trying sections along the arch.")
PLACE_FROM = Sentence("Horizontally from <joint>:")
MOMENT_DIAGRAM = Sentence("Bending moment diagram")
ZERO_AT_HINGES = Sentence("The moment is zero at the hinges <joints>.")
THRUST_BULGES = Sentence(
    "In each interval $M$ is a straight line less the thrust times $y$. The arch rises above its chord, so each "
    "curve bulges to the negative side of the straight line between its end values, even where the moment sags."
)
AT_CROWN_HINGE = Sentence("The equation for <member> agrees at <joint>:")
STILL_NEEDED = Sentence("The diagram still needs <values>.")
THE_CROWN = Sentence("the moment at the crown <joint>, where there is no hinge")
THE_BREAK = Sentence("the moment at $x = <x>$, where the loading changes")
THE_PEAK = Sentence("the peak in $<low> < x < <high>$, where $dM/dx = 0$")
FOR_DIAGRAM = Sentence("Moments in <member>, for the diagram")
FROM_OTHER_END = Sentence(
    "This half is simpler from its own springing, so here $x$ runs from <joint> toward the crown, and $y$ is the "
    "height above <joint>."
)
SAME_HEIGHT = Sentence("By symmetry, $y(x)$ is the same as before.")
INTERVAL_FROM = Sentence("$<low> < x < <high>$ from <joint>")
AS_LABEL = Sentence("For <words>:")
WRITTEN_ABOVE = Sentence("For <interval>, we have $M(x)$ already.")
AT_END_OF_INTERVAL = Sentence("At $x = <x>$:")
AT_PEAK = Sentence("At that peak:")
SLOPE_OF_CIRCLE = Sentence(
    r"The tangent is square to the radius, so the arch slopes at the angle $θ$ by which its radius leans from the "
    r"vertical, and $dy/dx = \tan θ$."
)
LEVEL_ON_CIRCLE = Sentence("So $dM/dx = <slope>$, which we set to zero.")
ROOT_BY_TRIAL = Sentence("By trial, or with a calculator's solver:")
MOMENT_CAPTION = Sentence("Bending moment (<unit>), drawn at right angles to the arch. Sagging is positive.")

# Two hinges
PLAN_TWO_HINGES = Sentence(
    "The two pins give four reactions and statics gives three equations, so the thrust $H$ is redundant. "
    "We let <joint> slide, find how far <spreading> the springings, and find the thrust that closes the gap."
)
PLAN_CROWN_STIFFNESS = Sentence(
    "The section varies along the rib. Wherever we give $EI$ a value, it is $EI_0$, the stiffness at the crown."
)
LOADS_SPREAD = Sentence("the loads spread")
GROWTH_SPREADS = Sentence("the change in length of the rib spreads")
BOTH_SPREAD = Sentence("the loads and the change in length of the rib spread")
RELEASED = Sentence("The primary arch")
RELEASE = Sentence(
    "Put <joint> on a roller. The real arch is this primary arch under the loads, plus the same under $H$. The "
    r"loads slide <joint> outward by $\Delta$. A unit thrust slides it inward by $f$, so $H$ slides it back by "
    "$fH$."
)
NO_THRUST_IN_PRIMARY = Sentence(
    "Nothing else pushes sideways on the loaded primary arch, so the pin <joint> has no horizontal reaction."
)
ACTUAL = "Actual arch"
PRIMARY = "Primary arch, loads"
REDUNDANT = "Primary arch, thrust"
SAME_VERTICAL_REACTIONS = Sentence(
    "The line of $H$ passes through both springings, so the real arch has the same vertical reactions as the primary."
)
FREE_MOMENT = Sentence("Moment in the primary arch")
FREE_MOMENT_HOW = Sentence(
    "Cut at $x$, and keep the piece that holds <joint>. The cut face carries the normal thrust $N$, the radial "
    "shear $Q$ and the moment $M_0$. Moments about the cut give $M_0$."
)
UNIT_MOMENT = Sentence("Moment under a unit thrust")
SPREAD = Sentence("Spread of the springings under the loads")
INTEGRAL_FOR_SPREAD = Sentence("Virtual work")
UNIT_THRUST = Sentence(
    "With nothing else acting, push <joint> inward with a force of 1. It points through the other springing, so "
    "there are no vertical reactions. Its lever arm about any cut is $y$, and it hogs the arch:"
)
UNIT_MOMENT_IS = Sentence(r"m = -1 \times y = -y")
UNIT_PIECE = Sentence("The unit thrust alone.")
VIRTUAL_WORK = Sentence(
    r"By virtual work, $\int M_0\,m\,ds/EI$ is the movement of <joint> in the direction of the unit force, which "
    r"is inward. The spread $\Delta$ is counted outward, so it has the opposite sign. With $m = -y$,"
)
ELEMENT = "A short length."
SPREAD_IS = Sentence(r"\Delta = -\int \frac{M_0\,m}{EI}\,ds = \int \frac{M_0\,y}{EI}\,ds")
SECANT = Sentence(
    r"Where the arch slopes at $θ$, a short length of it is $ds = dx \sec θ$. Its section has $I = I_0 \sec θ$, so"
    " the secants cancel: $ds/I = dx/I_0$. So from here on we integrate over $x$, and write $EI$ for the constant "
    "$EI_0$."
)
ALONG_PARABOLA = Sentence(
    r"Along the arch $ds = \sqrt{1 + (dy/dx)^2}\,dx$, and the integrals are evaluated numerically."
)
ALONG_CIRCLE = Sentence(
    r"With $φ$ in degrees from the vertical at $O$, $x = x_O + R \sin φ$ and $ds = R\,dφ \times \pi/180$. "
    "The integrals are evaluated numerically."
)
ALONG_SECANT_CIRCLE = Sentence(
    r"With $φ$ in degrees from the vertical at $O$, $x = x_O + R \sin φ$ and $ds/I = R \cos φ\,dφ \times \pi/180 I_0$. "
    "We write $EI$ for $EI_0$, and evaluate the integrals numerically."
)
SHARE_OF_INTERVAL = Sentence("the integral over $<low> < x < <high>$")
OVER_INTERVAL = Sentence("For $<low> < x < <high>$:")
IN_ALL = Sentence("In all:")
FLEXIBILITY = Sentence("Movement under a unit thrust")
FLEXIBILITY_HOW = Sentence(r"The unit thrust alone moves <joint> inward by $f = \int m^2\,ds/EI = \int y^2\,ds/EI$.")
FLEXIBILITY_BY_SPAN = Sentence(
    r"The unit thrust alone moves <joint> inward by $f$. The secants cancel again, so "
    r"$f = \int m^2\,dx/EI = \int y^2\,dx/EI$."
)
PARABOLA_SQUARED = Sentence(
    r"\int_0^L y^2\,dx = \frac{16h^2}{L^4}\int_0^L (L^2x^2 - 2Lx^3 + x^4)\,dx"
    r" = \frac{16h^2}{L^4}\left(\frac{L^5}{3} - \frac{L^5}{2} + \frac{L^5}{5}\right) = \frac{8h^2L}{15}"
)
WITH_STIFFNESS = Sentence("With the value of $EI$:")
COMPATIBILITY = Sentence("Compatibility")
NO_SPREAD = Sentence(r"The real pin at <joint> does not move, so the thrust must undo the spread: $H = \Delta/f$.")
TO_THE_RIGHT = Sentence("Counted positive to the right:")
THRUST_IS_REACTION = Sentence("This thrust is the horizontal reaction at <joint>.")
CHECK_BY_FORMULA = Sentence(
    r"For this kind of arch, tables give the thrust of a load $P$ at $x = kL$ as $\frac{5PL}{8h}(k - 2k^3 + k^4)$."
)
SHARE_OF_SPAN = Sentence("For <load>:")
FROM_THE_TABLE = Sentence("This must give $H$:")
CHECK_NO_SPREAD = Sentence(
    r"The real moment is $M = M_0 - Hy$. It must leave the springings where they are, so $\int M\,y\,ds/EI = 0$."
)

# Temperature and misfit
RELEASE_STRAINED = Sentence(
    r"Put <joint> on a roller. In this primary arch, <spreading> the springings by $\Delta$, counted outward. A unit "
    "thrust slides <joint> inward by $f$, so the real thrust $H$ slides it back by $fH$."
)
PRIMARY_STRAINED = "Primary arch, spreading"
NO_REACTIONS_IN_PRIMARY = Sentence(
    "The primary arch is determinate and has no load, so it changes length freely, with no reaction and no moment. "
    "The line of $H$ passes through both springings, so the real arch has no vertical reactions either."
)
FREE_SPREAD = Sentence("Free spread of the springings")
GROWS_IN_PROPORTION = Sentence(
    r"The temperature changes by $T = <change>$, so every length of the free rib changes by the share $\alpha T$. The "
    r"arch keeps its shape, and its span $L$ changes by that share too."
)
THERMAL_STRAIN = Sentence(r"A change of temperature $T$ gives the rib the strain $\varepsilon = \alpha T$.")
MISFIT_STRAIN = Sentence(r"A half of length $S$ that is made too long by $e$ has the strain $\varepsilon = e/S$.")
RIB_LENGTH = Sentence(r"Length of <member>, $\int ds$ evaluated numerically:")
STRAIN_OF = Sentence("Strain of <member>:")
HEAT_OF = Sentence("the change of temperature of <member>")
MISFIT_OF = Sentence("the misfit of <member>")
RUNS_GROW = Sentence("Each half keeps its shape, so its horizontal run grows by the share that its strain gives.")
SPREAD_OF_LOADS = Sentence("the spread under the loads")
SPREAD_OF_STRAINS = Sentence("the free spread of the rib")
WITH_LOADS = Sentence("With the spread under the loads:")
FLEXIBILITY_BY_WORK = Sentence(
    r"By virtual work, the unit thrust moves <joint> inward by $f = \int m^2\,ds/EI = \int y^2\,ds/EI$."
)
CHECK_CLOSING = Sentence(
    r"The thrust bends the rib by the moment $-Hy$, which moves <joint> inward by $\int Hy^2\,ds/EI$. Integrated "
    r"directly from $y(x)$, this must equal the spread $\Delta$."
)
PLAN_FREE_TO_MOVE = Sentence(
    "The hinge <crown> lets each half turn about its springing, so the rib takes up a change of length by moving its "
    "crown."
)
NO_REACTIONS = Sentence("There is no load, so the four equations of equilibrium make every reaction zero.")
CROWN_MOVEMENT = Sentence("Movement of the crown")
CHORDS_GROW = Sentence(
    r"Each half keeps its shape, so its chord $c$ grows by $\varepsilon c$. That chord has a run $l$ and a rise $h$, "
    r"with $c^2 = l^2 + h^2$. For small changes, $l\,\delta l + h\,\delta h = c\,\delta c = \varepsilon (l^2 + h^2)$. "
    "Let <crown> rise by $v$, and move toward <joint> by $u$, which lengthens one run and shortens the other."
)
FOR_CHORD = Sentence("For <member>:")
CHECK_BY_UNIT_LOAD = Sentence(
    r"Hang a unit load at <crown>. Each half pushes along its chord, with one thrust $H_1$ for both, and the vertical "
    r"reactions $H_1 h/l$ add up to 1. The force along a chord is $H_1 c/l$, so by virtual work the crown rises by "
    r"$\sum (H_1 c/l)\,\varepsilon c$."
)
