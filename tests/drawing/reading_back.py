"""Read a folded drawing from its characters alone, following its lines as a person would.

Each reader gives what is written at the end of each path: a caption, and what stands beside or
beneath it. Symbols must be letters, so that they cannot be taken for lines or digits.
"""

import re

from huffterm.drawing.spans import text_of

CAPTION = r"▲?\([0-9,]+\)|[^\W\d]+:[0-9,]+|dummy|unused"
MEMBERS = r"\{?(?: ?(?:[^\W\d]+(?![\w:])|\+[0-9,]+))*\}?"
THIN = str.maketrans("━┃┏┓┗┡┠┣┞┟┢┖┕┝┸┹┺", "─│┌┐└├├├├├├└└├┴┴┴")


def picture(layout, marks):
    rows = [text_of(layout.row(y, marks)).translate(THIN) for y in range(layout.height)]
    return [row.ljust(layout.width + 1) for row in [*rows, ""]]


def counted(members):
    """The symbols that a stub names, and how many it stands for."""
    words = members.strip(" {}").split()
    names = [word for word in words if word[0] != "+"]
    return names, len(names) + sum(int(w.replace(",", "")) for w in words if w[0] == "+")


def read_outline(rows):
    found, waiting = {}, [(0, 0, 0, "")]
    while waiting:
        y, x, least_stem, path = waiting.pop()
        caption = re.compile(CAPTION).match(rows[y], x)
        found[path] = caption[0], re.compile(MEMBERS).match(rows[y], caption.end())[0]
        if beside := re.compile("─([0-9])─").match(rows[y], caption.end()):
            waiting.append((y, beside.end(), beside.end(), path + beside[1]))
        below = rows[y + 1]
        stem = next((at for at in range(least_stem, x + 1) if below[at] in "│├└"), None)
        while stem is not None:
            y += 1
            assert rows[y][stem] in "│├└"
            if rows[y][stem] != "│":
                waiting.append((y, stem + 3, stem + 1, path + rows[y][stem + 1]))
            if rows[y][stem] == "└":
                break
    return found


def read_top_down(rows):
    """A binary tree."""
    found, waiting = {}, [(0, rows[0].index("("), "")]
    stubs = []
    while waiting:
        y, x, path = waiting.pop()
        caption = next(m for m in re.finditer(CAPTION, rows[y]) if m.start() <= x < m.end())
        found[path] = caption[0], ""
        left = re.search("┌[─0]*$", rows[y][: caption.start()])
        if not left:
            if caption[0][0] == "▲":
                stubs.append((y + 1, x, path))
            continue
        right = re.compile("[─1]*┐").match(rows[y], caption.end())
        for digit, arm, at, side in (
            ("0", left, left.start(), 1),
            ("1", right, right.end() - 1, -1),
        ):
            below, written = y + 1, arm[0]
            while rows[below][at] == "│":
                written, below = written + rows[below][at + side], below + 1
            assert re.findall("[01]", written) == [digit]
            waiting.append((below, at, path + digit))
    for y, x, path in stubs:
        width = max(len(found[path][0]), 9)
        found[path] = found[path][0], rows[y][x - (width - 1) // 2 : x + width // 2 + 1]
    return found


def read_without_weights(rows):
    """Read a binary tree whose digits stand right above their nodes.

    Each path gives the leaf, the count beneath a stub, or the weight on a fork if it has one.
    """
    found, waiting = {}, [(0, rows[0].index("("), "")]
    while waiting:
        y, x, path = waiting.pop()
        word = next(m for m in re.finditer(r"[^ ]+", rows[y]) if m.start() <= x < m.end())
        fork = re.fullmatch(r"[┌0]─*(?:\(([0-9,]+)\)|┴)─*[┐1]", word[0])
        found[path] = fork[1] if fork else word[0]
        if word[0] == "▲":
            found[path] = re.compile(r"\+[0-9]+").search(rows[y + 1], max(x - 1, 0))[0]
        for digit, at in (("0", word.start()), ("1", word.end() - 1)) if fork else ():
            below = y + 1
            while rows[below][at] == "│" or not any(rows[n][at] == digit for n in range(y, below)):
                assert rows[below][at] in ("│", digit)
                below += 1
            waiting.append((below, at, path + digit))
    return found


def check_without_weights(exploration, rows, path):
    """Check that `path` is drawn, each symbol is there once, and every number is right."""
    found, code, counted_leaves = read_without_weights(rows), exploration.code, 0
    assert path in found
    for at, text in found.items():
        under = [symbol for symbol, word in code.items() if word.startswith(at)]
        weight = sum(exploration.weights[symbol] for symbol in under)
        if at + "0" in found:
            assert text in (None, str(weight))
            continue
        name = under[0].replace(" ", "␣")
        assert text in ((name, f"{name}:{weight}") if code[under[0]] == at else (f"+{len(under)}",))
        counted_leaves += len(under)
    assert counted_leaves == len(code)
