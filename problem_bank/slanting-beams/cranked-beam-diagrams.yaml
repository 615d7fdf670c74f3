id: cranked-beam-diagrams
title: Internal force diagrams of a cranked beam
topic: slanting-beams
difficulty: hard
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  # The flight rises 3 in 4.
  a: {choose: [2, 4, 6]}
  h: 0.75 * a
  b: {from: 2, to: 4, step: 0.5}
  w: {from: 6, to: 20, step: 2}
  P: {from: 10, to: 50, step: 5}
structure:
  members: [AB, BC]
  supports: {A: pin, C: roller}
layouts:
  - joints: {A: [0, 0], B: [a, h], C: [a + b, h]}
    loads: [{member: AB, w: -w, per: projection}, {joint: B, fy: -P}]
  - joints: {A: [0, 0], B: [b, 0], C: [a + b, h]}
    loads: [{member: BC, w: -w, per: projection}, {joint: B, fy: -P}]
statement: >-
  The cranked beam ABC is pinned at A, and a roller at C bears on a level seat. Its two members are rigidly joined at B,
  where it carries a point load. The load on the sloping member is vertical, and is given per unit of horizontal length.
  Find the reactions, and draw the axial force, shear force and bending moment diagrams.
parts:
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  N: {ask: Axial force diagram, kind: diagram, answer: N, unit: kN, points: 2}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN, points: 2}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
