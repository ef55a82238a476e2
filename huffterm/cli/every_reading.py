"""`decode --all`, which prints each way that the bits can be read."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from itertools import islice

from huffterm.cli.console import note, progress_line, write
from huffterm.coding.bitstream.ambiguous import AmbiguousStream
from huffterm.coding.end_marker import is_marker
from huffterm.coding.errors import HufftermError, StreamError
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.ambiguous import ReadingWords

MOST_PRINTED = 100


def print_every_reading(exploration: Exploration) -> None:
    """Print a line for each reading. The status is 1 unless there is just one."""
    if exploration.ambiguous is None:
        trace = exploration.trace
        if trace and trace.fault:
            raise StreamError(f"there is no reading: {trace.fault}")
        write(_lines([trace.output(0, len(trace)) if trace else ()], exploration))
        return
    with progress_line("counting") as progress:
        stream = exploration.ambiguous.followed(progress)
    total = _total(stream, exploration.options.digit)
    parses = islice(stream.parses(len(stream)), MOST_PRINTED)
    write(_lines((parse.symbols for parse in parses), exploration))
    if total > MOST_PRINTED:  # Python refuses to write a very long `int`, but not a `Decimal`
        note(f"these are the first {MOST_PRINTED} of {Decimal(total):,} readings")
    if total > 1:
        sys.exit(1)


def _total(stream: AmbiguousStream, digit: str) -> int:
    """Return the number of readings, or raise an error if there is none to print."""
    if stream.total is None:
        raise HufftermError(
            f"there are {len(stream):,} {digit}s, and with this code the limit for --all is "
            f"{stream.limit:,}; give fewer"
        )
    if stream.total == 0:
        outcome = ReadingWords(stream, Labels()).outcome()
        raise StreamError(outcome[0].lower() + outcome[1:-1])
    return stream.total


def _lines(readings: Iterable[Iterable[Symbol]], exploration: Exploration) -> Iterator[str]:
    """Yield each reading as a line. Symbols of several characters have spaces between them."""
    labels = Labels()
    apart = any(len(symbol) > 1 and not is_marker(symbol) for symbol in exploration.code)
    gap, name = (" ", labels.text) if apart else ("", cache(labels.inline))
    for symbols in readings:
        yield gap.join([name(symbol) for symbol in symbols if not is_marker(symbol)]) + "\n"
