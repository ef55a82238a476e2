"""What flipped digits do, on streams that are short enough to follow by hand."""

from huffterm.coding.bitstream import damage
from huffterm.coding.bitstream.damage import Damage, DamagedStream
from tests.support import explore


def flipped(text, code, *flips, **options):
    return DamagedStream(explore(text, code=code, **options).stream, frozenset(flips))


def test_each_damage_is_listed_once_however_many_flips_it_has():
    # 0 10 0 0 11 0 becomes 11 10 0 10 0, which is back in step after four bits.
    stream = flipped("abaaca", "a=0 b=10 c=11", 0, 2, 6)
    assert stream.damage == [Damage(0, 4, True), Damage(5, 7, True)]
    assert [stream.is_wrong(field) for field in stream.fields()] == [True, True, False, True, False]
    assert [stream.damage_near(at).start for at in (0, 5, 6)] == [0, 0, 5]


def test_a_flip_beyond_binary_adds_one():
    assert flipped("abc", "a=0 b=1 c=2", 0, 2, radix=3).read(0, 3) == "110"


def test_a_flip_at_the_end_of_a_slice_is_not_in_it():
    assert flipped("aaaa", "a=0 b=1", 2).read(0, 2) == "00"


def test_a_decoder_that_never_recovers_is_followed_only_so_far(monkeypatch):
    monkeypatch.setattr(damage, "SEARCH_DIGITS", 50)
    # After the flip, every 11 is read a bit late, and so a later flip starts no new damage.
    stream = flipped("b" * 9 + "a" + "c" * 2_000, "a=0 b=10 c=11", 18, 3_000)
    assert stream.damage == [Damage(18, 70, False)]
    assert stream.field_at(2_001).start == 2_000
