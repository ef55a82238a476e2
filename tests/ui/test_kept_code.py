from tests.support import inputs
from tests.ui.driving import using


async def test_the_code_is_kept_from_the_editor_and_what_it_lacks_is_marked():
    async with using(inputs("abracadabra")) as user:
        await user.press("ctrl+k", "ctrl+a", *"crab")
        tree = [row.count("─") for row in user.rows("tree")[:-1]]
        await user.press("x", *"dab")
        assert [row.count("─") for row in user.rows("tree")[:-1]] == tree
        assert "The rest needs 18 bits" in user.text() and "Not correct" not in user.text()
        marked = [
            span.text
            for span in user.explorer.query_one("Editor")._row(0, 0, 30)
            if "error" in span.role
        ]
        assert marked == ["x"]
        await user.press("ctrl+g")
        assert "x gets the codeword" in user.text()
        await user.press("escape", "K")
        assert "follows the text again" in user.text()
