"""What the palette lists, and the words by which each entry is found."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.drawing.words.options import without_flags
from huffterm.examples.table import EXAMPLES
from huffterm.state.activities.options import Setting
from huffterm.state.commands import switch
from huffterm.state.keeping import use_known
from huffterm.state.keys.defaults import KEYS
from huffterm.state.model import Model
from huffterm.state.view import View


class ExampleChoice(NamedTuple):
    name: str


class KnownChoice(NamedTuple):
    name: str


class ThemeChoice(NamedTuple):
    name: str


class Feature(NamedTuple):
    title: str
    # It is a command's name, or a thing to switch to.
    action: str | Setting | ExampleChoice | KnownChoice | ThemeChoice
    words: str = ""  # what else a student might call it
    refusal: str = ""  # why it cannot be used just now


# fmt: off
COMMAND_WORDS = {
    "forward": "decode decoding decompress next",
    "play": "animate run",
    "faster": "speed", "slower": "speed",
    "flip": "error corrupt noise damage",
    "update": "sibling property",
    "move": "what if drag exchange subtree hand manual",
    "improve": "exchange argument proof optimal best better beat",
    "hide_next": "teacher class question",
    "keep": "freeze lock pin hold unfreeze unlock another",
    "add_left_out": "missing unseen",
    "encode": "encoding compress padding hex",
    "lookup": "fast peek",
    "build": "merge construct algorithm steps priority queue heap greedy",
    "compare": "comparison versus best",
    "options": "settings preferences",
    "verdict": "check homework correct optimal prefix kraft grade",
    "size": "entropy average length compression ratio efficiency redundancy savings statistics "
            "cross divergence",
    "present": "projector lecture teach",
    "fill": "zoom maximise maximize fullscreen",
    "turn": "rotate horizontal vertical",
    "find": "search letter character",
    "bytes": "hexadecimal dump",
    "unit": "words bytes characters unicode",
    "ties": "tiebreak minimum variance",
    "max_length": "limited package",
    "block": "extended pairs",
    "eof": "pseudo terminator",
    "bit_order": "endian msb lsb",
    "type_alphabet": "sayood",
    "code_lengths": "kraft inequality",
    "text": "message string type input",
    "weights": "frequency frequencies probability probabilities counts distribution homework",
    "code": "codewords check homework answer",
    "bits": "binary bitstream decode",
    "read_bytes": "hexadecimal paste",
    "recent": "history",
    "afresh": "new",
    "examples": "sample demo textbook",
    "tour": "tutorial introduction intro beginner newcomer start lesson explain about why how "
            "does it this work for a code",
    "practice": "quiz exercises exam test homework practise revise study questions",
    "worksheet": "quiz exercises exam homework handout questions print moodle gift teacher",
    "open": "load import gzip zip png jpeg jpg image",
    "export": "save homework hand in submit solution picture image svg csv json latex markdown "
              "graphviz dot spreadsheet excel print",
    "copy": "clipboard",
    "link": "share url address bookmark send",
    "motion": "animation reduce still glide off",
    "theme": "color colors colour",
    "help": "manual shortcuts keyboard explain huffman this about",
    "quit": "exit close",
}
SHORTCUTS = (
    Feature("Use an adaptive code: FGK", Setting("method", "fgk"),
            "dynamic huffman nyt faller gallager knuth"),
    Feature("Use an adaptive code: Vitter's", Setting("method", "vitter"), "dynamic huffman nyt"),
    Feature("Use Huffman's code", Setting("method", "huffman"), "static ordinary"),
    Feature("Use the Shannon-Fano code", Setting("method", "shannon-fano"), "split"),
    Feature("Use Shannon's code", Setting("method", "shannon"), "cumulative"),
    Feature("Use a fixed-length code", Setting("method", "fixed")),
    Feature("Use ASCII's code, of 7 bits a character", KnownChoice("ascii")),
    Feature("Use UTF-8's code", KnownChoice("utf-8"), "utf8 unicode"),
    Feature("Use Morse code", KnownChoice("morse"), "dot dash telegraph"),
    Feature("Use a Huffman code for English", KnownChoice("english"), "letter frequencies"),
    Feature("Use a ternary code, with three digits", Setting("radix", 3), "trits base n-ary d-ary"),
    Feature("Use a quaternary code, with four digits", Setting("radix", 4), "base n-ary d-ary"),
    Feature("Use a binary code, with two digits", Setting("radix", 2), "base"),
    Feature("Pack the text as gzip", Setting("format", "gzip"), "gz"),
    Feature("Pack the text as DEFLATE", Setting("format", "deflate"), "lz77"),
    Feature("Pack the text as zlib", Setting("format", "zlib")),
    Feature("Pack the text as HPACK", Setting("format", "hpack"), "http"),
    Feature("Unpack: code the text itself again", Setting("format", "plain"), "plain"),
    Feature("Load an example of a JPEG", ExampleChoice("jpeg"), "jpg photo"),
    Feature("Dark theme", ThemeChoice("textual-dark"), "night mode"),
    Feature("Light theme", ThemeChoice("textual-light"), "white day mode"),
)
# fmt: on


def features(view: View) -> Iterator[Feature]:
    for name, key in KEYS.items():
        if key.title:
            yield Feature(
                without_flags(key.title), name, COMMAND_WORDS.get(name, ""), view.refusal(name)
            )
    for each in SHORTCUTS:
        match each.action:
            case Setting(name):
                yield each._replace(refusal=view.refusal(name))
            case KnownChoice():
                yield each._replace(refusal=view.refusal("code"))
            case _:
                yield each


def switch_to(model: Model, action: object) -> None:
    if isinstance(action, ExampleChoice):
        model.replace_inputs(model.workspace.opened(EXAMPLES[action.name].inputs(), []))
    elif isinstance(action, KnownChoice):
        use_known(model, action.name)
    elif isinstance(action, Setting):
        if refusal := model.view.refusal(action.name):
            raise HufftermError(refusal)
        switch(model, action)


def search(query: str, among: Iterable[Feature]) -> list[Feature]:
    """Return the features that have the most of the query's words, with the likeliest first.

    One that cannot be used just now comes last, and is listed so that it can say why.
    """
    asked = _words(query)
    ranked = []
    for feature in among:
        words = _words(f"{feature.title} {feature.words}")
        begun = sum(any(word.startswith(each) for word in words) for each in asked)
        whole = sum(each in words for each in asked)
        rank = bool(feature.refusal), -whole, isinstance(feature.action, str)
        ranked.append((begun, rank, feature))
    most = max((begun for begun, _, _ in ranked), default=0)
    ranked.sort(key=lambda each: each[1])
    return [feature for begun, _, feature in ranked if begun == most > 0]


def abbreviated(query: str, among: Iterable[Feature]) -> list[Feature]:
    """Return the features whose title has a word that `query` is short for, as bld is for Build."""
    letters = query.strip().lower()
    if not (letters.isalpha() and len(letters) > 2):
        return []
    pattern = re.compile(r"\b" + "[aeiou]*".join(letters))
    return [feature for feature in among if pattern.search(feature.title.lower())]


def _words(text: str) -> list[str]:
    """Return the words, without a final s, so that "trees" finds "tree"."""
    found = re.findall(r"\w+", text.lower().replace("'s", ""))
    return [word.removesuffix("s") if len(word) > 3 else word for word in found]
