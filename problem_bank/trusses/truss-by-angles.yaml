id: truss-by-angles
title: Truss set out by angles
topic: trusses
difficulty: easy
minutes: 18
method: joints
customary: true
redraw: true
parameters:
  a: {from: 1.5, to: 3, step: 0.5}
  h: a * tan(60)
  P: {from: 20, to: 80, step: 5}
  Q: {from: 10, to: 60, step: 5}
  H: {choose: [-20, -16, -12, -10, -8, 8, 10, 12, 16, 20]}
require: [P != Q, Ry(A) > 0, Ry(C) > 0]
structure:
  bars: [AB, BC, AD, BD, CD]
  supports: {A: pin, C: roller}
  loads: [{joint: B, fy: -P}, {joint: D, fy: -Q}, {joint: D, fx: H}]
layouts:
  - joints: {A: [0, 0], B: [2 * a, 0], C: [4 * a, 0], D: [a, h]}
  - joints: {A: [0, 0], B: [2 * a, 0], C: [4 * a, 0], D: [3 * a, h]}
statement: >-
  The pin-jointed truss of a north-light roof is pinned at A and rests on a roller at C. Each angle is measured from the
  horizontal. Find the reaction at C, and use the method of joints to find the forces in CD, BC, BD and AB.
parts:
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  CD: {ask: Force in CD, answer: N(CD), unit: kN}
  BC: {ask: Force in BC, answer: N(BC), unit: kN}
  BD: {ask: Force in BD, answer: N(BD), unit: kN}
  AB: {ask: Force in AB, answer: N(AB), unit: kN}
