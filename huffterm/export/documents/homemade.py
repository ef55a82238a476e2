"""The keys that `inspect --original --format json` adds."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from huffterm.coding.recovery.found import Recovery
    from huffterm.drawing.spans import Row

KEYS = (
    *("sure", "bit_order", "start", "message_bits", "matched", "symbols", "verdict"),
    *("unit", "end_marker", "original_read", "packing", "causes"),
)


def probe_tree_rows(recovery: Recovery, width: int) -> list[Row]:
    """Draw the tree that was read off the probe, if its table is one."""
    from huffterm.coding.recovery.probe import is_probe
    from huffterm.drawing.captions import Captions
    from huffterm.drawing.labels import Labels
    from huffterm.export.writers.text_tree import tree_rows
    from huffterm.formats.homemade.message import code_tree

    found = recovery.found
    if not (found and found.decodable and is_probe(found.in_bytes(found.original.whole))):
        return []
    tree = code_tree(found)
    return [*tree_rows([tree.root], Captions.of(tree, Labels()), width), []]


def recovery_keys(recovery: Recovery) -> dict[str, Any]:
    from huffterm.drawing.words.homemade import exploration_of

    if (found := recovery.found) is None:
        return dict.fromkeys(KEYS)
    code, counts, change = found.code, found.original.counts, found.original.change
    judged = exploration_of(recovery)
    bits = found.original.bits_in(code) if judged else None
    form = found.packing.form
    in_place = found.packing.order != "text" and (not form or found.packing.in_words)
    read: str | None = change.words if change else "as it is"
    if change and change.lossy and len(found.causes) > 1:
        read = None
    return {
        "sure": found.sure,
        "bit_order": found.packing.order,
        "start": found.start if in_place and found.start_is_sure else None,
        "message_bits": bits,
        "matched": found.matched,
        "symbols": [
            {
                "symbol": each if found.in_text else ord(each),
                "weight": counts[each],
                "code": code[each],
            }
            for each in sorted(code, key=lambda each: (-counts[each], each))
        ],
        "verdict": judged.verdict.kind if judged and judged.verdict else None,
        "unit": "char" if found.in_text else "byte",
        "end_marker": found.marker or None,
        "original_read": read,
        "packing": form.name if form else "digits" if found.packing.order == "text" else "bytes",
        "causes": [
            {"cause": cause.words, "certain": found.certain(causes)}
            for causes in found.explanations
            for cause in causes
        ],
    }
