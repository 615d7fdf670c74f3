id: propped-cantilever-point-load
title: Propped cantilever under a point load
topic: force-method
difficulty: easy
minutes: 15
method: force-method
customary: true
redraw: true
redundants: [Ry(B)]
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 6, to: 14, step: 0.5}
  a: {from: 2, to: L - 2, step: 0.5}
  P: {from: 20, to: 120, step: 5}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, at: a, fy: -P}]
statement: Use the force method, with the reaction at B as the redundant. EI is constant.
parts:
  D0: {ask: Deflection of B with the prop removed, answer: 'primary_displacement(1, Ry(B))', unit: kN*m^3/EI}
  f: {ask: 'With the prop removed, the rise of B per unit upward force there', answer: 'flexibility(1, 1, Ry(B))', unit: m^3/EI}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN, points: 2}
  MA: {ask: Fixing moment at A, answer: Rm(A), unit: kN*m}
