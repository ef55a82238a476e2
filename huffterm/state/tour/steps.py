"""The steps of the tour. Each loads some inputs, shows a few panes, and sets something to do."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.reading.inputs import Inputs

# These are the panes that a step may do without, and the sentences beneath the bits.
PARTS = frozenset({"table", "tree", "decode", "narration", "size", "size-line"})


class TourStep(NamedTuple):
    """The user may change anything, so a step has several wordings, with figures in braces.

    The first is shown whose figures all exist. A figure exists only while it is true, and one with
    a name such as `if_built` is empty: it is only a condition.
    """

    title: str
    inputs: Inputs
    commands: tuple[str, ...]  # they run once the inputs are loaded; with none, the user types
    shows: frozenset[str]  # of the PARTS
    wordings: tuple[str, ...]  # the last has no figures, so it is true whatever is on the screen
    invitation: str  # something to try
    outcomes: tuple[str, ...] = ()  # one takes the invitation's place, once that has been done


WORD = Message.of("abracadabra")
BITS = frozenset({"table", "decode"})
TREE = BITS | {"tree", "narration"}
BY_KEYS = "Or press {move} to begin, then arrows and {move} for each of the two."

STEPS = (
    TourStep(
        "Text as bits",
        Inputs(WORD, options=Options(method="fixed")),
        (),
        BITS,
        (
            "To store a text, each symbol gets a pattern of bits: its codeword. Here all have "
            "{same_length}, so the text needs {bits}. Can it be done in fewer?",
            "To store a text, each symbol gets a pattern of bits: its codeword.",
        ),
        "type a few letters, and watch the bits at the bottom grow.",
        ("{if_typed}{symbols} at {same_length} each make {bits}.",),
    ),
    TourStep(
        "Common symbols should be short",
        Inputs(WORD),
        (),
        BITS,
        (
            "{commonest} and {rival} both come {commonest_count}. {commonest} gets "
            "{commonest_length} and {rival} gets {rival_length}, but the other way round would "
            "cost the same. The text needs {bits}, where codewords of one length need "
            "{more_if_fixed}.",
            "{commonest} comes {commonest_count} and gets {commonest_length}; {rarest} comes "
            "{rarest_count} and gets {rarest_length}. So the text needs {bits}, where codewords of "
            "one length need {more_if_fixed}.",
            "A code saves bits if common symbols get short codewords, and rare ones long.",
        ),
        "type d again and again, until its codeword is the shortest.",
        ("{if_d_leads}Now no symbol is commoner than d, and none has a shorter codeword.",),
    ),
    TourStep(
        "Codewords cannot all be short",
        Inputs(code="a=00 b=01 c=0 d=1", bits="0001"),
        ("code", "leave"),
        BITS | {"narration"},
        (
            "Bits are sent with no gaps between the codewords. Here {short_word} is a whole "
            "codeword and also the start of {long_word}, so a reader cannot tell where it ends.",
            "{if_prefix_free}Here no codeword is the start of another, so a reader always knows "
            "where one ends.",
            "For bits to be read at once, no codeword may be the start of another.",
        ),
        "press {forward}, or click ▶, to read every bit. What do they spell?",
        ("These bits have {readings}. So let no codeword be the start of another.",),
    ),
    TourStep(
        "A code is a tree",
        Inputs(WORD),
        ("leave",),
        TREE,
        (
            "Put each symbol at the end of a branch, a leaf, and no codeword can start another. To "
            "read, begin at the top, the root, and let each bit pick a branch. At a leaf, write "
            "its symbol and go back to the root.",
        ),
        "press {forward}, or click ▶, until you have read three symbols.",
        ("The first {bits_of_three} spell {first_three}, and can spell nothing else.",),
    ),
    TourStep(
        "Join the two lightest",
        Inputs(WORD),
        ("hide_next",),
        TREE,
        (
            "A tree is made by joining two nodes at a time. A join adds a bit to every symbol "
            "beneath it, so Huffman joins the two with the smallest counts.",
        ),
        f"drag one node onto another, until there is one tree. {BY_KEYS}",
        (
            "{if_built}Your tree needs {bits}, but always joining the lightest needs only "
            "{fewer_if_huffman}.",
            "{if_built}{if_best}The tree needs {bits}, and no other joins would need fewer.",
        ),
    ),
    TourStep(
        "Try to beat it",
        Inputs(WORD),
        ("leave",),
        TREE,
        (
            "Huffman's tree needs {best}. Can you do better? A symbol that moves up gets a shorter "
            "codeword, but what moves down gets a longer one.",
            "A symbol that moves up gets a shorter codeword, but what moves down gets a longer "
            "one.",
        ),
        f"drag one node onto another, to swap them. {BY_KEYS}",
        (
            "{if_moved}Your tree needs {bits}: {excess} more than Huffman's. Try another swap.",
            "{if_moved}{if_best}Your tree needs {bits} too: a draw. Try another swap.",
        ),
    ),
    TourStep(
        "Why nothing beats it",
        Inputs(WORD, code="a=1110 b=110 r=1111 c=0 d=10", code_is="moved"),
        ("leave",),
        TREE,
        (
            "Moving a rarer symbol down and a commoner one up never costs more. Such moves turn "
            "any tree into Huffman's. This one needs {bits}, and his {fewer_if_huffman}.",
            "Moving a rarer symbol down and a commoner one up never costs more. Such moves turn "
            "any tree into Huffman's, so no tree needs fewer bits than his.",
        ),
        "press {improve} again and again, until the tree is as good as Huffman's.",
        ("{if_best}This tree needs {bits}, just as Huffman's does.",),
    ),
    TourStep(
        "Entropy is the limit",
        Inputs(Message.of("aaaabbc")),
        (),
        frozenset({"size"}),
        (
            "A symbol that is 1/2 of the text deserves 1 bit; 1/4 deserves 2, and 1/8 deserves 3. "
            "The average that the text deserves is its entropy: {entropy} a symbol. No tree can "
            "average less, and this one averages {average}.",
            "A symbol that is 1/2 of the text deserves 1 bit; 1/4 deserves 2, and 1/8 deserves 3. "
            "The average that a text deserves is its entropy.",
        ),
        "type until the average equals the entropy, as it does for aaaabbcd.",
        ("{if_deserved}Each symbol gets just what it deserves, so the average is the entropy.",),
    ),
    TourStep(
        "The table costs bits too",
        Inputs(Message.of("a cab")),
        (),
        TREE | {"size-line"},
        (
            "A reader needs the table of codewords, so that is sent too. It adds {table} to these "
            "{bits}, which makes {whole}. Uncoded, at 8 bits a byte, the text takes {plain}.",
            "A reader needs the table of codewords, so that must be sent too.",
        ),
        "type more of the same letters, until the code pays for its table.",
        ("The code now saves {saving}, even with its table.",),
    ),
    TourStep(
        "Your turn",
        Inputs(WORD),
        ("leave",),
        PARTS,
        (
            "That is Huffman coding, as gzip, PNG and JPEG use it: count the symbols, join the "
            "lightest, and send each symbol as its path.",
        ),
        "press enter for problems to practise on, or {tour} for your own work.",
    ),
)
