"""The flags that every command which opens the app has."""

from __future__ import annotations

from collections.abc import Callable

import click

Function = Callable[..., None]

theme_flag = click.option(
    "--theme", metavar="NAME", help="Such as textual-light, nord or ansi-dark."
)
ascii_flag = click.option("--ascii", is_flag=True, help="Draw with 7-bit characters only.")
no_keep_flag = click.option("--no-keep", is_flag=True, help="Do not keep this work for later.")


def launch_flags(function: Function) -> Function:
    return theme_flag(ascii_flag(no_keep_flag(function)))
