"""What a command or a view may need of the input. `state/modes.py` says which inputs have it."""

from enum import Enum, auto


class Need(Enum):
    NOTHING = auto()
    TEXT = auto()  # a text that can be edited
    OUR_CODE = auto()  # a code that is made here, and not brought by a file
    STATIC_CODE = auto()  # one of ours that is the same for the whole message
    ADAPTIVE_CODE = auto()
    STILL_TREE = auto()  # a tree that does not change with each symbol, ours or a file's
    REAL_STREAM = auto()
    OUTPUT_BYTES = auto()  # a real stream that decodes to bytes, and not to a picture
