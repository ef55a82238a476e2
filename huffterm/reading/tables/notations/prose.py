"""Take off what a slide or a sentence puts round a list: bullets, arrows, `P(a)`, "and"."""

from __future__ import annotations

import re
from collections import Counter

from huffterm.coding.errors import quote
from huffterm.reading.places import blanked
from huffterm.reading.readings import Note
from huffterm.reading.symbol_names import QUOTED, in_quotes
from huffterm.reading.tables.kinds import CODE, TableKind, is_symbol_heading, is_total
from huffterm.reading.tables.listing import assumed
from huffterm.reading.tables.numbers import has_digit

WIDE_DIGITS = str.maketrans("０１２３４５６７８９．％／", "0123456789.%/")
# A symbol in curly quotes: `‘a’` or `“the”`.
SMART_QUOTES = re.compile(r"(?<![^\s,;({\[|])[‘’“„]([^\t\n]|\\\w|\w[\w ]{0,40}+)[’”“](?!\w)")
# The bullet or number before an item: `• `, `- ` or `1. `.
BULLET = re.compile(r"""(?xm) ^[ \t]*+
    (?: [•◦▪‣●■►➢\uf0b7] [ \t]?
      | (?: [-*+–·○] | o(?=[ \t]++[^\s:=]++[ ]?[:=→]) | \(?[0-9]{1,3}[.)] ) [ \t] )
    (?= [ \t]*+ (?: \S++[ \t]++\S | \S[^\s:=]*+[:=]\S ) )  # a symbol and a value must follow
""")
# A symbol that is written like an item's letter, before its value: `a)`, `(a)` or `[a]`.
LETTERED = re.compile(r"(?m)^(?:\(?([^\W\d])[.)]|\[(\w)\])(?=:? ++\.?[0-9])")
# The label before a list with commas: `Symbols: ` in "Symbols: a, b, c".
LIST_LABEL = re.compile(r"(?m)^([^\W\d][\w ]{2,40}+)[:=] ++(?=[^\s,]++, [^:=\n]*+$)")
# A symbol in Markdown's bold or backticks: `**a**` or `**a:**`.
EMPHASIS = re.compile(r"(?<!\S)(\*\*|`)(\w++)(:?)\1(?=[\s:=])")
# An arrow or a dash before a number: `-->`, `=>` or `⇒`.
ARROW = re.compile(r"(?:-{1,4}>|={1,3}>|[⟶⇒⟹↦➔➝]|(?<=\s)[-–—](?= )|(?<=\w)[–—])(?= *+\.?[0-9])")
# `P(a) = `, `P(X = a) = ` or `freq['a']: `.
FUNCTION_OF_SYMBOL = re.compile(r"""(?x)
    (?<![^\s,;({]) ([A-Za-z]{1,12}+) [(\[] (?:[A-Z][ ]?=[ ]?)? ('.'|\w++|[^\n]) [)\]] [ ]*+[=:][ ]*+
""")
# Several symbols with one value: `a = b = 0.25`.
CHAIN = re.compile(r"(?<![^\s,;])((?:[^\W\d]\w*+(?: = |=)){2,30})([0-9.][0-9./%]*+)")
# The ` and ` in "a: 5 and b: 2".
AND = re.compile(r"(?<=[0-9%)]),? ++and ++(?=[^\s:=→]++ *+[:=→]|[^\W\d]\w*+ \(?[.0-9])")
# A label before a list on the same line: `Frequencies: ` in "Frequencies: a: 5, b: 2".
HEADING = re.compile(r"""(?x) \A\s*+ ([^\W\d][\w ]{2,60}+) [:=][ ]++
    (?= [^\s:=]++ [ ]*+[:=→]                         # a pair follows
      | [.0-9][^\s,]*+ ,?[ ] [.0-9][^\n]*+ \s*+\Z )  # or one line of numbers
""")
COMMA_AND_TAB = re.compile(r"(?m)^( *+\S[^\s,]*+)[,;:](?=\t)")  # after every symbol
SPACED_CODEWORD = re.compile(r"(?m)(?<=[:=→] )[01](?: [01])++ *+$")  # as in `a: 1 0`
# These need no second look. Each has a pattern, and what takes its place.
REWRITES = (
    (r"(?<=[0-9%]) ++•(?= [^\s:=]++ ?[:=→])|\A• (?=[^\n]*? • )", " "),  # bullets along one line
    (r"(?<=[:=] )'([0-9]++)'", r"\1"),
    (r"\A\s*+\w++ =(?=\n\s*+[0-9])", ""),  # MATLAB's name above a value
    (r"(?<=\S) (?:has|with) (?:probability|frequency|weight|code) (?=[.0-9])", ": "),
    (r"(?im)^(?:new line|line feed)(?=\s*+[:=→0-9])", "newline"),
    (r"(?<=[0-9%])[.。](?=\s*+\Z)", ""),  # the full stop of a sentence
)
# A word, any punctuation after it, and its number: `plum;: 2`, and then `plum; 2`.
WORD_LINES = [
    re.compile(rf"(?m)^( *+)([^\s,;:=→]++)([,;:=][^\w\s]*?)?({join}\.?[0-9][0-9./]*+%? *+)$")
    for join in (r" *+[:=→] *+", r" ++")
]


def strip_decoration(text: str, kind: TableKind) -> tuple[str, list[Note]]:
    """Rewrite `text` as plain pairs, line for line: `• P(a) = 0.5` becomes `a = 0.5`."""
    text, notes = _punctuation_quoted(EMPHASIS.sub(r"\2\3", _without_bullets(_narrowed(text))))
    for pattern, plain in REWRITES:
        text = re.sub(pattern, plain, text)
    if kind is CODE and not re.search(r"[0-9]{2}|[2-9]", text):
        text = SPACED_CODEWORD.sub(lambda word: word[0].replace(" ", ""), text)
    functions = [name.lower() for name, _ in FUNCTION_OF_SYMBOL.findall(text)]
    if len(set(functions)) < len(functions):  # in `k(9) = 0, m(4) = 1` these are the symbols
        text = FUNCTION_OF_SYMBOL.sub(lambda call: f"{_as_symbol(call[2])} = ", text)
    text = _without_labels(_with_plain_arrows(CHAIN.sub(_unchained, text)), kind)
    if len(LETTERED.findall(text)) == _lines_of_data(text) > 1:
        text = LETTERED.sub(lambda item: item[1] or item[2], text)
    text = AND.sub(", ", text)
    if len(COMMA_AND_TAB.findall(text)) >= _lines_of_data(text) > 1:
        text = COMMA_AND_TAB.sub(r"\1", text)
    if re.match(r"\s*+[.0-9][^\s,]*+(?:, [.0-9]| and )", text):
        text = re.sub(r",? and (?=[.0-9])", ", ", text)
    return text, notes


def _lines_of_data(text: str) -> int:
    return len(re.findall(r"[0-9].*+", text))


def _with_plain_arrows(text: str) -> str:
    """Replace only the commonest arrow, since `--->` may be the symbol `-` before `-->`."""
    for arrow, count in Counter(ARROW.findall(text)).most_common(1):
        if count > 1 and arrow != "->":
            pattern = r"(?<=\s)-(?= )" if arrow == "-" else re.escape(arrow)
            text = re.sub(rf"{pattern}(?= *+\.?[0-9])", "→", text)
    return text


def _without_labels(text: str, kind: TableKind) -> str:
    if (heading := HEADING.match(text)) and kind.is_heading(heading[1]):
        text = blanked(heading[0]) + text[heading.end() :]
    if (top := LIST_LABEL.match(text.lstrip())) and is_symbol_heading(top[1]):
        return LIST_LABEL.sub(r"\1, ", text)  # `Symbols: a, b` is a row of cells, like the next
    return text


def straight_quotes(text: str) -> str:
    return SMART_QUOTES.sub(lambda s: in_quotes(s[1]) if len(s[1]) == 1 else f'"{s[1]}"', text)


def _punctuation_quoted(text: str) -> tuple[str, list[Note]]:
    """In a list of words, put quotes round those that end in a comma or the like, to keep it.

    A sign that follows most of the words is no part of them: it parts them from their values.
    """

    def is_marked(line: re.Match[str]) -> bool:
        return bool(line[3]) and not (re.fullmatch(QUOTED, line[2]) or is_total(line[2]))

    def quoted(line: re.Match[str]) -> str:
        return line[1] + in_quotes(line[2] + line[3]) + line[4] if is_marked(line) else line[0]

    for pattern in WORD_LINES:
        lines = list(pattern.finditer(text))
        if 2 * len(lines) <= _lines_of_data(text):
            continue
        marked = [line for line in lines if is_marked(line)]
        commonest = max(Counter(line[3][-1] for line in marked).values(), default=0)
        words = sum(bool(re.search(r"[^\W\d]{2}", line[2])) for line in lines)
        if not marked or 2 * commonest > len(lines) or 2 * words <= len(lines):
            break
        first = quote(marked[0][2] + marked[0][3])
        note = assumed(f"punctuation is read as part of a symbol, as in {first}")
        return pattern.sub(quoted, text), [note]
    return text, []


def _narrowed(text: str) -> str:
    """Replace full-width digits and punctuation with ASCII, except where they are the symbols."""
    if not has_digit(text):
        text = text.translate(WIDE_DIGITS)
    if not re.search(r"[:=] *+[0-9]", text):
        text = re.sub(r"(?<=[^\n])[：＝](?=\s*+[0-9])", ":", text)
    return re.sub(r"(?<=[0-9%])[，；、](?![:=])", ", ", text)


def _without_bullets(text: str) -> str:
    """Remove bullets if they begin most lines. Otherwise a bullet may be a symbol."""
    bullets = BULLET.findall(text)
    if any(map(has_digit, bullets)) and re.match(r"\s*+[^0-9\n]*?\b(?i:no|nr|rank)\b", text):
        return text  # the numbers are a column, with a heading of its own
    return BULLET.sub("", text) if 2 * len(bullets) > max(_lines_of_data(text), 2) else text


def _as_symbol(token: str) -> str:
    return in_quotes(token) if len(token) == 1 and not token.isalnum() else token


def _unchained(chain: re.Match[str]) -> str:
    """Turn `a = b = 0.25` into `a=0.25, b=0.25`."""
    return ", ".join(f"{symbol}={chain[2]}" for symbol in re.findall(r"\w++", chain[1]))
