"""Find out whether a code is given as a tree, and in which form."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial

from huffterm.reading.places import Places, blanked
from huffterm.reading.tables.listing import Listing
from huffterm.reading.tables.trees import brackets, indented, traversals
from huffterm.reading.tables.trees.shape import refusal

# Words that say that a tree follows: `tree:` or `Huffman tree =`.
LABEL = re.compile(r"""(?xi)
    \s*+ (?:[a-z]++[ _]){0,2} tree (?: [ ]\([a-z -]++\) )? [ ]?[:=]
    (?! [ ]?[0-9]{1,4}+ (?!\S) )  # in `tree: 5`, the word is a symbol
""")
FENCE = re.compile(r"(?m)^```[a-z]*+ *+$")
# Signs of trees that we do not read. Guessing which line meets which node could go wrong.
TOP_DOWN = re.compile(r"""(?xm)
    ^ [ 01_]*+ / [ 01_/]*+ \\ [ 01_/\\]*+ $                         # a row of slashes
    | [┌┏╭+] [-─━╌]++ (?: \([0-9./]++\) | [●*o┴] ) [-─━╌]++ [┐┓╮+]  # a fork: `┌──(9)──┐`
      (?= .{0,400}+ \n (?!\s*+[│|]) )                               # but no table's top
""")
ON_ITS_SIDE = re.compile(r"""(?xm)
    [┌┬╭] [─━]? 0 [─━ ]                                              # `┌─0─`
    | ^ [ │|]*+ (?: [┌╭]─++ | [/,.]-{2,}+ ) [ ]? [\w('] (?!.*[┐╮]$)  # `/-- a`
    | (?: \([0-9./]++\) | ● ) (?: [┬┤] | [-─━+]{1,2}+[0-9] )         # `(9)┤` or `●─0`
""")
NAMED = re.compile(r"""(?i)[{(,]\s*+["']?(?:left["']?|0["'])\s*+[:=]\s*+\w*+[{(]""")
UNREAD = {
    "it is drawn from the top down": TOP_DOWN,
    "it is drawn on its side": ON_ITS_SIDE,
    "its branches are named": NAMED,
}


def tree_listers(text: str, radix: int, char_codes: bool) -> Iterator[Callable[[], list[Listing]]]:
    """Yield a reader for each form of tree, but refuse a drawing that none can be trusted with."""
    text = FENCE.sub("", text.removeprefix("\ufeff").replace("\r\n", "\n"))
    surely = False
    if label := LABEL.match(text):  # blanked, so that places stay right
        text = blanked(label[0]) + text[label.end() :]
        surely = bool(text[label.end() :].partition("\n")[0].strip())  # else it may head a table
    for cause, sign in UNREAD.items():
        if found := sign.search(text):
            raise refusal(Places(text).of(found.start()), f"{cause}, which huffterm does not read")
    # A drawing may start with a bracket or a sign, so it has the first turn.
    forms = [indented.read, brackets.read, traversals.read]
    if re.match(r"\s*+\w*+[(\[{](?:\s*+[(\[{]|[^)\]}\n]*+(?:\n|[)\]}],))", text):
        forms.pop(0)  # brackets, laid out over several lines
    yield from (partial(read, text, radix, char_codes, surely) for read in forms)
