"""How this package's functions are compiled, and the notice while it happens."""

import hashlib
import logging
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

from numba.core import config, event
from numba.core.caching import FunctionCache
from numba.core.registry import CPUDispatcher
from numba.core.runtime import rtsys
from numba.extending import register_jitable

from arptune.base.side_jobs import warn_once

Function = TypeVar("Function", bound=Callable[..., Any])
log = logging.getLogger(__name__)
_ELSEWHERE = "NUMBA_CACHE_DIR can name another folder for it."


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
    if config.DISABLE_JIT:
        return function
    options = {"nopython": True, "nogil": True, "error_model": "numpy", "fastmath": fastmath}
    dispatcher = _ForgivingDispatcher(function, targetoptions=options)
    with suppress(RuntimeError):  # nowhere to write a cache
        dispatcher.enable_caching()
    return cast(Function, dispatcher)


class _ForgivingDispatcher(CPUDispatcher):
    """What `njit` makes, with another cache."""

    def enable_caching(self) -> None:
        self._cache = _ForgivingCache(self.py_func)


class _ForgivingCache(FunctionCache):
    """numba's own cache makes a damaged file or a full disk the fault of the function's caller.

    It also notices a change only in the function's own file, and not in those of what it calls.
    """

    def _index_key(self, signature: Any, codegen: Any) -> Any:
        folder = Path(self._py_func.__code__.co_filename).parent
        return super()._index_key(signature, codegen), _checksum_of_compiled_code(folder)

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            if not self._py_func.__module__.startswith("arptune.problem.kernel."):
                return super().load_overload(signature, context)
            # numba would first import all that it can compile, SciPy included. This needs none.
            rtsys.initialize(context)
            return self._load_overload(signature, context)
        except Exception:
            warn_once(f"The cache of compiled code is damaged, so it is made again. {_ELSEWHERE}")
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compilation: Any) -> None:
        try:
            super().save_overload(signature, compilation)
        except Exception as error:
            cause = getattr(error, "strerror", None) or type(error).__name__
            warn_once(f"Compiled code cannot be cached ({cause}), so starts are slow. {_ELSEWHERE}")


@cache
def _checksum_of_compiled_code(folder: Path) -> str:
    """Of a folder's files that use this one or numba, and of what all compiled code depends on."""
    sources = [file.read_bytes() for file in sorted(folder.glob("*.py"))]
    shared = [Path(__file__).read_bytes(), Path(__file__).with_name("constants.py").read_bytes()]
    compiled_code = [
        source for source in sources if __name__.encode() in source or b"numba" in source
    ]
    return hashlib.sha256(b"".join(shared + compiled_code)).hexdigest()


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
