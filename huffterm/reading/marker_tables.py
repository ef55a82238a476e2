"""What --eof does to the weights and the code that the user gave."""

from __future__ import annotations

from huffterm.coding.end_marker import end_marker, marked
from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options
from huffterm.coding.symbols import Codewords, Weights

ORDINARY = "EOF is an ordinary symbol here; --eof makes it the marker that ends the message"


def weights_with_marker(weights: Weights, options: Options, notes: list[str]) -> Weights:
    marker = end_marker(options.unit)
    if not options.eof:
        _suggest_flag(marker in weights, options, notes)
        return weights
    if marker in weights:
        if not weights[marker]:
            raise HufftermError("weights: --eof sends EOF, so it needs a weight above 0")
        return marked(weights, options.unit)
    note = "the weights have no EOF, so it is added with weight 1"
    if any(0 < weight < 1 for weight in weights.values()):
        note += ", which is a lot beside probabilities; give it one of its own, such as EOF:0.01"
    notes.append(note)
    return {**weights, marker: 1}


def code_with_marker(code: Codewords, options: Options, notes: list[str]) -> Codewords:
    named = end_marker(options.unit) in code
    if not options.eof:
        _suggest_flag(named, options, notes)
        return code
    if not named:
        raise HufftermError(
            "code: --eof needs a codeword for the symbol EOF; add one, or drop --eof"
        )
    return marked(code, options.unit)


def _suggest_flag(named: bool, options: Options, notes: list[str]) -> None:
    if named and options.block == 1:
        notes.append(ORDINARY)
