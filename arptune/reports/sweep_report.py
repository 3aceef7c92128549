"""A sweep's report: its page, and its table and figure as files of their own."""

from arptune.base.side_jobs import side_job
from arptune.files.config import config_text
from arptune.reports.pages import Block, Heading, Listing, Picture, page
from arptune.reports.sweep_answers import SweepAnswers, unfinished
from arptune.reports.sweep_summary import cell_rows, summary_blocks, sweep_table
from arptune.reports.tables import csv_text

PAGE = "report.html"
_CAPTION = (
    "Each tuned value against the instances' size. A bar spans the values that the runs cannot "
    "tell from it, and is grey where that is all of them. The dashed line is the default."
)


def sweep_files(answers: SweepAnswers) -> dict[str, str | bytes]:
    """By name, the page first."""
    if len(answers.finished) < len(answers.cells):
        raise unfinished(answers.sweep)
    table, picture = sweep_table(answers), _values_plot(answers)
    blocks: list[Block] = [
        *summary_blocks(answers),
        Heading("The values against the size"),
        Picture(picture, _CAPTION),
        Heading("Provenance"),
        *(
            Listing(f"Exported config: {group.title}", config_text(group.document(), "TOML"))
            for group in answers.groups()
            if group.has_one_solver
        ),
        Listing("Study file", answers.sweep.study_file),
    ]
    return {
        PAGE: page(answers.sweep.name, blocks),
        "table.csv": csv_text(cell_rows(answers)),
        "table.md": table.markdown(),
        "table.tex": table.latex(),
        **({"values.png": picture} if picture else {}),
    }


def _values_plot(answers: SweepAnswers) -> bytes:
    with side_job("A plot could not be drawn, and is left out"):
        from arptune.reports.plots.canvas import png
        from arptune.reports.plots.sweep_plot import values_figure

        return png(values_figure(answers.groups()))
    return b""
