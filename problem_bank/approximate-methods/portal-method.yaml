id: portal-method
title: A building frame by the portal method
topic: approximate-methods
difficulty: medium
minutes: 30
method: portal
customary: true
redraw: true
parameters:
  base: {choose: [fixed, pin]}
  L1: {from: 5, to: 8}
  L2: {from: L1 - 1, to: L1 + 2}
  h1: {from: 4, to: 5, step: 0.5}
  h2: {from: 3, to: 3.5, step: 0.5}
  P1: {from: 24, to: 60, step: 4}
  P2: {from: 16, to: P1 - 4, step: 4}
# With equal bays the middle column would carry no axial force. Under a light roof load the upper shears are poorly
# estimated.
require: [L1 != L2, 2 * P2 >= P1]
structure:
  joints:
    A: [0, 0]
    B: [L1, 0]
    C: [L1 + L2, 0]
    D: [0, h1]
    E: [L1, h1]
    F: [L1 + L2, h1]
    G: [0, h1 + h2]
    H: [L1, h1 + h2]
    I: [L1 + L2, h1 + h2]
  members: [AD, BE, CF, DE, EF, DG, EH, FI, GH, HI]
  supports: {A: '{base}', B: '{base}', C: '{base}'}
  loads: [{joint: D, fx: P1}, {joint: G, fx: P2}]
statement: >-
  Wind loads act on a two-storey frame with rigid joints and {'fixed' if base == 'fixed' else 'pinned'} bases. Use the
  portal method to estimate the forces listed below. Assume a hinge at the middle of every girder and at mid-height of every
  {'column' if base == 'fixed' else 'upper column; the lower columns have theirs at the pinned bases'}. In each storey,
  assume that the inner column takes twice the shear of each outer one, whatever the widths of the bays.
  A positive shear acts to the right on the part of a column below a cut, and downward on the part of a
  girder to the left of a cut.
parts:
  VDG: {ask: Shear force in the column DG, answer: 'approximate(V(DG, 0), portal)', unit: kN}
  VAD: {ask: Shear force in the column AD, answer: 'approximate(V(AD, 0), portal)', unit: kN}
  VBE: {ask: Shear force in the column BE, answer: 'approximate(V(BE, 0), portal)', unit: kN}
  VDE: {ask: Shear force in the girder DE, answer: 'approximate(V(DE, 0), portal)', unit: kN}
  NAD: {ask: Axial force in the column AD, answer: 'approximate(N(AD), portal)', unit: kN}
  M:
    ask: Bending moment diagram of the column BE and the girders DE and EF
    kind: diagram
    answer: approximate(M, portal)
    along: [BE, DE, EF]
    unit: kN*m
    points: 3
