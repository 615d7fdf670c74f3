id: fixed-beam-sinking-support
title: Fixed beam with a sinking support
topic: fixed-beams
difficulty: medium
minutes: 25
method: macaulay
customary: true
redraw: true
parameters:
  L: {from: 5, to: 9, step: 0.5}
  w: {from: 12, to: 36, step: 2}
  d: {from: 5, to: 15, unit: mm, us: {from: 0.25, to: 0.75, step: 0.05, unit: in}}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {from: 80e6, to: 250e6, step: 10e6, unit: mm^4, us: {from: 250, to: 800, step: 50, unit: in^4}}
require:
  # The settlement matters, and both ends still hog.
  - 0.2 < abs(end_moment(AB, A) / fixed_end_moment(AB, A) - 1) < 0.75
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  section: {E: E, I: inertia}
  loads: [{member: AB, w: -w}]
layouts:
  - supports: {A: fixed, B: {type: fixed, dy: -d}}
  - supports: {A: {type: fixed, dy: -d}, B: fixed}
statement: >-
  The steel beam AB is built in at both ends and carries a uniform load. The support {'B' if layout == 1 else 'A'} sinks
  by the amount shown, without turning. Integrate the equation for the bending moment twice, as in Macaulay's method,
  to find the moments at the ends and the reaction at A. Hence draw the shear force and bending moment diagrams.
parts:
  MA: {ask: Bending moment at A, answer: 'M(AB, 0)', unit: kN*m, points: 2}
  MB: {ask: Bending moment at B, answer: 'M(AB, L)', unit: kN*m, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
