id: braced-frame
title: Frame with a knee brace
topic: frames
difficulty: hard
minutes: 30
method: equilibrium
customary: true
redraw: true
parameters:
  a: {from: 1.5, to: 2.5, step: 0.5}
  d: {from: 1.5, to: 2, step: 0.5}
  c: {from: 1.5, to: 3, step: 0.5}
  h: {from: 1.5, to: 2.5, step: 0.5}
  P: {from: 8, to: 30, step: 2}
  w: {from: 4, to: 12}
require: [a != d]
structure:
  joints: {A: [0, 0], B: [0, h], C: [0, h + d], D: [a, h + d], E: [a + c, h + d]}
  members: [AB, BC, CD, DE]
  bars: [BD]
  hinges: [C]
  supports: {A: fixed}
layouts:
  - loads: [{joint: E, fy: -P}]
  - loads: [{member: DE, w: -w}]
statement: >-
  The post ABC is built in at A. The arm CDE is hinged to it at C, and is held up by the brace BD, which is pinned at
  both ends. The post is continuous through B, and the arm through D. Find the fixing moment, the force in the brace,
  and the internal forces below.
parts:
  MA: {ask: Fixing moment at A, answer: Rm(A), unit: kN*m}
  NBD: {ask: Axial force in the brace BD, answer: N(BD), unit: kN, points: 2}
  NBC: {ask: Axial force in BC, answer: N(BC), unit: kN}
  NCD: {ask: Axial force in CD, answer: N(CD), unit: kN}
  MD: {ask: Bending moment in the arm at D, answer: 'M(DE, 0)', unit: kN*m, symbol: M_D}
