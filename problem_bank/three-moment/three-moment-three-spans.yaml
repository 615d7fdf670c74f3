id: three-moment-three-spans
title: Three spans of differing stiffness
topic: three-moment
difficulty: hard
minutes: 30
method: three-moment
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 4, to: 7, step: 0.5}
  L2: {from: 6, to: 9, step: 0.5}
  L3: {from: 4, to: 7, step: 0.5}
  a: {from: 2, to: L2 - 2}
  k: {choose: [1.5, 2, 3]}
  w: {from: 10, to: 28, step: 2}
  q: {from: 10, to: 28, step: 2}
  P: {from: 40, to: 140, step: 10}
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 1}}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}, {member: CD, w: -q}]
statement: Write Clapeyron's equation at B and at C, with the stiffness of each span as marked.
parts:
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging, points: 2}
  MC: {ask: Bending moment at C, answer: 'M(CD, 0)', unit: kN*m, positive: sagging, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
