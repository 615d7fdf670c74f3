id: concepts-mechanisms
title: What makes a mechanism
topic: determinacy
difficulty: medium
minutes: 10
method: determinacy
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
  direction without first changing its shape; buckling is not considered. Only the last question is about the figure.
pool:
  draw: 4
  questions:
    - ask: A plane truss has $m$ bars, $r$ reactions and $j$ joints, with $m + r = 2j$. What does this count show?
      right:
        option: It is determinate, provided that it is stable
        why: The unknowns match the equations in number. Whether the bars are well placed needs a look at the truss.
      wrong:
        - option: It is determinate, wherever its bars are placed
          why: One panel may have a spare diagonal while another has none, and can fold.
        - option: It is indeterminate, provided that it is stable
          why: A stable truss uses all $2j$ equations, and that leaves no unknown over.
        - option: It is a mechanism, wherever its bars are placed
          why: A single triangle on a pin and a roller has this count, and is stable.
    - ask: A plane truss has $m$ bars, $r$ reactions and $j$ joints, with $m + r < 2j$. What does this count show?
      right:
        option: It is a mechanism, however its bars are placed
        why: The joints have $2j$ movements, and each bar or reaction can stop one at most. At least one is left free.
      wrong:
        - option: It is a mechanism, unless it is made of triangles
          why: Triangles can make it one rigid body, but it then has fewer than three reactions to hold it.
        - option: It is determinate, as long as its bars are stiff
          why: A mechanism moves without stretching any bar, so stiffer bars do not help.
        - option: It is indeterminate, with some bars left to spare
          why: To be stable with bars to spare, it would need more unknowns than equations.
    - ask: A level beam rests on three rollers, each with a vertical reaction. How is it classed as a plane structure?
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
        Two straight members are hinged together, and pinned to the ground at their far ends. When is this arrangement
        unstable?
      right:
        option: When the three hinges lie on one straight line
        why: The middle hinge can then start to move across that line, with no change in the length of either member.
      wrong:
        - option: When the two members meet at a right angle
          why: Each member then stops the very movement that the other would allow.
        - option: When the two supports are at different levels
          why: The levels do not matter, so long as the three hinges make a triangle.
        - option: When the two members are of unequal lengths
          why: A triangle is rigid whether or not its sides are equal.
    - ask: Four bars are pinned together to make a rectangle. What is the least that makes it keep its shape?
      right:
        option: One bar added along a diagonal
        why: That makes two triangles, and a triangle cannot change shape unless a side changes length.
      wrong:
        - option: Two bars added as the diagonals
          why: That does hold it, but one of the two is redundant.
        - option: One bar added alongside a side
          why: That only repeats a restraint which is there already, and the rectangle can still lean over.
        - option: Four stiffer bars for its sides
          why: The rectangle leans over with no bar changing length, so their stiffness plays no part.
    - ask: What marks a structure as a mechanism?
      right:
        option: It can start to move without straining any member
        why: No strain means no force to resist the movement, so some loads cannot be balanced.
      wrong:
        - option: It deflects by a large amount under a small load
          why: A slender cantilever does that, and is stable. Its bending resists the load.
        - option: It has at least one internal hinge between members
          why: A three-hinged arch has one, and is stable.
        - option: It has more unknown forces than it has equations
          why: A beam that is built in at both ends has that, and is stable.
    - ask: One bar is removed from a stable, statically determinate truss, and all its joints are kept. What is left?
      right:
        option: A mechanism, whichever bar was removed
        why: The truss had just enough restraints for the movements of its joints, so it is now one short.
      wrong:
        - option: A mechanism, only if the bar carried force
          why: A bar with no force under one loading is still needed for others.
        - option: A mechanism, only if the bar was a chord
          why: Without a diagonal, a panel can shear out of shape.
        - option: A stable truss, with larger bar forces
          why: That takes a redundant bar, and a determinate truss has none.
    - ask: >-
        A portal frame has a pin at each foot and two rigid corners. At most how many hinges can be put in at its
        corners, if it is to stay stable?
      right:
        option: One, at either of the corners
        why: The frame has one redundant. One hinge makes it a three-hinged frame, which is determinate.
      wrong:
        - option: Two, one at each of the corners
          why: With four hinges in all, the columns can lean over together.
        - option: None, at either of the corners
          why: The frame has four reactions and three equations, so it has one restraint to spare.
        - option: Two, if the columns are equal
          why: Equal columns with pins at both ends make a parallelogram, which sways freely.
    - ask: A plane frame has more unknown forces than equations of equilibrium. What can be said of its stability?
      right:
        option: It depends on where the restraints are
        why: Spare restraints in one part do not hold another part that has too few.
      wrong:
        - option: It is stable, since it has some to spare
          why: A beam on four vertical rollers has this count, and can slide along its length.
        - option: It is unstable, since the counts differ
          why: A portal with fixed feet has this count, and is stable.
        - option: It depends on how stiff the members are
          why: A mechanism moves with no member deforming, so their stiffness does not enter.
    - ask: A beam on a pin and a roller is given an internal hinge within its span. What makes it stable again?
      right:
        option: Building in the end that was pinned
        why: The part up to the hinge becomes a cantilever, and the other part spans from it to the roller.
      wrong:
        - option: Changing the roller into a second pin
          why: That leaves three hinges in one line, and the middle one can still start to drop.
        - option: Doubling the rigidity of both parts
          why: The beam folds at the hinge without bending, so its rigidity plays no part.
        - option: Moving the hinge to the middle of it
          why: The beam can fold wherever in the span the hinge is.
    - ask: >-
        The stiffness matrix of a supported structure, with its held freedoms removed, turns out to be singular. What
        does that show?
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
  stable: {ask: 'Is the structure in the figure stable?', kind: choice, answer: stable()}
