"""The errors that huffterm raises on purpose. Each says what, where and what to do."""


class HufftermError(ValueError):
    """The input cannot be used."""


class StreamError(HufftermError):
    """The bits end inside a codeword, or take a branch that no codeword uses."""


def printable(text: str) -> str:
    """Return `text` with whatever a terminal might obey written out as an escape."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quote(value: str | bytes) -> str:
    """Return a user's text, made short and safe enough to stand in a message."""
    if isinstance(value, bytes):
        return f"0x{value[:16].hex().upper()}"
    return f'"{printable(value[:30])}..."' if len(value) > 30 else f'"{printable(value)}"'
