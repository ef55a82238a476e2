import gzip

import pytest

from huffterm.coding.errors import HufftermError
from huffterm.coding.symbols import as_bytes
from huffterm.state.exports import LARGEST_COPY, Snapshot
from huffterm.state.workspace import Workspace
from tests.formats.samples import gzipped
from tests.state.support import BITS, TEXT, do, model_of, model_on, real_file
from tests.tables import read_code


def saved(model, name, folder):
    Snapshot.of(model).save(name, str(folder / name), overwrite=False)
    return (folder / name).read_bytes()


def test_a_snapshot_has_the_bits_as_they_were_when_it_was_taken():
    model = model_on(TEXT)
    before = Snapshot.of(model)
    do(model, "flip")
    assert before.clipping("bits").strip() == BITS
    assert Snapshot.of(model).clipping("bits").strip() == "0" + BITS[1:]


def test_the_command_has_the_text_and_the_options():
    line = Snapshot.of(model_on(TEXT, zero="heavy")).clipping("command")
    assert line.startswith("huffterm ") and f"--text {TEXT}" in line and "--zero heavy" in line


def test_a_file_is_overwritten_only_with_leave(tmp_path):
    (path := tmp_path / "bits").write_text("precious")
    snapshot = Snapshot.of(model_on(TEXT))
    with pytest.raises(HufftermError):
        snapshot.save("bits", str(path), overwrite=False)
    assert path.read_text() == "precious"
    snapshot.save("bits", str(path), overwrite=True)
    assert path.read_text().strip() == BITS


def test_a_build_is_exported_at_its_present_merge_but_a_solution_whole():
    model = model_on(TEXT)
    do(model, "build", "forward")
    assert (Snapshot.of(model).request.stage, Snapshot.of(model).worked().request.stage) == (
        1,
        None,
    )
    do(model, "end")
    assert Snapshot.of(model).request.stage is None


def test_nothing_is_exported_from_an_empty_or_outdated_picture():
    with pytest.raises(HufftermError, match="nothing here"):
        Snapshot.of(model_on(""))
    model = model_on(TEXT)
    model.load(model.workspace.edited("bits", "012"))
    with pytest.raises(HufftermError, match="not up to date"):
        Snapshot.of(model)


def test_a_copy_that_the_terminal_would_drop_is_refused():
    with pytest.raises(HufftermError, match="too long"):
        Snapshot.of(model_on("ab" * (LARGEST_COPY // 2 + 1))).clipping("bits")


def test_slides_are_offered_only_where_there_are_merges():
    assert "slides" in Snapshot.of(model_on(TEXT)).kinds
    assert "slides" not in Snapshot.of(model_on(TEXT, method="fgk")).kinds


def test_a_real_stream_is_saved_with_its_flips_and_decodes_as_gzip_does(tmp_path):
    data = gzipped()
    model = model_of(Workspace(real_file(data, "gzip")))
    assert saved(model, "contents", tmp_path) == gzip.decompress(data)
    model.show_view(model.view.go(33))  # the first bit shown of the fifth byte, which is 0
    do(model, "flip")
    assert saved(model, "stream", tmp_path) == data[:4] + b"\x80" + data[5:]


def test_the_tree_is_copied_in_brackets():
    model = model_on("kkkkmmw")
    assert Snapshot.of(model).clipping("tree") == "((w m) k)"


@pytest.mark.parametrize("kind", ["adaptive", "real"])
def test_the_copied_tree_is_the_one_in_view(kind):
    if kind == "real":
        model = model_of(Workspace(real_file(gzip.compress(TEXT.encode() * 9), "gzip")))
    else:
        model = model_on(TEXT, method="vitter")
    seen = set()
    for _ in range(200):
        do(model, "forward")
        if (tree := model.view.stepper.tree) and tree.codewords:
            seen.add(text := Snapshot.of(model).clipping("tree"))
            code = {as_bytes(symbol): word for symbol, word in tree.codewords.items()}
            assert read_code(text, "byte", 2, []) == code
    assert len(seen) > 1
