"""Subclasses of numba's dispatcher and disk cache that make cached code safe to rely on.

They tolerate damaged files, notice edits in other source files, and name each cache file after all
that decides its content. They use numba's internals, so `compiler.py` does without them if they
break.
"""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import config
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher
from numba.core.runtime import rtsys

from arptune.base.optional_work import warn_once

_SHARED_FILES = ("compiler.py", "constants.py")
_FOLDER_HINT = "Set NUMBA_CACHE_DIR to keep the cache in another folder."


class ForgivingDispatcher(CPUDispatcher):
    """The dispatcher that `numba.njit` makes, but with `_ForgivingCache` as its cache."""

    def compile(self, signature: Any) -> Any:
        """Compile the function, even if NUMBA_DISABLE_JIT is set.

        Users set that variable to debug their own code, and the kernel cannot run as plain Python.
        """
        with global_compiler_lock:
            is_disabled, config.DISABLE_JIT = config.DISABLE_JIT, 0
            try:
                return super().compile(signature)
            finally:
                config.DISABLE_JIT = is_disabled

    def enable_caching(self) -> None:
        self._cache = _ForgivingCache(self.py_func)


class _ForgivingCache(FunctionCache):
    """A disk cache of compiled code that turns faults into warnings, and notices more edits.

    It mends three weaknesses of numba's own cache:

    - A damaged file or a full disk raises an error in the function's caller.
    - An edit is noticed only in the function's own file, and not in the files of what it calls.
    - Files are numbered, so after a failed write, or a race between two kinds of processor, an
      index can point at other code.
    """

    def _choose_files(self, signature: Any, codegen: Any) -> None:
        """Point the cache at files whose name is a hash of all that decides their content."""
        folder = Path(self._py_func.__code__.co_filename).parent
        stamp = self._impl.locator.get_source_stamp()
        decisive = (
            self._index_key(signature, codegen),
            _checksum_of_compiled_code(folder),
            numba.__version__,
        )
        name = hashlib.sha256(repr(decisive).encode()).hexdigest()[:16]
        self._cache_file = IndexDataCacheFile(
            self.cache_path, f"{self._impl.filename_base}.{name}", stamp
        )

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            self._choose_files(signature, context.codegen())
            if not self._py_func.__module__.startswith("arptune.problem.kernel."):
                return super().load_overload(signature, context)
            # Skip numba's import of all that it can compile, SciPy included. The kernel needs none.
            rtsys.initialize(context)
            return self._load_overload(signature, context)
        except Exception:
            warn_once(f"The cache of compiled code is damaged, so it is rebuilt. {_FOLDER_HINT}")
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compilation: Any) -> None:
        try:
            self._choose_files(signature, compilation.codegen)
            super().save_overload(signature, compilation)
        except Exception as error:
            cause = getattr(error, "strerror", None) or type(error).__name__
            warn_once(
                f"Compiled code cannot be cached ({cause}), so start-up is slow. {_FOLDER_HINT}"
            )


@cache
def _checksum_of_compiled_code(folder: Path) -> str:
    """Hash the source files that compiled code in `folder` may depend on.

    These are `_SHARED_FILES`, and the files in the folder or its parent that mention the compiler
    module or numba.
    """
    files = [*folder.glob("*.py"), *folder.parent.glob("*.py")]
    sources = [file.read_bytes() for file in sorted(files)]
    shared = [Path(__file__).with_name(name).read_bytes() for name in _SHARED_FILES]
    compiled_code = [
        source for source in sources if b"problem.compiler" in source or b"numba" in source
    ]
    return hashlib.sha256(b"".join(shared + compiled_code)).hexdigest()
