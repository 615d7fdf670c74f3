id: fixed-beam-point-load
title: Fixed beam under an eccentric load
topic: fixed-beams
difficulty: medium
minutes: 25
method: macaulay
customary: true
redraw: true
parameters:
  L: {from: 5, to: 11, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  P: {from: 30, to: 150, step: 5}
require: [abs(a - L / 2) >= 0.5]
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed, B: fixed}
  loads: [{member: AB, at: a, fy: -P}]
statement: Use Macaulay's method. The slope and deflection at the two ends give the unknown reactions. EI is constant.
parts:
  MA: {ask: Bending moment at A, answer: 'M(AB, 0)', unit: kN*m}
  MB: {ask: Bending moment at B, answer: 'M(AB, L)', unit: kN*m}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  x: {ask: Position of the greatest deflection, answer: at_min_uy(AB), unit: m}
  v: {ask: Greatest deflection, answer: min_uy(AB), unit: kN*m^3/EI, positive: down, points: 2}
