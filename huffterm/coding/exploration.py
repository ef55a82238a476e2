"""The one value that the app, the command line and the Python API all work from.

    text ──count──▶ weights ──merge──▶ code ──encode──▶ bits ──step──▶ decoded text

An `Exploration` holds the inputs and the options, and never changes. Each stage above is a
property, which is worked out from the stage before when it is first asked for, and then kept. So a
keystroke simply makes a new exploration, and pays only for what is on the screen.

A stage that the user gives is *pinned*. It replaces the derived one, and the later stages follow
from it. Pinned stages may not fit each other, and the `misfit` properties then say why.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING, Literal

from huffterm.coding.bitstream.encoding import Encoding
from huffterm.coding.bitstream.stream import Stream
from huffterm.coding.blocks import block_weights
from huffterm.coding.caching import cached_property
from huffterm.coding.end_marker import end_marker, is_marker
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.huffman import Build, Script, dummies
from huffterm.coding.lengths import canonical_code, lengths_of
from huffterm.coding.message import Message, Progress
from huffterm.coding.methods.method import Source
from huffterm.coding.methods.table import STATIC
from huffterm.coding.methods.working import Lengths, Merges, Working
from huffterm.coding.numbers import Weight, simplest
from huffterm.coding.options import Options
from huffterm.coding.sizes import Cost, Figures, entropy, total_length
from huffterm.coding.symbols import Codewords, Splitter, Symbol, Weights, as_bytes
from huffterm.coding.trace import RealStream, Trace
from huffterm.coding.tree import Tree, tree_of

if TYPE_CHECKING:
    from huffterm.coding.adaptive.run import Run
    from huffterm.coding.bitstream.ambiguous import AmbiguousStream
    from huffterm.coding.checking.difference import Difference
    from huffterm.coding.checking.verdict import Verdict


# A given code is an answer, to be marked; or else it came of asking "what if", and is only priced.
CodeRole = Literal["answer", "moved", "kept"]


@dataclass(frozen=True, eq=False)
class Exploration:
    message: Message = field(default_factory=lambda: Message.of(""))
    pinned_weights: Weights | None = None
    pinned_code: Codewords | None = None
    pinned_bits: str | None = None
    options: Options = field(default_factory=Options)
    script: Script = ()  # the user's own merges, tie choices and swaps of 0 and 1
    spare_code: Codewords | None = None  # the user's own, put by while another is in view
    set_aside: str = ""  # why the user's text is not the message
    asked: tuple[Symbol, ...] = ()  # those whose pinned codewords were left for us to find
    code_is: CodeRole = "answer"
    code_weights: Weights | None = None  # those that a kept code was made for

    def prepare(self, progress: Progress | None = None) -> Exploration:
        """Do the slow part now. Only this can raise: for a limit, or an impossible option."""
        self.message.count(self.splitter, progress)
        self.message.count(self._unit_splitter, progress)
        _ = self.counts, self.tree
        return self

    # Text to weights

    @cached_property
    def splitter(self) -> Splitter:
        options = self.options
        named = self.pinned_weights or (self.pinned_code if options.block == 1 else None)
        return Splitter.for_alphabet(options.unit, options.block, named or ())

    @property
    def _unit_splitter(self) -> Splitter:
        return Splitter(self.splitter.unit, 1, self.splitter.names)

    @cached_property
    def marker(self) -> Symbol | None:
        """Return the symbol that ends the message, if there is one."""
        return end_marker(self.options.unit) if self.options.eof else None

    @cached_property
    def left_out(self) -> Weights:
        """Return the counts of the text's symbols that a "what if" code has no codeword for."""
        if not (self.pinned_code and self.what_if):
            return {}
        counts = self.message.count(self.splitter)
        if counts.keys() <= self.pinned_code.keys():
            return {}
        return {symbol: count for symbol, count in counts.items() if symbol not in self.pinned_code}

    @cached_property
    def counts(self) -> Weights:
        """Return how often the text has each symbol that gets a codeword."""
        counts: Weights = self.message.count(self.splitter)
        if left_out := self.left_out:
            counts = {symbol: count for symbol, count in counts.items() if symbol not in left_out}
        if not (counts and self.marker):
            return counts
        if self.marker in counts:
            raise HufftermError(
                "the text has the word EOF, which would be taken for the end marker; "
                "choose another --unit, or drop --eof"
            )
        return {**counts, self.marker: 1}

    @cached_property
    def _unit_counts(self) -> Weights:
        """Return the counts of the single symbols that are sent, whatever blocks they are in."""
        counts = self.message.count(self._unit_splitter)
        if not self.left_out:
            return counts
        counts = counts.copy()
        for block, times in self.left_out.items():
            for unit in self._unit_splitter.units(as_bytes(block)):
                counts[unit] -= int(times)
        return +counts

    @cached_property
    def source_weights(self) -> Weights:
        """Return the weights of single symbols, before they are gathered into blocks."""
        if self.pinned_weights is None:
            return self.counts if self.marker else self._unit_counts
        return {symbol: weight for symbol, weight in self.pinned_weights.items() if weight}

    @cached_property
    def weights(self) -> Weights:
        """Return what the code is built for and judged by."""
        if self.pinned_weights is None:
            return self.counts
        return block_weights(self.source_weights, self.options.block)

    # Weights to code

    @cached_property
    def _source(self) -> Source:
        return Source(self.weights, self.options, self.script)

    @property
    def huffman(self) -> Build:
        """Return Huffman's merges for the weights, whichever code is in view."""
        return self._source.huffman

    @cached_property
    def working(self) -> Working | None:
        """Return how the method made the code. A given code, or an adaptive one, has no working."""
        if self.pinned_code or self.options.adaptive or not self.weights:
            return None
        return STATIC[self.options.method].make(self._source)

    @cached_property
    def tree(self) -> Tree | None:
        options, working = self.options, self.working
        if isinstance(working, Merges) and not options.canonical:
            return working.build.tree
        if not (code := working.code if working else self.pinned_code):
            return None
        if options.canonical:
            code = canonical_code(lengths_of(code), options.radix)
        padded = (self.merged or self.limited) and len(code) > 1
        if self.pinned_code:
            from huffterm.coding.tree_by_sorting import tree_by_sorting

            if tree := tree_by_sorting(code, self.weights, options.radix):
                return tree
        return tree_of(code, self.weights, options.radix, padded)

    @property
    def code(self) -> Codewords:
        return self.tree.codewords if self.tree else {}

    # A known code, such as ASCII, has only a part of its tree in view. It overrides these.

    @property
    def known_as(self) -> str:
        return ""

    def tree_after(self, flips: frozenset[int]) -> Tree | None:
        """Return the tree that reads the digits once those at `flips` are flipped."""
        return self.tree

    def whole(self) -> Exploration:
        return self

    def _as_counted(self, cost: Cost) -> Cost:
        return cost

    @cached_property
    def alphabet(self) -> Weights:
        """Return the weights, with 0 for any symbol that has only a codeword."""
        if self.pinned_code and (len(self.code) != len(self.weights) or self.weights_misfit):
            return {**dict.fromkeys(self.code, 0), **self.weights}
        return self.weights

    @cached_property
    def escapes(self) -> Codewords:
        """Return what spells each symbol the first time. Only an adaptive code has any."""
        return {}

    @property
    def merged(self) -> bool:
        """Say whether the code's lengths come straight from merges."""
        return isinstance(self.working, Merges)

    @property
    def scripted(self) -> bool:
        """Say whether there is a script, and the tree follows it."""
        working = self.script and self.working
        return isinstance(working, Merges) and working.build is self._source.scripted

    @property
    def wrong_merges(self) -> list[int]:
        """Return the numbers of the user's merges that Huffman's algorithm would never make."""
        return self._source.wrong_merges if self.scripted else []

    @property
    def what_if(self) -> bool:
        """Say whether the code came of exploring. It is then priced, and never marked."""
        return self.code_is != "answer" if self.pinned_code else bool(self.wrong_merges)

    @property
    def kept(self) -> bool:
        """Say whether the code is one that holds still, to be tried on other texts."""
        return bool(self.pinned_code) and self.code_is == "kept"

    @property
    def is_answer(self) -> bool:
        return bool(self.pinned_code) and not self.what_if

    @property
    def limited(self) -> bool:
        """Say whether --max-length has made its lengths other than Huffman's."""
        return isinstance(self.working, Lengths) and self.working.limited

    @cached_property
    def _uncoded_in_text(self) -> Symbol | None:
        return self._uncoded(self.counts)

    def _uncoded(self, symbols: Weights) -> Symbol | None:
        code = self.code
        if symbols is self.weights and not self.pinned_code:
            return None  # the code was made for them
        if symbols is self.counts and self.left_out and not self.marker:
            return None  # any that it lacks have been left out
        return None if symbols.keys() <= code.keys() else next(s for s in symbols if s not in code)

    @cached_property
    def weights_misfit(self) -> str | None:
        """Say why the pinned code does not fit the weights, with the way out."""
        if (symbol := self._uncoded(self.weights)) is None:
            return None
        source = "text has" if self.pinned_weights is None else "weights have"
        return f"the {source} {quote(symbol)}, but the code has no codeword for it; add one"

    @cached_property
    def text_misfit(self) -> str | None:
        """Say why the text cannot be encoded, with the way out."""
        if (symbol := self._uncoded_in_text) is None:
            return None
        if self.pinned_code:
            return f"the text has {quote(symbol)}, but the code has no codeword for it; add one"
        units = self.message.count(self._unit_splitter)
        if (unit := next((u for u in units if u not in self.source_weights), None)) is not None:
            return f"the text has {quote(unit)}, but it has no weight; add one or change the text"
        return (
            f"the text ends in the short block {quote(symbol)}, but weights give only whole "
            f"blocks; make its length a multiple of {self.options.block}"
        )

    def check_nothing_is_lost(self) -> None:
        """Raise `HufftermError` unless every symbol of the text is sent."""
        if self.text_misfit:
            raise HufftermError(self.text_misfit)
        if symbol := next(iter(self.left_out), None):
            raise HufftermError(
                f"the text has {quote(symbol)}, but the code has no codeword for it, "
                "so it would be lost; change the text or the code"
            )

    def without_misfit(self) -> Exploration:
        """Return this exploration without its text, if the text cannot be encoded."""
        if (symbol := self._uncoded_in_text) is None:
            return self
        units = self.message.count(self._unit_splitter)
        if self.pinned_code:
            why = f"{quote(symbol)} has no codeword"
        elif (unit := next((u for u in units if u not in self.source_weights), None)) is not None:
            why = f"{quote(unit)} has no weight"
        else:
            why = "it ends in a short block"
        return replace(self, message=Message.of(""), set_aside=why).prepare()

    @cached_property
    def verdict(self) -> Verdict | None:
        if self.tree is None or self.weights_misfit:
            return None
        from huffterm.coding.checking.verdict import judge  # not needed for the launch

        return judge(self.tree, self.weights, self.options)

    @property
    def difference(self) -> Difference | None:
        """Return the difference between the user's own code and ours."""
        verdict = self.verdict if self.is_answer and not self.asked else None
        return verdict.difference if verdict else None

    # Code to bits

    @cached_property
    def encoding(self) -> Encoding | None:
        if not self.counts or self.text_misfit:
            return None
        figures = self.figures if self.pinned_weights is None else None
        length = figures.total_length if figures else total_length(self.counts, self.code)
        code = {**self.code, **dict.fromkeys(self.left_out, "")} if self.left_out else self.code
        return Encoding(self.message, self.splitter, code, int(length), self.marker)

    @cached_property
    def undecodable(self) -> str | None:
        """Say why no decoder can walk the tree."""
        if not self.pinned_code:
            return None
        from huffterm.coding.checking.decodability import one_begins_another, prefix_pair
        from huffterm.coding.tree_by_sorting import SortedTree  # which is prefix-free

        if isinstance(self.tree, SortedTree) or not (pair := prefix_pair(self.code)):
            return None
        return (
            f"the code is not prefix-free: {one_begins_another(self.code, pair)}, "
            "so a decoder cannot tell where it ends; change one of them"
        )

    @cached_property
    def stream(self) -> Stream | None:
        digits = self.encoding if self.pinned_bits is None else self.pinned_bits
        if not digits or self.tree is None or self.undecodable:
            return None
        return Stream(self.tree, digits)

    @cached_property
    def ambiguous(self) -> AmbiguousStream | None:
        """Return what a code that is not prefix-free has in place of a stream."""
        digits = self.encoding if self.pinned_bits is None else self.pinned_bits
        if not (digits and self.tree and self.undecodable):
            return None
        from huffterm.coding.bitstream.ambiguous import AmbiguousStream  # not for the launch

        return AmbiguousStream(self.tree, digits)

    @property
    def run(self) -> Run | None:
        """Return the run that an adaptive code has in place of an encoding and a stream."""
        return None

    @property
    def sending(self) -> Encoding | Run | None:
        """Return the digits of the message, a symbol at a time."""
        return self.encoding

    @property
    def trace(self) -> Trace | None:
        """Return the digits that are stepped through."""
        return self.stream or self.ambiguous

    # Sizes

    @property
    def weights_meet_a_text(self) -> bool:
        """Say whether `figures` describe given weights, while `cost` describes a text."""
        return bool(self.pinned_weights and self.encoding)

    @cached_property
    def figures(self) -> Figures | None:
        if not (self.weights and self.tree) or self.weights_misfit:
            return None
        block: Weight = self.options.block
        if self.pinned_weights is None and block > 1:
            block = Fraction(sum(self.source_weights.values()), sum(self.weights.values()))
        digits = entropy(self.weights) / math.log2(self.options.radix)
        return Figures.of_lengths(self.tree.weight_by_length(self.weights), digits, block)

    @cached_property
    def best_length(self) -> Weight:
        """Return the total length of Huffman's code for the weights, which no code can beat."""
        from huffterm.coding.moves import cost_of_merging  # not needed for the launch

        weights, radix = list(self.weights.values()), self.options.radix
        if len(weights) == 1:  # a lone symbol needs no merge, but still takes a digit
            return simplest(weights[0])
        return cost_of_merging(weights + [0] * dummies(len(weights), radix), radix)

    @cached_property
    def message_length(self) -> Weight:
        """Return the text's length in single symbols, or else the one to scale weights to."""
        if self.counts and not self.text_misfit:
            return sum(self._unit_counts.values())
        weights = self.source_weights.values()
        whole = all(weight.denominator == 1 for weight in weights)
        return self.options.message_length or (sum(weights) if whole else 100)

    @cached_property
    def cost(self) -> Cost | None:
        if self.figures is None:
            return None
        options = self.options
        code = self.code, options.radix, options.canonical
        if self.encoding:
            size = None if self.left_out else len(self.message.data(options.unit))
            digits = len(self.encoding)
            cost = Cost(self.counts, 1, *code, digits, marker=self.marker, plain_bytes=size)
            return self._as_counted(cost)
        scale = Fraction(self.message_length, options.block * self.figures.total_weight)
        named = any(len(symbol) > 1 and not is_marker(symbol) for symbol in self.source_weights)
        length = self.figures.total_length
        cost = Cost(
            self.weights, scale, *code, length, assumed=True, named=named, marker=self.marker
        )
        return self._as_counted(cost)


@dataclass(frozen=True, eq=False, kw_only=True)
class StreamExploration(Exploration):
    """A real stream brings its own codes, so it has a trace and none of the stages before it."""

    file: RealStream

    @property
    def trace(self) -> Trace:
        return self.file.trace
