"""What is different in a Jupyter kernel."""

import sys
import warnings
from importlib import import_module


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def do_without_widgets() -> None:
    """Optuna and MLflow import tqdm, which warns on import that a notebook lacks ipywidgets."""
    if in_notebook():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "IProgress not found")
            import_module("tqdm.auto")
