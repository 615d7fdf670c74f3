id: stiffness-beam
title: Two-span beam by the stiffness method
topic: stiffness-method
difficulty: medium
minutes: 35
method: stiffness
customary: true
redraw: true
parameters:
  L1: {from: 5, to: 9}
  L2: {from: 4, to: 8}
  span: L2 if layout == 1 else L1
  a: {from: 1.5, to: span - 1.5, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 30, to: 90, step: 5}
  k: {choose: [1.5, 2, 3]}
require:
  - L1 != L2
  - abs(a - span / 2) >= 0.5
  - Ry(C) > 0
  # The joint B may not pass for a fixed end.
  - abs(rotation(B)) > 0.15 * abs(rotation(C))
  # No ordinate of the diagram is a small difference of large terms.
  - (M(BC, a) if layout == 1 else M(AB, a)) > 0.1 * (abs(M(AB, 0)) + abs(M(BC, 0)))
  - 0.15 < abs(M(AB, 0) / M(BC, 0)) < 6
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: fixed, B: roller, C: roller}
layouts:
  - loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
  - loads: [{member: AB, at: a, fy: -P}, {member: BC, w: -w}]
statement: >-
  The continuous beam ABC is built in at A and rests on rollers at B and C. Use the stiffness method to find the
  rotations of B and C, and then draw the bending moment diagram. Keep $EI$ as a symbol: where it stands in
  an answer's unit, give only the number. Take rotations and end moments as positive anticlockwise.
parts:
  K11: {ask: 'Row 1, column 1 of the matrix', answer: 'stiffness(rotation(B), rotation(B))', unit: EI/m}
  K12: {ask: 'Row 1, column 2', answer: 'stiffness(rotation(B), rotation(C))', unit: EI/m}
  dB: {ask: Rotation of B, answer: rotation(B), unit: kN*m^2/EI}
  dC: {ask: Rotation of C, answer: rotation(C), unit: kN*m^2/EI}
  MAB: {ask: Moment at end A of AB, answer: 'end_moment(AB, A)', unit: kN*m, positive: anticlockwise}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, along: [AB, BC], points: 3}
