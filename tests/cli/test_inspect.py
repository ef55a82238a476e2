import gzip
import json
import zlib

import hpack
import pytest

from tests.formats.samples import gzipped, picture, zipped
from tests.support import prose, run


def test_json_accounts_for_every_bit():
    document = json.loads(run("inspect", "--format", "json", stdin=gzipped() * 2).stdout)
    assert (document["version"], document["format"]) == (1, "gzip")
    assert sum(document["spent"].values()) == 16 * len(gzipped())
    assert [each["size"] for each in document["streams"]] == [len(prose().encode())] * 2
    assert document["streams"][0]["blocks"][0]["type"] == "dynamic"


def test_the_trace_holds_every_bit_once():
    lines = run("inspect", "--as", "deflate", "--hex", "4b 04 02 00", "--trace").stdout.splitlines()
    digits = "".join(line.decode().split()[4] for line in lines)
    assert int(digits[::-1], 2).to_bytes(4, "little").hex() == "4b040200"
    assert any(b"copy 3 bytes from 1 back" in line for line in lines)


def test_extract_gives_all_streams_or_the_chosen_one():
    archive = zipped({"a": "first " * 9, "b": "second " * 9})
    assert run("inspect", "--extract", stdin=archive).stdout == b"first " * 9 + b"second " * 9
    assert run("inspect", "--extract", "--stream", 2, stdin=archive).stdout == b"second " * 9
    missing = run("inspect", "--stream", 3, stdin=archive)
    assert missing.returncode == 2 and b"has 2 streams" in missing.stderr


def test_a_text_is_packed_as_the_other_libraries_pack_it():
    coded = hpack.Encoder().huffman_coder.encode(b"no-cache")
    for format, size in (("hpack", len(coded)), ("zlib", len(zlib.compress(b"no-cache")))):
        result = run("inspect", "--text", "no-cache", "--as", format, "--format", "json")
        assert json.loads(result.stdout)["bytes"] == size


def test_a_jpeg_has_scans_and_coefficients():
    photo = picture("JPEG", progressive=True, subsampling=0)
    document = json.loads(run("inspect", "--format", "json", stdin=photo).stdout)
    assert len(document["scans"]) == photo.count(b"\xff\xda") and "streams" not in document
    header, *rows = run("inspect", "--extract", stdin=photo).stdout.splitlines()
    assert header.startswith(b"component,row,column,") and len(rows) == 3 * 6 * 4


def test_a_cut_file_gives_what_there_is_and_status_1():
    result = run("inspect", "--extract", stdin=gzipped()[:200])
    assert result.returncode == 1 and b"bit 1600" in result.stderr
    assert result.stdout == zlib.decompressobj(31).decompress(gzipped()[:200])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["inspect", "--hex", "4b0400"], "name it with --as"),
        (["inspect", "--hex", "4b0", "--as", "deflate"], "3 digits"),
        (["inspect", "--hex", "4g", "--as", "deflate"], "column 2"),
        (["inspect", "--text", "a", "--as", "png"], "cannot be packed"),
        (["inspect", "--text", "a"], "say how to pack"),
        (["--text", "a", "--as", "gzip", "--radix", "3"], "--radix has no meaning"),
        (["--text", "a", "--stream", "2"], "add --as"),
    ],
)
def test_unusable_input_is_refused_by_cause(arguments, cause):
    result = run(*arguments)
    assert result.returncode == 2 and cause in result.stderr.decode()


def test_report_still_reads_a_gzip_file_as_bytes():
    data = gzip.compress(b"abc", mtime=0)
    document = json.loads(run("report", "--format", "json", stdin=data).stdout)
    assert (document["unit"], document["message_length"]) == ("byte", len(data))
