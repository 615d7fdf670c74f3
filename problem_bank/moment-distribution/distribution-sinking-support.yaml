id: distribution-sinking-support
title: Moment distribution with a sinking support
topic: moment-distribution
difficulty: medium
minutes: 30
method: moment-distribution
customary: true
redraw: true
parameters:
  L1: {from: 5, to: 8, step: 0.5}
  L2: {from: 4, to: 7, step: 0.5}
  w: {from: 14, to: 34, step: 2}
  P: {from: 40, to: 120, step: 10}
  d: {from: 5, to: 15, unit: mm, us: {from: 0.25, to: 0.75, step: 0.05, unit: in}}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {from: 80e6, to: 200e6, step: 10e6, unit: mm^4, us: {from: 250, to: 700, step: 50, unit: in^4}}
require:
  - abs(distribution_factor(AB, B) - 0.5) > 0.03
  - L1 != L2
  - abs(first_balance(AB, B)) > 0.1 * abs(end_moment(AB, A))
  - end_moment(AB, B) > 0.15 * abs(end_moment(AB, A))
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  section: {E: E, I: inertia}
  supports: {A: fixed, B: {type: roller, dy: -d}, C: roller}
layouts:
  - loads: [{member: AB, w: -w}, {member: BC, at: L2 / 2, fy: -P}]
  - loads: [{member: AB, at: L1 / 2, fy: -P}, {member: BC, w: -w}]
statement: >-
  The steel beam ABC is built in at A and rests on rollers at B and C. Under the loads, B sinks by the amount shown.
  Use moment distribution to find the end moments, with the loads and the settlement in one table. Treat C as a pinned
  end, so that BC has the stiffness $3EI/L$. Release C, and carry over to B, before you balance B.
parts:
  DF: {ask: Distribution factor of AB at B, answer: 'distribution_factor(AB, B)'}
  FEM: {ask: 'Fixed-end moment of AB at B, due to the load alone', answer: 'fixed_end_moment(AB, B)', unit: kN*m}
  balance:
    ask: Moment added to end B of AB when B is first balanced, with both the loads and the settlement
    answer: first_balance(AB, B)
    unit: kN*m
    points: 2
  MAB: {ask: Final moment at end A of AB, answer: 'end_moment(AB, A)', unit: kN*m, points: 2}
  MBA: {ask: Final moment at end B of AB, answer: 'end_moment(AB, B)', unit: kN*m, points: 2}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
