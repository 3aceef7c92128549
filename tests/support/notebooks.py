"""Running notebooks in a Jupyter kernel."""

import nbformat
from nbclient import NotebookClient


def executed(notebook):
    """In a kernel of its own. Nothing may be printed to stderr, where warnings go."""
    NotebookClient(notebook, timeout=600, kernel_name="python3").execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    return [output.data for output in outputs if "data" in output]


def run_cells(*cells):
    return executed(nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells))))
