import gzip
import subprocess
import sys
from dataclasses import fields

import pytest

from huffterm.cli.explore import explore
from huffterm.cli.flags import PATH
from huffterm.cli.link import FOR_EXPLORING, work_in_link
from huffterm.coding.errors import HufftermError
from huffterm.coding.options import Options, flag
from huffterm.state.saved.work import Position

PACKED = gzip.compress(b"abracadabra", mtime=0).hex()


@pytest.mark.parametrize("link", ["", "#", "https://example.org/a?text=x", "#&"])
def test_an_empty_fragment_gives_the_first_screen(link):
    work, *rest = work_in_link(link)
    assert rest == [[], True, False, None, False]
    assert (work.inputs.message.raw, work.place, work.practice) == (b"", Position(), None)


def test_the_fragment_is_read_as_a_form():
    opening = work_in_link("https://example.org/?radix=3#weights=a:45+b:13&bits=01&ascii")
    inputs = opening.work.inputs
    assert (inputs.weights, inputs.bits, inputs.options) == ("a:45 b:13", "01", Options())
    assert (opening.sample, opening.ascii) == (False, True)
    inputs = work_in_link("#text=--help%2B%26%23=%C3%A9é&canonical=&max-length=9").work.inputs
    assert inputs.message.raw.decode() == "--help+&#=éé"
    assert inputs.options == Options(canonical=True, max_length=9)


def test_lengths_streams_bytes_and_themes():
    assert work_in_link("#code-lengths=A:1+B:2+C:2").work.inputs.read([]).code == {
        "A": "0", "B": "10", "C": "11",
    }  # fmt: skip
    for link in (f"#hex={PACKED}", f"#hex={PACKED}&as=gzip&stream=1", "#example=gzip"):
        assert work_in_link(link).work.inputs.options.format == "gzip"
    plain = work_in_link(f"#hex={PACKED}&unit=byte")
    assert plain.work.inputs.message.raw.hex() == PACKED
    assert not (plain.work.inputs.packed or plain.sample)
    assert work_in_link("#theme=nord").theme == "nord"


def test_practice():
    practice = work_in_link("#practice&seed=7&kind=merge").work.practice
    assert (practice.seed, practice.kind) == (7, "merge")


def test_the_position():
    def place(link):
        return work_in_link(link).work.place

    assert place("#text=abcabc&at=3&flip=1,4") == Position(
        cursors=(("decode", 3),), flips=frozenset({0, 3})
    )
    assert place("#weights=1+2+3&view=build&at=1&bit=0") == Position(
        "weights", "build", (("decode", 0), ("build", 1))
    )
    assert place("#text=abc&view=compare&at=2").cursors == (("decode", 2),)


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("#txet=a", 'no flag "txet"'),
        ("#help", 'no flag "help"'),
        ("#%1B[2J=a", r'no flag "\x1b[2J"'),
        ("#text=a&te%78t=b", "given twice"),
        ("#file=notes.txt", "opens no files"),
        ("#weights-file=-", "opens no files"),
        ("#hex=00&original=notes.txt", "opens no files"),
        ("#resume", "opens no files"),
        ("#text", "needs a value"),
        ("#canonical=false", "takes no value"),
        ("#text=100%", "two hex digits"),
        ("#text=%FF", "not valid UTF-8"),
        ("#text=\udcff", "not valid UTF-8"),
        ("#unit=%1B[2J", "--unit"),
        pytest.param("#unit=" + "x" * 9_000, "is not one of", id="long value"),
        pytest.param("#text=" + "x" * 30_000, "the limit is 30,000", id="long link"),
        ("#radix=11", "from 2 to 10"),
        ("#weights=a:x%1B", "weights"),
        ("#example=nothing", "no example"),
        ("#theme=nothing", "no theme"),
        ("#text=ab&flip=3", "from 1 to 2"),
        ("#text=ab&at=-1", "--at"),
        ("#text=ab&at=1&bit=1", "keep one"),
        ("#text=ab&view=outline", "no outline view"),
        ("#example=gzip&tab=code", "no code tab"),
        ("#text=abc&merges=0-7", "do not fit"),
        ("#text=abc&merges=0-", "write them like"),
        ("#example=gzip&merges=0-1", "do not fit"),
        ("#original-hex=61", "goes with hex"),
        ("#seed=7", 'needs "practice"'),
        ("#practice&text=a", 'cannot go with "practice"'),
        ("#practice=7", "takes no value"),
        ("#practice&seed=x", "--seed"),
    ],
)
def test_a_bad_link_is_refused_by_cause(link, cause):
    with pytest.raises(HufftermError, match=r"^the link cannot be opened: ") as caught:
        work_in_link(link)
    message = str(caught.value)
    assert cause in message
    assert message.isprintable()
    assert len(message) < 700


def test_every_option_is_allowed_and_no_path():
    assert {flag(field.name)[2:] for field in fields(Options)} <= set(FOR_EXPLORING)
    paths = {each.opts[0].lstrip("-") for each in explore.params if each.type is PATH}
    assert "original" in paths
    assert not paths & set(FOR_EXPLORING)


def test_a_link_leaves_a_pipe_unread_and_needs_neither_textual_nor_a_thread():
    program = (
        "import sys, threading; from huffterm.cli.link import work_in_link as read;"
        "threading.Thread.start = None;"
        "[read(link) for link in ('#canonical', '#practice', '#example=gzip&at=3')];"
        "print(sys.stdin.read(), 'textual' in sys.modules)"
    )
    result = subprocess.run([sys.executable, "-c", program], input=b"piped", capture_output=True)
    assert result.stdout.split() == [b"piped", b"False"]


@pytest.fixture
def launched(monkeypatch):
    """Runs `huffterm ARGUMENTS`, and returns what the app would be launched with."""

    def run(*arguments):
        calls = []
        monkeypatch.setattr("huffterm.ui.launch.launch", lambda *given: calls.append(given))
        monkeypatch.setattr("gc.disable", lambda: None)
        explore.main(list(arguments), standalone_mode=False)
        return calls[0]

    return run


def test_the_command_line_takes_a_link(launched):
    work, *rest = launched("https://example.org/#text=abc&at=2&theme=nord&ascii")
    assert (work.inputs.message.raw, work.place.cursors) == (b"abc", (("decode", 2),))
    assert rest == [[], False, True, "nord", True, False]
    flags = ("--theme", "dracula", "--ascii", "--no-keep")
    assert launched("#text=abc&theme=nord", *flags)[3:] == (True, "dracula", False, False)


@pytest.mark.parametrize("more", ["--text=a", "--canonical", "--resume", "--flip=1", "--skip=0"])
def test_a_link_goes_with_no_other_input(launched, more):
    with pytest.raises(HufftermError, match="a link brings its own"):
        launched("#text=abc", more)


def test_an_address_is_never_fetched(launched):
    with pytest.raises(HufftermError, match="fetches nothing"):
        launched("https://example.org/notes.txt")


def test_a_file_of_that_name_comes_first(launched, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "#notes#").write_text("saved by an editor")
    assert launched("#notes#")[0].inputs.message.raw == b"saved by an editor"
