"""A home-made file in fields: a header that is not read, the message, and whatever follows."""

from __future__ import annotations

from collections.abc import Iterable

from huffterm.coding.recovery.found import Found, Recovery
from huffterm.coding.recovery.originals import MARKER
from huffterm.coding.recovery.recover import recover, recover_at_once
from huffterm.coding.trace import Field, Purpose
from huffterm.coding.tree import Tree
from huffterm.formats.homemade.faults import (
    CHANCE,
    NOTHING_FOUND,
    bits_at_fault,
    disagreement,
    excess,
    fault_in_words,
    only_a_part,
    why_undecodable,
)
from huffterm.formats.homemade.message import MessagePages, Placer, code_tree
from huffterm.formats.parsing.damage import plain_bits
from huffterm.formats.parsing.findings import DecodedStream, Part, TableCost
from huffterm.formats.parsing.parsed_file import ParsedFile

PREVIEW_BYTES, PREVIEW_STEPS = 50_000, 5_000  # a longer search is left to the background
HEADER = "what comes before the message, which is taken for a header and not read"


def read_homemade(parsed: ParsedFile) -> None:
    if not parsed.preview:
        parsed.recovery = recover(parsed.data, parsed.original, parsed.progress)
    elif len(parsed.data) + len(parsed.original) < PREVIEW_BYTES:
        parsed.recovery = recover_at_once(parsed.data, parsed.original, PREVIEW_STEPS)
    if (recovery := parsed.recovery) is None:
        parsed.complete, parsed.reach = False, 0
    elif (found := recovery.found) is None:
        _stop(parsed, 0, fault_in_words(recovery, NOTHING_FOUND))
    elif found.only_part:
        _stop(parsed, 0, fault_in_words(recovery, only_a_part(*found.only_part)))
    else:
        parsed.progress = None  # the rest is quick, and would count from 0 again
        if found.packing.form:  # a codeword may be in scattered places, so step the plain bytes
            parsed.facts["bytes"] = len(parsed.data)
            parsed.data, parsed.reach = found.packing.data, 8 * len(found.packing.data)
        _add_fields(parsed, recovery, found)


def _add_fields(parsed: ParsedFile, recovery: Recovery, found: Found) -> None:
    placer, tree = Placer(found.packing), code_tree(found)
    start, end = placer.before(found.start), placer.after(found.end)
    _add_header(parsed, start, found)
    if not found.decodable:
        why = fault_in_words(recovery, why_undecodable(found))
        first = found.packing.bits[found.start]
        last = Field(start, placer.after(found.start + 1), first, meaning=why, caption="?")
        _stop_at_field(parsed, last._replace(low_first=found.packing.order == "lsb"))
        return

    stream = DecodedStream(
        "message", start, bytearray(found.in_bytes(found.message[: found.matched]))
    )
    stream.facts["size"] = stream.size
    parsed.streams.append(stream)
    parsed.parts.append(Part(start, "message", coded=start))
    if found.matched:
        parsed.add_page(start, MessagePages(found, placer, tree, stream))
        parsed.spent["codewords"] += found.end - found.start
        parsed.spent["container"] += (
            end - start - (found.end - found.start)
        )  # the rest of each digit
    if found.code.keys() >= found.original.counts.keys() and found.can_be_judged:
        spent = found.original.bits_in(found.code)
        bare, marked = (found.original.least_bits(marker)[0] for marker in (None, 1))
        least = min(marked, spent) if found.marker else bare
        least = spent if found.original.is_optimal(found.code) else least
        parsed.table_costs.append(TableCost(start, tree.name, spent, least))

    if not found.whole:
        why = disagreement(found, placer.before(found.end) // 8)
        _add_fault(parsed, found, placer, tree, fault_in_words(recovery, why))
    elif found.certain(found.causes):
        _stop(
            parsed,
            end,
            fault_in_words(
                recovery, excess(found) or "the message is whole, but its end marker is not"
            ),
        )
    else:
        _add_ending(parsed, found, placer, tree)
        if not found.likely:
            _stop(parsed, len(parsed), fault_in_words(recovery, CHANCE))


def _add_header(parsed: ParsedFile, bits: int, found: Found) -> None:
    if bits:
        low_first, sure = found.packing.order == "lsb", found.sure and found.start_is_sure
        parsed.parts.append(Part(0, "header" if sure else "header, by a guess"))
        parsed.add_bytes(0, bits // 8, "container", "header", HEADER)
        rest = plain_bits(
            parsed.data, bits - bits % 8, bits, low_first, f"the last bits of {HEADER}"
        )
        _add(parsed, rest, "container", "header")


def _add_ending(parsed: ParsedFile, found: Found, placer: Placer, tree: Tree) -> None:
    bits = found.end + len(found.marker)
    if found.marker:
        meaning = "the one codeword that the text has no use for, so it "
        meaning += "marks the end" if found.marker_is_sent else "may mark the end"
        symbol = found.symbol(MARKER)
        field = Field(
            found.end, bits, found.marker, tree=tree, symbol=symbol, meaning=meaning, caption=MARKER
        )
        parsed.parts.append(Part(placer.before(found.end), "end marker"))
        _add(parsed, placer.in_file(field))
    at = placer.after(bits)
    if spare := -at % 8:
        alike = len(set(found.packing.bits[bits : bits + spare])) < 2
        meaning = "these bits only fill up the byte" if alike else "these bits may be padding"
        parsed.parts.append(Part(at, "padding"))
        fields = plain_bits(parsed.data, at, at + spare, found.packing.order == "lsb", meaning)
        _add(parsed, fields, "padding", "padding")
    if count := len(parsed.data) - (at + spare) // 8:
        parsed.parts.append(Part(at + spare, "after the message"))
        meaning = "bytes after the message, which are not read"
        parsed.add_bytes((at + spare) // 8, count, "container", "trailer", meaning)


def _add_fault(parsed: ParsedFile, found: Found, placer: Placer, tree: Tree, why: str) -> None:
    """End the file with the bits that stand where the next codeword should be."""
    got = bits_at_fault(found)
    wrong = Field(found.end, found.end + len(got), got, tree=tree, meaning=why, caption="?")
    if not got:
        _stop(parsed, placer.after(found.end) if found.matched else placer.before(found.end), why)
        return
    *before, last = placer.in_file(wrong, first=not found.matched)
    _add(parsed, before)
    _stop_at_field(parsed, last)


def _stop_at_field(parsed: ParsedFile, last: Field) -> None:
    # A page of its own, which `stop_at` then gives its one field.
    parsed.add_page(last.start, lambda: ())
    parsed.stop_at(last._replace(fault=last.meaning))


def _add(
    parsed: ParsedFile, fields: Iterable[Field], kind: Purpose | None = None, caption: str = ""
) -> None:
    page = [each._replace(kind=kind, caption=caption) if kind else each for each in fields]
    if page:
        parsed.add_page(page[0].start, page.copy)
    for field in page:
        parsed.spent[field.kind] += field.end - field.start


def _stop(parsed: ParsedFile, at: int, why: str) -> None:
    parsed.stop_at(Field(at, at, "", meaning=why, fault=why))
