id: distribution-frame-with-sway
title: Moment distribution in a frame with sway
topic: moment-distribution
difficulty: hard
minutes: 50
method: moment-distribution
customary: true
redraw: true
parameters:
  L: {from: 5, to: 8, step: 1}
  h: {from: 3, to: 5, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  P: {from: 40, to: 120, step: 10}
  H: {from: 10, to: 40, step: 5}
  k: {choose: [1, 1.5, 2]}
  foot: {choose: [fixed, pin]}
require:
  - abs(a - L / 2) >= 0.5
  - 0.3 < distribution_factor(BC, B) < 0.6
  - abs(distribution_factor(BC, B) - 0.5) > 0.03
  # No asked moment is a small difference of large ones.
  - min(abs(end_moment(AB, A)), abs(end_moment(BC, B))) > 0.15 * abs(end_moment(BC, C))
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 1}}
  supports: {A: fixed, D: '{foot}'}
  loads: [{member: BC, at: a, fy: -P}, {joint: B, fx: H}]
statement: >-
  The portal frame ABCD carries a point load on its beam and a wind load at B.
  {'Both feet are built in.' if foot == 'fixed' else 'The foot A is built in, and the foot D is pinned, so take the stiffness of CD as $3EI/L$.'}
  Use moment distribution to find the end moments: first with the sway prevented, and then with a correction for sway.
  In the first cycle, balance B and C at the same time, before carrying anything over. Neglect axial
  deformation.{' The flexural rigidity is constant.' if k == 1 else ''}
parts:
  DF: {ask: Distribution factor of BC at B, answer: 'distribution_factor(BC, B)'}
  FEM: {ask: Fixed-end moment of BC at B, answer: 'fixed_end_moment(BC, B)', unit: kN*m}
  balance:
    ask: Moment added to end B of BC when B is first balanced, with the sway prevented
    answer: 'first_balance(BC, B)'
    unit: kN*m
  MAB: {ask: Final moment at end A of AB, answer: 'end_moment(AB, A)', unit: kN*m, points: 2}
  MBC: {ask: Final moment at end B of BC, answer: 'end_moment(BC, B)', unit: kN*m, points: 2}
  MCB: {ask: Final moment at end C of BC, answer: 'end_moment(BC, C)', unit: kN*m, points: 2}
