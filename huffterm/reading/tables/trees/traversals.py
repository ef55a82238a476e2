"""A tree as a program stores it, node by node: `01k01m1w`, `^k^mw` or `1k1m1w00`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.limits import MAX_NODES
from huffterm.coding.tree import DIGITS
from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.trees.shape import Branch, Places, listing_of, refusal
from huffterm.reading.tables.vocabulary import Listing

# What marks a fork, and what marks a leaf.
MARKS = [tuple(marks) for marks in ("01", "10", "IL", "NL", "BL", "FL", "il")]
SIGNS = "^*#@$%&!?+~•●○·_"  # for a fork, where leaves have no mark
BYTE = "[01]{8}"
ESCAPE = r"\\[ntr\W]"
# A leaf among spaces. It must be plainly one symbol, or a table could pass for a tree.
WORD = rf"(?:{QUOTED}|{ESCAPE}|0x[0-9a-fA-F]++|U\+[0-9A-F]++|-?[0-9]++|[^\W\d]++|\S)(?![^\s,])"
# The start of a string that is meant as a tree, though it may be a broken one.
ATTEMPT = re.compile(
    r"[\^*#]++[^\s:=,][^\s:=]++(?:\n|\Z)|(?:[01]++ ?[^\W\d](?![^\W\d]) ?){2}|(?:I++L.){2}|IL.I"
)


class Style(NamedTuple):
    """One way to write the nodes."""

    fork: str
    mark: str  # before each leaf
    leaf: str  # a pattern
    gap: str = ""  # a pattern for what stands between nodes

    @property
    def pattern(self) -> re.Pattern[str]:
        fork = re.escape(self.fork) + (r"(?![^\s,])" if self.gap else "")
        mark = self.mark + (r":? ?" if self.gap and self.mark else "")
        return re.compile(rf"(?s)(?:(?P<fork>{fork})|{mark}(?P<leaf>{self.leaf})){self.gap}")


class Stop(NamedTuple):
    """Where a reading failed, and why."""

    at: int
    cause: str


def read(text: str, radix: int, numbered: bool, surely: bool) -> list[Listing]:
    """Return a listing for each style that fits the text."""
    start = len(text) - len(text.lstrip())
    body = text.strip()
    if not body or not (surely or _could_be_tree(body, radix, numbered)):
        return []
    stops = [Stop(start, "it is in no form that we know")]
    # The last leaf may itself be a space or a line end.
    for end in range(start + len(body), min(len(text), start + len(body) + 2) + 1):
        found = [_listing(text[:end], start, *each, radix) for each in _styles(body, surely)]
        if listings := [each for each in found if isinstance(each, Listing)]:
            return listings
        if end == start + len(body):
            stops += [each for each in found if isinstance(each, Stop)]
    if surely or ATTEMPT.match(body):
        raise refusal(Places(text).of(max(stops).at), max(stops).cause)
    return []


def _listing(text: str, start: int, style: Style, order: str, radix: int) -> Listing | Stop:
    if isinstance(root := _parse(text, start, style, order, radix), Stop):
        return root
    form = f"a tree in {order}, with {style.fork} for a fork"
    form += " and 8 bits for a symbol" if style.leaf == BYTE else ""
    listing = listing_of(root, radix, form)
    symbols = [entry.symbol or "" for entry in listing.entries]
    if len(set(symbols)) < len(symbols):
        return Stop(len(text) - 1, "a symbol is in it twice")
    if style.leaf != BYTE:
        return listing
    is_text = all(32 <= int(symbol) < 127 or int(symbol) in b"\t\n\r" for symbol in symbols)
    doubts = [] if is_text else ["some of its bytes are not text"]
    return listing._replace(numbered=True, doubts=doubts)


def _could_be_tree(body: str, radix: int, numbered: bool) -> bool:
    """Say whether this could be a tree.

    `* 0` is a table of one symbol, and `0 1 10` are codewords.
    """
    if len(body) <= 3:
        return body[1:].isalpha() or (body[:2].isalpha() and body[-1] in SIGNS)
    if re.fullmatch(r"[0-9\s,]++", body):
        no_codeword = body.isdecimal() and bool(body.strip(DIGITS[:radix]))
        return numbered or no_codeword or (len(body) >= 19 and not body.strip("01"))
    return True


def _styles(body: str, surely: bool) -> Iterator[tuple[Style, str]]:
    """Yield those that the first and last characters allow, each with its order."""
    first, last = body[0], body[-1]
    for leaf, gap in _leaves(body, surely):
        for fork, mark in MARKS:
            if first in (fork, mark):
                yield Style(fork, mark, leaf, gap), "preorder" if first == fork else "postorder"
        if gap and "\n" in body and " " in body:
            continue  # rows of a table, perhaps with bullets
        if first in SIGNS + ".-" or (first in "01" and not re.search(f"[^\\D{first}]", body)):
            yield Style(first, "", leaf, gap), "preorder"
        if last in SIGNS and first != last:
            yield Style(last, "", leaf, gap), "postorder"


def _leaves(body: str, surely: bool) -> list[tuple[str, str]]:
    """Return a pattern for each way in which the leaves may be written, with one for the gaps."""
    leaves = [(".", ""), (WORD, r"[\s,]*+")]
    if not body.strip("01"):
        return leaves[:1] if surely and len(body) < 19 else [(BYTE, "")]
    if "\\" in body:
        leaves.append((f"{ESCAPE}|.", ""))
    if re.search("'.+'|\".+\"", body[:200]):
        leaves.append((r"""'\\?.'|"\\?.["]""", ""))
    return leaves


def _parse(text: str, at: int, style: Style, order: str, radix: int) -> Branch | Stop:
    """Return the root of the tree that starts at `at`, and runs to the end of the text."""
    pattern, places = style.pattern, Places(text)
    stack: list[Branch] = []  # in preorder, forks that lack children; in postorder, whole subtrees
    root = None
    while at < len(text):
        if root:
            return Stop(at, "it is complete before this")
        if not (found := pattern.match(text, at)):
            return Stop(at, "this is neither a fork nor a leaf")
        if len(stack) > MAX_NODES:
            return Stop(at, "it is too large")
        node = Branch(places.of(at), None if found["fork"] else _token(found["leaf"], style))
        if order == "preorder":
            if stack:
                stack[-1].children.append(node)
            if found["fork"]:
                stack.append(node)
            while stack and len(stack[-1].children) == radix:
                full = stack.pop()
                root = None if stack else full
        elif not found["fork"]:
            stack.append(node)
        elif len(stack) >= radix:
            node.children = stack[-radix:]
            stack[-radix:] = [node]
        elif len(stack) == 1 and stack[0].children and style.mark:
            root = stack.pop()  # one more fork, by custom, marks the end
        else:
            return Stop(at, "this fork has too few branches")
        at = found.end()
    if order == "postorder" and len(stack) == 1 and stack[0].children:
        root = stack[0]
    return root or Stop(at - 1, "it ends before it is complete")


def _token(leaf: str, style: Style) -> str:
    if style.leaf == BYTE:
        return str(int(leaf, 2))
    if len(leaf) == 1:
        return in_quotes(leaf)
    return f'"{leaf}"' if re.fullmatch(ESCAPE, leaf) else leaf
