id: cable-level-supports
title: Uniformly loaded cable between level supports
topic: cables
difficulty: easy
minutes: 15
method: cable
customary: true
redraw: true
parameters:
  L: {from: 32, to: 88, step: 4}
  # At these sags the usual series is within 0.3 % of the length, and the span is over 3 % short of it.
  sag: {from: 'round(0.12 * L, 0.5)', to: 0.145 * L, step: 0.5}
  w: {from: 6, to: 30}
  s: {from: round(L / 10), to: L / 5}
  span: {value: L, unit: m}
structure:
  joints: {A: [0, 0], B: [L, 0]}
  cables: {AB: {through: [L / 2, -sag]}}
  supports: {A: pin, B: pin}
  loads: [{member: AB, w: -w, per: projection}]
marks: {D: {member: AB, at: s}}
statement: >-
  A cable hangs between pins at A and B, which are level and {span} apart. It carries a deck whose weight is spread
  uniformly over the horizontal span. Neglect the weight of the cable and its stretch. For the length, you may use the
  usual two-term series for a shallow parabola.
parts:
  H: {ask: Tension at the lowest point, answer: min_N(AB), unit: kN, symbol: H}
  Tmax: {ask: Greatest tension in the cable, answer: max_N(AB), unit: kN}
  sag:
    ask: Sag of D below the supports
    answer: 'abs(height(AB, s))'
    unit: m
    positive: down
    symbol: d_D
    mistakes:
      - answer: 'height(AB, s) - height(AB, L / 2)'
        hint: This seems to be the height of D above the lowest point. Its sag is measured down from the supports.
        name: a height for a sag
  S: {ask: Length of the cable, answer: cable_length(AB), unit: m}
