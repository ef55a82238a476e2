from huffterm.drawing.excerpt import Excerpt


def test_a_window_on_text_holds_the_offset_and_cuts_no_character():
    data = ("€" * 2000).encode()
    for offset in (0, 1023, 1026, 2049, len(data) - 3):
        window = Excerpt.around(data, offset, hexadecimal=False)
        assert set(window.text) == {"€"}
        first, last = window.characters(offset, offset + 3)
        assert (first, last - first) == ((offset - window.start) // 3, 1)


def test_a_window_in_hex_says_where_a_run_of_bytes_is_written():
    window = Excerpt.around(bytes(range(256)) * 8, 1024 + 7, hexadecimal=True)
    first, last = window.characters(1024 + 7, 1024 + 10)
    assert window.text[first:last] == "07\n08 09"
