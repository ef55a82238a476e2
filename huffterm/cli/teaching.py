"""The commands that teach: the tour, and those that set problems."""

from __future__ import annotations

import click

from huffterm.cli.console import needs_ascii, with_examples
from huffterm.cli.launch_flags import launch_flags
from huffterm.cli.output_file import with_output_flags, write_to
from huffterm.practice import SUMMARIES

MOST_PROBLEMS = 500
SEEDS = click.IntRange(0, 10**18)
kind_flag = click.option(
    "--kind", type=click.Choice(list(SUMMARIES)), help="Otherwise all but improve take turns."
)


@click.command(epilog=with_examples("huffterm tour"))
@launch_flags
def tour(theme: str | None, ascii: bool, no_keep: bool) -> None:
    """Learn what Huffman coding is for and how it works, in three minutes."""
    from huffterm.reading.inputs import Inputs
    from huffterm.state.saved.work import Work
    from huffterm.ui.launch import launch

    ascii = ascii or needs_ascii()
    launch(Work(Inputs()), [], sample=True, ascii=ascii, theme=theme, keep=not no_keep, tour=True)


@click.command(epilog=with_examples("huffterm practice", "huffterm practice --kind merge --seed 7"))
@kind_flag
@click.option("--seed", type=SEEDS, metavar="N", help="The same seed gives the same problems.")
@launch_flags
def practice(
    kind: str | None, seed: int | None, theme: str | None, ascii: bool, no_keep: bool
) -> None:
    """Work problems that grow harder, and be told where an answer goes wrong."""
    from huffterm.reading.inputs import Inputs
    from huffterm.state.practice_round import PracticeRound
    from huffterm.state.saved.work import Work
    from huffterm.ui.launch import launch

    work = Work(Inputs(), practice=PracticeRound.start(kind, seed))
    launch(work, [], sample=True, ascii=ascii or needs_ascii(), theme=theme, keep=not no_keep)


@click.command(
    epilog=with_examples(
        "huffterm worksheet --seed 7 > sheet.md",
        "huffterm worksheet --seed 7 --answers --format latex > key.tex",
        "huffterm worksheet --kind decode --count 30 --format gift > quiz.txt",
    )
)
@kind_flag
@click.option("--seed", type=SEEDS, default=1, metavar="N", help="Another gives other problems.")
@click.option(
    "--count",
    type=click.IntRange(1, MOST_PROBLEMS),
    default=7,
    metavar="N",
    help="How many; 7 if left out.",
)
@click.option("--answers", is_flag=True, help="Add the worked key.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["markdown", "latex", "gift", "json"]),
    default="markdown",
    help="What to write; gift is a Moodle quiz.",
)
@with_output_flags
def worksheet(
    kind: str | None,
    seed: int,
    count: int,
    answers: bool,
    form: str,
    output: str | None,
    force: bool,
) -> None:
    """Write the problems that `practice` sets, for a class."""
    from huffterm.export.worksheets import write_worksheet

    write_to(output, force, write_worksheet(form, seed, kind, count, answers))
