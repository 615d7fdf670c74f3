id: two-hinged-parabolic-arch
title: Two-hinged parabolic arch
topic: arches
difficulty: hard
minutes: 35
method: force-method
customary: true
redraw: true
redundants: [Rx(A)]
parameters:
  L: {from: 18, to: 40, step: 2}
  f: {from: round(L / 6), to: L / 4, step: 0.5}
  a: {from: round(L / 6), to: L / 2 - 3}
  P: {from: 50, to: 250, step: 10}
structure:
  joints: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arches: {ACB: {shape: parabola, inertia: secant}}
  supports: {A: pin, B: pin}
  loads: [{member: AC, at: a, fy: -P}]
statement: >-
  The arch is pinned at A and B and continuous at the crown C. Take the thrust as the redundant, and neglect rib
  shortening. In the answers, EI stands for EI₀.
parts:
  f: {ask: 'With A free to slide, its movement per unit thrust: ∫ y² ds / EI', answer: 'flexibility(1, 1, Rx(A))', unit: m^3/EI}
  H: {ask: Horizontal reaction at A, answer: Rx(A), unit: kN, points: 2}
  MP: {ask: Bending moment under the load, answer: 'M(AC, a)', unit: kN*m}
  Mmin: {ask: 'Greatest hogging moment in CB, as a positive number', answer: min_M(CB), unit: kN*m, positive: hogging}
