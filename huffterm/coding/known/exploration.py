"""An exploration whose Code stage names a known code. Its tree is only the part that is in use."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import chain

from huffterm.coding.bitstream.damage import with_flipped
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.exploration import Exploration
from huffterm.coding.known.codes import LONGEST_CODEWORD, KnownCode, known_code
from huffterm.coding.message import Message
from huffterm.coding.numbers import Weight
from huffterm.coding.options import Options, flag
from huffterm.coding.sizes import Cost, total_length
from huffterm.coding.symbols import Codewords, Splitter, Symbol, Weights
from huffterm.coding.tree import Tree, tree_of

FIXED_OPTIONS = ("unit", "block", "radix", "eof", "canonical", "char_codes")
MOST_SEARCHED = 20_000  # digits; a longer stream is taken to use all the codewords that are listed


def options_for_known(options: Options) -> Options:
    """Return the options without any that a known code has no room for."""
    usual = {name: getattr(Options, name) for name in FIXED_OPTIONS}
    return options.for_a_given_code().with_values(usual)


def explore_known(
    name: str, message: Message, weights: Weights | None, bits: str | None, options: Options
) -> KnownExploration:
    for option in FIXED_OPTIONS:
        has_gaps = (name, option, options.radix) == ("morse", "radix", 3)
        if getattr(options, option) != getattr(Options, option) and not has_gaps:
            raise HufftermError(
                f"the code {name} has its own codewords, one for each character, "
                f"so it cannot go with {flag(option)}; drop one of the two"
            )
    known = known_code(name, options.radix)
    if weights and known.ignores_case:
        merged: dict[Symbol, Weight] = {}
        for symbol, weight in weights.items():
            merged[symbol.lower()] = merged.get(symbol.lower(), 0) + weight
        weights = merged
    stages = message, weights, known.listed, bits
    return KnownExploration(
        *stages, options, code_is="kept", code_weights=known.weights, known=known
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class KnownExploration(Exploration):
    known: KnownCode
    in_full: bool = False  # whether its tree has all that is listed, in use or not

    @property
    def known_as(self) -> str:
        return self.known.title

    @cached_property
    def splitter(self) -> Splitter:
        return Splitter(lower_case=self.known.ignores_case)

    @property
    def _unit_splitter(self) -> Splitter:
        return self.splitter

    @cached_property
    def left_out(self) -> Weights:
        counts = self.message.count(self.splitter)
        return {symbol: n for symbol, n in counts.items() if not self.known.codeword(symbol)}

    @cached_property
    def tree(self) -> Tree:
        known = self.known
        code = {**known.part(self.weights), **known.part(self.counts)}
        if self.pinned_bits:
            code |= known.needed_for(self.pinned_bits)
        elif not known.prefix_free:  # so the text's bits may be read as other symbols too
            code |= self._needed_for_the_text(code)
        if self.in_full or not code:
            code |= known.listed
        return self._tree_of(code)

    def _needed_for_the_text(self, code: Codewords) -> Codewords:
        if total_length(self.counts, code) > MOST_SEARCHED:
            return self.known.listed
        symbols = chain.from_iterable(each for _, each in self.message.chunks(self.splitter))
        return self.known.needed_for("".join(code.get(symbol, "") for symbol in symbols))

    def _tree_of(self, code: Codewords) -> Tree:
        tree = tree_of(dict(sorted(code.items())), self.weights, self.options.radix)
        return replace(tree, partial=True, name=self.known.title)

    def tree_after(self, flips: frozenset[int]) -> Tree:
        digits, radix = self.pinned_bits or self.encoding, self.options.radix
        if not digits:
            return self.tree

        def flipped(start: int, stop: int) -> str:
            return with_flipped(digits[start:stop], start, flips, radix)

        if len(digits) <= MOST_SEARCHED:
            return self._tree_of({**self.code, **self.known.needed_for(flipped(0, len(digits)))})
        code = {**self.code, **self.known.listed}
        for flip in flips if self.stream else ():  # UTF-8 is back in step, or stuck, at once
            start = self.stream.codeword_at(flip).start if self.stream else 0
            code |= self.known.needed_for(flipped(start, start + LONGEST_CODEWORD))
        return self._tree_of(code)

    def whole(self) -> Exploration:
        return replace(self, in_full=True)

    def _as_counted(self, cost: Cost) -> Cost:
        """Return the sizes with no table, since both ends know the code."""
        return replace(cost, code=self.known.part(cost.counts), shared=True)
