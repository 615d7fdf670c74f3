id: superposition-simple-span
title: Simple span by superposition
topic: deflections
difficulty: easy
minutes: 12
method: superposition
customary: true
redraw: true
parameters:
  L: {from: 5, to: 10, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  w: {from: 4, to: 18}
  P: {from: 15, to: 80, step: 5}
  stiffness: {from: 30000, to: 120000, step: 5000}
require: ['L / 900 < -uy(AB, L / 2) < L / 200']
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  section: {EI: stiffness}
  supports: {A: pin, B: roller}
  loads: [{member: AB, w: -w}, {member: AB, at: a, fy: -P}]
statement: From a table of beam deflections, add the standard cases for a uniform load and a point load.
parts:
  v: {ask: Deflection at midspan, answer: 'uy(AB, L / 2)', unit: mm, positive: down, points: 2}
  tA: {ask: Rotation at A, answer: rotation(A), unit: mrad, positive: clockwise}
  tB: {ask: Rotation at B, answer: rotation(B), unit: mrad, positive: clockwise}
