"""A scan's header: which components, coefficients and bits it codes, and with which tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from huffterm.formats.jpeg.frame import Component, ImageFrame
from huffterm.formats.jpeg.tables import HuffmanTable
from huffterm.formats.parsing.reader import Reader, quantity

Tables = Mapping[tuple[str, int], HuffmanTable]  # by kind and number
Known = Mapping[Component, Sequence[int | None]]  # for each place, the lowest bit coded so far


class ScanHeader(NamedTuple):
    components: list[Component]
    tables: list[dict[str, HuffmanTable]]  # for each component, those that it needs, by kind
    band: range  # the zigzag places that the scan codes
    refining: bool
    low: int  # the lowest bit that it codes

    @property
    def title(self) -> str:
        first, last = self.band[0], self.band[-1]
        words = [" ".join(component.name for component in self.components)]
        if len(self.band) < 64:
            words.append(
                "DC" if last == 0 else f"AC {first}-{last}" if first < last else f"AC {last}"
            )
        if self.refining:
            words.append(f"refining bit {self.low}")
        elif self.low:
            words.append(f"down to bit {self.low}")
        return ", ".join(words)

    def known_after(self, known: Known) -> Known:
        after = {component: list(known[component]) for component in self.components}
        for bits in after.values():
            bits[self.band.start : self.band.stop] = [self.low] * len(self.band)
        return {**known, **after}


def read_scan_header(frame: ImageFrame, tables: Tables, known: Known, reader: Reader) -> ScanHeader:
    components, numbers = _read_components(frame, reader)
    if frame.progressive:
        band = _read_band(reader, len(components))
        high, low = _read_bits(reader)
    else:
        band, high, low = range(64), 0, 0
        reader.whole_bytes(3)  # as in libjpeg, wrong values here do no harm
        meaning = "only progressive scans use these 3 bytes; this one codes all 64 coefficients"

    # Each bit of a coefficient is coded once, from the top down.
    for component in components:
        for place in band:
            if (reached := known[component][place]) != (high or None):
                which = f"coefficient {place} of {component.name}"
                if reached is None:
                    raise reader.error(f"this scan refines {which}, which no scan has coded yet")
                raise reader.error(
                    f"earlier scans coded {which} down to bit {reached}, so this one is out of turn"
                )

    kinds = ["DC"] if band.start == 0 and not high else []
    if band.stop > 1:
        kinds.append("AC")
    for key in [(kind, number[kind]) for number in numbers for kind in kinds]:
        if key not in tables or not tables[key].symbols:
            raise reader.error(f"the scan needs {key[0]} table {key[1]}, which has no codewords")
    needed = [{kind: tables[kind, number[kind]] for kind in kinds} for number in numbers]

    if not frame.progressive:
        reader.end_field("all", meaning)
    elif high:
        reader.end_field(f"bit {low}", f"this scan refines them, by adding bit {low}")
    else:
        rest = (
            f"leaves their lowest {quantity(low, 'bit')} for later" if low else "codes them whole"
        )
        reader.end_field(f"to bit {low}", f"this is the first scan for them, and it {rest}")
    return ScanHeader(components, needed, band, high > 0, low)


def _read_components(
    frame: ImageFrame, reader: Reader
) -> tuple[list[Component], list[dict[str, int]]]:
    """Read the scan's components, and for each the numbers of its tables."""
    if not 1 <= (count := reader.number(8)) <= 4:
        raise reader.error(f"a scan has from 1 to 4 components, not {count}")
    reader.end_field(str(count), f"the scan has {quantity(count, 'component')}")
    by_id = {component.sampling.id: component for component in frame.components}
    components, numbers = list[Component](), []
    for _ in range(count):
        if (id := reader.number(8)) not in by_id:
            raise reader.error(f"the frame has no component {id}")
        if by_id[id] in components:
            raise reader.error(f"component {id} is in this scan already")
        components.append(by_id[id])
        if count > 1 and sum(each.sampling.h * each.sampling.v for each in components) > 10:
            raise reader.error(f"with component {id}, an MCU has more than the 10 blocks allowed")
        name = by_id[id].name
        reader.end_field(name, f"it codes component {id}, which is {name}")
        chosen = {}
        for kind in "DC", "AC":
            number = chosen[kind] = reader.number(4)
            meaning = f"any {kind} codewords of {name} come from {kind} table {number}"
            reader.end_field(f"{kind} {number}", meaning)
        numbers.append(chosen)
    return components, numbers


def _read_band(reader: Reader, components: int) -> range:
    if (first := reader.number(8)) > 63:
        raise reader.error(f"a block has no coefficient {first}; the last is 63")
    if first and components > 1:
        raise reader.error(f"a scan of AC coefficients has one component, not {components}")
    reader.end_field(f"from {first}", f"it starts at coefficient {first}, in zigzag order")
    if not first <= (last := reader.number(8)) <= (63 if first else 0):
        raise reader.error(f"a progressive scan cannot run from coefficient {first} to {last}")
    reader.end_field(f"to {last}", f"it ends at coefficient {last}")
    return range(first, last + 1)


def _read_bits(reader: Reader) -> tuple[int, int]:
    """Return the bit where any earlier scan stopped, or else 0; and where this one stops."""
    high, low = reader.number(4), reader.number(4)
    if low > 13:
        raise reader.error(f"a scan can leave at most 13 bits for later, not {low}")
    if high and low != high - 1:
        raise reader.error(f"after bit {high}, a scan refines bit {high - 1}, not bit {low}")
    return high, low
