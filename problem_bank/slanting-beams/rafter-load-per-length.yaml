id: rafter-load-per-length
title: Rafter loaded along its length
topic: slanting-beams
difficulty: medium
minutes: 14
method: equilibrium
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 4, to: 9, step: 0.5}
  h: {from: 2, to: 0.7 * L, step: 0.5}
  w: {from: 2, to: 16}
  way: {choose: [normal, y]}
structure:
  joints: {A: [0, 0], B: [L, h]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, w: -w, direction: '{way}'}]
statement: >-
  The load acts {'at right angles to the rafter' if way == 'normal' else 'vertically'}, and is given per unit of the
  rafter's own length. The roller at B gives a vertical reaction.
parts:
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN}
  NB: {ask: Axial force just beside B, answer: 'N(AB, length(AB))', unit: kN}
  VB: {ask: Shear force just beside B, answer: 'V(AB, length(AB))', unit: kN}
  Mmax: {ask: Greatest bending moment, answer: min_M(AB) if flip == 1 else max_M(AB), unit: kN*m, positive: sagging}
