id: stair-stringer
title: Stair flight with a landing
topic: slanting-beams
difficulty: medium
minutes: 20
method: equilibrium
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  a: {from: 3, to: 5, step: 0.5}
  h: {from: 1.5, to: 0.7 * a, step: 0.5}
  b: {from: 2, to: 3.5, step: 0.5}
  w: {from: 4, to: 16}
  q: {from: 3, to: 12}
  spread: {choose: [length, projection]}
structure:
  joints: {A: [0, 0], B: [a, h], C: [a + b, h]}
  members: [AB, BC]
  supports: {A: pin, C: roller}
  loads: [{member: AB, w: -w, per: '{spread}'}, {member: BC, w: -q}]
statement: >-
  The joint B is rigid. The load on the flight AB is vertical, and is given per unit of
  {'its sloping length' if spread == 'length' else 'horizontal length'}.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  NA: {ask: Axial force just beside A, answer: 'N(AB, 0)', unit: kN}
  VA: {ask: Shear force just beside A, answer: 'V(AB, 0)', unit: kN}
  MB: {ask: Bending moment at B, answer: 'M(BC, 0)', unit: kN*m, positive: sagging}
