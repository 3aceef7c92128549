"""Prints tables and sentences in the terminal."""

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from arptune.reports.pages import Banner, Block
from arptune.reports.tables import Table


def plain_console() -> Console:
    """A console that prints text as it is, and never folds a command or a link."""
    return Console(markup=False, highlight=False, emoji=False, soft_wrap=True)


def print_table(console: Console, table: Table) -> None:
    shown = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for j, heading in enumerate(table.header):
        shown.add_column(
            Text(heading), justify="left" if j < table.text_columns else "right", overflow="fold"
        )
    for i, row in enumerate(table.rows):
        styles = ["bold" if (i, j) in table.bold else "" for j in range(len(row))]
        shown.add_row(*map(Text, row, styles))
    console.print(f"\n{table.title}", style="bold")
    # Output to a file or a pipe has no width to keep to.
    wide = console if console.is_terminal else Console(file=console.file, width=400)
    wide.print(shown)
    if table.note:
        console.print(table.note, style="dim")


def print_blocks(blocks: list[Block]) -> None:
    console = plain_console()
    for block in blocks:
        if isinstance(block, Table):
            print_table(console, block)
        elif isinstance(block, Banner):
            console.print(f"\n{block.lead} {block.text}", style="bold")
        else:
            console.print(f"\n{block}")
