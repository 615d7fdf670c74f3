id: fixed-beam-couple
title: Fixed beam under a couple
topic: fixed-beams
difficulty: medium
minutes: 25
method: macaulay
customary: true
redraw: true
parameters:
  L: {from: 5, to: 11, step: 0.5}
  a: {from: 1, to: L - 1, step: 0.5}
  size: {from: 40, to: 160, step: 10}
  turn: {choose: [-1, 1]}
require:
  - abs(a - L / 2) >= 0.5
  # A couple at a third of the span leaves no moment at the nearer end.
  - abs(a - L / 3) > 0.05 * L and abs(a - 2 * L / 3) > 0.05 * L
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed, B: fixed}
  loads: [{member: AB, at: a, m: turn * size}]
statement: >-
  The beam AB is built in at both ends, and carries {'a clockwise' if turn < 0 else 'an anticlockwise'} couple within the
  span. Use Macaulay's method to find the end moments and the reaction at A. $EI$ is constant.
parts:
  MA: {ask: Bending moment at A, answer: 'M(AB, 0)', unit: kN*m, points: 2}
  MB: {ask: Bending moment at B, answer: 'M(AB, L)', unit: kN*m}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN, points: 2}
