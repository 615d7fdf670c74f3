id: short-uniform-load
title: A moving load shorter than the span
topic: influence-lines
difficulty: medium
minutes: 20
method: influence-lines
customary: true
redraw: true
parameters:
  L: {from: 14, to: 30}
  s: {from: round(L / 4), to: 3 * L / 4}
  b: {from: 3, to: L / 3, step: 0.5}
  w: {from: 15, to: 60, step: 5}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving: {crawler: {w: w, length: b}}
marks: {C: {member: AB, at: s}}
statement: A tracked vehicle crosses the span, and may be partly off it. Place it for the worst effect of each kind at the section C.
parts:
  Vmax: {ask: Greatest positive shear at C, answer: 'moving_max(V(AB, s), crawler)', unit: kN}
  Vmin: {ask: 'Most negative shear at C, with its sign', answer: 'moving_min(V(AB, s), crawler)', unit: kN}
  Mmax: {ask: Greatest moment at C, answer: 'moving_max(M(AB, s), crawler)', unit: kN*m, points: 2}
