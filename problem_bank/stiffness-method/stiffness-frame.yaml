id: stiffness-frame
title: Frame with sway by the stiffness method
topic: stiffness-method
difficulty: hard
minutes: 40
method: stiffness
customary: true
redraw: true
parameters:
  L: {from: 5, to: 8}
  h: {from: 3, to: 5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  P: {from: 30, to: 90, step: 10}
  H: {from: 10, to: 40, step: 5}
  k: {choose: [1.5, 2, 3]}
require:
  - L != h and L != k * h
  - Ry(C) > 0
  # The moment at the corner is no small difference of large terms.
  - abs(end_moment(AB, B)) > 0.2 * abs(end_moment(AB, A))
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h]}
  members: {AB: {EI: 1}, BC: {EI: k}}
  supports: {A: fixed, C: roller}
layouts:
  - loads: [{member: BC, w: -w}, {joint: B, fx: H}]
  - loads: [{member: BC, at: L / 2, fy: -P}, {joint: B, fx: H}]
statement: >-
  The frame ABC is built in at A, has a rigid corner at B and rests on a roller at C. Use the stiffness method to find its
  sway, the rotation of B and the moment at the foot of the column. Neglect axial deformation. Keep $EI$ as a
  symbol: where it stands in an answer's unit, give only the number. Take rotations and end moments as positive
  anticlockwise.
parts:
  K11: {ask: 'Row 1, column 1 of the matrix', answer: 'stiffness(ux(B), ux(B))', unit: EI/m^3}
  K12: {ask: 'Row 1, column 2', answer: 'stiffness(ux(B), rotation(B))', unit: EI/m^2}
  K22: {ask: 'Row 2, column 2', answer: 'stiffness(rotation(B), rotation(B))', unit: EI/m}
  sway: {ask: Horizontal displacement of B, answer: ux(B), unit: kN*m^3/EI, points: 2}
  dB: {ask: Rotation of B, answer: rotation(B), unit: kN*m^2/EI}
  MAB: {ask: Moment at end A of AB, answer: 'end_moment(AB, A)', unit: kN*m, positive: anticlockwise, points: 2}
