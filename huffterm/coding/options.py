"""Every switch of the pipeline, and which of them make sense together."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Literal, get_args

from huffterm.coding.bitstream.bit_order import BitOrder
from huffterm.coding.conventions import Conventions, Ties, Zero
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_BLOCK, MAX_CODEWORD
from huffterm.coding.methods.table import ADAPTIVE, METHODS, STATIC
from huffterm.coding.symbols import Order, Unit

FirstNyt = Literal["empty", "0"]
Finding = Literal["huffman", "optimal", "prefix-free", "suboptimal", "not-prefix-free"]
CHOICES: dict[str, tuple[str, ...]] = {
    "unit": get_args(Unit),
    "ties": get_args(Ties),
    "order": get_args(Order),
    "zero": get_args(Zero),
    "method": tuple(METHODS),
    "first_nyt": get_args(FirstNyt),
    "bit_order": get_args(BitOrder),
}
ADAPTIVE_ONLY = ("escape", "alphabet", "first_nyt")
NOT_ADAPTIVE = {  # and why not
    "ties": "makes no merges",
    "order": "takes symbols as they come",
    "zero": "always gives 0 to the left",
    "canonical": "has no fixed codewords",
    "max_length": "has no fixed codewords",
    "radix": "grows a binary tree",
    "block": "sends one symbol at a time",
    "message_length": "can only measure a real message",
    "eof": "has no end marker here",
    "char_codes": "takes no weights or code",
}
RANGES = {
    "radix": (2, 10),
    "block": (1, MAX_BLOCK),
    "max_length": (1, MAX_CODEWORD),
    "message_length": (1, 10**18),
    "skip": (0, 10**18),
}


def flag(name: str) -> str:
    return "--as" if name == "format" else "--" + name.replace("_", "-")


@dataclass(frozen=True)
class Options(Conventions):
    """These are all the options. Values that are out of range, or clash, raise `HufftermError`."""

    method: str = "huffman"
    canonical: bool = False
    block: int = 1
    message_length: int | None = None
    format: str = "plain"  # or one of formats/, which brings its own code, so no other applies
    escape: str | None = None  # a width or a table, as typed; otherwise UTF-8
    alphabet: str | None = None
    first_nyt: FirstNyt = "empty"
    eof: bool = False  # an end marker follows the message
    char_codes: bool = False  # the tables name their symbols by character number
    bit_order: BitOrder = "msb"  # within each byte
    skip: int = 0  # digits at the start of the given bits, such as a header

    def __post_init__(self) -> None:
        for name, values in CHOICES.items():
            if (value := getattr(self, name)) not in values:
                raise HufftermError(
                    f"{flag(name)} cannot be {quote(str(value))}; choose {', '.join(values)}"
                )
        for name, (low, high) in RANGES.items():
            value = getattr(self, name)
            left_out = value is None and getattr(Options, name) is None
            if not left_out and (type(value) is not int or not low <= value <= high):
                raise HufftermError(f"{flag(name)} must be a whole number from {low} to {high:,}")
        self._check_adaptive()
        if self.eof and self.block > 1:
            raise HufftermError("an end marker is one symbol, so --eof cannot go with --block")
        if self.char_codes and (self.block > 1 or self.unit not in ("char", "byte")):
            other = "--block" if self.block > 1 else f"--unit {self.unit}"
            raise HufftermError(
                f"a number names one character, so --char-codes cannot go with {other}"
            )
        refusals = {} if self.adaptive else STATIC[self.method].refusals._asdict()
        for name, refusal in refusals.items():
            if refusal and getattr(self, name) != getattr(Options, name):
                raise HufftermError(refusal.format(flag=flag(name), method=self.method))

    def _check_adaptive(self) -> None:
        for name in self.meaningless:
            if getattr(self, name) == getattr(Options, name):
                continue
            if self.adaptive:
                why = f"--method {self.method} {NOT_ADAPTIVE[name]}"
                raise HufftermError(f"{why}, so {flag(name)} has no meaning; drop one of the two")
            names = " or ".join(ADAPTIVE)
            raise HufftermError(f"{flag(name)} is for an adaptive code; add --method {names}")
        if self.adaptive and self.unit not in ("char", "byte"):
            raise HufftermError(
                f"an escape spells one character or byte, so --method {self.method} cannot take "
                f"--unit {self.unit}; drop one of the two"
            )
        for name in ("escape", "alphabet"):
            if not isinstance(getattr(self, name), str | None):
                raise HufftermError(f"{flag(name)} must be a string")
        if self.escape is not None and self.alphabet is not None:
            raise HufftermError("--escape and --alphabet both spell new symbols; keep one")

    @property
    def adaptive(self) -> bool:
        return self.method in ADAPTIVE

    @property
    def meaningless(self) -> Collection[str]:
        """Return the names of the options that this kind of code has no use for."""
        return NOT_ADAPTIVE if self.adaptive else ADAPTIVE_ONLY

    def with_method(self, method: str) -> Options:
        """Return these options with another method.

        A static method leaves behind what only an adaptive one can use.
        """
        left = () if method in ADAPTIVE else ADAPTIVE_ONLY
        return self.with_values(
            {"method": method} | {name: getattr(Options, name) for name in left}
        )

    def for_a_given_code(self) -> Options:
        """Return these options without those that build a code, or renumber it."""
        return replace(self.with_method("huffman"), max_length=None, canonical=False)

    def with_values(self, values: Mapping[str, Any]) -> Options:
        """Return a copy with these values, which come from a flag or a file and are checked."""
        return replace(self, **values)

    @property
    def as_flags(self) -> dict[str, str | None]:
        """Return the flag and the value of each option that is set. A switch has no value."""
        return {
            flag(field.name): None if value is True else str(value)
            for field in fields(self)
            if (value := getattr(self, field.name)) != field.default
        }

    @property
    def flags(self) -> list[str]:
        return [word for pair in self.as_flags.items() for word in pair if word is not None]

    def check_given_code(self) -> None:
        """Refuse the switches that build a code, for use where the user supplies one."""
        if self.method != "huffman" or self.max_length:
            switch = "--max-length" if self.max_length else f"--method {self.method}"
            raise HufftermError(f"{switch} builds a code, but you gave one; drop one of the two")
