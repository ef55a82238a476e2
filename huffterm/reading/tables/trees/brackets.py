"""Nested brackets: `((k m) w)`, `((km)w)`, `[['k', 'm'], 'w']` or `Node(Leaf('k'), Leaf('m'))`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from huffterm.coding.errors import quote
from huffterm.coding.limits import MAX_NODES
from huffterm.coding.tree import DIGITS
from huffterm.reading.places import Places
from huffterm.reading.readings import all_of
from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.trees.shape import NOTHING, WEIGHT, Branch, listing_of, refusal

CLOSING = {"(": ")", "[": "]", "{": "}"}
CONSTRUCTOR = re.compile(r"(?i:(?:huff(?:man)?)?(?:node|fork|branch|internal|leaf|tree))")
START = re.compile(rf"\s*+(?:{CONSTRUCTOR.pattern}(?: {WEIGHT})? ?)?[(\[{{]")
# A symbol with no quotes. It ends where a character in quotes begins, as in `(e',')`.
BARE = r"""(?:(?!'\\?.'|"\\?.")[^\s,()\[\]{}:=])++"""
TOKEN = re.compile(rf"""(?x)
    (?P<open>[(\[{{]) | (?P<close>[)\]}}]) (?: :{WEIGHT} )?
    | (?P<leaf> {QUOTED} | [‘“][^’”\n]++[’”] | {BARE} )
      (?: [ ]?[:=][ ]? (?P<weight>{WEIGHT}) | [ ]?\( (?P<bracketed>{WEIGHT}) \) )?
    | [^\s,]  # anything else
""")
STRAY_QUOTE = re.compile(rf"""(?!{QUOTED}\Z)(?:['"].++|.++(?<="))""")
VALUE = re.compile(rf"{WEIGHT}|[-.]++")  # what a table may hold: a number, or dots and dashes
# More rows than any fork has branches, so a long table need not be parsed twice.
MANY_ROWS = re.compile(rf"\s*+[(\[{{]?(?:[\s,]*+[(\[{{](?:{QUOTED}|[^()\[\]{{}}])*+[)\]}}]){{11}}")
# How a map starts, which is a table: `{a: ` or `{ =`.
MAP = re.compile(rf"\s*+\{{\s*+(?:{QUOTED}|[^\s:=(\[{{]++|.)?\s*+[:=]")


# Given a pair of brackets with what they hold, it returns their meaning, or None if it has none.
Rule = Callable[[Branch], Branch | None]


def read(text: str, radix: int, numbered: bool, surely: bool) -> list[Listing]:
    """Read a tree in brackets. Unless it is `surely` a tree, a table gives nothing."""
    if not START.match(text) or MAP.match(text) or MANY_ROWS.match(text):
        return []
    (top, *groups), built, slip = _parse(text.rstrip().removesuffix(";"))
    if not groups or (not (surely or built) and _is_table(top, radix)):
        return []
    if slip:
        raise refusal(*slip)
    if built and sum(child.token is None for child in top.children) > 1:
        groups.insert(0, top)  # Haskell leaves out the outermost brackets
    elif len(top.children) > 1:
        raise refusal(top.children[1].place, "this is outside its outermost brackets")
    plain = (_as_it_is, "") if numbered or built else _word_rule(text, groups, radix)
    return _by_each_rule(groups, plain, radix, numbered, built)


def _by_each_rule(
    groups: list[Branch], plain: tuple[Rule, str], radix: int, numbered: bool, built: bool
) -> list[Listing]:
    """Try each way to tell symbols from weights and labels. The `plain` way sees only symbols."""

    def listing(rule: Rule, remark: str, doubts: Sequence[str] = ()) -> list[Listing]:
        if not (forks := _applied(rule, groups)):
            return []
        _unwrap(forks, freely=built or rule in PAIRS)
        return [listing_of(forks[0], radix, f"a tree in brackets{remark}", doubts)]

    pairs = [group.children for group in groups if _is_pair(group)]
    named = [pair for pair in pairs if not all(map(_is_number, pair))]
    weighted = PAIRS if len(named) > 1 and not numbered else ()
    attempts = [partial(listing, rule, ", whose numbers are weights") for rule in weighted]
    attempts += [partial(listing, *each) for each in _label_rules(groups, radix)]
    all_weighted = named == pairs and any(_applied(rule, groups) for rule in weighted)
    doubts = ["each of its letters is paired with a number"] if all_weighted else []
    return all_of([*attempts, partial(listing, *plain, doubts)])


def _label_rules(groups: list[Branch], radix: int) -> Iterator[tuple[Rule, str]]:
    """Yield a rule, with a remark, for each end of the forks at which a label could stand."""
    forks = [group for group in groups if len(group.children) > 1]
    if not forks or any(len(fork.children) != radix + 1 for fork in forks):
        return
    for end, side in ((0, "first"), (-1, "last")):
        labels = [fork.children[end] for fork in forks]
        repeated = len(labels) > 1 and len({label.token for label in labels}) == 1
        if repeated or all(map(_is_number, labels)):
            yield partial(_without_label, end, repeated), f", with a label {side} in each fork"


def _word_rule(text: str, groups: list[Branch], radix: int) -> tuple[Rule, str]:
    """Return the rule, with a remark, by which each word is either one symbol or several."""
    spaced = bool(re.search(r"\S[\s,]+\S", re.sub(QUOTED, "x", text)))
    if any(_words_in(group, radix, spaced) for group in groups):
        return partial(_with_words_split, radix, spaced), ", a character to a leaf"
    return _as_it_is, ""


def _as_it_is(group: Branch) -> Branch:
    return group


def _parse(text: str) -> tuple[list[Branch], bool, tuple[str, str] | None]:
    """Return each pair of brackets, outer ones first, after one that stands for the whole text.

    Also return whether it has constructors such as `Leaf`, and the place and cause of any slip.
    """
    places = Places(text)
    groups = [Branch("")]
    stack, built, slips = [(groups[0], "")], False, []
    for count, found in enumerate(TOKEN.finditer(text)):
        place, (group, closing) = places.of(found.start()), stack[-1]
        if count > 3 * MAX_NODES:
            raise refusal(place, "it is too large")
        if found["open"]:
            groups.append(Branch(place))
            group.children.append(groups[-1])
            stack.append((groups[-1], CLOSING[found["open"]]))
        elif found["close"] == closing:
            stack.pop()
        elif not found["leaf"] or STRAY_QUOTE.fullmatch(found["leaf"]):
            slips.append((place, f"{quote(found[0])} is out of place (a symbol needs quotes)"))
        elif _is_constructor(found, expected=built or not group.children):
            built = True
            group.children += [Branch(place, found["bracketed"])] if found["bracketed"] else []
        else:
            group.children.append(_leaf(found, place))
    if len(stack) > 1:
        slips.append((stack[-1][0].place, "this bracket is never closed"))
    return groups, built, slips[0] if slips else None


def _is_constructor(found: re.Match[str], expected: bool) -> bool:
    """Say whether this is a constructor. `node` could be a symbol, so what follows has to fit."""
    if not CONSTRUCTOR.fullmatch(word := found["leaf"]):
        return False
    is_call = found.string.startswith("(", found.end("leaf"))
    if is_call and (word == "Leaf" or not found["bracketed"]):
        return True
    return expected and bool(re.compile(r" [('\"0-9]").match(found.string, found.end()))


def _leaf(found: re.Match[str], place: str) -> Branch:
    token = found["leaf"]
    if len(token) > 2 and token[0] in "‘“" and token[-1] in "’”":
        token = in_quotes(token[1:-1])
    number = found["weight"] or found["bracketed"] or ""
    return Branch(place, None if token in NOTHING else token, [], number)


def _is_table(top: Branch, radix: int) -> bool:
    """Say whether it lists values or rows, as in `[0, 10]` or `[('a', '0'), ('b', '1')]`."""
    in_one_bracket = len(top.children) == 1
    items = top.children[0].children if in_one_bracket else top.children
    rows = [item.children for item in items if item.children]
    cells = [cell for item in items for cell in item.children or [item]]
    if any(cell.children for cell in cells):
        return False  # no table goes so deep
    values = _values_among(cells, radix)
    if not in_one_bracket:
        return bool(values)
    if not rows:
        return 2 * len(values) >= len(cells)
    if len(rows) < len(items) or all(cell.number for cell in cells):
        return len(rows) > radix and len(values) > 1
    return all(map(values.intersection, rows)) or any(map(values.issuperset, rows))


def _values_among(cells: list[Branch], radix: int) -> set[Branch]:
    """Return the cells that could hold a table's values. Among numbers alone, few could."""
    texts = {cell: (cell.token or "").strip("'\"") for cell in cells}
    value = f"[{DIGITS[:radix]}]+" if all(map(VALUE.fullmatch, texts.values())) else VALUE.pattern
    return {cell for cell in cells if cell.number or re.fullmatch(value, texts[cell])}


def _is_number(branch: Branch) -> bool:
    return bool(branch.token and not branch.number and re.fullmatch(WEIGHT, branch.token))


def _is_pair(group: Branch) -> bool:
    return len(group.children) == 2 and all(c.token and not c.number for c in group.children)


def _applied(rule: Rule, groups: list[Branch]) -> list[Branch]:
    """Return what `rule` makes of each group, inner ones being done first, or none if it fails."""
    made: dict[Branch, Branch] = {}
    for group in reversed(groups):
        children = [made.get(child, child) for child in group.children]
        if (meaning := rule(Branch(group.place, None, children)) if children else group) is None:
            return []
        made[group] = meaning
    return [made[group] for group in groups]


def _with_weights(at: int, group: Branch) -> Branch | None:
    """Read `('k', 5)` as a leaf, whose weight is child number `at`. A fork may have one too."""
    if _is_pair(group):
        weight, leaf = group.children[at], group.children[1 - at]
        return replace(leaf, number=weight.token or "") if _is_number(weight) else None
    weights = [child.token or "" for child in group.children if _is_number(child)]
    branches = [child for child in group.children if not _is_number(child)]
    if weights[1:] or any(child.token and not child.number for child in branches):
        return None
    return Branch(group.place, None, branches, "".join(weights))


PAIRS: tuple[Rule, ...] = (partial(_with_weights, 1), partial(_with_weights, 0))


def _without_label(end: int, repeated: bool, group: Branch) -> Branch | None:
    """Read `(9 k m)` or `(* k m)` as a fork, whose label is at the given `end`."""
    if len(group.children) == 1:
        return group
    if not group.children[end].token:
        return None
    label = group.children.pop(end)
    group.number = "" if repeated else label.token or ""
    return group


def _words_in(group: Branch, radix: int, spaced: bool) -> list[Branch]:
    """Return the children that are several symbols with nothing between them, as in `(km)`."""
    return [
        child
        for child in (group.children if len(group.children) == 1 or not spaced else ())
        if child.token and 1 < len(child.token) <= radix
        if child.token[0] not in "'\"\\" and not child.number
    ]


def _with_words_split(radix: int, spaced: bool, group: Branch) -> Branch:
    words, children = set(_words_in(group, radix, spaced)), []
    for child in group.children:
        letters = child.token or "" if child in words else ""
        children += [Branch(child.place, in_quotes(letter)) for letter in letters] or [child]
    return Branch(group.place, None, children)


def _unwrap(groups: list[Branch], freely: bool) -> None:
    """Take away brackets that hold one thing, unless they could be a fork with one branch."""
    every_leaf = all(len(g.children) == 1 for g in groups if any(c.token for c in g.children))
    wrappers = [(g, bool(g.children[0].token)) for g in groups if len(g.children) == 1]
    for branch, holds_leaf in reversed(wrappers):
        if not (freely or (every_leaf and holds_leaf)):
            raise refusal(branch.place, "this fork has one branch (write () for an unused one)")
        only = branch.children[0]
        branch.token, branch.number, branch.children = only.token, only.number, only.children
