id: truss-every-bar
title: The force in every bar of a truss
topic: trusses
difficulty: medium
minutes: 25
method: joints
customary: true
redraw: true
parameters:
  a: {from: 2, to: 4, step: 0.5}
  h: {from: 2, to: 4, step: 0.5}
  P: {from: 30, to: 90, step: 10}
  Q: {from: 15, to: 60, step: 5}
# A diagonal at 45° would hide a sine taken for a cosine.
require: [a != h, 0.6 * a <= h <= 1.6 * a, P != Q]
structure:
  joints: {A: [0, 0], B: [2 * a, 0], C: [4 * a, 0], D: [a, h], E: [3 * a, h]}
  bars: [AD, AB, CE, BC, BD, DE, BE]
  supports: {A: pin, C: roller}
layouts:
  - loads: [{joint: B, fy: -P}, {joint: D, fy: -Q}]
  - loads: [{joint: B, fy: -P}, {joint: E, fy: -Q}]
  - loads: [{joint: B, fy: -P}, {joint: D, fx: Q}]
statement: >-
  The pin-jointed Warren truss is pinned at A and rests on a roller at C. Find the vertical reactions, and use the
  method of joints to find the magnitude and the nature of the force in every bar.
parts:
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  forces:
    ask: Force in each bar. In place of a sign, you may write T for tension or C for compression after the magnitude
    kind: table
    answer: N(row)
    unit: kN
    points: 7
