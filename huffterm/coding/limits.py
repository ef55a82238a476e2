"""The sizes past which input is refused, so that nothing hangs or runs out of memory."""

from huffterm.coding.errors import HufftermError

MAX_BYTES = 64 * 2**20
MAX_SYMBOLS = 100_000
MAX_DIGITS = 1_000
MAX_BLOCK = 1_000
MAX_CODEWORD = 10_000
MAX_NODES = 1_000_000
MAX_ADAPTIVE_LENGTH = 1_000_000
MAX_ADAPTIVE_SYMBOLS = 4_096

TOO_LARGE = 10**MAX_DIGITS


def check_symbol_count(count: int, where: str, advice: str = "use fewer") -> None:
    if count > MAX_SYMBOLS:
        raise HufftermError(
            f"{where}: more than the limit of {MAX_SYMBOLS:,} distinct symbols; {advice}"
        )


def check_adaptive_size(length: int, distinct: int, where: str) -> None:
    if length > MAX_ADAPTIVE_LENGTH:
        limit = f"{MAX_ADAPTIVE_LENGTH:,} symbols"
    elif distinct > MAX_ADAPTIVE_SYMBOLS:
        limit = f"{MAX_ADAPTIVE_SYMBOLS:,} distinct symbols"
    else:
        return
    raise HufftermError(
        f"{where}: more than the limit of {limit} for an adaptive code; use --method huffman"
    )
