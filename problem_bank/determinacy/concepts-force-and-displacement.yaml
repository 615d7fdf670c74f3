id: concepts-force-and-displacement
title: Force methods and displacement methods
topic: determinacy
difficulty: medium
minutes: 12
method: determinacy
customary: true
dimensions: false
layouts:
  - joints: {A: [0, 0], B: [5, 0], C: [9, 0]}
    members: [AB, BC]
    supports: {A: fixed, B: roller, C: roller}
  - joints: {A: [0, 0], B: [4, 0], C: [9, 0], D: [13, 0]}
    members: [AB, BC, CD]
    supports: {A: pin, B: roller, C: roller, D: roller}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3]}
    members: [AB, BC]
    supports: {A: fixed, C: fixed}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3], D: [7, 0]}
    members: [AB, BC, CD]
    supports: {A: pin, D: pin}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3], D: [7, 0]}
    members: [AB, BC, CD]
    supports: {A: fixed, D: pin}
  - joints: {A: [0, 3], B: [5, 3], C: [9, 3], D: [5, 0]}
    members: [AB, BC, BD]
    supports: {A: fixed, C: roller, D: fixed}
statement: >-
  These questions compare the two ways to analyse an indeterminate structure. Take every structure to be linear elastic,
  with small displacements. Only the last two questions are about the figure, which shows a plane structure under any
  loading.
pool:
  draw: 4
  questions:
    - ask: >-
        A propped cantilever is analysed by the force method, with the force in the prop as the redundant. The prop is
        then found to have sunk by a known amount. Which quantity in the working changes?
      group: equations
      right:
        option: The total movement required at the prop
        why: >-
          The loads and the redundant must together move that point by the settlement, where before they had to leave it
          at rest.
      wrong:
        - option: The movement there due to a unit force
          why: This flexibility belongs to the released cantilever, which has no prop.
        - option: The movement there due to the loads alone
          why: This is found for the released cantilever, which has no prop.
        - option: The number of redundants to be found
          why: The prop still gives one reaction, so there is still one redundant.
    - ask: What do the simultaneous equations of the force method express?
      group: equations
      right:
        option: Compatibility of the movements at the releases
        why: >-
          Each says that the loads and the redundants together leave no gap at one release, or just the movement that is
          imposed there.
      wrong:
        - option: Equilibrium of the forces at the free joints
          why: >-
            The released structure is in equilibrium for any values of the redundants, so equilibrium cannot fix them.
        - option: Equilibrium of the structure taken as a whole
          why: This holds whatever values the redundants have, so it cannot fix them.
        - option: Proportion between the stresses and the strains
          why: Hooke's law is used to work out the coefficients, but it is not the condition that the equations state.
    - ask: What do the simultaneous equations of the stiffness method express?
      group: equations
      right:
        option: Equilibrium along each freedom of the joints
        why: >-
          Any set of joint movements fits the members together. The right set is the one whose forces balance the loads.
      wrong:
        - option: Compatibility at each release of the structure
          why: Nothing is released. Members that share a joint are given the same movement, so they fit from the start.
        - option: Equilibrium of each member taken on its own
          why: A member's own matrix keeps it in balance for any movements of its ends, so this cannot fix them.
        - option: Zero movement at each of the rigid supports
          why: This is used beforehand, to strike those movements from the list of unknowns.
    - ask: Which of these is a displacement method?
      group: methods
      right:
        option: The slope-deflection method
        why: Its unknowns are the rotations and sways of the joints, and its equations are those of equilibrium.
      wrong:
        - option: The three-moment equation
          why: Its unknowns are the moments over the supports, which are redundant forces.
        - option: Consistent deformations
          why: This is another name for the force method.
        - option: The method of least work
          why: It makes the strain energy least with respect to the redundant forces, so forces are its unknowns.
    - ask: Which of these is a force method?
      group: methods
      right:
        option: The three-moment equation
        why: >-
          Its unknowns are the moments over the supports, and each equation makes the slope continuous at one of them.
      wrong:
        - option: The slope-deflection method
          why: Its unknowns are the rotations and sways of the joints.
        - option: Moment distribution
          why: >-
            It locks the joints and lets them turn one at a time, which solves the slope-deflection equations by
            iteration.
        - option: The direct stiffness method
          why: Its unknowns are the movements of the joints.
    - ask: What is the flexibility coefficient $f_{12}$?
      group: coefficients
      right:
        option: The movement along 1 due to a unit force along 2
        why: >-
          A flexibility is a movement for a unit force. The first subscript says where it is measured, and the second
          where the force acts.
      wrong:
        - option: The force along 1 due to a unit movement along 2
          why: A force for a unit movement is a stiffness.
        - option: The movement along 1 due to a unit movement along 2
          why: That is a ratio of two movements, which would not change if every member were made twice as flexible.
        - option: The force along 1 due to a unit force along 2
          why: That is a ratio of two forces, like the ordinate of an influence line.
    - ask: >-
        The stiffness $K_{12}$ is the force along freedom 1 when freedom 2 is given a unit movement. What is done with
        all the freedoms except 2 meanwhile?
      group: coefficients
      right:
        option: They are all held so that they cannot move
        why: Each column of the stiffness matrix holds the forces that keep one movement at 1 and all the others at 0.
      wrong:
        - option: They are all left free, with no force on them
          why: That is how a flexibility is found, with a unit force in one place and none elsewhere.
        - option: They are all given the same unit movement
          why: The force along 1 would then be the sum of a whole row of the matrix.
        - option: They are all loaded by the real joint loads
          why: The stiffness matrix belongs to the structure, and does not depend on the loads.
    - ask: What must be true of the released structure that is used in the force method?
      group: releases
      right:
        option: It must be a stable structure
        why: It has to carry the loads, and each redundant, on its own. A mechanism could not.
      wrong:
        - option: It must keep all the supports
          why: A reaction is often taken as a redundant, and its support is then removed.
        - option: It must have no internal hinge
          why: A bending moment may be taken as a redundant, and a hinge is then put in.
        - option: It must keep the real deflections
          why: It deflects differently under the loads. The redundants are what bring it back into shape.
    - ask: >-
        Two students analyse one beam correctly by the force method, with different redundants. Which of these must be
        the same in both workings?
      group: releases
      right:
        option: The reactions of the beam
        why: A linear elastic structure has just one set of forces that satisfies both equilibrium and compatibility.
      wrong:
        - option: The values of the redundants
          why: One student's may be a force at a prop, and the other's a moment at a wall.
        - option: The flexibility coefficients
          why: These are movements at the releases, so they depend on which releases are chosen.
        - option: The gaps at the releases
          why: Different releases leave different beams, which the loads deflect differently.
    - ask: >-
        Another bar is added between two existing joints of a stable pin-jointed truss. In which methods does the number
        of unknowns rise?
      group: counts
      right:
        option: In the force method, but not the stiffness method
        why: The bar is one more redundant force. It brings no new joint, so there is no new movement to find.
      wrong:
        - option: In the stiffness method, but not the force method
          why: The stiffness method counts the movements of the joints, and no joint is added.
        - option: In both the force method and the stiffness method
          why: The bar changes some entries of the stiffness matrix, but not its size.
        - option: In neither the force method nor the stiffness method
          why: The truss was already stable, so the force in the new bar is one more that statics cannot give.
    - ask: >-
        The roller at the end of a propped cantilever is replaced by a fixed support. What happens to the degrees of
        indeterminacy?
      group: counts
      right:
        option: The static degree rises, and the kinematic degree falls
        why: Each new restraint adds an unknown reaction, and takes away an unknown movement.
      wrong:
        - option: The static degree falls, and the kinematic degree rises
          why: That is what happens when a restraint is removed.
        - option: The static degree rises, and the kinematic degree rises
          why: The end could turn before and now cannot, so there are fewer unknown movements.
        - option: The static degree falls, and the kinematic degree falls
          why: The fixed support has more reactions than the roller, and statics has no more equations.
    - ask: The flexibility matrix of a linear elastic structure is symmetric. From which principle does that follow?
      right:
        option: Maxwell's reciprocal theorem
        why: >-
          Two loads store the same energy whichever is applied first. It follows that a unit force at 2 moves 1 as far
          as a unit force at 1 moves 2, so $f_{12} = f_{21}$.
      wrong:
        - option: Saint-Venant's principle
          why: That says that the way in which a load is spread matters only near the load.
        - option: Newton's law of action and reaction
          why: That relates two forces at one place. The entries of this matrix are movements at different places.
        - option: The parallel-axis theorem
          why: That gives the second moment of area of a section about another axis.
parts:
  forces:
    ask: How many unknowns, $D_s$, does the force method have for the structure in the figure?
    kind: integer
    answer: static_degree()
  movements:
    ask: >-
      How many unknowns, $D_k'$, does the displacement method have? The prime means that axial deformation is neglected.
      Count every joint rotation that is free, even at a pin or a roller.
    kind: integer
    answer: kinematic_degree(inextensible)
solution: |
  # (e) and (f) The unknowns of the two methods

  The force method has one unknown for each force that statics cannot give, so (e) is the degree of static
  indeterminacy, $D_s$. The displacement method has one for each independent movement of the joints, so (f) is the degree
  of kinematic indeterminacy. We write that as $D_k$ if the members can change length, and as $D_k'$ if they cannot.
