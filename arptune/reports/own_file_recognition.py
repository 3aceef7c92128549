"""The kinds of file that reports consist of, and how each is told from a user's own file.

Each test accepts what every release has written, so that a report can replace an earlier one.
"""

import re
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from arptune.base.outputs import FileKind, Output

_SAMPLE_BYTES = 2**18


def _read_start_and_end(path: Path) -> bytes:
    """Read the start and the end of a file, which are where arptune's files differ from others."""
    with path.open("rb") as file:
        start = file.read(_SAMPLE_BYTES)
        file.seek(max(len(start), path.stat().st_size - _SAMPLE_BYTES))
        return start + file.read()


def _kind_from_patterns(what: str, start: str, has: str = "", lacks: str = "(?!)") -> FileKind:
    """The kind of file that three regular expressions describe. A dot matches any byte."""

    def matches(path: Path) -> bool:
        text = (
            _read_start_and_end(path).decode("latin-1").replace("\r\n", "\n")
        )  # git may change line ends
        is_alike = re.match(start, text, re.DOTALL) and re.search(has, text, re.DOTALL)
        return bool(is_alike) and not re.search(lacks, text, re.DOTALL)

    return FileKind(f"{what} that arptune wrote", matches)


def _csv_kind(what: str, header: str) -> FileKind:
    return _kind_from_patterns(f"a table of {what}", header)


_PAGE_KIND = _kind_from_patterns(
    "a report", r"<!doctype html>\n<html lang=\"en\">", has=r"<title>[^<]* \xc2\xb7 arptune</title>"
)
# Users draw with matplotlib too. Unlike theirs, our PNG files are compressed lightly, which the
# first two bytes of the image data show, and our PDF and SVG files carry no date.
PICTURE_KIND = _kind_from_patterns(
    "a picture", r"\x89PNG.{,40}tEXtSoftware\x00Matplotlib.{,200}?IDAT\x78\x5e"
)
_KIND_BY_SUFFIX = {
    ".html": _PAGE_KIND,
    ".png": PICTURE_KIND,
    ".pdf": _kind_from_patterns(
        "a figure", "%PDF", has=r"/Producer \(Matplotlib", lacks="/CreationDate|/ModDate"
    ),
    ".svg": _kind_from_patterns(
        "a figure", r"<\?xml[^>]*>\n<!DOCTYPE svg", has="<dc:title>Matplotlib", lacks="<dc:date>"
    ),
    ".dat": _kind_from_patterns("a file of runs", r"evaluations raw_y\n"),
}
_LATEX_TABLES_KIND = _kind_from_patterns(
    "a file of tables", r"% Needs \\usepackage\{amssymb", lacks=r"\n\\(documentclass|section)"
)
ARGUMENT_TABLE_KIND = _csv_kind("arguments", r"n,([^\r\n]*,)?tuned\n\d")
_INSTANCE_NUMBERS_KIND = _csv_kind("instances", r"instance,name\n1,")
_KIND_BY_NAME = {
    "preview.tex": _kind_from_patterns("a preview", r"% For pdflatex\. Each report writes it anew"),
    "method.txt": _kind_from_patterns(
        "a method", "", has=r"arptune \d.*\(2022\)\. The Asteroid Routing Problem"
    ),
    "tables.tex": _LATEX_TABLES_KIND,
    "table.tex": _LATEX_TABLES_KIND,
    "tables.md": _kind_from_patterns(
        "a file of tables", r"### [^\n]*\n\n\|", has=r"(?m)^### [^\n]*MRPD"
    ),
    "table.md": _kind_from_patterns("a table", r"### Tuned values: [^\n]*\n\n\|"),
    "table.csv": _csv_kind("cells", r"size,init,budget,solver,[^\n]*,conclusion,study"),
    "runs.csv": _csv_kind("runs", "group,contender,instance,seed,objective,score,"),
    "tables.csv": _csv_kind("results", "group,instance,contender,runs,median,best,mrpd,"),
    "overall.csv": _csv_kind("results", "group,contender,instances,score,"),
    "overall_by_size.csv": _csv_kind("results", "size,group,contender,instances,score,"),
    "pairs.csv": _csv_kind("pairs", "group,contender,against,p_value,"),
    "instances.csv": _INSTANCE_NUMBERS_KIND,
    "ioh-instances.csv": _INSTANCE_NUMBERS_KIND,
    "IOHprofiler_f1_ARP.json": _kind_from_patterns(
        "an index of runs", r'\{"version": "0\.3\.3", "suite": "ARP", "function_id": 1, '
    ),
}


def file_kind_of(name: str) -> FileKind:
    """The kind of the file that has this name in a report."""
    path = PurePosixPath(name)
    return _KIND_BY_NAME.get(path.name) or _KIND_BY_SUFFIX[path.suffix]


def planned_outputs(folder: Path, files: Mapping[str, str | bytes]) -> list[Output]:
    """A report's files, given by name, as they are to be written into a folder."""
    return [Output(folder / name, content, file_kind_of(name)) for name, content in files.items()]
