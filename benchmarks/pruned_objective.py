"""How much faster `Objective` is than in an earlier commit, with Optuna's default pruner and none.

Each study has 30 trials of `RandomSampler`, for FAT-RLS on 30 instances of n = 20 and one core.
The earlier commit is unpacked from git. Each side has a process of its own, and they take turns.

    python -m benchmarks.pruned_objective [COMMIT]
"""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.common import show

ROOT, EARLIER, SEEDS = Path(__file__).parent.parent, "bf92e87", range(5)
PRUNERS = {"the default": "MedianPruner", "none": "NopPruner"}
# For each line with a pruner and a seed, it prints a study's seconds and its trials.
STUDIES = """
import json, sys, time, optuna, arptune
optuna.logging.set_verbosity(optuna.logging.ERROR)
instances = [f"20_{seed}" for seed in range(101, 131)]
optuna.create_study().optimize(arptune.Objective("fat-rls", instances), 1)  # which compiles
for line in sys.stdin:
    pruner, seed = line.split()
    objective = arptune.Objective("fat-rls", instances)
    sampler = optuna.samplers.RandomSampler(int(seed))
    study = optuna.create_study(sampler=sampler, pruner=getattr(optuna.pruners, pruner)())
    wall, cpu = time.perf_counter(), time.process_time()
    study.optimize(objective, 30)
    seconds = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}
    trials = [[t.state.name, t.value, t.params, t.intermediate_values] for t in study.trials]
    print(json.dumps(seconds | {"trials": trials}), flush=True)
"""


def start_side(folder: Path | str) -> subprocess.Popen[str]:
    """A process that runs studies with the package in that folder."""
    return subprocess.Popen(
        [sys.executable, "-c", STUDIES],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def run_study(side: subprocess.Popen[str], pruner: str, seed: int) -> dict[str, Any]:
    assert side.stdin
    assert side.stdout
    print(pruner, seed, file=side.stdin, flush=True)
    return json.loads(side.stdout.readline())


def row_of(name: str, sides: list[subprocess.Popen[str]]) -> list[str]:
    pairs = [[run_study(side, PRUNERS[name], seed) for side in sides] for seed in SEEDS]
    seconds = (f"{median(pair[side]['wall'] for pair in pairs):.1f}" for side in (0, 1))
    ratios = ([then[clock] / now[clock] for then, now in pairs] for clock in ("wall", "cpu"))
    texts = (f"{median(own):.2f}× ({min(own):.2f} to {max(own):.2f})" for own in ratios)
    is_equal = all(then["trials"] == now["trials"] for then, now in pairs)
    return [name, *seconds, *texts, str(is_equal)]


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        files = subprocess.check_output(["git", "archive", commit, "arptune"], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=files, check=True)
        sides = [stack.enter_context(start_side(each)) for each in (folder, ROOT)]
        for side in sides:  # so that neither is still compiling while the other is timed
            run_study(side, "MedianPruner", len(SEEDS))
        rows = [row_of(name, sides) for name in PRUNERS]
    header = ["pruner", f"{commit} (s)", "now (s)", "as fast", "by CPU time", "equal values"]
    show(f"Objective against {commit}, over {len(SEEDS)} seeds", header, rows)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else EARLIER)
