"""The tour's sentences stay true, whatever is typed."""

import heapq
import math
import random
import re
from collections import Counter

import pytest

from huffterm.state.tour.figures import told
from huffterm.state.tour.steps import STEPS
from huffterm.state.workspace import Workspace
from tests.state.support import do, model_of, view_on

FIXED, COMMON, AMBIGUOUS, READING, JOINING, BEATING, PROOF, ENTROPY, TABLE, _ = STEPS


def typed(step, text):
    return model_of(Workspace(step.inputs).edited("text", text))


def least_bits(counts):
    heap, total = sorted(counts.values()), 0
    while len(heap) > 1:
        total += (joined := heapq.heappop(heap) + heapq.heappop(heap))
        heapq.heappush(heap, joined)
    return total or heap[0]


def numbers(sentence):
    found = re.findall(r"\d+(?:\.\d+)?", sentence.replace("once", "1"))
    return [float(each) for each in found]


def random_texts(step, letters="aabcdddrxy"):
    chance, start = random.Random(step.title), step.inputs.message.text.decode()
    for _ in range(150):
        kept = start[: chance.choice([len(start), chance.randrange(len(start))])]
        text = kept + "".join(chance.choices(letters, k=chance.randint(1, 8)))
        model = typed(step, text)
        lengths = {symbol: len(word) for symbol, word in model.view.exploration.code.items()}
        yield text, Counter(text), lengths, model


def test_four_more_ds_make_a_tie():
    said, _, outcome = told(COMMON, typed(COMMON, "abracadabradddd").view)
    assert said.startswith("d and a both come 5 times. d gets 1 bit and a gets 2 bits, but")
    assert "needs 33 bits" in said and "no symbol is commoner than d" in outcome


def test_the_fixed_length():
    for text, counts, _, model in random_texts(FIXED):
        said, _, outcome = told(FIXED, model.view)
        width = max(math.ceil(math.log2(len(counts))), 1)
        assert numbers(said) == [width, width * len(text)]
        assert numbers(outcome) == ([len(text), width, width * len(text)] * (text != "abracadabra"))


def test_the_common_and_the_rare():
    seen = set()
    for text, counts, lengths, model in random_texts(COMMON):
        said, _, outcome = told(COMMON, model.view)
        most, shortest = max(counts.values()), min(lengths.values())
        totals = [least_bits(counts), len(text) * max(math.ceil(math.log2(len(counts))), 1)]
        if tie := re.match(r"(\w) and (\w) both", said):
            one, other = tie.groups()
            assert counts[one] == counts[other] == most and lengths[one] < lengths[other]
            assert numbers(said) == [most, lengths[one], lengths[other], *totals]
        elif pair := re.match(r"(\w) comes .*; (\w) comes", said):
            one, other = pair.groups()
            assert numbers(said) == [most, shortest, counts[other], lengths[other], *totals]
            assert (counts[one], lengths[one]) == (most, shortest)
            assert counts[other] == min(counts.values()) < most and lengths[other] > shortest
        else:
            assert not numbers(said) and totals[0] == totals[1]
        assert bool(outcome) == (counts["d"] == most and lengths["d"] == shortest)
        seen.add("tie" if tie else "pair" if numbers(said) else "neither")
    assert len(seen) == 3


def test_the_first_three_symbols():
    for text, _, lengths, model in random_texts(READING):
        assert not told(READING, model.view).outcome
        outcome = told(READING, do(model, "end")).outcome
        bits = sum(lengths[symbol] for symbol in text[:3])
        assert f"first {bits} bits spell {' '.join(text[:3])}," in outcome or len(text) < 3


def test_the_prices_of_trees():
    for _, counts, _, model in random_texts(JOINING):
        best = least_bits(counts)
        assert numbers(told(BEATING, model.view).said) == [best]
        assert not told(BEATING, model.view).outcome
        if len(counts) > 1:
            view = do(model, "hide_next", "move", "move", "forward", "move", "end")
            bits = sum(counts[each] * len(word) for each, word in view.exploration.code.items())
            assert numbers(told(JOINING, view).outcome) == [bits, best][: 1 + (bits > best)]


def test_the_tree_to_improve():
    for text, counts, lengths, model in random_texts(PROOF):
        said, _, outcome = told(PROOF, model.view)
        if set(text) <= lengths.keys():
            bits, best = sum(map(lengths.get, text)), least_bits(counts)
            assert (numbers(said), numbers(outcome)) == (
                ([bits, best], []) if bits > best else ([], [best])
            )
        else:  # a symbol has no codeword, so no total would be that of the text
            assert not numbers(said) and not outcome


def test_the_entropy():
    for text, counts, _, model in random_texts(ENTROPY):
        said, _, outcome = told(ENTROPY, model.view)
        entropy = sum(count * math.log2(len(text) / count) for count in counts.values()) / len(text)
        average = least_bits(counts) / len(text)
        assert numbers(said)[-2:] == pytest.approx([entropy, average], abs=0.00051)
        assert bool(outcome) == math.isclose(entropy, average)


def test_the_table():
    for text, counts, _, model in random_texts(TABLE):
        said, _, outcome = told(TABLE, model.view)
        table, bits, whole, _, plain = numbers(said)
        assert (bits, whole, plain) == (least_bits(counts), table + bits, 8 * len(text))
        assert numbers(outcome) == [plain - whole] * (whole < plain)


def test_readings_are_counted_only_if_there_are_several():
    def ending(code, bits):
        return told(AMBIGUOUS, view_on(code=code, bits=bits).to_end())

    assert "have 2 readings" in ending("a=0 b=10 c=01", "010").outcome
    assert "0 is a whole codeword and also the start of 01" in ending("a=0 b=01", "01").said
    assert not ending("a=0 b=01", "01").outcome
    assert "Here no codeword is the start" in ending("a=0 b=10 c=11", "010").said
    assert "For bits to be read at once" in ending("a=0 b=0", "00").said


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.title)
def test_every_step_has_words_for_an_empty_text(step):
    assert told(step, view_on("")).said == step.wordings[-1]
