"""A seeded user who does anything at all. `make walk` runs a long one."""

import os
import random
import re
from dataclasses import replace
from itertools import accumulate

import pytest
from rich.cells import cell_len
from textual import events
from textual.geometry import Offset

from huffterm.coding.errors import HufftermError
from huffterm.coding.known import KNOWN_NAMES
from huffterm.coding.message import Message
from huffterm.coding.recovery.probe import PROBE
from huffterm.coding.tree import Node
from huffterm.drawing.bitstream import Digits
from huffterm.drawing.labels import label
from huffterm.drawing.spans import text_of
from huffterm.drawing.targets import Button, SymbolRow
from huffterm.examples.table import EXAMPLES
from huffterm.formats.signatures import format_of
from huffterm.practice.kinds import KINDS
from huffterm.reading.inputs import Inputs, OriginalFile
from huffterm.state.activities.decode import DecodeSteps
from huffterm.state.jobs import OUR_FAULT
from huffterm.state.keys import defaults as key_table
from huffterm.state.motion import Pace
from huffterm.state.practice_round import PracticeRound
from huffterm.ui.practice import PracticeScreen
from huffterm.ui.tour import TourExplorer
from tests.formats.homemade import buggy
from tests.formats.samples import assortment
from tests.support import AWKWARD, FAMILY, PANGRAM, inputs, prose
from tests.ui.driving import using
from tests.ui.test_motion import Clock

ACTIONS = int(os.environ.get("HUFFTERM_WALK", "300"))
A_WALK = min(500, ACTIONS // 2)
KEYS = [key for each in key_table.KEYS.values() for key in each.keys.split(",")[:1] if key]
KEYS += ["escape", "right", "down", "end", "enter", "space"] * 5 + [*"01ab", "backspace"] * 2
KEYS += [*"mmmmmiiMrkbbKHA"] * 2
KEYS += ["ctrl+y", "ctrl+x", "ctrl+v", "ctrl+k", "f7", "delete"]
PASTES = {
    "text": [
        PANGRAM,
        AWKWARD,
        FAMILY,
        "xxx",
        "a[i][/]:smile:",
        "\0\x1b[2J\v\u2028e\u0301漢字",
        "line\n" * 50,
        "ab " * 900,
        "abcab",
        prose(),
    ],
    "weights": [
        "a:5 b:2 c:2 d:1",
        "1 1 2 3 5 8 13",
        "a:0 b:1",
        "a;0,5\nb;0,5",
        "1e900 1",
        "a:1,234",
    ],
    "code": [
        "a=0 b=10 c=110 d=111",
        "a=0 b=01 c=0",
        "a=0 b=101",
        "A=0 B=1",
        "b=0",
        "((a b) c)",
        "a=00 b=? c=?",
        "(((p 3) (q 4)) (6 7))",
        "0:a 10:b 11:c",
        *KNOWN_NAMES,
    ],
    "bits": ["0110 1011 11", "0xBEEF", "1" * 3000, "0"],
}
FILES = list(assortment().items())
STARTS = {name: EXAMPLES[name].inputs() for name in ("fgk", "vitter", "homemade", "gzip")}
STARTS |= {
    "lengths": Inputs().with_lengths("A:2 B:1 C:3 D:3", []),
    "canonical": inputs(PANGRAM, canonical=True),
    "shannon": inputs("abracadabra", method="shannon"),
    "tie": inputs(weights="k:1 m:1 p:2 w:2", bits="00011011"),
    "marker": inputs(code="k=0 m=10 w=110 EOF=111", bits="0x9970", eof=True),
    "ambiguous": inputs("abcab", code="a=0 b=01 c=10"),
    "kept": replace(inputs("a bad cab", code="a=0 b=10 c=11"), code_is="kept"),
    **{name: inputs("sos at sea", code=name) for name in KNOWN_NAMES},
    "digits": Inputs(Message.of("0 111 10 0 1100 0 1101 0 111 10 0\n")).with_original(
        OriginalFile(b"abracadabra")
    ),
    **{
        bug.__name__: Inputs(
            Message.of(buggy.compress(PROBE, random.Random(1), bug))
        ).with_original(OriginalFile(PROBE))
        for bug in (buggy.kept_in_an_int, buggy.seven_bits_a_byte)
    },
}
SIZES = [(20, 5), (20, 30), (45, 12), (59, 20), (80, 24), (80, 24), (120, 40), (200, 55), (150, 8)]


async def act(user, chance):
    app, explorer, roll = user.app, user.explorer, chance.random()
    in_dialog = app.screen is not explorer
    place = chance.randrange(app.size.width), chance.randrange(app.size.height)
    if isinstance(app.screen, PracticeScreen) and roll < 0.5:
        action = open_practice(user, chance)
    elif roll < 0.012 and not in_dialog:
        name, data = action = chance.choice(FILES)
        opened = Inputs(Message.of(data)).unpacking(format_of(data, name))
        explorer.attempt(lambda: user.model.replace_inputs(user.model.workspace.opened(opened, [])))
    elif roll < 0.03 and not in_dialog:
        opened = STARTS[action := chance.choice(list(STARTS))]
        if opened.options.adaptive and chance.random() < 0.5:
            opened = opened.with_options(replace(opened.options, escape=None, alphabet=None))
        explorer.attempt(lambda: user.model.replace_inputs(user.model.workspace.opened(opened, [])))
    elif roll < 0.036 and not in_dialog:
        action = chance.choice([None, *KINDS]), chance.randrange(1000)
        explorer.open_practice(PracticeRound.start(*action))
    elif roll < 0.042 and not in_dialog:
        explorer.action_command(action := "tour")
    elif roll < 0.3 and isinstance(app.screen, TourExplorer):
        user.burst(*(action := chance.choices(["enter", "enter", "enter", "ctrl+b", "right"], k=2)))
    elif roll < 0.62:
        keys = ["escape", "enter", "enter", "down"] if in_dialog and roll < 0.55 else KEYS
        user.burst(*(action := chance.choices(keys, k=chance.choice([1, 1, 1, 4]))))
    elif roll < 0.72:
        if not in_dialog:
            explorer.action_command(stage := chance.choice(list(PASTES)))
            if chance.random() < 0.8:
                user.burst("f7")
        suited = not in_dialog and chance.random() < 0.9
        app.post_message(events.Paste(action := chance.choice(PASTES[stage if suited else "text"])))
    elif roll < 0.8 and not in_dialog:
        action = chance.choice(
            [name for name, each in key_table.KEYS.items() if each.title] + ["reset"] * 9
        )
        explorer.action_command(action)
    elif roll < 0.85 and not in_dialog and (nodes := places_of(explorer, Node | SymbolRow)):
        start, end = action = chance.choices(nodes, k=2)
        await user._mouse(events.MouseDown, start)
        await user._mouse(events.MouseMove, end)
        await user._mouse(events.MouseUp, end)
    elif roll < 0.88 and not in_dialog and (places := places_of(explorer, Button | Digits)):
        action = chance.choice(places), chance.choice([1, 2, 4])
        for _ in range(action[1]):  # the screen is drawn between each press and its release
            await user._mouse(events.MouseDown, action[0])
            await user._mouse(events.MouseUp, action[0])
    elif roll < 0.96:
        wheel = [events.MouseScrollDown, events.MouseScrollUp]
        kinds = [events.MouseDown, events.MouseUp] if roll < 0.92 else [chance.choice(wheel)]
        for kind in kinds:
            app.post_message(kind(None, *place, 0, 0, 1, chance.random() < 0.3, False, False))
        action = kinds[0].__name__, place
    else:
        await user.pilot.resize_terminal(*(action := chance.choice(SIZES)))
    await user.settle(thorough=False)
    return action


def places_of(explorer, kind):
    """Return the first cell of each span on the screen whose target is of that kind."""
    places = []
    for pane in (pane for pane in explorer.panes.values() if pane.display):
        for down, row in enumerate(pane.rows[: pane.region.height]):
            starts = accumulate((cell_len(span.text) for span in row), initial=0)
            spans = zip(starts, row, strict=False)
            places += [
                pane.region.offset + Offset(x, down) for x, s in spans if isinstance(s.target, kind)
            ]
    return [place for place in places if place in explorer.region]


async def let_time_pass(user, chance):
    """Let the tree come to rest, or else leave it part of the way for the next action."""
    user.app.pace.clock.now += chance.choice([0.05, 0.2, 1, 1, 1])
    if user.explorer.tree_pane.moving:
        user.explorer.tree_pane.show_next_frame()
        await user.settle(thorough=False)


def open_practice(user, chance):
    practice = user.app.screen.practice
    posed = practice.problem
    merging = posed.kind == "merge"
    right = " ".join(posed.answer[len(posed.script)]) if merging else posed.answer_in_words
    if chance.random() < 0.5:
        user.burst(key := chance.choice(["ctrl+n", "ctrl+n", "ctrl+e", "question_mark", "enter"]))
        return key
    typed = chance.choice([right, right, right[::-1], right[:-1], "a b", "2", "0 10 110 111"])
    user.burst("ctrl+a")
    user.app.post_message(events.Paste(typed))
    user.burst("enter")
    return typed


def check(user):
    explorer, view = user.explorer, user.model.view
    for row in user.rows():
        assert cell_len(row) == user.app.size.width
        assert not re.search("[\0-\x1f\x7f-\x9f\ud800-\udfff]", row)
        assert row.isascii() or not view.labels.ascii
    if isinstance(user.app.screen, PracticeScreen):
        check_practice(user, user.app.screen)
    try:
        fresh, _ = user.model.workspace.evaluate()
    except HufftermError:
        assert view.stale
        return
    assert not view.stale and view.exploration.code == fresh.code
    editor, stage = explorer.input.editor, explorer.input.tabs.stage
    if user.model.inputs.packed:
        assert editor is not explorer.focused
    elif not editor.read_only and stage == "text":
        assert editor.content.encode() == user.model.inputs.message.text
    elif not editor.read_only and stage in user.model.inputs.pinned:
        assert editor.content == getattr(user.model.inputs, stage)
    decoding = view.activity(DecodeSteps)
    if fresh.stream and not decoding.damaged:
        assert decoding.step.path == fresh.stream.step(decoding.at).path
    if user.app.screen is explorer and not view.playing:
        check_panes(user, fresh)


def check_practice(user, screen):
    practice = screen.practice
    if user.app.size.width >= 80 and user.app.size.height >= 24 and not user.notices():
        assert practice.problem.question in user.prose("question")
        if not (practice.solved or practice.problem.code or practice.problem.kind == "merge"):
            assert not re.search(r"[A-H]:", user.text("tree"))


def check_panes(user, fresh):
    view = user.model.view
    decoding = view.activity(DecodeSteps)

    def spans(name):
        pane = user.explorer.panes[name]
        roomy = pane.display and pane.region.width > 35 and pane.region.height > 4
        assert pane.view is view
        return [span for row in pane.rows for span in row] if roomy else []

    if view.front == "decode" and (shown := spans("decode")):
        trace = fresh.trace
        if user.model.inputs.original:  # whose length may change, once its packing is undone
            trace = decoding.trace
        assert f" {decoding.at}/{len(trace or '')} " in text_of(shown)
        for text, _, target in shown:
            if (
                isinstance(target, Digits)
                and text.isdigit()
                and fresh.stream
                and not decoding.damaged
            ):
                field = fresh.stream.field_at(target.start)
                digits = fresh.stream.read(target.start, target.start + len(text))
                assert text == digits or text.startswith(label(field.symbol, view.labels.ascii)[:1])
    if view.front == "lookup" and fresh.stream and view.stepper.at:
        assert view.stepper.lookup.start < view.stepper.at <= view.stepper.lookup.end
    if view.front == "encode" and fresh.sending and (sent := view.stepper.sent):
        assert sent == fresh.sending.sent(sent.number, sent.number + 1)[0]
    shown = spans("table")
    if not user.explorer.panes["table"].left:
        for (symbol,) in {span.target for span in shown if isinstance(span.target, SymbolRow)}:
            row = [span for span in shown if span.target == SymbolRow(symbol)]
            code = view.stepper.table.code if view.refusal("verdict") else fresh.code
            word, written = code.get(symbol, "none"), row[4].text.strip() if row[5:] else ""
            assert word.startswith(written) or view.stepper.known_digits
            assert ("lit" in row[0].role) == (symbol == view.lit_symbol)
    if user.explorer.tree_pane.moving or view.told:  # after a move, what has moved is lit
        return
    roomy = user.app.size.width >= 80 and user.app.size.height >= 24
    if roomy and view.drawn_tree and view.lit_path and not view.unfolded:
        drawn = {span.target for span in spans("tree")}
        trail = view.drawn_tree.trail(view.lit_path)
        assert not drawn or {trail[0], trail[-1]} <= drawn
    if view.drawn_tree:
        current = view.drawn_tree.trail(view.lit_path or "")[-1]
        lit = {span.target for span in spans("tree") if span.role.endswith(" lit")}
        assert lit <= {current} or (current in lit and len(lit) == 2 and decoding.made)


@pytest.mark.parametrize("seed", range(ACTIONS // A_WALK))
async def test_a_random_walk(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # for whatever it exports
    chance, done = random.Random(seed), []
    monkeypatch.setattr("huffterm.state.practice_round.random", random.Random(seed))
    async with using() as user:
        with monkeypatch.context() as patch:
            patch.setattr(user.app, "exit", lambda *_, **__: None)
            user.app.pace = Pace(enabled=bool(seed % 2), clock=Clock())
            for _ in range(A_WALK):
                done.append(await act(user, chance))
                await let_time_pass(user, chance)
                try:
                    assert not user.app.return_code, "it crashed"
                    assert OUR_FAULT not in f"{user.notices()} {user.model.error}"
                    check(user)
                except AssertionError as error:
                    error.add_note(f"after {done[-12:]!r:.900}\n{user.text()}")
                    raise
