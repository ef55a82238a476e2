"""The problems that follow a message: encode, decode and adaptive."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Self

from huffterm.coding.bitstream.encoding import Sent
from huffterm.coding.bitstream.stream import walk
from huffterm.coding.caching import cached_property
from huffterm.coding.errors import HufftermError
from huffterm.coding.methods.table import ADAPTIVE
from huffterm.coding.numbers import plural
from huffterm.coding.options import Options
from huffterm.coding.trace import Field
from huffterm.coding.tree import tree_of
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.adaptive_updates import exchanges_in_brief, sending_in_words
from huffterm.practice.problem import (
    LETTERS,
    ExplorerTarget,
    Mark,
    Problem,
    check_binary,
    random_huffman_code,
    random_weights,
)
from huffterm.practice.seeded_random import SeededRandom
from huffterm.reading.digits import read_bits
from huffterm.reading.inputs import Inputs
from huffterm.reading.stage_text import write_code


@dataclass(frozen=True, eq=False)
class EncodeProblem(Problem):
    kind = "encode"
    how = "Give the bits, with or without spaces."

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        code = random_huffman_code(rng, random_weights(rng, level))
        return cls(code=code, text=_random_message(rng, LETTERS[: len(code)], 5 + level))

    @property
    def question(self) -> str:
        return "Encode this message with the code."

    @property
    def givens(self) -> list[str]:
        return [self.text]

    @cached_property
    def sent(self) -> list[Sent]:
        sending = self.exploration.sending
        return sending.sent(0, len(self.text)) if sending else []

    @property
    def answer(self) -> str:
        return "".join(sent.digits for sent in self.sent)

    @property
    def answer_in_words(self) -> str:
        return " ".join(sent.digits for sent in self.sent)

    @property
    def hints(self) -> tuple[str, ...]:
        start = " ".join(sent.digits for sent in self.sent[:2])
        return "Write each symbol's codeword in turn.", f"It starts {start}."

    @property
    def target(self) -> ExplorerTarget:
        """Return only the code and the bits.

        Given the message too, the explorer would grade the code.
        """
        return ExplorerTarget(Inputs(code=write_code(self.code), bits=self.answer), "decode")

    def mark(self, typed: str) -> Mark:
        check_binary(typed)
        bits, end = read_bits(typed, 2), self.sent[-1].end
        for sent in self.sent:
            if (theirs := bits[sent.start : sent.end]) != sent.digits:
                found = f"you have {theirs}" if theirs else "you have nothing"
                place = f"From bit {sent.start + 1}, at symbol {sent.number + 1}, {found}. "
                return Mark(False, f"Not correct. {place}{self.reason(sent)}", self.look_at(sent))
        if len(bits) > end:
            words = f"Not correct. The message ends at bit {end}, and you have {len(bits)} bits."
            return Mark(False, words, self.look_at(self.sent[-1]))
        return Mark(True, "Correct.", self.target)

    def reason(self, sent: Sent) -> str:
        """Say why this symbol is sent as it is, for a student who got it wrong."""
        return f"The codeword of {sent.symbol!s} is {sent.codeword}."

    def look_at(self, sent: Sent) -> ExplorerTarget:
        return self.target._replace(at=sent.end)


@dataclass(frozen=True, eq=False)
class AdaptiveProblem(EncodeProblem):
    options: Options = field(default_factory=Options)

    kind = "adaptive"

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        letters = LETTERS[: 3 if level < 4 else 4]
        escape = " ".join(f"{letter}={number:02b}" for number, letter in enumerate(letters))
        options = Options(method="vitter" if level in (3, 5) else "fgk", escape=escape)
        while True:  # until there is a swap to be made before the last symbol
            candidate = cls(text=_random_message(rng, letters, 5 + level * 3 // 4), options=options)
            run = candidate.exploration.run
            if run and any(swaps for _, swaps in exchanges_in_brief(run, run.count - 1)):
                return candidate

    @property
    def question(self) -> str:
        return (
            f"Encode this message by the adaptive {ADAPTIVE[self.options.method].title} method. "
            "NYT starts alone, with an empty codeword, and puts each new symbol on its right. "
            "Left is 0."
        )

    @property
    def givens(self) -> list[str]:
        return [f"{self.text}   escapes: {self.options.escape}"]

    @property
    def inputs(self) -> Inputs:
        return super().inputs.with_options(self.options)

    @property
    def hints(self) -> tuple[str, ...]:
        return (
            "Send a symbol's codeword; or, if it is new, NYT's and then its escape. Then update.",
            ADAPTIVE[self.options.method].rule,
            "It starts " + " ".join(sent.digits for sent in self.sent[:3]) + ".",
        )

    @property
    def target(self) -> ExplorerTarget:
        return ExplorerTarget(self.inputs, "decode")

    def reason(self, sent: Sent) -> str:
        return text_of(sending_in_words(sent, Labels()))

    def look_at(self, sent: Sent) -> ExplorerTarget:
        """Return the place just before the symbol, which shows the tree that it is encoded with."""
        return ExplorerTarget(self.inputs, "decode", sent.start)


class DecodeProblem(Problem):
    kind = "decode"
    how = "Give the letters."

    @classmethod
    def generate(cls, rng: SeededRandom, level: int) -> Self:
        reverse = EncodeProblem.generate(rng, level)
        return cls(code=reverse.code, bits=reverse.answer)

    @property
    def question(self) -> str:
        return "Decode these bits with the code."

    @property
    def givens(self) -> list[str]:
        return [self.bits]

    @cached_property
    def fields(self) -> list[Field]:
        return list(walk(tree_of(self.code, {}, 2), self.bits))

    @property
    def answer(self) -> str:
        return "".join(str(each.symbol) for each in self.fields)

    @property
    def hints(self) -> tuple[str, ...]:
        return (
            "Follow the bits down from the root. At a leaf, write its symbol and start again.",
            f"The bits part as {' '.join(each.digits for each in self.fields[:3])} ...",
        )

    def mark(self, typed: str) -> Mark:
        if not (letters := re.sub(r"[\W_]", "", typed).upper()).isalpha():
            raise HufftermError(f"give the message as letters, such as {LETTERS[:3]}")
        for number, each in enumerate(self.fields):
            if (theirs := letters[number : number + 1]) != each.symbol:
                words = (
                    f"Not correct. Symbol {number + 1} starts at bit {each.start + 1}, where "
                    f"{each.digits} leads to {each.symbol!s}. You have {theirs or 'nothing'}."
                )
                return Mark(False, words, ExplorerTarget(self.inputs, "decode", each.end))
        if len(letters) > len(self.fields):
            words = f"Not correct. The bits end after {plural(len(self.fields), 'symbol')}."
            return Mark(False, words, ExplorerTarget(self.inputs, "decode", len(self.bits)))
        return Mark(True, "Correct.", self.target)


def _random_message(rng: SeededRandom, letters: str, length: int) -> str:
    """Return `length` of the `letters`: as many different ones as leave room for two repeats."""
    chosen = rng.shuffled(letters)[: length - 2]
    return "".join(rng.shuffled(chosen + [rng.pick(chosen) for _ in range(length - len(chosen))]))
