"""A trace that changes its tree and has a plain value, as a real file does."""

from huffterm.coding.trace import Field, Trace
from huffterm.drawing.bitstream import Bitstream, Cursor
from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of
from huffterm.drawing.words.narration import decoded_row, step_sentence
from tests.support import explore

FIRST, SECOND = (explore(code=code).tree for code in ("a=0 b=10 c=11", "x=1 y=0"))
FIELDS = [
    Field(0, 2, "10", FIRST, "b", "b"),
    Field(2, 5, "011", None, None, "bbb", "repeat it 3 times", kind="extra"),
    Field(5, 6, "1", SECOND, "x", "x"),
]


class Mixed(Trace):
    tree = FIRST

    def __len__(self):
        return 6

    def read(self, start, stop):
        return "100111"[start:stop]

    def page_at(self, index):
        return FIELDS


def test_each_step_names_its_tree_and_rests_on_the_leaf_in_a_plain_value():
    steps = [Mixed().step(position) for position in range(7)]
    assert [step.path for step in steps] == ["", "1", "10", "10", "10", "10", "1"]
    assert [step.tree for step in steps] == [FIRST] * 6 + [SECOND]
    assert [Mixed().end_of_next(position) for position in (0, 2, 3, 5, 6)] == [2, 5, 5, 6, 6]


def test_it_is_drawn_like_any_other():
    bitstream = Bitstream(Mixed(), 40, Labels())
    rows = bitstream.draw(bitstream.line_at(0), Cursor(6), None)
    assert list(map(text_of, rows)) == ["10 011 1", "b      x"]
    assert text_of(step_sentence(Mixed(), 4, "bit", Labels())) == "Repeat it 3 times."
    assert text_of(decoded_row(Mixed(), 6, 40, Labels())) == "decoded: bbbbx"
