id: stiffness-truss
title: Truss by the stiffness method
topic: stiffness-method
difficulty: medium
minutes: 30
method: stiffness
customary: true
redraw: true
parameters:
  h: {choose: [3, 4, 6]}
  a: {choose: [3, 4, 4.5, 6, 8]}
  b: {from: 2, to: 6, step: 0.5}
  k: {choose: [1.5, 2, 3]}
  P: {from: 40, to: 120, step: 10}
  H: {choose: [-50, -40, -30, -20, 20, 30, 40, 50]}
require:
  # The first bar is the hypotenuse of a 3, 4, 5 triangle, and no bar is at 45°.
  - 4 * a == 3 * h or 3 * a == 4 * h
  - b != h and b != a and 0.5 * h <= b <= 1.6 * h
  # No key is a small difference of large terms.
  - abs(stiffness(ux(D), uy(D))) > 0.2 * min(stiffness(ux(D), ux(D)), stiffness(uy(D), uy(D)))
  - min(abs(ux(D)), abs(uy(D))) > 0.15 * max(abs(ux(D)), abs(uy(D)))
  - min(abs(N(AD)), abs(N(CD))) > 0.2 * max(abs(N(AD)), abs(N(BD)), abs(N(CD)))
structure:
  bars: {AD: {EA: k}, BD: {EA: 1}, CD: {EA: 1}}
  supports: {A: pin, B: pin, C: pin}
  loads: [{joint: D, fy: -P}, {joint: D, fx: H}]
layouts:
  - joints: {A: [0, a], B: [0, 0], C: [0, -b], D: [h, 0]}
  - joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, h]}
statement: >-
  Three bars are pinned to supports at A, B and C, and are pinned together at D. The figure gives their axial rigidities.
  Use the stiffness method to find the displacement of D and the forces in AD and CD. Keep $EA$ as a symbol: where it
  stands in an answer's unit, give only the number.
parts:
  K11: {ask: 'Row 1, column 1 of the matrix', answer: 'stiffness(ux(D), ux(D))', unit: EA/m}
  K12: {ask: 'Row 1, column 2', answer: 'stiffness(ux(D), uy(D))', unit: EA/m}
  K22: {ask: 'Row 2, column 2', answer: 'stiffness(uy(D), uy(D))', unit: EA/m}
  u: {ask: Horizontal displacement of D, answer: ux(D), unit: kN*m/EA}
  v: {ask: Vertical displacement of D, answer: uy(D), unit: kN*m/EA}
  AD: {ask: Force in AD, answer: N(AD), unit: kN}
  CD: {ask: Force in CD, answer: N(CD), unit: kN}
