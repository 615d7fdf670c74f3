id: truss-with-a-heated-bar
title: Truss with a heated bar
topic: force-method
difficulty: medium
minutes: 25
method: force-method
customary: true
redraw: true
redundants: [N(AC)]
parameters:
  shape: {from: 1, to: 6}
  b: 'pick(shape, 4, 3, 6, 5, 2, 6)'
  h: 'pick(shape, 3, 2.25, 4.5, 3.75, 1.5, 2.5)'
  heated: {choose: [CD, CD, AD]}
  T: {from: 20, to: 60, step: 5, unit: degC}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  area: {from: 800, to: 2400, step: 200, unit: mm^2, us: {from: 1.25, to: 4, step: 0.25, unit: in^2}}
structure:
  joints: {A: [0, 0], B: [b, 0], C: [b, h], D: [0, h]}
  bars: [AB, BC, CD, AD, AC, BD]
  section: {E: E, A: area, alpha: 12e-6}
  supports: {A: pin, B: roller}
  loads: [{member: '{heated}', temperature: T}]
statement: >-
  The pin-jointed steel truss carries no load, and its diagonals are not joined where they cross. The bar {heated} alone
  is warmed by {T}. Cut AC and take its tension as the redundant. The cut ends overlap if A and C move closer together,
  and leave a gap if they move apart. Use the force method to find the forces that the warming causes in AC, BC and CD.
parts:
  D0:
    ask: Overlap or gap at the cut due to the warming
    answer: 'primary_displacement(1, N(AC))'
    unit: mm
  AC: {ask: Force in AC, answer: N(AC), unit: kN, points: 2}
  BC: {ask: Force in BC, answer: N(BC), unit: kN}
  CD: {ask: Force in CD, answer: N(CD), unit: kN}
