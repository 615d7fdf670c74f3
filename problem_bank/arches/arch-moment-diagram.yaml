id: arch-moment-diagram
title: Moment diagram of a three-hinged arch
topic: arches
difficulty: medium
minutes: 25
method: arch
customary: true
redraw: true
parameters:
  L: {from: 20, to: 40, step: 2}
  f: {from: round(L / 5), to: L / 3}
  a: {from: round(L / 5), to: 0.35 * L}
  P: {from: 60, to: 240, step: 5}
structure:
  joints: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arches: {ACB: {shape: parabola}}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{member: AC, at: a, fy: -P}]
statement: >-
  An arch rib is hinged at its springings A and B and at its crown C, and carries one point load. Find the reactions
  at A and the greatest hogging moment in CB, and draw the bending moment diagram on a level base. Measure all distances
  horizontally.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  H: {ask: Horizontal thrust at A, answer: Rx(A), unit: kN}
  Mmin: {ask: Greatest hogging (most negative) moment in CB, answer: min_M(CB), unit: kN*m}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, points: 3}
