import os

import pytest

from huffterm.state.paths import completions, path_in


@pytest.mark.parametrize("typed", ['"{}"', "'{}' ", "& '{}'", "{}"])
def test_a_path_as_a_file_manager_gives_it(tmp_path, typed):
    path = str(tmp_path / "My Docs" / "a.txt")
    assert path_in(typed.format(path)) == path


@pytest.mark.unix
def test_a_path_that_a_mac_drops_is_unescaped_unless_it_is_a_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert path_in(r"My\ Docs/a\(1\).txt ") == "My Docs/a(1).txt"
    (tmp_path / r"odd\ name").touch()
    assert path_in(r"odd\ name") == r"odd\ name"


def test_completion_falls_back_on_another_case(tmp_path):
    for name in ("Notes.txt", "nothing"):
        (tmp_path / name).touch()
    assert completions(os.path.join(tmp_path, "not")) == ["nothing"]
    assert completions(os.path.join(tmp_path, "note")) == ["Notes.txt"]
