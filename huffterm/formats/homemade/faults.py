"""What is wrong with a home-made file, in words. A cause is a fact only if the bits prove it."""

from __future__ import annotations

from itertools import pairwise

from huffterm.coding.checking.decodability import one_begins_another
from huffterm.coding.limits import IN_BROWSER
from huffterm.coding.recovery.causes import is_padding
from huffterm.coding.recovery.found import Cause, Found, Recovery
from huffterm.coding.recovery.packings import BitOrder
from huffterm.coding.recovery.probe import is_probe
from huffterm.formats.parsing.reader import quantity, quote_bytes

ORDERS: dict[BitOrder, str] = {
    "msb": "the first bit highest in each byte",
    "lsb": "the first bit lowest in each byte",
    "text": "the bits as text of 0s and 1s",
}
NOTHING_FOUND = "no code was found that turns the original into these bits"
CHANCE = "a code fits, but most likely by chance"
PROBE_TEXT = "the probe" if IN_BROWSER else "the text that huffterm probe writes"
TRY_THE_PROBE = f"Compress {PROBE_TEXT}, and bring the result: any table can be read from that."


def fault_in_words(recovery: Recovery, what: str) -> str:
    """Return `what` is wrong, then any cause, and then what to try, without the last full stop."""
    found = recovery.found
    causes = (
        [causes_in_words(found, each) for each in found.explanations]
        if found
        else [tried(recovery)]
    )
    return " ".join([f"{what}.", *causes, *advice(recovery)]).removesuffix(".")


def causes_in_words(found: Found, causes: tuple[Cause, ...]) -> str:
    if found.certain(causes):
        return f"{causes[0].words[0].upper()}{causes[0].words[1:]}."
    guess = f"It may be that {'; or that '.join(cause.words for cause in causes)}."
    return f"{guess} {'That' if len(causes) == 1 else 'Each'} fits, but so may other causes."


def advice(recovery: Recovery) -> list[str]:
    """Return what to try: the remedy for a cause that stands alone, or else the probe."""
    probe = [TRY_THE_PROBE] if wants_probe(recovery) else []
    if (found := recovery.found) is None:
        return probe or ["Check that this file was packed from the probe."]
    remedies = [
        cause.advice if found.certain((cause,)) else f"If {cause.words}: {_lowered(cause.advice)}"
        for cause, *others in found.explanations
        if found.sure and cause.proved and not others
    ]
    form = [found.packing.form.advice] if found.packing.form and found.sure else []
    return [*filter(None, form), *remedies, *probe]


def _lowered(words: str) -> str:
    return words[0].lower() + words[1:]


def wants_probe(recovery: Recovery) -> bool:
    """Say whether the search failed, was unsure, or found a fault that it cannot explain."""
    found = recovery.found
    if is_probe(recovery.originals[0].text.encode("latin-1")):
        return False
    return found is None or not found.sure or not (found.whole or found.causes)


def tried(recovery: Recovery) -> str:
    orders = dict.fromkeys(ORDERS[packing.order] for packing in recovery.packings)
    in_characters = any(original.in_characters for original in recovery.originals)
    units = "bytes and as characters" if in_characters else "bytes"
    longer = " The search is shorter in a browser than in a terminal." if IN_BROWSER else ""
    return (
        f"Tried: {'; '.join(orders)}; other packings; codewords written backward; and the original "
        f"as {units}, with and without the usual slips in "
        f"reading it. An adaptive code, or a code for words, is not found.{longer}"
    )


def only_a_part(before: int, count: int) -> str:
    return (
        f"symbols {before + 1:,} to {before + count:,} of the original were found, but not its "
        "beginning. The file may be damaged before them, or the code may change along the way"
    )


def why_undecodable(found: Found) -> str:
    """Name two codewords that no tree can hold, or a symbol that has none."""

    def name(symbol: str) -> str:
        return quote_bytes(found.in_bytes(symbol))

    code = found.code
    if dropped := [symbol for symbol in code if not code[symbol]]:
        return f"no bits at all are written for {name(dropped[0])}"
    ordered = sorted(code, key=code.__getitem__)
    pairs = [(a, b) for a, b in pairwise(ordered) if code[b].startswith(code[a])]
    first, second = min(pairs, key=lambda pair: code[pair[0]] != code[pair[1]])
    if code[first] == code[second]:
        return f"{name(first)} and {name(second)} have the same codeword, {code[first]}"
    return f"{one_begins_another(code, (first, second), name)}, so no tree can decode them"


def bits_at_fault(found: Found) -> str:
    """Return the bits that stand where the next codeword should."""
    word = found.code.get(found.message[found.matched : found.matched + 1], "")
    return found.packing.bits[found.end : found.end + len(word)]


def disagreement(found: Found, byte: int) -> str:
    """Say where the file parts from the original, which is in its byte number `byte`."""
    text = f"the file agrees for {quantity(found.matched, 'symbol')}"
    if not found.start_is_sure:
        text = f"a fault lies too near the start to be placed surely. It seems that {text}"
    elif not found.sure:
        text = f"it seems that {text}"
    if found.matched == len(found.message):  # only a repair can have failed it
        return f"{text}, and ends wrongly at byte 0x{byte:X}"
    character, got = found.message[found.matched], bits_at_fault(found)
    symbol, word = quote_bytes(found.in_bytes(character)), found.code.get(character)
    left = found.packing.bits[found.end : found.end + 64]
    skipped = found.original.text[found.matched :][:1] != character
    if skipped and any(cause.loss for cause in (*found.causes, *found.lost_as_well)):
        then = f"{symbol} should come, and does not"
    elif len(left) < len(word or found.original.our_code.get(character, "")) and (
        not word or word.startswith(left)
    ):
        then = (
            f"it ends, with {quantity(len(found.message) - found.matched, 'symbol')} still to come"
        )
    elif word:
        then = f"{symbol} should be {word}, and the file has {got}"
    else:
        then = f"{symbol} comes for the first time, and no free codeword fits"
    again = f". It agrees again for the last {quantity(found.agree_at_end, 'symbol')}"
    return f"{text}; then {then}, at byte 0x{byte:X}{again if found.agree_at_end else ''}"


def excess(found: Found) -> str:
    """Say what the bits after the message decode to, if they are few and more than padding."""
    at, symbols = found.end + len(found.marker), ""
    if is_padding(found, at) or (count := len(found.packing.bits) - at) > 64:
        return ""
    while not is_padding(found, at):
        fitting = (s for s, word in found.code.items() if found.packing.bits.startswith(word, at))
        if (symbol := next(fitting, None)) is None:
            break
        at, symbols = at + len(found.code[symbol]), symbols + symbol
    if not symbols or (found.marker and not found.causes):
        return ""
    return (
        f"what follows the message, {quantity(count, 'bit')}, is more than padding, and a decoder "
        f"that read on would get {quote_bytes(found.in_bytes(symbols))}"
    )
