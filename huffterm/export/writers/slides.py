"""An SVG for each merge. Every node stands where it does in the finished tree, so none moves."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_bytes
from huffterm.drawing.construction import Construction, Splitting
from huffterm.export.atomic import atomic_file, refuse_to_overwrite
from huffterm.export.documents.blocks import Figure
from huffterm.export.documents.stage import caption, known_words, steps_of
from huffterm.export.request import Request
from huffterm.export.writers.diagram import Diagram, diagram
from huffterm.export.writers.svg import Canvas, draw
from huffterm.reading.files import file_error

MOST_STEPS = 300


def slides(exploration: Exploration, request: Request) -> Iterator[tuple[str, Iterable[str]]]:
    """Yield the file name and the pieces of each slide, from stage 0 to the finished tree."""
    if exploration.weights_misfit:
        raise HufftermError(exploration.weights_misfit)
    steps = steps_of(exploration, request.labels(exploration), "--slides")
    if len(steps) > MOST_STEPS:
        raise HufftermError(
            f"this tree takes {len(steps):,} {steps.verb}s, and slides stop at {MOST_STEPS}; "
            "use fewer symbols, or draw one stage with --stage N --format svg"
        )
    # A group that is still to be cut is wider than the fork that it becomes.
    groups = {node: node for node in steps.forks} if isinstance(steps, Splitting) else {}
    captions = replace(steps.captions, groups=groups)
    finished = diagram(Figure([steps.tree.root], captions, steps.tree.codewords))
    stages = range(len(steps) + 1)
    canvas = Canvas.around(finished, [caption(steps, done) for done in stages])
    places = max(2, len(str(len(steps))))

    def slide(done: int) -> Iterator[str]:
        yield from draw(_at(finished, steps, done), captions.labels, canvas, caption(steps, done))

    return ((f"{steps.verb}-{done:0{places}}.svg", slide(done)) for done in stages)


def write_slides(folder: str, exploration: Exploration, request: Request, overwrite: bool) -> int:
    """Write the slides, and return how many there are. If a file is in the way, none is written."""
    files = [(os.path.join(folder, name), pieces) for name, pieces in slides(exploration, request)]
    for path, _ in files:
        refuse_to_overwrite(path, overwrite)
    if not folder or (os.path.lexists(folder) and not os.path.isdir(folder)):
        raise HufftermError(f'"{printable(folder)}" is not a folder; name one for the slides')
    try:
        os.makedirs(folder, exist_ok=True)
    except (OSError, ValueError) as error:
        raise file_error("create", printable(folder), error) from None
    for path, pieces in files:
        with atomic_file(path, overwrite) as file:
            file.writelines(map(as_bytes, pieces))
    return len(files)


def _at(finished: Diagram, steps: Construction, done: int) -> Diagram:
    """Return the boxes of the finished picture that exist after `done` steps."""
    shown, words = steps.existing(done), known_words(steps, done)
    boxes = {}
    for node, box in finished.boxes.items():
        name, weight, word = box.lines
        if node in shown and not shown.isdisjoint(node.children):  # a fork, no longer a group
            boxes[node] = box.with_lines("", weight, "")
        elif node in shown:
            # A codeword too long for the finished picture has no room here either.
            known = words.get(node.symbol, "") if word and node.symbol is not None else ""
            boxes[node] = box._replace(lines=(name, weight, known))
    return finished._replace(boxes=boxes, lit=steps.newest(done))
