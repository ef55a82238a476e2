"""The fast pass over a scan: through its restart intervals, leaving a checkpoint for each page."""

from __future__ import annotations

from collections import deque

from huffterm.formats.jpeg.fast import LONGEST_BLOCK, Decoder, decoder_for, windows_of
from huffterm.formats.jpeg.markers import SpareBytes
from huffterm.formats.jpeg.scan import Checkpoint, Scan
from huffterm.formats.jpeg.stuffing import STUFFED
from huffterm.formats.jpeg.tables import LONGEST
from huffterm.formats.jpeg.walk import ScanPage
from huffterm.formats.parsing.codes import least_bits
from huffterm.formats.parsing.findings import TableCost
from huffterm.formats.parsing.parsed_file import ParsedFile
from huffterm.formats.parsing.reader import FastPassError

PAGE_BITS = 800  # about 300 fields
REFINING_PAGE_BITS = 400  # most of whose fields are one bit long
REFINING_PAGE_BLOCKS = 300  # the walk has to look at each block of an EOB run, bits or no bits
LARGE_FILE = 10**7  # bytes; each time a file passes as many again, pages grow and not their number


class FastPass:
    """This is where the fast pass stands in a scan, and what it has met besides coded bits."""

    def __init__(self, decoder: Decoder) -> None:
        self.decoder, self.scan = decoder, decoder.scan
        self.at = self.block = self.restarts = self.padding = 0
        self.spare: list[int] = []  # where each run of spare bytes starts and stops, in bits

    def checkpoint(self) -> Checkpoint:
        return Checkpoint(self.at, self.block, self.decoder.ended, self.decoder.predictions)

    def advance(self, bits: int, stop: int) -> None:
        """Go on to block `stop`; or less far, to the first block that starts `bits` from here."""
        scan, coded = self.scan, self.scan.coded
        origin, limit = self.at - self.at % 8, self.at + bits
        windows = windows_of(coded.spliced.data, origin // 8, (bits + LONGEST_BLOCK) // 8 + 2)
        while self.at < limit and self.block < stop:
            end, last_bit = scan.interval_end(self.block), 8 * coded.stops[self.restarts]
            at, block = self.decoder.blocks(
                windows,
                self.at - origin,
                min(limit, last_bit + 1) - origin,
                self.block,
                min(end, stop),
            )
            if origin + at > last_bit:
                raise FastPassError
            self.at, self.block = origin + at, min(block, end)
            if self.block == end:
                self.padding += -self.at % 8
                self.at += -self.at % 8
                if end < scan.blocks:
                    self._restart()

    def _restart(self) -> None:
        coded, number = self.scan.coded, self.restarts
        if not coded.can_restart(number, self.at):
            raise FastPassError
        if self.at < 8 * coded.stops[number]:
            self.spare += [self.at, 8 * coded.stops[number]]
        self.padding += 8 * coded.resumes[number] - 16 - self.at
        self.at, self.restarts = 8 * coded.resumes[number], number + 1
        self.decoder.predictions, self.decoder.ended = [0] * len(self.scan.components), 0


def index_scan(parsed: ParsedFile, scan: Scan, start: int, spare: SpareBytes) -> int:
    """Index the scan whose header starts at bit `start`, and return the byte after its data."""
    spliced, fast = scan.coded.spliced, FastPass(decoder_for(scan))
    bits = REFINING_PAGE_BITS if scan.refining else PAGE_BITS
    bits *= 1 + len(parsed.data) // LARGE_FILE
    blocks = REFINING_PAGE_BLOCKS if scan.refining else scan.blocks
    effort = 0
    try:
        while fast.block < scan.blocks:
            page, since = ScanPage(scan, len(scan.checkpoints)), fast.checkpoint()
            scan.checkpoints.append(since)
            parsed.add_page(spliced.place_after(fast.at), page, effort)
            fast.advance(bits, min(fast.block + blocks, scan.blocks))
            scan.sound, effort = fast.block, (fast.at - since.at) // 8
            if scan.band.start == 0:  # a DC takes few bits, but as long as a byte or two of ACs
                effort += fast.block - since.block
    except FastPassError:
        deque(page(), maxlen=0)  # raises the error, with its bit and its reason
        raise
    finally:
        _account(parsed, fast, start)
        places = [spliced.place(index) // 8 for index in fast.spare]
        for first, stop in zip(places[::2], places[1::2], strict=True):
            spare.add(first, stop - first)
    end = spliced.place_after(fast.at) // 8
    stuffed = spliced.place(fast.at) // 8 - end
    return parsed.add_bytes(end, stuffed, "container", "stuff", STUFFED)


def _account(parsed: ParsedFile, fast: FastPass, start: int) -> None:
    """Add up where the scan's bits went. After an error, the counts may run a little ahead."""
    scan, spliced = fast.scan, fast.scan.coded.spliced
    stuffing = spliced.place_after(fast.at) - spliced.place(0) - fast.at
    coded = fast.at - fast.padding - 16 * fast.restarts
    codewords = min(sum(code.spent for code in scan.codes.values()), coded)
    parsed.spent["container"] += stuffing + 16 * fast.restarts
    parsed.spent["codewords"] += codewords
    parsed.spent["extra"] += coded - codewords
    parsed.spent["padding"] += fast.padding
    parsed.facts["restart_markers"] += fast.restarts
    for name, code in scan.codes.items():
        least = least_bits(code.counts, LONGEST, spare_leaf=True)
        parsed.table_costs.append(TableCost(start, name, code.spent, least))
