id: castigliano-bent-frame
title: Bent frame by Castigliano's theorem
topic: energy
difficulty: medium
minutes: 20
method: castigliano
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  h: {from: 3, to: 5, step: 0.5}
  b: {from: 2, to: 4, step: 0.5}
  k: {choose: [1.5, 2, 3]}
  P: {from: 4, to: 20, step: 2}
  H: {from: 3, to: 15}
  arm: {choose: [point, uniform]}
structure:
  joints: {A: [0, 0], B: [0, h], C: [b, h]}
  members: {AB: {EI: k}, BC: {EI: 1}}
  supports: {A: fixed}
  loads:
    - {joint: C, fy: -P, when: arm == 'point'}
    - {member: BC, w: -P, when: arm == 'uniform'}
    - {joint: B, fx: H}
statement: Use Castigliano's theorem, with a dummy force wherever no real one acts. Count bending alone.
parts:
  v: {ask: Vertical displacement of C, answer: uy(C), unit: kN*m^3/EI, positive: down, points: 2}
  u: {ask: Horizontal displacement of C, answer: ux(C), unit: kN*m^3/EI, points: 2}
