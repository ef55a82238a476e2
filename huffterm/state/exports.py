"""What can be saved or copied from the app, taken as it stands at one moment."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple, cast

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.exploration import Exploration, StreamExploration
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import as_bytes
from huffterm.coding.tree import Tree
from huffterm.drawing.glyphs import plain
from huffterm.export.atomic import atomic_file
from huffterm.export.command_line import command_line, shell_script
from huffterm.export.documents.inspect_output import (
    extracted,
    summary_rows,
    trace_lines,
    write_json,
)
from huffterm.export.reports import REPORTS, FileKind, check_request, write_report
from huffterm.export.request import Request
from huffterm.export.writers import as_json, markdown
from huffterm.export.writers.bracket_tree import write_tree
from huffterm.export.writers.slides import write_slides
from huffterm.formats.parsing.parsed_file import UNFINISHED, ParsedFile
from huffterm.formats.previews import parse_named
from huffterm.reading.inputs import Inputs
from huffterm.state.activities.build import BuildSteps
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.keys.needs import Need
from huffterm.state.model import Model
from huffterm.state.modes import mode_of
from huffterm.state.view import NOT_UP_TO_DATE, View

LARGEST_COPY = 100_000  # characters; terminals drop clipboard requests much longer than this
SOLUTIONS = {"text": "Text", "markdown": "Markdown", "latex": "LaTeX"}
KINDS = {
    "solution": FileKind("", "Worked solution: every step, to hand in"),
    **REPORTS,
    "slides": FileKind("-slides", "Slides: a folder with an SVG for each merge"),
    "message": FileKind(".json", "JSON with the bits: `huffterm decode` reads it back"),
    "bits": FileKind(".txt", "The bits alone"),
    "command": FileKind(".sh", "A command line that reopens this"),
}


REAL_KINDS = {
    "summary": FileKind(".txt", "Summary: where the bits went"),
    "figures": FileKind(".json", "JSON: the same, for a program"),
    "trace": FileKind(".txt", "Trace: a line for each field"),
    "contents": FileKind(".out", "What it decodes to; of a JPEG, the coefficients as CSV"),
    "stream": FileKind(".bin", "The stream itself, with any flipped bits"),
    "command": KINDS["command"],
}


class Snapshot(NamedTuple):
    """A snapshot shares no half-done work with the screen, so another thread may write it out."""

    inputs: Inputs
    exploration: Exploration
    request: Request
    flips: frozenset[int]
    parsed: ParsedFile | None = None  # a real stream, as far as it has been read
    tree: Tree | None = None  # the one in view

    @classmethod
    def of(cls, model: Model) -> Snapshot:
        view = model.view
        if view.stale or view.loading:
            raise HufftermError(NOT_UP_TO_DATE)
        if view.exploration.tree is None and view.mode.meets(Need.OUR_CODE):
            raise HufftermError("there is nothing here yet; type a text first")
        stepper, trace = view.stepper, view.activity(DecodeSteps).trace
        stage = stepper.stage if isinstance(stepper, BuildSteps) else None
        request = Request(ascii=view.labels.ascii, stage=stage, names_flags=False)
        flips = trace.flips if trace else frozenset()
        parsed = trace if isinstance(trace, ParsedFile) else None
        return cls(model.inputs, replace(view.exploration), request, flips, parsed, stepper.tree)

    @property
    def kinds(self) -> Mapping[str, FileKind]:
        if self.parsed is not None:
            left_out = "" if self._has_command else "command"
            return {name: kind for name, kind in REAL_KINDS.items() if name != left_out}
        has_slides = not mode_of(self.exploration).refusal("slides")
        return {name: kind for name, kind in KINDS.items() if name != "slides" or has_slides}

    @property
    def _has_command(self) -> bool:
        """Say whether a command line can reopen this. A large stream needs a file to be in."""
        try:
            return bool(shell_script(self.inputs, self.exploration, False, self.flips))
        except HufftermError:
            return False

    @property
    def has_correct_code(self) -> bool:
        """Say whether the user has given a whole code, and it passes."""
        exploration = self.exploration
        verdict = exploration.verdict if exploration.is_answer and not exploration.asked else None
        return bool(verdict and verdict.passed)

    def worked(self, with_verdict: bool = False) -> Snapshot:
        """Return a copy that asks for every step of the solution."""
        request = self.request._replace(steps=True, stage=None, marks_a_correct_code=with_verdict)
        return self._replace(request=request)

    def pieces(self, name: str) -> Iterable[str | bytes]:
        """Return the export called `name`, a piece at a time."""
        exploration = self.exploration
        if self.parsed is not None and name != "command":
            return self._real_pieces(self.parsed, name)
        match name:
            case "command":
                return [shell_script(self.inputs, exploration, self.request.ascii, self.flips)]
            case "message":
                return as_json.write_message(exploration)
            case "bits":
                if exploration.pinned_bits is None:
                    exploration.check_nothing_is_lost()
                decoding = View().with_exploration(exploration).activity(DecodeSteps)
                if (flipped := decoding.with_flips(self.flips).trace) is None:
                    raise HufftermError("there are no bits yet; type a message")
                return flipped.pieces()
            case "table":
                check_request(exploration, name, Request())
                return markdown.table(exploration)
        return write_report(exploration, name, self.request)

    def _real_pieces(self, on_screen: ParsedFile, name: str) -> Iterable[str | bytes]:
        title = cast(StreamExploration, self.exploration).file.name
        if on_screen.complete:
            parsed = on_screen.for_another_thread()
        else:
            parsed = parse_named(on_screen.data, on_screen.format, title)
        match name:
            case "summary":
                rows = summary_rows(parsed, title, None, 80)
                return (plain(row, self.request.ascii) + "\n" for row in rows)
            case "figures":
                return write_json(parsed, None)
            case "trace":
                return trace_lines(parsed, None)
            case "contents":
                return extracted(parsed, None)
        return [parsed.data]

    def save(self, name: str, path: str, overwrite: bool) -> str:
        """Write the export called `name` to `path`, and return what to tell the user."""
        if name == "slides":
            count = write_slides(path, self.exploration, self.request, overwrite)
            return f"Saved {plural(count, 'slide')} in {printable(path)}"
        with atomic_file(path, overwrite, executable=name == "command") as file:
            file.writelines(map(as_bytes, self.pieces(name)))
        return f"Saved {printable(path)}"

    def clipping(self, name: str) -> str:
        """Return the export called `name` as text for the clipboard, unless it is too long."""
        if name == "summary" and self.parsed and not self.parsed.complete:
            raise HufftermError(UNFINISHED)
        if name == "summary" and self.parsed:
            rows = summary_rows(self.parsed, "the stream", None, 80)
            return "".join(plain(row, self.request.ascii) + "\n" for row in rows)
        if name == "command":  # a line to paste, where the file is a script
            line = command_line(self.inputs, self.exploration, self.request.ascii, self.flips)
            pieces: Iterable[str | bytes] = [line]
        elif name == "tree":
            if self.tree is None:
                raise HufftermError("there is no whole tree in view")
            pieces = [write_tree(self.tree)]
        else:
            pieces = self.pieces(name)
        text = ""
        for piece in pieces:
            if len(text := text + str(piece)) > LARGEST_COPY:
                raise HufftermError(
                    "that is too long for a terminal's clipboard; export it instead"
                )
        return text
