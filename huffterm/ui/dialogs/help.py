"""The help screen."""

from __future__ import annotations

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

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

KEYS = (
    ("esc", "from the editor to the bits", "e", "back to the editor"),
    ("← →", "step a bit, or a merge", "1-4 ^t", "Text, Weights, Code, Bits"),
    ("↑ ↓", "step a symbol; choose a row", "^r", "reset a pinned tab"),
    ("space", "play; + and - set the speed", "l", "load an example"),
    ("b", "build the tree step by step", "o", "options: ties, units, codes"),
    ("t", "take another tied node", "c", "compare the codes"),
    ("w", "swap 0 and 1 at a node", "v z", "verdict, size in full"),
    ("x /", "flip a bit; find a symbol", "p f tab", "present; fill; next pane"),
    ("home end", "go to the ends; g to a bit", "^p :", "every command, and themes"),
    ("d a s u", "turn; ASCII; sort; unit", "^o ^s y", "open, export, copy"),
    ("n enter", "unfold the tree; open a stub", "^z q", "undo; quit"),
)


class Help(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [("question_mark,q,f1,enter", "dismiss", "Close")]

    def compose(self) -> ComposeResult:
        key, heading = "bold $text-primary", "bold"
        lines = [Content(IN_BRIEF + "\n" if self.app.size.height > 24 else IN_BRIEF)]
        lines.append(Content.styled("Keys (^ is ctrl; letters work outside the editor)", heading))
        for left, does, right, also in KEYS:
            lines.append(
                Content.assemble((f"{left:<9}", key), f"{does:<30}", (f"{right:<8}", key), also)
            )
        box = VerticalScroll(Static(Content("\n").join(lines)))
        yield self.titled(box, "Help: Huffman coding in ten lines", "↑↓ scroll · esc closes")
