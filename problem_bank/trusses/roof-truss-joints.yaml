id: roof-truss-joints
title: Roof truss by the method of joints
topic: trusses
difficulty: easy
minutes: 15
method: joints
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  a: {from: 2.5, to: 5, step: 0.5}
  b: {from: 2.5, to: 5, step: 0.5}
  h: {from: 2, to: 3.5, step: 0.5}
  P: {from: 20, to: 80, step: 5}
  H: {from: 6, to: 24, step: 2}
require: [P * b > 2 * H * h]
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, h]}
  bars: [AB, BC, AD, BD, CD]
  supports: {A: pin, C: roller}
  loads:
    - {joint: B, fy: -P}
    - {joint: D, fx: H}
statement: Find the reactions, then work from joint to joint.
parts:
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  CD: {ask: Force in CD, answer: N(CD), unit: kN}
  BC: {ask: Force in BC, answer: N(BC), unit: kN}
  AD: {ask: Force in AD, answer: N(AD), unit: kN}
