"""Common formats that cannot be stepped through, so that a file in one can be told so by name."""

from __future__ import annotations

import re

# A signature that is a word is followed by bytes that no sentence would have.
SIGNATURES = {
    "bzip2": rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)",
    "Zstandard": rb"\x28\xb5\x2f\xfd",
    "xz": rb"\xfd7zXZ\0",
    "lzip": rb"LZIP\x01",
    "LZ4": rb"\x04\x22\x4d\x18|\x02\x21\x4c\x18",
    "Unix compress": rb"\x1f\x9d[\x89-\x90]",
    "7z": rb"7z\xbc\xaf\x27\x1c",
    "RAR": rb"Rar!\x1a\x07",
    "Microsoft Cabinet": rb"MSCF\0\0\0\0",
    "WOFF": rb"wOFF.{10}\0\0",
    "WOFF2": rb"wOF2.{10}\0\0",
    "WebP": rb"RIFF.{4}WEBPVP8",
    "GIF": rb"GIF8[79]a.{0,9}[\0-\x08]",
    "TIFF": rb"II\*\0(?!.\0.\0.\0.\0)|MM\0\*",
    "JPEG 2000": rb"\0\0\0\x0cjP  \r\n",
    "JPEG XL": rb"\0\0\0\x0cJXL \r\n",
    "AVIF": rb"\0\0..ftypavi[fs]",
    "HEIC": rb"\0\0..ftyphei[cx]",
    "MP4": rb"\0\0..ftyp(?:iso|mp4|M4[AV])",
    "MP3": rb"ID3[\2-\4]\0|\xff[\xe2\xe3\xf2\xf3\xfa\xfb][\x10-\xeb]",
    "FLAC": rb"fLaC[\0\x80]\0\0",
    "Ogg": rb"OggS\0",
    "PDF": rb"%PDF-[12]\.\d[ \t]*(?:[\r\n]|%[\x80-\xff])",
}


def unread_format(data: bytes) -> str | None:
    """Return the name of its format, if it is one of these."""
    head = data[:16]
    if head.isascii() and head.decode().isprintable() and not head.startswith((b"BZh", b"%PDF")):
        return None  # which spares the launch from compiling them all
    return next((name for name, start in SIGNATURES.items() if re.match(start, data, re.S)), None)


def unread_notes(data: bytes) -> list[str]:
    """Return notes for the app, which goes on to build a code for the file like any other."""
    if (format := unread_format(data)) is None:
        return []
    return [
        f"{format} is not decoded: this tree is built from the file's bytes, and is not its own"
    ]
