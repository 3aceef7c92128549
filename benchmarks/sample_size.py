"""How often the number of instances that a comparison advises does show the difference.

Each pilot comparison draws 60 real differences between two FAT-RLS configs. If it cannot tell the
two apart, its advice is tried on differences that are drawn from the pilot's own, so that the true
difference is the one that the pilot saw.
"""

import tempfile

import numpy as np

import arptune
from arptune.base.limits import MAX_INSTANCES
from arptune.comparing.overall import OverallScores, compute_overall_scores
from benchmarks.common import show

PILOTS, PILOT_INSTANCES = 1000, 60


def real_scores() -> np.ndarray:
    """Instances × three configs of FAT-RLS."""
    contenders = [
        {"solver": "fat-rls", "label": f"d_ini {d_ini}", "params": {"d_ini": d_ini}}
        for d_ini in (10, 7, 8)
    ]
    settings = {"source": "synthetic", "sizes": [20], "draw": 1000, "init": "greedy", "budget": 100}
    with tempfile.TemporaryDirectory() as folder:
        runs = arptune.compare(settings | {"contenders": contenders}, dir=folder).runs
    return runs["score"].to_numpy().reshape(-1, len(contenders))


def _tested(scores: np.ndarray) -> OverallScores:
    return compute_overall_scores(scores, scores, list(range(scores.shape[1])))


def successes(scores: np.ndarray, rng: np.random.Generator) -> list[bool]:
    """For each pilot that gave advice within the limit, whether that many instances sufficed."""
    results = []
    for _ in range(PILOTS):
        pilot = rng.choice(scores, PILOT_INSTANCES)
        needed = _tested(pilot).instances_needed(0, 1)
        if needed and needed <= MAX_INSTANCES:
            results.append(bool(_tested(rng.choice(pilot, int(needed))).signs[0, 1]))
    return results


def main() -> None:
    scores, rng = real_scores(), np.random.default_rng(0)
    rows = []
    for contenders in (2, 3):
        results = successes(scores[:, :contenders], rng)
        rows.append([contenders, len(results), f"{np.mean(results):.0%}"])
    show("The advised number of instances", ["contenders", "pilots", "showed the difference"], rows)


if __name__ == "__main__":
    main()
