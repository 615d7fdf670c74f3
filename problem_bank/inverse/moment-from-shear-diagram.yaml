id: moment-from-shear-diagram
title: Moment diagram from a shear force diagram
topic: inverse
difficulty: medium
minutes: 15
method: loads-from-shear
customary: true
redraw: true
given: V
parameters:
  a: {from: 2, to: 5}
  b: {from: 3, to: 6}
  c: {from: 2, to: 3}
  w: {from: 4, to: 20}
  P: {from: 15, to: 80, step: 5}
  Q: {from: 10, to: 40, step: 2}
require:
  # The reaction at A is whole, and so are the diagram's values.
  - (P * b + w * b * b / 2 - Q * c) % (a + b) == 0
  - Ry(A) > 10
  - abs(V(BC, 0)) > 0.15 * abs(V(BC, b))
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, C: roller}
  loads: [{joint: B, fy: -P}, {member: BC, w: -w}, {joint: D, fy: -Q}]
statement: >-
  The figure gives the shear force diagram of the beam ABCD, which is pinned at A and overhangs a roller at C. The shear
  is positive where the forces to the left of a section add up to an upward force. No couple acts on the beam.
  Find the loads on its span, and use the areas of the diagram to find the greatest sagging moment and
  to draw the bending moment diagram.
parts:
  P: {ask: Point load at B, answer: 'V(AB, a) - V(BC, 0)', unit: kN, positive: down, symbol: P_B}
  q:
    ask: Uniform load on BC
    answer: '(V(BC, 0) - V(BC, b)) / length(BC)'
    unit: kN/m
    positive: down
    symbol: 'q_{BC}'
  Mmax: {ask: Greatest sagging moment, answer: 'max_M(BC)', unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 3}
