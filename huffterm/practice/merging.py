"""The problem of building a tree, marked a merge at a time."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.huffman import Script
from huffterm.coding.numbers import brief, plural
from huffterm.coding.tree import Node, name_of_node
from huffterm.drawing.words.verdict_reasons import listed
from huffterm.practice.from_weights import RULE, FromWeights
from huffterm.practice.problem import ExplorerTarget, Mark
from huffterm.reading.inputs import Inputs
from huffterm.reading.tables.numbers import read_number


@dataclass(frozen=True, eq=False)
class MergeProblem(FromWeights):
    script: Script = ()  # the merges made so far

    kind = "merge"
    how = "Name the next two nodes, each by any of its letters or by its weight, or click them."

    @property
    def question(self) -> str:
        return f"Build a Huffman tree for these {self.noun}, a merge at a time."

    @property
    def inputs(self) -> Inputs:
        return replace(super().inputs, script=self.script)

    @property
    def target(self) -> ExplorerTarget:
        return ExplorerTarget(self.inputs, "build", len(self.script))

    @property
    def forest(self) -> list[Node]:
        """Return the nodes still to merge, by letter, since the queue's order is the answer."""
        return sorted(self.merging.build.queue(len(self.script)), key=letters_of)

    @property
    def answer(self) -> list[list[str]]:
        return [list(map(letters_of, node.children)) for node in self.merging.forks]

    @property
    def answer_in_words(self) -> str:
        return ", ".join("+".join(pair) for pair in self.answer)

    @property
    def hints(self) -> tuple[str, ...]:
        lightest = self.merging.build.queue(len(self.script))[0]
        return RULE, f"No node is lighter than {self.merging.captions.prose(lightest)}."

    def mark(self, typed: str) -> Mark:
        build, captions, done = self.merging.build, self.merging.captions, len(self.script)
        light, heavy = taken = build.in_queue_order(self._nodes_named_in(typed))
        passed_over = next((node for node in build.queue(done) if node not in taken), None)
        if passed_over and passed_over.weight < heavy.weight:
            words = f"{captions.prose(passed_over)} is lighter than {captions.prose(heavy)}"
            return Mark(False, f"Not correct. At merge {done + 1}, {words}.", self.target)
        later = replace(self, script=(*self.script, *build.script([taken])))
        words = f"Correct. {listed(taken, captions)} make {brief(light.weight + heavy.weight)}."
        if passed_over is None:
            return Mark(True, f"{words} The tree is finished.", later.target)
        return Mark(True, words, later.target, later)

    def _nodes_named_in(self, typed: str) -> list[Node]:
        """Return the two nodes that `typed` names, as in "A B", "AB+C" or "3 + 5 = 8".

        Raises HufftermError unless it names exactly two nodes of the forest.
        """
        forest, taken = self.forest, list[Node]()
        text = re.sub(r"\bAND\b", " ", typed.upper())
        for letter in re.findall(r"[^\W\d_]", text):
            if (node := next((n for n in forest if letter in letters_of(n)), None)) is None:
                raise HufftermError(f"there is no symbol {quote(letter)} here")
            if node not in taken:
                taken.append(node)
        # A number picks a node by weight, unless letters picked both or it follows a sign like =.
        text = "" if len(taken) > 1 else re.sub(r"[:=>→] *[\d./]+", " ", text)
        for number in re.findall(r"\d*[./]?\d+", text):
            weight = read_number(number)
            if (
                node := next((n for n in forest if n.weight == weight and n not in taken), None)
            ) is None:
                raise HufftermError(f"no {'other ' if taken else ''}node weighs {brief(weight)}")
            taken.append(node)
        if len(taken) != 2:
            raise HufftermError(f"that names {plural(len(taken), 'node')}, and a merge joins two")
        return taken


def letters_of(node: Node) -> str:
    """Return the symbols under `node`, in alphabetical order, such as "ABD"."""
    return "".join(sorted(map(str, name_of_node(node))))
