"""The help screen."""

from __future__ import annotations

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from huffterm.state.keymap import Keymap
from huffterm.ui.dialogs.dialog import Dialog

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

LEFT = {
    "leave": "from the editor to the bits",
    "back forward": "step a bit, or a merge",
    "symbol_back symbol": "step a symbol; choose a row",
    "play faster": "play; play faster",
    "build": "build the tree step by step",
    "tie": "take another tied node",
    "swap": "swap 0 and 1 at a node",
    "flip find": "flip a bit; find a symbol",
    "start end": "go to the ends",
    "turn ascii sort unit": "turn; ASCII; sort; unit",
    "unfold stub": "unfold the tree; open a stub",
}
RIGHT = {
    "edit": "back to the editor",
    "text weights code bits": "Text, Weights, Code, Bits",
    "reset afresh": "reset a tab; start afresh",
    "examples": "load an example",
    "options": "options: ties, units, codes",
    "compare": "compare the codes",
    "verdict size": "verdict, size in full",
    "present fill next_pane": "present; fill; next pane",
    "palette": "every command, and themes",
    "open export copy": "open, export, copy",
    "undo quit": "undo; quit",
}


class Help(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [("question_mark,q,f1,enter", "dismiss", "Close")]

    def __init__(self, keys: Keymap) -> None:
        super().__init__()
        self._keys = keys

    def compose(self) -> ComposeResult:
        key, heading = "bold $text-primary", "bold"
        lines = [Content(IN_BRIEF + "\n" if self.app.size.height > 24 else IN_BRIEF)]
        lines.append(Content.styled("Keys (^ is ctrl; letters work outside the editor)", heading))
        for (left, does), (right, also) in zip(LEFT.items(), RIGHT.items(), strict=True):
            left, right = (self._keys.labels(names.split()) for names in (left, right))
            lines.append(
                Content.assemble((f"{left:<9}", key), f"{does:<30}", (f"{right:<8}", key), also)
            )
        box = VerticalScroll(Static(Content("\n").join(lines)))
        yield self.titled(box, "Help: Huffman coding in ten lines", "↑↓ scroll · esc closes")
