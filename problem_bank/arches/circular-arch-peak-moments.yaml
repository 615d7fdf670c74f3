id: circular-arch-peak-moments
title: Peak moments in a circular arch
topic: arches
difficulty: hard
minutes: 30
method: arch
customary: true
redraw: true
parameters:
  L: {from: 20, to: 40, step: 2}
  f: {from: round(L / 5), to: 0.3 * L, step: 0.5}
  a: {from: round(L / 6), to: 0.3 * L, step: 0.5}
  P: {from: 60, to: 240, step: 10}
  loaded: "'AC' if layout == 1 else 'CB'"
  free: "'CB' if layout == 1 else 'AC'"
structure:
  joints: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arches: {ACB: {shape: circle}}
  hinges: [C]
  supports: {A: pin, B: pin}
layouts:
  - loads: [{member: AC, at: a, fy: -P}]
  - loads: [{member: CB, at: L / 2 - a, fy: -P}]
statement: >-
  A circular arch rib is hinged at its springings A and B and at its crown C, and carries one point load. Find the
  reactions at A and the greatest sagging moment in {loaded}. Then find where the hogging moment in {free} is greatest,
  and its value there.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  H: {ask: Horizontal thrust at A, answer: Rx(A), unit: kN}
  Mmax: {ask: 'Greatest sagging moment in {loaded}', answer: max_M(loaded), unit: kN*m, symbol: 'M_{\max}', points: 2}
  x: {ask: 'Position of the greatest hogging moment in {free}', answer: at_min_M(free), unit: m}
  Mmin:
    ask: 'Greatest hogging (most negative) moment in {free}'
    answer: min_M(free)
    unit: kN*m
    symbol: 'M_{\min}'
    points: 2
