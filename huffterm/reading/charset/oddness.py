"""How odd a text looks as writing, which tells a right decoding from a wrong one.

Letter statistics need a long text. Spelling needs a few words: they keep to one language's
alphabet, and have no signs, capitals or changes of script in the middle.
"""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from functools import cache
from itertools import pairwise

from charset_normalizer.constant import COMMON_CJK_CHARACTERS

ALPHABETS = {  # the letters beyond ASCII: the frequent ones, then the rest
    "French": ("éèàêç", "âëîïôùûœ"),
    "German": ("äöüß", "é"),
    "Spanish": ("áéíóúñ", "üºª"),
    "Portuguese": ("ãçáéíóêõ", "àâôúºª"),
    "Italian, Catalan": ("àèéìòù", "óíúçï"),
    "Dutch": ("ëéï", "èöü"),
    "Swedish, Finnish": ("åäö", "é"),
    "Danish, Norwegian": ("åæøé", ""),
    "Icelandic": ("áðíó", "éúýþæö"),
    "Czech": ("áéíýčěřšžů", "ďňťúó"),
    "Slovak": ("áéíýčšžľťú", "äďĺňóôŕ"),
    "Polish": ("ąćęłóśżń", "ź"),
    "Hungarian": ("áéíóöőü", "úű"),
    "Romanian": ("ăâîşţ", ""),
    "Croatian": ("čćšž", "đ"),
    "Turkish": ("çğıİöşü", "âîû"),
    "Lithuanian": ("ąčėįšųūž", "ę"),
    "Latvian": ("āēīšūņļ", "čģķž"),
    "Estonian": ("äõöü", "šž"),
    "Russian": ("оеаинтсрвлкмдпу", "яыьгзбчйхжшюцщэфъё"),
    "Ukrainian": ("оаніивтерсклудм", "пязьбгчхцїжйюєшщфґ"),
    "Serbian": ("аиоенрстјвудкм", "плзгбшчцћжхђљњфџѓќѕ"),
    "Greek": ("αοιετσνηυρπκμλςάέίό", "ωδγχθφβξζψήύώϊϋΐ"),
    "Hebrew": ("יוהלארתבמשםנ", "עדחקפסכגטצןזךףץ"),
    "Arabic": ("اليمونرتبةعد", "سفهكقأحجشطصىخإضزثذغظئءؤآپچژگکیًٌٍَُِّْ"),
    "Thai": ("านรอกเงมยลวดทสตะัี่้ิ", "ขคฆจฉชซญฎฏฐฑฒณถธบปผฝพฟภฤศษหฬฮฯำึืุูแโใไๆ็๊๋์"),
}
IDEOGRAPHIC = (  # the range in which each national standard keeps its everyday characters
    ("gb2312", b"\xb0\xa1", b"\xd7\xf9"),
    ("big5", b"\xa4\x40", b"\xc6\x7e"),
    ("shift_jis", b"\x81\x52", b"\x98\x72"),
    ("euc_kr", b"\xb0\xa1", b"\xc8\xfe"),
)
PUNCTUATION = "\xa0‘’“”„«»–—…•€£°§©®™±×¿¡·،؛؟\u3000、。，．：；？！「」『』（）《》・"
# What one character of each sort adds to the oddness.
FREQUENT, RARE, UNCOMMON, STRAY, SIGN, FOREIGN, UNPRINTABLE = 0.1, 0.5, 0.9, 1.4, 1.5, 2.0, 5.0
CAPITAL = 0.2

LATIN = "À-ÖØ-öø-ž"
OTHER_SCRIPTS = "\u0370-\u0e7f\u3040-\ud7a3"
MISPLACED = re.compile(
    rf"[A-Za-z](?=[{OTHER_SCRIPTS}])|[{OTHER_SCRIPTS}](?=[A-Za-z])"  # a change of script
    rf"|[{LATIN}](?=[{LATIN}]{{2}})"  # three accents running
    r"|[^\W\d_](?=[\xa1-\xac\xae-\xb3\xb5\xb6\xb8-\xbf×÷“”„•€™][^\W\d_])(?<![\u3040-\ud7a3])"
    r"|[ςךםןףץة](?=[^\W\d_])"  # a letter that can only end a word
    r"|\b[ыьъ](?=[а-я])|[аеиоуыэюя](?=[ыьъ])|[бвгджзклмнпрстфхцчшщ](?=й)"  # never so in Cyrillic
    r"|(?<!\w)[®©™](?=[^\W\d_])"  # a sign where a word's first letter should be
)


def oddness(text: str) -> float:
    """Return about how many characters are out of place. ASCII text scores nothing."""
    counts = Counter(text)
    letters = {char: count for char, count in counts.items() if _is_letter(char)}
    signs = sum(_sign_cost(char) * count for char, count in counts.items() if char not in letters)
    capitals = sum(count for char, count in letters.items() if char.isupper())
    late_capitals = sum(
        first.islower() and second.isupper() and not (first + second).isascii()
        for first, second in pairwise(text)
    )
    misplaced = late_capitals + len(MISPLACED.findall(text))
    spelling = min(
        sum(costs.get(char, FOREIGN) * count for char, count in letters.items())
        for costs in [*_alphabet_costs(), *_ideograph_costs(letters)]
    )
    return round(spelling + signs + CAPITAL * capitals + SIGN * misplaced, 3)


def _is_letter(char: str) -> bool:
    return not char.isascii() and unicodedata.category(char)[0] in "LM"


def _sign_cost(char: str) -> float:
    if char in PUNCTUATION:
        return FREQUENT
    if char == "\ufffd":
        return STRAY
    if char.isprintable():
        return 0 if char.isascii() else SIGN
    return 0 if char in "\t\n\v\f\r\x1b" else UNPRINTABLE


@cache
def _alphabet_costs() -> list[dict[str, float]]:
    return [
        dict.fromkeys(rest + rest.upper(), RARE) | dict.fromkeys(most + most.upper(), FREQUENT)
        for most, rest in ALPHABETS.values()
    ]


def _ideograph_costs(letters: dict[str, int]) -> list[dict[str, float]]:
    wide = [char for char in letters if char >= "\u3000"]
    return [{char: _ideograph_cost(char, *standard) for char in wide} for standard in IDEOGRAPHIC]


def _ideograph_cost(char: str, encoding: str, first: bytes, last: bytes) -> float:
    code = char.encode(encoding, "ignore")
    if len(code) != 2 or not first <= code <= last:
        return 2 * FOREIGN  # it stands for two bytes
    if "\uac00" <= char <= "\ud7a3":
        # The usual Korean syllables are open, or end in one of six consonants.
        ending = (ord(char) - 0xAC00) % 28
        return 3 * FREQUENT if ending in (0, 1, 4, 8, 16, 17, 21) else UNCOMMON
    is_kana = "\u3040" <= char <= "\u30ff"
    return FREQUENT if is_kana or char in COMMON_CJK_CHARACTERS else UNCOMMON
