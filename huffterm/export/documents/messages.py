"""The parts of a worked solution that follow a message: as given, encoded and decoded."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice

from huffterm.coding.checking.ties import assumed_side
from huffterm.coding.end_marker import is_marker
from huffterm.coding.exploration import Exploration
from huffterm.coding.message import Message
from huffterm.coding.numbers import plural
from huffterm.coding.symbols import Splitter, Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.ambiguous import ReadingWords
from huffterm.drawing.words.kept import KeptWords
from huffterm.drawing.words.narration import sentence
from huffterm.export.documents.blocks import Block, Bullets, Grid, Heading, Paragraph, Verbatim

MOST_CHARACTERS = 400
MOST_CODEWORDS = 100
MOST_DIGITS = 1_000
READING_WIDTH = 72


def given_message(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    in_bytes = exploration.options.unit == "byte"
    splitter = Splitter("byte" if in_bytes else "char")
    first = _first(exploration.message, splitter, MOST_CHARACTERS + 1)
    if len(first) > MOST_CHARACTERS:
        noun = "bytes" if in_bytes else "characters"
        yield Paragraph(f"The message, cut after its first {MOST_CHARACTERS} {noun}:")
    else:
        yield Paragraph("The message:")
    yield Verbatim("".join(map(labels.inline, first[:MOST_CHARACTERS])))


def given_digits(digits: str, digit: str) -> Iterator[Block]:
    cut = f", cut after the first {MOST_DIGITS:,}" if len(digits) > MOST_DIGITS else ""
    yield Paragraph(f"The {plural(len(digits), digit)} to decode{cut}:")
    yield Verbatim(digits[:MOST_DIGITS])


def encoded(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    yield Heading("Encoding")
    if (encoding := exploration.encoding) is None:
        yield Paragraph(sentence(exploration.text_misfit or "there is no message"))
        return
    symbols = _first(exploration.message, exploration.splitter, MOST_CODEWORDS)
    if exploration.marker and len(symbols) < MOST_CODEWORDS:
        symbols.append(exploration.marker)
    if exploration.left_out:
        yield Paragraph(text_of(KeptWords(exploration, labels).left_out()))
        symbols = [symbol for symbol in symbols if symbol not in exploration.left_out]
    words = [exploration.code[symbol] for symbol in symbols]
    count, digit = sum(exploration.counts.values()), exploration.options.digit
    noun = "symbol" if exploration.options.block == 1 else "block"
    entries = list(zip(map(labels.text, symbols), words, strict=True))
    yield Grid.across([noun.capitalize(), "Codeword"], entries)
    digits = "".join(words)[:MOST_DIGITS]
    size = (
        f"{plural(count - 1, noun)} and the end marker"
        if exploration.marker
        else plural(count, noun)
    )
    text = f"The message of {size} takes {plural(len(encoding), digit)}"
    if len(digits) < len(encoding):
        text += (
            f". It is cut here, to its first {plural(len(symbols), noun)} and "
            f"{plural(len(digits), digit)}; huffterm encode gives all of it"
        )
    yield Paragraph(text + ":")
    yield Verbatim(digits)


def decoded(exploration: Exploration, labels: Labels) -> Iterator[Block]:
    yield Heading("Decoding")
    if exploration.ambiguous:
        words = ReadingWords(exploration.ambiguous.followed(), labels)
        yield Paragraph("The code is not prefix-free, so every possible reading is followed.")
        yield Paragraph(words.outcome(), strong=True)
        if rows := words.first_few(READING_WIDTH):
            yield Bullets([text_of(row) for row in rows])
        return
    if (stream := exploration.stream) is None:
        yield Paragraph("There is nothing to decode.")
        return
    digit = exploration.options.digit
    if side := assumed_side(exploration):
        yield Paragraph(
            f"The weights do not say which branch is 0. Here the {side} node of each merge is "
            "taken as 0; a sender who chose otherwise meant another message."
        )
    fields = [field for field in islice(stream.fields(), MOST_CODEWORDS) if field.tree]
    ended = is_marker(fields[-1].symbol)
    entries = [(f.digits, "(none)" if f.symbol is None else labels.text(f.symbol)) for f in fields]
    yield Paragraph(
        f"Each {digit} picks a branch. At a leaf, write its symbol and return to the root."
    )
    yield Grid.across([f"{digit.capitalize()}s", "Symbol"], entries)
    if text := "".join(labels.inline(field.output) for field in fields if field.output):
        if fields[-1].end < len(stream) and not (fields[-1].fault or ended):
            yield Paragraph(
                f"The decoded message, cut after its first {MOST_CODEWORDS} codewords; "
                "huffterm decode gives all of it:"
            )
        else:
            yield Paragraph("The decoded message:")
        yield Verbatim(text)
    if ended:
        yield Paragraph(f"The last codeword is {fields[-1].meaning}.")
    if stream.fault:
        yield Paragraph(sentence(stream.fault), strong=True)


def _first(message: Message, splitter: Splitter, count: int) -> list[Symbol]:
    runs = (symbols for _, symbols in message.chunks(splitter, 1024))
    return list(islice(chain.from_iterable(runs), count))
