id: distribution-frame-without-sway
title: Moment distribution in a frame without sway
topic: moment-distribution
difficulty: medium
minutes: 32
method: moment-distribution
customary: true
redraw: true
parameters:
  L1: {from: 4, to: 6, step: 0.5}
  L2: {from: 6, to: 9, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  w: {from: 12, to: 30, step: 2}
  P: {from: 30, to: 90, step: 10}
  k: {choose: [1.5, 2, 3]}
  foot: {choose: [fixed, pin]}
require:
  # Both joints are well out of balance, so that one cycle is not enough.
  - abs(first_balance(BC, B)) > 0.15 * abs(fixed_end_moment(BC, B))
  - abs(distribution_factor(BC, C) - 0.5) > 0.04
structure:
  joints: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0], E: [L1 + L2, 0]}
  members: {AB: {EI: k}, BC: {EI: k}, BD: {EI: 1}, CE: {EI: 1}}
  supports: {A: fixed, D: fixed, E: '{foot}'}
layouts:
  - loads: [{member: BC, w: -w}]
  - loads: [{member: AB, at: L1 / 2, fy: -P}, {member: BC, w: -w}]
statement: >-
  The beam ABC is built in at A, which stops the frame from swaying. It is rigidly joined to the columns BD and CE.
  {'Both feet are built in.' if foot == 'fixed' else 'The foot D is built in, and the foot E is pinned, so take the stiffness of CE as $3EI/L$.'}
  Use moment distribution to find the end moments. In the first cycle,
  balance B and C at the same time, before carrying anything over. Neglect axial deformation.
parts:
  DFBC: {ask: Distribution factor of BC at B, answer: 'distribution_factor(BC, B)'}
  DFBD: {ask: Distribution factor of BD at B, answer: 'distribution_factor(BD, B)'}
  DFCB: {ask: Distribution factor of BC at C, answer: 'distribution_factor(BC, C)'}
  FEM: {ask: Fixed-end moment of BC at B, answer: 'fixed_end_moment(BC, B)', unit: kN*m}
  balance: {ask: Moment added to end B of BC when B is first balanced, answer: 'first_balance(BC, B)', unit: kN*m}
  MBC: {ask: Final moment at end B of BC, answer: 'end_moment(BC, B)', unit: kN*m, points: 2}
  MBD: {ask: Final moment at end B of BD, answer: 'end_moment(BD, B)', unit: kN*m, points: 2}
  MCB: {ask: Final moment at end C of BC, answer: 'end_moment(BC, C)', unit: kN*m, points: 2}
