"""What the author of a compressor wants to know of its output, in sentences."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from huffterm.coding.exploration import Exploration
from huffterm.coding.numbers import Weight
from huffterm.coding.options import Options
from huffterm.coding.recovery.found import Found, Recovery
from huffterm.coding.recovery.matching import spare_codeword
from huffterm.coding.recovery.originals import MARKER
from huffterm.coding.sizes import total_length
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.table import CodeTable
from huffterm.drawing.words.narration import sentence
from huffterm.formats.homemade.faults import (
    NOTHING_FOUND,
    ORDERS,
    advice,
    causes_in_words,
    disagreement,
    excess,
    only_a_part,
    tried,
    why_undecodable,
)
from huffterm.formats.homemade.message import Placer
from huffterm.formats.parsing.reader import quantity

MOST_LISTED = 16  # codewords
WEIGHTLESS = Fraction(1, 10**9)  # stands for an end marker that was given a count of 0


@lru_cache(maxsize=1)
def exploration_of(recovery: Recovery) -> Exploration | None:
    """Return the code with what it coded, ready to be judged, if every codeword is known."""
    found = recovery.found
    if found is None or not found.code.keys() >= found.original.counts.keys():
        return None
    if not all(found.code.values()) or not found.can_be_judged:
        return None
    counts = found.original.counts
    weights: dict[Symbol, Weight] = {found.symbol(each): counts[each] for each in counts}
    code = {found.symbol(each): found.code[each] for each in counts}
    options = Options(unit="char" if found.in_text else "byte")
    plain = Exploration(pinned_weights=weights, pinned_code=code, options=options)
    if len(code) == 1 or not found.decodable or not (spare := spare_codeword(code.values())):
        return plain
    # The spare codeword may be an end marker's, even in a file that does not send it.
    marker = found.symbol(MARKER)
    marked = [
        Exploration(
            pinned_weights=weights | {marker: weight},
            pinned_code=code | {marker: spare},
            options=options,
        )
        for weight in (1, WEIGHTLESS)
    ]
    passing = (each for each in marked if each.verdict and each.verdict.passed)
    return next(passing, marked[0] if found.marker else plain)


def table_of(found: Found) -> CodeTable:
    """Return the rows to show for a table that is no tree."""
    code = {found.symbol(each): word for each, word in found.code.items()}
    counts = {found.symbol(each): found.original.counts[each] for each in found.code}
    return CodeTable(counts, code, total_length(counts, code), "used", title="Table found")


def headline(recovery: Recovery) -> str:
    """Return the one verdict on the file, which comes before all else."""
    if (found := recovery.found) is None:
        return sentence(NOTHING_FOUND)
    if not found.sure:
        return f"Unsure: a code fits, but {'perhaps' if found.likely else 'most likely'} by chance."
    if not found.decodable:
        return "A table was found, and it cannot be decoded."
    if not found.whole:
        return "As it stands, the file does not decode to the original."
    if found.certain(found.causes):
        return "The whole original is in the file, but the message does not end as it should."
    judged = exploration_of(recovery)
    kind = judged.verdict.kind if judged and judged.verdict else None
    spare = judged and len(judged.code) > len(found.original.counts)
    verdicts = {"huffman": "a Huffman code", "optimal": "as short as Huffman's"}
    verdict = f"{verdicts.get(kind or '', 'not a Huffman code')} for this text"
    if spare and kind in verdicts:
        verdict += " and an end marker" if found.marker_is_sent else " and one spare leaf"
    if kind not in verdicts and not found.lengths_are_sure:
        return f"The whole original is in the file. As it was read, its code is {verdict}."
    return f"The whole original is in the file. Its code is {verdict}."


def account(recovery: Recovery, size: int, labels: Labels) -> list[list[str]]:
    """Return three paragraphs: the verdict, the evidence, and what to try. `size` is in bytes."""
    if (found := recovery.found) is None:
        return [[headline(recovery)], [tried(recovery)], advice(recovery)]
    evidence = [*_fault(found), *_reading(found)]
    if found.sure and found.decodable and (judged := exploration_of(recovery)):
        evidence += _losses(judged, labels, found.lengths_are_sure)
    if not found.decodable or (found.table_causes and len(found.code) <= MOST_LISTED):
        evidence.append(_table(found, labels))
    if found.sure and found.whole and found.decodable:
        evidence += [*_bytes(found, size), *_unchecked(found)]
    return [[headline(recovery)], evidence, advice(recovery)]


def _fault(found: Found) -> Iterator[str]:
    if found.only_part:
        yield sentence(only_a_part(*found.only_part))
    elif not found.whole:
        yield sentence(disagreement(found, Placer(found.packing).before(found.end) // 8))
    elif found.again is not None:
        gap = found.again - found.end
        where = f"{quantity(gap, 'bit')} after it ends" if gap else "straight after it"
        yield f"The message's {quantity(found.end - found.start, 'bit')} come again, {where}."
    elif found.decodable and (more := excess(found)):
        yield sentence(more)
    for causes in filter(None, (found.causes, found.lost_as_well)):
        yield causes_in_words(found, causes)
    if not found.decodable:
        yield sentence(why_undecodable(found))
    elif (
        found.whole
        and found.sure
        and not found.marker
        and len(found.code) > 1
        and (spare := spare_codeword(found.code.values()))
    ):
        yield f"One branch, {spare}, leads to no symbol of this text."
    if found.table_causes:
        yield causes_in_words(found, found.table_causes)


def _reading(found: Found) -> Iterator[str]:
    packing, change = found.packing, found.original.change
    sure = found.sure and found.start_is_sure
    start = f"{'starts' if sure else 'seems to start'} after {quantity(found.start, 'bit')}"
    if packing.form:
        yield (
            f"The file {'has' if found.sure else 'seems to have'} {packing.form.words}. What is "
            "shown and counted here is the same bits in plain bytes."
        )
    if packing.order == "text" or found.only_part:
        yield f"The file has {ORDERS[packing.order]}."
    else:
        start = "has no header" if sure and not found.start else start
        yield f"The message {start}, with {ORDERS[packing.order]}."
    if found.original.in_characters:
        verb = "are" if found.sure else "seem to be"
        yield f"Its symbols {verb} the original's characters, not its bytes."
    if change and not change.lossy:
        yield f"What was coded {'is' if found.sure else 'may be'} the original {change.words}."
    if found.rival:
        yield "Another code fits about as well, so some codewords may differ."
    if not found.whole:
        return
    if found.marker_is_sent:
        yield f"An end marker follows the message: {found.marker}."
    elif found.marker:
        yield (
            f"The one spare codeword, {found.marker}, follows the message. It may be an end "
            "marker, or only padding or a trailer."
        )


def _table(found: Found, labels: Labels) -> str:
    ordered = sorted(found.code, key=lambda each: -found.original.counts[each])
    rows = (
        f"{labels.text(found.symbol(s))}={found.code[s] or 'nothing'}"
        for s in ordered[:MOST_LISTED]
    )
    more = " and so on" if len(ordered) > MOST_LISTED else ""
    return f"The table, from the commonest symbol down, is {' '.join(rows)}{more}."


def _unchecked(found: Found) -> Iterator[str]:
    parts = []
    if found.start or found.packing.offset:
        parts.append("the header")
    if len(found.packing.bits) - found.end - len(found.marker) > found.packing.most_padding:
        parts.append("what follows the message")
    if parts:
        unread = " or ".join(parts)
        yield f"Each codeword was checked, but not {unread}: a fault there would not show."


def _losses(judged: Exploration, labels: Labels, sure: bool) -> Iterator[str]:
    verdict = judged.verdict
    if verdict is None or verdict.passed or verdict.difference is None:
        return
    total, best = round(verdict.total_length or 0), round(verdict.optimal_length or 0)
    takes = "takes" if sure else "seems to take"
    yield (
        f"It {takes} {total:,} bits where Huffman's takes {best:,}, and so loses {total - best:,}."
    )
    code, ours, weights = judged.code, verdict.difference.ours, judged.weights
    longer = [symbol for symbol in code if len(code[symbol]) > len(ours[symbol])]
    longer.sort(key=lambda symbol: weights[symbol] * (len(ours[symbol]) - len(code[symbol])))
    worst = (
        f"{labels.text(symbol)} ({quantity(int(weights[symbol]), 'time')}, at "
        f"{quantity(len(code[symbol]), 'bit')} for Huffman's {len(ours[symbol])})"
        for symbol in longer[:3]
    )
    yield f"It loses most on {', '.join(worst)}."
    if verdict.kraft < 1 and not spare_codeword(code.values()):
        yield "Some of its branches lead to no symbol of this text."


def _bytes(found: Found, size: int) -> Iterator[str]:
    message, plain = found.end - found.start, len(found.in_bytes(found.message))
    if found.packing.order == "text":
        yield (
            f"Each bit takes a whole byte. Packed eight to a byte, the message would take "
            f"{quantity(-(-message // 8), 'byte')}, against the text's {plain:,}."
        )
    elif not found.packing.form:
        after = 8 * size - found.end
        yield (
            f"The text's {quantity(plain, 'byte')} became {size:,}: "
            f"{quantity(found.start, 'bit')} before the message, {message:,} in it and "
            f"{after:,} after it."
        )
    kinds = len(found.original.counts)
    tree = 2 * kinds - 1 + 8 * len(found.in_bytes("".join(found.original.counts)))
    noun, sum_ = (
        ("character", "") if found.original.in_characters else ("byte", f"10 × {kinds} − 1 = ")
    )
    yield (
        f"For its {quantity(kinds, 'distinct ' + noun)}, a header could be a tree in preorder, of "
        f"{sum_}{tree:,} bits ({quantity(-(-tree // 8), 'byte')})."
    )
