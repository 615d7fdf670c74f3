id: concepts-kinds-of-structure
title: Kinds of structure
topic: determinacy
difficulty: easy
minutes: 8
method: determinacy
working: own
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
  - joints: {A: [0, 0], B: [0, 3], E: [4, 3], D: [8, 3], C: [8, 0]}
    members: [AB, BE, ED, DC]
    hinges: [E]
    supports: {A: pin, C: pin}
  - joints: {A: [0, 0], B: [6, 0], C: [6, -2]}
    members: [AB, BC]
    supports: {A: pin, C: roller}
  - joints: {A: [0, 0], B: [7, 0], C: [7, -2]}
    members: [AB, BC]
    supports: {A: fixed, C: roller}
  - joints: {A: [0, 0], B: [4, 0], C: [10, 0]}
    members: [AB, BC]
    supports: {A: pin, B: roller, C: roller}
  - joints: {A: [0, 0], B: [0, 3], D: [8, 3], C: [8, 0]}
    members: [AB, BD, DC]
    supports: {A: fixed, C: fixed}
statement: >-
  These questions are about how plane structures carry load. Take every structure to be linear elastic, with small
  displacements. Only the last question is about the figure.
pool:
  draw: 4
  questions:
    - ask: What does a bar of an ideal pin-jointed truss carry, when the loads act at the joints?
      right:
        option: An axial force that is constant along it
        why: >-
          The bar is held by a force at each end and by nothing else. The two must be equal, opposite and in line with
          the bar.
      wrong:
        - option: An axial force that varies along its length
          why: The axial force changes only where a load acts along the bar, and there is none between the joints.
        - option: An axial force and a constant shear force
          why: A shear force would need a moment at an end to balance it, and a pin gives none.
        - option: An axial force and a moment at mid-length
          why: With no moment at either pin and no load in between, the moment is zero all along.
    - ask: What makes a stable structure statically determinate?
      right:
        option: Equilibrium gives all its reactions and internal forces
        why: There are just as many unknown forces as independent equations of equilibrium, so no stiffness is needed.
      wrong:
        - option: Equilibrium gives all the reactions at its supports
          why: A closed rigid ring on a pin and a roller passes this test, yet statics cannot find the forces inside it.
        - option: Its supports supply exactly three reaction components
          why: A three-hinged arch has four and is determinate, while a closed rigid ring on three is not.
        - option: Its joints are all pins, so that no member has to bend
          why: A pin-jointed truss with two diagonals in one panel has a redundant bar.
    - ask: A statically determinate truss is unloaded, and one of its bars is warmed. What follows?
      right:
        option: Joints move, and no bar carries any force
        why: With no load, equilibrium alone makes every force zero. The truss changes shape to take the longer bar.
      wrong:
        - option: Joints move, and that bar is in compression
          why: >-
            It would be compressed only if the other bars resisted its growth, which takes a redundant bar or support.
        - option: Joints move, and that bar is put in tension
          why: Getting longer by warming is not the same as being stretched. No force is needed for it.
        - option: No joint moves, and no bar carries any force
          why: A bar with no force grows by its full thermal amount, so its two joints must move apart.
    - ask: Every member of a statically determinate frame is made twice as stiff. The loads stay the same. What changes?
      right:
        option: The deflections halve, and the moments stay the same
        why: The moments come from equilibrium, which knows nothing of stiffness. The curvature $M/EI$ halves.
      wrong:
        - option: The moments halve, and the deflections stay the same
          why: The moments must balance the same loads as before, on the same lever arms.
        - option: The deflections halve, and the moments are doubled
          why: Doubled moments could not balance loads that have not changed.
        - option: The deflections and the moments both stay the same
          why: The same moment bends a stiffer member less, since the curvature is $M/EI$.
    - ask: Which force does an internal hinge in a plane frame release?
      right:
        option: The bending moment at the hinge
        why: The two sides can turn freely against each other, so no moment passes. The pin still holds them together.
      wrong:
        - option: The shear force at the hinge
          why: The pin stops the two sides from sliding past each other, so it does pass a shear force.
        - option: The axial force at the hinge
          why: The pin stops the two sides from pulling apart, so it does pass an axial force.
        - option: The moment and the shear force
          why: If the shear were released too, the two ends could slide past each other, which a pin prevents.
    - ask: >-
        Why are the moments in a three-hinged arch smaller than in a simple beam of the same span, under the same
        uniform load?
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
        - option: The ratio of its tension to its slope
          why: Where the cable is nearly level its slope is nearly zero, but its tension is not.
    - ask: How many reaction components does a fixed support give to a plane frame?
      right:
        option: Two forces and one moment
        why: It stops the end from moving in two directions and from turning, and each restraint has its reaction.
      wrong:
        - option: Two forces and no moment
          why: That is a pin, which lets the end turn.
        - option: One force and one moment
          why: That is a guided support, which lets the end slide.
        - option: One force and two moments
          why: A body in a plane can turn about one axis only, so there cannot be two moments.
    - ask: A plane truss has a redundant bar, and stands on a pin and a roller. What can statics alone find?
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
    - ask: What is true of the members that meet at a rigid joint of a frame?
      right:
        option: Their ends all turn through the same angle
        why: A rigid joint keeps the angles between its members, so it turns as one piece.
      wrong:
        - option: Their ends are all prevented from turning
          why: That describes a fixed support. A rigid joint can turn, as far as the bending of its members allows.
        - option: Their ends all carry the same size of moment
          why: The end moments must balance, but where three members meet they generally differ in size.
        - option: Their ends all carry the same shear force
          why: At a square corner the shear in one member becomes the axial force in the other.
    - ask: >-
        One span of a two-span continuous beam carries a uniform downward load. The other span is then made stiffer.
        What happens over the middle support?
      right:
        option: The hogging moment there grows
        why: The stiffer span resists the turning of that support more, so the loaded span is nearer to being built in.
      wrong:
        - option: The hogging moment there shrinks
          why: >-
            It shrinks when the unloaded span is made more flexible, and the loaded span is nearer to being simply
            supported.
        - option: The hogging moment is unchanged
          why: That would be so in a determinate beam. In this one the forces depend on the ratio of the stiffnesses.
        - option: The moment there turns to sagging
          why: The unloaded span can only resist the turning of the loaded one, and that makes the beam hog.
    - ask: What does closing a ring of rigidly joined members add to a plane frame?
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
    ask: The structure in the figure is unloaded, and its support C sinks a little. What do its members do?
    kind: choice
    options: [They move and stay straight, They bend and carry moments, They bend and carry no moment]
    answer: "'They bend and carry moments' if static_degree() > 0 else 'They move and stay straight'"
solution: |
  # (e) The sinking support

  The structure is stable, and its supports give {reactions} reactions. Statics gives three equations{', and the hinge
  gives a fourth' if hinges > 0 else ''}. So its degree of static indeterminacy is

  $D_s = \var{reactions} - \var{3 + hinges} = \var{spare}$

  [[{'They bend and carry moments' if spare > 0 else 'They move and stay straight'}]] (e)

  {'The structure is indeterminate. It would stand without the vertical reaction at C, so it takes a force to make C go down.' if spare > 0 else
  'The structure is determinate. With no load, its equations of equilibrium make every reaction zero, wherever C is.'}
  {'That force bends the members, so they cannot stay straight.' if spare > 0 else
  'So no member carries a moment.'}
  A member at an even temperature cannot bend without a moment, since its curvature is $M/EI$.

  # Check

  Test (e) by taking away the vertical restraint at C in your mind.
  {'What is left is still stable, so it resists the movement of C, as we found.' if spare > 0 else
  'What is left is a mechanism, in which C can go down with no member bending, as we found.'}
