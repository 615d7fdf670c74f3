id: truss-with-a-misfit
title: Truss with a bar of the wrong length
topic: force-method
difficulty: hard
minutes: 30
method: force-method
customary: true
redraw: true
redundants: [N(AC)]
parameters:
  shape: {from: 1, to: 3}
  b: 'pick(shape, 4, 2, 3)'
  h: 'pick(shape, 3, 1.5, 2.25)'
  bar: {choose: [CD, AB]}
  fault: {choose: [short, long]}
  e: {from: 1, to: 3, step: 0.5, unit: mm, us: {from: 0.05, to: 0.2, step: 0.025, unit: in}}
  P: {from: 40, to: 120, step: 10}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  area: {from: 800, to: 1600, step: 200, unit: mm^2, us: {from: 1.25, to: 2.5, step: 0.25, unit: in^2}}
require: [abs(N(AC)) > 0.15 * P, abs(N(BD)) > 0.15 * P, abs(N(CD)) > 0.15 * P]
structure:
  joints: {A: [0, 0], B: [b, 0], C: [b, h], D: [0, h]}
  bars: [AB, BC, CD, AC, BD]
  section: {E: E, A: area}
  supports: {A: pin, D: pin}
  loads:
    - {joint: B, fy: -P}
    - {member: '{bar}', misfit: -e if fault == 'short' else e}
statement: >-
  The pin-jointed steel bracket is held by pins at A and D, and its diagonals are not joined where they cross. The
  bar {bar} was made {e} too {fault}, and was forced into place. Cut AC and take its tension as the redundant. The cut
  ends overlap if A and C move closer together, and leave a gap if they move apart. Use the force method to find the
  forces in AC, CD and BD due to the load and the misfit together.
parts:
  D0:
    ask: Overlap or gap due to both the load and the misfit
    answer: 'primary_displacement(1, N(AC))'
    unit: mm
  AC: {ask: Force in AC, answer: N(AC), unit: kN, points: 2}
  CD: {ask: Force in CD, answer: N(CD), unit: kN}
  BD: {ask: Force in BD, answer: N(BD), unit: kN}
