"""Why a file parts from its original, or what follows its message.

Each cause is put to the test: what would a compressor with that bug have written? A cause is
*proved* if that is just what the file holds, to its last bit. It may be stated as a fact only if
it is proved, the bits show the bug itself, and no other cause fits as well.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from huffterm.coding.recovery.found import Cause, Found
from huffterm.coding.recovery.matching import spare_codeword
from huffterm.coding.recovery.originals import Alteration, Original
from huffterm.coding.recovery.packings import Repair

REPAIRS: dict[Repair, Cause] = {
    "text mode": Cause(
        "the file was written in text mode, which put 0x0D before each 0x0A",
        "Open it in binary mode.",
    ),
    "utf-8": Cause(
        "the file went through a UTF-8 writer, which made two bytes of each one above 0x7F",
        "Write bytes, not characters.",
    ),
    "padded lines": Cause(
        "the bits were padded to a whole byte after each line",
        "Keep the leftover bits from line to line, and pad only at the end.",
    ),
}
UNFLUSHED = Cause("the last byte was never written", "Flush the bits that are left over.")
UNSHIFTED = Cause(
    "the last bits stand at the wrong end of the last byte", "Shift them before you write it."
)
ZERO_BYTE = Cause(
    "the output stops at its first zero byte",
    "Write the bytes with their count, and not as a C string.",
)
UNCLOSED = Cause("the file was cut short", "Flush and close it.", proved=False)
LAST_LOST = Cause("the last symbol was never coded", "Check where your loop ends.")
FIRST_LOST = Cause("the first symbol was never coded", "Check where your loop starts.", False)
TWICE = Cause("the last symbol was coded twice", "Test each read itself, in place of while (!eof).")
REPEATED = Cause("the message was written more than once", "Write it once.", seen=False)
TELLING = 24  # bits; a shorter message may come again by chance
BUFFER = 512  # bytes; a file that is never closed ends at a multiple of this
LOOK_AHEAD = 200  # symbols; no bug at the end of a file touches more


def causes_of_fault(found: Found) -> list[Cause]:
    """Return each cause that fits a file which does not hold its original as it stands."""
    if found.repair:
        return [REPAIRS[found.repair]._replace(proved=found.complete)]
    if not found.start_is_sure or not found.matched:
        return [FIRST_LOST] if found.agree_at_end == len(found.message) - 1 else []
    loss = list(_loss_on_reading(found))
    if found.complete and found.matched < len(found.original.text):
        return loss  # which is in the midst of the text, so nothing at the end can explain it
    causes = [*loss, *_of_the_last_bits(found)]
    if not loss and found.matched == len(found.message) - 1 and is_padding(found, found.end):
        causes.append(LAST_LOST)
    if loss and (tree_is_for_whole := _tree_decides(found)) is not None:
        causes = [cause for cause in causes if (cause in loss) != tree_is_for_whole] or causes
    return [cause for cause in causes if cause.proved] or causes


def loss_beside_a_repair(found: Found) -> list[Cause]:
    """Return the loss on reading, if the code was found only with that and a repair together.

    What is missing from the very end may have been lost in other ways.
    """
    change = found.original.change
    if not (found.repair and change and change.lossy):
        return []
    in_the_midst = not found.message.startswith(found.original.text)
    return [_loss(change, found.complete and in_the_midst)]


def at_first_copy(found: Found) -> Found:
    """If a whole message is in the file twice, take the first. It is no header of the second."""
    bits, size = found.packing.bits, found.end - found.start
    if not (found.whole and found.sure) or size < TELLING or len(found.code) < 3:
        return found
    message = bits[found.start : found.end]
    start = bits.find(message)
    if (again := bits.find(message, start + size)) < 0:
        return found
    marker = found.marker if bits.startswith(found.marker, start + size) else ""
    return found._replace(
        start=start, end=start + size, marker=marker, again=again, causes=(REPEATED,)
    )


def causes_of_excess(found: Found) -> list[Cause]:
    """Return each cause that fits what follows a whole message.

    A program may put anything there, so the proof needs bits that neither padding nor a trailer
    would have.
    """
    bits, end = found.packing.bits, found.end
    causes = []
    word, spare = found.code[found.message[-1]], spare_codeword(found.code.values())
    if (
        bits.startswith(word, end)
        and is_padding(found, end + len(word))
        and not is_padding(found, end)
    ):
        causes.append(TWICE)
    if spare and not found.marker and len(found.code) > 1:
        causes += [each for each in _ending_bugs(found, spare) if each in (UNFLUSHED, UNSHIFTED)]
    own_byte = bits[end : end + -end % 8]
    telling = len(set(own_byte)) == 2 and len(bits) - end > 8
    marked = causes == [TWICE] and len(spare) > 3 and bits.startswith(spare, end + len(word))
    marked = marked and "1" in word + spare
    return [cause._replace(proved=telling or marked) for cause in causes]


def is_padding(found: Found, at: int) -> bool:
    """Say whether nothing comes from bit `at` on but padding, perhaps after an end marker.

    Some programs add a whole byte of it to a message that needs none.
    """
    spare, most = spare_codeword(found.code.values()), max(found.packing.most_padding, 1)
    rest = found.packing.bits[at : at + len(spare) + most + 1]
    return any(
        len(set(each)) < 2 and (len(each) < most or (len(each) == 8 and found.whole))
        for each in (rest, rest.removeprefix(spare))
    )


def _loss_on_reading(found: Found) -> Iterator[Cause]:
    change, coded = found.original.change, found.original.text
    if change and change.lossy and coded[found.matched :][:1] != found.message[found.matched]:
        at_end = found.matched == len(coded)
        proved = found.complete and (not at_end or is_padding(found, found.end))
        yield _loss(change, proved)


def _loss(change: Alteration, proved: bool) -> Cause:
    words = f"the program coded the original {change.words}"
    return Cause(words, "Read the file as bytes, and all of it.", proved, change.words)


def _tree_decides(found: Found) -> bool | None:
    """Say whether the code was made for the whole original, or for what is left after a loss.

    None means that it suits both, or neither.
    """
    whole = Original(found.message, found.original.in_characters, None, found.message, 0)
    for_whole = whole.is_optimal(_completed(found))
    return None if for_whole == found.original.is_optimal(found.code) else for_whole


def _completed(found: Found) -> Mapping[str, str]:
    """Return the code, with the one spare branch given to the one symbol that is yet to appear."""
    unknown = set(found.message[found.matched :]) - found.code.keys()
    spare = spare_codeword(found.code.values())
    return {**found.code, unknown.pop(): spare} if len(unknown) == 1 and spare else found.code


def _of_the_last_bits(found: Found) -> Iterator[Cause]:
    code, symbols = _completed(found), found.message[found.matched :][:LOOK_AHEAD]
    known = next((at for at, symbol in enumerate(symbols) if symbol not in code), len(symbols))
    rest = "".join(code[symbol] for symbol in symbols[:known])
    if known == len(symbols):
        markers = dict.fromkeys(["", spare_codeword(code.values())])
        yield from dict.fromkeys(each for m in markers for each in _ending_bugs(found, rest + m))
        return
    # Some codewords are still unknown, so nothing can be proved.
    left = found.packing.bits[found.end : found.end + 64]
    unknown = len(found.original.our_code.get(symbols[known], "")) + 2
    if len(left) < len(rest) + unknown and rest.startswith(left[: len(rest)]):
        yield (UNFLUSHED if len(symbols) < 4 else UNCLOSED)._replace(proved=False)
        if "1" not in rest[len(left) :][:8] and _has_no_zero_byte(found):
            yield ZERO_BYTE._replace(proved=False)


def _ending_bugs(found: Found, rest: str) -> Iterator[Cause]:
    """Yield each bug that would write the end of this file, if the bits `rest` were still due."""
    bits, first = found.packing.bits, max(found.end - found.end % 8 - 8, 0)
    due, written = bits[first : found.end] + rest, bits[first : found.end + len(rest) + 80]
    cut, missing = due.startswith(written), due[len(written) :]
    if found.packing.order == "text" or found.packing.most_padding != 8:
        if cut and missing:
            yield UNCLOSED
        return
    if cut and missing:
        if stops_at_zero := "1" not in missing[:8] and _has_no_zero_byte(found):
            yield ZERO_BYTE
        if len(missing) < 8:
            yield UNFLUSHED
        elif not stops_at_zero or len(found.packing.data) % BUFFER == 0:
            yield UNCLOSED._replace(proved=stops_at_zero)
    if odd := len(due) % 8:
        # The last byte has zeros above its bits, or else what the byte before left there.
        endings = (due[:-odd] + due[-odd:].zfill(8), due[:-odd] + due[-8:])
        if written.startswith(endings):
            yield UNSHIFTED._replace(proved=written in endings)


def _has_no_zero_byte(found: Found) -> bool:
    return found.packing.data.find(b"\0", -(-found.start // 8)) < 0
