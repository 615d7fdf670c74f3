id: gabled-frame-wind
title: Gabled frame under wind
topic: frames
difficulty: hard
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  a: {from: 5, to: 8, step: 0.5}
  r: {from: 2, to: 3, step: 0.5}
  h: {from: 3.5, to: 4.5, step: 0.5}
  p: {from: 3, to: 8, step: 0.5}
  q: {from: 1.5, to: 5, step: 0.5}
require: [p > q, r > 0.32 * a, abs(Ry(A)) > 1]
structure:
  joints: {A: [0, 0], B: [0, h], C: [a, h + r], D: [2 * a, h], E: [2 * a, 0]}
  members: [AB, BC, CD, DE]
  supports: {A: pin, E: roller}
  loads: [{member: AB, w: p, direction: x}, {member: BC, w: -q, direction: normal}]
statement: >-
  The gabled frame ABCDE has rigid joints. It is pinned at A and stands on a roller at E. Wind presses on the wall AB
  and on the rafter BC, at right angles to each, and both loads are given per unit length of the member. Find the
  reactions and the internal forces below. A sagging moment in a rafter puts the inside of the frame in tension.
parts:
  Ax: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN}
  Ey: {ask: Vertical reaction at E, answer: Ry(E), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  NB: {ask: 'Axial force in the rafter BC, at B', answer: 'N(BC, 0)', unit: kN, symbol: N_B}
  VB: {ask: 'Shear force in the rafter BC, at B', answer: 'V(BC, 0)', unit: kN, symbol: V_B}
  MB: {ask: Bending moment at the eaves B, answer: 'M(BC, 0)', unit: kN*m}
  MC: {ask: Bending moment at the ridge C, answer: 'M(CD, 0)', unit: kN*m}
