id: rafter-projected-load
title: Rafter under snow
topic: slanting-beams
difficulty: medium
minutes: 12
method: equilibrium
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 4, to: 9, step: 0.5}
  h: {from: 2, to: 0.7 * L, step: 0.5}
  w: {from: 3, to: 18}
  wall: {choose: [0, 90]}
structure:
  joints: {A: [0, 0], B: [L, h]}
  members: [AB]
  supports: {A: pin, B: {type: roller, angle: wall}}
  loads: [{member: AB, w: -w, per: projection}]
statement: >-
  The load is given per unit of horizontal length. The roller at B gives a {'horizontal' if wall == 0 else 'vertical'}
  reaction. Resolve the forces at a section along and across the rafter.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  NA: {ask: Axial force just beside A, answer: 'N(AB, 0)', unit: kN}
  VA: {ask: Shear force just beside A, answer: 'V(AB, 0)', unit: kN}
  Mmax: {ask: Greatest bending moment, answer: min_M(AB) if flip == 1 else max_M(AB), unit: kN*m, positive: sagging}
