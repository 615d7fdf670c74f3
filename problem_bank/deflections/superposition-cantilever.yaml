id: superposition-cantilever
title: Cantilever by superposition
topic: deflections
difficulty: easy
minutes: 12
method: superposition
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 3, to: 5.5, step: 0.5}
  a: {from: 1.5, to: L - 1, step: 0.5}
  w: {from: 4, to: 18}
  P: {from: 6, to: 30, step: 2}
  stiffness: {from: 20000, to: 120000, step: 5000}
  tip: {choose: [point, uniform]}
require: [L / 600 < -uy(B) < L / 120]
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  section: {EI: stiffness}
  supports: {A: fixed}
  loads:
    - {member: AB, w: -w, to: a if tip == 'point' else L}
    - {member: AB, at: L if tip == 'point' else a, fy: -P}
statement: From a table of beam deflections, add the standard cases.
parts:
  t: {ask: Rotation at B, answer: rotation(B), unit: mrad, positive: clockwise}
  v: {ask: Deflection of B, answer: uy(B), unit: mm, positive: down, points: 2}
