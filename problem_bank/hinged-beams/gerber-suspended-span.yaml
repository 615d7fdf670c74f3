id: gerber-suspended-span
title: Gerber beam with a suspended span
topic: hinged-beams
difficulty: hard
minutes: 25
method: gerber
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 6, to: 8}
  c: {from: 2, to: 3, step: 0.5}
  L2: {from: 4, to: 7}
  L3: {from: 6, to: 8}
  a: {from: 2.5, to: L3 - 2.5, step: 0.5}
  w: {from: 10, to: 24, step: 2}
  q: {from: 4, to: 14}
  P: {from: 40, to: 120, step: 10}
  x: L1 + c + L2
require: [Ry(A) > 0, Ry(F) > 0]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + c, 0], D: [x, 0], E: [x + c, 0], F: [x + c + L3, 0]}
  members: [AB, BC, CD, DE, EF]
  hinges: [C, D]
  supports: {A: pin, B: roller, E: roller, F: roller}
  loads: [{member: AB, w: -w}, {member: CD, w: -q}, {member: EF, at: a, fy: -P}]
statement: The span CD hangs between hinges at C and D. Draw the three simple beams, and solve them in turn.
parts:
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Fy: {ask: Vertical reaction at F, answer: Ry(F), unit: kN}
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging}
  MP: {ask: Bending moment under the point load, answer: 'M(EF, a)', unit: kN*m, positive: sagging}
