"""The inputs as they stand, the way back to earlier ones, and the edits that commands make."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from huffterm.coding.choices import swap_at, take_another
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.message import Message, Progress
from huffterm.coding.tree import swapped
from huffterm.reading.inputs import Inputs, Stage
from huffterm.reading.stages import write_code
from huffterm.state.building import Building
from huffterm.state.view import Choice, View

SAMPLE = Message.of("she sells seashells")
MANY_SYMBOLS = 6_000


@dataclass(frozen=True)
class Workspace:
    inputs: Inputs
    notes: tuple[str, ...] = ()  # on the file that the text came from
    sample: bool = False  # the text is still ours, so it may step aside for the user's weights
    earlier: Workspace | None = None  # what undo returns to

    def evaluate(self, progress: Progress | None = None) -> tuple[Exploration, list[str]]:
        notes = list(self.notes)
        exploration = self.inputs.read(notes).prepare(progress)
        if self.sample and exploration.text_misfit:
            exploration = replace(exploration, message=Message.of(""), script=self.inputs.script)
        if progress:  # in the background, so whatever a key might wait for is done now
            if exploration.encoding and exploration.pinned_bits is None:
                exploration.encoding.index(progress)
            _ = exploration.cost, exploration.pinned_code and exploration.verdict
            _ = exploration.stream and exploration.stream.clamp(len(exploration.stream))
        return exploration, notes

    @property
    def slow(self) -> bool:
        """Whether `evaluate` would hold up the keys."""
        inputs, block = self.inputs, self.inputs.options.block
        if inputs.large or block == 1:
            return inputs.large
        entries = len((inputs.weights or "").replace(",", " ").split())
        return max(entries**block, len(inputs.message.raw) // block) > MANY_SYMBOLS

    @property
    def first_tab(self) -> Stage:
        inputs = self.inputs
        return inputs.pinned[0] if inputs.pinned and not inputs.message.raw else "text"

    def typed(self, stage: Stage, text: str | None) -> Workspace:
        """After an edit in the tab for `stage`. None hands the stage back to the one before."""
        if stage == "text":
            inputs = self.inputs.but(message=self.inputs.message.edited(text or ""))
            return replace(self, inputs=inputs, notes=(), sample=False)
        inputs = self.inputs.but(**{stage: text})
        if stage == "code" and text is not None:  # what is typed is what is drawn
            inputs = inputs.but(
                options=inputs.options.but(method="huffman", max_length=None, canonical=False)
            )
        return replace(self, inputs=inputs)

    def undoable(self, later: Workspace) -> Workspace:
        return replace(later, earlier=self)

    def opened(self, inputs: Inputs, notes: list[str]) -> Workspace:
        return Workspace(inputs, tuple(notes), earlier=self)

    def switched(self, **changes: Any) -> Workspace:
        inputs = self.inputs.but(options=self.inputs.options.but(**changes))
        if inputs.code is not None:
            inputs.options.check_given_code()
        inputs.check_unit()
        return replace(self, inputs=inputs)

    def reset(self, tab: Stage) -> Workspace:
        """Unpin the tab's stage, or else the last that is pinned, or else drop the tie choices."""
        for stage in (tab, "bits", "code", "weights"):
            if stage in self.inputs.pinned:
                return self.undoable(self.typed(stage, None))
        if not self.inputs.script:
            raise HufftermError("nothing is pinned")
        return self.undoable(replace(self, inputs=self.inputs.but(script=())))

    def other_tie(self, view: View) -> Workspace:
        from huffterm.drawing.building import Merging

        building = view.the(Building)
        steps, frame = building.construction, building.frame
        in_view = view.activity is building and not view.stale
        verdict = view.exploration.pinned_code and view.exploration.verdict
        if not (isinstance(steps, Merging) and frame and frame.tie) or not in_view:
            raise HufftermError("there is no tie here; the build view says where there is one")
        if not view.exploration.merged and not (verdict and verdict.kind == "huffman"):
            raise HufftermError("Huffman's algorithm did not build this tree, so it has no choices")
        inputs = self.inputs.but(code=None, script=take_another(steps.build, building.at))
        return self.undoable(replace(self, inputs=inputs))

    def swapped_at(self, view: View) -> tuple[Workspace, Choice]:
        """With 0 and 1 swapped at the lit node, or above the lit leaf; and that node."""
        exploration = view.exploration
        if (tree := view.stepper.tree) is None or view.stale:
            raise HufftermError("swapping 0 and 1 needs a finished tree")
        path = view.lit_path or ""
        if not tree.trail(path)[-1].children:
            path = path[:-1]
        if exploration.merged and tree.root is exploration.huffman.nodes[-1]:
            script = swap_at(exploration.huffman, tree.trail(path)[-1])
            return self.undoable(replace(self, inputs=self.inputs.but(script=script))), Choice(
                None, path
            )
        code = write_code(swapped(tree.codewords, path, tree.radix))
        return self.undoable(self.typed("code", code)), Choice(None, path)
