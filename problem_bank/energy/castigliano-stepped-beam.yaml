id: castigliano-stepped-beam
title: Stepped cantilever by Castigliano's theorem
topic: energy
difficulty: medium
minutes: 18
method: castigliano
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  a: {from: 1.5, to: 4, step: 0.5}
  b: {from: 1.5, to: 3, step: 0.5}
  k: {choose: [1.5, 2, 2.5, 3]}
  P: {from: 6, to: 30, step: 2}
  Q: {from: 4, to: 20, step: 2}
  second: {choose: [point, uniform]}
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: fixed}
  loads:
    - {joint: C, fy: -P}
    - {joint: B, fy: -Q, when: second == 'point'}
    - {member: AB, w: -Q, when: second == 'uniform'}
statement: Differentiate the strain energy of bending, with a dummy couple for the rotation.
parts:
  v: {ask: Deflection of C, answer: uy(C), unit: kN*m^3/EI, positive: down, points: 2}
  t: {ask: Rotation at C, answer: rotation(C), unit: kN*m^2/EI, positive: clockwise, points: 2}
