"""A LaTeX tabular or array, and the mathematics that may stand in its cells or in a line."""

from __future__ import annotations

import re

from huffterm.reading.readings import Note, NoteKind
from huffterm.reading.symbol_names import in_quotes
from huffterm.reading.tables.columns import read_table
from huffterm.reading.tables.grid import TableRow, blank_as_space
from huffterm.reading.tables.kinds import TableKind
from huffterm.reading.tables.listing import Listing, noted

# An argument, with at most one level of braces inside it: `{l|p{2cm}}`.
BRACED = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
# `\begin{tabular}{|c|c|}`, `\begin{array}{cc}` or `\begin{pmatrix}`.
BEGIN = re.compile(rf"""(?x) \\begin\{{
    (?: (?: tabular[x*]\}} {BRACED} | (?:tabular|array|longtable)\}} )  # the first has a width
        (?:\[\w\])? \s*+ {BRACED}                                      # a position, and the columns
      | [pb]?matrix\}} )
""")
# Lines and spacing between rows: `\hline`, `\cline{1-2}` or `[2pt]`.
RULES = re.compile(
    r"\\(?:hline|toprule|midrule|bottomrule|endhead|addlinespace)\b"
    r"|\\c(?:line|midrule)(?:\(\w*+\))?\{[0-9-]*+\}|^\[[0-9.]++\w\w\]"
)
# A command that only styles its argument: `\textbf{a}` or `\multicolumn{1}{c}{a}`.
STYLE = re.compile(r"""(?x)
    \\ (?: text(?:bf|it|tt|rm|sf|sc|up|normal)? | math(?:bf|it|tt|rm|sf)
         | operatorname | emph | mbox | num | boldsymbol | multicolumn\{1\}\{[^{}]*+\} )
    \s*+ \{ ( (?: [^{}\\] | \\. | \{[^{}]*+\} )*+ ) \}  # the argument
""")
# A group that switches its style, as in `{\rm a}`, unless it is a command's argument.
SWITCHED = re.compile(r"(?<![A-Za-z}])\{\s*+\\(?:rm|bf|it|tt|sf)\b\s*+([^{}]*+)\}")
# `\frac{1}{8}` or `\tfrac12`.
OPERAND = r"\s*+(?:\{\s*+(\w++)\s*+\}|(\d))"
FRACTION = re.compile(rf"\\[dts]?frac{OPERAND}{OPERAND}")
# Commands that print nothing, or only space: `\quad`, `\,` or `\left`.
SPACING = re.compile(
    r"\\(?:q?quad\b|[,;:! ]|(?:bf|tt|it|rm|sf)\b|left\b|right\b|displaystyle\b|item\b)"
)
# The value of a symbol that is named in upright type: `p_{\rm K} =` or `f_\text{the} =`.
VALUE_OF = re.compile(r"""(?x)
    (?<![\w\\]) [pPfwnNcCl]_ [{\s]*+
    \\ (?: rm | sf | tt | mbox | operatorname | text[a-z]*+ | math(?:rm|sf|tt) ) \b
    \s*+ \{? \s*+ (\w++) [\s}]*+ (?= \$? \s*+ &?[=:] )  # the name, and then an equals sign
""")
ROW_END = re.compile(r"(?m)\w[$} ]*+\\\\ *+(?:$|\\h)")
# Any sign that a text is mathematics.
MATHEMATICS = re.compile(r"""(?x)
    \$\\\{                                    # the start of a set
    | \\ (?: q?quad | [dt]?frac | text | math | rm\b | operatorname | mbox | item
           | [(\[] \s*+ [\w.]++ [(_\\] )      # `\(p_` or `\(a\)`
    | \$ [A-Za-z] [^$\n]{0,300}+ (?<![ ]) \$  # `$a$`
    | [0-9] \{,\} [0-9]                       # `0{,}5`
    | \$ [.0-9] [0-9.,/]*+ (?:\\%)? \$        # `$0.5$`
""")
SIGNS = {"textvisiblespace": "␣", "sqcup": "␣", "textbackslash": "\\", "to": "→", "mapsto": "→"}
SIGNS |= {"rightarrow": "→", "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε"}


def read(text: str, kind: TableKind) -> list[Listing]:
    begin = BEGIN.search(text)
    if not begin and not (text.count("&") > 1 and ROW_END.search(text)):
        return []
    start = begin.end() if begin else 0
    body, _, after = text[start:].partition("\\end{")
    outside = text[: begin.start() if begin else 0] + after
    notes = []
    if re.search(r"[0-9]", re.sub(r"\\\w++(?:\[[^\]\n]{0,40}\])?(?:\{[^{}]*+\})*+", "", outside)):
        notes = [Note(NoteKind.UNUSED, "only the first LaTeX table is read, and nothing round it")]
    rows = []
    line = text.count("\n", 0, start) + 1
    for source in re.sub(r"(?m)(?<![\\0-9])%.*+$", "", body).split("\\\\"):
        line += source.count("\n")
        cells = [plain(cell).strip() for cell in re.split(r"(?<!\\)&", RULES.sub("", source))]
        if any(cells):
            rows.append(TableRow(line, [re.sub(r"^`(.+)'$", r"'\1'", cell) for cell in cells]))
    return noted(blank_as_space(read_table(rows, kind), kind), notes) if rows else []


def plain(text: str) -> str:
    """Return the text that the LaTeX would show, without its styles, spacing or dollar signs."""
    text = VALUE_OF.sub(r"\1 ", text)
    text = SWITCHED.sub(r"\1", text)
    for _ in range(3):  # styles nest
        text = STYLE.sub(r"\1", text)
    text = FRACTION.sub(lambda part: f"{part[1] or part[2]}/{part[3] or part[4]}", text)
    text = re.sub(r"\\(?:begin|end)\{\w++\*?\}|(?<!\\)\$|\\[()\[\]]|\{\}", "", text)
    text = SPACING.sub(" ", text).replace("\\\\", " ")
    text = re.sub(r"\b0\{,\}", "0.", text).replace("{,}", ",")
    text = re.sub(r"([_^])\{ *+(-?\w++) *+\}", r"\1\2", text)
    text = re.sub(r"\\verb(\S)(.)\1", lambda verb: in_quotes(verb[2]), text)
    text = re.sub(r"\\([A-Za-z]++)", lambda name: SIGNS.get(name[1], name[0]), text)
    return re.sub(r"\\([%&#_${}])", r"\1", text)
