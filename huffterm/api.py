"""The functions behind `import huffterm`. Import them from there."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from huffterm.coding.conventions import Ties, Zero
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.limits import TOO_LARGE
from huffterm.coding.message import Message
from huffterm.coding.options import Finding, Options
from huffterm.coding.symbols import Order, Unit, join
from huffterm.reading.digits import read_bits
from huffterm.reading.symbol_names import in_quotes
from huffterm.reading.tables.checking import checked_code, checked_weights
from huffterm.reading.tables.listing import Listing, TableEntry

Source = str | bytes | Mapping[Any, int | float | Fraction | Decimal | str]


@dataclass(frozen=True)
class Code:
    """A code has a codeword for each symbol.

    Symbols are `bytes` if the unit is "byte", and otherwise `str`.
    """

    codewords: Mapping[Any, str]
    unit: Unit = "char"
    radix: int = 2
    block: int = 1


@dataclass(frozen=True)
class Check:
    """This is what `check` found.

    The lengths are sums of weight × length, and None without weights.
    """

    verdict: Finding
    uniquely_decodable: bool
    kraft: Fraction
    total_length: int | Fraction | None
    optimal_length: int | Fraction | None
    reasons: tuple[str, ...]


def build_code(
    source: Source,
    *,
    unit: Unit | None = None,
    ties: Ties = "merged",
    order: Order = "alpha",
    zero: Zero = "light",
    method: str = "huffman",
    canonical: bool = False,
    max_length: int | None = None,
    radix: int = 2,
    block: int = 1,
) -> Code:
    """Return the code for a message, or for a mapping from symbols to weights.

    The keywords are the command line's flags. `unit` defaults to "byte" for bytes, else "char".
    A float counts as the decimal that it prints as, so 0.1 is exactly a tenth.
    """
    unit = unit or _unit_of(source)
    options = Options(
        unit=unit,
        ties=ties,
        order=order,
        zero=zero,
        method=method,
        canonical=canonical,
        max_length=max_length,
        radix=radix,
        block=block,
    )
    if options.adaptive:
        raise HufftermError(f'the method "{method}" has no fixed codewords; use `huffterm encode`')
    return Code(dict(_explore(source, options).code), unit, radix, block)


def encode(message: str | bytes, code: Code | Mapping[Any, str]) -> str:
    """Return the message as a string of digits.

    Raises `HufftermError` if a symbol has no codeword.
    """
    if isinstance(message, str | bytes) and message and (digits := _at_once(message, code)):
        return digits
    exploration = _with_code(message, code)
    if exploration.text_misfit:
        raise HufftermError(exploration.text_misfit)
    return "".join(exploration.encoding.pieces()) if exploration.encoding else ""


def decode(bits: str, code: Code | Mapping[Any, str]) -> str | bytes:
    """Return the message that `bits` spell: bytes if the code's unit is "byte".

    Raises `StreamError` if they end inside a codeword or take an unused branch.
    """
    exploration = _with_code("", code, bits)
    if exploration.undecodable:
        raise HufftermError(exploration.undecodable)
    if (stream := exploration.stream) is None:
        return b"" if exploration.options.unit == "byte" else ""
    from huffterm.coding.bitstream.bulk import decode_in_bulk

    return join(list(decode_in_bulk(stream.tree, stream.digits)))


def check(code: Code | Mapping[Any, str], source: Source = "") -> Check:
    """Judge a code; for its length too, if `source` is a message or weights."""
    from huffterm.drawing.labels import Labels
    from huffterm.drawing.words.verdict_reasons import headline, reasons

    exploration = _with_code(source, code)
    if (verdict := exploration.verdict) is None:
        raise HufftermError(exploration.weights_misfit or "code: there are no codewords")
    return Check(
        verdict.kind,
        verdict.ambiguity is None,
        verdict.kraft,
        verdict.total_length,
        verdict.optimal_length,
        (
            headline(verdict, exploration.options.digit, Labels()),
            *reasons(exploration, verdict, Labels()),
        ),
    )


def _at_once(message: str | bytes, code: Code | Mapping[Any, str]) -> str:
    """Encode without counting the text first. An empty result means that counting is needed."""
    from huffterm.coding.bitstream.bytewise import encoder

    coded = _with_code("", code)
    if isinstance(message, bytes) != (coded.options.unit == "byte") or not coded.splitter.single:
        return ""
    with suppress(UnicodeEncodeError):
        return encoder({ord(s): word for s, word in coded.code.items() if len(s) == 1})(message)
    return ""


def _unit_of(source: Source) -> Unit:
    sample = next(iter(source), "") if isinstance(source, Mapping) else source
    return "byte" if isinstance(sample, bytes) else "char"


def _entries(mapping: Mapping[Any, Any], unit: Unit) -> list[TableEntry]:
    """Turn a mapping into entries, so that it is held to the same rules as a typed table."""
    entries = []
    for number, (symbol, value) in enumerate(mapping.items(), 1):
        if not symbol or not isinstance(symbol, (str, bytes) if unit == "byte" else str):
            wanted = "bytes" if unit == "byte" else "a str"
            raise HufftermError(f"item {number}: a symbol must be {wanted}, and not empty")
        if isinstance(value, int | Fraction) and not all(
            -TOO_LARGE < part < TOO_LARGE for part in value.as_integer_ratio()
        ):
            value = "1e9999"  # refused as too long, without first being written out
        token = f"0x{symbol.hex()}" if isinstance(symbol, bytes) else in_quotes(symbol)
        entries.append(TableEntry(token, str(value), f"item {number}"))
    return entries


def _explore(source: Source, options: Options, **pinned: Any) -> Exploration:
    if isinstance(source, Mapping):
        weights = checked_weights(Listing(_entries(source, options.unit)), options.unit)
        return Exploration(pinned_weights=weights, options=options, **pinned).prepare()
    if isinstance(source, bytes) and options.unit != "byte":
        raise HufftermError(f'bytes need the unit "byte", not "{options.unit}"; decode them first')
    return Exploration(Message.of(source), options=options, **pinned).prepare()


def _with_code(
    source: Source, code: Code | Mapping[Any, str], bits: str | None = None
) -> Exploration:
    if not isinstance(code, Code):
        code = Code(code, _unit_of(code))
    options = Options(unit=code.unit, radix=code.radix, block=code.block)
    if not code.codewords and (source or bits):
        raise HufftermError("code: there are no codewords")
    entries = _entries(code.codewords, code.unit)
    codewords = checked_code(Listing(entries), code.unit, code.radix) if entries else None
    digits = None if bits is None else read_bits(bits, code.radix)
    return _explore(source, options, pinned_code=codewords, pinned_bits=digits)
