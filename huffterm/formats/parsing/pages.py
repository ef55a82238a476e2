"""The pages that every format needs: a header that is read field by field, and plain bytes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, Protocol

from huffterm.coding.trace import Field, Purpose
from huffterm.formats.parsing.reader import FormatError, Reader, quote_bytes
from huffterm.formats.parsing.splicing import Spliced

PageWalk = Callable[[], Iterable[Field]]
PAGE_BYTES = 128  # the size of a page of bytes that are only passed over


class PageFinder(Protocol):
    """This is a stretch of the file, which is cut into a page only where one is wanted."""

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        """Return the page that holds the bit at `index`, after the bit where it starts."""


class RecordPage(NamedTuple):
    """A file may have very many records, and this takes less memory than a `partial` for each."""

    source: Spliced
    at: int
    stop: int | None
    read: Callable[[Reader], object]

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        source, at, stop, read = self
        stop = 8 * len(source.data) if stop is None else stop
        return source.place_after(at), partial(spliced_fields, source, at, stop, False, read)


class BytePages(NamedTuple):
    """These bytes all mean the same, however many there are."""

    data: bytes
    at: int
    stop: int
    kind: Purpose
    caption: str
    meaning: str

    def page_round(self, index: int) -> tuple[int, PageWalk]:
        first = index // 8 - (index // 8 - self.at) % PAGE_BYTES
        last = min(first + PAGE_BYTES, self.stop)
        words = self.kind, self.caption, self.meaning
        return 8 * first, partial(byte_fields, self.data, first, last, *words)


def empty_page() -> list[Field]:
    return []


def fields_from(reader: Reader, read: Callable[[Reader], object]) -> Iterator[Field]:
    """Yield what `read` makes of `reader`; and then the error that stopped it, if one did."""
    try:
        read(reader)
    except FormatError:
        yield from reader.fields
        raise
    yield from reader.fields


def spliced_fields(
    source: Spliced, at: int, stop: int, low_first: bool, read: Callable[[Reader], object]
) -> Iterator[Field]:
    """Return the fields that `read` makes of `source` from bit `at`, placed in the file."""
    return source.into_file(fields_from(Reader(source.data, at, low_first, stop), read))


def byte_fields(
    data: bytes, first: int, stop: int, kind: Purpose, caption: str, meaning: str
) -> list[Field]:
    """Return fields for bytes that all mean the same, with four bytes in each."""
    reader = Reader(data, 8 * first)
    for at in range(first, stop, 4):
        piece = reader.whole_bytes(min(4, stop - at))
        reader.end_field(caption, f"{meaning}: {quote_bytes(piece)}", kind)
    return reader.fields
