"""A sheet that asks for entries of K draws the freedoms that number them."""

import re

import pytest

from exgen.api import load_template


@pytest.mark.parametrize(("name", "count"), [("stiffness-beam", 2), ("stiffness-frame", 3), ("stiffness-truss", 2)])
def test_each_freedom_has_a_numbered_arrow(name, count):
    figure = load_template(name).draw(seed=1).figure
    numbered = [label for label in figure.labels if re.fullmatch(r"d_\{\d\}", label)]
    assert sorted(numbered) == [f"d_{{{number + 1}}}" for number in range(count)]
    assert not figure.overlaps
