id: settling-support
title: Two spans with a settling support
topic: force-method
difficulty: medium
minutes: 25
method: force-method
customary: true
redraw: true
redundants: [Ry(B)]
parameters:
  L1: {from: 4.5, to: 7.5, step: 0.5}
  L2: {from: 4.5, to: 7.5, step: 0.5}
  w: {from: 12, to: 30, step: 2}
  d: {from: 4, to: 12, unit: mm, us: {from: 0.2, to: 0.6, step: 0.05, unit: in}}
  stiffness: {from: 40000, to: 90000, step: 10000}
require: ['M(BC, 0) < 0']
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  section: {EI: stiffness}
  supports: {A: pin, B: {type: roller, dy: -d}, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, w: -w}]
statement: Support B sinks by {d} under the load. Use the force method, with the reaction at B as the redundant.
parts:
  D0: {ask: Deflection of B with that support removed, answer: 'primary_displacement(1, Ry(B))', unit: mm}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
