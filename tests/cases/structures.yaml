# Worked examples as structure files. `expect` holds the right value of each `find`
# entry to six figures, or its formula; `error` holds a word that the refusal must contain.
name: propped-point
structure:
  joints:
    A: [0, 0]
    B: [12, 0]
  members: [AB]
  supports: {A: fixed, B: roller}
  loads:
  - {member: AB, at: 6, fy: -50}
  find: {By: Ry(B), Ay: Ry(A), MA: Rm(A), V_left: 'V(AB, 6, before)', V_right: 'V(AB, 6, after)', M_mid: 'M(AB, 6)', degree: static_degree()}
expect: {By: 15.625, Ay: 34.375, MA: 112.5, V_left: 34.375, V_right: -15.625, M_mid: 93.75, degree: 1}
---
name: settling-middle-support
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
    C: [16, 0]
  members: [AB, BC]
  section: {E: 200 GPa, I: 500e6 mm^4}
  supports:
    A: pin
    B: {type: roller, dy: -40 mm}
    C: roller
  loads:
  - {member: BC, at: 4, fy: -100}
  find: {Ay: Ry(A), By: Ry(B), Cy: Ry(C), MB: 'M(AB, 8)'}
expect: {Ay: 14.0625, By: 21.875, Cy: 64.0625, MB: 112.5}
---
name: propped-udl-and-point
structure:
  joints:
    A: [0, 0]
    B: [3, 0]
  members: [AB]
  supports: {A: fixed, B: roller}
  loads:
  - {member: AB, w: -6}
  - {member: AB, at: 1.5, fy: -8}
  find: {By: Ry(B), MA: Rm(A)}
expect: {By: 9.25, MA: 11.25}
---
name: fixed-half-udl
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
  members: [AB]
  supports: {A: fixed, B: fixed}
  loads:
  - {member: AB, w: -9, to: 2}
  find: {By: Ry(B), MB: Rm(B), Ax: Rx(A)}
expect: {By: 3.375, MB: -3.75, Ax: 0.0}
---
name: fixed-steel-beam
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
    C: [10, 0]
  members: [AB, BC]
  section: {E: 200 GPa, I: 554e6 mm^4}
  supports: {A: fixed, C: fixed}
  loads:
  - {joint: B, fy: -150}
  find: {MA: Rm(A), MC: Rm(C), Ay: Ry(A), Cy: Ry(C), vB: uy(B), v_peak: min_uy(AB), x_peak: at_min_uy(AB)}
expect: {MA: 144.0, MC: -216.0, Ay: 52.8, Cy: 97.2, vB: -0.00623827, v_peak: -0.00644449, x_peak: 5.45455}
---
name: overhang-every-load
structure:
  joints:
    A: [0, 0]
    E: [10, 0]
    F: [13, 0]
  members: [AE, EF]
  supports: {A: pin, E: roller}
  loads:
  - member: AE
    w: [-50, -20]
    from: 3
    to: 6
  - {member: AE, at: 6, fx: 30, fy: 30}
  - {member: AE, at: 8, m: 40}
  - member: EF
    w: [0, -40]
  find: {Ax: Rx(A), Ay: Ry(A), Ey: Ry(E), N2: 'N(AE, 2)', N7: 'N(AE, 7)', V6: 'V(AE, 6, before)', M_peak: max_M(AE), x_peak: at_max_M(AE),
    M8_left: 'M(AE, 8, before)', M8_right: 'M(AE, 8, after)', ME: 'M(EF, 0)', VE: 'V(EF, 0)'}
expect: {Ax: -30.0, Ay: 40.0, Ey: 95.0, N2: 30.0, N7: 0.0, V6: -65.0, M_peak: 136.976, x_peak: 3.87689, M8_left: -10.0, M8_right: -50.0,
  ME: -120.0, VE: 60.0}
---
name: loads-behind-a-moment-diagram
structure:
  joints:
    A: [0, 0]
    B: [2, 0]
    C: [7.5, 0]
  members: [AB, BC]
  supports: {B: pin, C: roller}
  loads:
  - {joint: A, fy: -25}
  - {member: BC, w: -30, from: 1.5, to: 3.5}
  - {joint: C, m: -40}
  find: {By: Ry(B), Cy: Ry(C), M1: 'M(BC, 1.5)', M2: 'M(BC, 3.5)', M_peak: max_M(BC)}
expect: {By: 59.5455, Cy: 25.4545, M1: 1.81818, M2: 10.9091, M_peak: 21.708}
---
name: slanting-beam
structure:
  joints:
    A: [0, 0]
    C: [4, 3]
    B: [8, 6]
  members: [AC, CB]
  supports: {A: pin, B: roller}
  loads:
  - {joint: C, fx: -24.75, fy: 24.75, m: -22}
  - {member: CB, w: -18, per: projection}
  find: {Ax: Rx(A), Ay: Ry(A), By: Ry(B), N_AC: 'N(AC, 1)', V_AC: 'V(AC, 1)', MC_left: 'M(AC, 5)', MC_right: 'M(CB, 0)', V_C: 'V(CB,
      0)', V_B: 'V(CB, 5)', N_C: 'N(CB, 0)', N_B: 'N(CB, 5)', M_peak: max_M(CB)}
expect: {Ax: 24.75, Ay: 12.1562, By: 35.0938, N_AC: -27.0937, V_AC: -5.125, MC_left: -25.625, MC_right: -3.625, V_C: 29.525,
  V_B: -28.075, N_C: -22.1437, N_B: 21.0563, M_peak: 34.2103}
---
name: hinged-beam-inclined-roller
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [5, 0]
    D: [8, 2.25]
    E: [9, 3]
  members: [AB, BC, CD, DE]
  hinges: [C]
  supports:
    A: pin
    B: roller
    D: {type: roller, angle: 126.869897646}
  loads:
  - {joint: A, m: -30}
  - {member: AB, w: -25, from: 2}
  - {member: CD, w: -25, per: projection}
  - {member: DE, w: -25, per: projection}
  - {joint: E, fx: 15}
  find: {Ax: Rx(A), Ay: Ry(A), By: Ry(B), Dx: Rx(D), Dy: Ry(D), MB: 'M(AB, 4)', MD: 'M(DE, 0)', M_peak: max_M(CD), N_C: 'N(CD,
      0)', V_C: 'V(CD, 0)'}
expect: {Ax: 24.2, Ay: -6.93333, By: 104.667, Dx: -39.2, Dy: 52.2667, MB: -47.7333, MD: -23.75, M_peak: 17.5035, N_C: -48.0,
  V_C: 23.6667}
---
name: gerber-beam
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
    C: [8, 0]
    D: [12, 0]
    E: [14, 0]
    F: [20, 0]
  members: [AB, BC, CD, DE, EF]
  hinges: [C, D]
  supports: {A: pin, B: roller, E: roller, F: roller}
  loads:
  - {member: AB, w: -10}
  - {member: CD, at: 1, fy: -40}
  - member: EF
    w: [0, -12]
  find: {Ay: Ry(A), By: Ry(B), Ey: Ry(E), Fy: Ry(F), MB: 'M(AB, 6)', vC: uy(C), turn_left: 'rotation(BC, 2)', turn_right: 'rotation(CD,
      0)', degree: static_degree()}
expect: {Ay: 20.0, By: 70.0, Ey: 25.3333, Fy: 20.6667, MB: -60.0, vC: -140.0, turn_left: -90.0, turn_right: -1.46667, degree: 0}
---
name: line-load-directions
structure:
  joints:
    A: [0, 0]
    B: [4, 3]
    C: [8, 3]
  members: [AB, BC]
  supports: {A: pin, C: roller}
  loads:
  - {member: AB, w: -4}
  - {member: AB, w: -3, direction: normal}
  - {member: AB, w: 2, direction: axial}
  - {member: AB, w: 5, direction: x, per: projection}
  find: {Ax: Rx(A), Ay: Ry(A), Cy: Ry(C), N1: 'N(AB, 2)', V1: 'V(AB, 2)', M1: 'M(AB, 2)', ux_C: ux(C)}
expect: {Ax: -32.0, Ay: 13.5, Cy: 12.5, N1: 13.5, V1: 14.0, M1: 44.0, ux_C: 287.5}
---
name: truss-three-panels
structure:
  joints:
    P: [0, 0]
    T: [3, 0]
    U: [6, 0]
    Q: [9, 0]
    R: [3, 3]
    S: [6, 3]
  bars: [PT, TU, UQ, PR, RS, SQ, TR, US, UR]
  supports: {P: roller, Q: pin}
  loads:
  - {joint: T, fy: -60}
  - {joint: U, fy: -30}
  find: {PR: N(PR), PT: N(PT), TR: N(TR), TU: N(TU), SQ: N(SQ), UQ: N(UQ), US: N(US), RS: N(RS), UR: N(UR)}
expect: {PR: -70.7107, PT: 50.0, TR: 60.0, TU: 50.0, SQ: -56.5685, UQ: 40.0, US: 40.0, RS: -40.0, UR: -14.1421}
---
name: truss-section
structure:
  units: {force: N, length: m}
  joints:
    A: [0, 0]
    C: [4, 0]
    E: [8, 0]
    G: [12, 0]
    H: [16, 0]
    B: [4, 2]
    D: [8, 2]
    F: [12, 2]
  bars: [AC, CE, EG, GH, AB, BD, DF, FH, BC, DE, FG, CD, DG]
  supports: {A: pin, H: roller}
  loads:
  - {joint: C, fy: -1500}
  - {joint: E, fy: -2500}
  - {joint: G, fy: -2000}
  find: {Ay: Ry(A), BD: N(BD), CD: N(CD), CE: N(CE)}
expect: {Ay: 2875.0, BD: -5750.0, CD: -3074.59, CE: 8500.0}
---
name: truss-king-post
structure:
  joints:
    A: [0, 0]
    B: [2, 0]
    C: [4, 0]
    D: [2, 1.5]
  bars: [AB, BC, CD, BD, AD]
  supports: {A: pin, C: roller}
  loads:
  - {joint: B, fy: -54}
  - {joint: D, fx: 36}
  find: {Ax: Rx(A), Ay: Ry(A), Cy: Ry(C), AB: N(AB), BC: N(BC), CD: N(CD), AD: N(AD), BD: N(BD), dof: kinematic_degree()}
expect: {Ax: -36.0, Ay: 13.5, Cy: 40.5, AB: 54.0, BC: 54.0, CD: -67.5, AD: -22.5, BD: 54.0, dof: 5}
---
name: truss-deflection
note: 'A hand table with unit-load forces rounded to two decimals gives 261.6, 0.5 % off: a student who writes that is right.'
structure:
  joints:
    A: [0, 0]
    F: [4, 0]
    E: [8, 0]
    B: [12, 0]
    C: [4, 3]
    D: [8, 3]
  bars: [AF, AC, CF, CD, FD, FE, DE, BD, BE]
  supports: {A: pin, B: roller}
  loads:
  - {joint: F, fy: -18}
  - {joint: C, fx: 12}
  find: {AF: N(AF), CD: N(CD), FD: N(FD), DE: N(DE), vE: uy(E)}
expect: {AF: 24.0, CD: -24.0, FD: 15.0, DE: 0.0, vE: -263.0}
---
name: truss-redundant-panel
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [4, 3]
    D: [0, 3]
  bars:
    AB: {}
    BC: {}
    CD: {}
    AD: {}
    AC: {EA: 100000}
    BD: {EA: 100000}
  section: {EA: 200000}
  supports: {A: pin, B: roller}
  loads:
  - {joint: D, fx: 40}
  find: {AC: N(AC), BD: N(BD), sway: ux(D), degree: static_degree(), U: strain_energy()}
expect: {AC: 25.0, BD: -25.0, sway: 0.00213125, degree: 1, U: 0.042625}
---
name: stepped-beam-energy
structure:
  joints:
    A: [0, 0]
    C: [4, 0]
    B: [8, 0]
  members:
    AC: {EI: 1}
    CB: {EI: 2}
  supports: {A: pin, B: roller}
  loads:
  - {joint: C, fy: -60}
  find: {U: strain_energy(), vC: uy(C)}
expect: {U: 14400.0, vC: -480.0}
---
name: bent-cantilever
structure:
  joints:
    A: [0, 0]
    B: [0, 5]
    C: [4, 5]
  members:
    AB: {EI: 5600}
    BC: {EI: 2800}
  supports: {A: fixed}
  loads:
  - {joint: C, fy: -1}
  find: {vC: uy(C), uC: ux(C), turn: rotation(C)}
expect: {vC: -0.0219048, uC: 0.00892857, turn: -0.00642857}
---
name: arch-half-loaded
structure:
  joints:
    A: [0, 0]
    C: [12, 5]
    B: [24, 0]
  arches:
    ACB: {shape: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
  - {member: AC, w: -20, per: projection}
  find: {H: Rx(A), Ay: Ry(A), M_peak: max_M(AC), x_peak: at_max_M(AC), M_low: min_M(CB), thrust: 'N(AC, 5)', radial: 'V(AC,
      5)'}
expect: {H: 144.0, Ay: 180.0, M_peak: 180.0, x_peak: 6.0, M_low: -180.0, thrust: -164.484, radial: 8.99368}
---
name: arch-unequal-springings
structure:
  joints:
    A: [0, 0]
    C: [9, 3]
    B: [21, -2.333333333333]
  arches:
    ACB: {shape: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
  - {member: AC, w: -24, per: projection}
  find: {H: Rx(A), Ay: Ry(A), thrust: 'N(AC, 5)', radial: 'V(AC, 5)', M_peak: max_M(AC), M_low: min_M(CB)}
expect: {H: 138.857, Ay: 154.286, thrust: -142.876, radial: -6.57462, M_peak: 138.857, M_low: -185.143}
---
name: arch-circular
structure:
  joints:
    A: [0, 0]
    C: [15, 6]
    B: [30, 0]
  arches:
    ACB: {shape: circle}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
  - {member: AC, at: 10, fy: -10}
  find: {H: Rx(A), Ay: Ry(A), M_load: 'M(AC, 10)', M_low: min_M(CB), x_low: at_min_M(CB)}
expect: {H: 8.33333, Ay: 6.66667, M_load: 21.5209, M_low: -13.9622, x_low: 8.07775}
---
name: arch-two-hinged-secant
structure:
  joints:
    A: [0, 0]
    C: [12, 6]
    B: [24, 0]
  arches:
    ACB: {shape: parabola, inertia: secant}
  supports: {A: pin, B: pin}
  loads:
  - {joint: C, fy: -100}
  find: {H: Rx(A), M_crown: 'M(AC, 12)'}
expect: {H: 78.125, M_crown: 131.25}
---
name: arch-two-hinged-constant
structure:
  joints:
    A: [0, 0]
    C: [12, 6]
    B: [24, 0]
  arches:
    ACB: {shape: parabola, inertia: constant}
  supports: {A: pin, B: pin}
  loads:
  - {joint: C, fy: -100}
  find: {H: Rx(A), M_crown: 'M(AC, 12)'}
expect: {H: 77.3652, M_crown: 135.809}
---
name: propped-partial-udl
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
  members: [AB]
  supports: {A: fixed, B: roller}
  loads:
  - {member: AB, w: -70, to: 3}
  - {member: AB, at: 5.5, fy: -25}
  find: {By: Ry(B), Ay: Ry(A), MA: Rm(A), M3: 'M(AB, 3)', x_peak: at_max_M(AB), x_zero: 'contraflexure(AB, 1)'}
expect: {By: 27.0441, Ay: 207.956, MA: 236.147, M3: 72.7203, x_peak: 2.9708, x_zero: 1.52907}
---
name: two-spans
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [9, 0]
  members: [AB, BC]
  supports: {A: pin, B: roller, C: roller}
  loads:
  - {member: AB, w: -20}
  - {member: BC, w: -30}
  find: {MB: 'M(BC, 0)', Ay: Ry(A), By: Ry(B), Cy: Ry(C)}
expect: {MB: -69.8611, Ay: 22.5347, By: 146.438, Cy: 61.0278}
---
name: two-spans-overhang
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [10, 0]
    D: [12, 0]
  members: [AB, BC, CD]
  supports: {A: pin, B: roller, C: roller}
  loads:
  - {member: AB, w: -6}
  - {member: BC, w: -10}
  - {joint: D, fy: -10}
  find: {MB: 'M(BC, 0)', MC: 'M(CD, 0)', By: Ry(B), Cy: Ry(C)}
expect: {MB: -25.8, MC: -20.0, By: 49.4167, Cy: 39.0333}
---
name: end-moments-two-spans
structure:
  joints:
    A: [0, 0]
    B: [3, 0]
    C: [7, 0]
  members: [AB, BC]
  supports: {A: fixed, B: roller, C: roller}
  loads:
  - {member: AB, w: -20}
  - {member: BC, at: 2, fy: -50}
  find: {MAB: 'end_moment(AB, A)', MBA: 'end_moment(AB, B)', MBC: 'end_moment(BC, B)', MCB: 'end_moment(BC, C)', turn_B: rotation(B),
    turn_C: rotation(C)}
expect: {MAB: -7.8, MBA: 29.4, MBC: -29.4, MCB: 0.0, turn_B: -10.8, turn_C: 30.4}
---
name: end-moments-sinking-support
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
    C: [12, 0]
  members:
    AB: {EI: 8000}
    BC: {EI: 4000}
  supports:
    A: fixed
    B: {type: roller, dy: -0.01}
    C: roller
  loads:
  - {member: AB, w: -20}
  - {member: BC, at: 2, fy: -80}
  find: {MAB: 'end_moment(AB, A)', MBA: 'end_moment(AB, B)', turn_C: rotation(C)}
expect: {MAB: -127.5, MBA: 72.5, turn_C: 0.0104167}
---
name: portal-no-sway
structure:
  joints:
    A: [0, 0]
    B: [0, 4]
    C: [6, 4]
    D: [6, 0]
  members:
    AB: {EI: 1}
    BC: {EI: 2}
    CD: {EI: 1}
  supports: {A: fixed, D: fixed}
  loads:
  - {member: BC, w: -40}
  find: {MAB: 'end_moment(AB, A)', MBA: 'end_moment(AB, B)', MCD: 'end_moment(CD, C)', MDC: 'end_moment(CD, D)', sway: ux(B),
    degree: static_degree(), dof: kinematic_degree()}
expect: {MAB: 36.0, MBA: 72.0, MCD: -72.0, MDC: -36.0, sway: 0.0, degree: 3, dof: 3}
---
name: portal-sway
structure:
  joints:
    A: [0, 0]
    B: [0, 6]
    C: [4, 6]
    D: [4, 0]
  members:
    AB: {EI: 1}
    BC: {EI: 2}
    CD: {EI: 1}
  supports: {A: fixed, D: fixed}
  loads:
  - {member: AB, at: 3, fx: 100}
  - {member: BC, w: -50}
  - {member: CD, w: -20, direction: x}
  find: {MAB: 'end_moment(AB, A)', MBA: 'end_moment(AB, B)', MCB: 'end_moment(BC, C)', MDC: 'end_moment(CD, D)', sway: ux(B),
    Ax: Rx(A), Dx: Rx(D)}
expect: {MAB: -58.9825, MBA: 88.4825, MCB: 45.8509, MDC: 76.3509, sway: -111.316, Ax: -45.0833, Dx: 65.0833}
---
name: spring-and-guide
structure:
  joints:
    A: [0, 0]
    B: [5, 0]
    C: [9, 0]
  members: [AB, BC]
  section: {EI: 20000}
  supports:
    A: {type: guided, angle: 0}
    B: {type: spring, ky: 3000}
    C: roller
  loads:
  - {member: AB, w: -12}
  find: {MA: Rm(A), By: Ry(B), Cy: Ry(C), vA: uy(A)}
expect: {MA: -90.7407, By: 74.8148, Cy: -14.8148, vA: -0.0660262}
---
name: tied-cantilever
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [0, 3]
  members:
    AB: {EI: 12000}
  bars:
    BC: {EA: 40000}
  supports: {A: fixed, C: pin}
  loads:
  - {member: AB, w: -15}
  find: {tie: N(BC), MA: Rm(A), vB: uy(B), degree: static_degree()}
expect: {tie: 31.3725, MA: 44.7059, vB: -0.00653595, degree: 1}
---
name: moving-axles
structure:
  joints:
    A: [0, 0]
    B: [16, 0]
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving:
    truck:
      axles: [200, 80]
      spacing: [2]
  find: {peak: 'influence(M(AB, 6), 6)', next: 'influence(M(AB, 6), 8)', M: 'moving_max(M(AB, 6), truck)', By: 'moving_max(Ry(B),
      truck)', V_low: 'moving_min(V(AB, 6), truck)'}
expect: {peak: 3.75, next: 3.0, M: 990.0, By: 270.0, V_low: -95.0}
---
name: moving-long-udl
structure:
  joints:
    A: [0, 0]
    B: [20, 0]
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving:
    lane: {w: 30}
  find: {V_high: 'moving_max(V(AB, 6), lane)', V_low: 'moving_min(V(AB, 6), lane)', M: 'moving_max(M(AB, 6), lane)'}
expect: {V_high: 147.0, V_low: -27.0, M: 1260.0}
---
name: moving-short-udl
structure:
  joints:
    A: [0, 0]
    B: [15, 0]
  members: [AB]
  supports: {A: pin, B: roller}
  deck: [A, B]
  moving:
    patch: {w: 25, length: 4}
  find: {V_high: 'moving_max(V(AB, 6), patch)', V_low: 'moving_min(V(AB, 6), patch)', M: 'moving_max(M(AB, 6), patch)'}
expect: {V_high: 46.6666, V_low: -26.6667, M: 312.0}
---
name: influence-truss
structure:
  joints:
    L0: [0, 0]
    L1: [4, 0]
    L2: [8, 0]
    L3: [12, 0]
    L4: [16, 0]
    U1: [4, 4]
    U2: [8, 4]
    U3: [12, 4]
  bars: [L0L1, L1L2, L2L3, L3L4, U1U2, U2U3, L0U1, U3L4, L1U1, L2U2, L3U3, U1L2, L2U3]
  supports: {L0: pin, L4: roller}
  deck: [L0, L1, L2, L3, L4]
  moving:
    lane: {w: 10}
  find: {bottom: 'influence(N(L1L2), 4)', top: 'influence(N(U1U2), 8)', diagonal: 'influence(N(U1L2), 5)', pull: 'moving_max(N(U1L2),
      lane)', push: 'moving_min(N(U1L2), lane)'}
expect: {bottom: 0.75, top: -1.0, diagonal: -0.0883883, pull: 37.7124, push: -9.4281}
---
name: closed-frame-counts
structure:
  joints:
    A: [0, 0]
    B: [0, 3]
    C: [0, 6]
    D: [5, 6]
    E: [5, 3]
    F: [5, 0]
  members: [AB, BC, CD, DE, EF, BE]
  hinges: [D]
  supports: {A: fixed, F: pin}
  find: {degree: static_degree(), dof: kinematic_degree(), stable: stable()}
expect: {degree: 4, dof: 8, stable: true}
---
name: parallel-rollers
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [8, 0]
  members: [AB, BC]
  supports: {A: roller, B: roller, C: roller}
  find: {degree: static_degree(), stable: stable()}
expect: {degree: 0, stable: false}
---
name: parallel-rollers-loaded
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [8, 0]
  members: [AB, BC]
  supports: {A: roller, B: roller, C: roller}
  loads:
  - {joint: B, fx: 2, fy: -10}
  find: {Ay: Ry(A)}
error: unstable
---
name: three-hinges-in-line
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [8, 0]
  members: [AB, BC]
  hinges: [B]
  supports: {A: pin, C: pin}
  find: {degree: static_degree(), stable: stable()}
expect: {degree: 0, stable: false}
---
name: three-hinges-in-line-loaded
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [8, 0]
  members: [AB, BC]
  hinges: [B]
  supports: {A: pin, C: pin}
  loads:
  - {joint: B, fx: 2, fy: -10}
  find: {Ay: Ry(A)}
error: unstable
---
name: truss-with-an-open-panel
structure:
  joints:
    A: [0, 0]
    B: [3, 0]
    C: [6, 0]
    D: [0, 3]
    E: [3, 3]
    F: [6, 3]
  bars: [AB, BC, DE, EF, AD, BE, CF, AE, BD]
  supports: {A: pin, C: roller}
  find: {degree: static_degree(), stable: stable()}
expect: {degree: 0, stable: false}
---
name: truss-with-an-open-panel-loaded
structure:
  joints:
    A: [0, 0]
    B: [3, 0]
    C: [6, 0]
    D: [0, 3]
    E: [3, 3]
    F: [6, 3]
  bars: [AB, BC, DE, EF, AD, BE, CF, AE, BD]
  supports: {A: pin, C: roller}
  loads:
  - {joint: B, fx: 2, fy: -10}
  find: {Ay: Ry(A)}
error: unstable
---
name: shear-asked-at-a-jump
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, at: 3, fy: -10}
  find: {V: 'V(AB, 3)'}
error: before
---
name: load-off-the-member
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, at: 9, fy: -10}
  find: {Ay: Ry(A)}
error: AB
---
name: symbolic-simple-central
structure:
  symbols: [L, EI, P]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, at: L/2, fy: -P}
  find: {q1: rotation(A), q2: 'uy(AB, L/2)'}
expect: {q1: -P*L**2/(16*EI), q2: -P*L**3/(48*EI)}
---
name: symbolic-simple-couple
structure:
  symbols: [L, EI, M0]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, at: L, m: M0}
  find: {q1: rotation(A), q2: rotation(B), q3: min_uy(AB)}
expect: {q1: -M0*L/(6*EI), q2: M0*L/(3*EI), q3: -M0*L**2/(9*sqrt(3)*EI)}
---
name: symbolic-simple-udl
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, w: -w}
  find: {q1: rotation(A), q2: 'uy(AB, L/2)'}
expect: {q1: -w*L**3/(24*EI), q2: -5*w*L**4/(384*EI)}
---
name: symbolic-simple-triangle
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: pin, B: roller}
  loads:
  - member: AB
    w: [0, -w]
  find: {q1: rotation(A), q2: rotation(B), q3: max_M(AB)}
expect: {q1: -7*w*L**3/(360*EI), q2: w*L**3/(45*EI), q3: w*L**2/(9*sqrt(3))}
---
name: symbolic-cantilever-tip
structure:
  symbols: [L, EI, P]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed}
  loads:
  - {member: AB, at: L, fy: -P}
  find: {q1: uy(B), q2: rotation(B), q3: strain_energy()}
expect: {q1: -P*L**3/(3*EI), q2: -P*L**2/(2*EI), q3: P**2*L**3/(6*EI)}
---
name: symbolic-cantilever-half-udl
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed}
  loads:
  - {member: AB, w: -w, to: L/2}
  find: {q1: uy(B), q2: rotation(B)}
expect: {q1: -7*w*L**4/(384*EI), q2: -w*L**3/(48*EI)}
---
name: symbolic-propped-central
structure:
  symbols: [L, EI, P]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed, B: roller}
  loads:
  - {member: AB, at: L/2, fy: -P}
  find: {q1: Ry(B), q2: Ry(A), q3: Rm(A)}
expect: {q1: 5*P/16, q2: 11*P/16, q3: 3*P*L/16}
---
name: symbolic-propped-udl
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed, B: roller}
  loads:
  - {member: AB, w: -w}
  find: {q1: Ry(B), q2: max_M(AB), q3: at_max_M(AB), q4: 'contraflexure(AB, 1)'}
expect: {q1: 3*w*L/8, q2: 9*w*L**2/128, q3: 5*L/8, q4: L/4}
---
name: symbolic-fixed-udl
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed, B: fixed}
  loads:
  - {member: AB, w: -w}
  find: {q1: Rm(A), q2: 'uy(AB, L/2)'}
expect: {q1: w*L**2/12, q2: -w*L**4/(384*EI)}
---
name: symbolic-fixed-triangle
structure:
  symbols: [L, EI, w]
  joints:
    A: [0, 0]
    B: [L, 0]
  members: [AB]
  section: {EI: EI}
  supports: {A: fixed, B: fixed}
  loads:
  - member: AB
    w: [0, -w]
  find: {q1: Rm(A), q2: Ry(A), q3: Ry(B)}
expect: {q1: w*L**2/30, q2: 3*w*L/20, q3: 7*w*L/20}
---
name: symbolic-fixed-eccentric
structure:
  symbols: [a, b, W, EI]
  joints:
    A: [0, 0]
    C: [a, 0]
    B: [a + b, 0]
  members: [AC, CB]
  section: {EI: EI}
  supports: {A: fixed, B: fixed}
  loads:
  - {joint: C, fy: -W}
  find: {MA: Rm(A), vC: uy(C)}
expect: {MA: W*a*b**2/(a + b)**2, vC: -W*a**3*b**3/(3*EI*(a + b)**3)}
---
name: symbolic-bent-cantilever
structure:
  symbols: [L, h, P, E, I]
  joints:
    A: [0, 0]
    B: [0, h]
    C: [L, h]
  members: [AB, BC]
  section: {E: E, I: I}
  supports: {A: fixed}
  loads:
  - {joint: C, fy: -P}
  find: {vC: uy(C)}
expect: {vC: -P*L**3/(3*E*I) - P*L**2*h/(E*I)}
---
name: span-pinned-to-a-knee
structure:
  joints:
    A: [0, 4]
    B: [5, 4]
    C: [11, 4]
    D: [5, 0]
  members:
    AB: {EI: 24000}
    BC:
      EI: 18000
      pinned: [B]
    DB: {EI: 12000}
  supports: {A: fixed, C: roller, D: fixed}
  loads:
  - {member: AB, w: -18}
  - {member: BC, w: -9}
  find: {q1: 'end_moment(AB, A)', q2: 'end_moment(AB, B)', q3: 'end_moment(DB, B)', q4: 'end_moment(BC, B)', q5: Ry(C), q6: max_M(BC), q7: rotation(B),
    q8: 'rotation(BC, 0)', q9: static_degree()}
expect: {q1: -49.0385, q2: 14.4231, q3: -14.4231, q4: 0.0, q5: 27.0, q6: 40.5, q7: 0.00120192, q8: -0.0045, q9: 3}
---
name: rigid-beam-on-two-hangers
structure:
  joints:
    A: [0, 0]
    B: [2, 0]
    C: [5, 0]
    D: [6.5, 0]
    E: [2, 3]
    F: [5, 2]
  members:
    AB: {EI: rigid}
    BC: {EI: rigid}
    CD: {EI: rigid}
  bars:
    BE: {EA: 60000}
    CF: {EA: 36000}
  supports: {A: pin, E: pin, F: pin}
  loads:
  - {joint: D, fy: -45}
  find: {q1: N(BE), q2: N(CF), q3: Ry(A), q4: 'M(BC, 0)', q5: uy(D), q6: 'uy(BC, 1)', q7: rotation(A)}
expect: {q1: 22.0755, q2: 49.6698, q3: -26.7453, q4: -53.4906, q5: -0.00358726, q6: -0.00165566, q7: -0.000551887}
---
name: shear-frame
structure:
  joints:
    A: [0, 0]
    B: [0, 4.5]
    C: [7, 4.5]
    D: [7, 1.5]
  members:
    AB: {EI: 21000}
    BC: {EI: rigid, EA: rigid}
    DC: {EI: 14000}
  supports: {A: fixed, D: pin}
  loads:
  - {joint: B, fx: 38}
  find: {q1: ux(C), q2: rotation(B), q3: Rx(A), q4: Rx(D), q5: Rm(A), q6: Ry(D), q7: 'M(BC, 7)'}
expect: {q1: 0.00879429, q2: 0.0, q3: -24.32, q4: -13.68, q5: 54.72, q6: 13.68, q7: -41.04}
---
name: truss-moved-by-temperature
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [8, 0]
    D: [4, 3]
  bars: [AB, BC, AD, DC, BD]
  supports: {A: pin, C: roller}
  section: {EA: 240000, alpha: 1.2e-05}
  loads:
  - {member: AD, temperature: 35}
  - {member: DC, temperature: 35}
  - {member: AB, temperature: -15}
  find: {q1: uy(B), q2: ux(C), q3: N(AD), q4: Ry(A)}
expect: {q1: 0.00398, q2: -0.00072, q3: 0.0, q4: 0.0}
---
name: truss-moved-by-misfit
structure:
  joints:
    A: [0, 0]
    B: [0, 2.25]
    C: [3, 0]
    D: [3, 2.25]
    E: [6, 0]
  bars: [AC, CE, BD, DE, CD, BC]
  supports: {A: pin, B: pin}
  loads:
  - {member: BD, misfit: -6 mm}
  - {member: CD, misfit: 4 mm}
  - {member: AC, misfit: 3 mm}
  find: {q1: uy(E), q2: ux(E), q3: N(BD), q4: Ry(A)}
expect: {q1: 0.02, q2: 0.003, q3: 0.0, q4: 0.0}
---
name: braced-panel-heated-diagonal
structure:
  joints:
    A: [0, 0]
    B: [4.8, 0]
    C: [4.8, 3.6]
    D: [0, 3.6]
  bars: [AB, BC, DC, AD, AC, BD]
  supports: {A: pin, B: roller}
  section: {EA: 180000, alpha: 1.2e-05}
  loads:
  - {member: AC, temperature: 45}
  find: {q1: N(AB), q2: N(DC), q3: N(BC), q4: N(AD), q5: N(AC), q6: N(BD), q7: uy(C)}
expect: {q1: 22.5, q2: 22.5, q3: 16.875, q4: 16.875, q5: -28.125, q6: -28.125, q7: 0.0003375}
---
name: three-bars-one-too-short
structure:
  joints:
    A: [0, 2]
    B: [1.5, 2]
    C: [3.0, 2]
    D: [1.5, 0]
  bars: [AD, BD, CD]
  supports: {A: pin, B: pin, C: pin}
  section: {EA: 84000}
  loads:
  - {member: BD, misfit: -2 mm}
  find: {q1: N(AD), q2: N(BD), q3: N(CD), q4: uy(D)}
expect: {q1: -26.5613, q2: 42.498, q3: -26.5613, q4: 0.000988142}
---
name: simple-span-gradient
structure:
  joints:
    A: [0, 0]
    B: [9, 0]
  members: [AB]
  section: {EI: 42000, alpha: 1.2e-05, depth: 0.45}
  supports: {A: pin, B: roller}
  loads:
  - member: AB
    temperature: {top: 8, bottom: 38}
  find: {q1: 'uy(AB, 3)', q2: min_uy(AB), q3: rotation(A), q4: 'ux(AB, 3)', q5: ux(B), q6: 'M(AB, 3)'}
expect: {q1: -0.0072, q2: -0.0081, q3: -0.0036, q4: 0.000828, q5: 0.002484, q6: 0.0}
---
name: cantilever-gradient
structure:
  joints:
    A: [0, 0]
    B: [3.5, 0]
  members: [AB]
  section: {alpha: 1.2e-05, depth: 300 mm}
  supports: {A: fixed}
  loads:
  - member: AB
    temperature: {top: 42, bottom: 14}
  find: {q1: ux(B), q2: uy(B), q3: rotation(B), q4: 'ux(AB, 2)', q5: 'uy(AB, 2)', q6: Rm(A)}
expect: {q1: 0.001176, q2: -0.00686, q3: -0.00392, q4: 0.000672, q5: -0.00224, q6: 0.0}
---
name: propped-gradient
structure:
  joints:
    A: [0, 0]
    B: [7, 0]
  members: [AB]
  section: {EI: 56000, alpha: 1.1e-05, depth: 0.55}
  supports: {A: fixed, B: roller}
  loads:
  - member: AB
    temperature: {top: 34, bottom: 6}
  find: {q1: Ry(B), q2: Rm(A), q3: 'M(AB, 4)', q4: 'uy(AB, 4)', q5: rotation(B), q6: ux(B)}
expect: {q1: 6.72, q2: -47.04, q3: 20.16, q4: 0.00096, q5: -0.00098, q6: 0.00154}
---
name: fixed-gradient
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
  members: [AB]
  section: {E: 200 GPa, I: 160e6 mm^4, A: 7200 mm^2, alpha: 1.2e-05, depth: 360 mm}
  supports: {A: fixed, B: fixed}
  loads:
  - member: AB
    temperature: {top: 4, bottom: 26}
  find: {q1: 'M(AB, 2)', q2: 'N(AB, 2)', q3: Rx(A), q4: Ry(A), q5: Rm(A), q6: Rm(B), q7: 'uy(AB, 2)'}
expect: {q1: -23.4667, q2: -259.2, q3: 259.2, q4: 0.0, q5: 23.4667, q6: -23.4667, q7: 0.0}
---
name: portal-with-a-heated-beam
structure:
  joints:
    A: [0, 0]
    B: [0, 3.5]
    C: [11, 3.5]
    D: [11, 0]
  members:
    AB: {EI: 64000}
    BC: {EI: 90000, alpha: 1.2e-05}
    CD: {EI: 64000}
  supports: {A: pin, D: pin}
  loads:
  - {member: BC, temperature: 40}
  find: {q1: Rx(A), q2: 'N(BC, 1)', q3: 'M(BC, 1)', q4: 'end_moment(AB, A)', q5: ux(C), q6: 'uy(BC, 5.5)'}
expect: {q1: 2.71628, q2: -2.71628, q3: -9.50697, q4: 0.0, q5: 0.00264, q6: 0.0015977}
---
name: two-hinged-arch-heated
structure:
  joints:
    A: [0, 0]
    C: [18.0, 6]
    B: [36, 0]
  arches:
    ACB: {shape: parabola, inertia: secant}
  section: {EI: 750000, alpha: 1.2e-05}
  supports: {A: pin, B: pin}
  loads:
  - {member: AC, temperature: 28}
  - {member: CB, temperature: 28}
  find: {q1: Rx(A), q2: 'M(AC, 18)', q3: 'M(AC, 9)', q4: uy(C)}
expect: {q1: 13.125, q2: -78.75, q3: -59.0625, q4: 0.016191}
---
name: cable-through-a-point
structure:
  joints:
    A: [0, 0]
    B: [18, 0]
  cables:
    AB:
      through: [5, -2.5]
  supports: {A: pin, B: pin}
  loads:
  - {member: AB, at: 5, fy: -24}
  - {member: AB, at: 12, fy: -39}
  find: {q1: Rx(A), q2: Ry(A), q3: Ry(B), q4: max_N(AB), q5: cable_length(AB), q6: 'N(AB, 2)', q7: 'N(AB, 8)', q8: 'N(AB, 15)', q9: 'height(AB,
      5)', q10: 'height(AB, 12)', q11: 'height(AB, 2)'}
expect: {q1: -60.6667, q2: 30.3333, q3: 32.6667, q4: 68.9025, q5: 19.4427, q6: 67.8274, q7: 60.9964, q8: 68.9025, q9: -2.5, q10: -3.23077, q11: -1.0}
---
name: cable-of-known-pull
structure:
  joints:
    A: [0, 2]
    B: [22, 6.5]
  cables:
    AB: {H: 85}
  supports: {A: pin, B: pin}
  loads:
  - {member: AB, at: 6, fy: -20}
  - {member: AB, at: 11, fy: -32}
  - {member: AB, at: 17, fy: -14}
  find: {q1: Rx(A), q2: Ry(A), q3: Ry(B), q4: max_N(AB), q5: cable_length(AB), q6: 'N(AB, 3)', q7: 'N(AB, 9)', q8: 'N(AB, 20)', q9: 'height(AB,
      6)', q10: 'height(AB, 11)', q11: 'height(AB, 17)', q12: 'height(AB, 3)'}
expect: {q1: -85.0, q2: 16.3409, q3: 49.6591, q4: 98.443, q5: 23.4119, q6: 86.5565, q7: 85.0787, q8: 98.443, q9: 0.846524, q10: 1.06176, q11: 3.57888,
  q12: 1.42326}
---
name: cable-of-known-length
structure:
  joints:
    A: [0, 0]
    B: [16, -2]
  cables:
    AB: {length: 17.5}
  supports: {A: pin, B: pin}
  loads:
  - {member: AB, at: 4, fy: -15}
  - {member: AB, at: 10, fy: -27}
  find: {q1: Rx(A), q2: Ry(A), q3: Ry(B), q4: max_N(AB), q5: cable_length(AB), q6: 'N(AB, 2)', q7: 'N(AB, 7)', q8: 'N(AB, 13)', q9: 'height(AB,
      4)', q10: 'height(AB, 10)', q11: 'height(AB, 2)'}
expect: {q1: -39.55, q2: 26.3188, q3: 15.6812, q4: 47.5066, q5: 17.5, q6: 47.5066, q7: 41.1378, q8: 42.5453, q9: -2.66182, q10: -4.37895, q11: -1.33091}
---
name: cable-uniform-load
structure:
  joints:
    A: [0, 0]
    B: [64, 0]
  cables:
    AB:
      through: [32, -9]
  supports: {A: pin, B: pin}
  loads:
  - {member: AB, w: -7, per: projection}
  find: {q1: Rx(A), q2: Ry(A), q3: Ry(B), q4: max_N(AB), q5: cable_length(AB), q6: 'N(AB, 12)', q7: 'N(AB, 32)', q8: 'height(AB, 12)'}
expect: {q1: -398.222, q2: 224.0, q3: 224.0, q4: 456.899, q5: 67.2306, q6: 422.115, q7: 398.222, q8: -5.48438}
---
name: factors-beam-with-overhang
structure:
  joints:
    A: [0, 0]
    B: [5, 0]
    C: [13, 0]
    D: [19, 0]
    E: [21, 0]
  members:
    AB: {EI: 20000}
    BC: {EI: 48000}
    CD: {EI: 30000}
    DE: {EI: 30000}
  supports: {A: fixed, B: roller, C: roller, D: roller}
  loads:
  - {member: BC, w: -14}
  - {joint: E, fy: -12}
  find: {q1: 'distribution_factor(AB, A)', q2: 'distribution_factor(AB, B)', q3: 'distribution_factor(BC, B)', q4: 'distribution_factor(BC, C)',
    q5: 'distribution_factor(CD, C)', q6: 'distribution_factor(CD, D)', q7: 'distribution_factor(DE, D)', q8: 'distribution_factor(BC, C, unmodified)',
    q9: 'distribution_factor(CD, C, unmodified)'}
expect: {q1: 0.0, q2: 0.4, q3: 0.6, q4: 0.615385, q5: 0.384615, q6: 1.0, q7: 0.0, q8: 0.545455, q9: 0.454545}
---
name: factors-three-members
structure:
  joints:
    A: [0, 3.5]
    B: [6, 3.5]
    C: [10.5, 3.5]
    D: [6, 0]
  members:
    AB: {EI: 36000}
    BC: {EI: 22500}
    DB: {EI: 14000}
  supports: {A: fixed, C: pin, D: fixed}
  loads:
  - {member: AB, w: -16}
  find: {q1: 'distribution_factor(AB, B)', q2: 'distribution_factor(BC, B)', q3: 'distribution_factor(DB, B)', q4: 'distribution_factor(BC, C)',
    q5: 'distribution_factor(DB, D)', q6: 'distribution_factor(AB, B, unmodified)', q7: 'distribution_factor(BC, B, unmodified)', q8: 'distribution_factor(DB,
      B, unmodified)'}
expect: {q1: 0.436364, q2: 0.272727, q3: 0.290909, q4: 1.0, q5: 0.0, q6: 0.4, q7: 0.333333, q8: 0.266667}
---
name: portal-method-one-storey
structure:
  joints:
    A: [0, 0]
    B: [5, 0]
    C: [12, 0]
    D: [0, 4.5]
    E: [5, 4.5]
    F: [12, 4.5]
  members: [AD, BE, CF, DE, EF]
  supports: {A: pin, B: pin, C: pin}
  loads:
  - {joint: D, fx: 52}
  find: {q1: 'approximate(Rx(A), portal)', q2: 'approximate(Rx(B), portal)', q3: 'approximate(Rx(C), portal)', q4: 'approximate(Ry(A), portal)',
    q5: 'approximate(Ry(B), portal)', q6: 'approximate(Ry(C), portal)', q7: 'approximate(end_moment(AD, D), portal)', q8: 'approximate(V(CF, 1),
      portal)', q9: 'approximate(M(DE, 0), portal)', q10: 'approximate(N(DE, 1), portal)', q11: 'approximate(V(EF, 1), portal)', q12: 'approximate(N(AD,
      1), portal)'}
expect: {q1: -13.0, q2: -26.0, q3: -13.0, q4: -23.4, q5: 6.68571, q6: 16.7143, q7: -58.5, q8: 13.0, q9: 58.5, q10: -39.0, q11: -16.7143, q12: 23.4}
---
name: portal-method-two-storeys
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
    C: [14, 0]
    D: [0, 5]
    E: [6, 5]
    F: [14, 5]
    G: [0, 8.5]
    H: [6, 8.5]
    I: [14, 8.5]
  members: [AD, BE, CF, DG, EH, FI, DE, EF, GH, HI]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
  - {joint: D, fx: 44}
  - {joint: G, fx: 26}
  find: {q1: 'approximate(Rx(A), portal)', q2: 'approximate(Rx(B), portal)', q3: 'approximate(Rx(C), portal)', q4: 'approximate(Ry(A), portal)',
    q5: 'approximate(Ry(B), portal)', q6: 'approximate(Ry(C), portal)', q7: 'approximate(Rm(B), portal)', q8: 'approximate(end_moment(AD, D),
      portal)', q9: 'approximate(V(CF, 1), portal)', q10: 'approximate(M(DE, 0), portal)', q11: 'approximate(N(DE, 1), portal)', q12: 'approximate(V(EF,
      1), portal)', q13: 'approximate(end_moment(DG, G), portal)', q14: 'approximate(V(FI, 1), portal)', q15: 'approximate(M(GH, 0), portal)',
    q16: 'approximate(N(GH, 1), portal)', q17: 'approximate(V(HI, 1), portal)', q18: 'approximate(N(DG, 1), portal)'}
expect: {q1: -17.5, q2: -35.0, q3: -17.5, q4: -22.1667, q5: 5.54167, q6: 16.625, q7: 87.5, q8: -43.75, q9: 17.5, q10: 55.125, q11: -33.0, q12: -13.7812,
  q13: -11.375, q14: 6.5, q15: 11.375, q16: -19.5, q17: -2.84375, q18: 3.79167}
---
name: cantilever-method-one-storey
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
    C: [10, 0]
    D: [0, 4]
    E: [6, 4]
    F: [10, 4]
  members:
    AD: {EA: 1000000}
    BE: {EA: 1500000}
    CF: {EA: 2000000}
    DE: {}
    EF: {}
  supports: {A: pin, B: pin, C: pin}
  loads:
  - {joint: D, fx: 34}
  find: {q1: 'approximate(Rx(A), cantilever)', q2: 'approximate(Rx(B), cantilever)', q3: 'approximate(Rx(C), cantilever)', q4: 'approximate(Ry(A),
      cantilever)', q5: 'approximate(Ry(B), cantilever)', q6: 'approximate(Ry(C), cantilever)', q7: 'approximate(end_moment(AD, D), cantilever)',
    q8: 'approximate(V(CF, 1), cantilever)', q9: 'approximate(M(DE, 0), cantilever)', q10: 'approximate(N(DE, 1), cantilever)', q11: 'approximate(V(EF,
      1), cantilever)', q12: 'approximate(N(AD, 1), cantilever)'}
expect: {q1: -9.7947, q2: -17.0, q3: -7.2053, q4: -13.0596, q5: -1.35099, q6: 14.4106, q7: -39.1788, q8: 7.2053, q9: 39.1788, q10: -24.2053, q11: -14.4106,
  q12: 13.0596}
---
name: cantilever-method-two-storeys
structure:
  joints:
    A: [0, 0]
    B: [5, 0]
    C: [13, 0]
    D: [0, 4.5]
    E: [5, 4.5]
    F: [13, 4.5]
    G: [0, 8]
    H: [5, 8]
    I: [13, 8]
  members: [AD, BE, CF, DG, EH, FI, DE, EF, GH, HI]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
  - {joint: D, fx: 36}
  - {joint: G, fx: 22}
  find: {q1: 'approximate(Rx(A), cantilever)', q2: 'approximate(Rx(B), cantilever)', q3: 'approximate(Rx(C), cantilever)', q4: 'approximate(Ry(A),
      cantilever)', q5: 'approximate(Ry(B), cantilever)', q6: 'approximate(Ry(C), cantilever)', q7: 'approximate(Rm(B), cantilever)', q8: 'approximate(end_moment(AD,
      D), cantilever)', q9: 'approximate(V(CF, 1), cantilever)', q10: 'approximate(M(DE, 0), cantilever)', q11: 'approximate(N(DE, 1), cantilever)',
    q12: 'approximate(V(EF, 1), cantilever)', q13: 'approximate(end_moment(DG, G), cantilever)', q14: 'approximate(V(FI, 1), cantilever)', q15: 'approximate(M(GH,
      0), cantilever)', q16: 'approximate(N(GH, 1), cantilever)', q17: 'approximate(V(HI, 1), cantilever)', q18: 'approximate(N(DG, 1), cantilever)'}
expect: {q1: -10.1163, q2: -29.0, q3: -18.8837, q4: -14.4767, q5: -2.41279, q6: 16.8895, q7: 65.25, q8: -22.7616, q9: 18.8837, q10: 29.4767, q11: -29.7209,
  q12: -13.7558, q13: -6.71512, q14: 7.16279, q15: 6.71512, q16: -18.1628, q17: -3.13372, q18: 2.68605}
---
name: two-span-influence
structure:
  joints:
    A: [0, 0]
    B: [8, 0]
    C: [19, 0]
  members:
    AB: {EI: 30000}
    BC: {EI: 30000}
  supports: {A: pin, B: roller, C: roller}
  deck: [A, B, C]
  find: {q1: 'influence(Ry(B), 3)', q2: 'influence(M(BC, 0), 3)', q3: 'influence(M(AB, 5), 3)', q4: 'influence(V(AB, 5), 3)', q5: 'influence(Ry(B),
      6.5)', q6: 'influence(M(BC, 0), 6.5)', q7: 'influence(M(AB, 5), 6.5)', q8: 'influence(V(AB, 5), 6.5)', q9: 'influence(Ry(B), 13)', q10: 'influence(M(BC,
      0), 13)', q11: 'influence(M(AB, 5), 13)', q12: 'influence(V(AB, 5), 13)'}
expect: {q1: 0.492188, q2: -0.542763, q3: 0.785773, q4: -0.442845, q5: 0.912908, q6: -0.465049, q7: 0.646844, q8: 0.129369, q9: 0.808884, q10: -1.2201,
  q11: -0.76256, q12: -0.152512}
---
name: propped-influence
structure:
  joints:
    A: [0, 0]
    B: [9, 0]
  members: [AB]
  supports: {A: fixed, B: roller}
  deck: [A, B]
  find: {q1: 'influence(Ry(B), 2.5)', q2: 'influence(Rm(A), 2.5)', q3: 'influence(M(AB, 4), 2.5)', q4: 'influence(V(AB, 4), 2.5)', q5: 'influence(Ry(B),
      7)', q6: 'influence(Rm(A), 7)', q7: 'influence(M(AB, 4), 7)', q8: 'influence(V(AB, 4), 7)'}
expect: {q1: 0.105024, q2: 1.55478, q3: 0.52512, q4: -0.105024, q5: 0.672154, q6: 0.950617, q7: 0.360768, q8: 0.327846}
---
name: temperature-without-alpha
structure:
  joints:
    A: [0, 0]
    B: [6, 0]
  members: [AB]
  section: {EI: 20000, EA: 900000}
  supports: {A: pin, B: roller}
  loads:
  - {member: AB, temperature: 25}
  find: {q1: ux(B)}
error: alpha
---
name: cable-shorter-than-its-chord
structure:
  joints:
    A: [0, 0]
    B: [12, 5]
  cables:
    AB: {length: 12.6}
  supports: {A: pin, B: pin}
  loads:
  - {member: AB, at: 7, fy: -20}
  find: {q1: max_N(AB)}
error: length
---
name: rigid-beam-on-three-supports
structure:
  joints:
    A: [0, 0]
    B: [4, 0]
    C: [9, 0]
  members: [AB, BC]
  section: {EI: rigid}
  supports: {A: pin, B: roller, C: roller}
  loads:
  - {member: BC, w: -10}
  find: {q1: Ry(B)}
error: undetermined
