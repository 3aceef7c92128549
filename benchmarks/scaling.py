"""A tracked study at ten times the usual size, one dimension at a time.

Work is counted in legs: evaluations × n, over all runs. (An evaluation has n legs and a run's
length does not depend on n, so ten times n is ten times the work.)
"""

import tempfile
from pathlib import Path
from typing import Any

from arptune.stores.database import Database
from arptune.stores.study_reader import read_study
from benchmarks.common import show, timed_study


def measure(n: int = 30, trials: int = 100, budget: int = 400) -> tuple[float, int, int]:
    settings: dict[str, Any] = {"solver": "fat-rls", "budget": budget, "trials": trials}
    settings |= {"train": {"sizes": [n], "seeds": [1, 2, 3]}, "racing": {"tasks_per_trial": 3}}
    settings |= {"test": {"sizes": [n], "seeds": [11, 12, 13], "repeats": 2}}
    with tempfile.TemporaryDirectory() as folder:
        seconds, memory = timed_study(settings, Path(folder))
        outcome = read_study(Database(Path(folder), None), "study").outcome
    assert outcome
    return seconds, outcome.evaluations * n, memory


if __name__ == "__main__":
    cases = {
        "n = 30, 100 trials, budget 400": measure(),
        "n = 300": measure(n=300),
        "1,000 trials": measure(trials=1000),
        "budget 4,000": measure(budget=4000),
    }
    usual_seconds, usual_work, _ = next(iter(cases.values()))
    rows = [
        [
            name,
            f"{seconds:.0f}",
            f"{seconds / usual_seconds:.1f}×",
            f"{work / usual_work:.1f}×",
            f"{memory / 1e6:.0f}",
        ]
        for name, (seconds, work, memory) in cases.items()
    ]
    show(
        "FAT-RLS, three tasks a trial",
        ["study", "seconds", "time", "work", "coordinator's peak (MB)"],
        rows,
    )
