id: influence-ordinates
title: Influence lines of an overhanging beam
topic: influence-lines
difficulty: easy
minutes: 15
method: influence-lines
customary: true
redraw: true
parameters:
  L: {from: 8, to: 20, step: 0.5}
  c: {from: 2, to: 5, step: 0.5}
  s: {from: 2, to: L - 2, step: 0.5}
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L + c, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller}
  deck: [A, B, C]
marks: {D: {member: AB, at: s}}
statement: A unit downward load moves from A to C. Draw the influence lines for the reaction at B, and for the shear and moment at D.
parts:
  RB: {ask: 'Ordinate for the reaction at B, with the load at C', answer: 'influence(Ry(B), L + c)'}
  VD: {ask: 'Ordinate for the shear at D, with the load just right of D', answer: 'influence(V(AB, s), s, after)'}
  MD: {ask: 'Ordinate for the moment at D, with the load at D', answer: 'influence(M(AB, s), s)', unit: m}
  MDC: {ask: 'Ordinate for the moment at D, with the load at C', answer: 'influence(M(AB, s), L + c)', unit: m}
