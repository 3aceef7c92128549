"""The decorator that a user's copy of a solver has in place of arptune's private compiler.

Its source goes into the copy, so it uses only numba's public functions. Its options must stay
those of `problem/compiler.py`, so that the copy's runs equal the built-in's.
"""

import inspect
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba


def compiled(function: Callable[..., Any]) -> Callable[..., Any]:
    """Compile a function with numba, and cache the result until this file is edited or moved.

    numba does not notice an edit in another file, so keep all that compiled code uses in this one.
    """
    options = {"nogil": True, "error_model": "numpy"}
    try:
        # numba names its cache files after __qualname__, and cached code works only under the
        # module name that compiled it. So each module name and each edit gets files of its own.
        checksum = zlib.crc32(Path(inspect.getfile(function)).read_bytes())
        function.__qualname__ += f".{__name__}.{checksum:x}"
        return numba.njit(function, cache=True, **options)
    except (OSError, RuntimeError):  # it is not in a file, or there is nowhere to write a cache
        return numba.njit(function, **options)
