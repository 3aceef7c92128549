"""The decorators that compile this package's functions, and the notice shown while they do."""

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
    """Compile a function with numba on its first call, and cache the result on disk."""
    # No fastmath: it changes which local minimum some legs reach, differently on each processor.
    return _compile(function, fastmath=False)


def compiled_sum(function: Function) -> Function:
    """Compile like `compiled`, but let the compiler reorder sums, so that it can vectorise them.

    Never use this in the kernel, whose results must be the same on every processor.
    """
    return _compile(function, fastmath={"reassoc", "contract"})


def inlined(function: Function) -> Function:
    """Mark a function that only compiled code calls, to be compiled into its callers.

    It gets no compiled entry point for Python, which shortens the compilation.
    """
    return register_jitable(forceinline=True, error_model="numpy")(function)


def _compile(function: Function, fastmath: bool | set[str]) -> Function:
    """Wrap a function in the dispatcher of `numba_cache.py`, or else in numba's uncached one."""
    options = {"nopython": True, "nogil": True, "error_model": "numpy", "fastmath": fastmath}
    try:
        from arptune.problem.numba_cache import ForgivingDispatcher

        dispatcher = ForgivingDispatcher(function, targetoptions=options)
        with suppress(RuntimeError):  # nowhere to write a cache
            dispatcher.enable_caching()
    except Exception:  # numba's internals have changed
        warn_once("Compiled code is not cached with this numba version, so arptune starts slowly.")
        return cast(Function, numba.jit(**options)(function))
    return cast(Function, dispatcher)


class _CompilationListener(event.Listener):
    """Tells the user, once, that this package's code is being compiled.

    Loading from the cache raises no event, so the notice appears only when there is a wait.
    """

    has_notified = False

    def on_start(self, compilation: Any) -> None:
        module = compilation.data["dispatcher"].py_func.__module__ or ""
        if module.startswith("arptune.") and not self.has_notified:
            self.has_notified = True
            log.info("Compiling for this machine. It takes some seconds, and happens once.")

    def on_end(self, compilation: Any) -> None:
        pass


event.register("numba:compile", _CompilationListener())
