id: distribution-two-spans
title: Moment distribution in a beam of two spans
topic: moment-distribution
difficulty: easy
minutes: 25
method: moment-distribution
customary: true
redraw: true
parameters:
  L1: {from: 5, to: 9, step: 0.5}
  L2: {from: 4, to: 8, step: 0.5}
  span: L2 if layout == 1 else L1
  a: {from: 1.5, to: span - 1.5, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 30, to: 90, step: 5}
  k: {choose: [1.5, 2, 3]}
require:
  - abs(a - span / 2) >= 0.5
  # The factors differ, and B is well out of balance.
  - abs(distribution_factor(AB, B) - 0.5) > 0.04
  - abs(first_balance(AB, B)) > 0.12 * abs(fixed_end_moment(AB, B))
  # Every support makes the beam hog.
  - end_moment(AB, A) < -0.2 * end_moment(AB, B)
  - end_moment(BC, C) > 0.2 * end_moment(AB, B)
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: fixed, B: roller, C: fixed}
layouts:
  - loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
  - loads: [{member: AB, at: a, fy: -P}, {member: BC, w: -w}]
statement: >-
  The continuous beam ABC is built in at A and C, and rests on a roller at B. Use moment distribution to find its end
  moments, and draw the bending moment diagram.
parts:
  DF: {ask: Distribution factor of AB at B, answer: 'distribution_factor(AB, B)'}
  FEMBA: {ask: Fixed-end moment of AB at B, answer: 'fixed_end_moment(AB, B)', unit: kN*m}
  FEMBC: {ask: Fixed-end moment of BC at B, answer: 'fixed_end_moment(BC, B)', unit: kN*m}
  balance: {ask: Moment added to end B of AB when B is first balanced, answer: 'first_balance(AB, B)', unit: kN*m}
  MAB:
    ask: Final moment at end A of AB
    answer: 'end_moment(AB, A)'
    unit: kN*m
    mistakes:
      - answer: 'fixed_end_moment(AB, A)'
        name: no carry-over
        hint: That is the fixed-end moment at A. Half of the balancing moment at B is still to be carried over to it.
  MBA: {ask: Final moment at end B of AB, answer: 'end_moment(AB, B)', unit: kN*m}
  MCB: {ask: Final moment at end C of BC, answer: 'end_moment(BC, C)', unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 3}
