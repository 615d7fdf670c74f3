id: l-frame-diagrams
title: Internal force diagrams of an L-frame
topic: frames
difficulty: medium
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  L: {from: 4, to: 8, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  a: {from: 1.5, to: h - 1, step: 0.5}
  b: {from: 1.5, to: L - 1.5, step: 0.5}
  w: {from: 8, to: 20, step: 2}
  H: {from: 16, to: 40, step: 2}
  q: {from: 5, to: 12}
  P: {from: 30, to: 80, step: 5}
# The moment peaks in the beam, and that in the column is large enough to show at the same scale.
require: [Ry(A) > 4, 1.15 * max_M(AB) < max_M(BC) < 3 * max_M(AB)]
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [AB, BC]
  supports: {A: pin, C: roller}
layouts:
  - loads: [{member: AB, at: a, fx: H}, {member: BC, w: -w}]
  - loads: [{member: AB, w: q, direction: x}, {member: BC, at: b, fy: -P}]
statement: >-
  The frame ABC is pinned at A and rests on a roller at C. Its column AB and its beam BC are rigidly joined at B. Find
  the reactions, and draw the axial force, shear force and bending moment diagrams.
parts:
  Ax: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  N: {ask: Axial force diagram, kind: diagram, answer: N, unit: kN, along: [AB, BC]}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN, along: [AB, BC], points: 2}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, along: [AB, BC], points: 2}
