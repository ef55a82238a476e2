"""The worked solution: from the problem as given to the verdict, as blocks for any format."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import islice
from typing import TypeVar

from huffterm.coding.exploration import Exploration
from huffterm.coding.methods.working import Lengths
from huffterm.coding.numbers import brief, plural
from huffterm.coding.symbols import ASKED, Symbol
from huffterm.drawing.captions import Captions
from huffterm.drawing.construction import (
    Assigning,
    Construction,
    Merging,
    Splitting,
    construction,
    from_lengths,
)
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.moves import WHY_NOTHING_BEATS_IT, MoveWords
from huffterm.drawing.words.verdict_explanation import CONVENTIONS, explain, side_by_side
from huffterm.export.documents import messages
from huffterm.export.documents.adaptive_solution import adaptive_solution
from huffterm.export.documents.blocks import (
    Block,
    Bullets,
    Figure,
    Grid,
    Heading,
    NumberedList,
    Paragraph,
)
from huffterm.export.documents.code_table import (
    LEFT_ALIGNED,
    MOST_ROWS,
    cut_note,
    figure_or_note,
    mismatch_lines,
    table_cells,
)
from huffterm.export.documents.completion import completion
from huffterm.export.documents.reduction import source_reduction
from huffterm.export.documents.stage import stage_blocks
from huffterm.export.documents.sums import (
    MOST_TERMS,
    average_sum,
    efficiency_ratio,
    entropy_sum,
    size_sums,
    variance_sum,
)
from huffterm.export.request import NOTHING, Request

Value = TypeVar("Value")


def solution(exploration: Exploration, labels: Labels, request: Request) -> list[Block]:
    if exploration.tree is None:
        return [Paragraph(NOTHING)]
    if run := exploration.run:
        return list(adaptive_solution(exploration, run, labels))
    steps = None if exploration.known_as else construction(exploration, labels)
    verdict = exploration.verdict if exploration.pinned_code or exploration.what_if else None
    marked = (
        verdict and not exploration.asked and (request.marks_a_correct_code or not verdict.passed)
    )
    # Unmarked, a Huffman code for the weights is the writer's own answer, and not a thing given.
    is_answer = bool(
        verdict
        and verdict.kind == "huffman"
        and not (marked or exploration.asked or exploration.options.canonical)
    )
    blocks: list[Block] = [Heading("Worked solution", 1), *_problem(exploration, labels, is_answer)]
    if exploration.asked:
        blocks += completion(exploration, labels)
    elif steps is not None and not (exploration.pinned_code and exploration.options.canonical):
        blocks += _construction(exploration, steps, is_answer)
    blocks += _from_lengths(exploration, labels)
    blocks += [Heading("Tree"), *figure_or_note(Figure.of(exploration.tree, labels))]
    blocks += _code(exploration, labels)
    blocks += _measures(exploration)
    if exploration.counts:
        blocks += messages.encoded(exploration, labels)
    if exploration.pinned_bits:
        blocks += messages.decoded(exploration, labels)
    if marked:
        blocks += _verdict(exploration, labels, request.names_flags)
    return blocks


def _problem(exploration: Exploration, labels: Labels, code_is_answer: bool) -> Iterator[Block]:
    options = exploration.options
    yield Heading("Problem")
    if weights := exploration.pinned_weights:
        yield Paragraph("The weights:")
        yield from _listing("Weight", weights, labels, partial(brief, room=40))
    if exploration.counts:
        yield from messages.given_message(exploration, labels)
        if not weights:
            yield Paragraph("Its counts, in order of first appearance:")
            yield from _listing("Count", exploration.counts, labels)
    if name := exploration.known_as:
        yield Paragraph(f"The given code is the one for {name}. Only the part in use is shown.")
    elif (code := exploration.pinned_code) and not code_is_answer:
        yield Paragraph("The code to complete:" if exploration.asked else "The given code:")
        yield from _listing("Codeword", {**code, **dict.fromkeys(exploration.asked, ASKED)}, labels)
    if exploration.pinned_bits:
        yield from messages.given_digits(exploration.pinned_bits, options.digit)
    if terms := list(_terms(exploration)):
        yield Paragraph(" ".join(terms))


def _listing(
    title: str, values: Mapping[Symbol, Value], labels: Labels, write: Callable[[Value], str] = str
) -> Iterator[Block]:
    first = islice(values.items(), MOST_ROWS)
    yield Grid.across(
        ["Symbol", title], [(labels.text(symbol), write(each)) for symbol, each in first]
    )
    yield from cut_note(len(values), "symbols")


def _terms(exploration: Exploration) -> Iterator[str]:
    """Yield what the problem asks for, beyond a binary code for single characters."""
    options = exploration.options
    if options.unit != "char":
        yield f"Each {options.unit} is a symbol."
    if options.block > 1:
        yield f"A codeword stands for a block of {options.block} symbols."
        if exploration.pinned_weights:
            yield "The weight of a block is the product of theirs."
    if options.eof:
        yield "The end marker EOF follows the message, and sorts after every other symbol."
    if options.radix > 2:
        yield f"Codewords use the digits 0 to {options.radix - 1}."
    if options.max_length:
        yield f"No codeword may be longer than {plural(options.max_length, options.digit)}."
    if isinstance(exploration.working, Lengths) and not exploration.limited:
        yield exploration.working.rule
    if options.canonical:
        yield "The code is canonical: its codewords count up, shortest first."


def _construction(
    exploration: Exploration, steps: Construction, code_is_answer: bool
) -> Iterator[Block]:
    if len(exploration.code) == 1 and not (exploration.pinned_code or isinstance(steps, Assigning)):
        yield Heading("Merges")
        yield Paragraph("There are none: a lone symbol gets the codeword 0.")
        return
    if isinstance(exploration.working, Lengths) and not exploration.limited:
        return  # its rule, under Problem, is all the working that there is
    yield Heading(f"{steps.verb.capitalize()}s")
    yield Paragraph(_method(exploration, steps, code_is_answer))
    yield from _numbered(steps)
    if isinstance(steps, Assigning):
        yield _assignments(steps)
    if isinstance(steps, Merging) and _joins_the_lightest(exploration):
        yield from source_reduction(steps)
    if steps.tree.codewords != exploration.code:
        yield Heading(f"Tree of the {steps.verb}s")
        yield from figure_or_note(Figure([steps.tree.root], steps.captions, steps.tree.codewords))
        yield Paragraph(steps.afterwards)


def _from_lengths(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    canonical, tree = exploration.options.canonical or exploration.limited, exploration.tree
    if canonical and tree and len(tree.codewords) > 1 and (steps := from_lengths(tree, labels)):
        yield Heading("Codewords from lengths")
        yield Paragraph(steps.assignments.rule)
        yield from _numbered(steps)
        yield _assignments(steps)


def _assignments(steps: Assigning) -> Grid:
    working, label = steps.assignments, steps.captions.labels.text
    rows = [[label(s), *working.cells(s), working.code[s]] for s in steps.symbols[:MOST_ROWS]]
    return Grid([["Symbol", *working.headings, "Codeword"], *rows])


def _is_huffman(exploration: Exploration) -> bool:
    return exploration.verdict is not None and exploration.verdict.kind == "huffman"


def _joins_the_lightest(exploration: Exploration) -> bool:
    return not exploration.wrong_merges if exploration.merged else _is_huffman(exploration)


def _method(exploration: Exploration, steps: Construction, code_is_answer: bool) -> str:
    options = exploration.options
    if isinstance(steps, Splitting):
        return f"{steps.splits.rule} {steps.splits.aside}".strip()
    if isinstance(steps, Assigning):
        return f"{steps.assignments.rule} {steps.assignments.aside}".strip()
    if exploration.pinned_code and not code_is_answer:
        return "These are the merges that build the tree of the given code, lightest first."
    if not (exploration.merged or code_is_answer):
        return (
            f"Huffman's tree is {exploration.huffman.tree.depth} deep. {steps.afterwards} "
            "These are the merges that build the tree of those lengths, lightest first."
        )
    taken = "two" if options.radix == 2 else options.radix
    if wrong := exploration.wrong_merges:
        return (
            f"This is not Huffman's algorithm: merge {wrong[0]} was chosen by hand, and skips "
            f"a lighter node. After merge {wrong[-1]}, each joins the {taken} lightest."
        )
    text = f"Join the {taken} lightest nodes until one is left."
    if dummies := sum(node.spare for node in steps.build.nodes):
        text += f" Start with {plural(dummies, 'dummy symbol')} of weight 0, to fill every merge."
    if code_is_answer:
        return f"{text} Where weights are equal, either node will do."
    rules = "; ".join(CONVENTIONS[n, getattr(options, n)] for n in ("zero", "ties", "order"))
    if exploration.scripted:
        return f"{text} Except where chosen by hand, {rules}."
    return f"{text} {rules.capitalize()}."


def _numbered(steps: Construction) -> Iterator[Block]:
    yield NumberedList([steps.told(done) for done in range(1, min(len(steps), MOST_ROWS) + 1)])
    yield from cut_note(len(steps), f"{steps.verb}s")


def _code(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    rows = list(table_cells(exploration, labels.text, MOST_ROWS))
    align = "".join("l" if title in LEFT_ALIGNED else "r" for title in rows[0])
    yield Heading("Code")
    yield Grid(rows, align, totals=exploration.figures is not None)
    yield from cut_note(len(exploration.code), "symbols")


def _measures(exploration: Exploration) -> Iterator[Block]:
    if (figures := exploration.figures) is None or exploration.cost is None:
        return
    yield Heading("Average length and entropy")
    if exploration.weights_meet_a_text:
        yield Paragraph("These sums are for the weights, and not for the message.")
    yield average_sum(exploration, figures, MOST_TERMS)
    yield entropy_sum(exploration, figures, MOST_TERMS)
    if (count := len(exploration.weights)) > MOST_TERMS:
        yield Paragraph(
            f"Each sum is cut after {MOST_TERMS} of its {count:,} terms; its result counts all."
        )
    yield efficiency_ratio(figures)
    yield variance_sum(exploration, figures, MOST_TERMS)
    if lines := list(mismatch_lines(exploration)):
        yield Bullets(lines)
    yield Heading("Sizes")
    yield Bullets(size_sums(exploration, exploration.cost))


def _verdict(exploration: Exploration, labels: Labels, with_flags: bool) -> Iterator[Block]:
    sentences = explain(exploration, labels, with_flags)
    yield Heading("Price" if exploration.what_if else "Verdict")
    yield Paragraph(sentences[0], strong=True)
    if sentences[1:]:
        yield Paragraph(" ".join(sentences[1:]))
    if rows := side_by_side(exploration, labels):
        yield Grid(rows)
    if len(exploration.weights) > 1 and not _is_huffman(exploration):
        ours = Merging(exploration.huffman, Captions(labels))
        yield Heading("Huffman's merges, for comparison")
        yield from _numbered(ours)
        yield from source_reduction(ours)
        whole_tree = not (exploration.undecodable or exploration.known_as)
        if len(exploration.weights) <= MOST_TERMS and whole_tree:
            lines, conclusion = MoveWords(exploration, labels).argument(exploration)
            yield from (Heading(WHY_NOTHING_BEATS_IT), NumberedList(lines), Paragraph(conclusion))


def requested_blocks(exploration: Exploration, request: Request) -> Iterable[Block]:
    """Return the blocks of the worked solution, or of the one stage that `request` names."""
    labels = request.labels(exploration)
    if request.steps or request.stage is None:
        return solution(exploration, labels, request)
    return stage_blocks(exploration, labels, request.stage)
