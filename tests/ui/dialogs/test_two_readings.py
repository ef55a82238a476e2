from tests.support import inputs, run
from tests.ui.driving import using

UNSURE = "(((p 3) (q 4)) (6 7))"


async def test_two_readings_of_a_tree_are_offered_and_undo_returns_the_text():
    async with using() as user:
        await user.press("ctrl+t", "ctrl+t", "ctrl+a")
        await user.paste(UNSURE)
        assert "Which is meant?" in user.prose("input")
        await user.press("ctrl+g")
        assert "whose numbers are weights" in user.text()
        await user.press("down", "enter")
        assert sorted(user.model.view.exploration.code) == list("3467pq")
        await user.press("ctrl+z")
        assert user.model.inputs.code == UNSURE


async def test_two_readings_of_bytes_are_offered():
    async with using(inputs("[75, 76, 28, 12]")) as user:
        user.explorer.action_command("read_bytes")
        await user.settle()
        assert "0x4b 0x4c 0x1c 0x0c" in user.text()
        await user.press("down", "enter")
        assert "Which format is this? It has 4 bytes." in user.text()


async def test_decoding_from_weights_says_which_branch_is_zero_and_offers_the_other():
    async with using(inputs(weights="a:9 b:4 c:2", bits="01011")) as user:
        assert "The lighter branch is taken as 0" in user.prose("input")
        await user.press("ctrl+g")
        await user.settle()
        await user.press("down", "enter")
        assert "The heavier branch is taken as 0" in user.prose("input")
        assert "abc" in user.text("decode")


def test_the_hand_in_says_so_too_and_standard_error_does_not():
    result = run("report", "--weights", "a:9 b:4 c:2", "--bits", "01001", "--steps")
    assert b"the lighter node of each merge" in b" ".join(result.stdout.split())
    assert not result.stderr


async def test_two_readings_by_shape_are_offered():
    async with using() as user:
        await user.press("ctrl+t", "ctrl+a")
        await user.paste("k-9-3, m-4-8, w-2-7")
        await user.press("ctrl+g")
        assert "k:9 m:4 w:2" in user.text()
        await user.press("down", "enter")
        assert user.model.inputs.weights == "k:3 m:8 w:7"
