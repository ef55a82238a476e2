"""Which offer the inputs call for, if any."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from huffterm.coding.checking.ties import assumed_side, unsettled_symbol
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.symbols import as_text
from huffterm.drawing.words.narration import sentence
from huffterm.formats.homemade.looks import looks_packed
from huffterm.formats.unread import unread_format
from huffterm.reading.inputs import Stage
from huffterm.state.keys.needs import Need
from huffterm.state.modes import mode_of
from huffterm.state.offer import Offer
from huffterm.state.workspace import Workspace

if TYPE_CHECKING:
    from huffterm.reading.readings import Reading
    from huffterm.reading.tables.stages import Given

LONGEST_TABLE = 20_000  # characters; a text is tried as a table on every keystroke

PACKED_OR_TABLE = 'Packed? Choose "Original" in the palette. A table?'
PROBE_OFFER = Offer("", "saves the probe", "probe")  # which the Decode view makes, where it helps


def offer_for(
    workspace: Workspace, exploration: Exploration, can_resume: bool, probe_given: bool = False
) -> Offer | None:
    mode = mode_of(exploration)
    if mode.meets(Need.REAL_STREAM):
        return PROBE_OFFER if workspace.inputs.original else None
    if can_resume and workspace.sample and not workspace.inputs.pinned:
        return Offer("Earlier work:", "brings it back", "recent")
    if (inputs := workspace.inputs).message.text is None and not unread_format(inputs.message.raw):
        return _offer_for_packed(probe_given)
    if stream_in(workspace):
        return Offer("Compressed bytes?", "steps through them", "read_bytes")
    if table := table_in(workspace):
        what = "weights" if table[0] == "weights" else "a code"
        packed = inputs.file and looks_packed(inputs.message)
        return Offer(PACKED_OR_TABLE if packed else "A table?", f"reads it as {what}", "read_table")
    if exploration.left_out and exploration.known_as:
        return Offer("No codeword:", "lets the code go", "keep")
    if exploration.left_out:
        count = len(exploration.left_out)
        return Offer(
            "No codeword:", "adds one" if count == 1 else f"adds {count:,}", "add_left_out"
        )
    if exploration.set_aside:
        detail = f"The text is set aside, since {exploration.set_aside}."
        if mode.meets(Need.ADAPTIVE_CODE):
            return Offer("No escape:", "spells new symbols in UTF-8", "utf8", detail, "decode")
        return Offer("Text set aside:", "clears it", "clear_text", detail, "decode")
    if misfit := exploration.weights_misfit:
        detail = f"{sentence(misfit)[:-1]}, or"
        return Offer("Code does not fit:", "clears the code", "clear_code", detail, "verdict")
    side = f"The {side} branch is taken as 0" if (side := assumed_side(exploration)) else ""
    if exploration.pinned_bits and unsettled_symbol(exploration) is not None:
        fact = (f"{side}. " if side else "") + "A tie could change this reading:"
        return Offer(fact, "shows the others", "readings")
    if side:
        return Offer(f"{side}:", "shows the other way", "readings")
    if inputs.file and looks_packed(inputs.message) and not unread_format(inputs.message.raw):
        return _offer_for_packed(probe_given)
    return None


def _offer_for_packed(probe_given: bool) -> Offer:
    if probe_given:
        return Offer("The probe, compressed?", "reads its table", "probe")
    return Offer("From your own compressor?", "asks for its original", "original")


def offer_after(error: HufftermError) -> Offer | None:
    """Return the offer that goes with an error in the inputs, if there is one."""
    from huffterm.reading.readings import TwoReadings  # not needed for the launch

    if isinstance(error, TwoReadings) and error.ways:
        return Offer("Which is meant?", "lets you choose", "readings")
    return None


def stream_in(workspace: Workspace) -> bool:
    """Say whether the text is surely the bytes of a real stream, written out as hex or the like."""
    if not workspace.pasted:
        return False
    from huffterm.reading.pasted_bytes import pasted_stream

    return pasted_stream(workspace.pasted) is not None


def table_in(workspace: Workspace) -> tuple[Stage, str] | None:
    """Return what was just pasted, or else the whole text, if it reads as weights or a code."""
    whole, options = workspace.inputs.message.text or b"", workspace.inputs.options
    for text in (workspace.pasted, as_text(whole) if len(whole) < LONGEST_TABLE else ""):
        numbers = re.findall(r"[0-9][0-9.]*", text[:LONGEST_TABLE])
        if len(numbers) < 2 or len(text) > min(LONGEST_TABLE, 40 * len(numbers) + 60):
            continue
        from huffterm.reading.tables.stages import read_code, read_weights

        # A sentence may have the shape of a table by chance, so only pasted rows are tried for it.
        by_shape = text is workspace.pasted and len(re.findall(r"[0-9].*", text)) > 2
        unit, radix, numbered = options.unit, options.radix, options.char_codes
        with suppress(HufftermError):
            code = read_code(text, unit, radix, (), numbered, by_shape=by_shape)
            words = code.result.values.values()
            if _is_table(text, code) and len(set(words)) == len(words):
                return "code", text
        with suppress(HufftermError):
            if _is_table(text, read_weights(text, unit, radix, numbered, by_shape)):
                return "weights", text
    return None


def _is_table(text: str, reading: Reading[Given[Any]]) -> bool:
    """Say whether a reading is truly of a table.

    Prose can be read too, by skipping most of its lines, or by taking words for symbols.
    """
    from huffterm.reading.symbol_names import write_symbol

    symbols, skipped = reading.result.values, len(reading.left_out)
    if len(symbols) == 2 and re.search(r"[^\W\d]{3}", text):
        named = all(len(symbol) < 3 and write_symbol(symbol) in text for symbol in symbols)
        return named and not skipped
    return len(symbols) > max(1, skipped)
