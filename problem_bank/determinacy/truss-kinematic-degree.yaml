id: truss-kinematic-degree
title: Kinematic indeterminacy of a truss
topic: determinacy
difficulty: easy
minutes: 5
method: determinacy
dimensions: false
parameters:
  kind: {choose: [pratt, howe, warren]}
  n: {from: 3, to: 6}
  right: {choose: [roller, pin]}
  prop: {from: 0, to: n - 1}
structure:
  truss: {type: '{kind}', panels: n, panel: 4, height: 3.5}
  supports: {L0: pin, 'L{max(prop, 1)}': {type: roller, when: prop > 0}, 'L{n}': '{right}'}
statement: The truss is pin-jointed, and its bars can change length.
parts:
  static: {ask: Degree of static indeterminacy, kind: integer, answer: static_degree()}
  kinematic: {ask: Degree of kinematic indeterminacy, kind: integer, answer: kinematic_degree(extensible), points: 2}
