"""Which blocks a request asks for."""

from __future__ import annotations

from collections.abc import Iterable

from huffterm.coding.exploration import Exploration
from huffterm.export.document import Block
from huffterm.export.request import Request
from huffterm.export.solution import solution
from huffterm.export.stage import stage_blocks


def requested_blocks(exploration: Exploration, request: Request) -> Iterable[Block]:
    labels = request.labels(exploration)
    if request.steps or request.stage is None:
        return solution(exploration, labels)
    return stage_blocks(exploration, labels, request.stage)
