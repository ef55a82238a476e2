"""Tables as programs print them and as slides, papers and spreadsheets show them."""

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.reading.digits import read_bits
from huffterm.reading.inputs import Inputs
from huffterm.state.advice import table_in
from huffterm.state.workspace import Workspace
from tests.tables import read_code, read_weights

COUNTS = {"a": 5, "b": 3, "c": 2}
SHARES = {"a": 0.5, "b": 0.3, "c": 0.2}
SPACED = {"a": 5, " ": 3, "c": 2}
CODE = {"a": "0", "b": "10", "c": "11"}
SPACED_CODE = {"a": "0", " ": "10", "c": "11"}


def cases(expected, *texts):
    return [(text, expected) for text in texts]


WEIGHTS = [
    *cases(
        COUNTS,
        "Counter({'a': 5, 'b': 3, 'c': 2})",
        "Frequencies: {'a': 5, 'b': 3, 'c': 2}",
        "Character frequencies:\n{'a': 5, 'b': 3, 'c': 2}",
        "Frequency table\n{'a': 5, 'b': 3, 'c': 2}",
        ">>> Counter(text)\nCounter({'a': 5, 'b': 3, 'c': 2})",
        "freq = {\n    'a': 5,  # the commonest\n    'b': 3,\n    'c': 2,\n}",
        'freq: dict[str, int] = {"a": 5, "b": 3, "c": 2}',
        "defaultdict(<class 'int'>, {'a': 5, 'b': 3, 'c': 2})",
        "OrderedDict([('a', 5), ('b', 3), ('c', 2)])",
        "dict_items([('a', 5), ('b', 3), ('c', 2)])",
        "dict(a=5, b=3, c=2)",
        "Symbols: a, b, c\nWeights: 5, 3, 2",
        "Enter number of symbols: 3\na 5\nb 3\nc 2",
        "n = 3\na 5\nb 3\nc 2",
        "a) 5\nb) 3\nc) 2",
        "[a] 5\n[b] 3\n[c] 2",
        "a has weight 5, b has weight 3 and c has weight 2",
        "int main() {\n char s[] = {'a','b','c'};\n int f[] = {5,3,2};\n return 0;\n}",
        "[(5, 'a'), (3, 'b'), (2, 'c')]",
        '[["a", 5], ["b", 3], ["c", 2]]',
        "('a', 5)\n('b', 3)\n('c', 2)",
        "(a, 5), (b, 3), (c, 2)",
        "{'a': np.int64(5), 'b': np.int64(3), 'c': np.int64(2)}",
        '[{"symbol": "a", "weight": 5}, {"symbol": "b", "weight": 3}, {"symbol": "c", '
        '"weight": 2}]',
        "[Node(char='a', freq=5), Node(char='b', freq=3), Node(char='c', freq=2)]",
        "['a', 'b', 'c']\n[5, 3, 2]",
        "['a' 'b' 'c'] [5 3 2]",
        "chars = ['a', 'b', 'c']\nfreq = [5, 3, 2]\nprint(freq)",
        'S = "abc", f[] = {5, 3, 2}',
        "int n = 3;\nchar[] charArray = { 'a', 'b', 'c' };\nint[] charfreq = { 5, 3, 2 };",
        "char arr[] = {'a', 'b', 'c'};\nint freq[] = {5, 3, 2};\nint size = sizeof(arr) / "
        "sizeof(arr[0]);",
        "char[] s = new char[]{'a','b','c'}; int[] w = new int[]{5,3,2};",
        "vector<char> data{'a', 'b', 'c'};\nvector<int> freq{5, 3, 2};",
        "std::map<char, int> m = {{'a', 5}, {'b', 3}, {'c', 2}};",
        "freq.put('a', 5);\nfreq.put('b', 3);\nfreq.put('c', 2);",
        "freq['a'] = 5;\nfreq['b'] = 3;\nfreq['c'] = 2;",
        "Map.of('a', 5, 'b', 3, 'c', 2)",
        "Frequency map: {a=5, b=3, c=2}",
        "[a=5, b=3, c=2]",
        "{ a: 5, b: 3, c: 2 }",
        "Map(3) { 'a' => 5, 'b' => 3, 'c' => 2 }",
        "'a' occurs 5 times\n'b' occurs 3 times\n'c' occurs 2 times",
        "Frequency of a is 5\nFrequency of b is 3\nFrequency of c is 2",
        "Character: a, Frequency: 5\nCharacter: b, Frequency: 3\nCharacter: c, Frequency: 2",
        "a: 5 (50%)\nb: 3 (30%)\nc: 2 (20%)",
        "a(5) b(3) c(2)",
        "a (5), b (3), c (2)",
        "a - 5\nb - 3\nc - 2",
        "a-5, b-3, c-2",
        "a – 5, b – 3 and c – 2.",
        "a => 5\nb => 3\nc => 2",
        "- a: 5\n- b: 3\n- c: 2",
        "Frequencies\n• a = 5\n• b = 3\n• c = 2",
        "•a: 5\n•b: 3\n•c: 2",
        "• a: 5 • b: 3 • c: 2",
        "o a: 5\no b: 3\no c: 2",
        "1. a: 5\n2. b: 3\n3. c: 2",
        "* **a**: 5\n* **b**: 3\n* **c**: 2",
        "- `a`: 5\n- `b`: 3\n- `c`: 2",
        "Frequencies: a:5 b:3 c:2",
        "“a” = 5, “b” = 3, and “c” = 2",
        "{‘a’: 5, ‘b’: 3, ‘c’: 2}",
        "f(a)=5; f(b)=3; f(c)=2",
        "3\na 5\nb 3\nc 2",
        "3\na b c\n5 3 2",
        "a\n5\nb\n3\nc\n2",
        "Character\nFrequency\na\n5\nb\n3\nc\n2",
        "      5 a\n      3 b\n      2 c",
        "Rank  Letter  Number of occurrences\n1  a  5\n2  b  3\n3  c  2",
        "Letter Relative frequency Rank\na 5 1\nb 3 2\nc 2 3",
        "Char  ASCII code  Freq  Huffman code\na  97  5  0\nb  98  3  10\nc  99  2  11",
        "Char\t\tFreq\na\t5\nb\t3\nc\t2",
        "  char  freq\n0    a     5\n1    b     3\n2    c     2",
        "a    5\nb    3\nc    2\nName: count, dtype: int64",
        "a 5\nb 3\nc 2\n  10",
        "+------+------+\n| Char | Freq |\n+------+------+\n| a | 5 |\n| b | 3 |\n| c | 2 |\n"
        "+------+------+",
        "┌──────┬──────┐\n│ Char │ Freq │\n├──────┼──────┤\n│ a │ 5 │\n│ b │ 3 │\n│ c │ 2 │\n"
        "└──────┴──────┘",
        "| Char | Freq |\n\n|--|--|\n\n| a | 5 |\n\n| b | 3 |\n\n| c | 2 |",
        "\\begin{table}[h]\n\\centering\n\\begin{tabular}{|c|c|}\n\\hline\n\\textbf{Symbol} & "
        "\\textbf{Count} \\\\ \\hline\na & 5 \\\\ \\hline\nb & 3 \\\\ \\hline\nc & 2 \\\\ "
        "\\hline\n\\end{tabular}\n\\caption{Source 1}\n\\end{table}",
        "\\begin{tabular}{@{}lr@{}}\\toprule Letter & Frequency\\\\\\midrule \\texttt{a} & "
        "$5$\\\\ \\texttt{b} & $3$\\\\ \\texttt{c} & $2$\\\\\\bottomrule\\end{tabular}",
        "a & 5 \\\\\nb & 3 \\\\\nc & 2 \\\\",
        "\\begin{itemize}\n\\item $a$: 5\n\\item $b$: 3\n\\item $c$: 2\n\\end{itemize}",
    ),
    *cases(
        SHARES,
        "symbols = {'a','b','c'};\nprob = [0.5 0.3 0.2]; % they add up to 1\n[dict,avglen] = "
        "huffmandict(symbols,prob);",
        'sym = ["a" "b" "c"]; p = [1/2, 3/10, 1/5];',
        'float p[] = {0.5f, 0.3f, 0.2f}; char s[] = "abc";',
        "symbols = 'abc';\np = [5 3 2]/10;",
        "{'a': Fraction(1, 2), 'b': Fraction(3, 10), 'c': Fraction(1, 5)}",
        "A = {a, b, c}, P = {0.5, 0.3, 0.2}",
        "p(a) = 0.5, p(b) = 0.3 and p(c) = 0.2.",
        "Pr[a] = 1/2\nPr[b] = 3/10\nPr[c] = 1/5",
        "P(X=a)=0.5, P(X=b)=0.3, P(X=c)=0.2",
        "P(a) = 0,5; P(b) = 0,3; P(c) = 0,2",
        "$P(a) = \\frac{1}{2}$, $P(b) = \\frac{3}{10}$, $P(c) = \\frac15$",
        "\\(p(a)=0.5,\\; p(b)=0.3,\\; p(c)=0.2\\)",
        "$\\{a: 0.5, b: 0.3, c: 0.2\\}$",
        "a (0.5), b (0.3), c (0.2)",
        "\\begin{tabular}{c|ccc}\n$x$ & $a$ & $b$ & $c$ \\\\\n\\hline\n$p(x)$ & $\\frac{1}{2}$ "
        "& $\\tfrac{3}{10}$ & $\\dfrac{1}{5}$\n\\end{tabular}",
        "\\begin{tabular}{ll}\nSymbol & Probability \\\\ % heading\na & 50\\% \\\\[2pt]\nb & "
        "30\\% \\\\\nc & 20\\%\n\\end{tabular}",
        "\\begin{array}{cc} x_i & p_i \\\\ a & 0.5 \\\\ b & 0.3 \\\\ c & 0.2 \\end{array}",
        "X = \\begin{pmatrix} a & b & c \\\\ 0.5 & 0.3 & 0.2 \\end{pmatrix}",
        "| Symbol | Probability |\n|--|--|\n| $a$ | $\\frac{1}{2}$ |\n| $b$ | $0.3$ |\n| $c$ | "
        "$0.2$ |",
    ),
    *cases(
        SPACED,
        "a : 5\n  : 3\nc : 2",
        "a -> 5\n  -> 3\nc -> 2",
        "a - 5\n  - 3\nc - 2",
        "a\t5\n \t3\nc\t2",
        "a,5\n ,3\nc,2",
        "a: 5,  : 3, c: 2",
        "a:5  :3 c:2",
        "a=5, ' '=3, c=2",
        "a 5\n(space) 3\nc 2",
        "Char  Freq\na     5\n      3\nc     2",
        "Char Freq Code\na 5 0\n  3 10\nc 2 11",
        "Char\tFreq\tCode\na\t5\t0\n \t3\t10\nc\t2\t11",
        "| Char | Freq |\n|--|--|\n| a | 5 |\n|   | 3 |\n| c | 2 |",
        "Char: a Freq: 5\nChar:   Freq: 3\nChar: c Freq: 2",
        "(a, 5)\n( , 3)\n(c, 2)",
        "a\n5\n \n3\nc\n2",
        "\\begin{tabular}{cc} a & 5\\\\ \\textvisiblespace & 3\\\\ c & 2\\end{tabular}",
    ),
    ("a:5\n\n:3\nc:2", {"a": 5, "\n": 3, "c": 2}),
    ("a 5\n\n 3\nc 2", {"a": 5, "\n": 3, "c": 2}),
    ("'a': 5\n'\n': 3\n''': 2", {"a": 5, "\n": 3, "'": 2}),
    ("{\"'\": 5, '\\n': 3, '\\x0c': 2}", {"'": 5, "\n": 3, "\f": 2}),
    ("a;5\n;;3\nc;2", {"a": 5, ";": 3, "c": 2}),
    (" :9\nk:5", {" ": 9, "k": 5}),
    ("a: 5\nb: 3\nnew line: 2", {"a": 5, "b": 3, "\n": 2}),
    ("$p = (\\frac{1}{2}, \\frac14, \\frac14)$", {"A": 0.5, "B": 0.25, "C": 0.25}),
    ("k | 6 | w | 2 |\nm | 3 | z | 1 |", {"k": 6, "m": 3, "w": 2, "z": 1}),
    ("甲：４５，乙：１３", {"甲": 45, "乙": 13}),
    ("symbol,count\n,-\nk,45\nm,13", {"k": 45, "m": 13}),
    ('symbol,weight\n"a;",1\n"b;",2', {"a;": 1, "b;": 2}),
    ("k:1.5;m:3.25; :9.0;", {"k": 1.5, "m": 3.25, " ": 9}),
    ("symbols = 1:2;\np = [.6 .4];", {"1": 0.6, "2": 0.4}),
    ("y_1 = 0.6, \\quad y_2 = 0.4", {"y_1": 0.6, "y_2": 0.4}),
    ("k\nm\nFrequency\n7\n2", {"k": 7, "m": 2}),
    ("LF 3\nSP 2\nk 1", {"\n": 3, " ": 2, "k": 1}),
    ("a,5\n,,3\nc,2", {"a": 5, ",": 3, "c": 2}),
    ("k 4 a 5 , 3 ; 2 7 1", {"k": 4, "a": 5, ",": 3, ";": 2, "7": 1}),
    ("a 5\n; 3\n: 2\n- 1", {"a": 5, ";": 3, ":": 2, "-": 1}),
    ("P(a) = P(b) = 1/4, P(c) = 1/2", {"a": 0.25, "b": 0.25, "c": 0.5}),
    ("p = [.5 .3 .2];", {"A": 0.5, "B": 0.3, "C": 0.2}),
    ("(0.5, 0.3, 0.2)", {"A": 0.5, "B": 0.3, "C": 0.2}),
    ("array([5, 3, 2])", {"A": 5, "B": 3, "C": 2}),
    ("p =\n\n    0.5000    0.3000    0.2000\n", {"A": 0.5, "B": 0.3, "C": 0.2}),
    ("Probabilities: 0.5, 0.3 and 0.2", {"A": 0.5, "B": 0.3, "C": 0.2}),
    ("the 5 and 3 of 2", {"the": 5, "and": 3, "of": 2}),
    ("{97: 5, 98: 3}", {"97": 5, "98": 3}),
]

CODES = [
    *cases(
        CODE,
        'Huffman Codes: {"a": "0", "b": "10", "c": "11"}',
        "[['a', '0'], ['b', '10'], ['c', '11']]",
        "{'0': 'a', '10': 'b', '11': 'c'}",
        "{'a': [0], 'b': [1, 0], 'c': [1, 1]}",
        "{'a': bitarray('0'), 'b': bitarray('10'), 'c': bitarray('11')}",
        "dict =\n\n  3×2 cell array\n\n    {'a'}    {[  0]}\n    {'b'}    {[1 0]}\n    {'c'}   "
        " {[1 1]}",
        "Huffman Codes are :\n\na 0\nb 10\nc 11\n\nOriginal string was :\nabc\n\nEncoded "
        "string is :\n01011",
        "a: 0\nb: 10\nc: 11\nEncoded: 01011\nAverage length: 1.5 bits",
        "Huffman code for a is 0\nHuffman code for b is 10\nHuffman code for c is 11",
        "Symbol: a  Weight: 5  Code: 0\nSymbol: b  Weight: 3  Code: 10\nSymbol: c  Weight: 2  "
        "Code: 11",
        " Char | Huffman code \n----------------------\n 'a'  |           0\n 'b'  |          "
        "10\n 'c'  |          11",
        "Symbol Code word Code length\na 0 1\nb 10 2\nc 11 2",
        "a: '0', b: '10', c: '11'",
        "a ---> 0\nb ---> 10\nc ---> 11",
        "C(a) = 0, C(b) = 10, C(c) = 11",
        "$a \\to 0$, $b \\to 10$, $c \\to 11$",
        "a: 0\nb: 1 0\nc: 1 1",
        "a: [0]\nb: [1, 0]\nc: [1, 1]",
        "a = L, b = RL, c = RR",
        "a ·\nb −·\nc −−",
        "97:0-98:10-99:11",
    ),
    *cases(
        SPACED_CODE,
        "SYMBOL\tWEIGHT\tHUFFMAN CODE\na\t5\t0\n \t3\t10\nc\t2\t11",
        "a: 0\n : 10\nc: 11",
        "a--> 0\n --> 10\nc--> 11",
        "a | 0\n  | 10\nc | 11",
        "97\n0\n32\n10\n99\n11",
    ),
    ("C = {00, 01, 1}", {"A": "00", "B": "01", "C": "1"}),
    ("['00', '01', '1']", {"A": "00", "B": "01", "C": "1"}),
    ("10\n0\n11", {"A": "10", "B": "0", "C": "11"}),
]


@pytest.mark.parametrize(("text", "expected"), WEIGHTS)
def test_weights(text, expected):
    assert {s: float(w) for s, w in read_weights(text, "char", []).items()} == expected


@pytest.mark.parametrize(("text", "expected"), CODES)
def test_codes(text, expected):
    assert read_code(text, "char", 2, []) == expected


@pytest.mark.parametrize(
    "text",
    [
        "(0 1 0 1 1)",
        "[0, 1, 0, 1, 1]",
        "'01011'",
        "b'01011'",
        "Encoded string: 01011",
        "bitarray('01011')",
        "0|10|11",
        "0-10-11",
        ". -. --",
        "code = [0 1 0 1 1];",
        "“01011”",
        "01011.",
        "$01011$",
        "0.10.11",
    ],
)
def test_bits(text):
    assert read_bits(text, 2) == "01011"


@pytest.mark.parametrize(
    "text",
    [
        "1 a\n2 b\n3 c",
        "Letter Rank\na 1\nb 2\nc 3",
        "Letter,Rank\na,1\nb,2\nc,3",
        "Rank,Letter\n1,a\n2,b",
        "| Letter | Rank |\n|--|--|\n| a | 1 |\n| b | 2 |",
        "Letter a b c\nRank 1 2 3",
        "s = ['a', 'b', 'c']\nf = [5, 3]",
        "[('a', 5, 1), ('b', 3, 2)]",
        "{'a': __import__('os').getpid(), 'b': 1}",
        "{'a': 2 * 3, 'b': 1}",
        "x = " + "[" * 5000 + "]" * 5000,
    ],
    ids=lambda text: text[:30],
)
def test_refused_rather_than_misread(text):
    with pytest.raises(HufftermError):
        read_weights(text, "char", [])


@pytest.mark.parametrize(
    ("text", "count", "words"),
    [
        ("10\n" + "7\n" * 10, 10, "read as the count"),
        ("3\n7\n7\n7", 4, "if 3 is the count"),
        ("symbol,count,page\na,5,9\nb,3,1", 2, 'the column "page"'),
        ("| a | 5 |\n| b | 3 |\ntext\n| c | 2 |", 2, "the line 4"),
        ("a 5\n  9\nc 2", 3, "read as a space"),
    ],
)
def test_what_is_guessed_or_left_out_is_noted(text, count, words):
    notes = []
    assert len(read_weights(text, "char", notes)) == count
    assert words in " ".join(notes)


def test_bare_values_go_with_the_weights_by_position():
    inputs = Inputs(weights="k:4 m:2 w:1")
    expected = {"k": "0", "m": "10", "w": "11"}
    assert inputs.with_stage("code", "0, 10, 11").read([]).code == expected
    assert inputs.with_lengths("1 2 2", []).read([]).code == expected
    with pytest.raises(HufftermError, match="2 codewords stand for 3 weights"):
        inputs.with_stage("code", "0, 10").read([])


@pytest.mark.parametrize("row", ["k{} 5\n", "k{}:5 ", "k{} 5 ", "('k{}', 5), ", "{}\n"])
def test_too_many_symbols_are_refused(row):
    with pytest.raises(HufftermError, match="100,000 distinct symbols"):
        read_weights("".join(map(row.format, range(100_100))), "char", [])


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("print(1, 2)", False),
        ("Room 101, floor 3", False),
        ("a 5\n  3\nc 2", True),
        ("a:5 b:3", True),
    ],
)
def test_prose_is_not_offered_as_a_table(text, offered):
    assert bool(table_in(Workspace(Inputs(Message.of(text))))) == offered
