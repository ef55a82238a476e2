"""Pack a text in a random layout, perhaps with a fault, and find all that again."""

import json
import os
import random
import re

import pytest

from huffterm.coding.recovery import rare
from huffterm.coding.recovery import recover as recovering
from huffterm.drawing.labels import Labels
from huffterm.drawing.words.homemade import account
from huffterm.formats.opening import parse
from tests.formats.homemade.compressors import huffman_code, pack, to_bytes
from tests.support import prose, run

SEEDS = range(int(os.environ.get("HUFFTERM_SEEDS", 4)))
TEXT = prose().encode()


def text_for(chance, least=300):
    """Some prose, or else bytes of uneven frequency."""
    size = chance.randrange(least, 1200)
    if chance.random() < 0.75:
        first = chance.randrange(len(TEXT))
        return (TEXT * 3)[first : first + size].strip()
    values = chance.sample(range(256), chance.choice([5, 40, 120]))
    return bytes(chance.choices(values, [1 / n for n in range(1, len(values) + 1)], k=size))


def parsed_pair(data, original):
    """Every bit, as far as the file can be read, is in one field."""
    parsed, at = parse(data, "homemade", original=original), 0
    for field in parsed.fields() if parsed.reach else ():
        assert field.start == at < field.end and field.meaning
        at = field.end
    assert at == parsed.reach
    assert parsed.fault or at == parsed.spent.total() == 8 * len(parsed.data)
    return parsed


def words(parsed):
    return " ".join(map(" ".join, account(parsed.recovery, len(parsed.data), Labels())))


@pytest.mark.parametrize("seed", range(12 * len(SEEDS)))
def test_a_sound_file_gives_its_layout_and_its_code(seed):
    chance = random.Random(seed)
    packed = pack(text := text_for(chance), chance)
    parsed = parsed_pair(packed.data, text)
    found = parsed.recovery.found
    assert (found.sure, parsed.fault, found.packing.order) == (True, "", packed.order)
    assert (found.start, found.marker) == (len(packed.header), packed.marker)
    # With a rival, only a symbol that comes once or twice may have been cut in another place.
    settled = [s for s in found.code if not found.rival or text.count(ord(s)) > 2]
    assert [found.code[s] for s in settled] == [packed.code[ord(s)] for s in settled]
    assert parsed.streams[0].output == text
    assert found.end - found.start == len(packed.message)
    assert "is a Huffman code" in words(parsed)
    assert f"= {10 * len(set(text)) - 1:,} bits" in words(parsed)


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_a_worse_code_is_found_and_its_loss_is_told(seed):
    chance = random.Random(seed)
    packed = pack(text := text_for(chance), chance, marker=False, trailer=b"", skew=1.2)
    best = huffman_code({byte: text.count(byte) for byte in set(text)}, chance)
    loss = len(packed.message) - sum(len(best[byte]) for byte in text)
    parsed = parsed_pair(packed.data, text)
    assert (parsed.fault, parsed.recovery.found.start) == ("", len(packed.header))
    assert (f"and so loses {loss:,}." in words(parsed)) == bool(loss)


@pytest.mark.parametrize("fault", ["flip", "drop"])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_wrong_bit_is_placed(seed, fault):
    chance = random.Random(seed)
    packed = pack(text := text_for(chance, least=500), chance)
    common = [at for at in range(len(text) - 5) if text.count(text[at]) > 8]
    wrong = chance.choice(common if seed % 3 else common[:8])
    at, bits = sum(len(packed.code[byte]) for byte in text[:wrong]), packed.message
    bits = bits[:at] + ("10"[int(bits[at])] if fault == "flip" else "") + bits[at + 1 :]
    parsed = parsed_pair(packed._replace(message=bits).data, text)
    found = parsed.recovery.found
    assert found.sure and not found.whole
    if not found.start_is_sure:
        assert wrong < 40 and abs(found.start - len(packed.header)) < 9
        assert "too near the start" in parsed.fault
        return
    if fault == "drop":  # among equal bits, any might be the lost one
        assert abs(found.matched - wrong) <= 3
        return
    word, byte = packed.code[text[wrong]], (len(packed.header) + at) // 8
    assert (found.matched, found.start) == (wrong, len(packed.header))
    got = bits[at : at + len(word)]
    assert f"should be {word}, and the file has {got}, at byte 0x{byte:X}" in parsed.fault


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_the_classic_causes_are_named(seed):
    chance = random.Random(seed)
    tries = (
        (text, pack(text, chance, "msb", False, b""))
        for text in (TEXT.strip() + b" the" * count for count in range(50))
    )
    text, packed = next((t, p) for t, p in tries if len(p.bits) % 8 and b"\n" in p.data)
    data = packed.data
    for damaged, cause in (
        (data[:-1], "last byte was never written"),
        (data[:-40], "it ends, with"),
        (data.replace(b"\n", b"\r\n"), "text mode"),
        (data.decode("latin-1").encode(), "UTF-8 writer"),
    ):
        parsed = parsed_pair(damaged, text)
        assert cause in parsed.fault
        assert parsed.streams[0].output == text[: parsed.recovery.found.matched]


def test_a_last_byte_that_was_not_shifted():
    code, text = {97: "0", 98: "10", 99: "11"}, bytes(random.Random(1).choices(b"aabc", k=200))
    while len(bits := "".join(code[byte] for byte in text + b"cc")) % 8 != 4:
        text += b"a"
    data = to_bytes(bits[:-4] + "0000" + bits[-4:])
    assert "wrong end of the last byte" in parsed_pair(data, text + b"cc").fault


@pytest.mark.parametrize(
    ("original", "coded", "lost"),
    [
        (TEXT.strip() + b"  \n\n", TEXT.strip(), "the white space at its end"),
        (TEXT.replace(b"\n", b"\r\n"), TEXT, "the CR of each line end"),
        (TEXT, TEXT.replace(b"\n", b""), "its line ends"),
        (TEXT, b"".join(TEXT.split()), "any of its white space"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_was_lost_on_reading(original, coded, lost):
    parsed = parsed_pair(pack(coded, random.Random(3)).data, original)
    assert f"coded the original without {lost}" in parsed.fault
    matched = parsed.recovery.found.matched
    assert original[:matched] == coded[:matched] and original[matched] != (coded + b"x")[matched]


def test_other_readings_of_the_original_are_no_fault_but_are_named():
    chance, text = random.Random(4), prose().replace("e", "é").replace("t", "т")
    parsed = parsed_pair(pack(TEXT.replace(b"\n", b"\r\n"), chance).data, TEXT)
    assert not parsed.fault and "with CRLF line ends" in words(parsed)
    code = huffman_code({each: text.count(each) for each in set(text)}, chance)
    parsed = parsed_pair(to_bytes("".join(map(code.get, text))), text.encode())
    assert not parsed.fault and "characters, not its bytes" in words(parsed)
    assert parsed.streams[0].output == text.encode()


@pytest.mark.parametrize("layout", ["run on", "codewords", "eights"])
def test_bits_as_text(layout):
    packed = pack(TEXT, random.Random(5), marker=False)
    pieces = {
        "run on": [packed.message],
        "codewords": [packed.code[byte] for byte in TEXT],
        "eights": re.findall(".{1,8}", packed.message),
    }
    parsed = parsed_pair(b"table: x=0110\n" + " ".join(pieces[layout]).encode() + b"\n", TEXT)
    found = parsed.recovery.found
    assert (found.packing.order, found.end - found.start) == ("text", len(packed.message))
    assert b"".join(parsed.output(0, parsed.reach)) == TEXT


@pytest.mark.parametrize("seed", range(6))
def test_chance_is_never_taken_for_a_match(seed, monkeypatch):
    monkeypatch.setattr(recovering, "STEPS", (15_000, 5_000, 5_000))
    monkeypatch.setattr(rare, "STEPS", 3_000)
    chance = random.Random(seed)
    text = [b"hello", b"abracadabra", TEXT[:40], TEXT, b"a" * 900 + TEXT, b"ab" * 99][seed]
    for data in (chance.randbytes(len(text) + 50), bytes(500) + b"U" * 99 + b"\xff" * 99):
        parsed = parsed_pair(data, text)
        found = parsed.recovery.found
        assert not found.sure and "Unsure" in words(parsed) if found else "Tried: " in parsed.fault


def test_the_command(tmp_path):
    packed = pack(TEXT, random.Random(6), "lsb", marker=True)
    (original := tmp_path / "in.txt").write_bytes(TEXT)
    (file := tmp_path / "out.huf").write_bytes(packed.data)
    command = ("inspect", file, "--original", original)
    assert run(*command, "--extract").stdout == TEXT
    assert b"so it marks the end" in run(*command, "--trace").stdout
    result = run(*command, "--format", "json")
    told = json.loads(result.stdout)
    assert result.returncode == 0
    assert {each["symbol"]: each["code"] for each in told["symbols"]} == {
        chr(byte): packed.code[byte] for byte in set(TEXT)
    }
    keys = ("sure", "bit_order", "start", "message_bits", "matched", "verdict")
    expected = [True, "lsb", len(packed.header), len(packed.message), len(TEXT), "huffman"]
    assert [told[key] for key in keys] == expected

    file.write_bytes(b"")
    result = run(*command, "--format", "json")
    assert result.returncode == 1 and b"Tried: " in result.stderr
    assert [json.loads(result.stdout)[key] for key in (*keys, "symbols")] == [None] * 7
    assert run(*command, "--as", "gzip").returncode == 2
    original.write_bytes(b"")
    assert b"the original is empty" in run(*command).stderr
