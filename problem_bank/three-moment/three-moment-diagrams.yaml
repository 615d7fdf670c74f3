id: three-moment-diagrams
title: Shear and moment diagrams of a continuous beam
topic: three-moment
difficulty: medium
minutes: 30
method: three-moment
customary: true
redraw: true
parameters:
  L1: {from: 5, to: 8, step: 0.5}
  L2: {from: 5, to: 8, step: 0.5}
  span: L2 if layout == 1 else L1
  a: {from: 2, to: span - 2, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 40, to: 120, step: 5}
# Both spans sag clearly.
require: [a != span / 2, 'min(max_M(AB), max_M(BC)) > -0.35 * M(BC, 0)']
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
layouts:
  - loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
  - loads: [{member: AB, at: a, fy: -P}, {member: BC, w: -w}]
statement: >-
  The continuous beam ABC is pinned at A and rests on rollers at B and C. Use the three-moment equation to find the
  bending moment over B, and hence the end reactions. Then draw the shear force and bending moment diagrams.
  $EI$ is constant.
parts:
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN, points: 2}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
