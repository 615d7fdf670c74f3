"""The portal and cantilever quantities, against hand calculations."""

import pytest

from exgen.api import ExgenError, loads

BAYS = """
joints: {A: [0, 0], B: [4, 0], C: [10, 0], D: [0, 4], E: [4, 4], F: [10, 4]}
members: [AD, EB, CF, DE, FE]
supports: {A: fixed, B: fixed, C: fixed}
loads: [{joint: F, fx: -38}]
"""
SET_BACK = """
joints: {A: [0, 0], B: [6, 0], C: [12, 0], D: [0, 4], E: [6, 4], F: [12, 4], G: [6, 7], H: [12, 7]}
members: [AD, BE, CF, DE, EF, EG, FH, GH]
supports: {A: pin, B: pin, C: pin}
loads: [{joint: G, fx: 12}, {joint: D, fx: 20}, {joint: A, fx: 5}]
"""


def value(frame, quantity, method):
    return loads(f"{frame}find: {{q: 'approximate({quantity}, {method})'}}").results["q"].value


@pytest.mark.parametrize(
    ("frame", "method", "expected"),
    [
        # The shears are −9.5, −19 and −9.5. Each girder has end moments of −9.5 × 2.
        (BAYS, "portal", {"Rx(B)": 19, "Rm(B)": -38, "V(EB, 1)": -19, "V(FE, 0)": 19 / 3, "M(FE, 0)": -19}),
        # The centroid is 14/3 from A, so Σd² = 152/3, and the loads' moment about the hinges is −76.
        (BAYS, "cantilever", {"N(AD)": -7, "N(EB)": -1, "Ry(C)": -8, "end_moment(DE, E)": -14, "Rx(A)": 7}),
        # Above, 6 and 6; below, 8, 16 and 8. At F the girder takes 6 × 1.5 + 8 × 4.
        (SET_BACK, "portal", {"V(EG, 0)": 6, "Rx(A)": -13, "end_moment(EF, F)": 41, "Rm(A)": 0, "M(AD, 1)": 8}),
        # Above, 12 × 1.5 / 6; below, (12 × 7 + 20 × 4) / 12.
        (SET_BACK, "cantilever", {"N(EG)": 3, "N(AD)": 164 / 12, "N(BE)": 0}),
    ],
)
def test_a_hand_calculation(frame, method, expected):
    assert {quantity: value(frame, quantity, method) for quantity in expected} == pytest.approx(expected)


@pytest.mark.parametrize("method", ["portal", "cantilever"])
def test_a_portal_in_symbols(method):
    frame = """
symbols: [P, h, L]
joints: {A: [0, 0], B: [L, 0], C: [0, h], D: [L, h]}
members: [AC, BD, CD]
supports: {A: fixed, B: fixed}
loads: [{joint: C, fx: P}]
"""
    assert str(value(frame, "Ry(B)", method)) == "P*h/(2*L)"
    assert str(value(frame, "Rm(A)", method)) == "P*h/4"


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("fx: -38", "fy: -38", "the load at F is not a horizontal force"),
        ("C: fixed", "C: roller", "the base C must be pinned or fixed"),
        ("C: fixed", "C: pin", "hinges at different levels"),
        ("C: [10, 0]", "C: [11, 0]", "CF slopes"),
        ("FE]", "FE, AB]", "AB belongs to no storey"),
        ("DE, FE]", "DE]", "no one girder joins"),
        ("loads:", "hinges: [E]\nloads:", "pinned at E"),
        ("[AD, EB, CF, DE, FE]", "{AD: {EA: 5}, EB: {}, CF: {}, DE: {}, FE: {}}", "Give EA for all or for none"),
    ],
)
def test_a_frame_that_does_not_suit(old, new, reason):
    with pytest.raises(ExgenError, match=reason):
        value(BAYS.replace(old, new), "Rx(A)", "cantilever")


def test_a_movement_has_no_approximate_value():
    with pytest.raises(ExgenError, match="gives only Rx"):
        value(BAYS, "ux(D)", "portal")
