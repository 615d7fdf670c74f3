id: strain-energy-bracket
title: Strain energy of a bracket
topic: energy
difficulty: medium
minutes: 20
method: strain-energy
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  h: {from: 2, to: 4, step: 0.5}
  b: {from: 1.5, to: 3, step: 0.5}
  P: {from: 10, to: 40, step: 2}
  bending: {from: 20000, to: 80000, step: 10000}
  axial: {from: 1000000, to: 2500000, step: 250000}
  shear: {from: 200000, to: 500000, step: 50000}
require: [-uy(C) < 0.04]
structure:
  joints: {A: [0, 0], B: [0, h], C: [b, h]}
  members: [AB, BC]
  section: {EI: bending, EA: axial, GA: shear}
  supports: {A: fixed}
  loads: [{joint: C, fy: -P}]
statement: Find the energy that each internal force stores. GA is the effective shear rigidity, with the shape factor in it.
parts:
  Ub: {ask: Strain energy of bending, answer: strain_energy(bending), unit: N*m, points: 2}
  Ua: {ask: Strain energy of axial force, answer: strain_energy(axial), unit: N*m}
  Us: {ask: Strain energy of shear, answer: strain_energy(shear), unit: N*m}
