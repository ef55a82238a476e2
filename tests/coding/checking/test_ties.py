from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from huffterm.coding.checking import ties
from huffterm.coding.checking.ties import readings, unsettled_symbol
from tests.support import explore, inputs, run, small_weights
from tests.ui.driving import using


def every_code(queue):
    """Of every run of Huffman's algorithm, with the lighter node on 0."""
    if len(queue) == 1:
        yield queue[0][1]
        return
    lightest = sorted(weight for weight, _ in queue)[:2]
    for pair in combinations(range(len(queue)), 2):
        for zero, one in (pair, pair[::-1]):
            if [queue[zero][0], queue[one][0]] == lightest:
                code = {s: "0" + w for s, w in queue[zero][1].items()}
                code |= {s: "1" + w for s, w in queue[one][1].items()}
                rest = [node for place, node in enumerate(queue) if place not in pair]
                yield from every_code([*rest, (sum(lightest), code)])


@given(small_weights(5), st.data())
def test_it_speaks_just_when_some_tie_changes_a_codeword_that_was_read(weights, data):
    ours = explore(weights=weights).code
    message = data.draw(st.text("".join(weights), min_size=1, max_size=3))
    codes = every_code([(weight, {symbol: ""}) for symbol, weight in weights.items()])
    differs = any(code[symbol] != ours[symbol] for code in codes for symbol in message)
    exploration = explore(weights=weights, bits="".join(ours[symbol] for symbol in message))
    assert (unsettled_symbol(exploration) is not None) == differs


def test_other_methods_are_judged_by_their_own_ties():
    def speaks(**options):
        return unsettled_symbol(explore(weights="k:1 m:1 p:3", bits="1011", **options)) is not None

    assert speaks(method="shannon-fano")
    assert not speaks(canonical=True) and not speaks(method="fixed")
    assert not speaks(code="k=10 m=11 p=0")


def test_the_readings_begin_with_ours():
    found = readings(explore(weights="k:1 m:1 p:3", bits="00011"), 10)
    assert ["".join(each.symbols) for each in found] == ["kmp", "mkp", "pppk", "pppm"]
    assert found[0].whole
    assert not readings(explore(weights="k:1 m:1 p:3", bits="110"), 10)[0].whole


def test_the_command_line_says_so():
    assert b"a tie could" in run("decode", "--weights", "k:1 m:1 p:2", "--bits", "1011").stderr
    assert run("decode", "--weights", "k:9 m:4 w:2", "--bits", "10100").stderr == b""


async def test_the_app_offers_the_other_conventions():
    async with using(inputs(weights="k:1 m:1 p:3", bits="00011")) as user:
        assert "A tie could change this reading" in user.prose("input")
        await user.press("ctrl+g")
        await user.press("down", "enter")
        assert user.model.view.options.order == "reverse" and "mkp" in user.text("decode")


def test_the_texts_own_bits_are_no_guess():
    own = explore("kmppp").encoding[:]
    assert unsettled_symbol(explore("kmppp", bits=own)) is None
    assert unsettled_symbol(explore("kmppp", bits=own[::-1])) is not None


def test_a_long_message_is_taken_to_use_every_symbol(monkeypatch):
    monkeypatch.setattr(ties, "MOST_CHECKED", 4)
    assert unsettled_symbol(explore(weights="k:1 m:1 p:3", bits="1111")) is None
    assert unsettled_symbol(explore(weights="k:1 m:1 p:3", bits="11111")) == "k"
