id: continuous-beam-influence
title: The spans to load on a continuous beam
topic: influence-lines
difficulty: hard
minutes: 35
method: muller-breslau
customary: true
redraw: true
parameters:
  L1: {from: 6, to: 12}
  L2: {from: 8, to: 14}
  L3: {from: 6, to: 12}
  w: {from: 10, to: 40, step: 2}
  pier: {choose: [B, C]}
  span: "'BC' if pier == 'B' else 'CD'"
  end: {choose: [A, D]}
  x1: L1 / 2
  x2: L1 + L2 / 2
  x3: L1 + L2 + L3 / 2
require: [L1 != L2, L2 != L3, L1 != L3]
structure:
  joints: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], D: [L1 + L2 + L3, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, B: roller, C: roller, D: roller}
  deck: [A, B, C, D]
  moving: {crowd: {w: w}}
statement: >-
  The beam ABCD is continuous over three spans, and has the same EI throughout. Use Müller-Breslau's principle to find
  ordinates of the influence line for the bending moment at {pier}, under a downward unit load. For the reaction at
  {end}, a rough sketch of the line is enough, and it is not marked. The uniform load may cover any of the spans.
parts:
  first:
    ask: 'Bending moment at {pier}, with the unit load at the middle of AB'
    answer: influence(M(span, 0), x1)
    unit: m
    symbol: \eta_{AB}
  second:
    ask: 'Bending moment at {pier}, with the unit load at the middle of BC'
    answer: influence(M(span, 0), x2)
    unit: m
    symbol: \eta_{BC}
  third:
    ask: 'Bending moment at {pier}, with the unit load at the middle of CD'
    answer: influence(M(span, 0), x3)
    unit: m
    symbol: \eta_{CD}
  hogging:
    ask: Which spans should be loaded for the greatest hogging moment at {pier}?
    kind: choices
    options: [AB, BC, CD]
    answer: influence(M(span, 0), x1 if option == 'AB' else x2 if option == 'BC' else x3) < 0
    mistakes:
    - answer: option != ''
      hint: A load on every span is not the worst case. Leave out any span where the line has the other sign.
      name: every span loaded
  Mmin:
    ask: Most negative moment at {pier} under the uniform load
    answer: moving_min(M(span, 0), crowd)
    unit: kN*m
    symbol: \min M_{\var{pier}}
  upward:
    ask: Which spans should be loaded for the greatest upward reaction at {end}?
    kind: choices
    options: [AB, BC, CD]
    answer: influence(Ry(end), x1 if option == 'AB' else x2 if option == 'BC' else x3) > 0
    mistakes:
    - answer: option != ''
      hint: A load on every span is not the worst case. Leave out any span where the line has the other sign.
      name: every span loaded
