"""Stepping through a real stream, of which a large one is parsed in the background."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from itertools import islice, takewhile
from typing import TYPE_CHECKING, cast

from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration, StreamExploration
from huffterm.coding.message import Progress
from huffterm.coding.numbers import plural
from huffterm.coding.trace import Field, RealStream, Step, Trace
from huffterm.coding.tree import Tree
from huffterm.drawing.files.summary import place_of
from huffterm.drawing.files.tables import finished_tree, table_without_counts
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span
from huffterm.drawing.table import CodeTable
from huffterm.drawing.targets import Button
from huffterm.drawing.words.file_glosses import gloss
from huffterm.drawing.words.narration import sentence, step_sentence
from huffterm.formats.description import Format
from huffterm.formats.parsing.findings import CountsSoFar, InBlock, Part
from huffterm.formats.parsing.parsed_file import UNFINISHED, ParsedFile
from huffterm.formats.previews import flipped, parse_named
from huffterm.formats.table import format_named
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.keys.keymap import Keymap

if TYPE_CHECKING:
    from huffterm.coding.recovery.found import Found
NO_TABLE = CodeTable({}, {}, None, title="Code")


@dataclass(frozen=True, eq=False)
class FileSteps(DecodeSteps):
    changed: ParsedFile | None = None  # in place of the preview: completed, or with bits flipped
    wanted: int | None = None  # a position beyond what has been parsed
    stream: int | None = None  # the same for a stream, counted from 1
    arrived: bool = False  # by a jump to the start of coded data
    opening: bool = False  # no move has been made since the file was opened

    @classmethod
    def start(cls, exploration: Exploration, labels: Labels) -> FileSteps:
        stream = cast(StreamExploration, exploration).file.stream or 1
        return cls(exploration, labels, stream=stream)._caught_up()

    @property
    def file(self) -> RealStream:
        return cast(StreamExploration, self.exploration).file

    @property
    def trace(self) -> ParsedFile:
        return self.changed or cast(ParsedFile, self.file.trace)

    @property
    def format(self) -> Format:
        return format_named(self.trace.format)

    @cached_property
    def step(self) -> Step | None:
        parsed = self.trace
        if not parsed.reach:
            return None
        if self.arrived:
            field = parsed.field_at(self.at)
            near = None if field.kind == "stored" else parsed.tree_near(self.at)
            return Step(field.tree or near, "", None)
        step = parsed.step(self.at)
        if step.path or parsed.recovery:
            return step
        return step._replace(tree=self._known_tree(step))

    def _known_tree(self, step: Step) -> Tree | None:
        """Return the tree to show.

        Between codewords, that is only one that the decoder has by now.
        """
        parsed, field, part = self.trace, step.field, self.part
        if field is None or field.kind == "stored":
            return None
        if field.kind == "tables":
            if self.at < field.end:
                return None
            if isinstance(field.detail, CountsSoFar):
                return finished_tree(field.detail)
            return parsed.field_at(self.at).tree if self.at < parsed.reach else None
        if part and part.coded is not None:
            # A scan's header comes after its tables, and a block's before them.
            sent = part.coded <= self.at or self.format.output == "picture"
            return step.tree if sent else None
        starts = parsed.coded_starts
        more_to_send = parsed.spent["tables"] and starts and self.at < starts[-1]
        return None if not starts or self.at < starts[0] or more_to_send else step.tree

    @property
    def field(self) -> Field:
        """Return the field that is being read, or at rest the next one."""
        return self.trace.field_at(self.at if self.arrived else max(self.at - 1, 0))

    @property
    def in_a_table(self) -> bool:
        """Say whether the bits being read are those that send a code."""
        field = self.step and self.step.field
        return field is not None and field.kind == "tables" and not self.trace.recovery

    # Moving

    def go(self, to: int) -> FileSteps:
        parsed = self.trace
        if to > parsed.reach and not parsed.complete:
            return replace(self, wanted=to, stream=None)
        at = max(0, min(to, parsed.reach))
        if at and parsed.recovery and (field := parsed.field_at(at - 1)).scale > 1:
            at += (field.start - at) % field.scale  # a digit that is written as text is read whole
        return replace(self, at=at, wanted=None, stream=None, arrived=False, opening=False)

    def by(self, steps: int) -> FileSteps:
        back = self.trace.field_at(self.at - 1).scale if steps < 0 < self.at else 1
        return self.go(self.at + steps * back)

    def stride(self, direction: int) -> FileSteps:
        if direction > 0 and self.at == self.trace.reach:
            return self.go(self.at + 1)
        return super().stride(direction)

    def leap(self, direction: int) -> FileSteps:
        """Move a long way, which in a JPEG scan is to the end of an 8x8 block."""
        parsed, at = self.trace, self.at
        edge = at if direction > 0 else at - 1
        if not 0 <= edge < parsed.reach or (here := _block_of(parsed.field_at(edge))) is None:
            return super().leap(direction)
        while 0 <= edge < parsed.reach and abs(edge - at) < 8_000:
            if _block_of(field := parsed.field_at(edge)) not in (here, None):
                break
            edge = field.end if direction > 0 else field.start - 1
        return self.go(edge if direction > 0 else edge + 1)

    def to_part(self, part: Part) -> FileSteps:
        """Move to a part's header; but for a member or a scan, move to its data."""
        parsed = self.trace
        coded = None if part.level else part.coded
        if self.format.outline_skips_headers and not part.level:
            later = islice(parsed.parts, parsed.part_at(part.start) + 1, None)
            inside = takewhile(lambda each: each.level, later)
            coded = next((each.coded for each in inside if each.coded is not None), None)
        return self.go(part.start + 1) if coded is None else self._arrive(coded)

    @property
    def tree_to_build(self) -> Tree | None:
        """Return the tree for the Build view. At a header's end, that is the one that it sent."""
        trace, at = self.trace, self.at
        in_tables = 0 < at < len(trace) and trace.field_at(at - 1).kind == "tables"
        ended = in_tables and trace.field_at(at).kind == "codewords"
        return (None if ended else self.tree) or trace.tree_near(at)

    def to_next_part(self, direction: int) -> FileSteps:
        """Move to the coded data of the next block or scan, or of the one before."""
        starts = self.trace.coded_starts
        number = (
            bisect_right(starts, self.at) if direction > 0 else bisect_left(starts, self.at) - 1
        )
        if 0 <= number < len(starts):
            return self._arrive(starts[number])
        if direction > 0 and not self.trace.complete:
            raise HufftermError(UNFINISHED)
        noun = self.format.block_noun
        raise HufftermError(f"there is no {'later' if direction > 0 else 'earlier'} {noun}")

    def _arrive(self, coded: int) -> FileSteps:
        there = self.go(coded)
        return replace(there, arrived=there.at == coded < self.trace.reach)

    def with_flips(self, flips: frozenset[int]) -> FileSteps:
        if flips == self.trace.flips:
            return self
        changed = flipped(cast(ParsedFile, self.file.trace), self.trace, flips)
        return replace(self, changed=changed, at=min(self.at, changed.reach)).go(self.at)

    # Parsing the rest of the file

    @property
    def waiting(self) -> bool:
        return self.wanted is not None or self.stream is not None

    @property
    def unfinished(self) -> Trace | None:
        return None if self.trace.complete else self.trace

    def finish(self, progress: Progress) -> Trace:
        parsed = parse_named(
            self.trace.data,
            self.trace.format,
            self.file.name,
            progress,
            original=self.trace.original,
        )
        parsed.flips = self.trace.flips
        return parsed

    def finished(self, trace: Trace | None) -> FileSteps:
        if trace is None:
            return replace(self, wanted=None, stream=None)
        return replace(self, changed=cast(ParsedFile, trace))._caught_up()

    def _caught_up(self) -> FileSteps:
        parsed = self.trace
        if self.stream is None:
            return self if self.wanted is None else self.go(self.wanted)
        if self.stream > len(parsed.streams) and not parsed.complete:
            return self
        # With no stream there is nothing better to show; and a programmer has come for the fault.
        if not parsed.streams or (parsed.recovery and parsed.failure):
            return self.go(parsed.failure.end if parsed.failure else 0)
        there = self._arrive(parsed.streams[min(self.stream, len(parsed.streams)) - 1].coded)
        return replace(there, opening=True)

    # What the panes show

    @property
    def table(self) -> CodeTable:
        if self.tree is None:
            if found := self._undecodable:
                from huffterm.drawing.words.homemade import table_of

                return table_of(found)
            return NO_TABLE
        return (table_without_counts if self.in_a_table else CodeTable.of_tree)(self.tree)

    @property
    def _undecodable(self) -> Found | None:
        found = self.trace.recovery and self.trace.recovery.found
        return found if found and not found.decodable else None

    @property
    def why_no_tree(self) -> str:
        if self._undecodable:
            return "The table that was found is not prefix-free, so it is no tree."
        if not self.trace.complete and not self.trace.reach:
            return "The code appears here when it is found."
        if self.in_a_table:
            return "No tree yet: the decoder is still reading the lengths of its codewords."
        if self.trace.is_all_read:
            return "No Huffman code is in use here."
        return "No Huffman code has been read here."

    @property
    def part(self) -> Part | None:
        parts = self.trace.parts
        return (
            parts[self.trace.part_at(self.at if self.arrived else self.at - 1)] if parts else None
        )

    @property
    def part_noun(self) -> str:
        if self.trace.complete and len(self.trace.coded_starts) < 2:
            return ""
        return self.format.block_noun

    @property
    def whose(self) -> str:
        return self.part.title if self.part else self.format.title

    @property
    def sentence(self) -> Row:
        return self.words(Keymap())

    def words(self, keys: Keymap) -> Row:
        """Return the sentence, naming the user's own keys."""
        parsed = self.trace
        if self.waiting:
            return [Span("The file is still being read. The cursor moves when it has been.")]
        if self.arrived and parsed.recovery:
            from huffterm.drawing.words.homemade import headline

            sure = parsed.recovery.found and parsed.recovery.found.sure
            return [Span(headline(parsed.recovery), "" if sure else "warn"), *self._to_probe(keys)]
        if parsed.recovery and parsed.failure and self.at == parsed.failure.end:
            return [Span(sentence(parsed.failure.fault), "warn"), *self._to_probe(keys)]
        if self.arrived or not self.at:
            remarks = self._remarks
            return [Span(self._at_rest(keys, bool(remarks))), *(remarks or self._to_build(keys))]
        if failure := parsed.failure_at(self.at):
            return [Span(sentence(failure.fault), "warn")]
        row = step_sentence(parsed, self.at, "bit", self.labels, weighted=False)
        field = self.field
        if self.at == field.end and not field.fault:
            if self.in_a_table and self.tree and not self.path:
                return [*row, Span(" The table is complete."), *self._to_build(keys)]
            if self.in_a_table and self.part and self.at == self.part.coded:
                return [*row, Span(" The tables are complete."), *self._to_build(keys)]
        if (self.at == field.end or not field.tree) and (more := gloss(parsed, field)):
            row.append(Span(f" {more}", "muted"))
        return row

    def _to_probe(self, keys: Keymap) -> Row:
        from huffterm.formats.homemade.faults import wants_probe

        key = Span(f" {keys.press('accept')}", "key", Button("accept"))
        offer = [key, Span(" saves the probe.", "muted")]
        return offer if self.trace.recovery and wants_probe(self.trace.recovery) else []

    def _at_rest(self, keys: Keymap, brief: bool) -> str:
        """Return the words for a cursor that has not moved.

        It is `brief` to leave room for notes and faults.
        """
        down, outline = keys.press("symbol"), keys.press("outline")
        unit = "codeword" if self.field.tree else "field"
        if self.opening:
            what = "a picture" if self.format.output == "picture" else "data"
            what = "your text" if self.file.typed else what
            text = f"This is {what} packed as {self.format.title}."
            back = f", and {outline} lists the parts before it" if self.at and not brief else ""
            here = "In this pane, " if self.file.typed else ""  # the editor may have the focus
            return f"{text} {here}{down} decodes a {unit}{back}."
        if not self.at:
            return f"At the start. Every bit belongs to a field, and {down} reads the next."
        if brief:
            return "The coded data starts here."
        return "The coded data starts with the next bit. The fields before it are its headers."

    def _to_build(self, keys: Keymap) -> Row:
        if not self.tree:
            return []
        words = " shows how the codewords follow from their lengths."
        return [Span(" "), Span(keys.press("build"), "key"), Span(words, "muted")]

    @property
    def _remarks(self) -> Row:
        """Return the notes and faults in brief. The Size pane has them all."""
        failures, notes, row = self.trace.failures, self.trace.notes, []
        if failures:
            more = f", and in {plural(len(failures) - 1, 'more place')}" if failures[1:] else ""
            row.append(Span(f" It is damaged at bit {failures[0].end}{more}.", "warn"))
        if notes:
            more = f" The Size pane has {plural(len(notes) - 1, 'more note')}." if notes[1:] else ""
            row.append(Span(f" {sentence(notes[0])}{more}", "warn"))
        return row

    def last_row(self, width: int) -> Row:
        index = self.at if self.arrived else max(self.at - 1, 0)
        field = self.trace.field_at(index)
        place = place_of(field, index)
        return [Span(f"next: {place}" if index == self.at else f"{field.kind}: {place}", "muted")]

    @property
    def why_empty(self) -> str:
        if not self.trace.complete:
            return "Looking for the code..."
        return sentence(self.trace.fault) if self.trace.fault else "The stream is empty."


def _block_of(field: Field) -> object:
    return field.detail[:3] if isinstance(field.detail, InBlock) else None
