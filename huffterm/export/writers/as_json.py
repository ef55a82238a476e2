"""JSON: the report, the saved message and the verdict."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

from huffterm.coding.checking.verdict import Verdict
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.keeping import mismatch
from huffterm.coding.limits import MAX_BYTES, way_round
from huffterm.coding.message import Progress
from huffterm.coding.numbers import Weight, exact
from huffterm.coding.symbols import Symbol
from huffterm.drawing.labels import Labels
from huffterm.drawing.table import sorted_symbols
from huffterm.drawing.words.verdict_reasons import headline, reasons
from huffterm.export.request import Request
from huffterm.reading.saved_json import ADAPTIVE_VERSION, MARKER_VERSION, RULE_KEYS, VERSION

COSTS = ("plain", "fixed", "fixed_table", "coded", "coded_table", "coded_digits", "ascii", "utf16")


def write(exploration: Exploration, request: Request) -> Iterator[str]:
    document = _report(exploration)
    if request.steps:
        document["steps"] = list(_steps(exploration, request.ascii))
    yield _dump(document)


def _steps(exploration: Exploration, ascii: bool) -> Iterator[str]:
    """Yield the steps in full, since programs read them."""
    from huffterm.drawing.construction import construction  # slow to import
    from huffterm.export.documents.sums import average_sum

    if exploration.run:
        from huffterm.export.documents.adaptive_solution import step_lines

        yield from step_lines(exploration.run, Labels(ascii))
        return
    if steps := construction(exploration, Labels(ascii)):
        yield from map(steps.told, range(1, len(steps) + 1))
    if exploration.figures:
        name, expression, unit = average_sum(exploration, exploration.figures)
        yield f"{name} = {expression} {unit}"


def write_message(exploration: Exploration, progress: Progress | None = None) -> Iterator[str]:
    """Yield the report with the coded message as "bits": all that `decode` needs."""
    exploration.check_nothing_is_lost()
    if problem := exploration.weights_misfit or exploration.undecodable:
        raise HufftermError(problem)
    head = _dump(_report(exploration)).removesuffix("\n}\n") + ',\n  "bits": "'
    digits = exploration.pinned_bits or exploration.sending or ""
    if len(head) + len(digits) + 4 > MAX_BYTES:
        raise HufftermError(
            f"as JSON this would pass the limit of {MAX_BYTES >> 20} MB, and could not be read back"
            + way_round("use `huffterm compress`")
        )
    yield head
    yield from [digits] if isinstance(digits, str) else digits.pieces(progress)
    yield '"\n}\n'


def write_verdict(exploration: Exploration, verdict: Verdict, steps: bool = False) -> str:
    from huffterm.coding.checking.exchange import exchanges_of  # a report has no need of these
    from huffterm.coding.checking.fitting import fitting_weights

    document: dict[str, Any] = {
        "version": VERSION,
        "verdict": verdict.kind,
        "uniquely_decodable": verdict.ambiguity is None,
        "kraft": _number(verdict.kraft),
    }
    if verdict.total_length is not None:
        document["total_length"] = _number(verdict.total_length)
        document["optimal_length"] = _number(verdict.optimal_length)
    if exploration.asked:
        document["completed"] = _by_symbol({s: exploration.code[s] for s in exploration.asked})
        document["code"] = _by_symbol(exploration.code)
    if verdict.pair:
        document["prefix_pair"] = list(map(_symbol, verdict.pair))
    if verdict.ambiguity:
        readings = [list(map(_symbol, reading)) for reading in verdict.ambiguity.readings]
        document["ambiguity"] = {"bits": verdict.ambiguity.digits, "readings": readings}
    if switches := verdict.switches:
        document["switches"] = {name: getattr(switches, name) for name in ("ties", "order", "zero")}
    if exploration.tree and not exploration.weights:
        fitting = fitting_weights(exploration.tree)
        document["fitting_weights"] = fitting and _by_symbol(fitting)
    if steps:
        document["exchanges"] = [
            {"code": _by_symbol(step.move.code), "total_length": _number(total)}
            for step, total in exchanges_of(exploration)
        ]
    finding = headline(verdict, exploration.options.digit, Labels())
    return _dump(document | {"reasons": [finding, *reasons(exploration, verdict, Labels())]})


def _report(exploration: Exploration) -> dict[str, Any]:
    options, figures, cost = exploration.options, exploration.figures, exploration.cost
    blank = None if exploration.tree else 0  # a code without weights; or nothing at all

    def figure(source: object, name: str) -> object:
        return _number(getattr(source, name)) if source else blank

    head: dict[str, Any] = {"version": VERSION}
    if options.adaptive:
        head = {"version": ADAPTIVE_VERSION} | {name: getattr(options, name) for name in RULE_KEYS}
    if options.eof:
        head = {"version": MARKER_VERSION, "eof": True}
    return head | {
        "unit": options.unit,
        "radix": options.radix,
        "block": options.block,
        "symbols": [_entry(exploration, symbol) for symbol in sorted_symbols(exploration)],
        "total_length": figure(figures, "total_length"),
        "average_length": figure(figures, "average"),
        "entropy": figure(figures, "entropy"),
        "variance": figure(figures, "variance"),
        "efficiency": figure(figures, "efficiency"),
        "average_per_symbol": figure(figures, "average_per_symbol"),
        "entropy_per_symbol": figure(figures, "entropy_per_symbol"),
        "message_length": _number(exploration.message_length) if cost else blank,
        "cost": {name: figure(cost, name) for name in COSTS},
        **_against_other_weights(exploration),
    }


def _against_other_weights(exploration: Exploration) -> dict[str, Any]:
    """Return the keys for a text that meets other weights. An infinite figure is null."""
    document: dict[str, Any] = {}
    if found := mismatch(exploration):
        finite = math.isfinite(found.cross_entropy)
        document["cross_entropy"] = found.cross_entropy if finite else None
        document["kl_divergence"] = found.divergence if finite else None
    if exploration.left_out:
        document["left_out"] = _by_symbol(exploration.left_out)
    return document


def _entry(exploration: Exploration, symbol: Symbol) -> dict[str, Any]:
    weight = exploration.weights.get(symbol, 0) if exploration.weights else None
    entry = {"symbol": _symbol(symbol), "weight": _number(weight), "code": exploration.code[symbol]}
    if weight is not None and weight.denominator > 1:
        entry["exact_weight"] = exact(weight)
    return entry


def _symbol(symbol: Symbol) -> object:
    return symbol if isinstance(symbol, str) else symbol[0] if len(symbol) == 1 else list(symbol)


def _by_symbol(table: Mapping[Symbol, object]) -> dict[str, object]:
    """Return a table whose keys JSON can hold. Bytes are written as their numbers."""
    return {
        symbol if isinstance(symbol, str) else " ".join(map(str, symbol)): value
        for symbol, value in table.items()
    }


def _number(value: Weight | float | None) -> float | None:
    if value is None or isinstance(value, float):
        return value
    return round(value) if value.denominator == 1 or value > 10**300 else float(value)


def _dump(document: dict[str, Any]) -> str:
    """Write a key to a line, and an item of a list to a line, which keeps large codes readable."""
    lines = []
    for key, value in document.items():
        text = json.dumps(value)
        if value and key in ("symbols", "steps", "exchanges", "reasons"):
            text = "[\n    " + ",\n    ".join(map(json.dumps, value)) + "\n  ]"
        lines.append(f'  "{key}": {text}')
    return "{\n" + ",\n".join(lines) + "\n}\n"
