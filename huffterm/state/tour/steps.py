"""The steps of the tour. Each loads some inputs, runs ordinary commands, and says a little."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.reading.inputs import Inputs


class TourStep(NamedTuple):
    title: str
    inputs: Inputs
    commands: tuple[str, ...]  # they run once the inputs are loaded
    # The user may change anything, so there are several wordings. The first is shown whose
    # figures, in braces, all exist. The last has none, and so is true whatever is on the screen.
    wordings: tuple[str, ...]
    invitation: str  # something to try


WORD = Message.of("abracadabra")

STEPS = (
    TourStep(
        "Text as bits",
        Inputs(WORD, options=Options(method="fixed")),
        ("text",),
        (
            "To store a text, each symbol gets a pattern of bits: its codeword. Here all have "
            "{same_length}, so the text needs {bits}. Can it be done in fewer?",
            "To store a text, each symbol gets a pattern of bits: its codeword.",
        ),
        "type a few letters, and watch the bits below grow.",
    ),
    TourStep(
        "Common symbols should be short",
        Inputs(WORD),
        ("text",),
        (
            "{commonest} comes {commonest_count}, so it pays to give it only {commonest_length}, "
            "even if rare symbols get more. The text now needs {bits}, not {more_if_fixed}.",
            "A code saves bits if common symbols get short codewords, and rare ones long.",
        ),
        "type d again and again, and watch it rise in the tree.",
    ),
    TourStep(
        "The prefix rule",
        Inputs(code="a=0 b=10 c=01", bits="010"),
        ("code",),
        (
            "Codewords cannot all be short. In this code, {ambiguous} can be read as {one_reading} "
            "or as {other_reading}. So no codeword may be the start of another.",
            "{is_prefix_free}Now no codeword is the start of another. Each symbol is a leaf of the "
            "tree, and any bits can be read in only one way.",
            "For bits to be read at once, no codeword may be the start of another.",
        ),
        "click ▶ to follow both readings, or change c's codeword to 11.",
    ),
    TourStep(
        "Join the two lightest",
        Inputs(WORD),
        ("build",),
        (
            "Huffman's algorithm makes the tree by joining two nodes at a time. A join adds a bit "
            "to every symbol beneath it, so it joins the two that occur least.",
        ),
        "press {forward}, or click ▶, to make each join.",
    ),
    TourStep(
        "What another choice costs",
        Inputs(WORD, code="a=110 b=111 r=10 c=00 d=01"),
        ("text",),
        (
            "This tree puts {commonest}, the commonest symbol, {commonest_depth} down. The text "
            "needs {bits}, where joining the lightest needs only {fewer_if_huffman}.",
            "No tree needs fewer bits than the one that always joins the lightest nodes.",
        ),
        "type more a's, and watch the gap grow.",
    ),
    TourStep(
        "Decoding",
        Inputs(WORD),
        ("leave",),
        (
            "The bits need no gaps between them. Start at the root and let each bit pick a branch. "
            "At a leaf, write its symbol and go back to the root.",
        ),
        "press {forward}, or click ▶, to read a bit.",
    ),
    TourStep(
        "The table costs bits too",
        Inputs(Message.of("a cab")),
        ("text",),
        (
            "The decoder needs the code, and its table adds {table} to these {bits}. At 8 bits a "
            "byte the text takes {plain}, so {outcome}.",
            "The decoder needs the code, so its table must be sent too.",
        ),
        "type more of the same letters, until the code pays for its table.",
    ),
    TourStep(
        "Entropy is the limit",
        Inputs(Message.of("aaaabbc")),
        ("text",),
        (
            "The counts set a floor, their entropy: no code of this kind can average under "
            "{entropy} a symbol. This one averages {average}.",
            "The counts set a floor, their entropy, under a code's average length.",
        ),
        "type d. With shares of 1/2, 1/4 and 1/8, the two are equal.",
    ),
    TourStep(
        "Your turn",
        Inputs(WORD),
        ("leave",),
        (
            "That is Huffman coding, as gzip, PNG and JPEG use it: count the symbols, join the "
            "lightest, and send each symbol as its path.",
        ),
        "press enter for problems to practise on, or esc for your own work.",
    ),
)
