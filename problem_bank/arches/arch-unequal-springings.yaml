id: arch-unequal-springings
title: Three-hinged arch with springings at different levels
topic: arches
difficulty: hard
minutes: 30
method: arch
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  a: {from: 12, to: 20, step: 2}
  ratio: {choose: [0.5, 0.75]}
  f: {choose: [4, 6, 8]}
  s: {from: 3, to: a - 3}
  P: {from: 60, to: 200, step: 10}
  w: {from: 6, to: 24, step: 2}
structure:
  joints: {A: [0, 0], C: [a, f], B: [a + ratio * a, f - f * ratio^2]}
  arches: {ACB: {shape: parabola}}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{member: AC, at: s, fy: -P}, {member: CB, w: -w, per: projection}]
require: [f * ratio^2 >= 1.5]
statement: The hinge C is the crown, where the tangent is level. Solve two moment equations together for the reactions at A.
parts:
  H: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  MP: {ask: Bending moment under the point load, answer: 'M(AC, s)', unit: kN*m, positive: sagging, points: 2}
