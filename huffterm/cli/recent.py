"""The command that lists, opens and forgets earlier work."""

import click

from huffterm.cli.console import needs_ascii, note, output_width, with_examples, write_rows
from huffterm.cli.launch_flags import launch_flags
from huffterm.coding.errors import HufftermError, quote
from huffterm.coding.numbers import plural
from huffterm.drawing.spans import Span


@click.command(
    epilog=with_examples("huffterm recent", "huffterm recent 2", "huffterm recent --forget all")
)
@click.argument("number", required=False, type=int, metavar="[N]")
@click.option("--forget", metavar="N|all", help="Delete that piece of work, or all of them.")
@launch_flags
def recent(
    number: int | None, forget: str | None, theme: str | None, ascii: bool, no_keep: bool
) -> None:
    """List your recent work, newest first; or open number N."""
    from huffterm.state.saved.recent import forget as forget_pieces
    from huffterm.state.saved.recent import numbered_piece, recent_pieces

    ascii = ascii or needs_ascii()
    if forget is not None:
        if number is not None:
            raise HufftermError("give a number to open, or --forget, but not both")
        if forget != "all" and not (forget.isdecimal() and len(forget) < 9):
            raise HufftermError(
                f"--forget takes a number from the list or all, not {quote(forget)}"
            )
        pieces = recent_pieces() if forget == "all" else [numbered_piece(int(forget))]
        forget_pieces(pieces)
        note(f"forgot {plural(len(pieces), 'piece')} of work")
    elif number is not None:
        work = numbered_piece(number).open()
        from huffterm.ui.launch import launch

        launch(work, [], sample=False, ascii=ascii, theme=theme, keep=not no_keep)
    elif pieces := recent_pieces():
        width = max(output_width() - 4, 30)
        rows = ([Span(f"{n:<4}", "bold"), Span(p.line(width))] for n, p in enumerate(pieces, 1))
        write_rows(rows, ascii)
    else:
        note("no work has been kept yet")
