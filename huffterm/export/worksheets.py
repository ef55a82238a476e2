"""Choose the problems of a worksheet, and the writer for its format."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from huffterm.coding.errors import HufftermError
from huffterm.drawing.labels import Labels
from huffterm.export.documents.worksheet import worksheet_blocks
from huffterm.export.request import Request
from huffterm.export.writers import latex, markdown
from huffterm.export.writers.gift import GIFT_KINDS, gift
from huffterm.export.writers.worksheet_json import worksheet_json
from huffterm.practice.kinds import every_problem


def write_worksheet(
    form: str, seed: int, kind: str | None, count: int, answers: bool
) -> Iterable[str]:
    """Return the seed's first `count` problems in the format `form`, in pieces to be joined.

    GIFT skips the kinds that it cannot mark, and goes on until it has `count`. Raises
    HufftermError if `kind` is one of those.
    """
    if form == "gift" and kind not in (None, *GIFT_KINDS):
        article = "an" if kind == "improve" else "a"
        raise HufftermError(
            f"{article} {kind} problem has many right answers, and GIFT needs one; choose --kind "
            f"{', '.join(GIFT_KINDS)}, or another --format"
        )
    suited = (
        pair for pair in every_problem(seed, kind) if form != "gift" or pair[1].kind in GIFT_KINDS
    )
    problems = list(islice(suited, count))
    if form == "json":
        return [worksheet_json(problems, seed, answers)]
    if form == "gift":
        return gift(problems, seed, answers)
    blocks = worksheet_blocks(problems, seed, answers, Labels(ascii=form == "latex"))
    render = latex.render if form == "latex" else markdown.render
    return render(blocks, Request())
