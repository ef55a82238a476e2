"""A digit that is too high may be a slip, or a sign of another radix."""

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.tables.stages import read_code


def test_a_radix_is_advised_only_if_it_works():
    with pytest.raises(HufftermError, match="--radix 4"):
        read_code("a=0 b=1 c=2 d=3", "char", 2)
    assert read_code("a=0 b=1 c=2 d=3", "char", 4).result.values["d"] == "3"
    for text in ("a=0 b=1 c=2 d=21", "k 00\nm 10\nw 11\npadding 5", "a=5 b=3 c=2"):
        with pytest.raises(HufftermError, match=r"mend it$"):
            read_code(text, "char", 2)
