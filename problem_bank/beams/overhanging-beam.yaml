id: overhanging-beam
title: Overhanging beam with a varying load and a couple
topic: beams
difficulty: medium
minutes: 15
method: equilibrium
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 7, to: 12, step: 0.5}
  c: {from: 1.5, to: 3, step: 0.5}
  b: {from: 3, to: L - 3, step: 0.5}
  w1: {from: 6, to: 14, step: 2}
  w2: {from: w1 + 8, to: 36, step: 2}
  P: {from: 10, to: 30, step: 2}
  M0: {from: 10, to: 40, step: 5}
require: [w2 * b > 3 * P]
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, w: [-w1, -w2], to: b}
    - {member: AB, at: b + 1.5, m: M0}
    - {joint: C, fy: -P}
statement: Find the reactions by equilibrium. Then use sections to find the bending moments.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging}
  Mmax: {ask: Greatest sagging moment in AB, answer: min_M(AB) if flip == 1 else max_M(AB), unit: kN*m, positive: sagging, points: 2}
