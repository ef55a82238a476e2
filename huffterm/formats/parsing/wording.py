"""Numbers and bytes, as they stand in the sentence that gives a field's meaning."""

from huffterm.coding.errors import printable


def quantity(count: int, noun: str) -> str:
    """Return a count with its noun, such as "1 byte" or "2,048 bytes"."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def quote_bytes(data: bytes, most: int = 60) -> str:
    """Write bytes from a file safely for a sentence: in quotes if they are text, or else in hex."""
    text = data[:120].decode(errors="replace")
    if "\ufffd" in text or "\0" in text:
        return "0x" + data[:16].hex().upper() + ("..." if len(data) > 16 else "")
    start = text[:most]
    return f'"{start if start.isprintable() else printable(start)}{"..." if text[most:] else ""}"'
