id: gerber-diagrams
title: Shear and moment diagrams of a hinged beam
topic: hinged-beams
difficulty: medium
minutes: 25
method: gerber
customary: true
redraw: true
parameters:
  L1: {from: 5, to: 8}
  c: {from: 1.5, to: 2.5, step: 0.5}
  L2: {from: 4, to: 7}
  loaded: L2 if layout == 1 else L1
  a: {from: 1.5, to: loaded - 1.5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  P: {from: 30, to: 90, step: 5}
# The main span sags clearly, as well as hogging over B.
require: [a != loaded / 2, 'max_M(AB) > -0.3 * M(BC, 0)']
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + c, 0], D: [L1 + c + L2, 0]}
  members: [AB, BC, CD]
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
layouts:
  - loads: [{member: AB, w: -w}, {member: CD, at: a, fy: -P}]
  - loads: [{member: AB, at: a, fy: -P}, {member: CD, w: -w}]
statement: >-
  The beam ABCD is pinned at A, rests on rollers at B and D, and has a hinge at C. Take it apart at the hinge to find
  the reactions, and draw the shear force and bending moment diagrams of the whole beam.
parts:
  Dy: {ask: Vertical reaction at D, answer: Ry(D), unit: kN}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  V: {ask: Shear force diagram, kind: diagram, answer: V, unit: kN, points: 2}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
