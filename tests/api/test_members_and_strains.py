from dataclasses import replace

import pytest

from exgen.api import RIGID, Cable, ExgenError, Member, Misfit, PointLoad, Structure, Support, Temperature, solve

SPAN = {"A": (0, 0), "B": (6, 0)}
PINS = {"A": Support("pin"), "B": Support("pin")}


@pytest.mark.parametrize(
    "keys",
    [
        {"strains": [Temperature("AB", 20, 20), Misfit("AB", 0.003)]},
        {"loads": [Temperature("AB", 20, 20), Misfit("AB", 0.003)]},
        {"loads": [{"member": "AB", "temperature": 20}], "strains": [Misfit("AB", "3 mm")]},
    ],
)
def test_strains_may_be_objects_or_keys(keys):
    structure = Structure(SPAN, [Member("A", "B", EA=6000, alpha=1e-5)], PINS, **keys)
    assert solve(structure)["N(AB)"] == pytest.approx(-6000 * (20e-5 + 0.003 / 6))
    assert not structure.loads
    assert solve(replace(structure, strains=[]))["N(AB)"] == 0


@pytest.mark.parametrize("members", [[Member("A", "B", pinned=["B"])], {"AB": {"pinned": ["B"]}}])
@pytest.mark.parametrize("wall", [Support("fixed"), "fixed"])
def test_a_released_end(members, wall):
    beam = Structure(SPAN, members, {"A": wall, "B": wall}, [PointLoad("AB", 3, fy=-16)])
    assert solve(beam)["Ry(B)"] == pytest.approx(5)


@pytest.mark.parametrize(
    "members", [[Member("A", "B", EI=RIGID)], [Member("A", "B", EI="rigid")], {"AB": {"EI": RIGID}}]
)
def test_a_rigid_member(members):
    beam = Structure(SPAN, members, {"A": Support("pin"), "B": Support("spring", ky=100)}, [PointLoad("AB", 3, fy=-16)])
    assert solve(beam)["uy(AB, 3)"] == pytest.approx(-8 / 100 / 2)


@pytest.mark.parametrize(
    "keys", [{"members": [Member("A", "B", cable=Cable(through=(3, -1)))]}, {"cables": {"AB": Cable(H=24)}}]
)
@pytest.mark.parametrize("supports", [PINS, {"A": "pin", "B": "pin"}])
def test_a_cable(keys, supports):
    cable = Structure(joints=SPAN, supports=supports, loads=[PointLoad("AB", 3, fy=-16)], **keys)
    assert solve(cable)["Rx(B)"] == pytest.approx(24)


@pytest.mark.parametrize(
    "keys",
    [
        {"members": [Member("A", "B", pinned="B")]},
        {"members": [Member("A", "B", pinned=3)]},
        {"members": [Member("A", "B", GA=RIGID)]},
        {"members": [Member("A", "B", depth=RIGID)]},
        {"members": [Member("A", "B", cable=5)]},
        {"members": [Member("A", "B", cable=Cable(H=RIGID))]},
        {"members": [Member("A", "B", cable=Cable(through=(3, -RIGID)))]},
        {"members": [Member("A", "B", EI=5, cable=Cable(H=4))], "supports": {"A": "pin", "B": "pin"}},
        {"members": ["AB"], "strains": 4},
        {"members": ["AB"], "strains": [Temperature("AB", None, 3)]},
    ],
)
def test_bad_objects_are_refused(keys):
    with pytest.raises(ExgenError):
        solve(Structure(**{"joints": SPAN, "supports": PINS, **keys}))["Ry(A)"]
