"""Each sentence on an edit is parsed, and its claim is checked against the two codes."""

import re
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from huffterm.coding.change import change_between
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.change import change_rows
from tests.support import DEEP, edits, explore, small_weights, static_options

SYMBOL, NUMBER, UNIT = r"[a-z␣]", r"([0-9./]+)", r" (?:bit|trit)s?"
LIST = rf"((?:{SYMBOL}, )*{SYMBOL}(?: and {SYMBOL})?)(?: and ([0-9]+) more)?"
WEIGHS = rf"({SYMBOL}) now (?:comes|weighs) (once|twice|[0-9./]+)(?: times)?"


def said(before, after, labels=None):
    rows = change_rows(change_between(before, after), after, labels or Labels(), 999)
    return " ".join(map(text_of, rows))


class Facts:
    """What is true of two codes and their weights. Each method checks one form of words."""

    def __init__(self, before, after, old_weights, new_weights):
        def named(table):
            return {symbol.replace(" ", "␣"): value for symbol, value in table.items()}

        self.old_words, self.new_words = named(before.code), named(after.code)
        self.old = {symbol: len(word) for symbol, word in self.old_words.items()}
        self.new = {symbol: len(word) for symbol, word in self.new_words.items()}
        self.old_weights, self.weights = Counter(named(old_weights)), Counter(named(new_weights))
        both = self.old.keys() & self.new
        self.untold = {
            "new": self.new.keys() - self.old,
            "gone": self.old.keys() - self.new,
            "rise": {symbol for symbol in both if self.new[symbol] < self.old[symbol]},
            "sink": {symbol for symbol in both if self.new[symbol] > self.old[symbol]},
        }
        self.moved = self.untold["rise"] | self.untold["sink"]

    def cost(self, lengths, weights=None):
        return sum(weight * lengths[symbol] for symbol, weight in (weights or self.weights).items())

    def check(self, text):
        forms = {
            rf"{WEIGHS}, (so|but) it (rise|sink)s: {NUMBER} → {NUMBER}{UNIT}": self.moves,
            rf"{WEIGHS}, and keeps its {NUMBER}{UNIT}": self.stays,
            rf"({SYMBOL}) is new, and gets {NUMBER}{UNIT}": self.arrives,
            rf"{LIST} (?:is |are )?(new|gone|rise|sink)s?( by one)?": self.lists,
            r"No (other )?length changes(, though some codewords do)?": self.no_lengths,
            rf"({SYMBOL}) (adds|takes) its {NUMBER}{UNIT}.* (?:making|leaving) {NUMBER}": self.adds,
            rf"The (?:count|weight)s? of {LIST} ha(?:s|ve) changed": self.counts,
            rf"(?:The text needs|These weights need) {NUMBER}{UNIT}": self.needs,
            rf"The old code would need {NUMBER}{UNIT}.*, and this one needs {NUMBER}": self.beats,
            rf"It is a tie: the old code would need {NUMBER}{UNIT}.* too": self.ties,
            r"The option \S+ is now \S+": lambda: None,
        }
        for claim in re.split(r"[.;](?: |$)", text)[:-1]:
            matches = ((re.fullmatch(form, claim), check) for form, check in forms.items())
            match, check = next((each for each in matches if each[0]), (None, None))
            assert match, claim
            check(*match.groups())
        assert not any(self.untold.values())
        comparable = self.moved and self.weights.keys() <= self.old.keys()
        assert ("old code" in text) == bool(comparable)
        assert (" tie:" in text) == bool(comparable and self.cost(self.old) == self.cost(self.new))

    def weighs(self, symbol, weight):
        assert self.weights[symbol] == Fraction({"once": 1, "twice": 2}.get(weight, weight))
        assert self.weights[symbol] != self.old_weights[symbol]

    def moves(self, symbol, weight, link, verb, old, new):
        self.weighs(symbol, weight)
        self.untold[verb].remove(symbol)
        assert (self.old[symbol], self.new[symbol]) == (int(old), int(new))
        heavier = self.weights[symbol] > self.old_weights[symbol]
        assert (link == "so") == (heavier == (verb == "rise"))

    def stays(self, symbol, weight, length):
        self.weighs(symbol, weight)
        assert self.old[symbol] == self.new[symbol] == int(length)

    def arrives(self, symbol, length):
        self.untold["new"].remove(symbol)
        assert self.new[symbol] == int(length)

    def lists(self, names, more, kind, by_one):
        named, symbols = set(re.split(", | and ", names)), self.untold.pop(kind)
        assert named <= symbols and len(named) + int(more or 0) == len(symbols)
        assert not by_one or all(abs(self.new[s] - self.old[s]) == 1 for s in symbols)

    def no_lengths(self, other, codewords):
        assert not any(self.untold.values())
        assert other or (
            self.old == self.new and bool(codewords) == (self.old_words != self.new_words)
        )

    def adds(self, symbol, verb, length, total):
        sign = 1 if verb == "adds" else -1
        assert self.weights[symbol] == self.old_weights[symbol] + sign
        assert self.new[symbol] == int(length)
        earlier = self.cost(self.old, self.old_weights)
        assert earlier + sign * int(length) == int(total) == self.cost(self.new)

    def counts(self, names, more):
        changed = {s for s in self.old.keys() & self.new if self.weights[s] != self.old_weights[s]}
        named = set(re.split(", | and ", names))
        assert named <= changed and len(named) + int(more or 0) == len(changed)

    def needs(self, total):
        assert Fraction(total) == self.cost(self.new)

    def beats(self, old, new):
        assert Fraction(old) == self.cost(self.old) != self.cost(self.new) == Fraction(new)

    def ties(self, total):
        assert Fraction(total) == self.cost(self.old) == self.cost(self.new)


@settings(max_examples=600)
@given(edits(), static_options)
def test_every_sentence_on_an_edited_text_is_true(edit, options):
    before, after = (explore(text, **options) for text in edit)
    if change_between(before, after):
        Facts(before, after, *map(Counter, edit)).check(said(before, after))


@given(small_weights(), st.sampled_from("abcz"), st.fractions(1, 50, max_denominator=4))
def test_every_sentence_on_an_edited_weight_is_true(weights, symbol, weight):
    edited = weights | {symbol: weight}
    if edited != weights:
        before, after = explore(weights=weights), explore(weights=edited)
        Facts(before, after, weights, edited).check(said(before, after))


@given(
    st.text("abcdefg ", min_size=1, max_size=40),
    st.sampled_from(
        [
            *({"ties": "leaf"}, {"order": "reverse"}, {"zero": "heavy"}, {"max_length": 3}),
            *({"method": "shannon"}, {"method": "shannon-fano"}, {"canonical": True}),
        ]
    ),
)
def test_every_sentence_on_a_changed_option_is_true(text, option):
    before, after = explore(text), explore(text, **option)
    Facts(before, after, Counter(text), Counter(text)).check(said(before, after))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "the cat sa",
            "a now comes twice, so it rises: 4 → 2 bits. e, h and s sink by one. "
            "The old code would need 29 bits, and this one needs 28.",
        ),
        ("the cat sat", "No length changes. t adds its 2 bits, making 30."),
        ("the cat s", "s is new, and gets 3 bits. a and c sink by one. The text needs 25 bits."),
        ("h", "h is new, and gets 1 bit. The text needs 1 bit."),
        ("a,", '"," is new, and gets 1 bit. No other length changes. The text needs 2 bits.'),
    ],
)
def test_the_last_key_of_a_text(text, expected):
    assert said(explore(text[:-1]), explore(text)) == expected


def test_a_tie_is_called_one():
    words = said(explore("she sells sea"), explore("she sells seas"))
    assert "2 → 1 bit. e and l sink" in words
    assert words.endswith("It is a tie: the old code would need 34 bits too.")


def test_the_arrow_is_no_greater_than_sign_in_ascii():
    assert "4 -> 2 bits" in said(explore("the cat s"), explore("the cat sa"), Labels(ascii=True))


def test_a_retyped_codeword_is_explained():
    before, after = (explore("aab", code=code) for code in ("a=00 b=1", "a=0 b=1"))
    assert said(before, after) == (
        "a rises: 2 → 1 bit. No other length changes. "
        "The old code would need 5 bits, and this one needs 3."
    )


def test_other_digits_are_not_compared_with_bits():
    assert said(explore("abc"), explore("abc", radix=3)) == (
        "The option radix is now 3. The code has 3 codewords, and the text needs 3 trits."
    )
    assert said(explore(weights="1 1"), explore(weights="1 1", block=2)).endswith(
        "The code has 4 codewords, and averages 1 bit a symbol."
    )


def test_a_rounded_number_is_said_to_be():
    assert "need about " in said(explore(weights=DEEP), explore(weights=DEEP + " 3"))
