id: unit-load-frame-diagram
title: Moment diagram and deflection of a bent cantilever
topic: energy
difficulty: medium
minutes: 20
method: unit-load
customary: true
redraw: true
parameters:
  h: {from: 3, to: 5, step: 0.5}
  L: {from: 2, to: 4, step: 0.5}
  w: {from: 6, to: 24}
  H: {from: 4, to: 20}
require: [h != L, '0.35 < M(BC, 0) / M(AB, 0) < 0.85']
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [AB, BC]
  supports: {A: fixed}
  loads: [{member: BC, w: -w}, {joint: B, fx: H}]
statement: >-
  The frame ABC is built in at A and rigidly jointed at B, and its flexural rigidity is constant. Draw its bending moment
  diagram, and use the unit-load method to find the vertical deflection of the free end C. Count bending only.
parts:
  MB: {ask: Bending moment at the end B of BC, answer: 'M(BC, 0)', unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 2}
  vC: {ask: Vertical deflection of C, answer: uy(C), unit: kN*m^3/EI, positive: down, points: 2}
