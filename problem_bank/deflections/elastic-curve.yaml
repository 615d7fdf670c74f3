id: elastic-curve
title: The elastic curve and its peak
topic: deflections
difficulty: hard
minutes: 25
method: macaulay
customary: true
redraw: true
parameters:
  L: {from: 6, to: 11, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  P: {from: 20, to: 90, step: 5}
  M0: {from: 10, to: 60, step: 5}
  end: {choose: [A, B]}
require: [a != L / 2]
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: a, fy: -P}, {joint: '{end}', m: -M0 if end == 'A' else M0}]
statement: Write one expression for the moment with Macaulay's brackets, and integrate it twice. EI is constant.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  tA: {ask: Slope at A, answer: rotation(A), unit: kN*m^2/EI}
  x: {ask: Position of the greatest deflection, answer: at_min_uy(AB), unit: m}
  v: {ask: Greatest deflection, answer: min_uy(AB), unit: kN*m^3/EI, positive: down, points: 2}
