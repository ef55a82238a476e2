from tests.support import inputs, prose
from tests.ui.driving import using


def bits(user, row=1):
    return user.rows("decode")[row].strip("│ ")


async def test_a_gap_appears_only_as_each_leaf_is_reached():
    async with using(inputs("abracadabra")) as user:
        cut = "0 111 10 0 1100 0 1101 0 111 10 0"
        assert bits(user) == cut  # while typing
        await user.press("escape")
        assert bits(user) == cut.replace(" ", "")
        await user.press(*["down"] * 4, "right")
        assert (bits(user), bits(user, 2)) == ("0 111 10 0 1100011010111100", "a b   r  a ▲")
        await user.press("G")
        assert bits(user) == cut


async def test_each_row_keeps_its_digits():
    async with using(inputs(prose())) as user:
        await user.press("escape")
        before = [bits(user, row) for row in (1, 3)]
        await user.press(*["down"] * 20)
        assert [bits(user, row).replace(" ", "") for row in (1, 3)] == before


async def test_a_lookup_lights_only_the_bits_that_it_peeks_at():
    async with using(inputs("caaaaabbrrd")) as user:
        await user.press("escape", "k", "right", "right")  # 110, and then 0 in a second table
        assert user.lit("lookup")[0] == "0"
