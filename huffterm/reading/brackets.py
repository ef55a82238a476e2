"""The brackets and commas of other languages and scripts, turned into those that we read."""

import re

WIDE = str.maketrans("（）［］｛｝【】〔〕⟨⟩〈〉《》«»，；、", "()[]{}[][][][][][],;,")
PAIRS = {"[|": "[ ", "|]": " ]", "{|": "{ ", "|}": " }", "#(": " (", "#[": " ["}
PAIR = re.compile("|".join(map(re.escape, PAIRS)))
# Any label, and then an angle bracket: `<5, 3>` or `p = <0.5, 0.5>`.
ANGLED = re.compile(r"\s*+(?:[\w ]{1,40}+[:=]\s*+)?<(?!Buffer|[:=])")


def with_plain_brackets(text: str) -> str:
    """Return `text` with only (), [] and {} as brackets. Every character keeps its place."""
    if ANGLED.match(text) and text.count("<") == text.count(">"):
        text = text.translate(str.maketrans("<>", "[]"))
    return PAIR.sub(lambda pair: PAIRS[pair[0]], text).translate(WIDE)
