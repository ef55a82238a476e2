"""The command line: flags become the immutable value, which is shown or printed."""

from __future__ import annotations

import gc
import os
from types import ModuleType
from typing import TYPE_CHECKING, Any, cast

import click

from huffterm import __version__
from huffterm.cli.console import failures_explained, with_examples
from huffterm.cli.streams import guard_streams

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

NAMES = (
    "explore", "report", "encode", "decode", "check", "inspect", "probe", "tour", "practice",
    "worksheet", "recent", "examples", "compress", "decompress",
)  # fmt: skip


def command_named(name: str) -> click.Command:
    """Return the command of that name. Only its own module is loaded, to keep the start short."""
    module: ModuleType
    if name == "explore":
        from huffterm.cli import explore as module
    elif name in ("inspect", "probe"):
        from huffterm.cli import inspection as module
    elif name in ("tour", "practice", "worksheet"):
        from huffterm.cli import teaching as module
    elif name == "recent":
        from huffterm.cli import recent as module
    elif name in ("compress", "decompress"):
        from huffterm.cli import archives as module
    else:
        from huffterm.cli import commands as module
    return cast(click.Command, getattr(module, name))


def _command_first(args: list[str]) -> list[str]:
    """Move the app's own flags behind a command that follows them, as in `--no-keep practice`."""
    at = 0
    while at < len(args) and args[at].partition("=")[0] in ("--theme", "--ascii", "--no-keep"):
        at += 2 if args[at] == "--theme" else 1
    if at < len(args) and args[at] in NAMES and not os.path.isfile(args[at]):
        return [args[at], *args[:at], *args[at + 1 :]]
    return args


class Commands(click.Group):
    """This group runs `explore` if no command is named."""

    def main(self, *args: Any, **settings: Any) -> Any:
        guard_streams()
        # On Windows, Click would expand ~, %NAME% and * in every argument, --text included.
        settings["windows_expand_args"] = False
        with failures_explained():  # for shell completion, which is written before any parsing
            return super().main(*args, **settings)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        args = _command_first(args)
        own = (*NAMES, "-h", "--help", "--version")
        if args[0] not in own if args else not ctx.resilient_parsing:
            args = ["explore", *args]
        with failures_explained():  # --help and --version are written here
            return super().parse_args(ctx, args)

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list[CompletionItem]:
        from click.shell_completion import CompletionItem

        items = super().shell_complete(ctx, incomplete)
        if incomplete.startswith("-"):
            explore = command_named("explore")
            flags = explore.shell_complete(click.Context(explore), incomplete)
            return items + [item for item in flags if item.value != "--help"]
        return items or [CompletionItem(incomplete, type="file")]

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(NAMES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return command_named(cmd_name) if cmd_name in NAMES else None

    def invoke(self, ctx: click.Context) -> Any:
        # Trees hold no cycles and modules are here to stay, so collecting often only costs time.
        gc.freeze()
        gc.set_threshold(50_000)
        try:
            with failures_explained():
                return super().invoke(ctx)
        finally:
            gc.freeze()  # or else Python goes through a large tree several times as it exits


@click.group(
    cls=Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    subcommand_metavar="[FILE | COMMAND [ARGS]...]",
    epilog=with_examples(
        "huffterm",
        "huffterm tour",
        "huffterm notes.txt",
        "huffterm photo.jpg",
        "huffterm --example lecture --theme textual-light",
        'huffterm "#text=abracadabra&at=5"   # a link, whole or from its # on',
        'huffterm report --weights "a:45 b:13 c:12 d:16 e:9 f:5" --steps',
        'eval "$(_HUFFTERM_COMPLETE=bash_source huffterm)"   # completion; or zsh_source',
    ),
)
@click.version_option(__version__, prog_name="huffterm", message="%(prog)s %(version)s")
def main() -> None:
    """Explore Huffman coding: type a text, watch the tree, step through the bits.

    With no command, huffterm opens the explorer. `huffterm explore --help` lists its flags:
    --text, --weights, --code, --bits, --example, --as, --resume, --ascii, --theme and more.
    """
