id: truss-deflection-temperature
title: Deflection of a truss from temperature
topic: energy
difficulty: medium
minutes: 20
method: unit-load
customary: true
redraw: true
parameters:
  a: {from: 3, to: 5, step: 0.5}
  b: {from: 3, to: 5, step: 0.5}
  h: {from: 2, to: 4, step: 0.5}
  rise: {from: 20, to: 45, step: 5, unit: degC}
  fall: {from: 10, to: 25, step: 5, unit: degC}
  warmed: {choose: [rafters, tie]}
  upper: rise if warmed == 'rafters' else -fall
  lower: -fall if warmed == 'rafters' else rise
require:
  # The sine, cosine and tangent of each slope are well apart.
  - 0.55 * a < h <= 0.8 * a
  - 0.5 * b <= h <= 0.8 * b
  - a != b
  - rise != fall
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, h]}
  bars: [AB, BC, AD, BD, CD]
  section: {alpha: 1.2e-5}
  supports: {A: pin, C: roller}
  loads:
    - {member: AD, temperature: upper}
    - {member: CD, temperature: upper}
    - {member: AB, temperature: lower}
    - {member: BC, temperature: lower}
statement: >-
  The pin-jointed steel truss is pinned at A, rests on a roller at C and carries no load. The bars
  {'AD and CD' if warmed == 'rafters' else 'AB and BC'} are warmed by {rise}, the bars
  {'AB and BC' if warmed == 'rafters' else 'AD and CD'} are cooled by {fall}, and BD stays as it was. Use the unit-load
  method to find the vertical displacement of B.
parts:
  nAD:
    ask: Force in AD due to a unit downward force at B
    symbol: 'n_{AD}'
    answer: '-unit_load(N(AD), uy(B))'
    positive: tension
  nAB:
    ask: Force in AB due to the same unit force
    symbol: 'n_{AB}'
    answer: '-unit_load(N(AB), uy(B))'
    positive: tension
  v: {ask: Vertical displacement of B, answer: uy(B), unit: mm, positive: down, points: 3}
