from types import SimpleNamespace

from huffterm.coding.recovery.recover import _rivals, recover
from tests.formats.homemade.compressors import to_bytes

CODE = {"a": "0", "b": "10", "c": "110", "x": "1110", "y": "1111"}
BODY = "abacabaacbbaabacaaabcabaababcaacabba" * 3


def found_for(text, code):
    return recover(to_bytes("".join(map(code.get, text))), text.encode()).found


def test_a_code_that_every_symbol_confirms_has_no_rival():
    found = found_for("xay" + BODY + "ybx" + BODY, CODE)
    assert (found.code, found.rival) == (CODE, False)


def test_a_rival_is_another_code_that_scores_nearly_as_well():
    def match(score, code):
        return SimpleNamespace(text=SimpleNamespace(original=BODY), score=score, code=code)

    best = match(50, CODE)
    assert _rivals(best, match(49, {}))
    assert not _rivals(best, match(47, {})) and not _rivals(best, match(49, CODE))
