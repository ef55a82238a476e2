"""The options that steer the making of a code. `Options` adds the rest to them."""

from dataclasses import dataclass
from typing import Literal

from huffterm.coding.symbols import Order, Unit

Ties = Literal["merged", "leaf"]
Zero = Literal["light", "heavy"]


@dataclass(frozen=True)
class Conventions:
    unit: Unit = "char"
    ties: Ties = "merged"
    order: Order = "alpha"
    zero: Zero = "light"
    max_length: int | None = None
    radix: int = 2

    @property
    def digit(self) -> str:
        return digit_name(self.radix)


def digit_name(radix: int) -> str:
    """Return what one digit of a codeword is called."""
    return {2: "bit", 3: "trit"}.get(radix, "digit")
