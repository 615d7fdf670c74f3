id: long-uniform-load
title: A moving load longer than the span
topic: influence-lines
difficulty: easy
minutes: 15
method: influence-lines
customary: true
redraw: true
parameters:
  L: {from: 10, to: 30}
  s: {from: round(L / 4), to: 3 * L / 4, step: 0.5}
  w: {from: 10, to: 50, step: 2}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving: {crowd: {w: w}}
marks: {C: {member: AB, at: s}}
statement: A uniform load longer than the span crosses it from either end. Use the areas under the influence lines for the section C.
parts:
  Vmax: {ask: Greatest positive shear at C, answer: 'moving_max(V(AB, s), crowd)', unit: kN}
  Vmin: {ask: 'Most negative shear at C, with its sign', answer: 'moving_min(V(AB, s), crowd)', unit: kN}
  Mmax: {ask: Greatest moment at C, answer: 'moving_max(M(AB, s), crowd)', unit: kN*m}
