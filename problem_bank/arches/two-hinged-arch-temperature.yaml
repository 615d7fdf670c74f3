id: two-hinged-arch-temperature
title: Two-hinged arch under a rise in temperature
topic: arches
difficulty: medium
minutes: 25
method: force-method
customary: true
redraw: true
redundants: [Rx(A)]
parameters:
  L: {from: 24, to: 48, step: 4}
  f: {from: round(L / 7), to: L / 5, step: 0.5}
  s: {from: round(L / 7), to: L / 3}
  T: {from: 20, to: 45, step: 5, unit: degC}
  E: {choose: [200], unit: GPa, us: {choose: [29000], unit: ksi}}
  I: {from: 4e9, to: 15e9, step: 1e9, unit: mm^4, us: {from: 20000, to: 75000, step: 5000, unit: in^4}}
structure:
  joints: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arches: {ACB: {shape: parabola, inertia: secant}}
  section: {E: E, I: I, alpha: 12e-6}
  supports: {A: pin, B: pin}
  loads: [{member: AC, temperature: T}, {member: CB, temperature: T}]
marks: {D: {member: AC, at: s}}
statement: >-
  A steel arch rib is pinned at A and B, and is continuous at its crown C. Its second moment of area is I₀ at the
  crown, and grows with the slope θ of the rib.
  It carries no load, but the whole rib warms by {T}. Taking the thrust at A as the redundant and neglecting rib
  shortening, use the force method to find the thrust and the bending moments that it causes.
parts:
  spread:
    ask: Increase in the span due to the warming, if A were free to slide horizontally
    answer: 'abs(primary_displacement(1, Rx(A)))'
    unit: mm
    symbol: '\Delta'
  H: {ask: Horizontal thrust at A, answer: Rx(A), unit: kN, points: 2, symbol: H}
  MC: {ask: Bending moment at the crown C, answer: 'M(AC, L / 2)', unit: kN*m, symbol: M_C}
  MD: {ask: Bending moment at D, answer: 'M(AC, s)', unit: kN*m}
