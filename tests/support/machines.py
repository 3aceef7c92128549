"""A helper that gives a command the Python modules of an unusual machine."""

import os
from pathlib import Path


def on_path(files):
    """An environment in which Python finds these files first."""
    for name, text in files.items():
        Path("site", name).parent.mkdir(parents=True, exist_ok=True)
        Path("site", name).write_text(text)
    return {"PYTHONPATH": f"{Path('site').resolve()}{os.pathsep}{os.environ['PYTHONPATH']}"}
