id: propped-cantilever-temperature
title: Propped cantilever with a temperature gradient
topic: force-method
difficulty: medium
minutes: 20
method: force-method
customary: true
redraw: true
redundants: [Ry(B)]
parameters:
  L: {from: 5, to: 9, step: 0.5}
  top: {from: 25, to: 50, step: 5, unit: degC}
  bottom: {from: 5, to: top - 15, step: 5, unit: degC}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  d: {from: 350, to: 550, step: 50, unit: mm, us: {from: 14, to: 22, step: 2, unit: in}}
  inertia: {from: 200e6, to: 500e6, step: 25e6, unit: mm^4, us: {from: 500, to: 1300, step: 100, unit: in^4}}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  section: {E: E, I: inertia, alpha: 12e-6, depth: d}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, temperature: {top: top, bottom: bottom}}]
statement: >-
  The steel beam AB is built in at A and rests on a roller at B. The sun warms its top face by {top} and its bottom face
  by {bottom}. Taking the reaction at B as the redundant, use the force method to find this reaction and the fixing
  moment at A due to the temperature alone.
parts:
  D0: {ask: Deflection of B with the roller removed, answer: 'primary_displacement(1, Ry(B))', unit: mm}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN, points: 2}
  MA: {ask: Moment of the wall on the beam at A, answer: Rm(A), unit: kN*m}
