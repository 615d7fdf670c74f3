id: hinged-beam-determinacy
title: Is this hinged beam determinate?
topic: determinacy
difficulty: easy
minutes: 5
method: determinacy
dimensions: false
parameters:
  left: {choose: [fixed, pin, roller]}
  right: {choose: [fixed, pin, roller, roller]}
  props: {from: 0, to: 3}
  joins: {from: 1, to: 7}
require: [static_degree() >= -1]
structure:
  joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0], E: [8, 0], F: [10, 0], G: [12, 0]}
  members: [AB, BC, CD, DE, EF, FG]
  supports: {A: '{left}', C: {type: roller, when: props % 2 == 1}, E: {type: roller, when: props >= 2}, G: '{right}'}
  hinges: ['{"B" if joins % 2 == 1 else ""}', '{"D" if joins % 4 >= 2 else ""}', '{"F" if joins >= 4 else ""}']
statement: Each open circle on the beam is a hinge. Count the unknowns and the equations, axial ones too, then look for a part that can move.
parts:
  n: {ask: 'Degree of static indeterminacy (unknowns less equations, which may be negative)', kind: integer, answer: static_degree(), points: 2}
  stable: {ask: 'Is the beam stable under any load in its plane?', kind: choice, answer: stable(), points: 2}
