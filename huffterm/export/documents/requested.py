"""Which blocks a request asks for."""

from __future__ import annotations

from collections.abc import Iterable

from huffterm.coding.exploration import Exploration
from huffterm.export.documents.blocks import Block
from huffterm.export.documents.solution import solution
from huffterm.export.documents.stage import stage_blocks
from huffterm.export.request import Request


def requested_blocks(exploration: Exploration, request: Request) -> Iterable[Block]:
    """Return the blocks of the worked solution, or of the one stage that `request` names."""
    labels = request.labels(exploration)
    if request.steps or request.stage is None:
        return solution(exploration, labels, request)
    return stage_blocks(exploration, labels, request.stage)
