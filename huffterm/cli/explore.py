"""The default command, which opens the app."""

from __future__ import annotations

import gc
import os
from typing import Any

import click

from huffterm.cli.console import needs_ascii, with_examples
from huffterm.cli.first_inputs import checked_flips, first_inputs, flags_given
from huffterm.cli.flags import input_command, names_an_input
from huffterm.cli.inspection import stream_flags
from huffterm.cli.launch_flags import no_keep_flag, theme_flag
from huffterm.coding.errors import HufftermError
from huffterm.drawing.no_colour import colour_is_refused
from huffterm.reading.inputs import Inputs


@input_command(
    with_examples(
        "huffterm",
        "huffterm notes.txt",
        "huffterm photo.jpg",
        "huffterm out.huf --original in.txt",
        "huffterm --as gzip --text abracadabra",
        'huffterm "#weights=a:45+b:13+c:12&bits=0100&at=1"',
        "ls | huffterm - --unit word",
    ),
    stream_flags(),
)
@theme_flag
@click.option("--resume", is_flag=True, help="Bring back the newest of your recent work.")
@no_keep_flag
@click.option("--flip", metavar="N[,N...]", help="Open with these bits flipped, counted from 1.")
def explore(theme: str | None, resume: bool, no_keep: bool, ascii: bool, **flags: Any) -> None:
    """Open the explorer (the default command). FILE may also be a link."""
    gc.disable()  # until the launch; Textual's modules hold no garbage, and take long to scan
    from huffterm.state.saved.recent import numbered_piece
    from huffterm.state.saved.work import Position, Work

    notes: list[str] = []
    tour = False
    if _is_link(flags["file"]):
        from huffterm.cli.link import work_in_link

        if resume or flags_given(flags) != {"file"}:
            raise HufftermError(
                "a link brings its own inputs and options; "
                "only --theme, --ascii and --no-keep can go with it"
            )
        if "#" not in flags["file"]:
            raise HufftermError(
                "this address has no # with work after it, and huffterm fetches nothing; "
                "to open a file from the web, download it first"
            )
        work, notes, sample, linked_ascii, linked_theme, tour = work_in_link(flags["file"])
        ascii = ascii or linked_ascii
        if theme is None and not colour_is_refused():  # a link's theme is someone else's choice
            theme = linked_theme
    elif not resume:
        inputs = first_inputs(flags, notes)
        work = Work(inputs, Position(flips=checked_flips(inputs, flags["flip"])))
        sample = not names_an_input(flags)
    elif flags_given(flags):
        raise HufftermError("--resume brings back its own inputs and options; drop the others")
    else:
        try:
            work, sample = numbered_piece(1).open(), False
        except HufftermError as error:
            work, sample = Work(Inputs()), True
            notes.append(str(error))
    from huffterm.ui.launch import launch

    launch(work, notes, sample, ascii or needs_ascii(), theme, not no_keep, tour)


def _is_link(file: str | None) -> bool:
    begins_as_one = file is not None and file.lower().startswith(("http://", "https://", "#"))
    return begins_as_one and not os.path.lexists(file or "")
