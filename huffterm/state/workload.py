"""Judge, in little time, whether some inputs are too slow to work out between two keys."""

from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import Splitter
from huffterm.reading.inputs import Inputs

# Each of these is about a tenth of a second's work.
MANY_SYMBOLS = 6_000  # distinct ones
MANY_COINS = 50_000  # for package-merge: the symbols times the length limit
MANY_ASKED = 150  # codewords that are left as ?
LONG_TO_SPLIT = 100_000  # bytes, where a symbol is more than one character or byte
LONG_ADAPTIVE, WIDE_ADAPTIVE = 16_000, 300  # bytes, and distinct symbols


def is_slow(inputs: Inputs) -> bool:
    options = inputs.options
    if inputs.large or options.format != "plain":
        return inputs.large
    size, splitter = len(inputs.message.data(options.unit)), Splitter(options.unit, options.block)
    if options.adaptive and (size > LONG_ADAPTIVE or len(inputs.bits or "") > 2 * LONG_ADAPTIVE):
        return True
    if size > LONG_TO_SPLIT and not splitter.single:
        return True
    if (inputs.code or "").count("?") > MANY_ASKED:
        return True
    try:
        symbols = len(inputs.message.count(splitter))  # which the message remembers
    except HufftermError:  # past the limit, which the job will report
        return True
    if options.adaptive:
        return symbols > WIDE_ADAPTIVE
    symbols = max(
        symbols, _most_entries(inputs.weights) ** options.block, _most_entries(inputs.code)
    )
    return symbols > MANY_SYMBOLS or symbols * min(options.max_length or 0, symbols) > MANY_COINS


def _most_entries(table: str | None) -> int:
    if not table:
        return 0
    from huffterm.reading.stage_text import WrittenCode  # not needed for the launch

    if isinstance(table, WrittenCode):  # which has an equals sign in each entry
        return table.count("=")
    return len(table.replace(",", " ").split())
