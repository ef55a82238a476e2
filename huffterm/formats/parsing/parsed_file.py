"""A whole file as a trace.

A format's parser goes through the file once, as fast as it can, and leaves a *page* every few
hundred fields: a function that reads those fields again, slowly and in words. Only the pages on the
screen are ever run, so a step costs the same anywhere in a file of any size.

`ParsedFile` has two sides. A parser fills it in, with `record`, `add_bytes` and `add_page`, and
reports damage with `fail` or `recover`. Whatever shows the file then reads it as a `Trace`.
"""

from __future__ import annotations

from array import array
from bisect import bisect_left, bisect_right
from collections import Counter, deque
from collections.abc import Callable, Iterable
from contextlib import suppress
from copy import copy
from functools import partial
from itertools import takewhile
from typing import TYPE_CHECKING, Any, TypeVar

from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.limits import IN_BROWSER, way_round
from huffterm.coding.message import Progress
from huffterm.coding.trace import Field, Purpose, Trace
from huffterm.coding.tree import Tree
from huffterm.formats.parsing.damage import PASSED_OVER, fault_field, fault_page, fields_before
from huffterm.formats.parsing.findings import DecodedStream, Part, Picture, Spill, TableCost
from huffterm.formats.parsing.pages import BytePages, PageFinder, PageWalk, RecordPage
from huffterm.formats.parsing.reader import CUT_SHORT, FormatError, Reader, digits_of, quantity
from huffterm.formats.parsing.splicing import Spliced

if TYPE_CHECKING:
    from huffterm.coding.recovery.found import Recovery

Result = TypeVar("Result")

MOST_PAGES = 100_000 if IN_BROWSER else 400_000  # a whole DEFLATE stream counts as one
MOST_OUTPUT = (25 if IN_BROWSER else 200) * 10**6  # bytes, of all the streams together
MOST_BLOCKS = 5_000 if IN_BROWSER else 40_000  # each DEFLATE block keeps its codes in memory
MOST_NAMED = 20  # faults that are spelt out in one sentence, and that keep their trees
PREVIEW = 12_000  # bytes of coded data, or their worth in pages, that a preview goes through
UNFINISHED = "the rest of the file is still being read"


class PreviewComplete(Exception):
    """A preview has seen as much as the first screen needs."""


class ParsedFile(Trace):
    """This is what a parser has found in `data`. `format` is a name from the table of formats."""

    def __init__(
        self,
        data: bytes,
        format: str,
        progress: Progress | None,
        preview: bool,
        original: bytes = b"",
    ) -> None:
        self.original = original  # what was packed, for a format that needs it
        self.recovery: Recovery | None = None  # what was found with its help
        self.data, self.format, self.preview = data, format, preview
        self.parts: list[Part] = []
        self.streams: list[DecodedStream] = []
        self.table_costs: list[TableCost] = []
        self.spent: Counter[Purpose] = Counter()  # in bits
        self.notes: list[str] = []  # on what is unusual, but no fault
        self.facts: dict[str, Any] = {}  # on the whole file, ready for JSON
        self.picture: Picture | None = None
        self.extract: Callable[[], Iterable[bytes]] | None = None  # unless it is the outputs
        self.complete = True  # or else a preview stopped at `reach`
        self.reach = 8 * len(data)  # the last position that can be stepped to
        self.failures: list[Field] = []  # the bits of each fault, in order
        self.stopped = False  # whether the last of those is where decoding stops
        self.undecoded = False  # whether coded data was passed over, as of a method that we lack
        self.plain_size = 0  # bytes of contents that are in no stream, as in a stored member
        self.spill = Spill()
        self.unpacked = self.blocks = 0  # bytes and blocks of DEFLATE so far, for the limits
        self.progress, self._effort = progress, 0
        self._starts, self._pages = array("q"), list[PageWalk | PageFinder]()
        self._whole = Spliced(data)
        self._recent: deque[list[Field]] = deque(maxlen=24)

    # For the parsers. Each adds to the end, in the order of the file, and leaves no bit out.

    def add_page(self, start: int, page: PageWalk | PageFinder, effort: int = 0) -> None:
        """Add a page, which gives the fields from bit `start` to where the next page starts.

        It may end by raising the error that the parser met. `effort` is the bytes of coded data
        that were gone through since the last page. The parser adds to `spent` itself.
        """
        self.advance(start, effort)
        self.check_limits(self.unpacked)
        self._append(start, page)

    def advance(self, start: int, effort: int) -> None:
        """Report progress to bit `start`, where a page starts. A preview may stop here."""
        self._effort += effort + 8
        if self.preview and self._effort > PREVIEW and self._pages:
            self.complete, self.reach = False, start
            raise PreviewComplete
        if self.progress:
            self.progress(start / max(len(self), 1))

    def _append(self, start: int, page: PageWalk | PageFinder) -> None:
        self._starts.append(start)
        self._pages.append(page)

    def record(
        self,
        at: int,
        read: Callable[[Reader], Result],
        title: str = "",
        source: Spliced | None = None,
        stop: int | None = None,
    ) -> tuple[Result, int]:
        """Do as `record_bits`, but `at`, `stop` and the place that is returned count bytes.

        Raises `ValueError` if `read` ends inside a byte, which is a mistake in the parser.
        """
        stop_bit = None if stop is None else 8 * stop
        result, end = self.record_bits(8 * at, read, title, source, stop_bit)
        if end % 8:
            raise ValueError(f"the record at byte {at} ends inside a byte; use record_bits")
        return result, end // 8

    def record_bits(
        self,
        at: int,
        read: Callable[[Reader], Result],
        title: str = "",
        source: Spliced | None = None,
        stop: int | None = None,
    ) -> tuple[Result, int]:
        """Add a header or the like, from bit `at`. Return what `read` does, and the next bit.

        With a `title` it is a part of the outline. The bits, up to `stop`, are those of `source` if
        there is one, and otherwise the file's. Each byte is read from its high end.
        """
        source = source or self._whole
        reader = Reader(source.data, at, stop=stop)
        self.add_page(source.place_after(at), RecordPage(source, at, stop, read))
        if title:
            self.parts.append(Part(source.place(reader.at), title))
        try:
            return read(reader), reader.at
        except FormatError as error:
            raise source.error_in_file(error) from None
        finally:
            for field in reader.fields:
                self.spent[field.kind] += field.end - field.start

    def add_bytes(self, at: int, count: int, kind: Purpose, caption: str, meaning: str) -> int:
        """Add `count` bytes that all mean the same, from byte `at`, and return the next byte."""
        stop = min(at + count, len(self.data))
        if stop > at:
            self.add_page(8 * at, BytePages(self.data, at, stop, kind, caption, meaning))
            self.spent[kind] += 8 * (stop - at)
        if stop < at + count:
            raise FormatError(8 * stop, 8 * stop, CUT_SHORT)
        return stop

    def entitle(self, title: str) -> None:
        """Rename the latest part of the outline, now that more of it has been read."""
        self.parts[-1] = self.parts[-1]._replace(title=title)

    def add_trailing(self, at: int) -> None:
        """Add any bytes from `at` on, which follow the format's data and do no harm."""
        if count := len(self.data) - at:
            self.facts["trailing"] = count
            meaning = f"{quantity(count, 'byte')} after the end, which a decoder ignores"
            self.add_bytes(at, count, "container", "trailing", meaning)
            self.parts.append(Part(8 * at, "trailing bytes"))

    def check_limits(self, output: int) -> None:
        """Refuse to go on if the file needs too much. `output` is the bytes made so far."""
        pages = len(self._pages)
        if output > MOST_OUTPUT:
            why = f"it unpacks to more than the limit of {MOST_OUTPUT // 10**6} MB"
        elif self.blocks > MOST_BLOCKS:
            why = f"it has more than the limit of {MOST_BLOCKS:,} blocks"
        elif pages >= MOST_PAGES:
            why = f"it passes the limit of {MOST_PAGES:,} headers and other pieces"
        elif pages / MOST_PAGES + self.blocks / MOST_BLOCKS > 1.6:  # both take memory
            why = f"it nears two limits at once, {MOST_BLOCKS:,} blocks and {MOST_PAGES:,} pieces"
        else:
            return
        advice = "`huffterm decompress` has no limit" if self.format == "gzip" else ""
        raise HufftermError(why + way_round(advice))

    def fail(self, error: FormatError) -> None:
        """End the trace at `error`: its bits become the last field, which carries the fault."""
        self.stop_at(fault_field(self.data, error))

    def stop_at(self, failure: Field) -> None:
        self.failures.append(failure)
        self.stopped, self.reach = True, failure.end

    def recover(self, error: FormatError, resume: int | None, where: str) -> int:
        """Note a fault in the part called `where`, and go on to byte `resume`, which is returned.

        The bits between count as unread. With nowhere to go on from, `error` is raised again.
        """
        if resume is None or 8 * resume < error.end:
            raise error
        if len(self.failures) >= MOST_NAMED:
            error.tree = None
        self.failures.append(failure := fault_field(self.data, error, where))
        first = (error.end + 7) // 8
        if error.start < 8 * first:
            self._append(error.start, partial(fault_page, self.data, failure))
        if first < resume:
            self.parts.append(Part(error.end, PASSED_OVER, 1))
            meaning = f"bytes {PASSED_OVER}"
            self._append(8 * first, BytePages(self.data, first, resume, "container", "?", meaning))
        return resume

    # For whatever shows the file

    @property
    def failure(self) -> Field | None:
        """Return the bits of the first fault."""
        return self.failures[0] if self.failures else None

    @property
    def is_all_read(self) -> bool:
        return self.complete and not self.failures and not self.undecoded

    def failure_at(self, position: int) -> Field | None:
        """Return the fault that shows once `position` bits are read, if one does."""
        number = bisect_left(self.failures, position, key=lambda failure: failure.end)
        return next(
            (each for each in self.failures[number : number + 1] if each.end == position), None
        )

    def for_another_thread(self) -> ParsedFile:
        """Return the same findings with a cache of their own, without parsing again."""
        twin = copy(self)
        twin._recent = deque(maxlen=self._recent.maxlen)
        return twin

    def part_at(self, index: int) -> int:
        """Return the number of the last part to start at or before the bit at `index`."""
        return max(bisect_right(self.parts, index, key=lambda part: part.start) - 1, 0)

    # As a trace

    def __len__(self) -> int:
        return 8 * len(self.data)

    def read(self, start: int, stop: int) -> str:
        return digits_of(self.data, start, stop, low_first=False)

    def clamp(self, position: int) -> int:
        return max(0, min(position, self.reach))

    def page_at(self, index: int) -> list[Field]:
        index = min(index, self.reach - 1)
        for page in self._recent:
            if page[0].start <= index < page[-1].end:
                return page
        number = bisect_right(self._starts, index) - 1
        start, read = self._starts[number], self._pages[number]
        if not callable(read):
            start, read = read.page_round(index)
        page = self._run_page(read, start)
        self._recent.appendleft(page)
        return page

    def _run_page(self, read: PageWalk, start: int) -> list[Field]:
        """Return a page's fields.

        The last page ends in the fault, or says that a preview stops there.
        """
        passed = len(self.failures) - self.stopped
        number = bisect_right(self.failures, start, hi=passed, key=lambda failure: failure.start)
        if number < passed:
            ahead = self.failures[number]
            page = fields_before(self.data, read, start, ahead)
            if page[-1].end == ahead.end:  # it has no bits of its own to say so
                page[-1] = page[-1]._replace(meaning=f"{page[-1].meaning}; but {ahead.meaning}")
            read = page.copy
        if self.stopped:
            failure = self.failures[-1]
            page = fields_before(self.data, read, start, failure)
            if page and page[-1].end < failure.start:
                return page
            if failure.digits:
                return [*page, failure]
            return [*page[:-1], page[-1]._replace(fault=failure.fault)]
        page = []
        with suppress(FormatError):
            page.extend(takewhile(lambda field: field.end <= self.reach, read()))
        if not self.complete and page[-1].end == self.reach:
            page[-1] = page[-1]._replace(fault=UNFINISHED)
        return page

    def is_wrong(self, field: Field) -> bool:
        """Say whether `field` ends at a fault that reading goes on from."""
        return not field.fault and self.failure_at(field.end) is not None

    @property
    def fault(self) -> str:
        """Return every fault, whether or not decoding stops at it."""
        named = [failure.fault for failure in self.failures[:MOST_NAMED]]
        if more := len(self.failures) - len(named):
            named.append(f"{more:,} more, which --format json lists")
        return "; and ".join(named)

    @cached_property
    def tree(self) -> Tree | None:  # type: ignore[override]
        return self.tree_near(0)

    @cached_property
    def coded_starts(self) -> list[int]:
        return [part.coded for part in self.parts if part.coded is not None]

    def tree_near(self, position: int) -> Tree | None:
        """Return the tree of the next block or scan that has one, or else of the last."""
        coded = self.coded_starts
        split = bisect_left(coded, position)
        for start in [*coded[split : split + 2], *coded[max(split - 2, 0) : split][::-1]]:
            if start < self.reach and (tree := self.field_at(start).tree):
                return tree
        return None
