id: truss-multiples-of-p
title: Bar forces as multiples of P
topic: trusses
difficulty: easy
minutes: 15
method: joints
parameters:
  b: {choose: [3, 4]}
  h: 7 - b
  j: {from: 1, to: 8}
  k: {from: 1, to: 5}
structure:
  symbols: [P, a]
  bars: [AC, BD, AD, CD, CE, DE]
  supports: {A: pin, B: pin}
  loads: [{joint: C, fy: -j * P}, {joint: E, fy: -k * P}]
layouts:
  - joints: {A: [0, h * a], B: [0, 0], C: [b * a, h * a], D: [b * a, 0], E: [2 * b * a, h * a]}
  - joints: {A: [0, 0], B: [0, h * a], C: [b * a, 0], D: [b * a, h * a], E: [2 * b * a, 0]}
statement: >-
  The pin-jointed cantilever truss is held by pins at A and B. Starting at the tip E, use the method of joints to
  find the forces in DE, CE, AD and BD. Give each as a multiple of $P$: the length $a$ cancels.
parts:
  DE: {ask: Force in DE, kind: formula, answer: N(DE)}
  CE: {ask: Force in CE, kind: formula, answer: N(CE)}
  AD: {ask: Force in AD, kind: formula, answer: N(AD)}
  BD: {ask: Force in BD, kind: formula, answer: N(BD)}
