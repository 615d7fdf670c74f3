id: gerber-one-hinge
title: Gerber beam with one hinge
topic: hinged-beams
difficulty: medium
minutes: 15
method: gerber
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 9, step: 0.5}
  c: {from: 1.5, to: 2.5, step: 0.5}
  L2: {from: 4, to: 7, step: 0.5}
  a: {from: 1.5, to: L2 - 1.5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  P: {from: 20, to: 80, step: 5}
require: [Ry(A) > 0]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + c, 0], D: [L1 + c + L2, 0]}
  members: [AB, BC, CD]
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  loads: [{member: AB, w: -w}, {member: CD, at: a, fy: -P}]
statement: The beam has a hinge at C. Take it apart there, and solve the supported part first.
parts:
  Dy: {ask: Vertical reaction at D, answer: Ry(D), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging}
