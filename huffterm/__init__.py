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

from huffterm.api import Check, Code, build_code, check, decode, encode
from huffterm.coding.errors import HufftermError, StreamError

__version__ = "1.1.0"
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
