"""What is said about virtual work, Castigliano's theorem and strain energy."""

from exgen.derivation.wording import Sentence

# Where a term comes from
THE_UNIT_LOAD = Sentence("the unit load")
THE_BAR = Sentence("the bar <bar>")
THE_INTEGRAL = Sentence("the integral along <segment>")
THE_SPRING = Sentence("the spring at <joint>")
THE_SETTLEMENT = Sentence("the settlement of <joint>")
THE_LENGTHENING = Sentence("the members that get longer")
THE_SHORTENING = Sentence("the members that get shorter")

# Places
WHOLE_MEMBER = Sentence("<member>")
PART_OF_MEMBER = Sentence("<member> ($x$ = <low> to <high>)")
NAMED_POINT = Sentence("<name>")
POINT_ALONG = Sentence("the point <distance> along <member>")
HORIZONTAL_MOVEMENT = Sentence("Horizontal displacement of <place>")
VERTICAL_MOVEMENT = Sentence("Vertical displacement of <place>")
ROTATION = Sentence("Rotation at <place>")

# Internal forces
REAL_REACTIONS = Sentence("Reactions under the real loads")
REAL_FORCES = Sentence("Internal forces under the real loads")
INTERNAL_FORCES = Sentence("Internal forces")
ORIGINS = Sentence("In each member we measure $x$ from the end that leaves fewer forces on the piece.")
ONLY_MOMENT = Sentence("We need only the moment, and the shear $V$ has no lever arm about the cut.")
ONLY_MOMENT_IN_FRAME = Sentence(
    "We need only the moment, and the shear $V$ and any axial force $N$ have no lever arm about the cut."
)
FROM_THE_TIP = Sentence("At each cut we keep the piece with the free end, so the reactions are not needed.")
FROM_A_FREE_JOINT = Sentence("We start at a free joint and work towards the supports, so the bars need no reactions.")
UPRIGHT = Sentence("In <member>, a positive moment means <sense>.")
CUT_IN = Sentence("<member>, x from <joint>")
CUT_BETWEEN = Sentence("<member>, x from <joint>, <low> to <high>")
IN_SEGMENT = Sentence("In <segment>:")
BALANCE_IN = Sentence("In <segment>, <balance>")
HENCE = Sentence("so")
QUOTED_BARS = Sentence("The equilibrium of the joints gives the bar forces, which are tabulated below.")
QUOTED_AT = Sentence("From statics, for <place>:")
AT_NAMED = Sentence("At <name>, where $x = <x>$ in <member>:")
AT_X = Sentence("At $x = <x>$ in <member>:")

# Tables
SYMBOL = Sentence("$<symbol>$")
WITH_UNIT = Sentence("<name> (<unit>)")
MEMBER = Sentence("Member")
ORIGIN = Sentence("Origin of $x$")
LIMITS = Sentence("Limits")
FROM_TO = Sentence("<low> to <high>")
STIFFNESS = Sentence("Stiffness")
BAR = Sentence("Bar")
SUM = Sentence("Sum")
MULTIPLE_OF_EA = Sentence("Multiple $k$ of $EA$")

# Integrals
EQUALS = Sentence("<symbol> = <tex>")
NOTHING_FROM = Sentence("Nothing comes from <segments>, where $<product> = 0$.")
SHARE_OF = Sentence("From <segment>:")
ALL_FROM = Sentence("It all comes from <segment>:")
ADDING = Sentence("Adding:")
IN_ALL = Sentence("In all:")
WITH_STIFFNESS = Sentence("With <stiffness> = <size>:")
ALONG_ARCH = Sentence("Along a curved member the integral follows the arc $s$, and is evaluated numerically.")
SPRINGS = Sentence("A spring of stiffness $k$ adds $r R/k$, where $R$ is its real force and $r$ is that per unit load.")
SETTLEMENTS = Sentence("A support that moves by $s$ adds $-r s$, where $r$ is its reaction per unit load, along $s$.")

# Unit load
UNIT_FORCE_AT = Sentence("Unit force at <place>")
UNIT_COUPLE_AT = Sentence("Unit couple at <place>")
APPLY_FORCE = Sentence("Apply a force of 1 alone at <place>, acting <way>.")
APPLY_COUPLE = Sentence("Apply a couple of 1 alone at <place>, acting <way>.")
COUPLE_REACTIONS = Sentence(
    "The 1 is a pure number. A reaction that balances it is 1 divided by a length, so it is given per unit of length."
)
UNIT_REACTIONS = Sentence("Its reactions carry the subscript 1.")
UNIT_FORCES = Sentence("Its effects carry the subscript <index>.")
LEFT_OUT = Sentence("The real loads do not bend <segments>, so the integral is zero there, whatever $m$ is.")
SYSTEMS = Sentence("Real and unit systems")
TWO_SYSTEMS = Sentence(
    "We take the same structure twice. The real system gives the deformation. A unit system has nothing on it but a "
    "load of 1, where we want a movement and in its direction."
)
SMALL_LETTERS = Sentence("We make the same cuts, and call the moment, shear and axial force $m$, $v$ and $n$.")
UNIT_DIAGRAM = Sentence("Bending moment $<symbol>$ under the unit load")
ON_THE_PRIMARY = Sentence(
    "Any forces that balance it will do, so it acts on the primary structure, with no redundants."
)
REAL_SYSTEM = "Real system"
UNIT_SYSTEM = Sentence("Unit system for $<symbol>$")
REVERSED_UNIT_LOAD = Sentence("The next value is for a unit load that acts the other way.")
WORK_EQUATION = Sentence(
    "The work of the unit load on the real displacement equals that of its internal forces on the real deformation."
)
SAME_WITH = Sentence("The same equation holds, with $<symbol>$.")
UNIT_WORK = Sentence(r"1 \times <symbol> = <work>")
NEGATIVE_MOVEMENT = Sentence("The minus sign means that the movement is against the load that we applied to find it.")

RIGID_MEMBERS = Sentence("No force deforms <members>, so nothing there adds to the work or the energy.")

# Temperature and misfit
NO_FORCES = Sentence("Real forces")
TRUSS_COUNT = Sentence(
    r"There are <bars> bars, <reactions> reactions and <joints> joints, and $<bars> + <reactions> = 2 \times <joints>$."
)
FREE_TO_MOVE = Sentence(
    "The <body> is statically determinate, so nothing stops its members from taking up their new shapes and lengths. "
    "It carries no load, so every reaction and every internal force is zero, and no stiffness is needed."
)
NO_FORCE_NO_ENERGY = Sentence("With no internal force, nothing is stored:")
FREE_GROWTH = Sentence("Changes of length")
FREE_STRAINS = Sentence("Changes of length and curvatures")
ONLY_CHANGED = Sentence("The table leaves out <members>, where $e = 0$, so the unit load's force there adds nothing.")
NO_AXIAL_WORK = Sentence("The changes of length add nothing, since $<force> = 0$ there.")
SHARE_OF_GROWTH = Sentence("A part of a member takes its share of $e$, in proportion to its length.")
FROM_CURVATURE = Sentence("From the curvature of <segment>:")
FROM_ARCH_STRAIN = Sentence("From the change of length of <member>:")
CONSTANT_CURVATURE = Sentence(
    r"The curvature $\kappa$ is the same all along <member>. So at a distance $x$ from <joint> the slope has changed "
    r"by $\kappa x$, and the member has left its tangent at <joint> by $\kappa x^{2}/2$."
)
WHERE_LEVEL = Sentence("The slope is zero at")
PEAK_AT_END = Sentence("The point is the end <joint>:")

# Strain energy
BENDING_ENERGY = Sentence("Strain energy of bending")
AXIAL_ENERGY = Sentence("Strain energy of axial force")
SHEAR_ENERGY = Sentence("Strain energy of shear")
SPRING_ENERGY = Sentence("Energy in the springs")
SPRING_STORES = Sentence("A spring of stiffness $k$ that carries a force $R$ stores $R^2/2k$.")
MEMBER_ENERGY = Sentence("Strain energy in <member>")
WHOLE_ENERGY = Sentence("Total strain energy")
MOSTLY_BENDING = Sentence("Bending stores <share>% of it.")
NO_ENERGY_TITLE = Sentence("Strain energy: <kind>")
NO_ENERGY = Sentence("No member deforms in that way:")
HALF_THE_WORK = Sentence(
    "The load grows from zero to <load> = <size> as the structure deflects, so it does half the work that a constant "
    r"load would. All of that is stored: $<energy> = \tfrac{1}{2} <load>\,<movement>$."
)
CONVERTED = Sentence("The answer is converted with 1\N{NO-BREAK SPACE}<large> = <factor>\N{NO-BREAK SPACE}<small>.")

# Castigliano's theorem
THE_DUMMY_LOAD = Sentence("the dummy load")
FORCE = Sentence("force")
COUPLE = Sentence("couple")
DUMMY_AT = Sentence("Dummy <kind> at <place>, acting <way>")
SYMBOL_AT = Sentence("The <kind> at <place> as a symbol")
ADD_DUMMY = Sentence("Add to the real loads a dummy <kind> <letter>, acting <way> at <place>.")
KEEP_AS_SYMBOL = Sentence("The <size> <kind> acts at <place> in the direction asked, so we call it <letter> for now.")
ALL_THE_LOADS = "All the loads"
PER_DUMMY = Sentence("First take $<letter> = 1$ alone, and mark its forces with the subscript $Q$.")
ADD_THE_TWO = Sentence("Add <letter> times these to the real forces, and differentiate.")
BARS_WITH_DUMMY = Sentence(r"A bar then carries $N + n\,<letter>$, so $\partial N/\partial <letter> = n$.")
SO = Sentence("Differentiating in <segment>:")
THEOREM = Sentence(r"<symbol> = \frac{\partial U}{\partial <letter>} = <tex>")
SET_TO_ZERO = Sentence("Having differentiated, we set $<letter> = 0$.")
SET_TO_SIZE = Sentence("Having differentiated, we put back <letter> = <size>.")

# Plans
PLAN_UNIT_LOAD = Sentence(
    "The real loads cause the moments $M$. A unit load alone, placed at the point and in the direction of the "
    "movement that we want, causes the moments $m$. The integral of $M m/EI$ over the structure is that movement. "
    "We write $M$ and $m$ with the same origins for $x$ and the same signs."
)
PLAN_UNIT_TRUSS = Sentence(
    "We find the bar forces twice: $N$ under the real loads, and $n$ under a unit load alone, placed at the joint and "
    "in the direction of the displacement that we want. Each bar stretches by $NL/EA$, and adds $n$ times that to "
    "the displacement."
)
PLAN_STRAINED_TRUSS = Sentence(
    "Some bars have a change of length $e$ that no force causes, and this moves the joints. We place a unit load "
    "alone at the joint, in the direction of the displacement that we want, and find the bar forces $n$ that it "
    "causes. Each bar then adds $n$ times its $e$ to the displacement."
)
PLAN_STRAINED = Sentence(
    r"Some members have a change of length $e$ or a curvature $\kappa$ that no force causes. We place a unit load "
    "alone at the point and in the direction of the movement that we want. The work of its axial forces $n$ on $e$, "
    r"and of its moments $m$ on $\kappa$, is that movement."
)
PLAN_STRAINS_TOO = Sentence(
    r"A change of length $e$ that no force causes adds $n\,e$, where $n$ is the axial force under the unit load. A "
    r"curvature $\kappa$ of that kind adds the integral of $m\,\kappa$."
)
PLAN_CASTIGLIANO = Sentence(
    "The movement along a load is the derivative of the strain energy $U$ with respect to that load. For bending, "
    r"$U = \tfrac{1}{2} \int (M^2/EI)\,dx$, where $EI$ is each member's own stiffness. We keep the load as a symbol, "
    "differentiate under the integral, and only then give the load its value. Where no real load acts, we add a dummy "
    "one, whose value is zero."
)
PLAN_STATICS = Sentence("We find the internal forces by statics.")
STORES = {
    "M": Sentence(r"A short length $dx$ that carries a bending moment $M$ stores the energy $M^{2}\,dx/(2EI)$."),
    "N": Sentence(r"A short length $dx$ that carries an axial force $N$ stores the energy $N^{2}\,dx/(2EA)$."),
    "V": Sentence(r"A short length $dx$ that carries a shear $V$ stores $V^{2}\,dx$ over twice its shear stiffness."),
}
PLAN_ADD_UP = Sentence("Adding this up over the whole <body> gives the strain energy $U$.")
PLAN_SINGLE_LOAD = Sentence(
    r"There is only one load, $P$, so $U$ equals its work, $\tfrac{1}{2}P\Delta$. That gives the deflection $\Delta$ "
    "under the load."
)
PLAN_SINGLE_COUPLE = Sentence(
    r"The only load is a couple $M_{0}$, so $U$ equals its work, $\tfrac{1}{2}M_{0}\theta$. That gives the rotation "
    r"$\theta$ where it acts."
)
FOR_THE_CHECK = Sentence("This is not asked, but it gives a way to check the energies.")

# The close
DEFLECTED_SHAPE = Sentence("Deflected shape")
MAGNIFIED = "The movements are magnified."
INSIDE_POSITIVE = "A moment is positive with tension on the inside of the frame."
ORDINATES = Sentence("Ordinates of the moment diagram")
ALREADY_FOUND = Sentence("In <member>, we already have <moment> = <size>.")
BULGES = Sentence("In <segment>, $M$ is a parabola, and its middle ordinate is $M(<x>)$ = <moment>.")
MEAN_OF_ENDS = Sentence("The straight line between its ends has <mean> there, so the curve bulges to the <side> side.")
SHAPE_ROW = "Deflected shape"
BEAM_DIAGRAMS = "The deflections are magnified. Sagging is positive."
PEAK_IN = Sentence("<segment> peaks where $dM/dx = <slope> = 0$. From <joint>, that is at")

# The check of a truss
CHECK_FREE_PART = Sentence(
    "We cut <bars>, and keep the part of the truss that has no supports. The forces that we found must balance it."
)
SAME_UNDER_UNIT = Sentence("The same part must balance under the unit load.")
CHECK_BY_JOINT = Sentence(
    "Joint <joint> was not used in finding the bar forces, so its equilibrium tests them. Each bar is drawn pulling on "
    "the joint, and its force is put in with its sign."
)
JOINT_UNDER_REAL = Sentence("Joint <joint>, real loads")
JOINT_UNDER_UNIT = Sentence("Joint <joint>, unit load")

# The check by areas
CHECK_BY_AREAS = Sentence(
    "The integral of $M$ times a linear function, such as <lines>, is the area under $M$ times that function's value "
    "at the area's centroid. We draw each term of $M(x)$ as a simple shape, whose height is the term's "
    "value at the far end."
)
SPANDREL_RULE = Sentence(
    r"A term in $x^2$ gives a spandrel, which fills $\tfrac{1}{3}$ of its rectangle and has its centroid "
    r"$\tfrac{3}{4}$ of the way from its point."
)
SHAPE_TITLE = Sentence("<area>: $<term>$ on <segment>")
SHAPES_DRAWN = Sentence(
    "Each member is drawn level, and each diagram to its own scale. $M$ is in <unit>, and the dots are centroids."
)
AREA = Sentence("Area")
CENTROID = Sentence("Centroid at $x$")
TIMES_AREA = Sentence(r"$a \times <symbol>$")
NAMED_CELL = Sentence("$<symbol> = <numbers> = <result>$")
WORKED_CELL = Sentence("$<numbers> = <result>$")
ADD_PRODUCTS = Sentence("Adding the products, each over its member's stiffness, gives what the integrals gave.")
BY_AREAS = Sentence("For $<symbol>$:")

# The check of a bracket
CHECK_BRACKET = Sentence(
    "We find the drop of <tip> again with no energy, from the standard formulas, letting one thing deform at a time. "
    "The load is $P$ = <load>, the length of <arm> is $b$ = <reach>, and the height of <post> is $h$ = <height>."
)
ONLY_BENDS = Sentence("Only <member> bends")
ARM_BENDS = Sentence("<arm> bends as a cantilever:")
POST_BENDS = Sentence("<post> bends under the constant moment $Pb$:")
ARM_SWINGS = Sentence("That turn swings <arm> down:")
POST_SHORTENS = Sentence("<post> shortens:")
ARM_SHEARS = Sentence("<arm> shears:")

# The check of a beam on two supports
CHECK_IN_SPAN = Sentence(
    "A table of deflections gives the deflection under the load directly. The load $P$ = <load> is on a "
    "simple span $L$ = <span>, at $a$ = <a> from one support and $b$ = <b> from the other."
)
CHECK_ON_OVERHANG = Sentence(
    "A table of deflections gives the deflection under the load directly. The load $P$ = <load> is on an "
    "overhang, $c$ = <c> beyond the end of a span $L$ = <span>."
)
BY_THE_TABLE = Sentence("This is what the energy gave:")
