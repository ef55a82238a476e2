"""Ways to write a table or a tree, as the manual names them."""

import csv
import io
import json
from collections import Counter

AWKWARD = " ,;:=.-|'\"\\#%&$*()[]{}<>/017éЖ甲，"
IN_LATEX = {" ": r"\textvisiblespace", "\\": r"\textbackslash"} | {c: f"\\{c}" for c in "#%&${}"}


def each(row, top="", end=""):
    return lambda table, _: top + "".join(row.format(*pair) + "\n" for pair in table.items()) + end


def separated(delimiter):
    def write(table, heading):
        out = io.StringIO()
        csv.writer(out, delimiter=delimiter).writerows([("symbol", heading), *table.items()])
        return out.getvalue()

    return write


def markdown(table, heading):
    rows = (f"| {chr(92) + s if s in '|*' + chr(92) else s} | {v} |\n" for s, v in table.items())
    return f"| Symbol | {heading} |\n|---|---|\n" + "".join(rows)


def tabular(rows):
    body = "".join(" & ".join(IN_LATEX.get(c, str(c)) for c in row) + " \\\\\n" for row in rows)
    return "\\begin{tabular}{cc}\n\\hline\n" + body + "\\end{tabular}"


def c_array(items):
    return "{" + ", ".join(map(repr, items)) + "}"


NOTATIONS = {
    "spaced": each("{} {}"),
    "colon": each("{}:{}"),
    "padded colon": each("{} : {}"),
    "equals": each("{} = {}"),
    "arrow": each("{} --> {}"),
    "dash": each("{} — {}"),
    "tab": each("{}\t{}"),
    "quoted": each("'{}': {}"),
    "smart quotes": each("‘{}’: {}"),
    "bullets": each("• {} → {}"),
    "called": each("P({}) = {}"),
    "stacked": each("{}:\n{}"),
    "counted": lambda t, h: each("{} {}", f"{len(t)}\n")(t, h),
    "fields": lambda t, h: each("Char: {}, " + h + ": {}")(t, h),
    "aligned": lambda t, h: each("{:8}{:<14}x", f"Symbol  {h:14}Side note\n")(t, h),
    "bars": lambda t, h: each(" {}    | {}", f" Char | {h}\n-------------\n")(t, h),
    "csv": separated(","),
    "semicolons": separated(";"),
    "tsv": separated("\t"),
    "markdown": markdown,
    "json": lambda t, _: json.dumps(t),
    "dict": lambda t, _: repr(t),
    "counter": lambda t, _: repr(Counter(t)),
    "tuples": lambda t, _: repr(list(t.items())),
    "arrays": lambda t, h: f"char sym[] = {c_array(t)};\nint {h}[] = {c_array(t.values())};",
    "java": lambda t, _: "{" + ", ".join(f"{s}={v}" for s, v in t.items()) + "}",
    "latex": lambda t, h: tabular([("Symbol", h), *t.items()]),
    "latex sideways": lambda t, h: tabular([("Symbol", *t), (h, *t.values())]),
}

# These put a comma between the items, or quote them, so a decimal comma cannot stand in them.
IN_CODE = {"json", "dict", "counter", "tuples", "arrays", "java"}


def quoted(symbol):
    return "'" + symbol.replace("\\", "\\\\").replace("'", "\\'") + "'"


def bare(symbol):
    """As people write a leaf: in quotes only if it is punctuation or a space."""
    return symbol if symbol.isalnum() else quoted(symbol)


def listed(table):
    return ", ".join(map(bare, table))


SENTENCES = {
    "exercise": lambda t, _: (
        f"{{{listed(t)}}} with probabilities {', '.join(map(str, t.values()))}"
    ),
    "german": lambda t, _: (
        f"Die Zeichen {listed(t)} haben die Werte {'; '.join(map(str, t.values()))}."
    ),
    "typed": lambda t, _: " ".join(f"{bare(s)}:{v}" for s, v in t.items()),
    "subscripts": lambda t, _: ", ".join(f"p_{{\\rm {s}}} = {v}" for s, v in t.items()),
    "rows": lambda t, _: "\t".join(map(bare, t)) + "\n" + "\t".join(map(str, t.values())),
    "foreign headings": lambda t, _: each("{}\t{}", "Знак\tЗначение\n")(t, _),
}
BARE_LISTS = ["{}", "[{}]", "({})", "P = {{{}}}", "[|{}|]", "<{}>", "（{}）"]


def weight_of(tree):
    """A tree is a list of subtrees, or a leaf, which is a pair of a symbol and its weight."""
    return sum(map(weight_of, tree)) if isinstance(tree, list) else tree[1]


def code_of(tree, path=""):
    if not isinstance(tree, list):
        return {tree[0]: path}
    return {s: w for at, each in enumerate(tree) for s, w in code_of(each, path + str(at)).items()}


def nested(fork, leaf, between=" "):
    def write(tree):
        if isinstance(tree, list):
            return fork.format(between.join(map(write, tree)), w=weight_of(tree))
        symbol, weight = tree
        bits = f"{ord(symbol) % 256:08b}"
        return leaf.format(bare(symbol), q=quoted(symbol), raw=symbol, w=weight, bits=bits)

    return write


def indented(fork, leaf, elbow="+-- ", bar="|   ", labels=("", "")):
    def lines(tree):
        if not isinstance(tree, list):
            return [leaf.format(bare(tree[0]), w=tree[1])]
        below = [
            (elbow + label if at == 0 else bar) + line
            for label, child in zip(labels, tree, strict=True)
            for at, line in enumerate(lines(child))
        ]
        return [fork.format(w=weight_of(tree)), *below]

    return lambda tree: "\n".join(lines(tree))


TREES = {
    "brackets": nested("({})", "{}"),
    "tight brackets": nested("({})", "{}", ""),
    "lists": nested("[{}]", "{q}", ", "),
    "constructors": nested("Node({})", "Leaf({q})", ", "),
    "ML": nested("Node ({})", "Leaf {q}", ", "),
    "Haskell": nested("(Node {})", "(Leaf {q} {w})"),
    "weights after colons": nested("({})", "{}:{w}"),
    "pairs": nested("({})", "({q}, {w})", ", "),
    "forks with weights": nested("({w} {})", "{}"),
    "preorder": nested("0{}", "1{raw}", ""),
    "preorder, 1 for a fork": nested("1{}", "0{raw}", ""),
    "preorder in letters": nested("I{}", "L{raw}", ""),
    "preorder with signs": nested("^{}", "{raw}", ""),
    "preorder in bits": nested("0{}", "1{bits}", ""),
    "postorder": nested("{}0", "1{raw}", ""),
    "postorder, closed": lambda tree: nested("{}0", "1{raw}", "")(tree) + "0",
    "postorder with signs": nested("{}*", "{raw}", ""),
    "indented": indented("*", "{}"),
    "indented with spaces": indented("*", "{}", "  ", "  "),
    "indented with weights": indented("({w})", "{} ({w})", "├── ", "│   "),
    "indented, weights first": indented("{w}", "{w} {}"),
    "indented with labels": indented("*", "{}", labels=("0: ", "1: ")),
    "indented with sides": indented("{w}", "{}: {w}", "  ", "  ", ("left: ", "right: ")),
}
