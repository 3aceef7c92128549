"""Compiling a report's LaTeX with pdflatex."""

import re
import shutil
import subprocess
from xml.etree import ElementTree

from tests.support import needs


def compiled(folder, may_overflow=False):
    """The names of the figures in a folder's preview, once LaTeX has made a document of it."""
    needs(shutil.which("pdflatex"), "LaTeX")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "preview.tex"]
    log = subprocess.run(command, cwd=folder, capture_output=True, check=False).stdout
    assert b"Output written" in log, log.decode(errors="replace")[-2000:]
    assert may_overflow or not re.search(rb"Float too large|Overfull \\hbox \(\d\d", log)
    names = re.findall(r"\{([\w-]+)\.pdf\}", (folder / "preview.tex").read_text())
    for name in names:
        assert b"/Type3" not in (folder / f"{name}.pdf").read_bytes()
        assert ElementTree.parse(folder / f"{name}.svg").getroot().get("width") == "316.8pt"
    return names
