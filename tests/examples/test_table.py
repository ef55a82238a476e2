import pytest

from huffterm.coding.errors import HufftermError
from huffterm.examples.sample_compressor import compress_without_flushing
from huffterm.examples.table import EXAMPLES, example


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_opens_with_nothing_to_remark_on(name):
    notes = []
    exploration = example(name).read(notes).prepare()
    assert exploration.tree or exploration.trace
    assert notes == []


def test_an_unknown_name_is_answered_with_the_known_ones():
    with pytest.raises(HufftermError, match=r'no example "nope"; choose lecture, six-letters'):
        example("nope")


def test_the_sample_compressor_loses_the_bits_that_fill_no_byte():
    # The tree is 0, 1 b, 1 a, which is 19 bits. The message is 1111100, of which two bits are lost.
    bits = "0" + "101100010" + "101100001" + "11111"
    assert compress_without_flushing("aaaaabb") == int(bits, 2).to_bytes(3)
