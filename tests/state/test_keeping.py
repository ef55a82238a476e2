"""Keeping abracadabra's code, a=0 r=10 b=111 c=1100 d=1101, and sending other texts with it."""

import math
import random
from dataclasses import replace

import pytest

from huffterm.cli.link import work_in_link
from huffterm.coding.errors import HufftermError
from huffterm.coding.keeping import mismatch, places_left_out
from huffterm.drawing.words.change import change_rows
from huffterm.state import commands
from huffterm.state.features import features, search, switch_to
from huffterm.state.link import link_to_work
from huffterm.state.saved.work import Work, document_of, work_in
from tests.state.support import do, model_on, words
from tests.support import cheapest, explore

CODE = {"a": "0", "r": "10", "b": "111", "c": "1100", "d": "1101"}


def kept_then(text, first="abracadabra", **options):
    model = model_on(first, **options)
    do(model, "keep")
    model.load(model.workspace.edited("text", text))
    return model


def said(model):
    view = model.view
    return " ".join(map(words, change_rows(view.change, view.exploration, view.labels, 200)))


def test_another_text_is_priced_beside_its_own_code():
    model = kept_then("cadcad")
    assert model.view.exploration.code == CODE and not model.view.judging
    assert model.view.stepper.counter == "bit 0/18"
    assert said(model) == (
        "18 bits with the kept code. "
        "Its own code would need 10, with shorter codewords for d and c."
    )


def test_a_key_lights_its_leaf_and_adds_its_codeword():
    model = kept_then("cad")
    model.load(model.workspace.edited("text", "cadb"))
    assert model.view.lit_path == "111"
    assert said(model).startswith("b adds its 3 bits, making 12 bits with the kept code.")


def test_a_symbol_with_no_codeword_is_left_out_and_can_be_added():
    model = kept_then("crab dab")
    exploration = model.view.exploration
    assert "␣ has no codeword, and is left out. The rest needs 18 bits." in said(model)
    assert "".join(exploration.stream.output(0, 18)) == "crabdab"
    assert list(places_left_out(exploration, "crab dab")) == [(4, 5)]
    assert do(model, "end").stepper.source == (7, 8)
    after = do(model, model.view.offer.command).exploration
    assert "".join(after.stream.output(0, len(after.stream))) == "crab dab"
    assert after.kept and sum(after.code[symbol] != CODE[symbol] for symbol in CODE) == 1


def test_a_text_of_which_nothing_can_be_sent_says_so():
    assert said(kept_then("xyz")) == "x, y and z have no codeword, and are left out."


def test_a_second_press_lets_go_and_undo_keeps_it_again():
    model = kept_then("cadcad")
    assert do(model, "keep").stepper.counter == "bit 0/10"
    assert model.inputs.code is model.inputs.code_weights is model.inputs.spare_code is None
    commands.undo(model)
    assert model.view.exploration.code == CODE


def test_letting_go_of_a_typed_code_does_not_lose_it():
    model = model_on("abc", code="a=00 b=01 c=1")
    do(model, "keep", "keep")
    assert model.inputs.code is None and model.inputs.spare_code == "a=00 b=01 c=1"


def test_there_has_to_be_a_code_to_keep():
    with pytest.raises(HufftermError, match="no code to keep"):
        do(model_on(""), "keep")


@pytest.mark.parametrize("word", ["freeze", "lock", "keep"])
def test_the_palette_finds_it(word):
    assert search(word, features(model_on("abc").view))[0].action == "keep"


def test_a_link_and_kept_work_hold_the_code_and_what_it_was_made_for():
    model = kept_then("crab dab")
    linked = work_in_link(link_to_work(model.inputs, model.view, "text")).work
    for work in (linked, work_in(document_of(Work(model.inputs)))):
        exploration = work.inputs.read([])
        assert exploration.kept and exploration.code == CODE and exploration.left_out == {" ": 1}
        assert exploration.code_weights == {"a": 5, "b": 2, "r": 2, "c": 1, "d": 1}


def test_cross_entropy_and_divergence_are_the_textbooks():
    found = mismatch(kept_then("cadcad").view.exploration)
    cross = (math.log2(11 / 5) + 2 * math.log2(11)) / 3
    assert found.cross_entropy == pytest.approx(cross)
    assert found.divergence == pytest.approx(cross - math.log2(3))
    assert mismatch(explore("bcbc", "a:5 b:1 c:1")).cross_entropy == pytest.approx(math.log2(7))
    assert mismatch(explore("bcbc")) is None is mismatch(explore(weights="a:5 b:1"))


def test_a_symbol_that_the_weights_never_expected_costs_infinitely_much():
    exploration = replace(explore("ab", code="a=0 b=1"), code_weights={"a": 1})
    assert mismatch(exploration).cross_entropy == math.inf


@pytest.mark.parametrize(
    "options", [{}, {"radix": 3}, {"unit": "word"}, {"unit": "byte"}, {"block": 2}, {"eof": True}]
)
def test_what_is_sent_is_the_text_less_what_is_left_out(options):
    chance = random.Random(35)
    for _ in range(25):
        first, text = ("".join(chance.choices("aab c é", k=12 + n)) + "zy"[:n] for n in (0, 2))
        model = kept_then(text, first, **options)
        exploration = model.view.exploration
        code, cut = exploration.code, exploration.splitter
        symbols = [*cut.blocks(cut.units(text.encode())), *filter(None, [exploration.marker])]
        bits = "".join(code.get(symbol, "") for symbol in symbols)
        if exploration.encoding:
            assert "".join(exploration.encoding.pieces()) == bits
            assert len(exploration.encoding) == len(bits) and exploration.cost.coded_digits == len(
                bits
            )
            assert exploration.best_length == cheapest(
                exploration.counts, model.inputs.options.radix
            )
        whole = do(model, "add_left_out").exploration
        assert not (whole.left_out or whole.undecodable)


@pytest.mark.parametrize("name", ["ascii", "utf-8", "morse", "english"])
def test_a_known_code_is_chosen_in_the_palette_and_goes_into_links(name):
    model = model_on("abc", code="a=0 b=10 c=11", radix=3)
    switch_to(model, search(name, features(model.view))[0].action)
    assert (model.inputs.code, model.inputs.spare_code) == (name, "a=0 b=10 c=11")
    assert model.view.exploration.kept and not model.view.judging
    assert f"code={name}" in (link := link_to_work(model.inputs, model.view, "text"))
    assert work_in_link(link).work.inputs.read([]).code == model.view.exploration.code
    do(model, "keep")
    assert (model.inputs.code, model.inputs.spare_code) == (None, "a=0 b=10 c=11")


def test_compare_goes_to_a_known_code_and_back_to_the_users_own():
    model = model_on("abc", code="a=00 b=01 c=1")
    for row, code in (
        ("Morse, with gaps", "morse"),
        ("UTF-8", "utf-8"),
        ("your code", "a=00 b=01 c=1"),
    ):
        do(model, "compare")
        model.display.run_until(lambda: model.view.front_activity.comparison)
        names = [each.name for each in model.view.front_activity.comparison.candidates]
        commands.explore(model, names.index(row))
        assert model.inputs.code == code and not model.view.stale
    assert model.inputs.spare_code is None
