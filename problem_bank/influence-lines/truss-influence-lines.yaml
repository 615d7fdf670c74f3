id: truss-influence-lines
title: Influence lines of a bridge truss
topic: influence-lines
difficulty: hard
minutes: 30
method: influence-lines
customary: true
redraw: true
parameters:
  kind: {choose: [pratt, howe]}
  n: {choose: [4, 6]}
  k: {from: 2, to: n / 2}
  a: {from: 3, to: 6, step: 0.5}
  h: {from: 'max(3, a - 1)', to: a + 1.5, step: 0.5}
  w: {from: 10, to: 40, step: 2}
  left: k - 1
  diagonal: "'U{left}L{k}' if kind == 'pratt' else 'L{left}U{k}'"
structure:
  truss: {type: '{kind}', panels: n, panel: a, height: h}
  supports: {L0: pin, 'L{n}': roller}
  moving: {traffic: {w: w}}
statement: >-
  The deck rests on the lower joints. Sketch the influence lines for the chord L{left}L{k} and the diagonal {diagonal}.
  The traffic may cover any length of the deck.
parts:
  chord: {ask: 'Ordinate for L{left}L{k}, with the unit load at L{k}', answer: 'influence(N(L{left}L{k}), k * a)'}
  diag: {ask: 'Ordinate for {diagonal}, with the unit load at L{k}', answer: 'influence(N(diagonal), k * a)'}
  Nc: {ask: 'Greatest tension in L{left}L{k}', answer: 'moving_max(N(L{left}L{k}), traffic)', unit: kN}
  tens: {ask: 'Greatest tension in {diagonal}', answer: 'moving_max(N(diagonal), traffic)', unit: kN}
  comp: {ask: 'Greatest compression in {diagonal}, as a positive number', answer: 'moving_min(N(diagonal), traffic)', unit: kN, positive: compression}
