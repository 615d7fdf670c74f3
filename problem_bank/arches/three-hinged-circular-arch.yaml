id: three-hinged-circular-arch
title: Three-hinged circular arch
topic: arches
difficulty: hard
minutes: 30
method: arch
customary: true
redraw: true
parameters:
  L: {from: 16, to: 32, step: 2}
  f: {from: round(L / 5), to: L / 3, step: 0.5}
  a: {from: 3, to: L / 2 - 3}
  s: {from: 3, to: L / 2 - 3}
  P: {from: 50, to: 220, step: 10}
structure:
  joints: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arches: {ACB: {shape: circle}}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{member: CB, at: a, fy: -P}]
marks: {D: {member: AC, at: s}}
statement: The arch has hinges at both springings and at the crown C. Find its radius first.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  H: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN}
  y: {ask: Height of D above the springings, answer: 'height(AC, s)', unit: m}
  MD: {ask: Bending moment at D, answer: 'M(AC, s)', unit: kN*m}
  ND: {ask: 'Normal thrust at D, as a positive number', answer: 'N(AC, s)', unit: kN, positive: compression}
