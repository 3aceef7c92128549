"""Detects a Jupyter notebook, and avoids a warning that appears only there."""

import sys
import warnings
from importlib import import_module


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def silence_tqdm_widget_warning() -> None:
    """In a notebook, import tqdm with its warning about missing ipywidgets silenced.

    Optuna and MLflow import tqdm, so call this before importing them.
    """
    if in_notebook():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "IProgress not found")
            import_module("tqdm.auto")
