"""How this package's functions are compiled, and the notice while it happens."""

import logging
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
from numba.core import event
from numba.extending import register_jitable

from arptune.base.optional_work import warn_once

Function = TypeVar("Function", bound=Callable[..., Any])
log = logging.getLogger(__name__)


def compiled(function: Function) -> Function:
    # No fastmath: it changes which local minimum some legs reach, differently on each processor.
    return _compile(function, fastmath=False)


def compiled_sum(function: Function) -> Function:
    """For a sum that may be taken in any order, and so in vector lanes. Never for the kernel."""
    return _compile(function, fastmath={"reassoc", "contract"})


def inlined(function: Function) -> Function:
    """For a part that only compiled code calls. With no entry from Python, it compiles sooner."""
    return register_jitable(forceinline=True, error_model="numpy")(function)


def _compile(function: Function, fastmath: bool | set[str]) -> Function:
    options = {"nopython": True, "nogil": True, "error_model": "numpy", "fastmath": fastmath}
    try:
        from arptune.problem.numba_cache import ForgivingDispatcher

        dispatcher = ForgivingDispatcher(function, targetoptions=options)
        with suppress(RuntimeError):  # nowhere to write a cache
            dispatcher.enable_caching()
    except Exception:  # numba's insides have changed
        warn_once("With this numba, compiled code is not cached, so starts are slow.")
        return cast(Function, numba.jit(**options)(function))
    return cast(Function, dispatcher)


class _CompilationListener(event.Listener):
    """Loading from the cache raises no event, so this speaks only when there is a wait."""

    given = False

    def on_start(self, compilation: Any) -> None:
        module = compilation.data["dispatcher"].py_func.__module__ or ""
        if module.startswith("arptune.") and not self.given:
            self.given = True
            log.info("Compiling for this machine. It takes some seconds, and happens once.")

    def on_end(self, compilation: Any) -> None:
        pass


event.register("numba:compile", _CompilationListener())
