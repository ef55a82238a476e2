"""The sizes past which input is refused, so that nothing hangs or runs out of memory."""

from huffterm.coding.errors import HufftermError

MAX_BYTES = 64 * 2**20
MAX_SYMBOLS = 100_000
MAX_DIGITS = 1_000
MAX_BLOCK = 1_000
MAX_CODEWORD = 10_000
MAX_NODES = 1_000_000

TOO_LARGE = 10**MAX_DIGITS


def check_symbol_count(count: int, where: str, advice: str = "use fewer") -> None:
    if count > MAX_SYMBOLS:
        raise HufftermError(
            f"{where}: more than the limit of {MAX_SYMBOLS:,} distinct symbols; {advice}"
        )
