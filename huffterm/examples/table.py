"""Worked examples. They hold inputs only: every figure shown for them is computed."""

from __future__ import annotations

from typing import NamedTuple

from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.formats.homemade.format import HOMEMADE
from huffterm.reading.inputs import Inputs, OriginalFile


class Example(NamedTuple):
    lesson: str
    text: str = ""
    weights: str | None = None
    code: str | None = None
    bits: str | None = None
    options: Options = Options()
    file: str = ""  # beside this module

    def inputs(self) -> Inputs:
        if self.options.format == HOMEMADE.name:
            from huffterm.examples.sample_compressor import compress_without_flushing

            packed = Message.of(compress_without_flushing(self.text))
            return Inputs(packed).with_original(OriginalFile(self.text.encode()))
        if self.file:
            import pkgutil  # in a browser the package is a ZIP archive

            data = pkgutil.get_data("huffterm.examples", self.file) or b""
            return Inputs(Message.of(data)).unpacking(self.options.format)
        return Inputs(Message.of(self.text), self.weights, self.code, self.bits, self.options)


EXAMPLES = {
    "lecture": Example("Plain, fixed-length and Huffman, tables included", "BCCABBDDAECCBBAEDDCC"),
    "six-letters": Example(
        "From probabilities to a code, then a string to decode",
        weights="a:0.45 b:0.13 c:0.12 d:0.16 e:0.09 f:0.05",
        bits="011111011011101",
        options=Options(message_length=100_000),
    ),
    "six-counts": Example(
        "Counts serve as well as probabilities", weights="a:5 b:9 c:12 d:13 e:16 f:45"
    ),
    "five-symbols": Example(
        "What Huffman saves over a fixed-length code", weights="A:0.35 B:0.1 C:0.2 D:0.2 _:0.15"
    ),
    "ties": Example(
        "Equal weights allow several trees, all equally good",
        weights="A:0.1 B:0.1 C:0.2 D:0.2 E:0.4",
    ),
    "four-letters": Example(
        "Decoding a stream that has no gaps between codewords",
        weights="A:0.1 B:0.2 C:0.3 D:0.4",
        bits="1001011011101101100",
    ),
    "skewed": Example(
        "Even a very likely symbol costs a whole bit; try blocks",
        weights="A:0.05 B:0.05 C:0.1 D:0.8",
    ),
    "uniform": Example(
        "Equal weights give a balanced tree, and little to gain", "abcdefghijklmnopqrstuvwxyz"
    ),
    "hand-made-code": Example(
        "A code can be prefix-free and still not be the best",
        "ABCCAABA",
        code="A=0 B=10 C=110 D=111",
    ),
    "not-prefix-free": Example(
        "What goes wrong when one codeword begins another", code="A=0 B=01 C=110 D=111"
    ),
    "huffman1952": Example(
        "The thirteen messages of Huffman's own paper",
        weights="m1:0.20 m2:0.18 m3:0.10 m4:0.10 m5:0.10 m6:0.06 m7:0.06 m8:0.04 m9:0.04 "
        "m10:0.04 m11:0.04 m12:0.03 m13:0.01",
    ),
    "fibonacci": Example(
        "Fibonacci weights give the deepest possible tree",
        weights="a:1 b:1 c:2 d:3 e:5 f:8 g:13 h:21 i:34 j:55",
    ),
    "fgk": Example(
        "An adaptive code: the tree grows as the text is sent",
        "ABCCCAAAA",
        options=Options(method="fgk", escape="A=00 B=01 C=10"),
    ),
    "vitter": Example(
        "Vitter's adaptive code slides nodes to stay shallow",
        "abracadabra",
        options=Options(method="vitter", alphabet="a-z"),
    ),
    "deflate": Example(
        "Literals and copies, in DEFLATE's fixed code",
        "to be or not to be, to see or not to see",
        options=Options(format="deflate"),
    ),
    "gzip": Example(
        "A whole .gz file, with a code that is sent ahead of the text",
        "A code table costs a few dozen bytes to send, so a very short text is better off with "
        "the fixed code. This one is long enough to earn a table of its own: step back from the "
        "first letter, and watch one small tree spell out the other two.",
        options=Options(format="gzip"),
    ),
    "zlib": Example(
        "A copy may overlap its own output",
        "la la la la la la land",
        options=Options(format="zlib"),
    ),
    "hpack": Example(
        "The one fixed code of every HTTP/2 header",
        "www.example.com",
        options=Options(format="hpack"),
    ),
    "jpeg": Example(
        "A small picture, coefficient by coefficient",
        options=Options(format="jpeg"),
        file="sample.jpg",
    ),
    "homemade": Example(
        "A student's compressor has lost its last letters: why?",
        "she sells seashells by the seashore, and the shells she sells are surely seashells",
        options=Options(format=HOMEMADE.name),
    ),
}


def example(name: str) -> Inputs:
    if name not in EXAMPLES:
        raise HufftermError(f"there is no example {quote(name)}; choose {', '.join(EXAMPLES)}")
    return EXAMPLES[name].inputs()
