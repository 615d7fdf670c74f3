id: beam-held-by-a-tie
title: Cantilever held by a tie
topic: force-method
difficulty: medium
minutes: 25
method: force-method
customary: true
redraw: true
redundants: [N(BC)]
parameters:
  L: {from: 3, to: 5, step: 0.5}
  h: {from: 2, to: 4, step: 0.5}
  load: {choose: [uniform, point]}
  a: {from: 2, to: L - 1 if load == 'point' else 2, step: 0.5}
  w: {from: 10, to: 24 if load == 'uniform' else 10, step: 2}
  P: {from: 30, to: 70 if load == 'point' else 30, step: 5}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {from: 100e6, to: 300e6, step: 20e6, unit: mm^4, us: {from: 350, to: 950, step: 50, unit: in^4}}
  area: {from: 100, to: 200, step: 20, unit: mm^2, us: {from: 0.15, to: 0.4, step: 0.05, unit: in^2}}
require:
  # The stretch of the tie is too large to ignore.
  - abs(uy(B)) > 0.12 * abs(primary_displacement(1, N(BC)))
  - N(BC) < 220 MPa * area
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L, h]}
  members: {AB: {E: E, I: inertia}}
  bars: {BC: {E: E, A: area}}
  supports: {A: fixed, C: pin}
  loads:
    - {member: AB, w: -w, when: load == 'uniform'}
    - {member: AB, at: a, fy: -P, when: load == 'point'}
statement: >-
  The steel beam AB is built in at A. Its end B hangs from the steel tie BC, which is just taut before the load is
  applied. Taking the tension in the tie as the redundant, use the force method to find this tension, the deflection of
  B and the fixing moment at A.
parts:
  D0:
    ask: Deflection of B with the tie cut
    symbol: '\Delta_B'
    answer: 'primary_displacement(1, N(BC))'
    unit: mm
  T: {ask: Force in the tie, answer: N(BC), unit: kN, points: 2}
  dB: {ask: Real deflection of B, symbol: '\delta_B', answer: uy(B), unit: mm}
  MA: {ask: Moment of the wall on the beam at A, answer: Rm(A), unit: kN*m}
