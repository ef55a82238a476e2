from hypothesis import given
from hypothesis import strategies as st

from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.state.activities.lookup import LookupSteps
from tests.support import explore, inputs, small_weights
from tests.ui.driving import using


async def test_a_peek_lights_its_row_and_a_long_codeword_goes_to_a_second_table():
    async with using(inputs("abracadabra")) as user:
        await user.press("escape", "k", "right")
        assert "Peek at 011: its row gives a. Consume 1 bit, and leave 2." in user.text()
        assert "▸011 a 1" in user.prose("lookup-table") and "bit 1/23" in user.text()
        await user.press(*["right"] * 4)
        assert "▸110 → table 2 3" in user.prose("lookup-table") and user.lit("tree") == ["(2)"]
        await user.press("right")
        assert "Table 2, after 110" in user.text() and "▸0 c 1" in user.prose("lookup-table")
        assert "6 lookups for 11 tree steps · in all: 13 for 23" in user.text()
        await user.press("greater_than_sign")
        assert "4 bits, 16 rows" in user.text() and "5 lookups for 11 tree steps" in user.text()
        await user.press("greater_than_sign", "greater_than_sign")
        assert user.notices().count("1 to 4 bits") == 1
        await user.press("escape")
        assert "Frequencies" in user.text() and "Lookup table" not in user.text()


@given(small_weights(12), st.sampled_from([2, 2, 3]), st.integers(1, 5), st.data())
def test_lookups_decode_what_the_walk_does_and_are_counted_from_anywhere(weights, radix, k, data):
    bits = data.draw(st.text("012"[:radix], min_size=1, max_size=60))
    exploration = explore(weights=weights, bits=bits, radix=radix)
    stream, stops = exploration.stream, [LookupSteps(exploration, Labels(), wish=k)]
    while not stops[-1].at_end:
        stops.append(stops[-1].by(1))
    made = [stop.lookup for stop in stops[1:] if stop.lookup.end <= len(bits)]
    assert [each.entry.symbol for each in made if each.entry.symbol] == [
        *stream.output(0, len(bits))
    ]
    assert [stop.count for stop in stops] == list(range(len(stops)))
    assert [stop.by(-1).at for stop in stops[1:]] == [stop.at for stop in stops[:-1]]
    here, there = (data.draw(st.sampled_from(stops)) for _ in range(2))
    assert here.go(there.at).count == there.count
    assert all(text_of(stop.sentence) for stop in stops)


def test_after_a_long_jump_the_count_starts_again():
    end = LookupSteps(explore("ab" * 200_000), Labels()).go(399_990).by(1)
    assert "since bit 399990: 1 lookup for 1 tree step · in all: 400000" in text_of(end.tally)


async def test_each_further_table_has_its_own_name():
    code = "a=00 b=01 c=100 d=101 e=110 f=111"
    async with using(inputs("f", code=code), size=(120, 40)) as user:
        await user.press("escape", "k", "less_than_sign", "right")
        assert "10 → table 2 2 ▸11 → table 3 2" in user.prose("lookup-table")
        assert "its row points to table 3, of 2 rows" in user.text()
        await user.press("right")
        assert "Table 3, after 11" in user.text() and "its row in table 3 gives f" in user.text()


def test_tables_below_the_second_level_are_numbered_on():
    code = " ".join(f"s{n}={'1' * n}0" for n in range(30)) + " z=" + "1" * 30
    steps, said = LookupSteps(explore(code=code, bits="1" * 30), Labels()), []
    while not steps.at_end:
        steps = steps.by(1)
        said.append(text_of(steps.sentence))
    assert "in table 2 points to table 3" in said[1] and "in table 4 gives z" in said[3]
