"""The command line: flags become the immutable value, which is shown or printed."""

from __future__ import annotations

import gc
from typing import Any

import click
from click.shell_completion import CompletionItem

from huffterm import __version__
from huffterm.cli.archives import compress, decompress
from huffterm.cli.commands import check, decode, encode, examples, report
from huffterm.cli.console import failures_explained, with_examples
from huffterm.cli.explore import explore
from huffterm.cli.inspection import inspect
from huffterm.cli.streams import guard_streams
from huffterm.cli.teaching import practice, worksheet


class Commands(click.Group):
    """A group whose default command is `explore`."""

    def main(self, *args: Any, **settings: Any) -> Any:
        guard_streams()
        # On Windows, Click would expand ~, %NAME% and * in every argument, --text included.
        settings["windows_expand_args"] = False
        with failures_explained():  # for shell completion, which is written before any parsing
            return super().main(*args, **settings)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        own = (*self.commands, "-h", "--help", "--version")
        if args[0] not in own if args else not ctx.resilient_parsing:
            args = ["explore", *args]
        with failures_explained():  # --help and --version are written here
            return super().parse_args(ctx, args)

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list[CompletionItem]:
        items = super().shell_complete(ctx, incomplete)
        if incomplete.startswith("-"):
            flags = explore.shell_complete(click.Context(explore), incomplete)
            return items + [item for item in flags if item.value != "--help"]
        return items or [CompletionItem(incomplete, type="file")]

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        # Trees hold no cycles and modules are here to stay, so collecting often only costs time.
        gc.freeze()
        gc.set_threshold(50_000)
        with failures_explained():
            return super().invoke(ctx)


@click.group(
    cls=Commands,
    commands=[
        *(explore, report, encode, decode, check, inspect),
        *(practice, worksheet, examples, compress, decompress),
    ],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    subcommand_metavar="[FILE | COMMAND [ARGS]...]",
    epilog=with_examples(
        "huffterm",
        "huffterm notes.txt",
        "huffterm photo.jpg",
        "huffterm --example lecture --theme textual-light",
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
