"""Lines, bars and signs, and what stands in for each in 7-bit ASCII."""

from __future__ import annotations

import re
import unicodedata

from huffterm.drawing.spans import Row, cells, text_of

NONE, LIGHT, HEAVY = 0, 1, 2
EIGHTHS = " ▏▎▍▌▋▊▉"


def _box_characters() -> dict[tuple[int, ...], str]:
    """Map the weights of four arms (up, down, left, right) to the character that draws them."""
    characters = {}
    for character in map(chr, range(0x2500, 0x254C)):
        name = unicodedata.name(character)
        if "DASH" in name:
            continue
        name = name.replace("VERTICAL", "UP DOWN").replace("HORIZONTAL", "LEFT RIGHT")
        arms, weight = dict[str, int](), LIGHT
        for part in map(str.split, name.split(" AND ")):
            weight = HEAVY if "HEAVY" in part else LIGHT if "LIGHT" in part else weight
            arms |= dict.fromkeys(part, weight)
        characters[tuple(arms.get(arm, NONE) for arm in ("UP", "DOWN", "LEFT", "RIGHT"))] = (
            character
        )
    return characters


BOX = _box_characters()
STAND_INS = {character: "#" if HEAVY in arms else "+" for arms, character in BOX.items()}
for _signs, _plain in {
    "─·−—▔▁": "-", "━": "=", "│▏▎▍▕": "|", "╭╮╰╯": "+", "█▇▉▊▋▌": "#", "▐┇": ":", "░": ".",
    "→▶▸": ">", "←◀": "<", "↑▲": "^", "↓▼": "v", "●": "o", "•✓": "*", "×✗": "x", "≈…": "~",
    "␣": "_", "↵": "$",
}.items():  # fmt: skip
    STAND_INS |= dict.fromkeys(_signs, _plain)


def to_ascii(text: str) -> str:
    """Return `text` in 7-bit characters, just as wide."""
    return re.sub(r"[^\0-\x7f]", lambda m: STAND_INS.get(m[0]) or "?" * cells(m[0]), text)


def plain(row: Row, ascii: bool) -> str:
    return to_ascii(text_of(row)) if ascii else text_of(row)


def bar(share: float, width: int) -> str:
    """Return a bar of `share` times `width` cells, which stays visible for any share above 0."""
    if share <= 0 or width <= 0:
        return ""
    whole, part = divmod(max(round(share * width * 8), 1), 8)
    return ("█" * whole + EIGHTHS[part]).rstrip()
