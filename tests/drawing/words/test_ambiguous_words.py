"""The readings fit the rows that they are given, and none is lost from the count."""

import random
import re

from huffterm.drawing.labels import Labels
from huffterm.drawing.spans import text_of, width_of
from huffterm.drawing.words.ambiguous import ReadingWords
from tests.support import inputs


def test_the_readings_fit_and_add_up():
    chance = random.Random(1)
    for _ in range(150):
        code = {s: "".join(chance.choices("01", k=chance.randint(1, 3))) for s in "ab語"}
        eof = chance.random() < 0.3
        code |= {"c": code["a"] + "1"} | ({"EOF": "011"} if eof else {})
        text = "".join(chance.choices("abc語", k=chance.choice([2, 6, 200])))
        stream = inputs(text, code=code, eof=eof).read([]).ambiguous
        words = ReadingWords(stream, Labels())
        for at in (chance.randint(1, len(stream)), len(stream)):
            moment, width, height = stream.moment(at), chance.randint(56, 150), chance.randint(1, 6)
            rows = words.rows(moment, width, height)
            assert len(rows) <= height and max(map(width_of, rows)) <= width
            assert text_of(words.step(moment)).endswith(".")
            said, count = " · ".join(map(text_of, rows)), stream.count(moment)
            if height < 4 and count < 1000:
                more = re.search(r" · and (\d+) more$", said)
                assert said.count(" · ") + (int(more[1]) if more else 1) == count
                assert said.count("(meant)") == 1
