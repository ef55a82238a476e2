"""The gesture, on abracadabra: a=0 r=10 b=111 c=1100 d=1101, which needs 23 bits."""

import random
from contextlib import suppress

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.tree import paths
from huffterm.drawing.targets import SymbolRow
from huffterm.state import clicks, commands
from huffterm.state.remarks import remarks
from tests.state.support import do, model_on, words

TEXT = "abracadabra"


def choose(model, symbol):
    model.show_view(model.view.choose(symbol))


def put(model, *symbols):
    """Pick up all but the last of the symbols, and put them down on that."""
    for symbol in symbols:
        choose(model, symbol)
        do(model, "move")
    return model.view


def said(model):
    return " ".join(map(words, remarks(model.view)))


def total(model):
    return model.view.exploration.figures.total_length


def test_the_price_is_given_before_the_swap_is_made():
    model = model_on(TEXT)
    put(model, "a")
    choose(model, "c")
    assert "a would sink 3 levels, 5 times: +15 bits. c would rise 3, once: −3." in said(model)
    assert "23 → 35 bits" in said(model)
    assert total(model) == 23 and model.inputs.code is None


def test_a_swap_pins_the_code_and_is_priced_beside_huffmans():
    model = model_on(TEXT)
    view = put(model, "a", "c")
    assert view.exploration.code == {"a": "1100", "r": "10", "b": "111", "c": "0", "d": "1101"}
    assert "23 → 35 bits: 12 bits more than Huffman's" in said(model)
    assert view.stepper.counter == "bit 0/35" and not view.judging
    commands.undo(model)
    assert total(model) == 23 and model.inputs.code is None


def test_a_swap_keeps_the_text_and_the_bits_that_were_typed():
    model = model_on(TEXT, bits="0110")
    put(model, "a", "c")
    assert (model.inputs.message.text, model.inputs.bits) == (TEXT.encode(), "0110")


def test_a_leaf_can_take_a_free_branch():
    model = model_on(weights="a:3 b:1", code="a=00 b=01")
    put(model, "a")
    model.show_view(model.view.choose_path("1"))
    assert do(model, "move").exploration.code == {"a": "1", "b": "01"}


def test_a_node_cannot_go_beneath_itself():
    model = model_on(TEXT)
    model.show_view(model.view.choose_path("11"))
    do(model, "move")
    choose(model, "c")
    assert "one holds the other" in said(model)
    with pytest.raises(HufftermError, match="one holds the other"):
        do(model, "move")


def test_the_arrows_reach_inner_nodes_while_the_hand_is_in_use():
    model = model_on(TEXT)
    put(model, "c")
    assert do(model, "symbol_back").choice.path == "110"
    assert do(model, "forward").choice.path == "111"
    assert do(model, "symbol_back", "symbol").choice.path == "110"
    assert model.view.stepper.at == 0


@pytest.mark.parametrize("radix", [2, 3, 4])
def test_every_price_is_what_the_swap_then_costs(radix):
    chance, made = random.Random(radix), 0
    model = model_on("the quick brown fox jumps over the lazy dog", radix=radix)
    while made < 25:
        first, second = chance.sample([path for path, _ in paths(model.view.drawn_tree.root)], 2)
        model.show_view(model.view.unlit().choose_path(first))
        with suppress(HufftermError):
            model.show_view(do(model, "move").choose_path(second))
            foretold, before = said(model), total(model)
            code = do(model, "move").exploration.code
            after = sum(len(code[letter]) for letter in model.inputs.message.text.decode())
            assert f"{before} → {after} " in foretold
            made += 1


def test_a_merge_by_hand_gives_the_best_that_is_left_and_left_takes_it_back():
    model = model_on(TEXT)
    do(model, "build")
    view = put(model, "a", "b")
    assert view.stepper.counter == "merge 1/4"
    assert view.stepper.progress == "So far 7 bits. Best from here: 24, 1 bit more than Huffman's."
    assert "not of the lightest" in view.stepper.frame.last_step
    assert do(model, "forward").stepper.frame.newest.weight == 2
    assert do(model, "back", "back").stepper.counter == "merge 0/4"
    assert total(model) == 23 and not model.inputs.script


def test_a_ternary_merge_takes_three_nodes():
    model = model_on(TEXT, radix=3)
    do(model, "build")
    assert put(model, "a", "b").stepper.counter == "merge 0/2"
    view = put(model, "c")
    assert view.stepper.counter == "merge 1/2" and view.stepper.frame.newest.weight == 8


def test_a_hidden_merge_is_not_given_away_even_by_the_order():
    model = model_on(TEXT)
    frame = do(model, "hide_next").stepper.frame
    assert not frame.upcoming and [root.symbol for root in frame.roots] == [*"abcdr"]
    assert not put(model, "c", "d").stepper.frame.upcoming
    assert do(model, "hide_next").stepper.frame.upcoming


def test_improving_ends_at_a_huffman_tree_and_concludes():
    model = model_on(weights="a:1 b:3 c:1 d:3", code="a=00 b=01 c=10 d=11")
    totals = [total(model)]
    while "no tree is shorter" not in said(model):
        do(model, "improve")
        totals.append(total(model))
    assert totals == [16, 16, 15]
    do(model, "improve")
    assert "no move can gain on its 15 bits" in said(model)


def test_a_second_tap_picks_up_and_another_two_swap():
    model = model_on(TEXT)
    for symbol in "aacc":
        clicks.click(model, SymbolRow(symbol), 0)
    assert total(model) == 35


def test_a_drag_that_ends_where_it_began_changes_nothing():
    model = model_on(TEXT)
    clicks.drag(model, SymbolRow("a"), SymbolRow("c"), dropped=False)
    clicks.drag(model, SymbolRow("a"), SymbolRow("a"), dropped=True)
    assert model.view.hand is None and total(model) == 23
