id: three-moment-overhang
title: Continuous beam with an overhang
topic: three-moment
difficulty: medium
minutes: 22
method: three-moment
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 8, step: 0.5}
  L2: {from: 5, to: 8, step: 0.5}
  c: {from: 1.5, to: 2.5, step: 0.5}
  a: {from: 2, to: L1 - 2, step: 0.5}
  P: {from: 40, to: 120, step: 10}
  w: {from: 10, to: 28, step: 2}
  Q: {from: 10, to: 30, step: 2}
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + c, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, at: a, fy: -P}, {member: BC, w: -w}, {joint: D, fy: -Q}]
statement: Find the moment at C by statics, and use it in Clapeyron's equation at B. EI is constant.
parts:
  MC: {ask: Bending moment at C, answer: 'M(CD, 0)', unit: kN*m, positive: sagging}
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
