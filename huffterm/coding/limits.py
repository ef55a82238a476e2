"""The sizes past which input is refused, so that nothing hangs or runs out of memory.

A browser has lower ones, here and in the formats. Python is about three times slower there and has
no threads, so long work holds up the keys; each limit keeps that wait to about fifteen seconds.
"""

import sys

from huffterm.coding.errors import HufftermError

IN_BROWSER = sys.platform == "emscripten"

MAX_BYTES = (8 if IN_BROWSER else 64) * 2**20
MAX_SYMBOLS = 30_000 if IN_BROWSER else 100_000
MAX_DIGITS = 1_000
MAX_BLOCK = 1_000
MAX_CODEWORD = 10_000
MAX_NODES = 1_000_000
MAX_AMBIGUOUS_DIGITS = 200_000  # that are followed, under a code that is not prefix-free
MAX_ADAPTIVE_LENGTH = 100_000 if IN_BROWSER else 1_000_000
MAX_ADAPTIVE_SYMBOLS = 1_024 if IN_BROWSER else 4_096

TOO_LARGE = 10**MAX_DIGITS


def way_round(in_terminal: str = "", in_browser: str = "") -> str:
    """Return how a refusal goes on, after it has named a limit that is lower in a browser."""
    if not IN_BROWSER:
        return in_terminal and f"; {in_terminal}"
    first = in_browser and f"{in_browser}, or "
    return f" in a browser; {first}use huffterm in a terminal, which takes more"


def check_symbol_count(count: int, where: str, advice: str = "use fewer") -> None:
    if count > MAX_SYMBOLS:
        advice = way_round(advice, advice.replace("--", ""))  # Options has the flags' names
        raise HufftermError(
            f"{where}: more than the limit of {MAX_SYMBOLS:,} distinct symbols{advice}"
        )


def check_adaptive_size(length: int, distinct: int, where: str) -> None:
    if length > MAX_ADAPTIVE_LENGTH:
        limit = f"{MAX_ADAPTIVE_LENGTH:,} symbols"
    elif distinct > MAX_ADAPTIVE_SYMBOLS:
        limit = f"{MAX_ADAPTIVE_SYMBOLS:,} distinct symbols"
    else:
        return
    advice = way_round("use --method huffman", "set the method to huffman under Options")
    raise HufftermError(f"{where}: more than the limit of {limit} for an adaptive code{advice}")
