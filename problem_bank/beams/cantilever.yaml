id: cantilever
title: Cantilever with an inclined force
topic: beams
difficulty: easy
minutes: 8
method: equilibrium
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 3, to: 6, step: 0.5}
  b: {from: 1.5, to: L - 1, step: 0.5}
  w: {from: 3, to: 16}
  P: {from: 8, to: 40, step: 2}
  slope: {choose: [30, 40, 45, 50, 60]}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: fixed}
  loads:
    - {member: AB, w: -w, to: b}
    - {joint: B, force: P, angle: 180 + slope}
statement: Resolve the inclined force, and find the reactions at the wall.
parts:
  Ax: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  MA: {ask: Fixing moment at A, answer: Rm(A), unit: kN*m, points: 2}
