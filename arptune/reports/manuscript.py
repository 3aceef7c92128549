"""A report's files for a paper: its figures as PDF and SVG, its LaTeX tables, and its method."""

import logging
import re
from contextlib import suppress
from pathlib import Path

from arptune.base.errors import count_text, list_text
from arptune.base.optional_work import warn_on_failure
from arptune.base.outputs import FileKind
from arptune.reports.latex import USEPACKAGE_LINE, latex_figure, latex_tables
from arptune.reports.latex_letters import latex_text, substitutes_for_untypesettable
from arptune.reports.own_file_recognition import file_kind_of
from arptune.reports.pages import Block, Method, Picture
from arptune.reports.tables import Table

log = logging.getLogger(__name__)
FilesByName = dict[str, str | bytes]
_PREVIEW_FILE = "preview.tex"
_MOST_NAMED_CHARACTERS = 6
_FIGURE_MARKER = "% Drawn by arptune: "
_PREVIEW_HEAD = rf"""% For pdflatex. Each report writes it anew, so copy what you need.
\documentclass[twocolumn]{{article}}
\usepackage[margin=0.7in,columnsep=0.3in]{{geometry}}
{USEPACKAGE_LINE}
\extrafloats{{500}}\maxdeadcycles=1000
\frenchspacing
\begin{{document}}
"""


def manuscript_files(blocks: list[Block]) -> FilesByName:
    """The files for a paper, made from a report's blocks. preview.tex shows them all."""
    tables = [block for block in blocks if isinstance(block, Table)]
    method = [text for block in blocks if isinstance(block, Method) for text in block.paragraphs]
    files: FilesByName = {
        "tables.tex": latex_tables(tables),
        "method.txt": "\n\n".join(method) + "\n",
    }
    preview = [_PREVIEW_HEAD, *(latex_text(paragraph) + "\n" for paragraph in method)]
    pictures = [block for block in blocks if isinstance(block, Picture) and block.png]
    _warn_of_substitutions([*method, *(picture.caption for picture in pictures)], tables)
    for picture in pictures:
        for number, draw in enumerate(picture.for_print, start=1):
            name = picture.name if number == 1 else f"{picture.name}_{number}"
            with warn_on_failure("A figure could not be drawn for print, and is left out"):
                files |= {f"{name}.{form}": data for form, data in draw().vector_files().items()}
                caption = picture.caption if number == 1 else "Continued."
                preview += [_FIGURE_MARKER + name, latex_figure(f"{name}.pdf", caption)]
    preview += [r"\clearpage\onecolumn", r"\input{tables}", "\\end{document}\n"]
    return files | {_PREVIEW_FILE: "\n".join(preview)}


def _warn_of_substitutions(texts: list[str], tables: list[Table]) -> None:
    for table in tables:
        texts = [*texts, table.title, table.note, *map(" ".join, [table.header, *table.rows])]
    if found := substitutes_for_untypesettable(" ".join(texts)):
        named = [
            f"{each!r} as {other}" for each, other in list(found.items())[:_MOST_NAMED_CHARACTERS]
        ]
        log.warning(
            f"pdflatex cannot typeset {count_text(len(found), 'character')} of this report, so the "
            f"LaTeX files use substitutes. For example, they write {list_text(named)}. The other "
            "files keep the original text. To avoid substitutes, write names and labels in Latin "
            "or Greek letters."
        )


def outdated_figures(
    folder: Path, files: FilesByName, forms: tuple[str, ...]
) -> dict[Path, FileKind]:
    """The earlier report's figures that are not among `files`, and would pass for current.

    Only those that its preview marks as ours count, since the user may keep figures there too.
    """
    earlier: list[str] = []
    with suppress(OSError):
        if (preview := folder / _PREVIEW_FILE).is_file():
            earlier = re.findall(
                rf"(?m)^{_FIGURE_MARKER}([\w-]+)$", preview.read_text(errors="replace")
            )
    names = {f"{name}.{form}" for name in earlier for form in forms} - set(files)
    return {folder / name: file_kind_of(name) for name in names}
