id: three-moment-two-spans
title: Two spans by the three-moment equation
topic: three-moment
difficulty: easy
minutes: 15
method: three-moment
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 9, step: 0.5}
  L2: {from: 4, to: 8, step: 0.5}
  a: {from: 1.5, to: L2 - 1.5, step: 0.5}
  w: {from: 8, to: 28, step: 2}
  P: {from: 30, to: 120, step: 5}
require: [Ry(C) > 0]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
statement: Write Clapeyron's equation at B, then find the reactions span by span. EI is constant.
parts:
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
