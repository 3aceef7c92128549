"""Runs a command, and kills all that it started once it ends or the guardian's parent does.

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
    """Make this process the parent of any descendant whose own parent ends. It needs Linux."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)


def child_pids() -> set[int]:
    """Return the ids of this process's children. The set is empty where there is no /proc."""
    found = set()
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError, IndexError):
            parent = (process / "stat").read_bytes().rpartition(b")")[2].split()[1]
            if int(parent) == os.getpid():
                found.add(int(process.name))
    return found


def end_children(spared: Set[int] = frozenset()) -> None:
    """Kill all of this process's children, except those in `spared`.

    After `adopt_orphans`, the children of a killed process become ours, so this repeats until none
    is left.
    """
    while doomed := child_pids() - spared:
        for child in doomed:
            try:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
            except PermissionError:  # it runs as another user
                spared = spared | {child}
            except OSError:  # another thread waited for it
                continue


def guard(parent: int, start: Callable[[], int]) -> int:
    """Start a process and wait for it, and then kill all of its descendants.

    `start` must start the process in a process group of its own, and return its id. The process is
    killed early if this one is told to stop, or if the process `parent` ends. The result is its
    exit status, as a shell gives it.
    """
    stops: list[int] = []
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda number, _: stops.append(number))
    adopt_orphans()
    guarded_pid = start()
    for descriptor in (0, 1):  # the pipes must close when the command ends
        with suppress(OSError):
            os.close(descriptor)
    ended = 0
    while ended != guarded_pid and not stops and os.getppid() == parent:
        ended, wait_status = os.waitpid(-1, os.WNOHANG)  # or an adopted orphan
        if not ended:
            time.sleep(0.02)
    with suppress(OSError):
        os.killpg(guarded_pid, signal.SIGKILL)
    if ended != guarded_pid:
        with suppress(OSError):
            os.kill(guarded_pid, signal.SIGKILL)  # it may not have made its group yet
        _, wait_status = os.waitpid(guarded_pid, 0)
    status = os.waitstatus_to_exitcode(wait_status)
    end_children()
    return status if status >= 0 else 128 - status


def _guard_command(parent: int, command: list[str]) -> int:
    started = []  # keeps the Popen alive, since its finaliser could consume the exit status

    def start() -> int:
        started.append(subprocess.Popen(command, process_group=0))
        return started[0].pid

    return guard(parent, start)


if __name__ == "__main__":
    os._exit(_guard_command(int(sys.argv[1]), sys.argv[2:]))
