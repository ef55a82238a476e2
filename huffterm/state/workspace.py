"""The inputs as they stand, the way back to earlier ones, and the edits that commands make."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from huffterm.coding.checking.ties import unsettled_symbol
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import CodeRole, Exploration
from huffterm.coding.huffman import Script
from huffterm.coding.known import known_name
from huffterm.coding.message import Message, Progress
from huffterm.coding.methods.working import Merges
from huffterm.coding.symbols import Codewords
from huffterm.coding.tree import swapped
from huffterm.reading.inputs import Inputs, Stage
from huffterm.state.activities.options import SPELLINGS
from huffterm.state.choice import Choice
from huffterm.state.view import View
from huffterm.state.workload import is_slow

if TYPE_CHECKING:
    from huffterm.coding.compare import Candidate

SAMPLE = Message.of("she sells seashells")


@dataclass(frozen=True)
class Workspace:
    inputs: Inputs
    notes: tuple[str, ...] = ()  # on the file that the text came from
    sample: bool = False  # the text is still ours, so it may step aside for the user's weights
    earlier: Workspace | None = None  # what undo returns to
    commanded: bool = False  # a command made the last change, so undo goes there before the editor
    given_up: str | None = None  # the user's own bits, after an edit handed the stream to the text
    pasted: str = ""  # into the text, by the last edit
    fresh_starts: int = 0  # how many edits have replaced all that a tab held
    # Stands for this piece of work, from edit to edit. What is opened in its place gets another.
    piece: object = field(default_factory=object, compare=False)

    def evaluate(self, progress: Progress | None = None) -> tuple[Exploration, list[str]]:
        """Return the exploration and the notes on it.

        Raises `HufftermError` if an input is unusable.
        """
        notes = list(self.notes)
        exploration = self.inputs.read(notes).prepare(progress).without_misfit()
        if self.sample and exploration.set_aside:  # ours, so it goes without a word
            exploration = replace(exploration, set_aside="")
        if progress:  # in the background, so whatever a key might wait for is done now
            if exploration.encoding and exploration.pinned_bits is None:
                exploration.encoding.index(progress)
            if exploration.stream and exploration.pinned_bits:
                from huffterm.coding.bitstream.bulk import find_boundaries

                find_boundaries(exploration.stream, progress)
            unsettled_symbol(exploration)
            _ = exploration.cost, exploration.is_answer and exploration.verdict
            _ = exploration.stream and exploration.stream.clamp(len(exploration.stream))
        return exploration, notes

    @property
    def slow(self) -> bool:
        """Say whether `evaluate` would hold up the keys."""
        return is_slow(self.inputs)

    @property
    def first_tab(self) -> Stage:
        inputs = self.inputs
        plain = inputs.options.format == "plain"
        return inputs.pinned[0] if plain and inputs.pinned and not inputs.message.raw else "text"

    def typed(self, stage: Stage, text: str | None) -> Workspace:
        """Return the workspace after an edit in the tab for `stage`.

        None hands the stage back to the one before.
        """
        if stage == "text":
            inputs = Inputs() if self.inputs.packed else self.inputs
            inputs = inputs.with_message(inputs.message.edited(text or ""))
            return replace(self, inputs=inputs, notes=(), sample=False, commanded=False)
        inputs = self.inputs.with_stage(stage, text)
        if stage == "code" and text is not None:  # what is typed is what is drawn
            inputs = inputs.with_options(inputs.options.for_a_given_code())
        if stage != "bits" and text is not None and self.inputs.options.adaptive:
            inputs = inputs.with_options(inputs.options.with_method("huffman"))
            note = f"An adaptive code takes no {stage}, so the method is now huffman"
            return replace(self, inputs=inputs, notes=(note,), earlier=self, commanded=True)
        given_up = None if stage == "bits" else self.given_up
        return replace(self, inputs=inputs, commanded=False, given_up=given_up)

    def edited(
        self, stage: Stage, text: str | None, pasted: str = "", whole: bool = False
    ) -> Workspace:
        """Return the workspace after typing, which replaced the `whole` of the tab or a part.

        A new text takes the stream over, or its bits would seem to be the old.
        """
        later, bits = self.typed(stage, text), self.inputs.bits
        if whole and stage != "bits":
            later = replace(later, fresh_starts=self.fresh_starts + 1)
        if stage != "text":
            return later
        if text and bits is not None:
            later = replace(later, inputs=replace(later.inputs, bits=None), given_up=bits or None)
        return replace(later, pasted=pasted)

    def unedited(self, stage: Stage, text: str | None) -> Workspace:
        """Return the workspace after the editor's undo."""
        later = self.typed(stage, text)
        return later.with_own_bits() if stage == "text" else later

    def with_own_bits(self) -> Workspace:
        """Return a copy with the bits back that an edit of the text displaced."""
        if self.given_up is None:
            return self
        return replace(self, inputs=replace(self.inputs, bits=self.given_up), given_up=None)

    @property
    def undone(self) -> Workspace | None:
        """Return what undo leads to; None if there is nothing to undo."""
        return self.with_own_bits() if self.given_up and not self.commanded else self.earlier

    def undoable(self, later: Workspace) -> Workspace:
        """Return `later`, marked so that undo returns from it to this."""
        return replace(later, earlier=self, commanded=True)

    def opened(self, inputs: Inputs, notes: list[str]) -> Workspace:
        """Return a workspace with other inputs altogether, such as a file or an example."""
        return Workspace(inputs, tuple(notes), earlier=self, commanded=True)

    def with_option(self, name: str, value: object) -> Workspace:
        """Return a copy with that option set.

        Raises `HufftermError` if it does not go with the rest.
        """
        changes = {name: value}
        if self.inputs.options.format != "plain" and name != "format":
            raise HufftermError("a real stream brings its own codes; first set --as to plain")
        now = self.inputs.options
        if name in SPELLINGS and value:
            changes = dict.fromkeys(SPELLINGS) | changes
        options = now.with_method(str(value)) if name == "method" else now.with_values(changes)
        inputs = self.inputs.with_options(options)
        if name in ("bit_order", "skip"):  # which leave the tree, and the choices in it, alone
            inputs = replace(inputs, script=self.inputs.script)
        inputs.check_method()
        inputs.check_unit()
        # A note on the order that a file was read in would no longer be true.
        notes = () if name == "bit_order" and inputs.bits is not None else self.notes
        later = replace(self, inputs=inputs, notes=notes)
        lost = any(getattr(now, each) not in (None, getattr(options, each)) for each in SPELLINGS)
        return self.undoable(later) if lost else later

    def exploring(self, candidate: Candidate, present: Exploration) -> Workspace:
        """Return a copy with a compared code in place of the present one."""
        later = self._with_code_set_aside(present)
        if candidate.known:
            later = replace(later, inputs=later.inputs.with_stage("code", candidate.known))
        if candidate.own:
            spare = later.inputs.spare_code if later.notes is not self.notes else None
            inputs = replace(
                self.inputs.with_bits_apart().with_stage("code", self.inputs.spare_code),
                spare_code=spare,
            )
            later = replace(self, inputs=inputs, notes=())
        inputs = later.inputs.with_options(candidate.options)
        if candidate.options.radix != present.options.radix and inputs.bits is not None:
            later = replace(
                later, notes=(*later.notes, "Your bits are of another radix; undo brings them back")
            )
            inputs = replace(inputs, bits=None)
        return self.undoable(replace(later, inputs=inputs))

    def _with_code_set_aside(self, present: Exploration) -> Workspace:
        """Return a copy with the user's own code, if there is one, moved to its row in Compare."""

        inputs = self.inputs.with_bits_apart()
        if inputs.code is None and not inputs.script:
            return self
        if known_name(inputs.code):  # which has a row of its own there
            return replace(self, inputs=inputs.with_stage("code", None))
        from huffterm.reading.stage_text import code_text

        spare = inputs.code or code_text(present.code, inputs.options)
        inputs = replace(inputs.with_stage("code", None), spare_code=spare)
        return replace(self, inputs=inputs, notes=("Your code is kept in Compare",))

    def with_code_kept(self, present: Exploration) -> Workspace:
        return self.undoable(replace(self, inputs=self.inputs.with_code_kept(present)))

    def with_known_code(self, name: str, present: Exploration) -> Workspace:
        """Return a copy with a code such as ASCII. The user's own is put by in Compare."""
        from huffterm.coding.known.exploration import options_for_known

        later = self._with_code_set_aside(present)
        inputs = later.inputs.with_stage("code", name)
        inputs = inputs.with_options(options_for_known(inputs.options))
        inputs.check_unit()
        return self.undoable(replace(later, inputs=inputs))

    def with_code_let_go(self, present: Exploration) -> Workspace:
        """Return a copy whose code follows the text again. The user's own is put by in Compare."""
        if present.code_weights is None:
            return self.undoable(self._with_code_set_aside(present))
        return self.undoable(
            replace(self, inputs=self.inputs.with_bits_apart()).typed("code", None)
        )

    def reset(self, tab: Stage) -> Workspace:
        """Unpin the tab's stage, or else the last that is pinned, or else drop the tie choices."""
        for stage in (tab, "bits", "code", "weights"):
            if stage in self.inputs.pinned:
                return self.undoable(self.typed(stage, None))
        if not self.inputs.script:
            raise HufftermError("nothing to reset: you have typed no weights, code or bits")
        return self.with_script(())

    def other_tie(self, view: View) -> Workspace:
        """Settle the tie that the Build view stands at in the next possible way."""
        from huffterm.coding.choices import take_another
        from huffterm.drawing.construction import Merging
        from huffterm.state.activities.build import BuildSteps

        building = view.activity(BuildSteps)
        steps, frame = building.construction, building.frame
        in_view = view.front_activity is building and not view.stale
        verdict = view.exploration.pinned_code and view.exploration.verdict
        if not (isinstance(steps, Merging) and frame and frame.tie) or not in_view:
            way = "step through the merges" if in_view else "open the Build view"
            raise HufftermError(f"there is no tie here; {way} to look for one")
        if not view.exploration.merged and not (verdict and verdict.kind == "huffman"):
            raise HufftermError("Huffman's algorithm did not build this tree, so it has no choices")
        return self.with_merges(take_another(steps.build, building.at), view.exploration)

    def with_merges(self, script: Script, present: Exploration) -> Workspace:
        """Return a copy whose tree begins with these merges. A given code is put by in Compare."""
        later = self if self.inputs.code is None else self._with_code_set_aside(present)
        return self.undoable(replace(later, inputs=replace(later.inputs, script=script)))

    def swapped_at(self, view: View) -> tuple[Workspace, Choice]:
        """Swap 0 and 1 at the lit node, or above the lit leaf.

        Return the workspace and that node.
        """
        from huffterm.coding.choices import swap_at

        exploration = view.exploration
        if (tree := view.stepper.tree) is None or view.stale:
            raise HufftermError("swapping 0 and 1 needs a finished tree")
        path = view.lit_path or ""
        if not tree.trail(path)[-1].children:
            path = path[:-1]
        working = exploration.working
        if isinstance(working, Merges) and tree.root is working.build.nodes[-1]:
            later = self.with_script(swap_at(working.build, tree.trail(path)[-1]))
        else:  # swapping 0 and 1 in an answer leaves it an answer
            role = self.inputs.code_is if exploration.pinned_code else "moved"
            later = self.with_code(swapped(tree.codewords, path, tree.radix), role)
        return later, Choice(None, path)

    def with_script(self, script: Script) -> Workspace:
        return self.undoable(replace(self, inputs=replace(self.inputs, script=script)))

    def with_code(self, code: Codewords, role: CodeRole) -> Workspace:
        """Return a copy with the Code stage pinned to `code`. The text and the bits stay."""
        from huffterm.reading.stage_text import WrittenCode  # not needed for the launch

        text = WrittenCode.of(code, self.inputs.options)
        later = replace(self, inputs=self.inputs.with_bits_apart()).typed("code", text)
        return self.undoable(replace(later, inputs=replace(later.inputs, code_is=role)))
