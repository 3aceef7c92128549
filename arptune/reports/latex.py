"""Writes tables and figures as LaTeX that pdflatex compiles. Users' text is escaped."""

import textwrap

from arptune.reports.latex_letters import latex_text, typesettable_text
from arptune.reports.tables import Table

USEPACKAGE_LINE = r"\usepackage{amssymb,booktabs,graphicx}"
# A table cannot break across pages, so a longer one becomes several.
_MOST_ROWS, _MOST_LINES = 36, 44
_HEADING_WIDTH, _CELL_WIDTH = 14, 56  # in letters
_LONGEST_WORD = 40
_LONGEST_CAPTION = 1200


def latex_tables(tables: list[Table]) -> str:
    floats = (each for table in tables for each in _table_floats(table))
    return "\n".join([f"% Needs {USEPACKAGE_LINE}.", *floats])


def _table_floats(table: Table) -> list[str]:
    """A table as LaTeX `table` environments, one for each page that it takes."""
    _, *cells = table.cells(_latex_cell, r"\textbf{%s}")
    header, *rows = (
        " & ".join(row) + r" \\" for row in [map(_latex_heading, table.header), *cells]
    )
    columns = "l" * table.text_columns + "r" * (len(table.header) - table.text_columns)
    title = table.title[:1].upper() + table.title[1:]
    floats = []
    for first, end in _page_row_ranges(table):
        caption = f"{title}, continued." if first else f"{title}. {table.note}"
        lines = [
            *([r"\clearpage"] if first else []),  # LaTeX can hold back only so many floats
            r"\begin{table}[htbp]",
            r"\centering",
            _latex_caption(caption),
            r"\smallskip",
            r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{% only if too wide",
            rf"\begin{{tabular}}{{{columns}}}",
            *(r"\toprule", header, r"\midrule", *rows[first:end], r"\bottomrule"),
            r"\end{tabular}}",
            r"\end{table}",
        ]
        floats.append("\n".join(lines) + "\n")
    return floats


def _page_row_ranges(table: Table) -> list[tuple[int, int]]:
    """For each page that the table takes, its first row and the row after its last."""
    starts, used = [0], 0
    for number, row in enumerate(table.rows):
        height = max((len(_wrap_lines(cell, _CELL_WIDTH)) for cell in row), default=1)
        if number - starts[-1] == _MOST_ROWS or used + height > _MOST_LINES:
            starts.append(number)
            used = 0
        used += height
    return list(zip(starts, [*starts[1:], len(table.rows)], strict=True))


def _latex_caption(text: str) -> str:
    """The command that sets a caption.

    A very long one goes into a box, because LaTeX first sets a caption on one line, and stops if
    that is longer than six metres.
    """
    if len(typesettable_text(text)) > _LONGEST_CAPTION:
        return rf"\caption[]{{\parbox[t]{{0.7\linewidth}}{{{latex_text(text)}}}}}"
    return rf"\caption{{{latex_text(text)}}}"


def _latex_heading(text: str) -> str:
    return _wrapped_latex(text, _HEADING_WIDTH, r"\shortstack[r]{%s}")


def _latex_cell(text: str) -> str:
    return _wrapped_latex(text, _CELL_WIDTH, r"\begin{tabular}[t]{@{}l@{}}%s\end{tabular}")


def _wrapped_latex(text: str, width: int, stack: str) -> str:
    """Text as LaTeX. If it takes several lines, they go into `stack`, a pattern with a %s."""
    lines = list(map(latex_text, _wrap_lines(text, width)))
    return stack % r"\\".join(lines) if len(lines) > 1 else "".join(lines)


def _wrap_lines(text: str, width: int) -> list[str]:
    """Break long text into lines, so that its table is not scaled down until it is illegible."""
    longest = max(width, _LONGEST_WORD) // 8 * 8  # so that no "[U+XXXX]" in a row of them is cut
    lines = [
        piece
        for line in textwrap.wrap(typesettable_text(text), width, break_long_words=False)
        for piece in textwrap.wrap(line, longest)
    ]
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"]


def latex_figure(file: str, caption: str) -> str:
    lines = [
        r"\begin{figure}[tbp]",
        r"\centering",
        rf"\includegraphics[width=\linewidth,height=0.85\textheight,keepaspectratio]{{{file}}}",
        _latex_caption(caption),
        r"\end{figure}",
    ]
    return "\n".join(lines) + "\n"
