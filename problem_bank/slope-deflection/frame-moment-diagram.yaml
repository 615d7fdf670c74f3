id: frame-moment-diagram
title: Moment diagram of a frame by the slope-deflection method
topic: slope-deflection
difficulty: medium
minutes: 25
method: slope-deflection
customary: true
redraw: true
parameters:
  L: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  a: {from: 2, to: L - 2, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 40, to: 120, step: 5}
  k: {choose: [1.5, 2, 3]}
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h]}
  members: {AB: {EI: 1}, BC: {EI: k}}
  supports: {A: fixed, C: fixed}
layouts:
  - loads: [{member: BC, w: -w}]
  - loads: [{member: BC, at: a, fy: -P}]
statement: >-
  The frame ABC is built in at A and C, and is rigidly jointed at B. Use the slope-deflection method to find the rotation
  of B and the moment at the top of the column, and then draw the bending moment diagram. Neglect axial deformation.
parts:
  FEM: {ask: Fixed-end moment of BC at B, answer: 'fixed_end_moment(BC, B)', unit: kN*m}
  tB: {ask: Rotation of B, answer: rotation(B), unit: kN*m^2/EI, positive: clockwise, points: 2}
  MBA: {ask: Moment at end B of AB, answer: 'end_moment(AB, B)', unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 3}
