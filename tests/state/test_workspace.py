import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.inputs import Inputs
from huffterm.state.view import View
from huffterm.state.workspace import SAMPLE, Workspace
from tests.state.support import CODE, TEXT, code_of, workspace_on


def view_of(workspace):
    return View().with_exploration(workspace.evaluate()[0])


def with_other_tie(workspace):
    return workspace.other_tie(view_of(workspace).with_tab("build"))


def with_swap(workspace):
    return workspace.swapped_at(view_of(workspace))[0]


def shortest(workspace):
    code = code_of(workspace)
    return min(code, key=lambda symbol: len(code[symbol]))


def test_the_code_follows_the_text_until_weights_or_a_code_are_typed():
    texted = workspace_on("xyz").edited("text", TEXT)
    weighed = texted.edited("weights", "a:1 b:2 c:4")
    coded = weighed.edited("code", "a=0 b=10 c=11")
    assert code_of(texted) == CODE
    assert code_of(weighed) == {"a": "00", "b": "01", "c": "1"}
    assert code_of(coded) == {"a": "0", "b": "10", "c": "11"}
    assert code_of(coded.edited("code", None).edited("weights", None)) == CODE


def test_a_typed_code_is_drawn_as_typed_whatever_the_options_were():
    workspace = workspace_on(TEXT, method="fixed", canonical=True).edited("code", "a=1 b=00 c=01")
    assert code_of(workspace) == {"a": "1", "b": "00", "c": "01"}


def test_weights_end_an_adaptive_method_and_undo_brings_it_back():
    later = workspace_on(TEXT, method="fgk").edited("weights", "a:1 b:2 c:4")
    assert later.inputs.options.method == "huffman" and "now huffman" in later.evaluate()[1][0]
    assert (later.undone.inputs.options.method, later.undone.inputs.weights) == ("fgk", None)


def test_a_new_text_takes_the_stream_over_and_undo_returns_the_bits():
    later = workspace_on(TEXT, bits="0001").edited("text", "ab").edited("text", "abc")
    assert later.inputs.bits is None
    assert later.undone.inputs.bits == later.unedited("text", "ab").inputs.bits == "0001"
    assert later.edited("bits", "11").undone is None


def test_only_the_sample_steps_aside_without_a_word():
    ours = Workspace(Inputs(SAMPLE), sample=True)
    theirs = ours.edited("text", "shells")
    assert not ours.edited("weights", "x:1 y:2").evaluate()[0].set_aside
    assert theirs.edited("weights", "x:1 y:2").evaluate()[0].set_aside


def test_undo_goes_back_through_commands_one_at_a_time():
    first = workspace_on(TEXT, code="a=0 b=10 c=11")
    second = first.reset("code")
    third = second.opened(Inputs(SAMPLE), [])
    assert (third.undone, third.undone.undone, first.undone) == (second, first, None)


def test_reset_takes_the_open_tab_first_and_then_the_last_that_is_pinned():
    workspace = workspace_on(TEXT, "a:1 b:2 c:4", "a=0 b=10 c=11", "010")
    assert workspace.reset("weights").inputs.pinned == ("code", "bits")
    for left in [("weights", "code"), ("weights",), ()]:
        workspace = workspace.reset("text")
        assert workspace.inputs.pinned == left
    with pytest.raises(HufftermError, match="nothing to reset"):
        workspace.reset("text")


def test_the_first_tab_is_the_first_with_something_in_it():
    assert workspace_on(TEXT, code=CODE).first_tab == "text"
    assert workspace_on(code=CODE, bits="1").first_tab == "code"


@pytest.mark.parametrize(
    ("given", "name", "value", "cause"),
    [
        ({"code": CODE}, "method", "fixed", "you gave one"),
        ({"weights": "a:1 b:1"}, "method", "fgk", "takes no weights"),
        ({"format": "gzip"}, "radix", 3, "brings its own codes"),
    ],
)
def test_an_option_that_does_not_go_with_the_inputs_is_refused(given, name, value, cause):
    with pytest.raises(HufftermError, match=cause):
        workspace_on(TEXT, **given).with_option(name, value)


def test_an_alphabet_replaces_a_typed_escape_and_undo_brings_that_back():
    later = workspace_on(TEXT, method="fgk", escape="7").with_option("alphabet", "a-z")
    assert (later.inputs.options.escape, later.inputs.options.alphabet) == (None, "a-z")
    assert later.undone.inputs.options.escape == "7"


def test_the_choices_at_a_tie_reach_every_pair_and_come_round():
    workspace, left_out = workspace_on("abc"), []
    for _ in range(4):
        left_out.append(shortest(workspace))
        workspace = with_other_tie(workspace)
    assert sorted(left_out[:3]) == ["a", "b", "c"] and left_out[0] == left_out[3] == "c"


def test_a_tie_is_taken_only_where_the_build_view_shows_one():
    with pytest.raises(HufftermError, match="no tie here"):
        with_other_tie(workspace_on(TEXT))
    with pytest.raises(HufftermError, match="no tie here"):
        (tied := workspace_on("abc")).other_tie(view_of(tied))


@pytest.mark.parametrize("given", [None, CODE])
@pytest.mark.parametrize(
    ("leaf", "swapped"),
    [("a", {"a": "0", "b": "11", "c": "10"}), ("b", {"a": "1", "b": "00", "c": "01"})],
)
def test_a_swap_above_a_leaf_changes_one_digit_of_the_codewords_below(given, leaf, swapped):
    workspace = workspace_on(TEXT, code=given)
    later, choice = workspace.swapped_at(view_of(workspace).choose(leaf))
    assert (code_of(later), choice.path) == (swapped, CODE[leaf][:-1])
    assert code_of(later.undone) == CODE


CHANGES = {
    "weights": lambda workspace: workspace.edited("weights", "a:2 b:2 c:2"),
    "text": lambda workspace: workspace.edited("text", "abcabc"),
    "text, by undo": lambda workspace: workspace.unedited("text", "abcabc"),
    "unit": lambda workspace: workspace.with_option("unit", "byte"),
    "order": lambda workspace: workspace.with_option("order", "reverse"),
    "ties": lambda workspace: workspace.with_option("ties", "leaf"),
    "zero": lambda workspace: workspace.with_option("zero", "heavy"),
    "code": lambda workspace: workspace.edited("code", "a=0 b=10 c=11").edited("code", None),
}


@pytest.mark.parametrize("choose", [with_other_tie, with_swap])
@pytest.mark.parametrize("change", CHANGES.values(), ids=list(CHANGES))
def test_choices_do_not_outlive_what_they_were_made_for(choose, change):
    plain = workspace_on("abc")
    chosen = choose(plain)
    assert code_of(chosen) != code_of(plain)
    assert code_of(change(chosen)) == code_of(change(plain))
    assert not view_of(change(chosen)).exploration.script


def test_choices_do_not_outlive_the_weights_being_reset():
    chosen = with_other_tie(workspace_on("abc", "a:2 b:2 c:2"))
    assert code_of(chosen.reset("weights")) == code_of(workspace_on("abc"))


@pytest.mark.parametrize("choose", [with_other_tie, with_swap])
def test_choices_outlive_a_change_of_bits_and_are_the_last_to_be_reset(choose):
    plain = workspace_on("abc")
    chosen = choose(plain)
    with_bits = chosen.edited("bits", "0110")
    assert code_of(with_bits) == code_of(with_bits.reset("text")) == code_of(chosen)
    assert code_of(with_bits.reset("text").reset("text")) == code_of(plain) != code_of(chosen)
