id: work-of-a-single-load
title: Deflection under a single load, from strain energy
topic: energy
difficulty: medium
minutes: 18
method: strain-energy
customary: true
redraw: true
parameters:
  a: {from: 3, to: 6, step: 0.5}
  b: {from: 1.5, to: 3, step: 0.5}
  P: {from: 15, to: 70, step: 5, unit: kN}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {from: 80e6, to: 240e6, step: 20e6, unit: mm^4, us: {from: 250, to: 750, step: 50, unit: in^4}}
  loaded: {choose: [B, C]}
require:
  - b < a
  - b / 600 < -uy(loaded) < b / 120
structure:
  joints: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
  members: [AB, BC]
  section: {E: E, I: inertia}
  supports: {A: pin, B: {type: roller, when: loaded == 'C'}, C: {type: roller, when: loaded == 'B'}}
  loads: [{joint: '{loaded}', fy: -P}]
statement: >-
  The steel beam ABC is supported at A and {'C' if loaded == 'B' else 'B'}, and carries one load, which is applied
  gradually at {loaded}. Find the strain energy that the beam stores in bending. Then equate it to the work done by the
  load, to find the deflection of {loaded}.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  U: {ask: Strain energy of bending, answer: strain_energy(bending), unit: kN*m, points: 3}
  v: {ask: 'Deflection of {loaded}', answer: uy(loaded), unit: mm, positive: down, points: 2}
