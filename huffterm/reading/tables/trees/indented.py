"""A node on each line, with its children indented beneath it, with or without lines between."""

from __future__ import annotations

import re
from functools import partial
from typing import NamedTuple

from huffterm.coding.errors import quote
from huffterm.reading.readings import all_of
from huffterm.reading.symbol_names import QUOTED
from huffterm.reading.tables.grid import numbered_lines
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.trees.shape import NOTHING, WEIGHT, Branch, listing_of, refusal

# What comes before a node: the lines of its elders, then its own, as in `|   +-- ` or `│ └─0─ `.
LEAD = re.compile(r"""(?x)
    (?P<indent> (?: \s | [│┃║] | \|(?=\s) )*+ )
    (?P<line>
        (?: [├└┣┗╰╠╚] [-─━═]*                                  # drawn with box characters
          | [|+`\\'] (?: [-─_]{2,} | -(?=[ 0-9]) | _(?=[ ]) )  # or in ASCII: `+--` or `|_ `
          | --++ (?=[^>]) | -(?=[ ]\S) )                       # dashes alone, or a bullet
        (?: [(\[]? (?P<digit>[0-9]) [)\]]? [-─━═]++ )?         # a digit on the line
        [>┬┐]? [ ]*+
    )?
""")
# The label of an edge, before that of its node: `0: `, `[1] `, `0 -> ` or `left: `.
EDGE = re.compile(r"""(?xi)
    [(\[]? (?P<edge> [0-9] | left | right | l | r ) [)\]]?
    (?: [ ]? (?: [-─=]++>? | [:→] ) \s*+ | \s++ | \Z )  # an arrow, a colon, a space or no more
""")
# The start of a line that may hang beneath another: dashes, an indent, or a drawn branch.
LINE_BENEATH = re.compile(r"(?x) \n (?: --++[ ]?\w | [ \t│┃║├└┣┗╰╠╚] | [|+`\\'][-─_] )")
SIDES = {"left": 0, "l": 0, "right": 1, "r": 1}
SYMBOL = rf"(?P<symbol>{QUOTED}|[^\s:=,()\[\]]++|\S)"
NUMBER = rf"(?P<number>{WEIGHT})"
# `k`, `k: 5`, `k (5)` or `('k', 5)`, once any word such as `Leaf` is gone; or else `5 k`.
SYMBOL_FIRST = (
    rf"{SYMBOL}(?:(?:\s*+(?:[:=,]|->)\s*+|\s++){NUMBER})?",
    rf"{SYMBOL}\s*+[(\[](?:[a-z]++ ?[:=] ?)?{NUMBER}[)\]]",
)
WEIGHT_FIRST = (rf"[(\[]?{NUMBER}[)\]]?(?:\s*+[:,]\s*+|\s++){SYMBOL}",)
FORK_WEIGHT = re.compile(rf"[^0-9]*+(?<![^\W_])({WEIGHT})[)\]]?")
NOT_A_RULE = re.compile(rf"\w|{QUOTED}|\A[^-+|=\u2500-\u257f]\Z")
LEAF_WORD = re.compile(r"(?i)leaf(?::\s*+|\s++|(?=[(\[]))")
ROW = re.compile(r"\S.*[\s:=,>|][01]++['\",;]*+|[0-9]++")


class Line(NamedTuple):
    place: str
    depth: int
    joined: bool  # whether a line is drawn to it
    digit: str | None  # on that line
    label: str


def read(text: str, radix: int, numbered: bool, surely: bool) -> list[Listing]:
    """Read an indented tree. A number may be a label, a weight or a symbol, so each is tried."""
    if not LINE_BENEATH.search(text):
        return []
    lines = _lines(text)
    if len(lines) < 2 or not _is_tree(lines):
        return []
    tops = sum(line.depth <= lines[0].depth for line in lines)
    if tops > 1 and (lines[0].joined or _has_edges(lines)):
        lines.insert(0, Line(lines[0].place, -1, False, None, ""))  # the root is not drawn
    has_edges = _has_edges(lines[1:])

    def listing(labelled: bool, leaves: tuple[str, ...]) -> list[Listing]:
        root = _tree(lines, labelled, leaves)
        form = "an indented tree, with labels on its branches" if labelled else "an indented tree"
        if leaves is WEIGHT_FIRST:
            form += ", with each weight before its symbol"
        found = listing_of(root, radix, form)
        only_numbers = all(re.fullmatch(WEIGHT, each.symbol or "") for each in found.entries)
        unusual = leaves is WEIGHT_FIRST and only_numbers and (numbered or ":" in text)
        # An unusual reading needs the weights to bear it out.
        return [] if (unusual or labelled != has_edges) and not root.adds_up() else [found]

    styles = [(has_edges, SYMBOL_FIRST), (has_edges, WEIGHT_FIRST), (False, SYMBOL_FIRST)]
    attempts = [partial(listing, *style) for style in dict.fromkeys(styles)]
    return all_of(attempts) or attempts[0]()


def _tree(lines: list[Line], labelled: bool, leaves: tuple[str, ...]) -> Branch:
    """Return the root. Labels on the edges overrule the order of the lines."""
    nodes = _nested(lines)
    labels = [line.label for line in lines]
    for at, line in enumerate(lines[1:], 1):
        if line.digit:
            nodes[at].digit = int(line.digit)
        elif labelled and (edge := EDGE.match(line.label)):
            side = edge["edge"].lower()
            nodes[at].digit = SIDES[side] if side in SIDES else int(side)
            labels[at] = line.label[edge.end() :]
    if not labelled:
        _check_no_labels(nodes[1:], labels[1:])
    for node, label in zip(nodes, labels, strict=True):
        if len(node.children) == 1 and node.children[0].digit is None:
            raise refusal(node.place, "this fork has one branch, with no 0 or 1 to say which")
        if node.children and (weight := FORK_WEIGHT.fullmatch(label)):
            node.number = weight[1]
        elif not node.children and label not in NOTHING:
            node.token, node.number = _leaf(label, node.place, leaves)
    return nodes[0]


def _nested(lines: list[Line]) -> list[Branch]:
    """Return a node for each line, which has those that are indented beneath it as children."""
    nodes = [Branch(line.place) for line in lines]
    stack = [(nodes[0], lines[0].depth)]
    for node, line in zip(nodes[1:], lines[1:], strict=True):
        sibling = None
        while stack and stack[-1][1] >= line.depth:
            sibling = stack.pop()[1]
        if not stack:
            raise refusal(line.place, "this line is not indented beneath the root, on the first")
        if sibling not in (None, line.depth):
            raise refusal(line.place, "this line does not line up with any above it")
        stack[-1][0].children.append(node)
        stack.append((node, line.depth))
    return nodes


def _check_no_labels(nodes: list[Branch], labels: list[str]) -> None:
    pairs = list(zip(nodes, labels, strict=True))
    may_be_weights = all(label[:1].isdigit() for node, label in pairs if not node.children)
    for node, label in pairs:
        on_fork = node.children and re.match(r"(?i)(?:[01lr]|left|right):", label)
        if on_fork or (not may_be_weights and re.match(r"[01]: *+[^\s0-9.]", label)):
            raise refusal(node.place, "only some of its branches have labels")


def _lines(text: str) -> list[Line]:
    """Return the lines of the text that hold a node, and not just strokes that run past one."""
    lines = []
    for number, line in numbered_lines(text):
        line = line.expandtabs().rstrip()
        lead = LEAD.match(line)
        assert lead
        label = line[lead.end() :]
        if lead["line"] or label not in ("", "|"):
            drawn = (lead["line"] or "").strip()
            depth = 2 * len(lead["indent"]) + bool(drawn)  # a line may start under its parent
            if drawn.startswith("-"):  # dashes alone are bullets, or stand for indentation
                depth, drawn = 2 * (len(lead["indent"]) + len(drawn)), ""
            lines.append(Line(f"line {number}", depth, bool(drawn), lead["digit"], label))
    return lines


def _is_tree(lines: list[Line]) -> bool:
    """Say whether these lines are a tree. Tables have rules and indented rows too."""
    below = lines[1:]
    if any(line.joined for line in lines):
        nodes = sum(bool(NOT_A_RULE.search(line.label)) for line in lines if line.joined)
        return nodes > 1 or (nodes == 1 and all(line.joined for line in below))
    if _has_edges(lines) or _has_edges(below):
        nested = len({line.depth for line in lines}) > 1
        return nested and not all(re.fullmatch(r"[\W0-9]{2,}", line.label) for line in below)
    if len(below) < 2 or min(line.depth for line in below) <= lines[0].depth:
        # On its side, a tree has its root in the middle, and leaves and forks on alternate lines.
        forks = range(1, len(lines) - 1, 2)
        between = all(lines[at - 1].depth > lines[at].depth < lines[at + 1].depth for at in forks)
        return len(lines) % 2 == 1 and between
    return _is_root_of(lines[0].label, below)


def _is_root_of(top: str, below: list[Line]) -> bool:
    """Say whether `top` is the root of the lines that are indented under it, or just a title."""
    like_rows = all(ROW.fullmatch(line.label) for line in below)
    if len({line.depth for line in below}) > 1:
        return not like_rows or top[0] in "*(0123456789"
    has_values = any(re.search("[0-9]|[-.]$", line.label) for line in below)
    like_a_root = re.fullmatch(rf"(?i)\W|root|\(?{WEIGHT}\)?", top)
    return not has_values or bool(like_a_root and not like_rows)


def _has_edges(lines: list[Line]) -> bool:
    """Say whether each line starts with the label of an edge. Weights would not include a 0."""
    edges = [line.digit or (m["edge"] if (m := EDGE.match(line.label)) else "") for line in lines]
    if not all(edges):
        return False
    if all(edge.isdigit() for edge in edges):
        bare = all(line.label.isdigit() for line in lines)
        return all(line.digit for line in lines) or ("0" in edges and not bare)
    only_letters = all(re.fullmatch(rf"(?i)[lr](?:\W*+{WEIGHT}\W?)?", each.label) for each in lines)
    return all(edge.isalpha() for edge in edges) and not only_letters


def _leaf(label: str, place: str, patterns: tuple[str, ...]) -> tuple[str, str]:
    """Return the symbol of a leaf, and any number beside it."""
    if word := LEAF_WORD.match(label):
        label = label[word.end() :]
    if not re.fullmatch(rf"\({WEIGHT}\)", label):
        for pattern in patterns:
            bracketed = rf"[(\[]{pattern}[)\]]"
            if found := re.fullmatch(pattern, label) or re.fullmatch(bracketed, label):
                return found["symbol"], found["number"] or ""
    raise refusal(place, f"the leaf {quote(label)} is not a symbol, or a symbol and its weight")
