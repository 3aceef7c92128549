"""What informed FAT-RLS gains at budget 100 over n = 10 to 30: from a sweep, and from one study.

Each seed's exported config meets the defaults on 2,000 instances that nothing else has seen.
"""

import json
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import arptune
from arptune.execution.pool import open_pool
from arptune.user_code.solver_lookup import find_solver
from benchmarks.common import show
from benchmarks.studies import differences_from_defaults

SIZES, UNSEEN = [10, 15, 20, 25, 30], 2_000
COMMON = {"solver": "fat-rls", "init": "greedy", "budget": 100, "max_runs": 3_000}
WAYS = {
    "one study": ({"train": {"sizes": SIZES}}, range(10)),
    "a sweep": ({"sweep": {"size": SIZES}}, range(5)),
}


def difference_and_conclusion(way: dict[str, Any], seed: int) -> tuple[float, str]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "config.json")
        arptune.tune(COMMON | way | {"seed": seed}, dir=folder, progress=False).export(file)
        config = arptune.load_config(file)
        conclusion = json.loads(file.read_text())["provenance"]["conclusion"]
    first = 1_000_000 + seed * UNSEEN  # studies draw their seeds from a billion on
    names = [f"{SIZES[i % len(SIZES)]}_{first + i}" for i in range(UNSEEN)]
    with open_pool({"fat-rls": find_solver("fat-rls")}) as pool:
        return float(differences_from_defaults(config, names, pool).mean()), conclusion


if __name__ == "__main__":
    rows = []
    for name, (way, seeds) in WAYS.items():
        results = [difference_and_conclusion(way, seed) for seed in seeds]
        differences, conclusions = zip(*results, strict=True)
        mean, error = np.mean(differences), np.std(differences, ddof=1) / np.sqrt(len(seeds))
        each = " ".join(f"{difference:+.2f}" for difference in differences)
        better = f"{conclusions.count('better')} of {len(seeds)}"
        rows.append([name, each, f"{mean:+.3f}", f"{error:.3f}", better])
    header = ["", "each seed's difference", "mean", "standard error", "concluded better"]
    title = "Differences from the defaults on unseen instances, in points (negative is better)"
    show(title, header, rows, text_columns=2)
