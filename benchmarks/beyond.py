"""Tuned edge-gp against the CEGO runs that the benchmark's authors published.

The runs are those of studies/beyond.toml, and are kept in --dir, so each can reuse the other's.
"""

import argparse
from pathlib import Path

import numpy as np
from scipy.stats import mannwhitneyu

from arptune.comparing.group_results import GroupResults
from arptune.execution.intervals import LEVEL
from benchmarks.common import PAPER_INSTANCES, published, show
from benchmarks.medians import PAPER, run_comparison_file


def _published_cego(init: str, budget: int, instance: str) -> np.ndarray:
    rows = published("published_runs.csv")
    own = [r for r in rows if (r["solver"], r["init"], r["instance"]) == ("cego", init, instance)]
    return np.array([float(row[f"best_at_{budget}"]) for row in own])


def against_published_cego(by_budget: dict[int, list[GroupResults]]) -> None:
    rows = []
    for budget, groups in by_budget.items():
        for group in groups:
            j = [contender.config.solver for contender in group.contenders].index("edge-gp")
            differences, ahead = [], 0
            for name, row in zip(group.instances, group.runs, strict=True):
                ours = np.array([run.objective for run in row[j]])
                theirs = _published_cego(group.contenders[j].config.init, budget, name)
                differences.append(100 * (ours.mean() - theirs.mean()) / row[j][0].greedy)
                test = mannwhitneyu(ours.round(1), theirs.round(1))  # so that one route ties
                ahead += test.pvalue < LEVEL and test.statistic < len(ours) * len(theirs) / 2
            rows.append([group.group, budget, f"{np.mean(differences):+.2f}", ahead])
    show(
        "Tuned edge-gp minus the published CEGO runs, in points (negative is better)",
        ["setting", "budget", "difference", "instances with a significant win"],
        rows,
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dir", type=Path, default=Path())
    folder, file = parser.parse_args().dir, PAPER.with_name("beyond.toml")
    against_published_cego(
        {
            budget: run_comparison_file(file, folder, PAPER_INSTANCES, ["beam"], budget)
            for budget in (400, 100)
        }
    )
