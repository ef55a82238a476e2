"""An edit is compared only with what the user had."""

from tests.support import inputs
from tests.ui.driving import using


async def test_a_paste_over_the_sample_takes_nothing_away():
    async with using() as user:
        await user.paste("oh, how good to go north")
        assert "are new" in user.prose("decode")
        assert not any(word in user.prose("decode") for word in ("gone", "changed", "sink"))


async def test_the_sample_cut_down_has_nothing_new():
    async with using() as user:
        await user.press("end")
        user.burst(*["backspace"] * len("sells seashells"))
        await user.settle()
        assert user.model.inputs.message.raw == b"she "
        assert "a and l are gone" in user.prose("decode") and "new" not in user.prose("decode")


async def test_weights_in_place_of_all_the_old_ones_are_not_compared_with_them():
    async with using() as user:
        await user.press("ctrl+t", *"x:1,y:2")
        await user.press("ctrl+a")
        await user.paste("p:5 q:2 r:1")
        assert set(user.model.view.exploration.code) == set("pqr")
        assert user.model.view.change is None
        await user.press("0")
        assert user.model.view.change.weights == {"r": (1, 10)}


async def test_a_word_that_is_deleted_and_sent_again_is_compared_with_how_it_began():
    async with using(inputs("an owl")) as user:
        await user.press("backspace", "backspace", "backspace")
        await user.paste("owls")
        assert "s is new, and gets" in user.prose("decode")
        assert user.model.view.edited  # so the tree moves, as it does for a key


async def test_another_word_after_a_deletion_is_compared_with_what_was_left():
    async with using(inputs("an owl")) as user:
        await user.press("backspace", "backspace", "backspace")
        await user.paste("ant")
        assert "The counts of a and n have changed. t is new" in user.prose("decode")
        assert "gone" not in user.prose("decode")
