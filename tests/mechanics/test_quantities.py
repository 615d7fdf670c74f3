import pytest

from exgen.mechanics.quantities import Quantity

REACTION = Quantity("Ry", ("B",))


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        (REACTION, {"joint": "B", "has_position": False}),
        (Quantity("end_moment", ("AB", "B")), {"member": "AB", "joint": "B"}),
        (Quantity("V", ("AB", 4.0, "after")), {"member": "AB", "position": 4, "side": "after"}),
        (Quantity("uy", ("C",)), {"joint": "C", "has_position": False}),
        (Quantity("uy", ("AB", 0.0)), {"member": "AB", "has_position": True, "side": None}),
        (Quantity("influence", (REACTION, 7.0)), {"effect": REACTION, "position": 7}),
        (Quantity("moving_max", (REACTION, "truck")), {"effect": REACTION, "moving_load": "truck"}),
        (Quantity("flexibility", (2.0, 1.0, REACTION, Quantity("Ry", ("C",)))), {"indices": [2, 1]}),
    ],
)
def test_a_quantity_names_its_arguments(quantity, expected):
    assert {name: getattr(quantity, name) for name in expected} == expected
