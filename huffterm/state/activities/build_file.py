"""The Build view of a real stream, whose codes are all made from their lengths."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

from huffterm.coding.exploration import StreamExploration
from huffterm.coding.tree import Tree
from huffterm.drawing.construction import Construction, from_lengths
from huffterm.state.activities.activity import Stepper
from huffterm.state.activities.build import BuildSteps
from huffterm.state.activities.decode_file import FileSteps


@dataclass(frozen=True, eq=False)
class FileBuildSteps(BuildSteps):
    file_tree: Tree | None = None  # the one that was in use when this view was opened

    def opened(self, decoding: Stepper) -> FileBuildSteps:
        file_steps = cast(FileSteps, decoding)
        if not file_steps.trace or (tree := file_steps.tree_to_build) is self.file_tree:
            return self
        return replace(self, file_tree=tree, at=0)

    @property
    def parts(self) -> list[Construction]:
        tree = self.file_tree or cast(StreamExploration, self.exploration).trace.tree
        steps = from_lengths(tree, self.labels, weighted=False) if tree else None
        return [] if steps is None else [steps]

    @property
    def why_no_tree(self) -> str:
        return "No code here is made from its lengths."
