id: concepts-mechanisms
title: What makes a mechanism
topic: determinacy
difficulty: medium
minutes: 10
method: determinacy
customary: true
dimensions: false
layouts:
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3], D: [7, 0]}
    members: [AB, BC, CD]
    hinges: [B, C]
    supports: {A: pin, D: pin}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3], D: [7, 0]}
    members: [AB, BC, CD]
    hinges: [B, C]
    supports: {A: fixed, D: pin}
  - joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0]}
    members: [AB, BC, CD, DE]
    hinges: [B, C]
    supports: {A: pin, D: roller, E: fixed}
  - joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0]}
    members: [AB, BC, CD, DE]
    hinges: [B, D]
    supports: {A: fixed, C: roller, E: roller}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3], D: [7, 0]}
    members: [AB, BC, CD]
    supports: {A: pin, D: {type: roller, angle: 180}}
  - joints: {A: [0, 0], B: [0, 3], C: [7, 3]}
    members: [AB, BC]
    supports: {A: pin, C: {type: roller, angle: 180}}
statement: >-
  These questions are about the stability of plane structures. A structure is stable if it can resist a small load in any
  direction without first moving or changing its shape; buckling is not considered. Only the last question is about the
  structure in the figure.
  {'It has pins at A and D, and hinges at B and C.' if layout == 1 else ''}
  {'It is built in at A, and has a pin at D and hinges at B and C.' if layout == 2 else ''}
  {'It has a pin at A, hinges at B and C and a roller at D, and is built in at E.' if layout == 3 else ''}
  {'It is built in at A, and has hinges at B and D and rollers at C and E.' if layout == 4 else ''}
  {'It has a pin at A. The roller at D is level with A, and its reaction is horizontal.' if layout == 5 else ''}
  {'It has a pin at A. The roller at C bears on a wall, so its reaction is horizontal.' if layout == 6 else ''}
pool:
  draw: 4
  questions:
    - ask: A plane truss has $m$ bars, $r$ reactions and $j$ joints, with $m + r = 2j$. Which of these is ruled out?
      group: counts
      right:
        option: It is stable and indeterminate
        why: A stable truss uses all $2j$ equations, and that leaves no unknown over.
      wrong:
        - option: It is stable and determinate
          why: This is possible. A single triangle on a pin and a roller is an example.
        - option: It is unstable, because a panel can fold
          why: This is possible. One panel may have a spare diagonal while another has none.
        - option: It is unstable, because it can slide
          why: This is possible. A triangle on three rollers with vertical reactions has this count.
    - ask: >-
        A plane truss has 12 bars and 8 joints, and stands on a pin and a roller. How do its unknown forces compare with
        the number that it needs to be stable?
      group: counts
      right:
        option: It has one too few
        why: Its 8 joints give 16 equations, but 12 bars and 3 reactions make only 15 unknowns. So it is a mechanism.
      wrong:
        - option: It has two too few
          why: That counts one reaction for each support, but the pin gives two.
        - option: It has just enough
          why: That takes 16 unknowns for the 16 equations, which here means 13 bars.
        - option: It has one to spare
          why: That takes 17 unknowns for the 16 equations, which here means 14 bars.
    - ask: A level beam rests on three rollers, each with a vertical reaction. How is it classed as a plane structure?
      group: reactions
      right:
        option: Unstable, because it can slide along its length
        why: All three reactions are parallel, so nothing can balance a horizontal load.
      wrong:
        - option: Unstable, because it can turn about one roller
          why: To turn about one roller it would have to move up or down at the other two, which hold it.
        - option: Determinate, because it has three reactions
          why: Three reactions are enough only if they are neither all parallel nor all through one point.
        - option: Stable, because it has one roller to spare
          why: A spare vertical restraint cannot do the work of a missing one in another direction.
    - ask: A rigid body in a plane is held by three links whose lines all pass through one point. What can it do?
      group: reactions
      right:
        option: Start to turn about that point
        why: No reaction has a lever arm about that point, so a moment about it cannot be resisted.
      wrong:
        - option: Start to slide toward that point
          why: The links point in different directions, so any slide would stretch or shorten one of them.
        - option: Carry any load, like a tripod
          why: A load that misses that point has a moment about it, which no link can balance.
        - option: Carry a couple, but not a force
          why: A couple has a moment about that point, and the links have none.
    - ask: >-
        Two straight members XY and YZ are hinged together at Y, and pinned to the ground at X and Z. In which case is
        this arrangement unstable?
      group: hinges
      right:
        option: The angle XYZ is 180°
        why: >-
          The three hinges are then in line. Y can start to move across that line, with no change in the length of
          either member.
      wrong:
        - option: The angle XYZ is 90°
          why: Each member then stops the very movement that the other would allow.
        - option: The angle XYZ is 120°
          why: The three hinges still make a triangle, which cannot change shape.
        - option: The angle XYZ is 60°
          why: The three hinges make a triangle, and a triangle is rigid as long as its corners are not in line.
    - ask: >-
        Six bars are pinned together to make a plane hexagon. How many more bars, each between two of its corners, are
        just enough to make it rigid, if they are well placed?
      right:
        option: Three bars
        why: >-
          Three bars from one corner divide it into four triangles. The count agrees: 6 joints need $2 \times 6 - 3 = 9$
          bars.
      wrong:
        - option: Two bars
          why: That makes 8 bars, but 6 joints need $2 \times 6 - 3 = 9$.
        - option: Four bars
          why: Three well-placed bars already make it rigid, so a fourth is redundant.
        - option: Six bars
          why: >-
            That would give 12 bars for the 12 movements of the joints. But three of those movements only shift or turn
            the whole hexagon.
    - ask: A structure is a mechanism, with one free movement. Which loads can it hold in equilibrium without moving?
      group: meaning
      right:
        option: Those that do no work in that movement
        why: >-
          Nothing resists that movement, so the loads must have no tendency to start it. A beam on level rollers holds
          vertical loads, but no horizontal one.
      wrong:
        - option: Those that are too small to yield a member
          why: A mechanism moves without straining its members, so their strength does not help.
        - option: Those that act at the joints of its members
          why: A pinned rectangle of bars leans over under a sideways load at a joint.
        - option: Those that act in the vertical direction
          why: A simple span with a hinge in the middle folds under a vertical load.
    - ask: >-
        One bar is removed from a stable, statically determinate truss, and all its joints are kept. When is the result
        a mechanism?
      group: counts
      right:
        option: Whichever of the bars was removed
        why: The truss had just enough restraints for the movements of its joints, so it is now one short.
      wrong:
        - option: Only if the bar was carrying a force
          why: A bar with no force under one loading is still needed for others.
        - option: Only if the bar was part of a chord
          why: Without a diagonal, a panel can shear out of shape.
        - option: Never, whichever bar was removed
          why: That would take redundant bars, and a determinate truss has none.
    - ask: >-
        A straight beam is built in at both ends. Hinges are put in at separate points of its span. What is the least
        number of them that makes it a mechanism?
      group: hinges
      right:
        option: Three hinges
        why: >-
          The two pieces between the three hinges lie in one line, so the middle hinge can start to drop with nothing to
          resist it.
      wrong:
        - option: One hinge
          why: That leaves two cantilevers, each of which is stable.
        - option: Two hinges
          why: That leaves two cantilevers, with a simple span resting on their tips.
        - option: Four hinges
          why: That is a mechanism, but so is the beam with three.
    - ask: A plane frame has more unknown forces than equations of equilibrium. What decides whether it is stable?
      group: meaning
      right:
        option: Where its restraints are placed
        why: >-
          Spare restraints in one part do not hold another part that has too few. A beam on four rollers with vertical
          reactions has this count, and can slide.
      wrong:
        - option: How large its excess of unknowns is
          why: A beam on any number of rollers with vertical reactions can still slide along its length.
        - option: How stiff its members are
          why: A mechanism moves with no member deforming, so their stiffness does not enter.
        - option: Where its present loads are applied
          why: A stable frame must resist a small load anywhere, so stability does not depend on one set of loads.
    - ask: >-
        A beam has a pin at one end and a roller at the other. An internal hinge is put in between them. Which change
        makes it stable again?
      group: hinges
      right:
        option: Changing the pin into a fixed support
        why: The part up to the hinge becomes a cantilever, and the other part spans from it to the roller.
      wrong:
        - option: Changing the roller into a second pin
          why: That leaves three hinges in one line, and the middle one can still start to drop.
        - option: Doubling the rigidity of both its parts
          why: The beam folds at the hinge without bending, so its rigidity plays no part.
        - option: Moving the hinge nearer to the pin
          why: The beam can fold wherever in the span the hinge is.
    - ask: >-
        The stiffness matrix of a supported structure, with its held freedoms removed, turns out to be singular. What
        does that show?
      group: meaning
      right:
        option: Some movement of the joints meets no resistance
        why: >-
          A singular matrix has some $d$, other than zero, with $Kd = 0$. That is a movement which needs no force, so
          the structure is a mechanism.
      wrong:
        - option: Some forces in the members are statically redundant
          why: Redundant members only add stiffness. They cannot make the matrix singular.
        - option: Some loads on the joints are too large to be carried
          why: The loads are on the other side of the equations, and do not enter the matrix.
        - option: Some freedoms of the joints are numbered out of order
          why: Renumbering swaps rows and columns, which cannot make a matrix singular.
parts:
  stable:
    ask: Is the structure in the figure stable?
    kind: choice
    answer: stable()
solution: |
  # (e) The structure in the figure

  The working below first counts its restraints, and then tests whether they are well placed.
