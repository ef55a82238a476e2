"""The place that a link opens at, if it was made while stepping."""

from huffterm.state.saved.work import Position


class SteppingPosition(Position):
    """The app opens here with the keys in the bottom pane, and not in the editor.

    While the editor has them, the bits are shown cut into codewords, which answers an exercise.
    """
