"""What a real stream has made so far: bytes, or a JPEG's block and its place in the picture."""

from __future__ import annotations

from itertools import zip_longest

from huffterm.drawing.files.jpeg_block import block_at, block_rows, picture_rows
from huffterm.drawing.files.output import legend, output_rows
from huffterm.drawing.files.tables import length_rows
from huffterm.drawing.frame import Face
from huffterm.drawing.spans import Row, Span, crop, width_of
from huffterm.drawing.words.file_glosses import awaited_output
from huffterm.state.activities.decode_file import FileSteps
from huffterm.state.keys.defaults import Scope
from huffterm.ui.bindings import bindings
from huffterm.ui.panes.pane import Pane


class OutputPane(Pane):
    BINDINGS = bindings(Scope.STEPS)

    def face(self, width: int, height: int) -> Face:
        file_steps = self.view.activity(FileSteps)
        parsed, name = file_steps.trace, file_steps.file.name
        title = self.heading("Output" if name == "the stream" else name)
        if file_steps.in_a_table:
            rows = length_rows(parsed, file_steps.at, width, height, self.view.labels)
            words = "A code is sent as the lengths of its codewords. They appear here."
            status = [Span("codeword lengths so far", "muted")]
            return Face(rows or self.notice(words, width, height), title, status=status)
        if file_steps.format.output == "picture":
            return self._block(file_steps, title, width, height)
        shaded, ascii = self.view.shaded, self.view.labels.ascii
        rows = output_rows(parsed, file_steps.at, width, height, shaded, ascii)
        if not rows:
            words = awaited_output(parsed, self.view.keys.press("symbol"))
            return Face(self.notice(words, width, height), title)
        tools = self.offer("shade", "plain" if shaded else "shade")
        return Face(rows, title, tools, legend() if shaded else [])

    def _block(self, file_steps: FileSteps, title: Row, width: int, height: int) -> Face:
        parsed, coloured = file_steps.trace, bool(self.colours and self.colours.pictures)
        found = block_at(parsed, file_steps.at)
        grid = block_rows(*found, self.view.labels.ascii) if found else []
        left = max(width_of(grid[0]) + 1, 22) if grid else 0
        picture: list[Row] = []
        if parsed.picture and width - left >= 6:
            pixel = found[0].pixel if found else None
            picture = picture_rows(parsed.picture, pixel, width - left, height, coloured)
        if not (grid or picture):
            return Face(self.notice("The picture appears here.", width, height), title)
        rows = []
        for numbers, pixels in zip_longest(grid, picture, fillvalue=list[Span]()):
            rows.append([*crop(numbers, 1, width - width_of(pixels)), *pixels])
        status = []
        if found:
            block = found[0]
            status = [Span(f"{block.component}: row {block.row}, column {block.column}", "muted")]
        return Face(rows, title, status=status)
