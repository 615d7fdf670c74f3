id: conjugate-beam-stepped
title: Stepped span by the conjugate-beam method
topic: deflections
difficulty: medium
minutes: 25
method: conjugate-beam
customary: true
redraw: true
parameters:
  a: {from: 4, to: 8, step: 0.5}
  b: {from: 2, to: 4, step: 0.5}
  P: {from: 30, to: 120, step: 5}
  k: {choose: [1.5, 2, 2.5, 3]}
  stiffer: {choose: [AB, BC]}
require:
  # The lowest point is well inside AB.
  - at_min_uy(AB) < 0.9 * a
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: {AB: {EI: k if stiffer == 'AB' else 1}, BC: {EI: k if stiffer == 'BC' else 1}}
  supports: {A: pin, C: roller}
  loads: [{joint: B, fy: -P}]
statement: >-
  The simply supported beam ABC changes its section under the load at B, and its flexural rigidity is as marked. Use
  the conjugate-beam method to find the slope at A, the deflection of B, and the position and size of the greatest
  deflection.
parts:
  MB: {ask: Bending moment at B, answer: 'M(AB, a)', unit: kN*m}
  tA: {ask: Slope at A, answer: rotation(A), unit: kN*m^2/EI, positive: clockwise, points: 2}
  vB: {ask: Deflection of B, answer: uy(B), unit: kN*m^3/EI, positive: down, points: 2}
  x: {ask: Position of the greatest deflection, symbol: x, answer: at_min_uy(AB), unit: m}
  v:
    ask: Greatest deflection
    symbol: \Delta_{\max}
    answer: min_uy(AB)
    unit: kN*m^3/EI
    positive: down
    points: 2
