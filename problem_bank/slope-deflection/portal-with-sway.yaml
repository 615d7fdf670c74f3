id: portal-with-sway
title: Portal frame with sway
topic: slope-deflection
difficulty: hard
minutes: 35
method: slope-deflection
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 5, to: 9, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  w: {from: 8, to: 24, step: 2}
  H: {from: 10, to: 40, step: 5}
  k: {choose: [1.5, 2, 3]}
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 1}}
  supports: {A: fixed, D: fixed}
  loads: [{member: BC, w: -w}, {joint: B, fx: H}]
statement: Use slope-deflection, with the rotations of B and C and the sway as unknowns. Neglect axial deformation.
parts:
  sway: {ask: Horizontal movement of B, answer: ux(B), unit: kN*m^3/EI, points: 2}
  MCD: {ask: End moment at C in CD, answer: 'end_moment(CD, C)', unit: kN*m, points: 2}
  MDC: {ask: End moment at D in CD, answer: 'end_moment(CD, D)', unit: kN*m, points: 2}
  Dx: {ask: Horizontal reaction at D, answer: Rx(D), unit: kN}
