from exgen.grading.kinds.number import NumberKey


def test_a_sideways_sense_cannot_be_taken_for_a_verdict():
    key = NumberKey(value=-13.77, tolerance=0.1, unit="kN", positive="right")
    assert [key.echo(5), key.echo(-5)] == ["5 kN (to the right)", "−5 kN (to the left)"]
