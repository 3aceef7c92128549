"""Tests that a study resumes to the same result after it is killed at seeded moments."""

import os
import random
import signal
import subprocess
import time
from pathlib import Path

import psutil
import pytest

from tests.support import (
    ARPTUNE,
    RACING,
    TINY,
    alive,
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

SEARCHES = {"model": TINY | {"max_runs": 150}, "racing": RACING | {"max_runs": 260}}
# Moments are tied to what is on disk, so that they fall alike on fast and slow machines.
LANDMARKS = {
    "start": lambda trials: True,
    "optuna.db in the making": lambda trials: any(Path().glob("**/*optuna.db")),
    "first trial": lambda trials: trials_stored("."),
    "mid-search": lambda trials: trials_stored(".") >= 0.6 * trials,
    "late search": lambda trials: trials_stored(".") >= trials - 3,
    "mlflow.db in the making": lambda trials: any(Path().glob("**/*mlflow.db")),
    "mlflow.db made": lambda trials: Path("mlflow.db").exists(),
    "first run logged": lambda trials: any(Path().glob("mlruns/*/*/artifacts/runs.csv")),
    "runs half logged": lambda trials: len(list(Path().glob("mlruns/*/*"))) > 8,
    "verdict stored": lambda trials: (
        Path("optuna.db").exists() and b"sentence" in Path("optuna.db").read_bytes()
    ),
}
SIGNALS = (signal.SIGKILL, signal.SIGINT, signal.SIGKILL, signal.SIGTERM)


@pytest.fixture(scope="module")
def uninterrupted(tmp_path_factory):
    return {
        search: run_untracked(settings, tmp_path_factory.mktemp("whole"))
        for search, settings in SEARCHES.items()
    }


# Each landmark once, with the signals in turn. Racing differs only while the search runs.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("search", "moment"), [*(("model", m) for m in range(10)), ("racing", 3), ("racing", 4)]
)
def test_a_killed_study_resumes_to_the_same_result(uninterrupted, tmp_path, search, moment):
    whole = uninterrupted[search]
    landmark = list(LANDMARKS)[moment]
    delay = random.Random(moment).uniform(0, 0.03) + (0.4 if landmark == "start" else 0)
    how = SIGNALS[moment % 4]
    write_study(".", SEARCHES[search])
    with started([*ARPTUNE, "tune", "study.toml"], stderr=subprocess.PIPE, text=True) as study:
        wait_until(lambda: LANDMARKS[landmark](len(whole.trials)))
        time.sleep(delay)
        workers = psutil.Process(study.pid).children(recursive=True)
        os.killpg(study.pid, how)
        said = study.communicate(timeout=60)[1]
        assert study.returncode in (-how, 128 + how), said
    assert landmark == "start" or "Traceback" not in said
    wait_until(lambda: not any(map(alive, workers)), 30)

    arptune_cli("tune", "study.toml")
    resumed = stored_study(".", "tiny")
    assert substance(resumed) == substance(whole)
    assert trials_stored(".") == len(resumed.trials)
    assert_mirrored(tmp_path, resumed)
