"""What is in no notation is read by its shape, or refused."""

from fractions import Fraction

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.reading.readings import TwoReadings
from huffterm.reading.tables.stages import read_code, read_lengths, read_weights

COUNTS = [
    "9 k, 4 m, 2 w",
    "9:k 4:m 2:w",
    "9 x k\n4 x m\n2 x w",
    "9×k, 4×m, 2×w",
    "(9,k) (4,m) (2,w)",
    "9 'k'\n4 'm'\n2 'w'",
    "k - 9; m -4; w- 2",
    "k/9 m/4 w/2",
    "<k,9> <m,4> <w,2>",
    "k[9] m[4] w[2]",
    "k..........9\nm..........4\nw..........2",
    "k出现9次，m出现4次，w出现2次。",
    "字符：k、m、w；频率：9、4、2。",
    "k（9），m（4），w（2）",
    "k：9次；m：4次；w：2次",
    "「k」9回、「m」4回、「w」2回",
    "【k】9 【m】4 【w】2",
    "[{lettre: 'k', poids: 9}, {lettre: 'm', poids: 4}, {lettre: 'w', poids: 2}]",
    '[{"znak":"k","ile":9},{"znak":"m","ile":4},{"znak":"w","ile":2}]',
    "Buchstabe=k Anzahl=9\nBuchstabe=m Anzahl=4\nBuchstabe=w Anzahl=2",
    "- lettre: k\n  poids: 9\n- lettre: m\n  poids: 4\n- lettre: w\n  poids: 2",
    "Nodo(simbolo='k', peso=9)\nNodo(simbolo='m', peso=4)\nNodo(simbolo='w', peso=2)",
    "letras k m w\nveces 9 4 2",
    "k m w 9 4 2",
    "k:m:w = 9:4:2",
    "9 4 2\nk m w",
    "Les lettres k, m et w apparaissent 9, 4 et 2 fois.",
    "k appears 9 times, m appears 4 times and w appears 2 times.",
    "k kommt 9 mal vor, m 4 mal, w 2 mal",
    "k 9\nm 4\nw 2\nTime taken 3 ms",
    "k:9 m:4 w:2 (15 in all)",
    "k=9, m=4, w=2. Build the Huffman tree.",
    "Build a Huffman code for k-9, m-4, w-2",
    "k 9\nm 4\nw 2\nDistinct 3 symbols",
    "буква k – 9 раз\nбуква m – 4 раза\nбуква w – 2 раза",
    "freq(k)=9 freq(m)=4 freq(w)=2",
    "9 -> k\n4 -> m\n2 -> w",
    "k 0 9\nm 10 4\nw 11 2",
    "k = 0 (9) m = 10 (4) w = 11 (2)",
    "Q3. Letters k, m, w have counts 9, 4, 2. [5 marks]",
    "k,m,w,其次数是: 9,4,2",
    "k-9, m- 4, w-2",
    "Symbol ---k--m--w\nCount-- 9-- 4- 2",
    "letter\tcount\n k,\t9\n m,\t4\n w,\t2\n\nletter\tcodeword\n k,\t0\n m,\t10\n w,\t11\n",
]
PROBABILITIES = [
    "$k$: $0.6$, $m$: $0.3$, $w$: $0.1$",
    "\\(0.6\\) for \\(k\\), \\(0.3\\) for \\(m\\) and \\(0.1\\) for \\(w\\)",
    "\\begin{pmatrix} k & m & w \\\\ 0.6 & 0.3 & 0.1 \\end{pmatrix}",
    "0.6 k 0.3 m 0.1 w",
    "k-0,6 m-0,3 w-0,1",
    "k = 0 (0.6) m = 10 (0.3) w = 11 (0.1)",
    "k、m、w的概率分别为0.6、0.3、0.1。",
    "k (p=0.6), m (p=0.3), w (p=0.1)",
    "k 0.6\nm 0.3\nw 0.1\nH = 1.295 bits",
    "\\(k\\), \\(m\\), and \\(w\\) with probabilities \\(0.6\\), \\(0.3\\), and \\(0.1\\).",
]
CODES = [
    "0=k 10=m 11=w",
    "0 -> k\n10 -> m\n11 -> w",
    "0 k\n10 m\n11 w",
    "{'0': 'k', '10': 'm', '11': 'w'}",
    "k-0, m-10, w-11",
    "k（0）、m（10）、w（11）",
    "k的编码为0，m的编码为10，w的编码为11。",
    "k 9 0; m 4 10; w 2 11",
    "k: 0 (1 bit), m: 10 (2 bits), w: 11 (2 bits)",
    "Zeichen k Code 0\nZeichen m Code 10\nZeichen w Code 11",
    ("[{signe:'k',mot:'0',poids:9},{signe:'m',mot:'10',poids:4},{signe:'w',mot:'11',poids:2}]"),
    "k 0\nm 10\nw 11\nbits 23",
    "k=0\nm=10\nw=11\nlongueur moyenne = 1.4",
    "k: 0\nm: 10\nw: 11\nL = 1.4",
    "$k \\mapsto 0$, $m \\mapsto 10$, $w \\mapsto 11$",
    "k \\to \\texttt{0}, m \\to \\texttt{10}, w \\to \\texttt{11}",
    "k m w\n0.6 0.3 0.1\n0 10 11",
    "0 is k, 10 is m and 11 is w",
    "k is coded as 0, m as 10, and w as 11.",
    "k[9]=0 m[4]=10 w[2]=11",
    "k 0\nm 10\nw 11\npadding 1",
    "k=0 m=10 w=11 // prefix code",
    "0:k\n10:m\n11:w",
    "k m w\nparola 0 10 11\nL 1 2 2",
    "k(60%) | 0\nm(30%) | 10\nw(10%) | 11",
    "k 0\nm 10\nw 11\npadding 5",
]
LENGTHS = [
    "2 bits: k m w\n3 bits: y z",
    "length 2: k, m, w; length 3: y, z",
    "k, m, w: 2\ny, z: 3",
    "{2: ['k','m','w'], 3: ['y','z']}",
    "2位：k、m、w\n3位：y、z",
    "k,m,w -> 2 bits; y,z -> 3 bits",
    "1:\n2: k m w\n3: y z",
]


@pytest.mark.parametrize("text", COUNTS)
def test_counts(text):
    assert read_weights(text, "char").result.values == {"k": 9, "m": 4, "w": 2}


@pytest.mark.parametrize("text", PROBABILITIES)
def test_probabilities(text):
    tenths = {s: 10 * p for s, p in read_weights(text, "char").result.values.items()}
    assert tenths == {"k": 6, "m": 3, "w": 1}


@pytest.mark.parametrize("text", CODES)
def test_codes(text):
    assert read_code(text, "char", 2).result.values == {"k": "0", "m": "10", "w": "11"}


@pytest.mark.parametrize("text", LENGTHS)
def test_groups_of_lengths(text):
    assert read_lengths(text, "char", 2).result.values == {"k": 2, "m": 2, "w": 2, "y": 3, "z": 3}


@pytest.mark.parametrize(
    ("text", "weights"),
    [
        ("5: k m\n2: w y", {"k": 5, "m": 5, "w": 2, "y": 2}),
        ("x1 x2\nP 0.75 0.25", {"x1": Fraction(3, 4), "x2": Fraction(1, 4)}),
        ("9,4,2。", {"A": 9, "B": 4, "C": 2}),
        ("pomme 5 fois, poire 3 fois", {"pomme": 5, "poire": 3}),
    ],
)
def test_other_symbols(text, weights):
    assert read_weights(text, "char").result.values == weights


def test_codewords_before_a_and_b_are_no_symbols():
    assert read_code("0:a 1:b", "char", 2).result.values == {"a": "0", "b": "1"}


def test_a_space_named_in_another_language():
    assert read_code("k: 0\n[espace]: 1", "char", 2).result.values == {"k": "0", " ": "1"}


def test_the_reading_is_printed_back_with_what_was_skipped():
    assert read_weights("k:9 m:4 (13 in all)", "char").remarks("weights") == [
        "weights, the end of line 1: skipped as a remark",
        "weights: read by its shape, as k:9 m:4",
    ]


def test_each_surviving_reading_can_be_pasted():
    with pytest.raises(TwoReadings, match=r"write k:9 m:4 w:2\. .* write k:3 m:8 w:7") as refusal:
        read_weights("k-9-3, m-4-8, w-2-7", "char")
    pasted = [read_weights(way.text, "char").result.values for way in refusal.value.ways]
    assert pasted == [{"k": 9, "m": 4, "w": 2}, {"k": 3, "m": 8, "w": 7}]


@pytest.mark.parametrize(
    "text",
    [
        "a:5 b:-3 c:2",
        "a=5 b=3 c",
        "a 5\nb 3\nc five",
        "the:5 of:3 and:",
        "a b c\n5 3",
        "fig,\npear,8\nplum,7",
        "symbol,count\nk,NaN\nm,4\nw,2",
        "symbol,count\nk,\nm,4\nw,2",
        "word,count\nfig,NaN\npear,4\nplum,2",
        "a: √2, b: √3",
        "a: 5k, b: 3k",
        "a 5 million, b 3 thousand",
        "k:9 m:4 (w has 2)",
        'S = "abc", f 5 3 2',
        'S: "abc", f: 5 3 2',
    ],
)
def test_a_slip_is_not_read_past(text):
    with pytest.raises(HufftermError):
        read_weights(text, "char")


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("Знак\tЗначение\n1\t0\n2\t10\n3\t11\n", ["1", "2", "3"]),
        ("Symbol Code No\nsun 0 1\nrain 10 2\nsnow 11 3\nThe end", ["sun", "rain", "snow"]),
    ],
)
def test_headings_and_remarks_do_not_outvote_the_rows(text, symbols):
    code = read_code(text, "char", 2).result.values
    assert code == dict(zip(symbols, ["0", "10", "11"], strict=True))
