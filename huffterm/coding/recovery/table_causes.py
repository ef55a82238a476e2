"""Why a table is not Huffman's. Each bug is run on the original's counts, and held against it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from huffterm.coding.checking.decodability import is_prefix_free
from huffterm.coding.recovery.found import Cause, Found
from huffterm.coding.recovery.matching import spare_codeword
from huffterm.coding.recovery.originals import MARKER, Original

Code = Mapping[str, str]
Group = tuple[int, list[str]]  # a node while a tree is built: its weight, and the symbols under it
FEWEST = 6  # symbols; a smaller table fits too many bugs by chance
MOST = 300

BACKWARD = Cause(
    "each codeword is written backward, from its leaf to the root",
    "Reverse a codeword before you write it.",
)
NO_ZEROS = Cause(
    "each codeword has lost its leading zeros, as it does in an int",
    "Keep a codeword's length beside its value.",
)
BY_RANK = Cause(
    "the symbols are numbered 0, 1, 10, 11 and so on",
    "Take each codeword from the path to its leaf.",
)
PADDED = Cause(
    "each codeword is padded to a whole byte",
    "Gather the bits of several codewords, and write a byte only when it is full.",
)
COPIED = Cause("each symbol is written as it is, in 8 bits", "Write its codeword.")
# A table does not show how its tree was built: many a bug gives the same lengths as one of these.
HEAVIEST = Cause(
    "the two heaviest nodes are merged each time", "Merge the two lightest.", seen=False
)
TO_THE_BACK = Cause(
    "each merged node goes to the back of the queue",
    "Give it the sum of its children's weights, and put it back in that order.",
    seen=False,
)
TO_THE_FRONT = Cause(
    "each merged node goes to the front of the queue",
    "Give it the sum of its children's weights, and put it back in that order.",
    seen=False,
)
UNWEIGHED = Cause("the counts play no part in building the tree", "Sort by them.", proved=False)
EVERY_BYTE = Cause(
    "all 256 bytes have leaves, even those that never occur",
    "Leave out any with a count of 0.",
    seen=False,
)
UNSENT_MARKER = Cause(
    "an end marker is in the tree, and is never sent",
    "Send it after the last symbol, or drop it.",
    seen=False,
)


def causes_of_table(found: Found) -> list[Cause]:
    """Return each bug that gives this very table, for a message that is all there."""
    code, original = found.code, found.original
    if not FEWEST <= len(code) <= MOST or not code.keys() >= original.counts.keys():
        return [BACKWARD._replace(proved=False)] if _is_backward(code) else []
    if is_prefix_free(code.values()) and original.is_optimal(code):
        unused = spare_codeword(code.values()) and not found.marker and found.whole
        return [UNSENT_MARKER, EVERY_BYTE] if unused else []
    return [*_of_codewords(code, original), *_of_tree(code, original)]


def _is_backward(code: Code) -> bool:
    words = code.values()
    return not is_prefix_free(words) and is_prefix_free(word[::-1] for word in words)


def _of_codewords(code: Code, original: Original) -> Iterator[Cause]:
    def was_huffmans(undo: Callable[[str, int], str], redo: Callable[[str], object]) -> bool:
        """Say whether the bug `redo` makes this table of a code with Huffman's lengths."""
        for lengths in original.huffman_lengths:
            words = [undo(code[symbol], lengths[symbol]) for symbol in code]
            fits = [len(word) for word in words] == [lengths[symbol] for symbol in code]
            if fits and is_prefix_free(words) and list(map(redo, words)) == list(code.values()):
                return True
        return False

    def in_bytes(word: str) -> int:
        return len(word) + -len(word) % 8

    if _is_backward(code):
        yield BACKWARD._replace(proved=original.is_optimal(code))
    keeps_one = was_huffmans(str.zfill, lambda word: word.lstrip("0") or "0")
    if keeps_one or was_huffmans(str.zfill, lambda word: word.lstrip("0")):
        yield NO_ZEROS
    on_right = was_huffmans(lambda word, n: word[:n], lambda word: word.ljust(in_bytes(word), "0"))
    if on_right or was_huffmans(lambda word, n: word[-n:], lambda word: word.zfill(in_bytes(word))):
        yield PADDED
    if any(set(code.values()) == {f"{n + one:b}" for n in range(len(code))} for one in (0, 1)):
        yield BY_RANK
    if all(word == f"{ord(symbol):08b}" for symbol, word in code.items()):
        yield COPIED


def _of_tree(code: Code, original: Original) -> Iterator[Cause]:
    """Yield each bug in building the tree that gives these lengths.

    Only the lengths are compared, and count for count, for ties.
    """
    if not is_prefix_free(code.values()):
        return
    counts = dict(original.counts)

    def profile(lengths: Mapping[str, int]) -> list[tuple[int, int]]:
        return sorted((counts[symbol], lengths[symbol]) for symbol in counts)

    found = profile({symbol: len(word) for symbol, word in code.items()})
    causes = [
        cause
        for cause, requeue in WRONG_QUEUES
        if any(found == profile(_depths(each, requeue)) for each in (counts, counts | {MARKER: 1}))
    ]
    spare = {chr(byte): 1 for byte in range(256)}
    for weights in (spare | counts, spare | {symbol: n + 1 for symbol, n in counts.items()}):
        if len(weights) == 256 and found == profile(_depths(weights, _in_order)):
            causes.append(EVERY_BYTE)
    lengths = [length for _, length in found]
    if not causes and max(lengths) - min(lengths) == 1 and sum(2.0**-n for n in lengths) > 0.9:
        causes = [TO_THE_BACK._replace(proved=False), UNWEIGHED]
    yield from dict.fromkeys(causes)


Requeue = Callable[[list[Group], Group], list[Group]]


def _in_order(queue: list[Group], merged: Group) -> list[Group]:
    return sorted([*queue, merged], key=lambda group: group[0])


def _heaviest(queue: list[Group], merged: Group) -> list[Group]:
    return _in_order(queue, merged)[::-1]


WRONG_QUEUES: Sequence[tuple[Cause, Requeue]] = (
    (HEAVIEST, _heaviest),
    (TO_THE_BACK, lambda queue, merged: [*queue, merged]),
    (TO_THE_FRONT, lambda queue, merged: [merged, *queue]),
)


def _depths(weights: Mapping[str, int], requeue: Requeue) -> dict[str, int]:
    """Build a tree by always merging the first two of a queue, and return each symbol's depth."""
    queue = sorted(((n, [symbol]) for symbol, n in weights.items()), reverse=requeue is _heaviest)
    depths = dict.fromkeys(weights, 0)
    while len(queue) > 1:
        (first, these), (second, those), *rest = queue
        depths |= {symbol: depths[symbol] + 1 for symbol in these + those}
        queue = requeue(rest, (first + second, these + those))
    return depths
