id: distribution-three-spans
title: Moment distribution with a pinned end and an overhang
topic: moment-distribution
difficulty: hard
minutes: 35
method: moment-distribution
customary: true
redraw: true
parameters:
  L1: {from: 4, to: 7, step: 0.5}
  L2: {from: 6, to: 9, step: 0.5}
  L3: {from: 4, to: 7, step: 1}
  c: {from: 1.5, to: 2.5, step: 0.5}
  w: {from: 12, to: 30, step: 2}
  P: {from: 40, to: 100, step: 10}
  Q: {from: 10, to: 30, step: 5}
  k: {choose: [1.5, 2]}
require:
  - abs(distribution_factor(BC, C) - 0.5) > 0.04
  # Both joints are well out of balance, so that one cycle is not enough.
  - abs(first_balance(BC, B)) > 0.2 * abs(fixed_end_moment(BC, B))
  - abs(first_balance(BC, C)) > 0.2 * abs(fixed_end_moment(BC, C))
  # The beam hogs over A, B and C, and none of those moments is nearly zero.
  - end_moment(AB, A) < -0.15 * end_moment(AB, B)
  - end_moment(BC, C) > 0.2 * max(abs(end_moment(AB, A)), abs(end_moment(AB, B)))
  - end_moment(AB, B) > 0.2 * max(abs(end_moment(AB, A)), abs(end_moment(BC, C)))
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0], E: [L1 + L2 + L3 + c, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 1}, DE: {EI: 1}}
  supports: {A: fixed, B: roller, C: roller, D: roller}
layouts:
  - loads: [{member: AB, at: L1 / 2, fy: -P}, {member: BC, w: -w}, {joint: E, fy: -Q}]
  - loads: [{member: AB, w: -w}, {member: BC, w: -w}, {member: CD, at: L3 / 2, fy: -P}, {joint: E, fy: -Q}]
statement: >-
  The beam ABCDE is built in at A, rests on rollers at B, C and D, and overhangs to E. Use moment distribution to find
  its end moments. Treat D as a pinned end, so that CD has the stiffness $3EI/L$. Release D first, and carry over to C.
  Then balance B and C at the same time, before carrying anything over between them.
parts:
  DF: {ask: Distribution factor of BC at C, answer: 'distribution_factor(BC, C)'}
  FEM: {ask: Fixed-end moment of BC at C, answer: 'fixed_end_moment(BC, C)', unit: kN*m}
  balance: {ask: Moment added to end C of BC when C is first balanced, answer: 'first_balance(BC, C)', unit: kN*m}
  MAB: {ask: Final moment at end A of AB, answer: 'end_moment(AB, A)', unit: kN*m, points: 2}
  MBC: {ask: Final moment at end B of BC, answer: 'end_moment(BC, B)', unit: kN*m, points: 2}
  MCB: {ask: Final moment at end C of BC, answer: 'end_moment(BC, C)', unit: kN*m, points: 2}
