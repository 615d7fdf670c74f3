id: cranked-beam-diagrams
title: Internal force diagrams of a cranked beam
topic: slanting-beams
difficulty: hard
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  # The flight rises 5 in 12.
  a: {choose: [6, 7.2]}
  h: 5 * a / 12
  b: {from: 2.5, to: 4.5, step: 0.5}
  w: {from: 6, to: 30}
  q: {from: 3, to: 18}
# The moment peaks on the flight, well clear of the bend.
require: ['at_max_M(AB) < 0.8 * length(AB) if layout == 1 else at_max_M(BC) > 0.2 * length(BC)', w != q]
structure:
  members: [AB, BC]
  supports: {A: pin, C: roller}
layouts:
  - joints: {A: [0, 0], B: [a, h], C: [a + b, h]}
    loads: [{member: AB, w: -w, per: projection}, {member: BC, w: -q}]
  - joints: {A: [0, 0], B: [b, 0], C: [a + b, h]}
    loads: [{member: AB, w: -q}, {member: BC, w: -w, per: projection}]
statement: >-
  The cranked beam ABC is pinned at A, and a roller at C bears on a level seat. Its two members are rigidly joined at B.
  The load on the sloping member is vertical, and is given per unit of horizontal length.
  Find the reactions, and draw the axial force, shear force and bending moment diagrams.
parts:
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  N: {ask: Axial force diagram, kind: diagram, answer: N, unit: kN, points: 2}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN, points: 2}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
