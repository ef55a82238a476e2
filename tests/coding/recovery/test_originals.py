import pytest

from huffterm.coding.recovery.originals import originals_of, rare_originals


@pytest.mark.parametrize(
    ("data", "texts"),
    [
        (b"ab", ["ab"]),
        (b"a\nb", ["a\nb", "a\r\nb", "a\nb\n", "ab"]),
        (b"a \r\n", ["a \r\n", "a \n", "a", "a "]),
        (b"a\n\0", ["a\n\0"]),
        ("é".encode(), ["Ã©", "é"]),
        (b"\xef\xbb\xbfa", ["ï»¿a", "\ufeffa", "a"]),
        (b"\xe9", ["é"]),
    ],
)
def test_each_way_to_read_the_original_is_listed_once(data, texts):
    assert [each.text for each in originals_of(data)] == texts


def test_the_rare_ways_are_those_that_lose_something():
    rare = rare_originals(originals_of(b"Ab\xffc\0d")[0])
    assert [each.text for each in rare] == ["ab\xffc\0d", "Abc\0d", "Ab\xffc", "Ab"]
    assert all(each.change.lossy and not each.in_characters for each in rare)
    assert rare_originals(originals_of(b"plain")[0]) == []


@pytest.mark.parametrize(
    ("words", "optimal"),
    [("0 10 11", True), ("0 10 110", True), ("10 0 11", False), ("0 1", False)],
)
def test_a_code_is_optimal_with_or_without_a_leaf_for_an_end_marker(words, optimal):
    code = dict(zip("abc", words.split(), strict=False))
    assert originals_of(b"aaaaaabbbc")[0].is_optimal(code) == optimal
