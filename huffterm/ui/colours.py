"""What each role looks like in the present theme."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from rich.color import ColorSystem
from rich.segment import Segment
from rich.style import Style
from textual.app import App
from textual.color import Color, rgb_to_lab
from textual.strip import Strip

from huffterm.drawing.glyphs import to_ascii
from huffterm.drawing.labels import COLOURS
from huffterm.drawing.spans import Row

# These carry every meaning without colour, which is all that NO_COLOR leaves.
SHAPES = {
    "bold": Style(bold=True),
    "path": Style(bold=True),
    "key": Style(bold=True),
    "error": Style(bold=True),
    "lit": Style(bold=True, reverse=True),
    "cursor": Style(reverse=True),
    "underlined": Style(underline=True),
}
# For symbols. There are two to spare, since those most like the path's colour are left out.
ON_DARK = (
    "#5fafff", "#5fe05f", "#ff70d8", "#f5ec5a", "#ff6b61", "#40ecec",
    "#b48cff", "#ffa640", "#f0f0f0", "#2fb392", "#d2b48c", "#ffb3c8",
)  # fmt: skip
ON_LIGHT = (
    "#0050e0", "#007a00", "#c800b4", "#7d7000", "#d40000", "#007a8a",
    "#5a14a0", "#b85400", "#202020", "#8a1040", "#5a3410", "#143c78",
)  # fmt: skip
COSTS = ("#2f7fff", "#20c080", "#e8d030", "#ff4a3c")  # from cheap to dear
# Blends of those would fall together among 256 colours, so these are for a dark and a light theme.
COSTS_OF_256 = (
    ("#00005f", "#005f00", "#5f5f00", "#870000"),
    ("#afd7ff", "#afffaf", "#ffff87", "#ffafaf"),
)
COSTS_BY_SHAPE = (Style(dim=True), Style(), Style(bold=True), Style(bold=True, underline=True))
QUIET = ("muted", "unread", "border", "stale")


def colour_system(app: App[Any]) -> str | None:
    """Return Rich's name for the colours that the terminal has. With no terminal, there are all."""
    return "truecolor" if app.is_headless else app.console.color_system


class Colours:
    def __init__(
        self,
        variables: Mapping[str, str],
        no_colour: bool,
        ascii: bool,
        system: str | None = "truecolor",
    ) -> None:
        """Work out the styles. `system` is Rich's name for the colours that the terminal has."""
        self.ascii = ascii
        self.pictures = not (no_colour or ascii)  # whether a role may be two colours of its own
        background = Color.parse(variables["background"])
        if no_colour or background.ansi is not None:
            self._inks = dict.fromkeys(QUIET, Style(dim=True)) | {"selected": Style(underline=True)}
            self._inks |= {f"cost{n}": style for n, style in enumerate(COSTS_BY_SHAPE)}
            if not no_colour:
                self._inks |= _terminal_inks(variables)
        elif system in ("standard", "windows"):
            self._inks = _inks_of_sixteen(background)
        else:
            self._inks = _theme_inks(variables, background, exact=system != "256")
        self.style = lru_cache(maxsize=20_000)(self._style)
        self._remembered_strip = lru_cache(maxsize=500)(self._strip)  # most rows come again

    def _style(self, role: str) -> Style:
        if role.startswith("#"):
            ink, paper = role.split("/")
            return Style(color=ink, bgcolor=paper)
        words = ["", *role.split()]
        return Style.chain(
            Style(), *(table[w] for w in words for table in (self._inks, SHAPES) if w in table)
        )

    def strip(self, row: Row, width: int | None = None) -> Strip:
        """Turn a row into a strip.

        Neighbours that look alike are joined, since Textual's work goes by the segment.
        """
        texts: list[str] = []
        roles: list[str] = []
        for text, role, _ in row:
            if roles and (role == roles[-1] or (not role and text.isspace() and _bare(roles[-1]))):
                texts[-1] += text
            elif text:
                texts.append(text)
                roles.append(role)
        return self._remembered_strip(tuple(texts), tuple(roles), width)

    def _strip(self, texts: tuple[str, ...], roles: tuple[str, ...], width: int | None) -> Strip:
        shown = map(to_ascii, texts) if self.ascii else texts
        return Strip(list(map(Segment, shown, map(self.style, roles))), width)


@cache
def _bare(role: str) -> bool:
    """Say whether a space in this role looks like any other space."""
    return (
        not {"lit", "cursor", "underlined", "selected"} & set(role.split()) and "cost" not in role
    )


def _theme_inks(variables: Mapping[str, str], background: Color, exact: bool) -> dict[str, Style]:
    """Return a style for each role.

    Unless colours are `exact`, each is judged as it will look among the 256.
    """

    def ink(colour: Color, least: float = 4.6) -> Style:
        return Style(color=readable(colour, background, least, exact).rich_color)

    foreground, primary, accent, success, error = (
        background + Color.parse(variables[name])
        for name in ("foreground", "primary", "accent", "success", "error")
    )
    muted = ink(background.blend(foreground, 0.6))
    if background.brightness > 0.5 and 0.06 < accent.hsl.h < 0.18:
        # Darkened, yellow would turn to mud; this orange stays vivid.
        accent = Color.from_hsl(0.06, 1, 0.4)
    inks = {
        "": ink(foreground, 7) + Style(bgcolor=background.rich_color),
        "muted": muted,
        "unread": muted,
        "stale": ink(background.blend(foreground, 0.4), 3),
        "border": ink(background.blend(foreground, 0.28), 1.8),
        "edge": ink(background.blend(foreground, 0.5), 3.2),
        "digit": muted,
        "selected": Style(bgcolor=background.blend(primary, 0.35).rich_color),
        "focus": ink(primary),
        "key": ink(primary, 6),
        "bar": ink(background.blend(foreground, 0.45), 3),
        "path": ink(accent),
        "good": ink(success),
        "warn": ink(error),
        "error": ink(error),
    }
    for shade, colour in enumerate(COSTS):
        paper = background.blend(Color.parse(colour), 0.33)
        if not exact:
            paper = Color.parse(COSTS_OF_256[background.brightness > 0.5][shade])
        inks[f"cost{shade}"] = Style(
            color=readable(foreground, paper, 7, exact).rich_color, bgcolor=paper.rich_color
        )
    pool = ON_DARK if background.brightness < 0.5 else ON_LIGHT
    colours = [readable(Color.parse(name), background, 4.6, exact) for name in pool]
    lit = readable(accent, background, 4.6)
    for nearest in sorted(colours, key=lambda colour: difference(colour, lit))[
        : len(pool) - COLOURS
    ]:
        colours.remove(nearest)
    return inks | {f"s{n}": Style(color=colour.rich_color) for n, colour in enumerate(colours)}


def _inks_of_sixteen(background: Color) -> dict[str, Style]:
    """Return the styles for sixteen colours. Few stand out, so shapes make up the number."""
    light = background.brightness > 0.5
    plain, path, good, error = (
        ("black", "magenta", "blue", "red")
        if light
        else ("bright_white", "bright_yellow", "bright_cyan", "bright_red")
    )
    hues = [good, error, plain, *([path] if light else ["bright_green", "bright_magenta"])]
    shapes = (Style(), Style(italic=True), Style(bold=True, italic=True))
    symbols = [Style(color=hue) + shape for shape in shapes for hue in hues]
    names = {"path": path, "focus": good, "key": good, "good": good, "warn": error, "error": error}
    names |= dict.fromkeys((*QUIET, "edge", "digit", "bar"), "bright_black" if light else "white")
    return (
        {role: Style(color=name) for role, name in names.items()}
        | {"": Style(color=plain, bgcolor=background.rich_color), "selected": Style(underline=True)}
        | {f"cost{number}": style for number, style in enumerate(COSTS_BY_SHAPE)}
        | {f"s{number}": style for number, style in enumerate(symbols[:COLOURS])}
    )


def _terminal_inks(variables: Mapping[str, str]) -> dict[str, Style]:
    """Return the styles for the themes that use the terminal's own sixteen colours."""
    accent = variables["accent"].removeprefix("ansi_")
    names = {"path": accent, "focus": "blue", "key": "blue", "good": "cyan"}
    names |= {"warn": "red", "error": "red"}
    others = [name for name in ("cyan", "green", "magenta", "blue", "red") if name != accent]
    others += [f"bright_{name}" for name in others] + ["default", "yellow", "bright_yellow"]
    others = [name for name in others if name != accent]
    names |= {f"s{number}": others[number] for number in range(COLOURS)}
    return {role: Style(color=name) for role, name in names.items()}


def contrast(first: Color, second: Color) -> float:
    """Return the contrast ratio as WCAG defines it, from 1 to 21."""

    def luminance(colour: Color) -> float:
        linear = [
            c / 12.92 if c < 0.04 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.normalized
        ]
        return float(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2])

    darker, lighter = sorted([luminance(first), luminance(second)])
    return (lighter + 0.05) / (darker + 0.05)


def difference(first: Color, second: Color) -> float:
    """Return the CIE76 distance of two colours: about 2 is just noticeable, and 25 is plain."""
    return math.dist(rgb_to_lab(first), rgb_to_lab(second))


def readable(colour: Color, background: Color, least: float, exact: bool = True) -> Color:
    """Move `colour` towards white or black until it stands out from `background`."""

    def shown(each: Color) -> Color:
        return (
            each
            if exact
            else Color(*each.rich_color.downgrade(ColorSystem.EIGHT_BIT).get_truecolor())
        )

    far = Color(255, 255, 255) if background.brightness < 0.5 else Color(0, 0, 0)
    shades = (colour.blend(far, step / 25) for step in range(25))
    return next((s for s in shades if contrast(shown(s), shown(background)) >= least), far)
