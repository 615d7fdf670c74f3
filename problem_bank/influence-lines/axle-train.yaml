id: axle-train
title: A train of axles
topic: influence-lines
difficulty: hard
minutes: 30
method: influence-lines
customary: true
redraw: true
parameters:
  L: {from: 14, to: 26}
  s: {from: 4, to: L / 2 - 1}
  P1: {from: 30, to: 70, step: 10}
  P2: {from: 100, to: 180, step: 10}
  P3: {from: 80, to: P2, step: 10}
  d1: {from: 2, to: 4, step: 0.5}
  d2: {from: 1.5, to: 3, step: 0.5}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving: {truck: {axles: [P1, P2, P3], spacing: [d1, d2]}}
marks: {C: {member: AB, at: s}}
statement: The vehicle may be turned round, so that its axles stand in either order, and may be partly off the span. Leave out the beam's own weight.
parts:
  RA: {ask: Greatest reaction at A, answer: 'moving_max(Ry(A), truck)', unit: kN}
  VC: {ask: Greatest positive shear at C, answer: 'moving_max(V(AB, s), truck)', unit: kN}
  MC: {ask: Greatest moment at C, answer: 'moving_max(M(AB, s), truck)', unit: kN*m}
  Mabs: {ask: Greatest moment anywhere in the span, answer: 'moving_max(max_M(AB), truck)', unit: kN*m, points: 2}
