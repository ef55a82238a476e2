"""Ways to write bytes as text. Only those in PLAIN are read without a note."""

import base64


def each(form, data, between=", "):
    return between.join(form.format(byte) for byte in data)


def signed(data):
    return [byte - 256 * (byte > 127) for byte in data]


def wireshark(data):
    rows = [(at, data[at : at + 16]) for at in range(0, len(data), 16)]
    shown = bytes(byte if 32 <= byte < 127 else 46 for byte in range(256))
    return "\n".join(
        f"{at:04x}   {r.hex(' '):47}   {r.translate(shown).decode()}" for at, r in rows
    )


PLAIN = [
    lambda d: d.hex(),
    lambda d: "0x" + d.hex().upper(),
    lambda d: "0x" + d.hex(" "),
    lambda d: "\\x" + d.hex(),
    lambda d: d.hex(" ", -2),
    lambda d: d.hex("\n", -8),
    lambda d: each("0x{:02x}", d),
    lambda d: each("\\x{:02x}", d, ""),
    *(lambda d, mark=mark: d.hex(mark) for mark in " :,_-"),
]
NOTED = [
    lambda d: each("{:#x}", d) if min(d) < 16 else str(list(d)),
    lambda d: f"static const uint8_t d[{len(d)}] = {{ // it's zlib\n{each('{:#x}', d)},\n}};",
    lambda d: f"unsigned char a[] = {{{each('0x{:02x}', d)}}};\nunsigned int a_len = {len(d)};",
    lambda d: f"byte[] b = new byte[] {{{each('(byte) 0x{:X}', d)}}};",
    lambda d: f"byteArrayOf({each('{:#x}.toByte()', d)})",
    lambda d: f"data := []byte{{{each('{:#x}', d)}}}",
    lambda d: f"let d: [u8; {len(d)}] = [{each('{}u8', d)}];",
    lambda d: f"Uint8Array({len(d)}) [{each('{}', d)}]",
    lambda d: f'{{"type":"Buffer","data":{list(d)}}}',
    lambda d: f"bytes({list(d)})",
    lambda d: f"[{each('{}', d, ' ')}]",
    lambda d: each("{}", d, " "),
    lambda d: str(signed(d)),
    lambda d: str([hex(byte) for byte in d]),
    lambda d: f"[{each('{:x}', d)}]",
    lambda d: f"[{each('{:02x}', d)}]",
    lambda d: repr(d),
    lambda d: repr(d)[2:-1],
    lambda d: f"data = ({d[:9]!r}\n  {d[9:]!r})",
    lambda d: repr(bytearray(d)),
    lambda d: '"' + each("\\{:03o}", d, "") + '"',
    lambda d: '"' + each("\\\\x{:02x}", d, "") + '"',
    lambda d: f"bytes.fromhex('{d.hex()}')",
    lambda d: f"Buffer.from('{base64.b64encode(d).decode()}', 'base64')",
    lambda d: f"<Buffer {d.hex(' ')}>",
    lambda d: base64.encodebytes(d).decode(),
    lambda d: repr(base64.b64encode(d)),
    lambda d: base64.urlsafe_b64encode(d).decode().rstrip("="),
    lambda d: f"```\n{wireshark(d)}\n```",
    lambda d: f"<<{each('{}', d, ',')}>>",
    lambda d: "{" + each("0{:03o}", d) + "}",
    lambda d: " ".join(f"{byte % 2**32:02x}" for byte in signed(d)),
    lambda d: "\n".join(f"{at:02x}: {d[at : at + 4].hex(' ')}" for at in range(0, len(d), 4)),
    lambda d: f"23:59:07 {d.hex(' ')}",
    lambda d: f"2031-05-04T09:15:00.250Z DEBUG rx: {d[:5].hex(' ')}\n[09:15:01] {d[5:].hex(' ')}",
]
