"""The help screen: what huffterm is with its main keys, all the keys, and the algorithm."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from huffterm.drawing.spans import Span, flow, pad
from huffterm.state.keys.defaults import KEYS
from huffterm.state.keys.keymap import Keymap
from huffterm.ui.dialogs.dialog import Dialog, clickable
from huffterm.ui.panes.hints import hints

IN_BRIEF = """\
Count how often each symbol occurs; that count is its weight.
Make a leaf for each symbol, and put all the leaves in a queue.
Take the two lightest nodes, and join them under their summed weight.
Put that node back in the queue. Repeat until one tree is left.
Mark each left branch 0 and each right branch 1.
A symbol's codeword is the way down to it: common symbols get short ones.
No codeword begins another, so the bits need no gaps between them.
To decode, follow the bits from the root; at a leaf, start again.
No code for single symbols is shorter. The entropy is the floor for all.
Ties may be settled either way: other trees, but the same total length."""

WHAT_IT_IS = (
    "huffterm shows Huffman coding, which makes data smaller by giving common symbols short "
    "codewords. Type a text to see its table and its tree. Then step through its bits, and watch "
    "each one pick a branch."
)

MAIN_KEYS = hints(
    "take the tour, if this is new to you: tour",
    "leave the editor; letters are then commands: leave",
    "step through the bits: back forward",
    "play, or pause: play",
    "edit the text again: edit",
    "watch the tree being built: build",
    "pick up a node, and see what moving it costs: move",
    "give your own weights, code or bits: weights code bits",
    "load an example: examples",
    "save the worked solution, or a picture: export",
    "search for any other feature: palette",
)
KEYS_NOTE = "^ is ctrl. Letters are commands once you have left the editor."
TASKS = {
    "Type a text": hints(
        "edit", "examples", "open a file: open", "undo", "start afresh: afresh",
        "recent work: recent", "next tab: next_tab", "unit",
    ),
    "Step through": hints(
        "leave the editor: leave", "a bit: back forward", "a symbol: symbol_back symbol", "play",
        "the ends: start end", "go to a bit: go_to", "flip a bit: flip",
        "gaps between codewords: gaps",
    ),
    "See how": hints(
        "build the tree: build", "encode", "decode by table: lookup", "compare codes: compare",
        "options", "sizes in full: size",
    ),
    "Ask what if": hints(
        "swap or merge two nodes: move", "improve", "hide the next merge: hide_next",
        "keep the code: keep",
    ),
    "Check homework": hints(
        "your weights: weights", "your code: code", "your bits: bits", "verdict",
        "another tie: tie", "swap 0 and 1: swap", "reset a tab: reset",
    ),
    "Hand it in": hints("the worked solution, and other exports: export", "copy"),
    "Learn, teach": hints(
        "tour", "marked problems: practice", "a worksheet: worksheet", "a link to this work: link",
    ),
    "Read a tree": hints(
        "find a symbol: find", "unfold", "open a fold: stub", "turn", "next pane: next_pane",
        "fill the screen: fill", "sort the table: sort",
    ),
    "Present": hints("the tree alone: present", "speed: slower faster", "ASCII: ascii"),
    "Adaptive codes": hints("method fgk or vitter: options", "step the update: update_back update"),
    "Real files": hints(
        "gzip, PNG, your own: open", "outline", "block or scan: previous_part next_part",
        "bytes in hex: bytes", "counts on the tree: counts",
    ),
    "Anything else": hints("search for any feature: palette", "quit"),
}  # fmt: skip
TASK_WIDTH, KEY_WIDTH, WIDTH = 16, 12, 76
LOOKS = {"key": "bold $text-primary", "muted": "$text-muted"}
PAGES = ("what this is", "all the keys", "Huffman coding in ten lines")


class Help(Dialog):
    """The help screen's result is the command that the user has clicked on, if any."""

    BINDINGS: ClassVar[list[BindingType]] = [
        ("question_mark,q,f1,enter", "dismiss", "Close"),
        Binding("tab,right,space", "turn(1)", priority=True),
        Binding("shift+tab,left", "turn(-1)", priority=True),
        Binding(KEYS["tour"].keys, "dismiss('tour')", priority=True, id="tour"),
    ]

    def __init__(self, keys: Keymap, ascii: bool) -> None:
        super().__init__()
        self._keys, self._ascii, self._page = keys, ascii, 0

    def compose(self) -> ComposeResult:
        yield VerticalScroll(Static(), id="box")

    def on_mount(self) -> None:
        self.query_one(Static).auto_links = False
        self.action_turn(0)

    def action_turn(self, pages: int) -> None:
        self._page = (self._page + pages) % len(PAGES)
        lines = (self._main_keys(), self._tasks(), [Content(IN_BRIEF)])[self._page]
        self.query_one(Static).update(Content("\n").join(lines))
        following = f"tab: {PAGES[(self._page + 1) % len(PAGES)]}"
        self.titled(
            self.query_one("#box"),
            f"Help: {PAGES[self._page]}",
            {following: "turn(1)", "esc closes": "dismiss"},
        )

    def _main_keys(self) -> Iterator[Content]:
        yield from (Content(WHAT_IT_IS), Content())
        for words, names in MAIN_KEYS:
            keys = Span(pad("  " + self._labels(names), KEY_WIDTH), "key", names[-1])
            yield _content(keys) + _content(Span(f" {words}", "", names[-1]))
        yield from (Content(), Content.styled("^ is ctrl. The mouse works too.", "$text-muted"))

    def _tasks(self) -> Iterator[Content]:
        for task, offered in TASKS.items():
            items = [
                [Span(self._labels(names), "key", names[-1]), Span(f" {words}", "", names[-1])]
                for words, names in offered
                if self._keys.offers(names[-1])
            ]
            for number, row in enumerate(flow(items, WIDTH - TASK_WIDTH)):
                heading = pad("" if number else task, TASK_WIDTH), "bold"
                yield Content.assemble(heading, *map(_content, row))
        yield Content.styled(KEYS_NOTE, "$text-muted")

    def _labels(self, names: tuple[str, ...]) -> str:
        """Return the keys of these commands. One that has none is found in the palette."""
        return self._keys.labels(names, ascii=self._ascii) or self._keys.press("palette")


def _content(span: Span) -> Content:
    content = Content.styled(span.text, LOOKS.get(span.role, ""))
    return content if span.target is None else clickable(content, f"dismiss({span.target!r})")
