import subprocess
import sys
import zlib

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.message import Message
from huffterm.coding.options import Options
from huffterm.export.documents.inspect_output import extracted
from huffterm.formats.opening import parse
from huffterm.formats.packing import pack
from huffterm.formats.signatures import format_of
from huffterm.formats.table import NAMES, TEXT_FORMATS
from huffterm.reading.inputs import Inputs


def test_a_format_has_a_name_of_its_own():
    assert len({*NAMES, "plain"}) == len(NAMES) + 1


@pytest.mark.parametrize("name", TEXT_FORMATS)
def test_a_packed_text_is_parsed_back(name):
    parsed = parse(pack(b"to be or not to be", name), name)
    assert (parsed.fault, b"".join(extracted(parsed, None))) == ("", b"to be or not to be")


def test_a_signature_counts_for_more_than_a_suffix_and_that_for_more_than_a_resemblance():
    assert format_of(zlib.compress(b"abc", wbits=31), "a.zip") == "gzip"
    assert format_of(zlib.compress(b"abc"), "a.ZIP") == "zip"
    assert format_of(zlib.compress(b"abc"), "a.bin") == "zlib"
    assert format_of(b"\0\1\2\3\4\5\6") is None


@pytest.mark.parametrize("packed", [False, True])
def test_an_unknown_format_is_refused_by_name(packed):
    inputs = Inputs(Message.of("abc"), options=Options(format="brotli"), packed=packed)
    with pytest.raises(HufftermError, match=r"^there is no format .brotli.; choose deflate, gzip"):
        inputs.read([])


def test_the_table_loads_no_parser():
    script = "import sys, huffterm.formats.table; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "huffterm.formats.description" in loaded
    assert not [name for name in loaded if name.startswith("huffterm.formats.parsing")]
