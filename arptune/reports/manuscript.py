"""What a report gives a paper: its figures as PDF and SVG, its tables as LaTeX, and its method."""

import re
from contextlib import suppress
from pathlib import Path

from arptune.base.files import write_atomically
from arptune.base.side_jobs import side_job
from arptune.reports.latex import PACKAGES, latex_figure, latex_tables, latex_text
from arptune.reports.pages import Block, Method, Picture
from arptune.reports.tables import Table

Files = dict[str, str | bytes]
_PREVIEW = "preview.tex"
_DRAWN = "% Drawn by arptune: "
_PREVIEW_HEAD = rf"""% For pdflatex. Each report writes it anew, so copy what you need.
\documentclass[twocolumn]{{article}}
\usepackage[margin=0.7in,columnsep=0.3in]{{geometry}}
{PACKAGES}
\extrafloats{{500}}\maxdeadcycles=1000
\frenchspacing
\begin{{document}}
"""


def manuscript_files(blocks: list[Block]) -> Files:
    """By name. preview.tex is a document that shows them all."""
    tables = [block for block in blocks if isinstance(block, Table)]
    method = [text for block in blocks if isinstance(block, Method) for text in block.paragraphs]
    files: Files = {"tables.tex": latex_tables(tables), "method.txt": "\n\n".join(method) + "\n"}
    preview = [_PREVIEW_HEAD, *(latex_text(paragraph) + "\n" for paragraph in method)]
    for picture in (block for block in blocks if isinstance(block, Picture) and block.png):
        for number, draw in enumerate(picture.for_print, start=1):
            name = picture.name if number == 1 else f"{picture.name}_{number}"
            with side_job("A figure could not be drawn for print, and is left out"):
                files |= {f"{name}.{form}": data for form, data in draw().vector_files().items()}
                caption = picture.caption if number == 1 else "Continued."
                preview += [_DRAWN + name, latex_figure(f"{name}.pdf", caption)]
    preview += [r"\clearpage\onecolumn", r"\input{tables}", "\\end{document}\n"]
    return files | {_PREVIEW: "\n".join(preview)}


def replace_files(folder: Path, files: Files, forms: tuple[str, ...] = ("pdf", "svg")) -> None:
    """Write them, and remove the earlier report's other figures, which would pass for current.

    Only those that its preview marks as ours go, since the user may keep figures there too.
    """
    earlier: list[str] = []
    with suppress(OSError):
        preview = (folder / _PREVIEW).read_text(errors="replace")
        earlier = re.findall(rf"(?m)^{_DRAWN}([\w-]+)$", preview)
    for name, content in files.items():
        write_atomically(folder / name, content)
    for outdated in {f"{name}.{form}" for name in earlier for form in forms} - set(files):
        with suppress(OSError):
            (folder / outdated).unlink()
