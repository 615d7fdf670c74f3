id: bridge-truss-section
title: Bridge truss by the method of sections
topic: trusses
method: sections
parameters:
  kind: {choose: [pratt, howe]}
  n: {choose: [4, 6]}
  a: {from: 3, to: 5, step: 0.5}
  h: {from: 3, to: 5, step: 0.5}
  P1: {from: 20, to: 60, step: 5}
  P2: {from: 30, to: 90, step: 5}
  P3: {from: 20, to: 80, step: 5}
  diagonal: "'U1L2' if kind == 'pratt' else 'L1U2'"
structure:
  truss: {type: '{kind}', panels: n, panel: a, height: h}
  supports: {L0: pin, 'L{n}': roller}
  loads:
    - {joint: L1, fy: -P1}
    - {joint: L2, fy: -P2}
    - {joint: 'L{n - 1}', fy: -P3}
statement: Find the reaction at L0. Then cut the second panel, and find the force in each of the three bars cut.
parts:
  R: {ask: Vertical reaction at L0, answer: Ry(L0), unit: kN}
  top: {ask: Force in U1U2, answer: N(U1U2), unit: kN}
  diag: {ask: 'Force in {diagonal}', answer: N(diagonal), unit: kN}
  bottom: {ask: Force in L1L2, answer: N(L1L2), unit: kN}
