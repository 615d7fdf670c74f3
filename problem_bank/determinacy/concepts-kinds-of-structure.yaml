id: concepts-kinds-of-structure
title: Kinds of structure
topic: determinacy
difficulty: easy
minutes: 8
method: determinacy
working: own
customary: true
dimensions: false
parameters:
  reactions: pick(layout, 4, 4, 3, 4, 4, 6)
  hinges: pick(layout, 1, 1, 0, 0, 0, 0)
  spare: reactions - 3 - hinges
layouts:
  - joints: {A: [0, 0], B: [4, 0], C: [10, 0]}
    members: [AB, BC]
    hinges: [B]
    supports: {A: fixed, C: roller}
  - joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [8, 3], E: [8, 0]}
    members: [AB, BC, CD, DE]
    hinges: [C]
    supports: {A: pin, E: pin}
  - joints: {A: [0, 0], B: [6, 0], C: [6, -2]}
    members: [AB, BC]
    supports: {A: pin, C: roller}
  - joints: {A: [0, 0], B: [7, 0], C: [7, -2]}
    members: [AB, BC]
    supports: {A: fixed, C: roller}
  - joints: {A: [0, 0], B: [4, 0], C: [10, 0]}
    members: [AB, BC]
    supports: {A: pin, B: roller, C: roller}
  - joints: {A: [0, 0], B: [0, 3], C: [8, 3], D: [8, 0]}
    members: [AB, BC, CD]
    supports: {A: fixed, D: fixed}
statement: >-
  These questions are about how plane structures carry load. Take every structure to be linear elastic, with small
  displacements. Only the last question is about the figure.
pool:
  draw: 4
  questions:
    - ask: What does a bar of an ideal pin-jointed truss carry, when the loads act at the joints?
      group: hinges
      right:
        option: A constant axial force, with no shear force
        why: >-
          The bar is held by a force at each end and by nothing else. The two must be equal, opposite and in line with
          the bar.
      wrong:
        - option: A varying axial force, with no shear force
          why: The axial force changes only where a load acts along the bar, and there is none between the joints.
        - option: A constant axial force, with a shear force
          why: A shear force would need a moment at an end to balance it, and a pin gives none.
        - option: A varying axial force, with a shear force
          why: >-
            Nothing acts between the joints to change the axial force, and the pins give no moment to balance a shear.
    - ask: Which of these is enough to show that a stable plane structure is statically determinate?
      group: statics
      right:
        option: Equilibrium gives the forces in its members
        why: The joints at the supports then give the reactions too, so no stiffness is needed for any force.
      wrong:
        - option: Equilibrium gives the forces at its supports
          why: A closed rigid ring on a pin and a roller passes this test, yet statics cannot find the forces inside it.
        - option: Its supports give three reaction components
          why: A closed rigid ring on a pin and a roller has three, and is indeterminate.
        - option: Its members are joined by frictionless pins
          why: A pin-jointed truss with two diagonals in one panel has a redundant bar.
    - ask: A statically determinate truss is unloaded, and one of its bars is warmed. What follows?
      right:
        option: Some joints move, and the bar has no force
        why: With no load, equilibrium alone makes every force zero. The truss changes shape to take the longer bar.
      wrong:
        - option: Some joints move, and the bar is compressed
          why: >-
            It would be compressed only if the other bars resisted its growth, which takes a redundant bar or support.
        - option: No joint moves, and the bar is compressed
          why: That is what happens to a bar between two fixed pins, which is indeterminate.
        - option: No joint moves, and the bar has no force
          why: A bar with no force grows by its full thermal amount, so its two joints must move apart.
    - ask: Every member of a frame on rigid supports is made twice as stiff. The loads stay the same. What happens?
      group: stiffness
      right:
        option: The deflections halve, and the moments stay the same
        why: >-
          The moments depend on equilibrium and, if the frame is indeterminate, on the ratios of the stiffnesses.
          Neither has changed. The curvature $M/EI$ halves.
      wrong:
        - option: The deflections halve, and the moments double
          why: The moments must balance the same loads as before. Doubled moments would balance doubled loads.
        - option: The deflections stay the same, and the moments double
          why: >-
            That is what happens when a movement, such as a settlement, is imposed on an indeterminate frame. Here the
            loads are given.
        - option: The deflections stay the same, and so do the moments
          why: The same moment bends a member of twice the stiffness only half as much.
    - ask: >-
        An internal hinge joins two members of a plane frame. Besides an axial force, what can it pass from one to the
        other?
      group: hinges
      right:
        option: A shear force, but no bending moment
        why: >-
          The two sides can turn freely against each other, so no moment passes. The pin still holds them together, so
          it passes a shear force, and an axial force too.
      wrong:
        - option: A bending moment, but no shear force
          why: That describes a sliding joint, which lets the ends slip past each other but not turn.
        - option: Both a shear force and a bending moment
          why: That describes a rigid joint. A hinge does not resist turning.
        - option: Neither a shear force nor a moment
          why: With no shear force the two ends could slide past each other, which the pin prevents.
    - ask: >-
        Why are the moments in a three-hinged arch smaller than in a simple beam of the same span, under the same
        uniform load?
      group: hinges
      right:
        option: The horizontal thrust acts against the sagging moment
        why: At a height $y$ above level springings, the thrust $H$ takes $Hy$ off the moment that the beam would have.
      wrong:
        - option: The vertical reactions are smaller than in the beam
          why: >-
            With level springings the vertical reactions are those of the beam, since the thrust has no moment about
            either support.
        - option: A curved rib is stiffer in bending than a straight one
          why: A three-hinged arch is determinate, so its stiffness has no effect on its moments.
        - option: The supports of the arch supply fixing moments to it
          why: Its supports are hinges, which supply no moment.
    - ask: A light, flexible cable hangs between two supports and carries vertical loads. What is the same all along it?
      right:
        option: The horizontal component of its tension
        why: No horizontal load acts on any piece of the cable, so the horizontal pulls on its two ends are equal.
      wrong:
        - option: The vertical component of its tension
          why: This changes at each load, by the size of that load.
        - option: The magnitude of the tension in it
          why: The tension is greater where the cable is steeper.
        - option: The angle between its tension and the horizontal
          why: The tension acts along the cable, which changes its slope at each load.
    - ask: Which is the full set of reactions at a fixed support of a plane frame?
      group: restraints
      right:
        option: Two force components and a moment
        why: It stops the end from moving in two directions and from turning, and each restraint has its reaction.
      wrong:
        - option: Two force components and no moment
          why: That is a pin, which lets the end turn.
        - option: One force component and a moment
          why: That is a guided support, which lets the end slide.
        - option: One force component and no moment
          why: That is a roller, which lets the end both slide and turn.
    - ask: A plane truss has a redundant bar, and stands on a pin and a roller. What can statics alone find?
      group: statics
      right:
        option: All the reactions, but not all the bar forces
        why: The whole truss gives three equations for its three reactions. The joints have one unknown too many.
      wrong:
        - option: All the bar forces, but not all the reactions
          why: If every bar force were known, the joints at the supports would give the reactions too.
        - option: All the reactions, and all the bar forces too
          why: The redundant bar adds an unknown force and no equation.
        - option: None of the reactions, and no bar force either
          why: A pin and a roller have three unknowns, and the whole truss has three equations.
    - ask: Three members meet at a rigid joint of a loaded frame. What must be true of their ends at that joint?
      right:
        option: They turn through the same angle
        why: A rigid joint keeps the angles between its members, so it turns as one piece.
      wrong:
        - option: They are prevented from turning
          why: That describes a fixed support. A rigid joint can turn, as far as the bending of its members allows.
        - option: They carry the same size of moment
          why: The three end moments must balance, but they generally differ in size.
        - option: They carry the same shear force
          why: >-
            The forces on the joint must balance, but the shear in one member may be taken by the axial force in
            another.
    - ask: >-
        A beam is continuous over three simple supports. One span carries a uniform downward load, and the other is
        unloaded. The unloaded span is made stiffer. What happens to the moment over the middle support?
      group: stiffness
      right:
        option: It hogs, and becomes larger
        why: >-
          The stiffer span does more to stop the beam from turning over that support, so the loaded span is nearer to
          being built in.
      wrong:
        - option: It hogs, and becomes smaller
          why: >-
            That happens when the unloaded span is made more flexible, so that the loaded span is nearer to being simply
            supported.
        - option: It sags, and becomes larger
          why: The unloaded span resists the turning of the loaded one, and that makes the beam hog.
        - option: It sags, and becomes smaller
          why: The beam hogs over that support whatever the stiffnesses are.
    - ask: What does closing a ring of rigidly joined members add to a plane frame?
      group: restraints
      right:
        option: Three redundant forces
        why: >-
          A cut that opens the ring releases an axial force, a shear force and a moment, and statics gives none of them.
      wrong:
        - option: Two redundant forces
          why: That is so if the ring is closed by a pin, which passes no moment.
        - option: One redundant force
          why: That is so if the ring is closed by a pin-ended bar, which passes only its axial force.
        - option: Six redundant forces
          why: That is so in space, where a cut releases three forces and three moments.
parts:
  sinks:
    ask: The structure in the figure is unloaded, and its right-hand support sinks a little. What follows?
    kind: choice
    options: [At least one member bends, Every member stays straight]
    answer: "'At least one member bends' if static_degree() > 0 else 'Every member stays straight'"
solution: |
  # (e) The sinking support

  Imagine that the right-hand support no longer holds the structure vertically, and push that point down.
  {'The cantilever AB stays where it is, and BC turns about the hinge at B.' if layout == 1 else ''}
  {'The whole frame turns about the pin at A. For a small turn, E moves straight down, which is just what its support does.'
  if layout == 2 else ''}
  {'The whole frame turns about the pin at A, while C rolls a little to the left.' if layout == 3 else ''}
  {'What is left is a cantilever from A. It takes a force at C to push it down, and that force bends AB.'
  if layout == 4 else ''}
  {'What is left is a beam on A and B with an overhang. It takes a force at C to push it down, and that force bends both spans.'
  if layout == 5 else ''}
  {'The frame is still built in at A. It takes a force at D to push it down, and that force bends the beam BC.'
  if layout == 6 else ''}
  {'So the structure cannot follow the support without bending.' if spare > 0 else
  'Nothing resists this movement, so no force arises and every member stays straight.'}

  [[{'At least one member bends' if spare > 0 else 'Every member stays straight'}]] (e)

  # Check

  Count the restraints.
  {'The fixed support gives 3 reactions and the roller gives 1.' if layout == 1 else ''}
  {'Each of the two pins gives 2 reactions.' if layout == 2 else ''}
  {'The pin gives 2 reactions and the roller gives 1.' if layout == 3 else ''}
  {'The fixed support gives 3 reactions and the roller gives 1.' if layout == 4 else ''}
  {'The pin gives 2 reactions, and each of the two rollers gives 1.' if layout == 5 else ''}
  {'Each of the two fixed supports gives 3 reactions.' if layout == 6 else ''}
  Statics gives three equations{', and the hinge gives a fourth' if hinges > 0 else ''}. So the degree of static
  indeterminacy is

  $D_s = \var{reactions} - \var{3 + hinges} = \var{spare}$

  {'The structure is indeterminate, so it can hold forces with no load on it, as we found.' if spare > 0 else
  'The structure is determinate. With no load, equilibrium makes every reaction and every moment zero, as we found.'}
