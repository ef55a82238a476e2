"""Stepping through the making of the tree, a merge, a split or a codeword at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Self

from huffterm.coding.caching import cached_property
from huffterm.coding.exploration import Exploration
from huffterm.coding.huffman import Build
from huffterm.coding.methods.working import Lengths
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import Node, Tree
from huffterm.drawing.captions import Marks
from huffterm.drawing.construction import Assigning, Merging, construction, from_lengths
from huffterm.drawing.labels import Labels
from huffterm.drawing.scene import Scene
from huffterm.drawing.table import CodeTable
from huffterm.drawing.words.moves import MoveWords
from huffterm.state.activities.activity import Stepper

if TYPE_CHECKING:
    from huffterm.drawing.construction import Construction, Frame


@dataclass(frozen=True, eq=False)
class BuildSteps(Stepper):
    speed: int = 1

    hides_next: bool = False  # so that a class must choose the next merge

    name = "build"

    def restart(self, exploration: Exploration, labels: Labels) -> Self:
        return replace(super().restart(exploration, labels), hides_next=self.hides_next)

    @property
    def parts(self) -> list[Construction]:
        """Return the construction; or two, if merges give lengths that then give the codewords."""
        exploration, parts = self.exploration, list["Construction | None"]()
        if exploration.tree:
            given = exploration.pinned_code and exploration.options.canonical
            only_lengths = given or isinstance(exploration.working, Lengths)
            if not only_lengths:
                parts.append(construction(exploration, self.labels))
            if only_lengths or exploration.options.canonical:
                parts.append(from_lengths(exploration.tree, self.labels))
        return [part for part in parts if part is not None]

    @cached_property
    def _place(self) -> tuple[Construction | None, int]:
        """Return the part that the cursor is in, and its steps that are done."""
        done = self.at
        for part in self.parts:
            if done <= len(part):
                return part, done
            done -= len(part) + 1
        return None, 0

    @property
    def construction(self) -> Construction | None:
        return self._place[0]

    @cached_property
    def frame(self) -> Frame | None:
        part, done = self._place
        if self.hides_next and isinstance(part, Merging) and done < len(part):
            return part.question(done)
        return None if part is None else part.frame(done)

    @property
    def build(self) -> Build | None:
        return self.construction.build if isinstance(self.construction, Merging) else None

    @property
    def waiting_trees(self) -> Sequence[Node]:
        return self.frame.roots if self.build and self.frame and self.frame.roots[1:] else ()

    @cached_property
    def progress(self) -> str:
        """Return the cost of the merges so far, and the best that can still be reached."""
        if self.build is None or not self.waiting_trees:
            return ""
        words = MoveWords(self.exploration, self.labels)
        return words.progress(self.build, self.at, self.exploration.best_length)

    @property
    def stage(self) -> int | None:
        """Return the number for which --stage shows the same, or None if there is no such stage."""
        return None if self.finished or self._lengths else self.at

    @property
    def _lengths(self) -> CodeTable | None:
        part = self.construction
        return part.lengths_table if isinstance(part, Assigning) and part.from_lengths else None

    @property
    def noun(self) -> str:
        parts = self.parts
        return "step" if parts[1:] else parts[0].verb if parts else "merge"

    @property
    def counter(self) -> str:
        part, done = self._place
        return super().counter if part is None else f"{part.verb} {done}/{len(part)}"

    @property
    def counter_width(self) -> int:
        widths = (len(f"{part.verb} {len(part)}/{len(part)}") for part in self.parts)
        return max(widths, default=super().counter_width)

    @property
    def last(self) -> int:
        return max(sum(len(part) + 1 for part in self.parts) - 1, 0)

    @property
    def at_a_tie(self) -> bool:
        return bool(self.frame and self.frame.tie)

    @property
    def finished(self) -> bool:
        return self.at == self.last

    @property
    def tree(self) -> Tree | None:
        return self.exploration.tree if self.finished else None

    @property
    def table(self) -> CodeTable:
        return self._lengths or super().table

    @property
    def known_digits(self) -> Callable[[Symbol], str] | None:
        part, done = self._place
        return None if self.finished or part is None else partial(part.known, done=done)

    @property
    def symbol(self) -> Symbol | None:
        return self.frame.newest.symbol if self.frame and self.frame.newest else None

    @property
    def scene(self) -> Scene | None:
        if self.tree or (frame := self.frame) is None:
            return super().scene
        # What was just made has heavy edges, in another colour than the nodes that are taken next.
        made = frame.path[:1] if len(frame.roots) > 1 else ()
        marks = Marks(frozenset(frame.path), frozenset(trail[-1] for trail in frame.upcoming))
        trails = (*map(tuple, frame.upcoming), *((node,) for node in made))
        trails = trails or ((frame.roots[0],),)
        role = "good bold" if frame.last_step else "path"
        return Scene(
            frame.tree, frame.roots, frame.captions, marks, trails, newest=made, path_role=role
        )
