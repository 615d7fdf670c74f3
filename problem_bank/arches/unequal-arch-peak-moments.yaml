id: unequal-arch-peak-moments
title: Peak moments in an arch with unequal springings
topic: arches
difficulty: hard
minutes: 40
method: arch
customary: true
redraw: true
parameters:
  a: {from: 16, to: 24, step: 2}
  ratio: {choose: [0.5, 0.75]}
  f: {choose: [6, 8]}
  b: ratio * a
  drop: f * ratio^2
  s: {from: round(b / 5), to: 0.3 * b, step: 0.5}
  w: {from: 10, to: 30}
  P: {from: 20, to: 90, step: 5}
  long: "'AC' if layout == 1 else 'CB'"
  short: "'CB' if layout == 1 else 'AC'"
require:
  # The levels of the springings are round.
  - drop % 0.25 == 0
  # The point load matters, but leaves the shorter side hogging.
  - 0.12 * w * a < P < 0.2 * w * a
  # The hogging moment is still growing as it reaches the point load.
  - M(CB, b - s) < M(CB, b - s + 0.01) if layout == 1 else M(AC, s) < M(AC, s - 0.01)
structure:
  arches: {ACB: {shape: parabola}}
  hinges: [C]
  supports: {A: pin, B: pin}
layouts:
  - joints: {A: [0, 0], C: [a, f], B: [a + b, f - drop]}
    loads: [{member: AC, w: -w, per: projection}, {member: CB, at: b - s, fy: -P}]
  - joints: {A: [0, f - drop], C: [b, f], B: [a + b, 0]}
    loads: [{member: AC, at: s, fy: -P}, {member: CB, w: -w, per: projection}]
statement: >-
  A three-hinged parabolic arch springs from pins at A and B, which are at different levels. Its third hinge is at the
  crown C, where the tangent is horizontal. It carries a point load on {short}, and a load on {long} that is uniform per
  unit of horizontal length. Find the reactions at A and the greatest sagging moment in {long}. Then
  find where the hogging moment in {short} is greatest, and its value there. The moments are small differences of
  large terms, so do not round until the end.
parts:
  H: {ask: Horizontal thrust at A, answer: Rx(A), unit: kN}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  # The two moments have tolerances that allow for reactions rounded to four figures.
  Mmax:
    ask: 'Greatest sagging moment in {long}'
    answer: max_M(long)
    unit: kN*m
    symbol: 'M_{\max}'
    points: 2
    tolerance: 2%
  x: {ask: 'Position of the greatest hogging moment in {short}', answer: at_min_M(short), unit: m}
  Mmin:
    ask: 'Greatest hogging (most negative) moment in {short}'
    answer: min_M(short)
    unit: kN*m
    symbol: 'M_{\min}'
    points: 2
    tolerance: 5%
