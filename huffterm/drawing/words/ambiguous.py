"""The readings of a code that is not prefix-free, and sentences on how they fork and die."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from huffterm.coding.bitstream.ambiguous import AmbiguousStream
from huffterm.coding.bitstream.forking import Moment, Parse, Walker
from huffterm.coding.conventions import digit_name
from huffterm.coding.numbers import brief
from huffterm.coding.symbols import Symbol
from huffterm.coding.tree import symbols_under
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import Row, Span, shorten, text_of, width_of
from huffterm.drawing.words.naming import joined

EXACT_FIGURES = 24  # a longer count is rounded, and is said to be
RECENT_DIGITS = 300  # a reading is spelt out from about this far back
MOST_SHOWN, MOST_REPORTED = 40, 10
MANY_ROWS = 4  # with as many, each reading has a row to itself
DOTS, GAP = Span("…", "muted"), Span(" · ", "muted")
NO_WAY_ON = "no codeword begins with "
MEANT = Span(" (meant)", "good")


def how_many(count: int) -> str:
    return f"{count:,}" if count < 10**EXACT_FIGURES else f"about {brief(count)}"


def so_many_readings(count: int) -> str:
    return "1 reading" if count == 1 else f"{how_many(count)} readings"


@dataclass(frozen=True)
class ReadingWords:
    stream: AmbiguousStream
    labels: Labels

    @property
    def _digit(self) -> str:
        return digit_name(self.stream.tree.radix)

    # Sentences

    def step(self, moment: Moment) -> Row:
        """Describe the digit just read. After the last that can be read, give the outcome."""
        if moment.position == 0:
            return [Span("One codeword begins another, so every possible reading is followed.")]
        if moment.position == self.stream.last.position and not self.stream.has_more:
            if (total := self.stream.total or 0) > 1:  # the count stands beside the readings
                return [
                    Span(f"That was the last {self._digit}. Nothing says which reading is right.")
                ]
            return [Span(self.outcome(), "" if total else "warn")]
        digit = self.stream.read(moment.position - 1, moment.position)
        events = [*self._forks(moment), *self._deaths(moment)]
        quiet = [Span(" No reading forks or dies.")]
        return [Span("Read "), Span(digit, "path"), Span("."), *(events or quiet)]

    def _forks(self, moment: Moment) -> Row:
        decoder = self.stream.decoder
        if not (forking := [each for each in moment.arrived if decoder.forks_at(each.node)]):
            return []
        node = forking[0].node
        row = [*self._subject(forking, "fork"), Span(self._path(forking[0], moment), "path")]
        row += [Span(" is "), *self._either(iter(decoder.symbols_at(node)))]
        if node.children:
            nodes = chain.from_iterable(map(symbols_under, node.children))
            row += [Span(", or begins "), *self._either(nodes)]
        return [*row, Span(".")]

    def _deaths(self, moment: Moment) -> Row:
        if not moment.died:
            return []
        path = Span(self._path(moment.died[0], moment), "path")
        return [*self._subject(moment.died, "die"), Span(NO_WAY_ON), path, Span(".")]

    def _subject(self, walkers: list[Walker], verb: str) -> Row:
        """Say how many readings do something. Only the first walker's reason will be given."""
        count = sum(walker.readings for walker in walkers)
        who = f"A reading {verb}s" if count == 1 else f"{so_many_readings(count)} {verb}"
        look = "warn" if verb == "die" else "bold"
        lead = ". For one, " if walkers[1:] else ": "
        return [Span(" "), Span(who[0].upper() + who[1:], look), Span(lead)]

    def _either(self, symbols: Iterator[Symbol]) -> Row:
        first, *rest = islice(symbols, 3)
        if not rest:
            return [self.labels.span(first)]
        other = Span("others") if rest[1:] else self.labels.span(rest[0])
        return [self.labels.span(first), Span(" or "), other]

    def _path(self, walker: Walker, moment: Moment) -> str:
        path = self.stream.read(walker.start, moment.position)
        return path if len(path) <= 20 else "..." + path[-17:]

    def outcome(self) -> str:
        """Say how many readings all the digits have, or where the last one died."""
        stream, digit, last = self.stream, self._digit, self.stream.last
        if (total := stream.total) is None:
            return f"The limit is reached: readings are followed for {stream.limit:,} {digit}s."
        if not last.alive:
            return (
                f"There is no reading. The last died at {digit} {last.position}: "
                f"{NO_WAY_ON}{self._path(last.died[0], last)}."
            )
        if total == 0:
            why = "without the end marker EOF" if stream.decoder.marked else "inside a codeword"
            return f"There is no reading. The last died at {digit} {last.position}, ending {why}."
        if total > 1:
            return f"The {digit}s have {so_many_readings(total)}, and nothing says which is right."
        if wait := stream.long_wait:
            return (
                f"There is 1 reading, but its first symbol, {self.labels.text(wait.symbol)}, "
                f"was not known until {digit} {wait.until}."
            )
        return f"These {digit}s have just 1 reading."

    def damage(self, position: int) -> Row:
        """Name the last flip before `position`, or else the first."""
        flips = self.stream.flips
        flip = max((at for at in flips if at < position), default=min(flips))
        title = f"{self._digit.capitalize()} {flip + 1} flipped"
        if isinstance(self.stream.digits, str):
            return [Span(f"{title}.", "error")]
        return [Span(f"{title}: ", "error"), Span("no reading is now the text that was meant.")]

    # The readings

    def rows(self, moment: Moment, width: int, height: int) -> list[Row]:
        """Return the count, as many of the readings as fit, and how many more there are."""
        count, final = self.stream.count(moment), moment.position == len(self.stream)
        if not (count and moment.position):
            return []
        title = so_many_readings(count) if final else f"{how_many(count)} alive"
        since = max(moment.position - RECENT_DIGITS, 0)
        parses = list(islice(self.stream.parses(moment.position, since), MOST_SHOWN))
        if meant := self.stream.meant(moment.position, since):
            parses = [meant, *(each for each in parses if each != meant)]
        if height >= MANY_ROWS:
            return self._listed(Span(title, "bold"), count, parses, meant, width, height)
        heading = Span(f"{title}: ", "bold")
        room = width - len(heading.text)
        if count > height:  # so that two fit in a row
            room = min(room, width // 2 - 2)
        items = [self._spelt(each, room, each is meant) for each in parses]
        return _flowing(heading, count, _distinct(items), width, height)

    def first_few(self, width: int) -> list[Row]:
        """Return a row for each of the first finished readings, for a report."""
        if not (total := self.stream.total):
            return []
        end = len(self.stream)
        parses = islice(self.stream.parses(end, max(end - RECENT_DIGITS, 0)), MOST_REPORTED)
        rows = _distinct([self._spelt(each, width, meant=False) for each in parses])
        if rows and (rest := total - len(rows)):
            rows.append([Span(f"and {how_many(rest)} more", "muted")])
        return rows

    def _listed(
        self,
        title: Span,
        count: int,
        parses: list[Parse],
        meant: Parse | None,
        width: int,
        height: int,
    ) -> list[Row]:
        """Give each reading a row, with the codewords that it cuts the digits into."""
        room = (width - 5) // 2
        items = [(self._spelt(each, room, each is meant), each) for each in parses[: height - 1]]
        column = max((width_of(row) for row, _ in items), default=0) + 3
        rows = []
        for row, parse in items:
            cut = " ".join(
                [*map(self.stream.tree.codewords.__getitem__, parse.symbols), parse.tail]
            )
            if len(cut := cut.rstrip()) > room:
                cut = "…" + cut[1 - room :]
            rows.append([Span("  "), *row, Span(" " * (column - width_of(row)) + cut, "muted")])
        rows = _distinct(rows)
        some = f", of which {len(rows)} shown" if 0 < len(rows) < count else ""
        return [[title, Span(some, "muted")], *rows]

    def _spelt(self, parse: Parse, room: int, meant: bool) -> Row:
        """Return a reading's symbols and its unfinished tail. A long one loses its middle."""
        pieces = [[self.labels.span(symbol)] for symbol in parse.symbols[-room:]]
        if parse.tail:
            tail = parse.tail if len(parse.tail) <= 12 else "…" + parse.tail[-11:]
            pieces.append([Span(tail, "path"), Span("?", "muted")])
        mark = [MEANT] if meant else []
        if parse.start or len(parse.symbols) > room or width_of(_spaced(pieces) + mark) > room:
            head = [] if parse.start else [[self.labels.span(each)] for each in parse.symbols[:1]]
            pieces, kept = pieces[len(head) :], list[Row]()
            while pieces and width_of(_spaced([*head, [DOTS], pieces[-1], *kept]) + mark) <= room:
                kept.insert(0, pieces.pop())
            pieces = [*head, [DOTS], *kept]
        return shorten(_spaced(pieces) + mark, room)


def _spaced(pieces: list[Row]) -> Row:
    return joined(pieces, " ")


def _distinct(rows: list[Row]) -> list[Row]:
    """Leave out the readings that would look the same as another, once they have been cut."""
    return list({text_of(row): row for row in rows}.values())


def _flowing(heading: Span, count: int, items: list[Row], width: int, height: int) -> list[Row]:
    """Set as many readings side by side as leave room to count the rest."""
    for shown in range(len(items), 0, -1):
        rest = count - shown
        more = f"and {rest:,} more" if rest < 10**6 else "and the rest"
        rows = [[heading, *items[0]]]
        for item in [*items[1:shown], *([[Span(more, "muted")]] if rest else [])]:
            if width_of([*rows[-1], GAP, *item]) <= width:
                rows[-1] += [GAP, *item]
            else:
                rows.append(list(item))
        if len(rows) <= height:
            return rows
    return [[heading._replace(text=heading.text.rstrip(": "))]]
