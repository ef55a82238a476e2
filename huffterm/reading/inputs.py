"""Everything that the user gave, just as they gave it. The app and the command line start here.

`Inputs` keeps the weights, the code and the bits as text, so that nothing typed is ever lost, even
while it has a mistake in it. `Inputs.read` has each text parsed, and puts the results together as
an `Exploration`. A mistake raises `HufftermError`, and whatever was assumed is added to `notes`.
"""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple, get_args

from huffterm.coding.end_marker import marked
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.exploration import CodeRole, Exploration, StreamExploration
from huffterm.coding.huffman import Script
from huffterm.coding.known import known_name
from huffterm.coding.lengths import canonical_code, code_in_order, kraft_sum, overlapping_code
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.coding.symbols import ASKED, Codewords, Symbol, Unit, Weights, ascending
from huffterm.coding.trace import RealStream
from huffterm.formats.homemade.format import HOMEMADE
from huffterm.reading.charset.encodings import read_message
from huffterm.reading.files import name_of, read_file
from huffterm.reading.marker_tables import code_with_marker, weights_with_marker

if TYPE_CHECKING:
    from huffterm.coding.numbers import Weight
    from huffterm.reading.readings import Reading
    from huffterm.reading.saved_json import SavedJson
    from huffterm.reading.tables.stages import Given

Stage = Literal["text", "weights", "code", "bits"]
STAGES: tuple[Stage, ...] = get_args(Stage)
# The inputs that are held as they were typed. Links and kept work carry each under this name.
TYPED_INPUTS = ("weights", "code", "bits", "spare_code", "code_weights")


class OriginalFile(NamedTuple):
    data: bytes
    path: str | None = None


@dataclass(frozen=True)
class Inputs:
    message: Message = field(default_factory=lambda: Message.of(""))
    weights: str | None = None
    code: str | None = None
    bits: str | None = None
    options: Options = field(default_factory=Options)
    script: Script = ()
    file: tuple[str, str | None] | None = None  # path and encoding, while the text is unedited
    spare_code: str | None = None  # the user's own, put by while another code is explored
    packed: bool = False  # the message is itself a stream in `options.format`, not a text
    stream: int | None = None  # which of the file's streams to open at
    original: OriginalFile | None = None  # what a home-made compressor was given
    code_is: CodeRole = "answer"
    code_weights: str | None = None  # those that a kept code was made for

    # Tie choices (`script`) belong to one set of weights, so whatever may change those drops them.

    def with_message(self, message: Message) -> Inputs:
        """Return a copy with a new text, which comes from no file and is not a packed stream."""
        return replace(
            self, message=message, file=None, packed=False, stream=None, original=None, script=()
        )

    def with_options(self, options: Options) -> Inputs:
        return replace(self, options=options, script=())

    def with_stage(self, stage: Stage, text: str | None) -> Inputs:
        """Return a copy with that stage as it was typed. None has the stage derived again."""
        match stage:
            case "text":
                return self.with_message(Message.of(text or ""))
            case "weights":
                return replace(self, weights=text, script=())
            case "code":  # a code that is typed is an answer, though a kept one may be touched up
                if text is not None and self.code_is == "kept" and not known_name(text):
                    return replace(self, code=text, script=())
                return replace(self, code=text, script=(), code_is="answer", code_weights=None)
            case "bits":
                return replace(self, bits=text)

    @property
    def pinned(self) -> tuple[Stage, ...]:
        return tuple(stage for stage in STAGES[1:] if getattr(self, stage) is not None)

    @property
    def typed(self) -> dict[str, str | None]:
        return {name: getattr(self, name) for name in TYPED_INPUTS}

    @property
    def large(self) -> bool:
        """Say whether reading this takes long enough to be worth a progress bar."""
        if self.packed:  # only its beginning is read at first
            return False
        # A code that needs no parsing takes about a tenth of the time.
        code = len(self.code or "") // (10 if self._written_code else 1)
        typed = len(self.weights or "") + code + len(self.bits or "")
        return len(self.message.raw) > 400_000 or typed > 60_000

    def check_unit(self) -> None:
        if self.message.text is None and self.options.unit != "byte":
            raise HufftermError("the file is binary, so its only unit is byte")

    def read(self, notes: list[str]) -> Exploration:
        """Parse each stage that was given, and return the exploration that they make together."""
        if self.options.format != "plain":
            return StreamExploration(options=self.options, file=self._real())
        self.check_unit()
        if self.options.adaptive:
            return self._adaptive(notes)
        remarks: list[str] = []
        weights = self._read_weights(remarks)
        if name := known_name(self.code):
            notes += remarks
            return self._known(name, weights, self._read_bits(notes))
        code = self._written_code
        if code:
            code = code_with_marker(code, self.options, remarks)
        elif reading := self._code_reading():
            remarks += reading.remarks("code")
            code = code_with_marker(reading.result.values, self.options, remarks)
        notes += dict.fromkeys(remarks)  # both tables may call for the same one
        bits = self._read_bits(notes)
        _note_idle_symbols(weights or {}, code or {}, notes)
        stages = self.message, weights, code, bits
        exploration = Exploration(
            *stages,
            self.options,
            self.script,
            code_is=self.code_is,
            code_weights=self._read_code_weights(),
        )
        return replace(_with_asked_found(exploration), spare_code=self._spare(exploration))

    def _weights_reading(self) -> Reading[Given[Weight]] | None:
        if self.weights is None:
            return None
        options = self.options
        return _weights(self.weights, options.unit, options.radix, options.char_codes)

    @property
    def _written_code(self) -> Codewords | None:
        if self.code is None:
            return None
        from huffterm.reading.stage_text import WrittenCode  # a plain text does not need it

        return self.code.codewords(self.options) if isinstance(self.code, WrittenCode) else None

    def _code_reading(self) -> Reading[Given[str]] | None:
        if self.code is None or self._written_code or known_name(self.code):
            return None
        options, symbols = self.options, tuple(self._read_weights([]) or ())
        return _code(self.code, options.unit, options.radix, symbols, options.char_codes)

    def _bits_after(self, stage: Stage) -> str | None:
        """Return any bits that follow the weights or the code in the same text."""
        with suppress(HufftermError):  # `read` reports it
            reading = self._code_reading() if stage == "code" else self._weights_reading()
            return reading.result.bits if reading else None
        return None

    @property
    def given_bits(self) -> str | None:
        """Return the bits as they were written: by themselves, or after the code or weights."""
        if self.bits is not None:
            return self.bits
        return self._bits_after("code") or self._bits_after("weights")

    def with_bits_apart(self) -> Inputs:
        """Move any bits that follow the code to their own stage, so that they outlive it."""
        if self.bits is not None or not (bits := self._bits_after("code")):
            return self
        reading = self._code_reading()
        return replace(self, code=reading and reading.result.table, bits=bits)

    def _read_weights(self, notes: list[str]) -> Weights | None:
        if not (reading := self._weights_reading()):
            return None
        notes += reading.remarks("weights")
        return weights_with_marker(reading.result.values, self.options, notes)

    def _read_code_weights(self) -> Weights | None:
        try:
            return replace(self, weights=self.code_weights)._read_weights([])
        except HufftermError as error:
            raise HufftermError(f"the kept code's {error}") from None

    def _read_bits(self, notes: list[str]) -> str | None:
        bits = self.given_bits
        for stage in STAGES[1:3]:
            if self._bits_after(stage) not in (None, bits):
                others = "others follow the code" if self.bits is None else "you gave others"
                notes.append(f"the bits after the {stage} are not used, since {others}")
        if bits is None:
            if self.options.skip:
                notes.append("--skip is not used, since no bits are given")
            return None
        from huffterm.reading.given_bits import bits_to_decode

        return bits_to_decode(bits, self.options, notes)

    def _spare(self, beside: Exploration) -> Codewords | None:
        if not self.spare_code:
            return None
        with suppress(HufftermError):  # it was typed for another unit, and waits for that
            unit, numbered = self.options.unit, self.options.char_codes
            symbols = tuple(beside.pinned_weights or ())
            reading = _code(self.spare_code, unit, 10, symbols, numbered)
            code = code_with_marker(reading.result.values, self.options, [])
            return _with_asked_found(replace(beside, pinned_code=code)).pinned_code
        return None

    def check_method(self) -> None:
        if self.code is not None:
            self.options.check_given_code()
        if self.weights is not None and self.options.adaptive:
            raise HufftermError(
                f"--method {self.options.method} counts the symbols as they come, so it takes no "
                "weights; drop one of the two"
            )

    def _adaptive(self, notes: list[str]) -> Exploration:
        from huffterm.coding.adaptive.exploration import AdaptiveExploration
        from huffterm.reading.escapes import read_escapes

        self.check_method()
        return AdaptiveExploration(
            self.message,
            pinned_bits=self._read_bits(notes),
            options=self.options,
            spare_code=self._spare(Exploration(self.message, options=self.options)),
            given_escapes=read_escapes(self.options, notes),
        )

    def _known(self, name: str, weights: Weights | None, bits: str | None) -> Exploration:
        from huffterm.coding.known.exploration import explore_known

        exploration = explore_known(name, self.message, weights, bits, self.options)
        return replace(exploration, spare_code=self._spare(exploration))

    def _real(self) -> RealStream:
        from huffterm.formats.previews import preview_of

        name = name_of(os.path.basename(self.file[0])) if self.file else "the stream"
        original = self.original.data if self.original else b""
        return preview_of(
            self.message, self.packed, self.options.format, name, self.stream, original
        )

    def unpacking(self, format: str) -> Inputs:
        """Return the message as a stream to be stepped through, and nothing else."""
        return Inputs(self.message, options=Options(format=format), file=self.file, packed=True)

    def with_original(self, original: OriginalFile) -> Inputs:
        """Return the message as what someone's own compressor made of `original`."""
        return replace(self.unpacking(HOMEMADE.name), original=original)

    def as_plain(self) -> Inputs:
        """Return these inputs for building a code of our own, even from a real stream."""
        if self.options.format == "plain":
            return self
        unit = "byte" if self.packed else self.options.unit
        options = replace(self.options, format="plain", unit=unit)
        return replace(self, options=options, packed=False, original=None)

    def with_file(self, path: str, encoding: str | None, notes: list[str]) -> Inputs:
        remarks: list[str] = []
        message = read_message(read_file(path), name_of(path), encoding, remarks)
        options = self.options
        if options.unit != "byte":  # bytes are seen exactly, so the remarks would be untrue
            notes += remarks
            if message.text is None:
                notes.append(f"{name_of(path)} is not text, so it is read as bytes")
                options = replace(options, unit="byte")
        file = None if path == "-" else (path, encoding)
        return replace(self.with_message(message), options=options, file=file)

    def with_lengths(self, text: str, notes: list[str], even_overfull: bool = False) -> Inputs:
        """Return a copy with a code of those lengths. The app may show one that cannot work."""
        from huffterm.reading.stage_text import code_text
        from huffterm.reading.tables.stages import read_lengths

        self.options.check_given_code()
        symbols = tuple(self._read_weights([]) or ())
        options = self.options
        reading = read_lengths(
            text, options.unit, options.radix, symbols, options.char_codes, even_overfull
        )
        notes += reading.remarks("code lengths")
        lengths = reading.result.values
        if options.eof:
            lengths = marked(lengths, options.unit)
        if even_overfull and kraft_sum(lengths.values(), options.radix) > 1:
            notes.append("no prefix code has these lengths, so some codewords overlap; see Size")
            overlapping = code_text(overlapping_code(lengths, options.radix), options)
            inputs = self.with_bits_apart().with_stage("code", overlapping)
            return inputs.with_options(replace(options, canonical=False))
        code = canonical = canonical_code(lengths, options.radix)
        if list(reading.result.values) != ascending(reading.result.values):
            code = code_in_order(lengths, options.radix)
        inputs = self.with_bits_apart().with_stage("code", code_text(code, options))
        return inputs.with_options(replace(options, canonical=code == canonical))

    def with_code_kept(self, made: Exploration) -> Inputs:
        """Return a copy whose Code stage holds the code of `made`, whatever the text becomes."""
        from huffterm.reading.stage_text import WrittenCode, weights_text

        options = self.options.for_a_given_code()
        return replace(
            self.with_bits_apart().with_options(options),
            code=WrittenCode.of(made.code, options),
            code_is="kept",
            code_weights=None if made.pinned_code else weights_text(made.weights, options),
        )

    def with_saved_code(self, saved: SavedJson) -> Inputs:
        from huffterm.reading.stage_text import code_text
        from huffterm.reading.symbol_names import write_symbol

        inputs = self.with_options(self.options.with_values(saved.options))
        if saved.adaptive:
            return inputs
        code = "\n".join(f"{write_symbol(symbol)}={word}" for symbol, _, word in saved.rows)
        if inputs.options.char_codes:
            code = code_text({symbol: word for symbol, _, word in saved.rows}, inputs.options)
        return inputs.with_stage("code", code or None)


def _with_asked_found(exploration: Exploration) -> Exploration:
    """Return `exploration` with the best codewords in place of any that are left as ?."""
    code = exploration.pinned_code
    if not code or ASKED not in code.values():
        return exploration
    from huffterm.coding.completion import completed

    # A text that the code does not fit will be set aside, so it must not steer the choice.
    weights = exploration.weights
    weights = weights if exploration.pinned_weights or weights.keys() <= code.keys() else {}
    found = completed(code, weights, exploration.options.radix)
    asked = tuple(symbol for symbol in code if code[symbol] == ASKED)
    return replace(exploration, pinned_code=found, asked=asked)


def _note_idle_symbols(weights: Weights, code: Codewords, notes: list[str]) -> None:
    if idle := [symbol for symbol, weight in weights.items() if not weight and symbol not in code]:
        listed = ", ".join(map(quote, idle[:5])) + (", ..." if idle[5:] else "")
        notes.append(f"a weight of 0 gets no codeword: {listed}")


# A keystroke changes one stage, so the others need not be read again.
@lru_cache(maxsize=3)
def _weights(text: str, unit: Unit, radix: int, char_codes: bool) -> Reading[Given[Weight]]:
    from huffterm.reading.tables.stages import read_weights  # a plain text does not need it

    return read_weights(text, unit, radix, char_codes)


@lru_cache(maxsize=2)
def _code(
    text: str, unit: Unit, radix: int, symbols: tuple[Symbol, ...], char_codes: bool
) -> Reading[Given[str]]:
    from huffterm.reading.tables.stages import read_code

    return read_code(text, unit, radix, symbols, char_codes, may_ask=True)
