id: deflection-formula
title: A deflection as a formula
topic: deflections
difficulty: medium
minutes: 15
method: superposition
parameters:
  k: {from: 1, to: 4}
  n: {from: k + 1, to: 5}
  j: {from: 1, to: 4}
  held: {choose: [cantilever, simple]}
require: [not (k == 2 and n == 4)]
structure:
  symbols: [P, w, L, EI]
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  section: {EI: EI}
  supports: {A: '{"fixed" if held == "cantilever" else "pin"}', B: {type: roller, when: held == 'simple'}}
  loads: [{member: AB, w: -w}, {member: AB, at: k * L / n, fy: -j * P}]
statement: Superpose the standard cases of a beam table. EI is constant.
parts:
  t: {ask: Rotation at B, kind: formula, answer: rotation(B), positive: '{"clockwise" if held == "cantilever" else "anticlockwise"}', points: 2}
  v:
    ask: Deflection {'of B' if held == 'cantilever' else 'at midspan'}
    kind: formula
    answer: uy(B) if held == 'cantilever' else uy(AB, L / 2)
    positive: down
    points: 2
