"""Runs a command, and sees that nothing which it starts outlives it, or our parent.

This file runs as a script, `process_guardian.py PARENT_ID COMMAND…`, so it imports nothing of the
package. A process of its own is needed because a killed parent cannot tidy up, and neither can a
solver that hangs in compiled code. Only on Linux does it find programs that left the command's
process group.
"""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Set
from contextlib import suppress
from pathlib import Path

_PR_SET_CHILD_SUBREAPER = 36


def adopt_orphans() -> None:
    """From now on, a descendant whose parent ends becomes this process's child."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)


def children() -> set[int]:
    found = set()
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError, IndexError):
            parent = (process / "stat").read_bytes().rpartition(b")")[2].split()[1]
            if int(parent) == os.getpid():
                found.add(int(process.name))
    return found


def end_children(spared: Set[int] = frozenset()) -> None:
    """Generation by generation, as each is adopted."""
    while doomed := children() - spared:
        for child in doomed:
            try:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
            except PermissionError:  # it runs as another user
                spared = spared | {child}
            except OSError:  # another thread waited for it
                continue


def guard(parent: int, start: Callable[[], int]) -> int:
    """Start a process and watch over it. Return its exit status, as a shell gives it.

    `start` starts it in a process group of its own, and returns its id.
    """
    stops: list[int] = []
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda number, _: stops.append(number))
    adopt_orphans()
    ward = start()
    for descriptor in (0, 1):  # the pipes must close when the command ends
        with suppress(OSError):
            os.close(descriptor)
    ended = 0
    while ended != ward and not stops and os.getppid() == parent:
        ended, how = os.waitpid(-1, os.WNOHANG)  # it may also be an adopted one
        if not ended:
            time.sleep(0.02)
    with suppress(OSError):
        os.killpg(ward, signal.SIGKILL)
    if ended != ward:
        with suppress(OSError):
            os.kill(ward, signal.SIGKILL)  # it may not have made its group yet
        _, how = os.waitpid(ward, 0)
    status = os.waitstatus_to_exitcode(how)
    end_children()
    return status if status >= 0 else 128 - status


def _guard_command(parent: int, command: list[str]) -> int:
    started = []  # a Popen that is collected could take the exit status away

    def start() -> int:
        started.append(subprocess.Popen(command, process_group=0))
        return started[0].pid

    return guard(parent, start)


if __name__ == "__main__":
    os._exit(_guard_command(int(sys.argv[1]), sys.argv[2:]))
