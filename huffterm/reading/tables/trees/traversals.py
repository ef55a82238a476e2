"""A tree as a program stores it, node by node: `01k01m1w`, `^k^mw` or `1k1m1w00`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.limits import MAX_NODES
from huffterm.coding.tree import DIGITS
from huffterm.reading.places import Places
from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.trees.shape import Branch, listing_of, refusal

# What marks a fork, and what marks a leaf.
MARKS = [tuple(marks) for marks in ("01", "10", "IL", "NL", "BL", "FL", "il")]
SIGNS = "^*#@$%&!?+~•●○·_"  # for a fork, where leaves have no mark
BYTE = "[01]{8}"
ESCAPE = r"\\[ntr\W]"
# A leaf among spaces. It must be plainly one symbol, or a table could pass for a tree.
WORD = rf"(?:{QUOTED}|{ESCAPE}|0x[0-9a-fA-F]++|U\+[0-9A-F]++|-?[0-9]++|[^\W\d]++|\S)(?![^\s,])"
# The start of a string that is meant as a tree, though it may be a broken one.
ATTEMPT = re.compile(r"""(?x)
    [\^*#]++ [^\s:=,] [^\s:=]++ (?:\n|\Z)           # `^k^mw`
    | (?: [01]++ [ ]? [^\W\d](?![^\W\d]) [ ]? ){2}  # `01k01m`
    | (?:I++L.){2} | IL.I                           # `ILkILm`
""")


class NodeSyntax(NamedTuple):
    fork: str
    mark: str  # before each leaf
    leaf: str  # a pattern
    gap: str = ""  # a pattern for what stands between nodes

    @property
    def pattern(self) -> re.Pattern[str]:
        fork = re.escape(self.fork) + (r"(?![^\s,])" if self.gap else "")
        mark = self.mark + (r":? ?" if self.gap and self.mark else "")
        return re.compile(rf"(?s)(?:(?P<fork>{fork})|{mark}(?P<leaf>{self.leaf})){self.gap}")


class Stop(Exception):
    """The text does not fit a syntax. The arguments are the place where it fails, and the cause."""


def read(text: str, radix: int, numbered: bool, surely: bool) -> list[Listing]:
    """Return a listing for each syntax that fits the text."""
    start, body = len(text) - len(text.lstrip()), text.strip()
    if not body or not (surely or _could_be_tree(body, radix, numbered)):
        return []
    stops, listings = [(start, "it is in no form that we know")], []
    # The last leaf may itself be a space or a line end.
    for end in range(start + len(body), min(len(text), start + len(body) + 2) + 1):
        for syntax, order in _syntaxes(body, surely):
            try:
                listings.append(_listing(text[:end], start, syntax, order, radix))
            except Stop as stop:
                stops += [stop.args] if end == start + len(body) else []
        if listings:
            return listings
    if surely or ATTEMPT.match(body):
        at, cause = max(stops)
        raise refusal(Places(text).of(at), cause)
    return []


def _listing(text: str, start: int, syntax: NodeSyntax, order: str, radix: int) -> Listing:
    root = (_in_preorder if order == "preorder" else _in_postorder)(text, start, syntax, radix)
    form = f"a tree in {order}, with {syntax.fork} for a fork"
    form += " and 8 bits for a symbol" if syntax.leaf == BYTE else ""
    listing = listing_of(root, radix, form)
    symbols = [entry.symbol or "" for entry in listing.entries]
    if len(set(symbols)) < len(symbols):
        raise Stop(len(text) - 1, "a symbol is in it twice")
    if syntax.leaf != BYTE:
        return listing
    is_text = all(32 <= int(symbol) < 127 or int(symbol) in b"\t\n\r" for symbol in symbols)
    doubts = [] if is_text else ["some of its bytes are not text"]
    return listing._replace(numbered=True, doubts=doubts)


def _could_be_tree(body: str, radix: int, numbered: bool) -> bool:
    """Say whether this could be a tree. `* 0` is a table, and `0 1 10` are codewords."""
    if len(body) <= 3:
        return body[1:].isalpha() or (body[:2].isalpha() and body[-1] in SIGNS)
    if re.fullmatch(r"[0-9\s,]++", body):
        no_codeword = body.isdecimal() and bool(body.strip(DIGITS[:radix]))
        return numbered or no_codeword or (len(body) >= 19 and not body.strip("01"))
    return True


def _syntaxes(body: str, surely: bool) -> Iterator[tuple[NodeSyntax, str]]:
    """Yield the syntaxes that the first and last characters allow, each with its order."""
    first, last = body[0], body[-1]
    for leaf, gap in _leaves(body, surely):
        for fork, mark in MARKS:
            if first in (fork, mark):
                order = "preorder" if first == fork else "postorder"
                yield NodeSyntax(fork, mark, leaf, gap), order
        if gap and "\n" in body and " " in body:
            continue  # rows of a table, perhaps with bullets
        if first in SIGNS + ".-" or (first in "01" and not re.search(f"[^\\D{first}]", body)):
            yield NodeSyntax(first, "", leaf, gap), "preorder"
        if last in SIGNS and first != last:
            yield NodeSyntax(last, "", leaf, gap), "postorder"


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


def _nodes(text: str, at: int, syntax: NodeSyntax) -> Iterator[tuple[int, Branch]]:
    """Yield each node from `at` to the end of the text, after the place where it starts."""
    pattern, places = syntax.pattern, Places(text)
    for _ in range(2 * MAX_NODES):
        if at == len(text):
            return
        if not (found := pattern.match(text, at)):
            raise Stop(at, "this is neither a fork nor a leaf")
        yield at, Branch(places.of(at), None if found["fork"] else _token(found["leaf"], syntax))
        at = found.end()
    raise Stop(at, "it is too large")


def _in_preorder(text: str, start: int, syntax: NodeSyntax, radix: int) -> Branch:
    """Return the root. Each node is the next child of the latest fork that still lacks one."""
    top = Branch("")
    forks = [top]
    for at, node in _nodes(text, start, syntax):
        if len(forks) == 1 and top.children:
            raise Stop(at, "it is complete before this")
        forks[-1].children.append(node)
        if node.token is None:
            forks.append(node)
        while len(forks[-1].children) == radix:
            forks.pop()
    if forks[1:]:
        raise Stop(len(text) - 1, "it ends before it is complete")
    return top.children[0]


def _in_postorder(text: str, start: int, syntax: NodeSyntax, radix: int) -> Branch:
    """Return the root. Each fork takes the latest whole subtrees as its children."""
    trees: list[Branch] = []
    closed = False
    for at, node in _nodes(text, start, syntax):
        if closed:
            raise Stop(at, "it is complete before this")
        if node.token is not None:
            trees.append(node)
        elif len(trees) >= radix:
            node.children, trees[-radix:] = trees[-radix:], [node]
        elif len(trees) == 1 and trees[0].children and syntax.mark:
            closed = True  # one more fork, by custom, marks the end
        else:
            raise Stop(at, "this fork has too few branches")
    if trees[1:] or not trees[0].children:
        raise Stop(len(text) - 1, "it ends before it is complete")
    return trees[0]


def _token(leaf: str, syntax: NodeSyntax) -> str:
    if syntax.leaf == BYTE:
        return str(int(leaf, 2))
    if len(leaf) == 1:
        return in_quotes(leaf)
    return f'"{leaf}"' if re.fullmatch(ESCAPE, leaf) else leaf
