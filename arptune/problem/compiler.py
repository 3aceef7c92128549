"""How this package's functions are compiled, and the notice while it happens."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar

from numba import njit
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])
log = logging.getLogger(__name__)


def compiled(function: Function) -> Function:
    # No fastmath: it changes which local minimum some legs reach, differently on each processor.
    return _compile(function, fastmath=False)


def compiled_sum(function: Function) -> Function:
    """For a sum that may be taken in any order, and so in vector lanes. Never for the kernel."""
    return _compile(function, fastmath={"reassoc", "contract"})


def _compile(function: Function, fastmath: bool | set[str]) -> Function:
    options = {"nogil": True, "error_model": "numpy", "fastmath": fastmath}
    try:
        return njit(cache=True, **options)(function)
    except RuntimeError:  # nowhere to write the cache
        return njit(**options)(function)


class _Notice(event.Listener):
    """Loading from the cache raises no event, so this speaks only when there is a wait."""

    given = False

    def on_start(self, compilation: Any) -> None:
        module = compilation.data["dispatcher"].py_func.__module__ or ""
        if module.startswith("arptune.") and not self.given:
            self.given = True
            log.info("Compiling for this machine. It takes some seconds, and happens once.")

    def on_end(self, compilation: Any) -> None:
        pass


event.register("numba:compile", _Notice())
