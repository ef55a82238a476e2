"""Every switch of the pipeline, and which of them make sense together."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any, Literal, get_args

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_BLOCK, MAX_CODEWORD
from huffterm.coding.symbols import Order, Unit

Ties = Literal["merged", "leaf"]
Zero = Literal["light", "heavy"]
Method = Literal["huffman", "shannon-fano", "fixed"]
Format = Literal["plain", "deflate", "gzip", "zlib", "hpack", "zip", "png", "jpeg"]
Finding = Literal["huffman", "optimal", "prefix-free", "suboptimal", "not-prefix-free"]
CHOICES: dict[str, tuple[str, ...]] = {
    "unit": get_args(Unit),
    "ties": get_args(Ties),
    "order": get_args(Order),
    "zero": get_args(Zero),
    "method": get_args(Method),
    "format": get_args(Format),
}
TEXT_FORMATS = ("deflate", "gzip", "zlib", "hpack")  # that a text can be packed in
RANGES = {
    "radix": (2, 10),
    "block": (1, MAX_BLOCK),
    "max_length": (1, MAX_CODEWORD),
    "message_length": (1, 10**18),
}


def flag(name: str) -> str:
    return "--as" if name == "format" else "--" + name.replace("_", "-")


def digit_name(radix: int) -> str:
    """What one digit of a codeword is called."""
    return {2: "bit", 3: "trit"}.get(radix, "digit")


@dataclass(frozen=True)
class Options:
    unit: Unit = "char"
    ties: Ties = "merged"
    order: Order = "alpha"
    zero: Zero = "light"
    method: Method = "huffman"
    canonical: bool = False
    max_length: int | None = None
    radix: int = 2
    block: int = 1
    message_length: int | None = None
    format: Format = "plain"  # any other brings its own code, and the rest do not apply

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
        if self.method == "shannon-fano" and self.radix != 2:
            raise HufftermError("--method shannon-fano splits in two, so it needs --radix 2")
        for name in ("max_length", "ties", "zero"):
            if self.method != "huffman" and getattr(self, name) != getattr(Options, name):
                raise HufftermError(
                    f"{flag(name)} steers Huffman's merges, and --method {self.method} makes none; "
                    "drop one of the two"
                )

    def but(self, **changes: Any) -> Options:
        return replace(self, **changes)

    @property
    def digit(self) -> str:
        return digit_name(self.radix)

    @property
    def flags(self) -> list[str]:
        """The command-line words for whatever differs from the default."""
        words = []
        for field in fields(self):
            if (value := getattr(self, field.name)) != field.default:
                words += [flag(field.name)] if value is True else [flag(field.name), str(value)]
        return words

    def check_given_code(self) -> None:
        """Refuse the switches that build a code, for use where the user supplies one."""
        if self.method != "huffman" or self.max_length:
            switch = "--max-length" if self.max_length else f"--method {self.method}"
            raise HufftermError(f"{switch} builds a code, but you gave one; drop one of the two")
