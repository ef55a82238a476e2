import pytest

from huffterm.coding.adaptive.escapes import EscapeError, FixedWidth


@pytest.mark.parametrize(
    ("in_bytes", "last", "symbol"), [(True, 0xFF, b"\xff"), (False, 0x10FFFF, "\U0010ffff")]
)
def test_a_wide_escape_reads_up_to_the_last_byte_or_character(in_bytes, last, symbol):
    escape = FixedWidth(24, in_bytes)
    assert escape.read(f"{last:024b}") == (symbol, 24)
    with pytest.raises(EscapeError):
        escape.read(f"{last + 1:024b}")
