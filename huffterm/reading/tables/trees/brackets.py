"""Nested brackets: `((k m) w)`, `((km)w)`, `[['k', 'm'], 'w']` or `Node(Leaf('k'), Leaf('m'))`."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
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
STRAY_QUOTE = re.compile(rf"""(?!(?:{QUOTED}|''|"")\Z)(?:['"].++|.++(?<="))""")
VALUE = re.compile(rf"{WEIGHT}|[-.]++")  # what a table may hold: a number, or dots and dashes
# More rows than any fork has branches, so a long table need not be parsed twice.
MANY_ROWS = re.compile(rf"\s*+[(\[{{]?(?:[\s,]*+[(\[{{](?:{QUOTED}|[^()\[\]{{}}])*+[)\]}}]){{11}}")
# How a map starts, which is a table: `{a: ` or `{ =`.
MAP = re.compile(rf"\s*+\{{\s*+(?:{QUOTED}|[^\s:=(\[{{]++|.)?\s*+[:=]")
MOST_NAMED_FORKS = 600  # since names that list their symbols grow with the tree
NO_CHILD = {None, "Nil", "NIL", "Empty", "nullptr", "undefined", "#f"}  # under a leaf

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

    def listing(rule: Rule, remark: str, doubts: Sequence[str] = ()) -> list[Listing]:
        root = _applied(rule, groups, freely=built or rule in by_kind)
        return [listing_of(root, radix, f"a tree in brackets{remark}", doubts)]

    groups = _without_joined_names(groups, radix)
    had_stubs = _drop_stubs(groups, radix)
    by_kind = [partial(_by_kind, at, _fork_names(groups, radix, had_stubs)) for at in (1, 0)]
    if had_stubs:
        return all_of(partial(listing, rule, ", with a label in each node") for rule in by_kind)
    pairs = [group.children for group in groups if _is_pair(group)]
    named = [pair for pair in pairs if not all(map(_is_number, pair))]
    weighted = [r for r in by_kind if len(named) > 1 and not numbered and all(map(r, groups))]
    attempts = [partial(listing, rule, ", whose numbers are weights") for rule in weighted]
    attempts += [partial(listing, *each) for each in _rules_by_place(groups, radix)]
    doubts = ["each of its letters is paired with a number"] if weighted and named == pairs else []
    spaced = bool(re.search(r"\S[\s,]+\S", re.sub(QUOTED, "x", text)))
    plain = partial(_with_words_split, 1 if numbered or built else radix, spaced)
    splits = any(plain(group).children != group.children for group in groups)
    remark = ", a character to a leaf" if splits else ""
    return all_of([*attempts, partial(listing, plain, remark, doubts)])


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
    word, text, end = found["leaf"], found.string, found.end()
    is_call = text.startswith("(", found.end("leaf")) and (word == "Leaf" or not found["bracketed"])
    is_applied = expected and re.match(
        r" (?:[('\"0-9]|Nil|Empty|\w [0-9]+\))", text[end : end + 12]
    )
    return bool(CONSTRUCTOR.fullmatch(word) and (is_call or is_applied))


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


def _without_joined_names(groups: list[Branch], radix: int) -> list[Branch]:
    """Drop each label that only lists the symbols under its fork, as `mw` does in `(mw m w)`."""
    letters: dict[Branch, list[str]] = {}
    dropped = set()
    for group in reversed(groups) if len(groups) <= MOST_NAMED_FORKS else ():
        for child in group.children:
            word = "" if _is_number(child) or child.token in NO_CHILD else child.token or ""
            letters.setdefault(child, sorted(word.strip("'\"")))
        below = sorted(letter for child in group.children for letter in letters[child])
        names = [c for c in group.children if letters[c][1:] and sorted(2 * letters[c]) == below]
        if len(names) == 1 and len(group.children) > radix:
            group.children.remove(names[0])
            dropped.add(names[0])
            below = letters[names[0]]
        letters[group] = below
    return [group for group in groups if group not in dropped]


def _drop_stubs(groups: list[Branch], radix: int) -> bool:
    """Turn each leaf such as `(k () ())` into `(k)`, and say whether there was any."""
    leaves = [g for g in groups if not any(child.children for child in g.children)]
    leaves = [g for g in leaves if sum(c.token in NO_CHILD for c in g.children) >= radix]
    leaves = [g for g in leaves if any(c.token not in NO_CHILD for c in g.children)]
    for leaf in leaves:
        leaf.children = [child for child in leaf.children if child.token not in NO_CHILD]
    return bool(leaves)


def _fork_names(groups: list[Branch], radix: int, had_stubs: bool) -> set[Branch]:
    """Return the words beside a full set of children in brackets, if they cannot be symbols."""
    forks = [g.children for g in groups if sum(bool(c.children) for c in g.children) == radix]
    words = {child for fork in forks for child in fork if not (child.children or _is_number(child))}
    return words if had_stubs or len({word.token for word in words}) == 1 < len(words) else set()


def _by_kind(at: int, names: set[Branch], group: Branch) -> Branch | None:
    """Read a node whose children are all in brackets. In `('k', 5)`, the weight is item `at`."""
    if _is_pair(group):
        weight, leaf = group.children[at], group.children[1 - at]
        return replace(leaf, number=weight.token or "") if _is_number(weight) else None
    if len(group.children) == 1:
        return replace(group)
    weights = [child.token or "" for child in group.children if _is_number(child)]
    branches = [child for child in group.children if not _is_number(child) and child not in names]
    if weights[1:] or any(child.token and not child.number for child in branches):
        return None
    return Branch(group.place, None, branches, "".join(weights))


def _rules_by_place(groups: list[Branch], radix: int) -> list[tuple[Rule, str]]:
    """Return a rule, with a remark, for each place that holds a label in every fork."""
    forks = [group.children for group in groups if len(group.children) > 1]
    rules: dict[int, tuple[Rule, str]] = {}
    for at in range(radix + 1) if {len(fork) for fork in forks} == {radix + 1} else ():
        labels = [fork[at] for fork in forks]
        repeated = len({label.token for label in labels}) == 1 < len(labels)
        if (repeated or all(map(_is_number, labels))) and not any(c.children for c in labels):
            side = {0: "first in", radix: "last in"}.get(at, "inside")
            rules[at] = partial(_by_place, at, repeated), f", with a label {side} each fork"
    return [rules[end] for end in (0, radix) if end in rules] or list(rules.values())


def _by_place(at: int, repeated: bool, group: Branch) -> Branch:
    """Read `(9 k m)` or `(k * m)` as a fork, whose label is item `at`."""
    branches = list(group.children)
    label = branches.pop(at).token if branches[1:] else None
    return Branch(group.place, None, branches, "" if repeated else label or "")


def _with_words_split(longest: int, spaced: bool, group: Branch) -> Branch:
    """Read a short word, as in `(km)`, as several symbols with nothing between them."""
    children = []
    for child in group.children:
        word = child.token or "" if len(group.children) == 1 or not spaced else ""
        splits = 1 < len(word) <= longest and word[0] not in "'\"\\" and not child.number
        children += [Branch(child.place, in_quotes(each)) for each in word] if splits else [child]
    return Branch(group.place, None, children)


def _applied(rule: Rule, groups: list[Branch], freely: bool) -> Branch:
    """Return the tree that `rule` makes of the groups, with no brackets round a single thing."""
    made = {group: meaning for group in groups if (meaning := rule(group))}
    if odd := [group for group in groups if group not in made]:
        raise refusal(odd[0].place, "it is unclear what is a label here, and what a child")
    for node in (nodes := made.values()):
        node.children = [made.get(child, child) for child in node.children]
    every_leaf = all(len(n.children) == 1 for n in nodes if any(c.token for c in n.children))
    wrappers = [(n, bool(n.children[0].token)) for n in nodes if len(n.children) == 1]
    for branch, holds_leaf in reversed(wrappers):
        if not (freely or (every_leaf and holds_leaf)):
            raise refusal(branch.place, "this fork has one branch (write () for an unused one)")
        only = branch.children[0]
        branch.token, branch.number, branch.children = only.token, only.number, only.children
    return made[groups[0]]
