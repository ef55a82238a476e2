from itertools import combinations

from huffterm.examples.table import EXAMPLES
from huffterm.state.commands import COMMANDS
from huffterm.state.keys.defaults import KEYS, Scope
from huffterm.state.modes import mode_of

MODES = [mode_of(EXAMPLES[name].inputs().read([])) for name in ("six-letters", "fgk", "gzip")]


def test_no_key_has_two_meanings_in_one_pane():
    for first, second in combinations(KEYS.values(), 2):
        together = any(mode.meets(first.needs) and mode.meets(second.needs) for mode in MODES)
        if together and set(first.keys.split(",")) & set(second.keys.split(",")) - {""}:
            assert Scope.ANYWHERE not in (first.scopes, second.scopes), (first, second)
            assert not first.scopes & second.scopes, (first, second)


def test_every_command_can_be_reached_by_a_key_or_the_palette():
    unreached = {name for name in COMMANDS if not (KEYS[name].keys or KEYS[name].title)}
    assert unreached == {"decode"}  # each other view's key leads back to it
