"""A tree part of the way through its construction."""

from __future__ import annotations

from collections.abc import Iterator

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import brief, plural
from huffterm.coding.symbols import Codewords
from huffterm.drawing.construction import Construction, construction
from huffterm.drawing.labels import Labels
from huffterm.drawing.table import CodeTable, sorted_symbols
from huffterm.export.documents.blocks import Block, Figure, Grid, Heading, Paragraph
from huffterm.export.documents.code_table import MOST_ROWS, cut_note, figure_or_note


def steps_of(exploration: Exploration, labels: Labels, flag: str) -> Construction:
    """Return the steps. If there are none, raise an error that says why `flag` is of no use."""
    if steps := construction(exploration, labels):
        return steps
    if exploration.tree is None:
        why = "the input is empty; give a text or weights"
    elif exploration.options.adaptive:
        why = "an adaptive code makes none; --steps draws its tree after each symbol"
    elif exploration.undecodable:
        why = "no merges build a code that is not prefix-free; see `huffterm check`"
    elif not exploration.weights:
        why = "a code without weights has none; add --weights or --text"
    else:
        why = "a lone symbol needs none; give two symbols or more"
    raise HufftermError(f"{flag} shows merges, but {why}")


def check_stage(exploration: Exploration, labels: Labels, done: int) -> None:
    steps = steps_of(exploration, labels, "--stage")
    if not 0 <= done <= len(steps):
        raise HufftermError(
            f"--stage {done} is out of range: this tree takes {plural(len(steps), steps.verb)}, "
            f"so choose from 0 to {len(steps)}"
        )


def caption(steps: Construction, done: int) -> tuple[str, str]:
    """Return a title, and a sentence on the step just taken."""
    if done == 0:
        return f"Before {steps.verb} 1 of {len(steps)}", f"Start with {steps.start}."
    ending = f" The tree is finished. {steps.afterwards}" if done == len(steps) else ""
    return f"After {steps.verb} {done} of {len(steps)}", f"{steps.told(done)}.{ending}".strip()


def known_words(steps: Construction, done: int) -> Codewords:
    """Return the settled digits of each codeword that has any."""
    dots = "..." if steps.captions.labels.ascii else "…"
    words = {symbol: steps.known(symbol, done) for symbol in steps.tree.codewords}
    return {symbol: word.replace("…", dots) for symbol, word in words.items() if word != "…"}


def stage_figure(steps: Construction, done: int) -> Figure:
    frame = steps.frame(done)
    return Figure(frame.roots, frame.captions, known_words(steps, done), frame.newest)


def stage_blocks(exploration: Exploration, labels: Labels, done: int) -> Iterator[Block]:
    steps = steps_of(exploration, labels, "--stage")
    title, sentence = caption(steps, done)
    figure, symbols = stage_figure(steps, done), sorted_symbols(exploration)
    yield Heading(title)
    yield Paragraph(sentence)
    yield from figure_or_note(figure)
    rows = [["Symbol", CodeTable.of(exploration).heading.capitalize(), "Codeword so far"]]
    for symbol in symbols[:MOST_ROWS]:
        weight = brief(exploration.weights.get(symbol, 0), 40)
        rows.append([labels.text(symbol), weight, figure.words.get(symbol, "")])
    yield Grid(rows, "lrl")
    yield from cut_note(len(symbols), "symbols")
