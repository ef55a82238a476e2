"""The tree, or in the build view the forest, with the path lit."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Protocol, cast

from textual.geometry import Offset, clamp
from textual.timer import Timer

from huffterm.drawing.frame import Face, inside
from huffterm.drawing.scene import Scene
from huffterm.drawing.spans import Row, Span, crop, width_of
from huffterm.drawing.targets import Button
from huffterm.drawing.trees.fold import STUB_SIGN
from huffterm.drawing.trees.picture import TreePicture
from huffterm.drawing.trees.topdown import TopDown
from huffterm.drawing.trees.whole import WholeLayout, is_small
from huffterm.drawing.words.prices import beside_the_best
from huffterm.state.keys.defaults import Scope
from huffterm.state.motion import FRAME, Motion, Pace
from huffterm.state.tree_state import TreeState
from huffterm.state.view import View
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.hints import TREE
from huffterm.ui.panes.pane import Pane

INVITATION = "Type anything, and its Huffman tree grows here. Or press {} for examples."


class Paced(Protocol):
    """The app has the one pace, since practice and the tour have trees of their own."""

    pace: Pace


def _key_to_arrows(picture: TreePicture) -> Row:
    """Return what the arrows beneath the leaves mean, if any are drawn."""
    drawn = picture.scene.marks.lengths and any(
        span.role == "bold" and span.text in ("↑", "↓") for row in picture.rows for span in row
    )
    return [Span("↑ shorter ↓ longer", "muted")] if drawn else []


class TreePane(Pane):
    BINDINGS = bindings(Scope.TREE)
    hints = TREE

    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.picture: TreePicture | None = None
        self._followed: Hashable = None
        self._motion = Motion()
        self._next_frame: Timer | None = None

    def take_picture(self, view: View, tree: TreeState) -> None:
        """Tell the model how much room there is, and take the picture that it has for that."""
        if self._place and self._place.area:
            tree.room = inside(*self._place.size)
            self.picture = tree.picture(view)
            self._motion.follow(self.picture, self._pace.seconds(view), self._pace.clock())
        else:
            self._motion.follow(None, 0, 0)
        self._keep_time()

    @property
    def _pace(self) -> Pace:
        return cast(Paced, self.app).pace

    @property
    def moving(self) -> bool:
        return self._motion.rows is not None

    def _keep_time(self) -> None:
        """Run a timer only while the tree moves, so that an idle app sleeps."""
        if self.moving and not self._next_frame:
            self._next_frame = self.set_interval(FRAME, self.show_next_frame)
        elif self._next_frame and not self.moving:
            self._next_frame.stop()
            self._next_frame = None

    def show_next_frame(self) -> None:
        self._motion.advance(self._pace.clock())
        self._keep_time()
        self.redraw()

    def span_at(self, place: Offset) -> tuple[Span, int]:
        """Return what the final picture has there. A press ends any motion."""
        if self.moving:
            self._motion.stop()
            self.show_next_frame()
        return super().span_at(place)

    def depends_on(self) -> Hashable:
        return self.view, self.picture, self._motion.frame

    def face(self, width: int, height: int) -> Face:
        view, picture = self.view, self.picture
        if picture is None:
            invitation = view.stepper.why_no_tree or INVITATION.format(view.keys.press("examples"))
            return Face(self.notice(invitation, width, height), self.heading("Tree"))
        scene, fold = picture.scene, picture.fold
        name = f"Tree: {scene.tree.name}" if scene.tree.name else "Tree"
        title = self.heading("Queue" if len(scene.roots) > 1 else name)
        if picture.scrolls:
            return self._scrolling(picture, title, width, height)
        rows = self.body(picture.rows if self._motion.rows is None else self._motion.rows)
        if not picture.fitter.folded:
            tool = self._tool("turn", "turn sideways" if picture.top_down else "turn upright")
            return Face(rows, title, tool, self._status(picture, _key_to_arrows(picture)))
        count = len(scene.tree.codewords)
        leaves = "1 leaf" if count == 1 else f"{count:,} leaves"
        hiding = any(map(fold.is_stub, fold.nodes()))
        status = [Span(f"{leaves}, folded at {STUB_SIGN}" if hiding else leaves, "muted")]
        tool = self._tool("unfold", "unfold all leaves")
        return Face(rows, title, tool, self._status(picture, status + _key_to_arrows(picture)))

    def _tool(self, command: str, words: str) -> Row:
        """Return an offer for the border, which asks for a click if it has no key just now."""
        has_key = self.view.keys.label(command, self.typing)
        return self.offer(command, words if has_key else f"click to {words}")

    def _scrolling(self, picture: TreePicture, title: Row, width: int, height: int) -> Face:
        drawing, scene = picture.fitter.unfolded, picture.scene
        if self._followed != (drawing, scene.trails):
            self._followed = drawing, scene.trails
            self._follow(drawing, scene, width, height)

        # Finding the width of a huge tree can wait until it is scrolled across.
        measured = picture.top_down or self.left > 0 or is_small(scene.roots)
        spare = width - drawing.width if measured else -1
        self.left = clamp(self.left, 0, max(-spare, 0))
        margin, left = Span(" " * (spare // 2)), self.left
        rows: list[Row] = [[]] * ((height - drawing.height) // 2)
        for y in self.visible_rows(drawing.height, height):
            row = scene.finished(drawing.row(y, scene.marks, left, left + width), left + width)
            rows.append([margin, *crop(row, left, width)])

        more = []
        if left > 0:
            more.append(Span("◀ more", "muted", Button("pan_left")))
        if left < -spare:
            more.append(Span("more ▶", "muted", Button("pan_right")))
        tools = self._tool("unfold", "fold to fit")
        return Face(
            self.body(rows), title, tools, self._status(picture, more), (self.top, drawing.height)
        )

    def _follow(self, drawing: WholeLayout, scene: Scene, width: int, height: int) -> None:
        """Bring into view the path, the branches ahead and, above all, the current node."""
        first = scene.trails[0]
        wanted = [first[:depth] for depth in range(max(len(first) - 12, 1), len(first))]
        for trail in [*wanted, *reversed(scene.trails)]:
            x, y, size = drawing.locate(trail)
            self.reveal(y, height, margin=1)
            self.left = max(min(max(self.left, x + size + 1 - width), x - 1), 0)

    def _status(self, picture: TreePicture, parts: Row) -> Row:
        scene = picture.scene
        if isinstance(picture.layout, TopDown):
            # Where the picture has no room for the current node's weight, the border gives it.
            node = scene.trails[0][-1]
            if node in scene.marks.current and not picture.layout.shows_caption(node):
                parts = [Span(f"at {scene.captions.text(node)}", "bold"), *parts]
        exploration, reset = self.view.exploration, self.view.keys.press("reset")
        if exploration.what_if and self.has_tools and len(scene.roots) == 1:
            beside = beside_the_best(exploration, self.view.labels)
            parts = [Span(beside, "bold", Button("verdict")), *parts] if beside else parts
        elif exploration.scripted and self.has_tools:
            parts = [Span(f"your choices: {reset} resets", "muted", Button("reset")), *parts]
        if (difference := self.view.exploration.difference) and difference.nodes:
            parts = [Span("* differs from ours", "focus"), *parts]
        if self.view.hand:
            from huffterm.state.remarks import hand_in_brief  # not needed for the launch

            parts = hand_in_brief(self.view) or parts
        if self.filling:
            parts = [*parts, Span(self.view.stepper.counter, "bold")]
        while parts[1:] and width_of(parts) + 2 * len(parts) > picture.fitter.space.width:
            parts = parts[:-1]  # whole, and the least important first
        return [span for part in parts for span in (Span("  "), part)][1:]
