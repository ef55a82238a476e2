"""The weights of blocks of symbols, for a source without memory."""

from __future__ import annotations

import math

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.limits import MAX_DIGITS, TOO_LARGE, check_symbol_count
from huffterm.coding.symbols import Symbol, Weights, join


def block_weights(weights: Weights, size: int) -> Weights:
    """Return every run of `size` symbols, weighing the product of their weights."""
    if size == 1 or not weights:
        return weights
    where = f"--block {size} on {len(weights):,} symbols"
    check_symbol_count(len(weights) ** size, where, "choose a smaller block")
    scale = math.lcm(*(weight.denominator for weight in weights.values()))
    if max(scale, math.ceil(max(weights.values()) * scale)) ** size >= TOO_LARGE:
        raise HufftermError(
            f"{where}: the products pass the limit of {MAX_DIGITS:,} digits; choose a smaller block"
        )
    blocks = dict(weights)
    for _ in range(size - 1):
        shorter, blocks = blocks, {}
        for head, weight in shorter.items():
            for tail, factor in weights.items():
                block: Symbol = join((head, tail))
                if block in blocks:
                    raise HufftermError(
                        f"{where}: two different blocks both spell {quote(block)}; rename the "
                        "symbols so that none begins another"
                    )
                blocks[block] = weight * factor
    return blocks
