from fractions import Fraction

import pytest

from huffterm.coding.numbers import brief


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (999_999_999, "999999999"),
        (10**9, "1e9"),
        (1_234_567_890_123, "1.23e12"),
        (9_999_999_999, "1e10"),
        (2**1199, "8.61e360"),
        (Fraction(1, 3), "1/3"),
        (Fraction(123_456_789, 10**6), "123.46"),
        (Fraction(1, 3**20), "2.87e-10"),
        (Fraction(1234567891, 10**13), "0.00012346"),
        (Fraction(1234567891, 10**14), "1.23e-5"),
        (Fraction(1234567891, 10**4), "1.23e5"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_long_number_is_cut_to_its_first_figures(value, written):
    assert brief(value) == written
