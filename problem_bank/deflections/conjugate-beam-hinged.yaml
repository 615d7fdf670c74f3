id: conjugate-beam-hinged
title: Hinged beam by the conjugate-beam method
topic: deflections
difficulty: hard
minutes: 30
method: conjugate-beam
customary: true
redraw: true
parameters:
  a: {from: 3, to: 6, step: 0.5}
  b: {from: 1.5, to: 4, step: 0.5}
  c: {from: 1.5, to: 4, step: 0.5}
  P: {from: 20, to: 90, step: 5}
  k: {choose: [1, 1.5, 2]}
require:
  - b != c
  # The slope to the right of the hinge is no small difference of large terms.
  - abs(rotation(BC, 0)) > 0.2 * abs(rotation(D))
  # The beam has a clear kink there.
  - abs(rotation(AB, a) - rotation(BC, 0)) > 0.4 * abs(rotation(AB, a))
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}, CD: {EI: 1}}
  hinges: [B]
  supports: {A: fixed, D: roller}
  loads: [{joint: C, fy: -P}]
statement: >-
  The beam ABCD is built in at A, has a hinge at B and rests on a roller at D. Use the conjugate-beam method to find
  the deflection of the hinge and the slope on each side of it. The flexural rigidity
  {'$EI$ is constant' if k == 1 else 'is as marked'}.
parts:
  Dy: {ask: Vertical reaction at D, answer: Ry(D), unit: kN}
  vB: {ask: Deflection of B, answer: uy(B), unit: kN*m^3/EI, positive: down, points: 2}
  left:
    ask: Slope just to the left of B
    symbol: \theta_{B,L}
    answer: rotation(AB, a)
    unit: kN*m^2/EI
    positive: clockwise
  right:
    ask: Slope just to the right of B
    symbol: \theta_{B,R}
    answer: rotation(BC, 0)
    unit: kN*m^2/EI
    positive: clockwise
    points: 2
