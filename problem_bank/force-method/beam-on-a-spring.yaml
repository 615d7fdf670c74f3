id: beam-on-a-spring
title: Beam on a spring
topic: force-method
difficulty: medium
minutes: 25
method: force-method
customary: true
redraw: true
redundants: [Ry(B)]
parameters:
  L1: {from: 3, to: 6, step: 0.5}
  L2: {from: 3, to: 6, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  k: {from: 4000, to: 16000, step: 1000, unit: kN/m, us: {from: 250, to: 1000, step: 50, unit: kip/ft}}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {from: 150e6, to: 400e6, step: 25e6, unit: mm^4, us: {from: 500, to: 1300, step: 100, unit: in^4}}
require:
  - abs(L1 - L2) <= 1.5
  # Neither the spring nor the beam is so stiff that its movement could be ignored.
  - abs(uy(B)) > 0.15 * abs(primary_displacement(1, Ry(B)))
  - abs(uy(B)) < 0.45 * abs(primary_displacement(1, Ry(B)))
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  section: {E: E, I: inertia}
  supports: {A: pin, B: {type: spring, ky: k}, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, w: -w}]
statement: >-
  The steel beam ABC rests on rigid supports at A and C, and at B on a spring of the stiffness shown. The spring just
  touches the beam before the load is applied. Taking the force in the spring as the redundant, use the force method to
  find this force, the deflection of B and the reaction at A.
parts:
  D0:
    ask: Deflection of B with the spring removed
    symbol: '\Delta_B'
    answer: 'primary_displacement(1, Ry(B))'
    unit: mm
  By: {ask: Force of the spring on the beam, answer: Ry(B), unit: kN, points: 2}
  dB: {ask: Deflection of B with the spring in place, symbol: '\delta_B', answer: uy(B), unit: mm}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
