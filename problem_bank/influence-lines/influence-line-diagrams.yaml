id: influence-line-diagrams
title: Drawing influence lines
topic: influence-lines
difficulty: medium
minutes: 20
method: influence-lines
customary: true
redraw: true
parameters:
  L: {from: 8, to: 20}
  c: {from: 2, to: 5, step: 0.5}
  s: {from: 2, to: L - 2, step: 0.5}
  side: {choose: [left, right]}
  span: "'AB' if side == 'right' else 'BC'"
require: [s != L / 2, c != s, c != L - s]
structure:
  joints: {A: [0, 0], B: [L if side == 'right' else c, 0], C: [L + c, 0]}
  members: [AB, BC]
  supports:
    A: {type: pin, when: side == 'right'}
    B: roller
    C: {type: pin, when: side == 'left'}
  deck: [A, B, C]
marks: {D: {member: '{span}', at: s}}
statement: >-
  A downward unit load travels along the overhanging beam ABC. Draw the influence lines listed below over the whole
  length of the beam, and give their ordinates at the ends of each interval.
parts:
  By: {ask: Influence line of the reaction at B, kind: diagram, answer: influence(Ry(B))}
  VD: {ask: Influence line of the shear force at D, kind: diagram, answer: 'influence(V(span, s))', points: 2}
  MD:
    ask: Influence line of the bending moment at D
    kind: diagram
    answer: influence(M(span, s))
    unit: m
    points: 2
