"""The figures in the tour's sentences, worked out from whatever is on the screen.

A figure is left out if a sentence that uses it would be untrue.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from huffterm.coding.checking.decodability import prefix_pair
from huffterm.coding.numbers import plural, rounded
from huffterm.drawing.spans import text_of
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.tour.steps import TourStep
from huffterm.state.view import View

Figures = dict[str, str]
MOST_READINGS = 10**6  # a larger count would not fit the sentence


class Telling(NamedTuple):
    said: str
    invitation: str
    outcome: str  # empty until the user has done what they were invited to


def told(step: TourStep, view: View) -> Telling:
    """Return what `step` says of `view`."""
    known, exploration = _keys(view), view.exploration
    is_as_set = exploration.options == step.inputs.options and not exploration.known_as
    if is_as_set and exploration.tree and not (view.stale or view.loading):
        known |= _of_the_code(view)
        is_all_sent = exploration.encoding and not (exploration.left_out or exploration.undecodable)
        if is_all_sent and not exploration.pinned_weights:
            known |= _of_the_sizes(view) | _of_the_symbols(view) | _of_what_was_done(step, view)
    return Telling(
        _first_true(step.wordings, known),
        step.invitation.format_map(known),
        _first_true(step.outcomes, known),
    )


def _first_true(wordings: Iterable[str], known: Figures) -> str:
    for wording in wordings:
        try:
            return wording.format_map(known)
        except KeyError:
            continue
    return ""


def _conditions(**holds: object) -> Figures:
    return {name: "" for name in holds if holds[name]}


def _keys(view: View) -> Figures:
    return {
        name: view.keys.labels([name], ascii=view.labels.ascii) or f"{name} in the palette"
        for name in ("forward", "move", "improve")
    } | {"tour": view.keys.press("tour")}


def _of_the_code(view: View) -> Figures:
    exploration = view.exploration
    if not (pair := exploration.undecodable and prefix_pair(exploration.code)):
        return _conditions(if_prefix_free=True)
    short, long = sorted((exploration.code[symbol] for symbol in pair), key=len)
    known = {"short_word": short, "long_word": long} if short != long and len(long) < 20 else {}
    decoding, stream = view.activity(DecodeSteps), exploration.ambiguous
    is_read = stream and decoding.trace is stream and decoding.at == len(stream)
    if stream and is_read and not decoding.waiting and 1 < (stream.total or 0) < MOST_READINGS:
        known["readings"] = view.labels.plural(stream.total or 0, "reading")
    return known


def _of_the_sizes(view: View) -> Figures:
    exploration, labels = view.exploration, view.labels
    cost, figures, best = exploration.cost, exploration.figures, exploration.best_length
    if not (cost and figures):
        return {}
    whole = cost.coded + cost.coded_table
    known = {
        "symbols": labels.plural(exploration.message_length, "symbol"),
        "bits": labels.plural(cost.coded, "bit"),
        "best": labels.plural(best, "bit"),
        "table": labels.plural(cost.coded_table, "bit"),
        "whole": labels.number(whole),
        "plain": labels.number(cost.plain),
        "entropy": f"{rounded(figures.entropy)} bits",
        "average": rounded(figures.average),
    }
    if whole < cost.plain:
        known["saving"] = labels.plural(cost.plain - whole, "bit")
    if cost.coded < cost.fixed:
        known["more_if_fixed"] = labels.number(cost.fixed)
    if best < cost.coded:
        known["fewer_if_huffman"] = labels.number(best)
        known["excess"] = labels.number(cost.coded - best)
    return known | _conditions(if_best=best == cost.coded)


def _of_the_symbols(view: View) -> Figures:
    counts, code, labels = view.exploration.counts, view.exploration.code, view.labels
    ranked = sorted(counts, key=lambda symbol: (-counts[symbol], len(code[symbol])))
    first, total = ranked[0], sum(counts.values())
    rival = [symbol for symbol in ranked if counts[symbol] == counts[first]][-1]
    named = {"commonest": first}
    if len(code[rival]) > len(code[first]):
        named["rival"] = rival
    if len(code[ranked[-1]]) > len(code[first]):
        named["rarest"] = ranked[-1]
    known = {}
    for name, symbol in named.items():
        known[name] = labels.text(symbol)
        count = counts[symbol]
        known[f"{name}_count"] = "once" if count == 1 else labels.plural(count, "time")
        known[f"{name}_length"] = plural(len(code[symbol]), "bit")
    lengths = set(map(len, code.values()))
    if len(lengths) == 1:
        known["same_length"] = plural(min(lengths), "bit")
    return known | _conditions(
        if_d_leads=counts.get("d") == counts[first] and len(code["d"]) == min(lengths),
        if_deserved=all(counts[each] * 2 ** len(code[each]) == total for each in counts),
    )


def _of_what_was_done(step: TourStep, view: View) -> Figures:
    exploration, decoding = view.exploration, view.activity(DecodeSteps)
    known = _conditions(
        if_typed=exploration.message.raw != step.inputs.message.raw,
        if_built=view.front == "build" and view.stepper.last and view.stepper.at_end,
        if_moved=exploration.pinned_code or exploration.wrong_merges,
    )
    encoding = exploration.encoding
    if encoding and exploration.pinned_bits is None and decoding.trace is exploration.stream:
        three = list(encoding.sent(0, 3))
        if len(three) == 3 and decoding.at >= three[-1].end:
            known["bits_of_three"] = plural(three[-1].end, "bit")
            known["first_three"] = text_of(view.labels.some(each.symbol for each in three))
    return known
