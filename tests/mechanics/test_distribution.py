"""Distribution factors and first balancing moments, against their definitions."""

import pytest

from exgen.api import ExgenError, loads

BEAM = """
joints: {A: [0, 0], B: [5, 0], C: [13, 0], D: [19, 0], E: [21, 0]}
members: {AB: {EI: 20000}, BC: {EI: 48000}, CD: {EI: 30000}, DE: {EI: 30000}}
supports: {A: fixed, B: roller, C: roller, D: roller}
loads: [{member: BC, w: -15}, {joint: E, fy: -12}]
"""
# The stiffnesses are 16 000 for AB, 24 000 for BC, and for CD 15 000 or, unmodified, 20 000.
# BC has fixed-end moments of 80. Releasing D adds 24 there, and carries 12 to C.
HINGED_AT_C = {"BC: {EI: 48000}": "BC: {EI: 48000, pinned: [C]}"}


def value_of(quantity, change=None):
    text = BEAM
    for old, new in (change or {}).items():
        text = text.replace(old, new)
    structure = loads(text + f"find: {{q: '{quantity}'}}")
    (wanted,) = structure._wanted()
    return structure.analysis.value(wanted)


@pytest.mark.parametrize(
    ("quantity", "change", "expected"),
    [
        ("distribution_factor(AB, A)", None, 0),
        ("distribution_factor(BA, B)", None, 16 / 40),
        ("distribution_factor(BC, C)", None, 24 / 39),
        ("distribution_factor(BC, C, unmodified)", None, 24 / 44),
        ("distribution_factor(CD, D)", None, 1),
        ("distribution_factor(DE, D, unmodified)", None, 0),
        ("distribution_factor(DE, E)", None, 0),
        ("distribution_factor(BC, B)", HINGED_AT_C, 18 / 34),
        ("distribution_factor(BC, B, unmodified)", HINGED_AT_C, 24 / 40),
        ("distribution_factor(BC, C)", HINGED_AT_C, 0),
        ("distribution_factor(CD, C)", HINGED_AT_C, 1),
        ("distribution_factor(BC, B)", {"CD: {EI: 30000}": "CD: {EI: 30000, pinned: [C]}"}, 18 / 34),
        ("distribution_factor(CD, C)", {"DE: {EI: 30000}": "DE: {EI: rigid}"}, 15 / 39),
        ("first_balance(AB, A)", None, 0),
        ("first_balance(AB, B)", None, 0.4 * 80),
        ("first_balance(BC, C)", None, -24 / 39 * (80 + 12)),
        ("first_balance(BC, C, unmodified)", None, -24 / 44 * 80),
        ("first_balance(CD, D, unmodified)", None, 24),
        ("first_balance(AB, B)", HINGED_AT_C, 16 / 34 * 120),
        ("first_balance(AB, B)", {"{joint: E": "{joint: B, m: 30}, {joint: E"}, 0.4 * (80 - 30)),
        # Sinking by 10 mm adds 6EIΔ/L², which is −48 in AB and +45 in BC.
        ("first_balance(AB, B)", {"B: roller": "B: {type: roller, dy: -0.01}"}, 0.4 * (80 + 48 - 45)),
    ],
)
def test_each_follows_its_definition(quantity, change, expected):
    assert value_of(quantity, change) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("quantity", "change", "reason"),
    [
        ("distribution_factor(AB, C)", None, "C is not an end of AB"),
        ("distribution_factor(AB, B, modified)", None, "unmodified"),
        ("distribution_factor(AB, B)", {"BC: {EI: 48000}": "BC: {EI: rigid}"}, "BC is curved, rigid"),
        ("distribution_factor(AB, B)", {"A: fixed": "A: guided"}, "a spring or a guide at A"),
        ("distribution_factor(AB, B)", {"B: roller": "B: {type: roller, kr: 900}"}, "the spring at B"),
        ("distribution_factor(AB, B)", {**HINGED_AT_C, "C: roller, ": ""}, "nothing holds in place"),
        ("first_balance(CD, D)", None, "released before the first balance"),
    ],
)
def test_one_with_no_meaning_says_why(quantity, change, reason):
    with pytest.raises(ExgenError, match=reason):
        value_of(quantity, change)


def test_both_may_be_formulas():
    structure = loads("""
    symbols: [L, w]
    joints: {A: [0, 0], B: [L, 0], C: [3 * L, 0]}
    members: [AB, BC]
    supports: {A: fixed, B: roller, C: roller}
    loads: [{member: AB, w: -w}]
    find: {share: 'distribution_factor(AB, B)', balance: 'first_balance(AB, B)', moment: 'fixed_end_moment(AB, B)'}
    """)
    share, balance, moment = map(structure.analysis.value, structure._wanted())
    # 4/L against 3/2L.
    assert not 11 * share - 8
    assert not 11 * balance + 8 * moment
