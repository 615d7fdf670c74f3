id: gerber-influence-lines
title: Influence lines of a beam with a hinge
topic: influence-lines
difficulty: medium
minutes: 25
method: muller-breslau
customary: true
redraw: true
parameters:
  L: {from: 8, to: 16}
  c: {from: 2, to: 4, step: 0.5}
  d: {from: 5, to: 10}
  s: {from: 3, to: L - 3}
  w: {from: 10, to: 40, step: 2}
require: [s != L / 2, c != s, c != L - s, d != L]
structure:
  joints: {A: [0, 0], B: [L, 0], C: [L + c, 0], D: [L + c + d, 0]}
  members: [AB, BC, CD]
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  deck: [A, B, C, D]
  moving: {crowd: {w: w}}
marks: {E: {member: AB, at: s}}
statement: >-
  The beam ABCD has a hinge at C. Use Müller-Breslau's principle to sketch the influence lines for the reaction at B and
  the bending moment at E, under a downward unit load. The sketches are not marked. Use them to find the ordinates listed
  below, and the worst effects of the uniform load, which may cover any parts of the beam.
parts:
  RBC: {ask: 'Reaction at B, with the unit load at C', answer: 'influence(Ry(B), L + c)', symbol: B_y(C)}
  RB:
    ask: Greatest reaction at B under the uniform load
    answer: moving_max(Ry(B), crowd)
    unit: kN
    symbol: '\max B_y'
  MEE: {ask: 'Bending moment at E, with the unit load at E', answer: 'influence(M(AB, s), s)', unit: m, symbol: M_E(E)}
  MEC:
    ask: Bending moment at E, with the unit load at C
    answer: influence(M(AB, s), L + c)
    unit: m
    symbol: M_E(C)
  Mmax:
    ask: Greatest sagging moment at E under the uniform load
    answer: moving_max(M(AB, s), crowd)
    unit: kN*m
    symbol: '\max M_E'
  Mmin:
    ask: Most negative moment at E under the uniform load
    answer: moving_min(M(AB, s), crowd)
    unit: kN*m
    symbol: '\min M_E'
