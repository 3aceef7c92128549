"""How good a study's estimate of the time left is, and whether the two timeouts hold.

Each case is a real `arptune tune`. Every estimate that its display gets is set against the time
that the process then really took.
"""

import json
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path
from typing import Any

import numpy as np
import tomli_w

import arptune
from benchmarks.common import show

ROOT = Path(__file__).parent.parent
DEMO = ROOT / "studies" / "quickstart.toml"
LAST_SECONDS = 5  # for so long before the end, the display says only "a few seconds left"
# The command line, with a record of each estimate that reaches the display.
RECORDING = """
import json, sys, time
from arptune.cli import main
from arptune.reports import study_progress

def recorded(left, text=study_progress.time_left_text):
    sys.stderr.write(f"estimate {json.dumps([time.time(), *left])}\\n")
    return text(left)

study_progress.time_left_text = recorded
main()
"""


def slow_search(budget: arptune.Budget, rng: np.random.Generator, effort: float) -> None:
    """A run takes a quarter of a second, and finds better routes with more effort."""
    time.sleep(0.25)
    tries = 1 + int(effort * (budget.total - 1))
    budget.evaluate_many([rng.permutation(budget.n) for _ in range(tries)])


SLOW = arptune.Solver(slow_search, [arptune.Real("effort", 0.2, 0, 1)])
SLOW_STUDY = {
    "solver": "benchmarks.time_left:SLOW",
    "budget": 30,
    "train": {"source": "synthetic", "sizes": [10]},
}
CASES: dict[str, dict[str, Any]] = {
    "the demo": tomllib.loads(DEMO.read_text()),
    "the tutorial's sweep": {
        **{"solver": "fat-rls", "init": "greedy", "budget": 100, "max_runs": 1000},
        **{"train": {"source": "synthetic"}, "sweep": {"size": [10, 20, 30]}},
    },
    "a slow solver, with both timeouts at 20 s": SLOW_STUDY
    | {"timeout": 20, "test": {"timeout": 20}},
    "a slow solver, with only the study's timeout": SLOW_STUDY | {"timeout": 20},
}


def measured(settings: dict[str, Any]) -> list[str]:
    """A case's row of the table."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "study.toml")
        file.write_text(tomli_w.dumps(settings))
        command = [sys.executable, "-c", RECORDING, "tune", str(file), "--dir", folder, "--json"]
        began = time.time()
        done = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True)
        ended = time.time()
    lines = (line for line in done.stderr.splitlines() if line.startswith("estimate "))
    when, low, high = np.array([json.loads(line.partition(" ")[2]) for line in lines]).T
    judged = (when > began + (ended - began) / 4) & (when < ended - LAST_SECONDS)
    left, low, high = ended - when[judged], low[judged], high[judged]
    outside = np.maximum(np.maximum(low / left, left / high), 1)
    middle = np.sqrt(low * high) / left
    answer = json.loads(done.stdout)
    test = answer["configs"][0] if "configs" in answer else answer | answer["test"]
    interval = " to ".join(f"{end:+.2f}" for end in test["interval"] or ()) or "none"
    return [
        f"{ended - began:.0f}",
        str(judged.sum()),
        f"{outside.max():.2f}",
        f"{middle.min():.2f} to {middle.max():.2f}",
        f"{(high / low).max():.2f}",
        f"{test['conclusion']}, {interval}",
    ]


if __name__ == "__main__":
    measured(CASES["the demo"] | {"max_runs": 1000})  # so that no compilation is timed
    header = ["", "seconds", "estimates", "worst miss", "middle / truth", "widest range", "verdict"]
    show("The time left", header, [[name, *measured(each)] for name, each in CASES.items()])
