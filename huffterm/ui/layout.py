"""The screen's furniture: which panes there are, which are in view, and which has the focus."""

from __future__ import annotations

import math

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.screen import Screen

from huffterm.drawing.frame import SIDES
from huffterm.drawing.table import measure
from huffterm.state.activity import Activity, Stepper
from huffterm.state.building import Building
from huffterm.state.comparing import Comparing
from huffterm.state.configuring import Configuring
from huffterm.state.decoding import Decoding
from huffterm.state.view import View
from huffterm.ui.colours import Colours
from huffterm.ui.panes.build import BuildPane
from huffterm.ui.panes.compare import ComparePane
from huffterm.ui.panes.decode import DecodePane
from huffterm.ui.panes.footer import Footer
from huffterm.ui.panes.input import InputPane
from huffterm.ui.panes.options import OptionsPane
from huffterm.ui.panes.pane import Pane
from huffterm.ui.panes.size import SizePane
from huffterm.ui.panes.table import TablePane
from huffterm.ui.panes.tree import TreePane
from huffterm.ui.panes.verdict import VerdictPane

BOTTOM_PANES: dict[type[Activity], type[Pane]] = {
    Decoding: DecodePane,
    Building: BuildPane,
    Comparing: ComparePane,
    Configuring: OptionsPane,
}
WIDTHS = [(0, "-narrow"), (60, "-slim"), (100, "-wide")]
HEIGHTS = [
    (0, "-tiny"),
    (12, "-short"),
    (21, "-low"),
    (32, "-tall"),
    (38, "-roomy"),
    (46, "-lofty"),
]
SIZE_WIDTH = 76  # that the Size pane needs, to hold its lines whole


class PaneScreen(Screen[None], inherit_bindings=False):
    HORIZONTAL_BREAKPOINTS = WIDTHS
    VERTICAL_BREAKPOINTS = HEIGHTS
    ALLOW_IN_MAXIMIZED_VIEW = "Footer"
    ESCAPE_TO_MINIMIZE = False
    AUTO_FOCUS = ""

    def __init__(self) -> None:
        super().__init__()
        self.input: InputPane = InputPane("input")
        self.tree_pane = TreePane("tree")
        self.footer = Footer("footer")
        self.bottom = {kind: pane(kind.name) for kind, pane in BOTTOM_PANES.items()}
        others = TablePane("table"), SizePane("size"), SizePane("size-line"), VerdictPane("verdict")
        panes = (self.input, self.tree_pane, *others, *self.bottom.values(), self.footer)
        self.panes = {pane.id or "": pane for pane in panes}
        self.panes["size-line"].can_focus = False
        self._left = Vertical(self.input, self.panes["table"], id="left")
        self._left_width = 0

    def compose(self) -> ComposeResult:
        # Textual would add these only after laying out, styling and drawing everything once.
        for size, classes in zip(self.app.size, (WIDTHS, HEIGHTS), strict=True):
            self.add_class(max(each for each in classes if each[0] <= size)[1], update=False)
        panes = self.panes
        right = Vertical(panes["size"], self.tree_pane, id="right")
        yield Horizontal(self._left, right, id="top")
        yield from (panes["verdict"], panes["size-line"], *self.bottom.values(), self.footer)

    def show(self, view: View, colours: Colours) -> None:
        for kind, pane in self.bottom.items():
            pane.set_class(kind is view.front, "-open")
        judging = bool(view.exploration.pinned_code) and isinstance(view.activity, Stepper)
        self.panes["verdict"].set_class(judging, "-open")
        self.panes["verdict"].set_class(not self.bottom[view.front].can_shrink, "-crowded")
        self.bottom[Decoding].set_class(judging, "-judging")
        self.bottom[Decoding].set_class(judging and not view.the(Decoding).trace, "-empty")
        self.set_class(view.presenting, "-presenting")
        self._fit_table(view)
        if self.focused is None or not self.focused.display:
            self.focus_on(self.bottom[view.front])
        self.footer.hints = self._focused_pane.hints
        for pane in self.panes.values():
            pane.show(view, colours)

    def _fit_table(self, view: View) -> None:
        """On a wide screen, a table with long codewords or large counts gets more of it."""
        screen = self.app.size.width
        least = 36 if screen < 100 else max(38, screen * 29 // 100)
        wanted = measure(view.stepper.table, view.labels, 9).comfortable + SIDES
        # In fours, so that the panes do not twitch as the text grows.
        width = least + 4 * max(math.ceil((wanted - least - 4) / 4), 0)
        width = max(min(width, screen - SIZE_WIDTH, screen * 38 // 100), least)
        if width != self._left_width:
            self._left_width = self._left.styles.width = width

    def focus_on_activity(self, view: View) -> None:
        """A tree that fills the screen stays, if it goes on showing the steps."""
        if self.maximized is not self.tree_pane or not isinstance(view.activity, Stepper):
            self.focus_on(self.bottom[view.front])

    def focus_on(self, pane: Pane) -> None:
        if self.maximized not in (None, pane):
            self.minimize()
        self.set_focus(self.input.editor if pane is self.input else pane, scroll_visible=False)

    def fill(self, name: str = "") -> None:
        """Let a pane, by default the focused one, fill the screen; or end that."""
        pane = self.panes[name] if name else self._focused_pane
        if self.maximized is pane:
            self.minimize()
        else:
            self.maximize(pane, container=False)
            self.focus_on(pane)

    def pan(self, across: int, down: int) -> None:
        """Scroll the focused pane. The bitstream never needs it sideways, so the tree moves."""
        pane = self._focused_pane
        (self.tree_pane if pane in self.bottom.values() else pane).pan(across, down)

    @property
    def _focused_pane(self) -> Pane:
        return self.focused if isinstance(self.focused, Pane) else self.input
