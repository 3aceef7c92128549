"""Tests of what Ctrl-C does in a user's own script."""

import os
import signal
import subprocess
import sys
from pathlib import Path

from tests.support import TINY, started, wait_until


def test_ctrl_c_in_a_script_says_that_the_study_resumes():
    settings = TINY | {"solver": "tests.own_solvers:faulty", "space": {"fault": ["none", "hang"]}}
    command = [sys.executable, "-c", f"import arptune; arptune.tune({settings}, progress=False)"]
    with started(command, stderr=subprocess.PIPE, text=True) as script:
        wait_until(Path("hanging").exists)
        os.kill(script.pid, signal.SIGINT)
        said = script.communicate(timeout=60)[1].replace("a solver may print\n", "").splitlines()
    assert (said[-1], len(said) < 10) == (
        "KeyboardInterrupt: Stopped. To resume, make the same call again.",
        True,
    )
