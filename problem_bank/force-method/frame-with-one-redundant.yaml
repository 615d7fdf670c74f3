id: frame-with-one-redundant
title: Frame with one redundant
topic: force-method
difficulty: hard
minutes: 40
method: force-method
customary: true
redraw: true
redundants: [Ry(C)]
parameters:
  h: {from: 3, to: 5}
  L: {from: 6, to: 10}
  k: {choose: [1.5, 2]}
  w: {from: 8, to: 24, step: 2}
  P: {from: 10, to: 30, step: 5}
require:
  # The corner hogs, and neither end of the column has a moment too small to draw.
  - M(BC, 0) < -0.012 * w * L^2
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h]}
  members: {AB: {EI: 1}, BC: {EI: k}}
  supports: {A: fixed, C: roller}
  loads: [{member: BC, w: -w}, {joint: B, fx: P}]
statement: >-
  The frame ABC is built in at A, has a rigid joint at B, and rests on a roller at C. Taking the reaction at C as the
  redundant, use the force method with virtual work to find this reaction and the fixing moment at A. Hence draw the
  bending moment diagram. Consider only the deformation due to bending. The moments are sensitive to rounding, so keep
  the reaction unrounded in your calculator.
parts:
  D0:
    ask: Vertical deflection of C with the roller removed
    answer: 'primary_displacement(1, Ry(C))'
    unit: kN*m^3/EI
  f:
    ask: Rise of C due to a unit upward force in place of the roller
    answer: 'flexibility(1, 1, Ry(C))'
    unit: m^3/EI
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN, points: 2}
  MA: {ask: Moment of the support on the frame at A, answer: Rm(A), unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, along: [AB, BC], points: 3}
