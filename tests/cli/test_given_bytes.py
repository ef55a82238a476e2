import base64
import bz2
import gzip
import zlib

import pytest

from tests.support import run

DATA = zlib.compress(b"a banana")


def test_a_note_gives_the_reading_unless_it_is_plain_hex():
    plain = run("inspect", "--hex", DATA.hex(" "), "--extract")
    listed = run("inspect", "--hex", list(DATA), "--extract")
    assert plain.stdout == listed.stdout == b"a banana" and not plain.stderr
    assert f"as a list of decimal numbers: {len(DATA)} bytes" in listed.stderr.decode()


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        (DATA[2:-4].hex().encode() + b"\n", ["--as", "deflate"]),
        (repr(DATA).encode("utf-16"), ["--as", "zlib"]),
        (base64.encodebytes(gzip.compress(b"a banana", mtime=0)), []),
    ],
)
def test_a_file_of_text_is_read_as_the_bytes_that_it_spells(text, flags):
    result = run("inspect", *flags, "--extract", stdin=text)
    assert result.stdout == b"a banana" and b"is text, and is read as" in result.stderr


def test_a_format_that_is_not_read_is_refused_by_name():
    result = run("inspect", stdin=bz2.compress(b"abc"))
    assert result.returncode == 2 and b"the bzip2 format" in result.stderr
