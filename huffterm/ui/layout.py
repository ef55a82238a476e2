"""The screen's layout: which panes there are, which are in view, and which has the focus."""

from __future__ import annotations

from functools import lru_cache
from pkgutil import resolve_name
from typing import cast

from rich.style import Style
from textual.app import ComposeResult
from textual.geometry import Region
from textual.screen import Screen
from textual.strip import Strip

from huffterm.drawing.frame import SIDES
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.tabs import TABS
from huffterm.state.tree_state import TreeState
from huffterm.state.view import View
from huffterm.ui.arrangement import REAL_TABLE, TALL, Needs, arrange
from huffterm.ui.colours import Colours
from huffterm.ui.painting import repaint
from huffterm.ui.panes.bottom import BottomPane
from huffterm.ui.panes.decode import DecodePane
from huffterm.ui.panes.footer import Footer
from huffterm.ui.panes.input import InputPane
from huffterm.ui.panes.pane import Pane
from huffterm.ui.panes.size import SizePane
from huffterm.ui.panes.table import TablePane
from huffterm.ui.panes.tree import TreePane

# The first screen does without these, and so the launch need not load them.
LATER_PANES = {name: tab.pane for name, tab in TABS.items()} | {
    "lookup-table": "lookup:LookupTablePane",
    "output": "output:OutputPane",
    "verdict": "verdict:VerdictPane",
}


def _later_pane(name: str) -> Pane:
    return cast(Pane, resolve_name(f"huffterm.ui.panes.{LATER_PANES[name]}")(name))


@lru_cache(maxsize=1)
def _blank(width: int, style: Style) -> Strip:
    return Strip.blank(width, style)


def _suits(pane: str, view: View) -> bool:
    """Say whether a pane still has something to show."""
    return view.front == "lookup" if pane == "lookup-table" else view.mode.has_pane(pane)


class PaneScreen(Screen[None], inherit_bindings=False):
    DEFAULT_CSS = "PaneScreen { overflow: hidden hidden; }"
    AUTO_FOCUS = ""

    def __init__(self) -> None:
        super().__init__()
        self.input: InputPane = InputPane("input")
        self.tree_pane = TreePane("tree")
        self.table_pane = TablePane("table")
        self.footer = Footer("footer")
        panes = (
            *(self.input, self.table_pane, SizePane("size"), self.tree_pane),
            *(SizePane("size-line"), DecodePane("decode"), self.footer),
        )
        self.panes: dict[str, Pane] = {pane.id or "": pane for pane in panes}
        self.panes["size-line"].can_focus = False
        self.filled: Pane | None = None  # the pane that has the whole screen

    def compose(self) -> ComposeResult:
        yield from self.panes.values()

    def render_lines(self, crop: Region) -> list[Strip]:
        """Return the background. Textual would style and cut it afresh behind every change."""
        return [_blank(crop.width, self.rich_style)] * crop.height

    def pane(self, name: str) -> Pane:
        if name not in self.panes:
            pane = self.panes[name] = _later_pane(name)
            self.mount(pane, before="#table" if name in ("output", "lookup-table") else "#decode")
        return self.panes[name]

    def bottom(self, view: View) -> BottomPane:
        return cast(BottomPane, self.pane(view.front))

    def show(self, view: View, tree: TreeState, colours: Colours) -> None:
        self.input.fill_editor(view, colours)
        if self.filled and not _suits(self.filled.id or "", view):
            self.filled = None
        places = arrange(*self.app.size, self._needs(view))
        for name in {**self.panes, **places}:
            self.pane(name).place(places.get(name))
        self.tree_pane.take_picture(view, tree)
        self.footer.folded = bool((picture := self.tree_pane.picture) and picture.fitter.folded)
        if self.focused is None or not self._focused_pane.display:
            self.focus_on(self.filled or self.bottom(view))
        self.footer.has_filled_pane = self.filled is not None
        self.footer.hints = self._focused_pane.hints
        typing = self.focused is self.input.editor
        changed = self.input.editor.typed_regions()
        for pane in self.panes.values():
            changed += pane.show(view, colours, filling=pane is self.filled, typing=typing)
        repaint(self, changed)

    def _needs(self, view: View) -> Needs:
        bottom, screen = self.bottom(view), self.app.size.height
        verdict = 0
        if view.judging and (screen >= TALL or bottom.can_shrink):
            # On a short screen the two share ten rows, which leaves the table its own.
            verdict = 7 if screen >= TALL else max(10 - bottom.height_for(view, screen), 4)
        output_room = view.mode.output_room
        editing = self.focused is self.input.editor and view.mode.has_pane("input")
        table = self.table_pane.widths(view).comfortable + SIDES
        return Needs(
            bottom=view.front,
            bottom_height=bottom.height_for(view, screen),
            verdict_height=verdict,
            table_width=REAL_TABLE if output_room else table,
            source="output" if output_room and not editing else "input",
            table=view.stepper.table_pane,
            output_room=output_room,
            remark_rows=self.input.remark_rows,
            long_text=self.input.long_text,
            presenting=view.presenting,
            filled=(self.filled.id or "") if self.filled else "",
        )

    def focus_on_activity(self, view: View) -> None:
        """Focus the front view's pane.

        A tree that fills the screen stays, if it shows the steps.
        """
        if self.filled is not self.tree_pane or not isinstance(view.front_activity, Stepper):
            self.focus_on(self.bottom(view))

    def focus_on(self, pane: Pane) -> None:
        if self.filled is not pane and not (pane is self.input and pane.display):
            self.filled = None
        self.set_focus(self.input.editor if pane is self.input else pane, scroll_visible=False)

    def fill(self, name: str = "") -> None:
        """Let a pane, by default the focused one, fill the screen; or end that."""
        pane = self.pane(name) if name else self._focused_pane
        self.filled = None if self.filled is pane else pane
        self.focus_on(pane)

    def pan(self, across: int, down: int) -> None:
        """Scroll the focused pane. The bitstream never needs it sideways, so the tree moves."""
        pane = self._focused_pane
        (self.tree_pane if isinstance(pane, BottomPane) else pane).pan(across, down)

    @property
    def _focused_pane(self) -> Pane:
        return self.focused if isinstance(self.focused, Pane) else self.input
