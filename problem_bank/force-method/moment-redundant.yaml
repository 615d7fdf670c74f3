id: moment-redundant
title: A fixing moment as the redundant
topic: force-method
difficulty: medium
minutes: 20
method: force-method
customary: true
redraw: true
redundants: [Rm(A)]
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 5, to: 11, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  w: {from: 4, to: 20, step: 2}
  P: {from: 20, to: 90, step: 5}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, w: -w}, {member: AB, at: a, fy: -P}]
statement: Use the force method, with the moment at A as the redundant, so that the primary structure is a simple span. EI is constant.
parts:
  t0: {ask: Rotation at A of the simple span under the loads, answer: 'primary_displacement(1, Rm(A))', unit: kN*m^2/EI}
  f: {ask: Rotation at A of the simple span per unit couple there, answer: 'flexibility(1, 1, Rm(A))', unit: m/EI}
  MA: {ask: Fixing moment at A, answer: Rm(A), unit: kN*m, points: 2}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
