id: unit-load-frame
title: Spread of a portal frame by unit load
topic: energy
difficulty: hard
minutes: 25
method: unit-load
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L: {from: 5, to: 8, step: 0.5}
  h: {from: 3, to: 4.5, step: 0.5}
  w: {from: 6, to: 20, step: 2}
  H: {from: 4, to: 20, step: 2}
  k: {choose: [1.5, 2, 3]}
structure:
  joints: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: {AB: {EI: 1}, BC: {EI: k}, CD: {EI: 1}}
  supports: {A: pin, D: roller}
  loads: [{member: BC, w: -w}, {joint: B, fx: H}]
statement: Use the unit-load method, counting bending alone.
parts:
  Dy: {ask: Vertical reaction at D, answer: Ry(D), unit: kN}
  u: {ask: Horizontal displacement of the roller D, answer: ux(D), unit: kN*m^3/EI, points: 2}
  t: {ask: Rotation at D, answer: rotation(D), unit: kN*m^2/EI, points: 2}
