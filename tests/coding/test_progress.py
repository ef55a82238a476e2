"""Slow work reports the share that is done. That is also where it can be cancelled."""

import random

import pytest

from huffterm.coding.adaptive.run import Run
from huffterm.coding.bitstream.bulk import decode_in_bulk, find_boundaries
from huffterm.coding.message import Message
from huffterm.coding.symbols import Splitter
from tests.support import explore

TEXT = "".join(random.Random(1).choices("aaabbcdé", k=300_000))
SHORT = TEXT[:3_000]


def rules():
    return explore("a", method="fgk").rules


WORK = {
    "count": lambda report: Message.of(TEXT * 8).count(Splitter(), report),
    "encode": lambda report: list(explore(TEXT).encoding.pieces(report)),
    "index": lambda report: explore(TEXT).encoding.index(report),
    "decode": lambda report: list(
        decode_in_bulk(explore(TEXT).tree, explore(TEXT).encoding[:], report)
    ),
    "boundaries": lambda report: find_boundaries(explore(TEXT).stream, report),
    "send": lambda report: Run.sending(SHORT, rules(), None, report),
    "receive": lambda report: Run.receiving(
        explore(SHORT, method="fgk").run.read(0, 10**6), rules(), report
    ),
}


@pytest.mark.parametrize("name", WORK)
def test_the_share_rises_to_nearly_all(name):
    shares = []
    WORK[name](shares.append)
    assert len(shares) > 1 and shares == sorted(shares)
    assert 0 <= shares[0] < 0.5 and 0.8 < shares[-1] <= 1
