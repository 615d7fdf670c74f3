id: three-members-at-a-joint
title: Three members meeting at a joint
topic: slope-deflection
difficulty: medium
minutes: 22
method: slope-deflection
customary: true
redraw: true
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  L1: {from: 5, to: 8, step: 0.5}
  L2: {from: 4, to: 6, step: 0.5}
  h: {from: 3, to: 4.5, step: 0.5}
  a: {from: 1.5, to: L2 - 1.5, step: 0.5}
  w: {from: 14, to: 34, step: 2}
  P: {from: 15, to: 60, step: 5}
  k: {choose: [1.5, 2]}
  foot: {choose: [fixed, pin]}
require: ['abs(end_moment(BD, B)) > 0.1 * abs(end_moment(AB, B))']
structure:
  joints: {A: [0, h], B: [L1, h], C: [L1 + L2, h], D: [L1, 0]}
  members: {AB: {EI: k}, BC: {EI: k}, BD: {EI: 1}}
  supports: {A: fixed, C: fixed, D: '{foot}'}
  loads: [{member: AB, w: -w}, {member: BC, at: a, fy: -P}]
statement: The joint B is rigid and cannot translate. Balance the three end moments there. Neglect axial deformation.
parts:
  tB: {ask: Rotation of the joint B, answer: rotation(B), unit: kN*m^2/EI, positive: clockwise, points: 2}
  MBA: {ask: End moment at B in AB, answer: 'end_moment(AB, B)', unit: kN*m}
  MBD: {ask: End moment at B in BD, answer: 'end_moment(BD, B)', unit: kN*m}
  MBC: {ask: End moment at B in BC, answer: 'end_moment(BC, B)', unit: kN*m}
