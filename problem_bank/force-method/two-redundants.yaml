id: two-redundants
title: Beam with two redundants
topic: force-method
difficulty: hard
minutes: 35
method: force-method
customary: true
redraw: true
redundants: [Ry(B), Ry(C)]
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 4, to: 7, step: 0.5}
  L2: {from: 4, to: 7, step: 0.5}
  w: {from: 8, to: 30, step: 2}
  q: {from: 8, to: 30, step: 2}
require: [Ry(C) > 0]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, w: -q}]
statement: >-
  Take the reactions at B and C as the redundants, so that the primary structure is a cantilever. EI is constant. The
  compatibility equations are sensitive to rounding, so carry five figures.
parts:
  fBB: {ask: Cantilever's rise at B per unit upward force at B, answer: 'flexibility(1, 1, Ry(B), Ry(C))', unit: m^3/EI}
  fBC: {ask: Cantilever's rise at B per unit upward force at C, answer: 'flexibility(1, 2, Ry(B), Ry(C))', unit: m^3/EI}
  fCB: {ask: Cantilever's rise at C per unit upward force at B, answer: 'flexibility(2, 1, Ry(B), Ry(C))', unit: m^3/EI}
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN, points: 2}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN, points: 2}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
