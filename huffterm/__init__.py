"""Huffman coding, exactly: build a code, encode, decode and check.

    >>> import huffterm
    >>> code = huffterm.build_code("abracadabra")
    >>> bits = huffterm.encode("abracadabra", code)
    >>> len(bits), huffterm.decode(bits, code)
    (23, 'abracadabra')
    >>> huffterm.check(code, "abracadabra").verdict
    'huffman'

The names in `__all__` are the public interface, and stay compatible from release to release.
Every submodule is internal, and may change without notice.
"""

from typing import TYPE_CHECKING

from huffterm.coding.errors import HufftermError, StreamError

if TYPE_CHECKING:
    from huffterm.api import Check, Code, build_code, check, decode, encode

__version__ = "1.4.0"
__all__ = [
    "Check",
    "Code",
    "HufftermError",
    "StreamError",
    "build_code",
    "check",
    "decode",
    "encode",
]


def __getattr__(name: str) -> object:
    """The API is loaded when it is first used, since the command does without it."""
    if name not in __all__:
        raise AttributeError(f"module 'huffterm' has no attribute {name!r}")
    import huffterm.api

    return getattr(huffterm.api, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
