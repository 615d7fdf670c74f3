id: moment-area-overhang
title: Overhanging beam by moment-area
topic: deflections
difficulty: medium
minutes: 20
method: moment-area
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 5, to: 9, step: 0.5}
  c: {from: 1.5, to: 3, step: 0.5}
  a: {from: 2, to: L - 2, step: 0.5}
  P: {from: 20, to: 80, step: 5}
  Q: {from: 6, to: 30, step: 2}
  k: {choose: [1, 1.5, 2]}
require: ['abs(uy(C)) > 0.2 * abs(uy(AB, a))', abs(rotation(A)) > 0.2 * abs(rotation(C))]
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: a, fy: -P}, {joint: C, fy: -Q}]
statement: Draw the M/EI diagram, find the tangent at A, and measure the deflection from it.{' EI is constant.' if k == 1 else ''}
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  tA: {ask: Rotation at A, answer: rotation(A), unit: kN*m^2/EI, points: 2}
  vC: {ask: Deflection of C, answer: uy(C), unit: kN*m^3/EI, points: 2}
