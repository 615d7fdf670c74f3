id: double-integration-span
title: Elastic curve by double integration
topic: deflections
difficulty: hard
minutes: 30
method: double-integration
customary: true
redraw: true
parameters:
  L: {from: 5, to: 10}
  a: {from: 3, to: L - 1.5, step: 0.5}
  P: {from: 20, to: 90, step: 5}
  M0: {from: 20, to: 90, step: 5}
  second: {choose: [none, couple]}
require:
  # The lowest point is well to the left of the load, and a couple matters beside the load.
  - a >= 0.6 * L
  - second == 'none' or 0.06 * P * L < M0 < 0.2 * P * L
  - Ry(A) > 0.15 * P
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: a, fy: -P}, {joint: A, m: -M0, when: second == 'couple'}]
statement: >-
  The simply supported beam AB carries {'a couple at its end A and ' if second == 'couple' else ''}a point load within
  its span, and $EI$ is constant. Write the bending moment on each side of the point load, with $x$ measured from A.
  Then integrate $EI\,v'' = M$ twice, where $v$ is the upward deflection, to find the slope at A and the greatest
  deflection, with its position.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  M1: {ask: Moment left of the point load, kind: formula, answer: 'M(AB, x)', interval: [0, a]}
  M2: {ask: Moment right of the point load, kind: formula, answer: 'M(AB, x)', interval: [a, L]}
  tA: {ask: Slope at A, answer: rotation(A), unit: kN*m^2/EI, points: 2}
  x: {ask: Position of the greatest deflection, symbol: x, answer: at_min_uy(AB), unit: m}
  v:
    ask: Greatest deflection, with its sign
    symbol: \Delta_{\max}
    answer: min_uy(AB)
    unit: kN*m^3/EI
    points: 2
