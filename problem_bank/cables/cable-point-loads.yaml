id: cable-point-loads
title: Cable under point loads
topic: cables
difficulty: medium
minutes: 25
method: cable
customary: true
redraw: true
parameters:
  a: {from: 3, to: 6}
  b: {from: 4, to: 7}
  c: {from: 4, to: 7}
  e: {from: 3, to: 6}
  L: a + b + c + e
  drop: {choose: [0, 1, 1.5, 2]}
  P: {from: 20, to: 50, step: 5}
  Q: {from: 15, to: 40, step: 5}
  R: {from: 20, to: 50, step: 5}
  # The sag is given at C or at D, and asked at the other.
  sought: a + b if layout == 1 else a
  other: "'D' if layout == 1 else 'C'"
  levels: "'the same level' if drop == 0 else 'different levels'"
  least: 0.55 * a + drop / 4 if layout == 1 else 0.17 * L + drop / 2
  sag: {from: 'round(least, 0.5)', to: least + 1.25, step: 0.5}
require:
  - P != R and a != e
  # No segment is nearly level.
  - abs(height(AB, a + b) - height(AB, a)) > 0.4
  - abs(height(AB, a + b) - height(AB, a + b + c)) > 0.4
structure:
  joints: {A: [0, 0], B: [L, -drop]}
  supports: {A: pin, B: pin}
  loads: [{member: AB, at: a, fy: -P}, {member: AB, at: a + b, fy: -Q}, {member: AB, at: a + b + c, fy: -R}]
layouts:
  - cables: {AB: {through: [a, -sag]}}
  - cables: {AB: {through: [a + b, -sag]}}
marks: {C: {member: AB, at: a}, D: {member: AB, at: a + b}, E: {member: AB, at: a + b + c}}
statement: >-
  A cable hangs from pins at A and B, which are at {levels}, and carries loads at C, D and E. One sag is known, and is
  measured from the level of A. Neglect the weight of the cable and its stretch.
parts:
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
  H: {ask: Horizontal component of the tension, answer: abs(Rx(A)), unit: kN, symbol: H, points: 2}
  sag:
    ask: 'Sag of {other} below the level of A'
    answer: 'abs(height(AB, sought))'
    unit: m
    positive: down
    symbol: d_{\var{other}}
  sagE:
    ask: Sag of E below the level of A
    answer: 'abs(height(AB, a + b + c))'
    unit: m
    positive: down
    symbol: d_E
  T: {ask: Tension in CD, answer: 'N(AB, a, after)', unit: kN, symbol: 'T_{CD}'}
  Tmax:
    ask: Greatest tension in the cable
    answer: max_N(AB)
    unit: kN
    mistakes:
      - answer: 'min(N(AB, 0), N(AB, L))'
        hint: This seems to be the tension at the flatter end. The tension is greatest where the cable is steepest.
        name: the tension at the wrong end
  S: {ask: Length of the cable, answer: cable_length(AB), unit: m}
