id: truss-top-chord-influence
title: Influence line of a top chord
topic: influence-lines
difficulty: medium
minutes: 25
method: influence-lines
customary: true
redraw: true
parameters:
  kind: {choose: [pratt, howe]}
  k: {choose: [2, 3]}
  a: {from: 3, to: 6, step: 0.5}
  h: {from: 'max(3, a - 1)', to: a + 1.5, step: 0.5}
  w: {from: 10, to: 40, step: 2}
  P1: {from: 80, to: 160, step: 10}
  P2: {from: 30, to: P1 - 30, step: 10}
  d: {from: 2, to: 4, step: 0.5}
  left: k - 1
  top: "'U{left}U{k}'"
  peak: k if kind == 'pratt' else left
require: [h != a]
structure:
  truss: {type: '{kind}', panels: 6, panel: a, height: h}
  supports: {L0: pin, L6: roller}
  moving: {traffic: {w: w}, lorry: {axles: [P1, P2], spacing: [d]}}
statement: >-
  The deck of this {'Pratt' if kind == 'pratt' else 'Howe'} truss rests on its lower joints. Find the influence line for
  the top chord {top} under a downward unit load. Use it to find the greatest compression in that bar under each of two
  loads, acting alone: a uniform load that may cover any part of the deck, and a two-axle vehicle that may face either
  way. Give a compression as a negative force.
parts:
  near:
    ask: 'Influence ordinate for {top}, with the unit load at L{peak}'
    answer: influence(N(top), peak * a)
    symbol: N_{\var{top}}(L\var{peak})
  far:
    ask: 'Influence ordinate for {top}, with the unit load at L5'
    answer: influence(N(top), 5 * a)
    symbol: N_{\var{top}}(L5)
  uniform:
    ask: Most negative force in {top} under the uniform load
    answer: moving_min(N(top), traffic)
    unit: kN
    symbol: N_{\mathrm{uniform}}
  vehicle:
    ask: Most negative force in {top} under the vehicle
    answer: moving_min(N(top), lorry)
    unit: kN
    symbol: N_{\mathrm{vehicle}}
