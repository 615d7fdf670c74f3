"""What is said in the stiffness method."""

from exgen.derivation.wording import Sentence
from exgen.methods.stiffness.freedoms import Way

# Where a term comes from
THE_STIFFNESS = Sentence("the stiffness of <member>")
THE_SPRING = Sentence("the spring at <joint>")
THE_MISFIT = Sentence("the misfit of <member>")
THE_TEMPERATURE = Sentence("the change of temperature in <member>")
THE_MOVEMENT = Sentence("the imposed movement of <joint>")
THE_FREEDOM = Sentence("the term in <freedom>")
THE_BAR_FORCE = Sentence("the force in <member>")
THE_END_FORCE = Sentence("the end force <force>")
THE_HELD_TENSION = Sentence("the force in <member> while its joints are held")
_THE_HELD_FORCE = Sentence("the fixed-end force of <member> at <joint>")
THE_HELD = {
    Way.X: _THE_HELD_FORCE,
    Way.Y: _THE_HELD_FORCE,
    Way.TURN: Sentence("the fixed-end moment of <member> at <joint>"),
}

# The plan
PLAN = Sentence(
    r"The unknowns are the movements $\mathbf{d}$ of the joints. We add the members' stiffnesses into one matrix "
    r"$\mathbf{K}$, gather the loads into a vector $\mathbf{F}$, and solve $\mathbf{K}\mathbf{d} = \mathbf{F}$. "
    "The movements then give the forces in the members."
)
PLAN_TRUSS_SIGNS = Sentence("Movements and forces are positive to the right and upward, and bar forces in tension.")
PLAN_SIGNS = Sentence(
    "Movements and forces are positive to the right and upward. Rotations and end moments are positive anticlockwise."
)

# Freedoms
FREEDOMS = Sentence("Freedoms")
FREEDOMS_DRAWN = "The freedoms"
NOTHING_LENGTHWISE = Sentence("Nothing acts along the beam, so its joints can only rise, sink and turn.")
KEEP_THEIR_LENGTH = Sentence(
    "Where axial deformation is neglected, the two ends of a member move equally along its line."
)
FREEDOMS_ARE = Sentence("Each movement that the supports leave free is a freedom, and gets a number.")
FREEDOM_IS = {
    Way.X: Sentence("$d_{<number>}$ is the horizontal displacement of <joints>, positive to the right."),
    Way.Y: Sentence("$d_{<number>}$ is the vertical displacement of <joints>, positive upward."),
    Way.TURN: Sentence("$d_{<number>}$ is the rotation of <joints>, positive anticlockwise."),
}
HELD_IS_ZERO = Sentence("A movement that is held gets the number 0.")
NUMBER_THEM = Sentence("The arrows in the second sketch number the freedoms.")
ENTRY_MEANS = Sentence(
    "The entry $K_{ij}$ of the stiffness matrix is the <action> needed in the positive sense of $d_i$, when "
    "$d_j = 1$ and every other freedom is held at zero."
)

# Member matrices
MEMBER_MATRICES = Sentence("Member matrices")
HOW_TO_READ = Sentence(
    r"A column of a member's matrix $\mathbf{k}$ holds the forces on its ends when one end movement is 1 and the "
    "others are zero. Beside each row we write the number of its freedom. The columns go in the same order."
)
MEMBER_MATRIX = Sentence(r"\mathbf{k}_{<member>} = <entries> \; <numbers>")
BAR_MATRIX_IS = Sentence(
    r"A bar of length $L$ runs $\Delta x$ to the right and $\Delta y$ upward from its start to its end. Its direction "
    r"cosines are $c = \Delta x/L$ and $s = \Delta y/L$. The rows are for $x$ and $y$ at the start, then at the end:"
)
BAR_MATRIX = Sentence(
    r"\mathbf{k} = \frac{EA}{L} \begin{bmatrix} c^2 & cs & -c^2 & -cs \\ cs & s^2 & -cs & -s^2 \\ "
    r"-c^2 & -cs & c^2 & cs \\ -cs & -s^2 & cs & s^2 \end{bmatrix}"
)
BAR_RUNS = Sentence(r"Bar <bar>, from <start> to <end>, has $\Delta x = <run>$ and $\Delta y = <rise>$.")
SQUARE_BAR = Sentence("So $c = <cosine>$, $s = <sine>$ and")
BEAM_MATRIX_IS = Sentence(
    "For a level member, the rows are for $R$ and $M$ at its left end, and then at its right end. Each member has its "
    "own $EI$ and $L$:"
)
BEAM_MATRIX = Sentence(
    r"\mathbf{k} = \begin{bmatrix} 12EI/L^3 & 6EI/L^2 & -12EI/L^3 & 6EI/L^2 \\ 6EI/L^2 & 4EI/L & -6EI/L^2 & 2EI/L \\ "
    r"-12EI/L^3 & -6EI/L^2 & 12EI/L^3 & -6EI/L^2 \\ 6EI/L^2 & 2EI/L & -6EI/L^2 & 4EI/L \end{bmatrix}"
)
MEMBER_HAS = Sentence("Member <member> has $L = <length>$ and the rigidity $<rigidity>$. Its rows are for <rows>.")
COLUMN_MATRIX = Sentence(
    "An upright member has $H$ in place of $R$, and the rows of its foot come first. Move its top 1 to the right, with "
    "neither end turning, as sketched. That takes $12EI/L^3$ to the right at the top, and as much to the left at the "
    "foot. These two forces turn it clockwise, so both end moments are anticlockwise: $+6EI/L^2$, where the third "
    "column of the level member's matrix has $-6EI/L^2$. In the same way, every entry in $EI/L^2$ changes its sign, "
    "and the others stay as they are."
)
COLUMN_SWAYED = "Its top moved by 1"
ALSO_STRETCHES = Sentence(
    "It also stretches, so each end has rows for $x$, $y$ and rotation. A movement along it takes $EA/L$ at that end, "
    "and $-EA/L$ at the other."
)
PINNED_AT_ONE = Sentence(
    "It is pinned at <joint>, so that rotation has no row or column. The multiples 12, 6 and 4 then all become 3."
)
PINNED_AT_BOTH = Sentence("It is pinned at both ends, so it does not resist a movement across it.")
SLOPING_MATRIX = Sentence(
    "It slopes, so we resolve each movement along it and across it, and resolve the forces back along $x$ and $y$. "
    "That gives these entries, which the other rows repeat with their signs."
)

# Assembly
ASSEMBLY = Sentence("The stiffness matrix of the structure")
HOW_TO_ASSEMBLE = Sentence(
    "$K_{ij}$ is the sum of the members' entries whose row has the number $i$ and whose column has the number $j$. "
    "Rows and columns with the number 0 are left out."
)
SYMMETRIC = Sentence("The matrix is symmetric, so $K_{ji} = K_{ij}$.")
SPRINGS_ADD = Sentence("A spring adds its stiffness $k$ to the diagonal entry of its freedom.")
NO_ENTRY = Sentence("No member adds to <entries>, which leaves zero there.")

# Fixed-end forces
FIXED_END_FORCES = Sentence("Fixed-end forces")
HOLD_EVERY_FREEDOM = Sentence(
    "Hold every freedom at zero. The forces on the members' ends are then their fixed-end forces, which we mark with "
    "a raised $F$. For a load, they come from the standard formulas for a beam that is built in at both ends."
)
END_FORCE_NAMES = Sentence(
    "$R$ is an upward force on an end, $H$ a force to the right and $M$ an anticlockwise moment. The first subscript "
    "names the end."
)
BEAM_FORCE_NAMES = Sentence(
    "$R$ is an upward force on an end, and $M$ an anticlockwise moment. The first subscript names the end."
)
END_FORCES_DRAWN = Sentence("Positive forces on <member>")
NOTHING_HELD = Sentence(
    "No load acts across <members> between the joints, so the fixed-end forces there are zero. A load on a joint goes "
    "straight into the load vector."
)
GROWTH = Sentence(
    "If it were free, a member would grow by $δ$. That is $αTL$ for a rise $T$ in the temperature of its axis, and "
    "any length by which it was made too long."
)
GRADIENT = Sentence(
    "An underside (on a column, a right face) that is warmer by $ΔT$ would curve a member of depth $h$. A hogging "
    "moment $EIαΔT/h$ keeps it straight."
)
KNOWN_MOVEMENTS = Sentence(
    "With every freedom held, which a raised $F$ marks, joints still move with their supports and with the growth of "
    "members that do not stretch under load: by $u$ to the right, $v$ upward and $θ$ anticlockwise. A member's matrix "
    "times these movements adds to its fixed-end forces."
)
HELD_BAR = Sentence(
    "With every freedom held, the tension $N^{F}$ in a bar is $EA/L$ times the amount by which its joints part, less "
    "its free growth."
)
HELD_LENGTHWISE = Sentence(
    "The held ends share a load along the member as the supports of a simple span would share one across it. "
    "They stop a growth $δ$ by pushing inward with $δEA/L$."
)
RELEASE_ONE = Sentence(
    "A clamp at <joint> would carry the moment $M^{0}$ below, but that end is pinned. We take this moment off there, "
    "and half as much off the far end. End forces of $3M^{0}/2L$ balance the change."
)
RELEASE_BOTH = Sentence(
    "Clamps would carry the moments $M^{0}$ below, but both ends are pinned. We take these moments off, and end "
    "forces of their sum over $L$ balance the change."
)

# The equations
LOAD_VECTOR = Sentence("The load vector")
JOINT_LOADS_ONLY = Sentence("$F_i$ is the load that acts on the joints along freedom $i$.")
LOADS_LESS_HELD = Sentence(
    "$F_i$ is any load that acts on the joints along freedom $i$, less the fixed-end forces along it. They are "
    "subtracted because a held member pushes on its joint the opposite way."
)
SPRING_LOAD = Sentence("A spring that is squeezed while the freedoms are held adds its force too.")
SOLUTION = Sentence("Solving for the movements")
EACH_ROW = Sentence(r"Each row of $\mathbf{K}\mathbf{d} = \mathbf{F}$ is the equilibrium of one freedom.")
EQUATIONS = Sentence("<stiffness> <movements> = <loads>")
MOVEMENT_OF = Sentence("Movement of <joint>:")

# Member forces and reactions
MEMBER_FORCES = Sentence("Forces in the members")
BAR_FORCES = Sentence(
    r"Let the end of a bar move by $u$ to the right and $v$ upward, relative to its start. Only the parts of these "
    r"along the bar stretch it, so its extension is $e = u \cos θ + v \sin θ = cu + sv$. Its tension is $N = (EA/L)e$."
)
EXTENSION_DRAWN = "The extension of a bar"
AND_HELD_TENSION = Sentence("To this we add any tension that it had while the freedoms were held.")
END_FORCES_ARE = Sentence(
    "The forces on a member's ends are its matrix times the movements of those ends, plus its fixed-end forces."
)
STIFFNESS_CANCELS = Sentence("<stiffness> cancels in each product.")
END_FORCE_HEADINGS = (Sentence("End force"), Sentence("Its row"), Sentence("With the numbers"), Sentence("Value"))
IN_SYMBOLS = Sentence("$<expression>$")
SIDE_BY_SIDE = Sentence(r"<left> \qquad <right>")
MEMBER_EQUATION = Sentence(r"<forces> = \mathbf{k}_{<member>} <movements>")
MEMBER_EQUATION_WITH_HELD = Sentence(r"<forces> = \mathbf{k}_{<member>} <movements> + <held>")
SUPPORTS_SUPPLY = Sentence(
    "A support supplies the end forces of the members that meet it, so we read the reactions from those."
)
LESS_JOINT_LOADS = Sentence("A load that goes straight to the support is subtracted.")
SUPPORTS_HOLD_BARS = Sentence(
    "A support supplies the forces that hold its bars, less any load on its joint. To the right and upward, those are "
    "$-cN$ and $-sN$ at the start of a bar, and $cN$ and $sN$ at its end."
)
CARRIED_ALONG = Sentence(
    "Any <direction> force at <others> passes along <members> straight to the support at <support>, which must "
    "balance it."
)
PUSHES_BACK = {
    Way.X: Sentence(
        "The joint <joint> pushes <member> to the right with $<force>$, so <member> pushes <joint> to the left with "
        "the same force."
    ),
    Way.Y: Sentence(
        "The joint <joint> holds <member> up with $<force>$, so <member> presses down on <joint> with the same force."
    ),
}
CARRIED_DRAWN = Sentence("The sketch shows only the <direction> forces.")
DIRECTIONS = {Way.X: "horizontal", Way.Y: "vertical"}
SPRING_FORCE = Sentence("A spring pushes back with its stiffness times the movement of its joint from its base.")

# Diagrams and checks
DIAGRAM_SIGNS = Sentence(
    "The moment diagram counts sagging as positive, while the end moments were anticlockwise. So it shows a span's end "
    "moment with the opposite sign at the left end, and with the same sign at the right end."
)
COLUMN_SIGNS = Sentence(
    "An anticlockwise moment puts the left face of a column in tension at its foot, and the right face at its top."
)
CHECK_TRUSS = Sentence(
    "The bar forces must hold each free joint in balance. These equations make no use of the matrices."
)
AT_JOINT = Sentence("At <joint>, <balance>")
CHECK_FREEDOMS = Sentence("Along each freedom, the forces on the members' ends, less any load there, must add to zero.")
ALONG_FREEDOM = Sentence("Along <freedom>:")
LONE_END_FORCE = Sentence("Along <freedom> there is only <force>, and we found that to be zero.")
CHECK_WHOLE = Sentence("The reactions must also balance the loads on the whole <body>.")
