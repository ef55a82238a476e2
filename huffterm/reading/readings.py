"""A reading of some input, and the one place that chooses among several.

Tables, trees and pasted bytes can be written in many ways, and a text may fit more than one. So a
reader never has the last word. It returns what it found, with notes on what it assumed or left out,
and with any *doubts*, which are signs of a misreading. Then `choose` takes the reading that
explains the input best, or refuses if two do so equally well.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from enum import Enum, auto
from typing import Generic, NamedTuple, TypeVar

from huffterm.coding.errors import HufftermError

Result = TypeVar("Result")
MOST_SHOWN = 300  # characters of a rewritten input, in a message


class NoteKind(Enum):
    ASSUMED = auto()  # how something was understood
    UNUSED = auto()  # a part that was understood and not needed, such as a column of ranks
    LEFT_OUT = auto()  # a part that was not understood at all


class Note(NamedTuple):
    kind: NoteKind
    text: str
    place: str = ""
    lines: int = 1  # how many lines of the input it is about


class Reading(NamedTuple, Generic[Result]):
    """This is one way to understand an input."""

    result: Result
    form: str  # a phrase, such as "a tree in brackets"
    notes: tuple[Note, ...] = ()
    doubts: tuple[str, ...] = ()
    dilemma: str = ""  # what is unclear, should a rival reading be just as good

    @property
    def left_out(self) -> list[Note]:
        return [note for note in self.notes if note.kind is NoteKind.LEFT_OUT]

    def remarks(self, subject: str) -> list[str]:
        """Return what the user is told: each note, and each doubt that remains."""
        told = [(note.place, note.text) for note in self.notes]
        told += [("", f"check this reading, since {doubt}") for doubt in self.doubts]
        return [str(PlacedError(subject, place, text)) for place, text in told]

    @property
    def cost(self) -> tuple[int, int]:
        """Return the doubts and the unexplained lines. A reading with neither is *sound*."""
        return len(self.doubts), sum(note.lines for note in self.left_out)


class PlacedError(HufftermError):
    """This error is worded "subject, place: cause". Either of the first two may be empty."""

    def __init__(self, subject: str, place: str, cause: object) -> None:
        where = ", ".join(filter(None, (subject, place)))
        super().__init__(f"{where}: {cause}" if where else str(cause))
        self.subject, self.place, self.cause = subject, place, cause


class Way(NamedTuple):
    """This is one of two readings, with a text that can only be read in that way."""

    form: str
    text: str


class TwoReadings(PlacedError):
    """The input can be understood in more than one way. No other reader may overrule this."""

    def __init__(self, subject: str, place: str, cause: object, ways: Sequence[Way] = ()) -> None:
        super().__init__(subject, place, cause)
        self.ways = tuple(ways)


# A reader returns no readings if the input is not in its notation, and several if it has rival
# readings in it. It raises HufftermError if the input is in its notation, but has a mistake.
Reader = Callable[[], Sequence[Reading[Result]]]


def choose(
    readers: Iterable[Reader[Result]],
    write: Callable[[Result], str],
    subject: str = "",
    may_leave_out: bool = False,
) -> list[Reading[Result]]:
    """Return the best reading in a list, which is empty if no reader knows the notation.

    The `readers` come in order, from the strictest notation to the loosest, and the search ends
    with the first that has a sound reading. After a reader has failed, only a sound reading will
    do, since the mistake may lie in what another leaves out; `may_leave_out` relaxes that.
    `write` puts a result in a form that has one reading.
    """
    best: list[Reading[Result]] = []
    failure: HufftermError | None = None
    for reader in readers:
        try:
            rivals = _least_doubtful(reader(), write)
        except HufftermError as error:
            if isinstance(error, TwoReadings) and (not best or best[0].doubts):
                raise
            failure = failure or (None if best else error)
            continue
        if not rivals or (failure and not _may_overrule(rivals[0], may_leave_out)):
            continue
        if not best or rivals[0].cost < best[0].cost:
            best = rivals
        if not any(best[0].cost):
            break
    if failure and not best:
        raise failure
    if best[1:]:
        raise _two_readings(best, write, subject)
    return best


def survivors(attempts: Iterable[Callable[[], Result]]) -> list[Result]:
    """Return the results of the attempts that succeed. If all fail, raise the first error."""
    results, errors = [], []
    for attempt in attempts:
        try:
            results.append(attempt())
        except TwoReadings:
            raise
        except HufftermError as error:
            errors.append(error)
    if errors and not results:
        raise errors[0]
    return results


def all_of(attempts: Iterable[Callable[[], list[Result]]]) -> list[Result]:
    """Return the rivals that any of the attempts find, in one list."""
    return [rival for rivals in survivors(attempts) for rival in rivals]


def _may_overrule(reading: Reading[Result], may_leave_out: bool) -> bool:
    """Say whether `reading` is good enough to be taken after a stricter reader has failed."""
    is_whole = all(note.kind is NoteKind.ASSUMED for note in reading.notes)
    return not reading.doubts and (is_whole or may_leave_out)


def _least_doubtful(
    rivals: Sequence[Reading[Result]], write: Callable[[Result], str]
) -> list[Reading[Result]]:
    """Return those with the fewest doubts, without two that have the same result."""
    kept: list[Reading[Result]] = []
    for reading in sorted(rivals, key=lambda reading: reading.cost):
        as_good = not kept or len(reading.doubts) == len(kept[0].doubts)
        if as_good and all(write(reading.result) != write(other.result) for other in kept):
            kept.append(reading)
    return kept


def _two_readings(
    rivals: Sequence[Reading[Result]], write: Callable[[Result], str], subject: str
) -> TwoReadings:
    ways = [Way(reading.form, write(reading.result)) for reading in rivals]
    advice = [f"For {way.form}, write {beginning(way.text)}" for way in ways[:3]]
    dilemma = next((f", since {each.dilemma}" for each in rivals if each.dilemma), "")
    cause = f"this has {'two' if len(ways) == 2 else len(ways)} readings{dilemma}"
    return TwoReadings(subject, "", ". ".join([cause, *advice]), ways)


def beginning(text: str) -> str:
    text = " ".join(text[: 2 * MOST_SHOWN].split("\n"))
    return text if len(text) <= MOST_SHOWN else text[:MOST_SHOWN].rpartition(" ")[0] + " ..."
