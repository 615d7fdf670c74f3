id: conjugate-beam-overhang
title: Overhanging beam by the conjugate-beam method
topic: deflections
difficulty: medium
minutes: 25
method: conjugate-beam
customary: true
redraw: true
parameters:
  L: {from: 5, to: 9, step: 0.5}
  c: {from: 1.5, to: 3, step: 0.5}
  P: {from: 12, to: 40, step: 2}
  w: {from: 4, to: 16, step: 2}
  k: {choose: [1, 1.5, 2]}
require:
  # A loaded span sags over much of its length.
  - layout == 1 or Ry(A) > 0.3 * w * L
  # No answer is a small difference of large terms.
  - abs(rotation(B)) > 0.25 * abs(rotation(C))
  - abs(rotation(A)) > 0.25 * abs(rotation(B))
  - abs(rotation(C)) > 0.25 * abs(rotation(A))
  - abs(uy(C)) > 0.5 * abs(uy(AB, L / 2))
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: pin, B: roller}
layouts:
  - loads: [{joint: C, fy: -P}]
  - loads: [{member: AB, w: -w}, {joint: C, fy: -P}]
statement: >-
  The beam ABC is supported at A and B, and overhangs to C. Use the conjugate-beam method to find the slopes at the
  supports and the deflection of the free end. The flexural rigidity {'$EI$ is constant' if k == 1 else 'is as marked'}.
parts:
  MB: {ask: Bending moment at B, answer: 'M(AB, L)', unit: kN*m}
  tA: {ask: Slope at A, answer: rotation(A), unit: kN*m^2/EI, positive: clockwise, points: 2}
  tB: {ask: Slope at B, answer: rotation(B), unit: kN*m^2/EI, positive: clockwise}
  vC: {ask: Deflection of C, answer: uy(C), unit: kN*m^3/EI, positive: down, points: 2}
