from collections import Counter
from io import BytesIO
from pathlib import Path

import jpeglib
import pytest
from PIL import Image

import huffterm
from huffterm.formats.jpeg.zigzag import ZIGZAG
from huffterm.formats.opening import parse
from huffterm.formats.parsing.findings import InBlock
from tests.formats.checking import parse_checked
from tests.formats.jpeg.samples import packed, photo, saved, scan, segment, table, tiny

KINDS = {
    "4:2:0": {},
    "4:2:2 with restarts": {"subsampling": 1, "restart_marker_blocks": 1, "optimize": True},
    "4:4:4 at full quality": {"subsampling": 0, "quality": 100},
    "grey": {"mode": "L"},
    "CMYK": {"mode": "CMYK"},
    "one pixel": {"size": (1, 1)},
    "progressive": {"progressive": True, "quality": 95},
    "progressive with restarts": {"progressive": True, "restart_marker_blocks": 3},
    "long EOB runs": {"progressive": True, "mode": "L", "size": (300, 200), "grain": 0},
}


def extracted(parsed):
    header, *lines = b"".join(parsed.extract()).decode().splitlines()
    assert header == "component,row,column," + ",".join(f"c{n}" for n in range(64))
    return [list(map(int, line.split(","))) for line in lines]


def nonzero(parsed):
    return [{n: value for n, value in enumerate(row[3:]) if value} for row in extracted(parsed)]


def libjpegs(data, folder):
    (folder / "a.jpg").write_bytes(data)
    read = jpeglib.read_dct(str(folder / "a.jpg"))
    planes = [plane for plane in (read.Y, read.Cb, read.Cr, read.K) if plane is not None]
    return [
        [number, row, column, *block.flatten().tolist()]
        for number, plane in enumerate(planes)
        for row, blocks in enumerate(plane)
        for column, block in enumerate(blocks)
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_both_decoders_give_libjpegs_coefficients(kind, tmp_path):
    data = photo(**KINDS[kind])
    parsed, expected = parse_checked(data, "jpeg"), libjpegs(data, tmp_path)
    assert not parsed.fault
    assert extracted(parsed) == expected

    # A field changes only the place that it is about, so no later scan shows through.
    walked = {}
    for block in (field.detail for field in parsed.fields() if isinstance(field.detail, InBlock)):
        before = walked.get(block[:3], [0] * 64)
        assert {n for n in range(64) if before[n] != block.values[n]} <= {block.touched}
        assert block.band.start <= block.settled <= block.band.stop
        walked[block[:3]] = block.values
    names = [component["name"] for component in parsed.facts["components"]]
    for number, row, column, *values in expected:
        assert list(walked[names[number], row, column]) == [values[index] for index in ZIGZAG]


@pytest.mark.parametrize("sampling", [[(1, 4), (1, 2), (2, 2)], [(3, 1), (1, 1), (1, 1)]])
def test_any_sampling(sampling, tmp_path):
    (tmp_path / "a.jpg").write_bytes(photo())
    image = jpeglib.from_spatial(jpeglib.read_spatial(str(tmp_path / "a.jpg")).spatial)
    image.samp_factor = sampling
    image.write_spatial(str(tmp_path / "b.jpg"))
    data = (tmp_path / "b.jpg").read_bytes()
    parsed = parse_checked(data, "jpeg")
    assert [(each["v"], each["h"]) for each in parsed.facts["components"]] == sampling
    assert extracted(parsed) == libjpegs(data, tmp_path)


PROGRESSIVE = {"code": 0xC2}
BY_HAND = {
    "a negative DC and one AC": (tiny(scan("567f")), [{0: -2, 1: 1}]),
    "stuffing": (tiny(scan("72ff003f"), width=16), [{0: 3}, {0: 258}]),
    "a restart after a fill byte": (tiny(scan("73ffffd073"), width=16, interval=1), [{0: 3}] * 2),
    "an EOB run and a refinement": (
        tiny(
            scan("0f", 0, 0), scan("53", 1, 63, 1), scan("79", 1, 63, 0x10), width=16, **PROGRESSIVE
        ),
        [{1: -3, 8: 1}, {}],
    ),
    "refining a negative DC": (
        tiny(scan("5f", 0, 0, 0x01), scan("ff00", 0, 0, 0x10), **PROGRESSIVE),
        [{0: -3}],
    ),
    "12 bits": (
        tiny(
            scan(packed(f"00 {'0' * 15} 01 {'1' * 14} 00")),
            dc=[15],
            ac=[0, 14],
            code=0xC1,
            precision=12,
        ),
        [{0: -32767, 1: 16383}],
    ),
    "a height from DNL": (
        tiny(scan(packed("01 11 00 01 11 00")), segment(0xDC, b"\0\x09"), height=0),
        [{0: 3}, {0: 6}],
    ),
    "a table that changes between scans": (
        tiny(
            scan("73"), segment(0xC4, table(0, [0, 1])), scan("47", ids=[2]), samplings=[0x11] * 2
        ),
        [{0: 3}, {0: -1}],
    ),
    "a symbol listed twice": (tiny(scan("73"), dc=[2, 2]), [{0: 3}]),
    "no EOB after coefficient 63": (
        tiny(scan(packed("00 00 00 00 01 1")), ac=[0xF0, 0xE1]),
        [{63: 1}],
    ),
    "fill bytes and trailing bytes": (tiny(scan("73"), b"\xff" * 9) + b"more", [{0: 3}]),
}


@pytest.mark.parametrize("case", BY_HAND)
def test_streams_worked_by_hand(case):
    data, expected = BY_HAND[case]
    parsed = parse_checked(data, "jpeg")
    assert not parsed.fault
    assert nonzero(parsed) == expected


def test_fields_say_what_they_mean():
    parsed = parse_checked(tiny(scan("567f")), "jpeg")
    fields = list(parsed.fields(parsed.streams[0].coded))
    assert [(field.digits, field.caption, field.kind) for field in fields[:6]] == [
        ("01", "DC 2", "codewords"),
        ("01", "-2", "extra"),
        ("01", "0/1", "codewords"),
        ("1", "+1", "extra"),
        ("00", "EOB", "codewords"),
        ("1111111", "pad", "padding"),
    ]
    assert fields[1].meaning == "the DC differs by -2 from 0, where it starts, making -2"
    assert fields[3].meaning == "1 starts with 1, so it is positive: coefficient 1 is 1"
    assert [field.detail.settled for field in fields[:5]] == [0, 1, 1, 2, 64]


def test_a_missing_dht_means_the_standard_tables():
    data = photo(quality=100)
    bare = data[: data.index(b"\xff\xc4")] + data[data.index(b"\xff\xda") :]
    with_tables, without = parse(data, "jpeg"), parse_checked(bare, "jpeg")
    assert extracted(without) == extracted(with_tables)
    sent, assumed = (
        {field.tree.name: field.tree.codewords for field in parsed.fields() if field.tree}
        for parsed in (with_tables, without)
    )
    assert sent == assumed and len(without.streams[0].facts["standard_tables"]) == 4


def test_a_scan_has_one_tree_for_each_table_weighted_by_use():
    parsed = parse(photo(progressive=True, quality=95), "jpeg")
    used = Counter((field.tree, field.symbol) for field in parsed.fields() if field.symbol)
    assert len({tree for tree, _ in used}) == len(parsed.table_costs) == 10
    for (tree, symbol), count in used.items():
        assert tree.trail(tree.codewords[symbol])[-1].weight == count
    assert sum(cost.spent for cost in parsed.table_costs) == parsed.spent["codewords"]
    assert parsed.streams[5].title == "scan 6: Y, AC 1-63, refining bit 1"
    assert [part.coded for part in parsed.parts if part.coded] == [c.coded for c in parsed.streams]


def test_optimised_tables_are_the_best_and_the_standard_ones_are_not():
    plain, best = (parse(photo(optimize=choice), "jpeg").table_costs for choice in (False, True))
    assert [cost.least for cost in plain] == [cost.least for cost in best]
    assert all(cost.spent > cost.least for cost in plain)
    assert all(cost.least <= cost.spent <= cost.least + 2 for cost in best)


@pytest.mark.parametrize(
    ("mode", "options"),
    [
        ("RGB", {}),
        ("RGB", {"keep_rgb": True}),
        ("RGB", {"progressive": True}),
        ("L", {}),
        ("CMYK", {}),
    ],
)
def test_the_picture_has_the_images_colours(mode, options):
    image = Image.new("RGB", (2, 2))
    image.putdata([(250, 10, 10), (20, 200, 40), (0, 0, 255), (240, 240, 200)])
    data = saved(image.resize((64, 32), Image.Resampling.NEAREST).convert(mode), **options)
    expected = Image.open(BytesIO(data)).convert("RGB")
    for y, row in enumerate(parse(data, "jpeg").picture.thumbnail(2, 2)):
        for x, colour in enumerate(row):
            assert colour == pytest.approx(expected.getpixel((16 + 32 * x, 8 + 16 * y)), abs=6)


@pytest.mark.parametrize("progressive", [False, True])
def test_a_preview_passes_exif_and_agrees_with_the_whole(progressive):
    exif = b"Exif\0\0" + b"\xff\xd9" * 30_000
    data = photo((400, 300), quality=97, exif=exif, progressive=progressive)
    preview, whole = parse(data, "jpeg", preview=True), parse(data, "jpeg")
    assert not preview.complete and not preview.fault and whole.complete
    assert preview.streams[0].coded < preview.reach < len(whole)
    assert any("EXIF" in part.title for part in preview.parts)
    page = preview.page_at(preview.reach - 1)
    assert page[-1].end == preview.reach and len(page) < 600
    assert [field.detail for field in page] == [f.detail for f in whole.page_at(page[0].start)]
    if not progressive:
        assert preview.picture.thumbnail(4, 4)[-1][-1] == (128, 128, 128)


def test_the_example_is_small_and_sound(tmp_path):
    data = (Path(huffterm.__file__).parent / "examples" / "sample.jpg").read_bytes()
    assert len(data) < 1500
    assert extracted(parse_checked(data, "jpeg")) == libjpegs(data, tmp_path)
