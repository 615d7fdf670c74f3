id: truss-with-a-redundant-bar
title: Truss with a redundant bar
topic: force-method
difficulty: hard
minutes: 35
method: force-method
customary: true
redraw: true
redundants: [N(AC)]
parameters:
  shape: {from: 1, to: 6}
  b: 'pick(shape, 4, 3, 6, 5, 2, 6)'
  h: 'pick(shape, 3, 2.25, 4.5, 3.75, 1.5, 2.5)'
  d: sqrt(b^2 + h^2)
  P: {from: 20, to: 90, step: 10}
  Q: {from: 20, to: 120, step: 10}
  top: {choose: [C, D]}
require: [abs(N(AD)) > 2, abs(N(CD)) > 2]
structure:
  joints: {A: [0, 0], B: [b, 0], C: [b, h], D: [0, h]}
  bars: [AB, BC, CD, AD, AC, BD]
  supports: {A: pin, B: roller}
  loads: [{joint: D, fx: P}, {joint: '{top}', fy: -Q}]
statement: >-
  The pin-jointed truss has two diagonals, which are not joined where they cross. Every bar has the same $EA$. Cut AC
  and take its tension as the redundant. The cut ends overlap if A and C move closer together, and leave a gap if they
  move apart. The flexibility is the overlap under a unit tension, and includes the stretch of AC itself. Use the force
  method to find the forces in AC, AB, BC and BD.
parts:
  D0:
    ask: Overlap or gap due to the loads
    answer: 'primary_displacement(1, N(AC))'
    unit: kN*m/EA
  f11:
    ask: Flexibility at the cut
    answer: 'flexibility(1, 1, N(AC))'
    unit: m/EA
    mistakes:
      # The sum of n²L is 2(b³ + h³ + d³)/d², of which a diagonal gives d.
      - answer: 'flexibility(1, 1, N(AC)) * (1 - d^3 / (2 * (b^3 + h^3 + d^3)))'
        hint: Your sum seems to leave out a diagonal. The cut bar AC carries the unit tension too, so it counts.
        name: the cut bar left out
  AC: {ask: Force in AC, answer: N(AC), unit: kN, points: 2}
  AB: {ask: Force in AB, answer: N(AB), unit: kN}
  BC: {ask: Force in BC, answer: N(BC), unit: kN}
  BD: {ask: Force in BD, answer: N(BD), unit: kN}
