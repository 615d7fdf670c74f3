id: space-truss-count
title: Counting a space truss
topic: determinacy
difficulty: easy
minutes: 4
parameters:
  j: {from: 6, to: 40}
  extra: {from: -3, to: 4}
  r: {from: 6, to: 12}
  bars: 3 * j - 6 + extra
statement: A ball-jointed space truss has {j} joints and {bars} bars. Its supports give {r} independent reactions.
solution: >-
  Each joint gives three equations, and a rigid body in space needs six reactions. A perfect truss therefore has
  m = 3j − 6 = {3 * j - 6} bars, and this one has {bars}. The total degree is m + r − 3j = {bars} + {r} − {3 * j}.
  A count cannot show that the bars are well placed.
parts:
  needed: {ask: Bars in a perfect space truss with this many joints, kind: integer, answer: 3 * j - 6}
  type:
    ask: By its count of bars, the truss is
    kind: choice
    options: [deficient, perfect, redundant]
    answer: "'deficient' if extra < 0 else 'redundant' if extra > 0 else 'perfect'"
  n: {ask: 'Total degree of static indeterminacy (unknowns less equations)', kind: integer, answer: bars + r - 3 * j}
