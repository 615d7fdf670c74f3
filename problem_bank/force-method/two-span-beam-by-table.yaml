id: two-span-beam-by-table
title: Two-span beam from the deflection table
topic: force-method
difficulty: medium
minutes: 35
method: force-method
customary: true
redraw: true
redundants: [Ry(B)]
parameters:
  L1: {from: 4, to: 8}
  L2: {from: 4, to: 8}
  span: {choose: [AB, BC]}
  a: {from: 2, to: (L1 if span == 'AB' else L2) - 2}
  w: {from: 6, to: 20, step: 2}
  P: {from: 30, to: 90, step: 10}
require: [L1 != L2, Ry(A) > 0.15 * Ry(B), Ry(C) > 0.15 * Ry(B)]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads: [{member: AB, w: -w}, {member: BC, w: -w}, {member: '{span}', at: a, fy: -P}]
statement: >-
  The beam ABC is continuous over two spans, and $EI$ is constant. Taking the reaction at B as the redundant, use the
  force method to find the reactions. Hence draw the bending moment diagram. Its values are sensitive to rounding, so
  keep the reactions unrounded in your calculator.


  A table gives these deflections, in the direction of the load, at $x$ from the left end of a simple span $L$. A uniform
  load $w$ causes $wx(L^3 - 2Lx^2 + x^3)/24EI$. A load $P$, at $a$ from the left end and $b$ from the right, causes
  $Pbx(L^2 - b^2 - x^2)/6LEI$ for $x \le a$, and $Pa(L - x)(2Lx - x^2 - a^2)/6LEI$ for $x \ge a$. At the load, both are
  $Pa^2b^2/3LEI$.
parts:
  D0:
    ask: Deflection of B due to the loads, with its support removed
    answer: 'primary_displacement(1, Ry(B))'
    unit: kN*m^3/EI
  fBB:
    ask: Rise of B due to a unit upward force in place of that support
    answer: 'flexibility(1, 1, Ry(B))'
    unit: m^3/EI
  By: {ask: Vertical reaction at B, answer: Ry(B), unit: kN, points: 2}
  Cy: {ask: Vertical reaction at C, answer: Ry(C), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  M: {ask: Bending moment diagram, kind: diagram, answer: M, unit: kN*m, along: [AB, BC], points: 3}
