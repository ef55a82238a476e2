"""Bytes as people paste them: hex, arrays, string literals, dumps and base64."""

from huffterm.reading.pasted_bytes.notations import PastedBytes, read_pasted_bytes
from huffterm.reading.pasted_bytes.recognising import pasted_stream

__all__ = ["PastedBytes", "pasted_stream", "read_pasted_bytes"]
