from huffterm.state.tour.figures import told
from huffterm.state.tour.steps import STEPS
from tests.state.support import view_on

STEP = {step.title: step for step in STEPS}


def said(title, *stages, **keywords):
    return told(STEP[title], view_on(*stages, **keywords))[0]


def test_a_saving_is_claimed_only_if_there_is_one():
    assert "needs 23 bits, not 33" in said("Common symbols should be short", "abracadabra")
    assert "A code saves bits if" in said("Common symbols should be short", "abcd")


def test_the_table_must_be_paid_for_first():
    # Two symbols need a table of 18 bits, and then each takes 1 bit in place of 8.
    assert "so nothing is saved yet" in said("The table costs bits too", "ab")
    assert "the code now saves 3." in said("The table costs bits too", "aab")


def test_one_length_is_named_only_if_all_codewords_have_it():
    assert "Here all have 2 bits" in said("Text as bits", "abcd")
    assert "Here all have" not in said("Text as bits", "aabc")


def test_a_code_is_called_worse_than_huffmans_only_if_it_is():
    title = "What another choice costs"
    assert "needs 9 bits, where" in said(title, "aaabc", code="a=10 b=0 c=11")
    assert "No tree needs fewer" in said(title, "aaabc", code="a=0 b=10 c=11")


def test_the_prefix_rule_has_words_for_each_kind_of_code():
    assert "010 can be read as" in said("The prefix rule", code="a=0 b=10 c=01")
    assert "Now no codeword is the start" in said("The prefix rule", code="a=0 b=10 c=11")
    assert "For bits to be read at once" in said("The prefix rule", code="a=0 b=01")
