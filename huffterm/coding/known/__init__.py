"""Codes that everyone knows: ASCII, UTF-8, Morse, and a Huffman code for English."""

KNOWN_NAMES = ("ascii", "utf-8", "morse", "english")


def known_name(text: str | None) -> str:
    """Return the name of the known code that the text of a Code stage names, if it names one."""
    name = text.strip().lower() if text and len(text) < 20 else ""
    name = "utf-8" if name == "utf8" else name
    return name if name in KNOWN_NAMES else ""
