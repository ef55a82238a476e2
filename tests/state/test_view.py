from huffterm.state.remarks import remarks
from tests.state.support import BITS, CODE, TEXT, view_on, words
from tests.support import explore


def test_a_choice_is_lit_until_the_next_step():
    view = view_on(TEXT).go(3)
    chosen = view.choose("c")
    assert (view.lit_symbol, view.lit_path) == ("b", "01")
    assert (chosen.lit_symbol, chosen.lit_path) == ("c", "00")
    assert "codeword 00: 2 bits" in words(remarks(chosen)[0])
    assert (chosen.by(1).lit_symbol, chosen.by(1).lit_path) == ("a", "1")


def test_rows_are_chosen_in_the_tables_order_and_stop_at_its_ends():
    view, seen = view_on("cbcacbc"), ""
    for step in (1, 1, 1, 1, -1, -9):
        seen += (view := view.choose_row(step)).lit_symbol
    assert seen == "cbaabc"
    assert view_on("cbcacbc").next_sort().choose_row(1).lit_symbol == "a"


def test_nodes_are_chosen_in_preorder_and_come_round():
    view = view_on(TEXT)
    paths = [(view := view.choose_next_node(1, None)).lit_path for _ in range(5)]
    assert paths == ["0", "00", "01", "1", ""]


def test_play_stops_at_the_end_and_starts_again_from_the_start():
    view = view_on(TEXT).toggle_play()
    for _ in BITS:
        assert view.playing
        view = view.tick()
    assert (view.playing, view.stepper.at) == (False, len(BITS))
    assert (view.toggle_play().playing, view.toggle_play().stepper.at) == (True, 0)
    assert not view_on("").toggle_play().playing


def test_each_tab_keeps_its_cursor_and_decoding_goes_on_behind_a_list():
    view = view_on(TEXT).go(4).with_tab("build").by(1)
    assert view.with_tab("decode").stepper.at == view.with_tab("options").stepper.at == 4
    assert view.with_tab("decode").with_tab("build").stepper.at == 1


def test_new_inputs_keep_the_settings_and_rewind_the_cursors():
    view = view_on(TEXT).with_tab("build").faster(1).next_sort().by(1).toggle_play()
    later = view.with_exploration(explore("wxyz"))
    assert (later.front, later.sort, later.stepper.speed) == ("build", "symbol", 2)
    assert (later.stepper.at, later.stepper.last, later.playing) == (0, 3, False)
    assert view.choose("a").with_exploration(explore("wxyz")).lit_symbol is None


def test_a_tab_that_the_new_inputs_lack_gives_way_to_decode():
    later = view_on(TEXT).with_tab("build").with_exploration(explore(TEXT, method="vitter"))
    assert later.front == "decode" and "build" not in later.mode.tabs


def test_presenting_is_for_steppers_only():
    view = view_on(TEXT).with_tab("options").toggle_presenting()
    assert (view.front, view.presenting) == ("decode", True)
    assert view.with_tab("build").presenting and not view.with_tab("options").presenting


def test_only_a_code_of_the_users_own_is_judged():
    assert view_on(TEXT, code=CODE).judging and not view_on(TEXT).judging
