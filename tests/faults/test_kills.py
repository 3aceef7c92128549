"""Studies killed at seeded moments, from the first import to the last write."""

import os
import random
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from tests.support import (
    ARPTUNE,
    TINY,
    arptune_cli,
    assert_mirrored,
    run_untracked,
    started,
    stored_study,
    substance,
    trials_stored,
    wait_until,
    write_study,
)

SETTINGS = TINY | {"max_runs": 260}
# Moments are tied to what is on disk, so that they fall alike on fast and slow machines.
LANDMARKS = {
    "start": lambda: True,
    "optuna.db in the making": lambda: any(Path().glob("**/*optuna.db")),
    "first trial": lambda: trials_stored("."),
    "mid-search": lambda: trials_stored(".") >= 7,
    "late search": lambda: trials_stored(".") >= 12,
    "mlflow.db in the making": lambda: any(Path().glob("**/*mlflow.db")),
    "mlflow.db made": lambda: Path("mlflow.db").exists(),
    "first run logged": lambda: any(Path().glob("mlruns/*/*/artifacts/runs.csv")),
    "runs half logged": lambda: len(list(Path().glob("mlruns/*/*"))) > 8,
    "verdict stored": lambda: (
        Path("optuna.db").exists() and b"sentence" in Path("optuna.db").read_bytes()
    ),
}
SIGNALS = (signal.SIGKILL, signal.SIGINT, signal.SIGKILL, signal.SIGTERM)


@pytest.fixture(scope="module")
def uninterrupted(tmp_path_factory):
    return substance(run_untracked(SETTINGS, tmp_path_factory.mktemp("whole")))


def alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


@pytest.mark.parametrize("moment", range(20))
def test_a_killed_study_resumes_to_the_same_result(uninterrupted, tmp_path, moment):
    landmark = list(LANDMARKS)[moment // 2]
    delay = random.Random(moment).uniform(0, 0.03) + (0.4 if landmark == "start" else 0)
    how = SIGNALS[moment % 4]
    write_study(".", SETTINGS)
    with started([*ARPTUNE, "tune", "study.toml"], stderr=subprocess.PIPE, text=True) as study:
        wait_until(LANDMARKS[landmark])
        time.sleep(delay)
        workers = psutil.Process(study.pid).children(recursive=True)
        os.killpg(study.pid, how)
        said = study.communicate(timeout=60)[1]
        assert study.returncode in (-how, 128 + how), said
    assert landmark == "start" or "Traceback" not in said
    wait_until(lambda: not any(map(alive, workers)), 30)

    arptune_cli("tune", "study.toml", "--workers", 1)
    resumed = stored_study(".", "tiny")
    assert substance(resumed) == uninterrupted
    assert trials_stored(".") == len(resumed.trials)
    assert_mirrored(tmp_path, resumed)
