id: three-hinged-portal
title: Three-hinged portal frame
topic: frames
difficulty: medium
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  a: {from: 3, to: 5, step: 0.5}
  b: {from: 3, to: 5, step: 0.5}
  h: {from: 3.5, to: 5.5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  H: {from: 6, to: 24, step: 2}
require:
  - a + b < 1.8 * h
  - min(abs(Rx(A)), abs(Rx(E))) > 2
  - max(max_M(BC), max_M(CD)) > 2
structure:
  joints: {A: [0, 0], B: [0, h], C: [a, h], D: [a + b, h], E: [a + b, 0]}
  members: [AB, BC, CD, DE]
  hinges: [C]
  supports: {A: pin, E: pin}
layouts:
  - loads: [{joint: B, fx: H}, {member: BC, w: -w}]
  - loads: [{joint: D, fx: -H}, {member: CD, w: -w}]
statement: >-
  The portal frame ABCDE is pinned at A and E, and has a hinge at C. Its corners B and D are rigid. Find the reactions,
  and draw the bending moment diagram.
parts:
  Ey: {ask: Vertical reaction at E, answer: Ry(E), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Ex: {ask: Horizontal reaction at E, answer: Rx(E), unit: kN}
  Ax: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, along: [AB, BC, CD, DE], points: 3}
