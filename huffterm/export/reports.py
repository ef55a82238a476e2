"""The formats of a report. Each writer is imported when it is asked for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.export.request import Request


class FileKind(NamedTuple):
    suffix: str
    description: str


REPORTS = {
    "text": FileKind(".txt", "Text: the table, tree and sizes"),
    "json": FileKind(".json", "JSON: the code and its figures"),
    "csv": FileKind(".csv", "CSV: the table, for a spreadsheet"),
    "markdown": FileKind(".md", "Markdown: the table, tree and sizes"),
    "dot": FileKind(".dot", "Graphviz DOT: the tree"),
    "svg": FileKind(".svg", "SVG: the tree, for a slide"),
    "latex": FileKind(".tex", "LaTeX: the table and tree"),
}


def check_request(exploration: Exploration, name: str, request: Request) -> None:
    """Raise HufftermError if the report in the format `name` cannot be written as requested."""
    if request.steps and name in ("csv", "dot", "svg"):
        raise HufftermError(f"--steps has no place in {name}; use text, markdown, latex or json")
    if exploration.weights_misfit:
        raise HufftermError(exploration.weights_misfit)
    if request.stage is not None and not request.steps and name not in ("json", "csv"):
        from huffterm.export.documents.stage import check_stage

        check_stage(exploration, request.labels(exploration), request.stage)


def write_report(exploration: Exploration, name: str, request: Request) -> Iterator[str]:
    """Yield the report, in pieces to be joined as they are."""
    check_request(exploration, name, request)
    match name:
        case "text":
            from huffterm.export.writers.text import write
        case "json":
            from huffterm.export.writers.as_json import write
        case "csv":
            from huffterm.export.writers.as_csv import write
        case "markdown":
            from huffterm.export.writers.markdown import write
        case "dot":
            from huffterm.export.writers.dot import write
        case "svg":
            from huffterm.export.writers.svg import write
        case _:
            from huffterm.export.writers.latex import write
    return write(exploration, request)
