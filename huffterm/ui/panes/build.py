"""The build view's lower half: the pseudocode, the queue and the next step in words."""

from __future__ import annotations

from huffterm.drawing.construction import Frame
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, crop, first_rows, shorten, text_of, wrap
from huffterm.drawing.words.options import without_flags
from huffterm.state.activities.build import BuildSteps
from huffterm.state.view import View
from huffterm.ui.panes.bottom import StepsPane
from huffterm.ui.panes.hints import BUILD_HINTS

CODE_WIDTH = 33
NOTHING = "Building needs a text or weights, and a prefix-free code that fits them."


class BuildPane(StepsPane):
    hints = BUILD_HINTS

    def height_for(self, view: View, screen: int) -> int:
        return max(6 if view.presenting else 8, self.room_for_a_move(view) + 2)

    def face(self, width: int, height: int) -> Face:
        view, title, status = self.view, self.tabs(), self.controls(width)
        building = view.activity(BuildSteps)
        steps, frame = building.construction, building.frame
        if steps is None or frame is None:
            why = building.why_no_tree or NOTHING
            return Face(
                self.remark_rows(width) or self.notice(why, width, height), title, status=status
            )
        beside = CODE_WIDTH if width > 2 * CODE_WIDTH and not view.presenting else 0
        if len(self._words(frame, width - beside)) > height or view.hand or view.told:
            beside = 0  # the sentence matters more than the pseudocode
        room = width - beside
        words = first_rows(self._words(frame, room), height, room)
        if len(frame.roots) > 1 and len(words) < height and not view.presenting:
            queue = [Span("waiting:" if building.hides_next else "queue:", "muted")]
            marked = set() if view.choice else {trail[-1] for trail in frame.upcoming}
            for node in frame.roots[: room // 3]:
                look = "path" if node in marked else ""
                queue += [Span(" "), Span(frame.captions.text(node), look, node)]
            words.insert(0, shorten(queue, room))

        code: list[Row] = [
            [Span(f"▸ {line}", "path") if number in frame.lines else Span(f"  {line}", "muted")]
            for number, line in enumerate(steps.pseudocode)
        ]
        code = code[max(frame.lines[-1] + 1 - height, 0) :] + [[]] * height
        rows = [
            crop(left, 0, beside) + right
            for left, right in zip(code[:height], words + [[]] * height, strict=False)
        ]
        return Face(self.body(rows), title, status=status)

    def _words(self, frame: Frame, width: int) -> list[Row]:
        building = self.view.activity(BuildSteps)
        progress = [Span(building.progress, "muted")] if building.progress else []
        if rows := self.remark_rows(width):
            return rows + (wrap(progress, width) if progress else [])
        remark: Row = []
        if frame.tie:
            remark = [Span(frame.tie + " "), *self.offer("tie", "takes another.")]
        elif frame.warning:
            remark = [Span(frame.warning, "warn")]
        elif frame.aside:
            remark = [Span(without_flags(frame.aside), "muted")]
        elif building.hides_next and building.waiting_trees:
            remark = self.offer("move", "merges the nodes that you choose.")
        elif building.tree:
            remark = self.offer("swap", "swaps 0 and 1 at the node you click.")
        last_step = [Span(frame.last_step, "good")] if frame.last_step else []
        said = last_step, [Span(frame.sentence, "bold")], remark, progress
        self.said = " ".join(text_of(each) for each in said if each)
        return [row for each in said if each for row in wrap(each, width)]
