import pytest
import sympy

from exgen.errors import ExgenError
from tests.mechanics.cases import load_cases


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case.name)
def test_results_match_the_worked_example(case):
    symbols = {name: sympy.Symbol(name, positive=True) for name in case.data.get("symbols", [])}
    for name, expected in case.expect.items():
        found = case.solved.results[name].value
        if isinstance(expected, str):
            assert sympy.simplify(found - sympy.sympify(expected, locals=symbols)) == 0, name
        elif isinstance(expected, bool):
            assert found is expected
        else:
            assert found == pytest.approx(expected, rel=1e-5, abs=1e-9), name


@pytest.mark.parametrize("case", [case for case in load_cases(True) if case.error], ids=lambda case: case.name)
def test_refusals_name_the_cause(case):
    with pytest.raises(ExgenError, match=case.error):
        _ = case.solved.results
