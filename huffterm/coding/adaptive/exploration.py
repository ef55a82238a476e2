"""An exploration whose code adapts. Its tree, weights and codewords are those at the end."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from huffterm.coding.adaptive.coder import Rules
from huffterm.coding.adaptive.escapes import Escapes, FixedWidth, Listed, Utf8
from huffterm.coding.adaptive.run import Run
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import quote
from huffterm.coding.exploration import Exploration
from huffterm.coding.limits import check_adaptive_size
from huffterm.coding.message import Message, Progress
from huffterm.coding.methods.table import ADAPTIVE
from huffterm.coding.sizes import Cost, Figures, entropy
from huffterm.coding.symbols import Codewords, Splitter, Symbol, Weights
from huffterm.coding.tree import Tree


@dataclass(frozen=True, eq=False)
class AdaptiveExploration(Exploration):
    given_escapes: Escapes | None = None
    _worked_out: list[Run | None] = field(default_factory=list, init=False, repr=False)

    def prepare(self, progress: Progress | None = None) -> AdaptiveExploration:
        counts = self.message.count(self.splitter, progress)
        check_adaptive_size(counts.total(), len(counts), "text")
        self._work_out(progress)
        return self

    @cached_property
    def rules(self) -> Rules:
        options = self.options
        escapes = self.given_escapes or (FixedWidth(8, True) if options.unit == "byte" else Utf8())
        top = 2 * len(escapes.code) - 1 if options.alphabet and isinstance(escapes, Listed) else 0
        first = "" if options.first_nyt == "empty" else options.first_nyt
        return Rules(ADAPTIVE[options.method].update, escapes, first, top)

    @cached_property
    def splitter(self) -> Splitter:
        escapes = self.rules.escapes
        named = escapes.code if isinstance(escapes, Listed) else ()
        return Splitter.for_alphabet(self.options.unit, 1, named)

    @property
    def run(self) -> Run | None:
        """Return the user's own bits as they are received; or else the text as it is sent."""
        return self._work_out(None)

    def _work_out(self, progress: Progress | None) -> Run | None:
        if not self._worked_out:
            self._worked_out.append(self._run(progress))
        return self._worked_out[0]

    def _run(self, progress: Progress | None) -> Run | None:
        if self.pinned_bits:
            return Run.receiving(self.pinned_bits, self.rules, progress)
        if not self.counts or self.text_misfit:
            return None
        symbols = self.splitter.units(self.message.data(self.options.unit))
        runs, method = self.message.runs, self.options.method
        run = runs[method] = Run.sending(symbols, self.rules, runs.get(method), progress)
        return run

    @cached_property
    def weights(self) -> Weights:
        if self.run is None:
            return {}
        final = self.run.final
        return {symbol: final.weights[place] for symbol, place in final.leaves.items()}

    @cached_property
    def tree(self) -> Tree | None:
        return self.run.picture(self.run.count) if self.run else None

    @cached_property
    def escapes(self) -> Codewords:
        return {symbol: self.rules.escapes.spell(symbol) or "" for symbol in self.weights}

    @cached_property
    def _unspelt(self) -> Symbol | None:
        return next((s for s in self.counts if self.rules.escapes.spell(s) is None), None)

    @cached_property
    def text_misfit(self) -> str | None:
        if (symbol := self._unspelt) is None:
            return None
        if isinstance(escapes := self.rules.escapes, FixedWidth):
            why = f"{escapes.longest} bits cannot hold its number, {ord(symbol)}; widen --escape"
        else:
            why = f"{'--alphabet' if self.options.alphabet else '--escape'} does not; add it"
        return f"the text has {quote(symbol)}, but {why}"

    def without_misfit(self) -> Exploration:
        if (symbol := self._unspelt) is None:
            return self
        why = f"{quote(symbol)} has no escape"
        return replace(self, message=Message.of(""), set_aside=why).prepare()

    @cached_property
    def verdict(self) -> None:
        return None

    @cached_property
    def encoding(self) -> None:
        return None

    @cached_property
    def stream(self) -> None:
        return None

    @property
    def sending(self) -> Run | None:
        return None if self.pinned_bits else self.run

    @property
    def trace(self) -> Run | None:
        return None if self.pinned_bits == "" else self.run

    @cached_property
    def figures(self) -> Figures | None:
        """Return the figures of the bits that were really sent, escapes included."""
        if not (self.run and self.weights):
            return None
        return Figures.of_lengths(self.run.lengths, entropy(self.weights), 1)

    @cached_property
    def message_length(self) -> int:
        return self.run.count if self.run else 0

    @cached_property
    def cost(self) -> Cost | None:
        if self.figures is None:
            return None
        escapes = sum(map(len, self.escapes.values()))
        known = self.rules.escapes
        letters = len(known.code) if isinstance(known, Listed) else None
        length = self.figures.total_length
        return Cost(self.weights, 1, self.code, 2, False, length, escapes, letters=letters)
