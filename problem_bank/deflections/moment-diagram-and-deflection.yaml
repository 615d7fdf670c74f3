id: moment-diagram-and-deflection
title: From the moment diagram to the deflection
topic: deflections
difficulty: medium
minutes: 20
method: moment-area
customary: true
redraw: true
parameters:
  a: {from: 2, to: 4, step: 0.5}
  b: {from: 1.5, to: 4, step: 0.5}
  w: {from: 6, to: 30, step: 2}
  P: {from: 10, to: 40, step: 2}
# Both intervals show in the diagram, and so does the curve.
require: ['0.25 < M(BC, 0) / M(AB, 0)', w * (a if layout == 1 else b) > 1.5 * P]
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: [AB, BC]
  supports: {A: fixed}
layouts:
  - loads: [{member: AB, w: -w}, {joint: C, fy: -P}]
  - loads: [{joint: B, fy: -P}, {member: BC, w: -w}]
statement: >-
  The cantilever ABC is built in at A, and its flexural rigidity is constant. Find the vertical reaction, and draw
  the bending moment diagram. Then apply the moment-area theorems to that diagram to find the rotation and the
  deflection of the free end C.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
  tC: {ask: Rotation at C, answer: rotation(C), unit: kN*m^2/EI, positive: clockwise}
  vC: {ask: Deflection of C, answer: uy(C), unit: kN*m^3/EI, positive: down, points: 2}
