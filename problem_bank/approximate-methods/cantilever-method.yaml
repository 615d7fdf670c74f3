id: cantilever-method
title: A building frame by the cantilever method
topic: approximate-methods
difficulty: hard
minutes: 35
method: cantilever
customary: true
redraw: true
parameters:
  L1: {from: 4, to: 7, step: 0.5}
  # The method is poor where the bays differ much.
  L2: {from: L1 - 0.5, to: L1 + 0.5, step: 0.5}
  h1: {from: 4, to: 5, step: 0.5}
  h2: {from: 3.5, to: 4, step: 0.5}
  P1: {from: 25, to: 60, step: 5}
  P2: {from: 15, to: P1 - 10, step: 5}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  inertia: {choose: [200e6], unit: mm^4, us: {choose: [500], unit: in^4}}
  area: {choose: [8000], unit: mm^2, us: {choose: [12], unit: in^2}}
  middle: {choose: [1.5, 2]}
  right: {choose: [1.5, 1.75, 2]}
  centroid: (middle * L1 + right * (L1 + L2)) / (1 + middle + right)
# The middle column must stand clear of the centroid, and the areas must matter.
require: [abs(centroid - L1) > 0.6, abs(centroid - (2 * L1 + L2) / 3) > 0.15]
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
  members:
    AD: {A: area}
    DG: {A: area}
    BE: {A: middle * area}
    EH: {A: middle * area}
    CF: {A: right * area}
    FI: {A: right * area}
    DE: {}
    EF: {}
    GH: {}
    HI: {}
  section: {E: E, I: inertia}
  supports: {A: fixed, B: fixed, C: fixed}
  loads: [{joint: D, fx: P1}, {joint: G, fx: P2}]
statement: >-
  Wind loads act on a two-storey steel frame with rigid joints and fixed bases. Use the cantilever method to estimate
  the forces listed below. Assume a hinge at the middle of every girder and at mid-height of every column. A positive
  shear acts to the right on the part of a column below a cut, and downward on the part of a girder to the left of a
  cut. Of the following data the method needs only the areas; the rest is for comparison with an exact analysis.
parts:
  NDG: {ask: Axial force in column DG, answer: 'approximate(N(DG), cantilever)', unit: kN}
  NAD: {ask: Axial force in column AD, answer: 'approximate(N(AD), cantilever)', unit: kN}
  NCF: {ask: Axial force in column CF, answer: 'approximate(N(CF), cantilever)', unit: kN}
  VDE: {ask: Shear force in girder DE, answer: 'approximate(V(DE, 0), cantilever)', unit: kN}
  VAD: {ask: Shear force in column AD, answer: 'approximate(V(AD, 0), cantilever)', unit: kN}
  MA: {ask: Moment of support A on its column, answer: 'approximate(Rm(A), cantilever)', unit: kN*m}
