id: sinking-support
title: Continuous beam with a sinking support
topic: slope-deflection
difficulty: hard
minutes: 25
method: slope-deflection
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 8, step: 0.5}
  L2: {from: 4, to: 7, step: 0.5}
  w: {from: 10, to: 30, step: 2}
  P: {from: 30, to: 100, step: 10}
  d: {from: 5, to: 15, unit: mm, us: {from: 0.25, to: 0.75, step: 0.05, unit: in}}
  stiffness: {from: 15000, to: 50000, step: 5000}
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
  members: [AB, BC]
  section: {EI: stiffness}
  supports: {A: fixed, B: {type: roller, dy: -d}, C: fixed}
  loads: [{member: AB, w: -w}, {member: BC, at: L2 / 2, fy: -P}]
statement: Support B sinks by {d}. Put the chord rotation of each span into its slope-deflection equations.
parts:
  FEM: {ask: Fixed-end moment at A from the load alone, answer: 'fixed_end_moment(AB, A)', unit: kN*m}
  MAB: {ask: End moment at A in AB, answer: 'end_moment(AB, A)', unit: kN*m, points: 2}
  MBA: {ask: End moment at B in AB, answer: 'end_moment(AB, B)', unit: kN*m, points: 2}
  MCB: {ask: End moment at C in BC, answer: 'end_moment(BC, C)', unit: kN*m}
  Ay: {ask: Vertical reaction at A, answer: Ry(A), unit: kN}
