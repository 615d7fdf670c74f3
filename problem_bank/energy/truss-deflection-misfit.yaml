id: truss-deflection-misfit
title: Deflection of a truss from misfit
topic: energy
difficulty: medium
minutes: 20
method: unit-load
customary: true
redraw: true
parameters:
  a: {from: 2.5, to: 4, step: 0.5}
  b: {from: 2.5, to: 4, step: 0.5}
  h: {from: 1.5, to: 3, step: 0.5}
  long: {from: 4, to: 12, unit: mm, us: {from: 0.2, to: 0.6, step: 0.05, unit: in}}
  short: {from: 3, to: 10, unit: mm, us: {from: 0.15, to: 0.5, step: 0.05, unit: in}}
  other: {choose: [AC, CE]}
require:
  # The sine, cosine and tangent of each slope are well apart.
  - 0.55 * a < h <= 0.8 * a
  - 0.5 * b <= h <= 0.8 * b
  - a != b
  - long != short
structure:
  joints: {A: [0, 0], B: [0, h], C: [a, 0], D: [a, h], E: [a + b, 0]}
  bars: [AC, CE, BD, DE, CD, BC]
  supports: {A: pin, B: pin}
  loads:
    - {member: DE, misfit: long}
    - {member: '{other}', misfit: -short}
statement: >-
  The pin-jointed truss has pin supports at A and B, and carries no load. The bar DE was made {long} too long, and
  the bar {other} was made {short} too short. Use the unit-load method to find how far E is displaced vertically from
  where it should be.
parts:
  nDE:
    ask: Force in DE due to a unit downward force at E
    symbol: 'n_{DE}'
    answer: '-unit_load(N(DE), uy(E))'
    positive: tension
  n:
    ask: Force in {other} due to the same unit force
    symbol: n_{\var{other}}
    answer: '-unit_load(N(other), uy(E))'
    positive: tension
  v: {ask: Vertical displacement of E, answer: uy(E), unit: mm, positive: down, points: 3}
