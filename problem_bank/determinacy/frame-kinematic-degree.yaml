id: frame-kinematic-degree
title: Kinematic indeterminacy of a frame
topic: determinacy
difficulty: medium
minutes: 8
method: determinacy
dimensions: false
mirror: flip == 1
parameters:
  flip: {choose: [0, 1]}
  left: {choose: [fixed, pin]}
  right: {choose: [fixed, pin, roller]}
structure:
  supports: {A: '{left}', B: '{right}'}
layouts:
  - joints: {A: [0, 0], B: [7, 0], C: [0, 4], D: [7, 4]}
    members: [AC, CD, BD]
  - joints: {A: [0, 0], B: [6, 0], C: [0, 3], D: [6, 3], E: [0, 6], F: [6, 6]}
    members: [AC, BD, CD, CE, DF, EF]
  - joints: {A: [0, 0], B: [10, 0], C: [0, 3], D: [5, 5], E: [10, 3]}
    members: [AC, CD, DE, BE]
  - joints: {A: [0, 0], B: [11, 0], C: [0, 4], D: [6, 4], E: [11, 4], F: [6, 0]}
    members: [AC, CD, DE, BE, FD]
    supports: {A: '{left}', B: '{right}', F: fixed}
  - joints: {A: [0, 0], B: [7, 4], C: [0, 4]}
    members: [AC, CB]
statement: The joints are rigid. Count the independent joint displacements, with the rotations at pins and rollers among them.
parts:
  ext: {ask: Kinematic degree if the members can change length, kind: integer, answer: kinematic_degree(extensible), points: 2}
  inext: {ask: Kinematic degree if they cannot, kind: integer, answer: kinematic_degree(inextensible), points: 2}
