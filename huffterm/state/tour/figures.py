"""The figures in the tour's sentences, worked out from whatever is on the screen."""

from __future__ import annotations

from huffterm.coding.numbers import plural, rounded
from huffterm.drawing.spans import text_of
from huffterm.state.tour.steps import TourStep
from huffterm.state.view import View


def told(step: TourStep, view: View) -> tuple[str, str]:
    """Return what `step` says of `view`, and what it invites the user to try."""
    known = {"forward": view.keys.labels(["forward"], ascii=view.labels.ascii) or "play"}
    if not (view.stale or view.loading) and view.exploration.options.radix == 2:
        known |= _of_the_code(view) | _of_the_text(view)
    for wording in step.wordings:
        try:
            return wording.format_map(known), step.invitation.format_map(known)
        except KeyError:
            continue
    raise AssertionError("the last wording of a step needs no figures")


def _of_the_code(view: View) -> dict[str, str]:
    exploration = view.exploration
    if not (exploration.pinned_code and (verdict := exploration.verdict)):
        return {}
    if verdict.ambiguity is None:
        return {} if verdict.pair else {"is_prefix_free": ""}
    one, other = (text_of(view.labels.some(each)) for each in verdict.ambiguity.readings)
    return {
        "ambiguous": verdict.ambiguity.digits,
        "one_reading": f'"{one}"',
        "other_reading": f'"{other}"',
    }


def _of_the_text(view: View) -> dict[str, str]:
    """Return the text's figures. One is left out if the sentence that uses it would be untrue."""
    exploration, labels = view.exploration, view.labels
    cost, figures, code, counts = (
        exploration.cost,
        exploration.figures,
        exploration.code,
        exploration.counts,
    )
    if not (cost and figures and exploration.encoding and (verdict := exploration.verdict)):
        return {}
    if exploration.pinned_weights or exploration.options.block > 1:
        return {}
    commonest = max(counts, key=counts.__getitem__)
    lengths, whole = set(map(len, code.values())), cost.coded + cost.coded_table
    known = {
        "bits": labels.plural(cost.coded, "bit"),
        "commonest": labels.text(commonest),
        "commonest_count": labels.plural(counts[commonest], "time"),
        "commonest_length": plural(len(code[commonest]), "bit"),
        "commonest_depth": plural(len(code[commonest]), "level"),
        "table": labels.plural(cost.coded_table, "bit"),
        "plain": labels.number(cost.plain),
        "outcome": "nothing is saved yet",
        "entropy": f"{rounded(figures.entropy)} bits",
        "average": rounded(figures.average),
    }
    if whole < cost.plain:
        known["outcome"] = f"the code now saves {labels.number(cost.plain - whole)}"
    if len(lengths) == 1:
        known["same_length"] = plural(min(lengths), "bit")
    if cost.coded < cost.fixed:
        known["more_if_fixed"] = labels.number(cost.fixed)
    if verdict.optimal_length and verdict.optimal_length < cost.coded:
        known["fewer_if_huffman"] = labels.number(verdict.optimal_length)
    return known
