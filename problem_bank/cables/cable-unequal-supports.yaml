id: cable-unequal-supports
title: Uniformly loaded cable between supports at different levels
topic: cables
difficulty: medium
minutes: 25
method: cable
customary: true
redraw: true
parameters:
  L: {from: 40, to: 88, step: 4}
  # The depths of the lowest point below the two supports. The series for the length is within 0.5 % of it.
  deep: {from: round(0.15 * L), to: 0.185 * L, step: 0.5}
  shallow: {from: round(0.06 * L), to: 0.09 * L, step: 0.5}
  run: L * sqrt(deep) / (sqrt(deep) + sqrt(shallow))
  w: {from: 6, to: 30}
  # Where the two mistakes of the first part put the lowest point.
  middle: {value: L / 2, unit: m}
  by_depths: {value: L * (deep if layout == 1 else shallow) / (deep + shallow), unit: m}
structure:
  supports: {A: pin, B: pin}
  loads: [{member: AB, w: -w, per: projection}]
layouts:
  - joints: {A: [0, 0], B: [L, shallow - deep]}
    cables: {AB: {through: [run, -deep]}}
  - joints: {A: [0, shallow - deep], B: [L, 0]}
    cables: {AB: {through: [L - run, -deep]}}
statement: >-
  A cable hangs between pins at A and B, which are at different levels. It carries a load that is spread uniformly over
  the horizontal span. The depth of its lowest point below the higher support is known, but not where that point lies.
  Neglect the weight of the cable and its stretch. For the length, you may use the usual two-term series for a
  shallow parabola.
parts:
  x:
    ask: Position of the lowest point
    answer: at_min_N(AB)
    unit: m
    symbol: l_A
    mistakes:
      - answer: middle
        hint: The lowest point is at midspan only between level supports. Here it is nearer the lower one.
        name: the lowest point at midspan
      - answer: by_depths
        hint: The span seems to be shared in the ratio of the two depths. On a parabola, the depth grows as the run squared.
        name: depths in place of their roots
  H: {ask: Tension at the lowest point, answer: min_N(AB), unit: kN, symbol: H}
  TA: {ask: Tension at A, answer: 'N(AB, 0)', unit: kN}
  TB: {ask: Tension at B, answer: 'N(AB, L)', unit: kN}
  S: {ask: Length of the cable, answer: cable_length(AB), unit: m}
