id: continuous-beam
title: Continuous beam by slope-deflection
topic: slope-deflection
difficulty: medium
minutes: 20
method: slope-deflection
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 9, step: 0.5}
  L2: {from: 4, to: 8, step: 0.5}
  a: {from: 1.5, to: L2 - 1.5, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 30, to: 90, step: 5}
  k: {choose: [1.5, 2, 3]}
require: [w * L1^2 > P * L2]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: fixed, B: roller, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
statement: Write the slope-deflection equations for both spans, and solve them for the end moments.
parts:
  FEM: {ask: 'Fixed-end moment at B in BC, with both ends clamped', answer: 'fixed_end_moment(BC, B)', unit: kN*m}
  MAB: {ask: End moment at A in AB, answer: 'end_moment(AB, A)', unit: kN*m, points: 2}
  MBA: {ask: End moment at B in AB, answer: 'end_moment(AB, B)', unit: kN*m, points: 2}
