from huffterm.reading.inputs import Inputs
from huffterm.state.saved.work import LARGEST_COPY, Work, document_of, work_in


def test_a_large_file_is_found_from_another_folder_and_read_in_its_encoding(tmp_path, monkeypatch):
    text = "щи " * (LARGEST_COPY // 3 + 1)
    (tmp_path / "large.txt").write_bytes(text.encode("mac-cyrillic"))
    monkeypatch.chdir(tmp_path)
    document = document_of(Work(Inputs().with_file("large.txt", "mac-cyrillic", [])))
    monkeypatch.chdir(tmp_path.parent)
    inputs = work_in(document).inputs
    assert "text" not in document and inputs.message.text == text.encode()
    assert inputs.file[1] == "mac-cyrillic"
