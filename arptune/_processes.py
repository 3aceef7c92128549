"""Child processes that run one of this package's modules."""

import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

# Each child is one of several on the machine, so its numerical libraries get one thread.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# The child imports this very copy of the package, even where another is installed.
_BOOT = (
    "import runpy, sys; sys.path.insert(0, sys.argv[1]); import arptune; del sys.path[0]; "
    "runpy.run_module(sys.argv[2], run_name='__main__')"
)


def start_module(module: str, stderr: IO[Any] | None = None) -> subprocess.Popen[bytes]:
    """Start a module with piped input and output.

    Unlike multiprocessing, this never imports the user's main script, so scripts need no
    `__main__` guard. The child has its own session: Ctrl-C reaches only its parent.
    """
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _BOOT, str(Path(__file__).parent.parent), module],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=stderr,
        env=os.environ | _ONE_THREAD,
        start_new_session=True,
    )


def stop_process(process: subprocess.Popen[bytes]) -> int:
    """End a child, close its pipes and return its exit status."""
    process.kill()
    for pipe in (process.stdin, process.stdout):
        if pipe:
            with suppress(OSError):
                pipe.close()
    return process.wait()
