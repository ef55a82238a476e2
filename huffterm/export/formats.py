"""The formats of a report. Each writer is imported when it is asked for."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.drawing.labels import Labels


class Format(NamedTuple):
    module: str
    suffix: str
    description: str


NOTHING = "There is nothing to code: the input is empty."
FORMATS = {
    "text": Format("text", ".txt", "Text: the table, tree and sizes"),
    "json": Format("as_json", ".json", "JSON: the code and its figures"),
    "csv": Format("as_csv", ".csv", "CSV: the table, for a spreadsheet"),
    "markdown": Format("markdown", ".md", "Markdown: the table, tree and sizes"),
    "dot": Format("dot", ".dot", "Graphviz DOT: the tree"),
    "svg": Format("svg", ".svg", "SVG: the tree, for a slide"),
    "latex": Format("latex", ".tex", "LaTeX: the table and tree"),
}


class Request(NamedTuple):
    steps: bool = False
    ascii: bool = False
    width: int = 100

    @property
    def labels(self) -> Labels:
        return Labels(self.ascii)


def check_request(exploration: Exploration, name: str, request: Request) -> None:
    if request.steps and name in ("csv", "dot", "svg"):
        raise HufftermError(f"--steps has no place in {name}; use text, markdown, latex or json")
    if exploration.weights_misfit:
        raise HufftermError(exploration.weights_misfit)


def write_report(exploration: Exploration, name: str, request: Request) -> Iterator[str]:
    """The report, in pieces to be joined as they are."""
    check_request(exploration, name, request)
    writer = import_module(f"huffterm.export.{FORMATS[name].module}")
    pieces: Iterator[str] = writer.write(exploration, request)
    return pieces
