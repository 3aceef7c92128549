"""Median objectives at budget 400 on the paper's instances, against the published ones.

The runs are those of studies/paper.toml, and are kept in --dir, so each can reuse the other's.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from arptune.comparing.contender_runs import run_comparison
from arptune.comparing.group_results import GroupResults, results_by_group
from arptune.execution.pool import open_pool
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan
from arptune.planning.file_parsing import read_document
from arptune.stores.comparison_store import comparison_store
from benchmarks.common import PAPER_INSTANCES, published, show

PAPER = Path(__file__).parent.parent / "studies" / "paper.toml"


def published_medians() -> dict[tuple[str, str, str], float]:
    """By solver, init and instance: from the authors' logs, and for FAT-RLS from the tables."""
    medians, tables = {}, published("paper_tables.csv")
    for row in tables:
        if row["statistic"] == "mrpd":
            peers = [
                r for r in tables if (r["init"], r["instance"]) == (row["init"], row["instance"])
            ]
            best = min(float(r["value"]) for r in peers if r["statistic"] != "mrpd")
            medians[row["solver"], row["init"], row["instance"]] = best * (
                1 + float(row["value"]) / 100
            )
    logs: dict[tuple[str, str, str], list[float]] = {}
    for row in published("published_runs.csv"):
        logs.setdefault((row["solver"], row["init"], row["instance"]), []).append(
            float(row["best_at_400"])
        )
    return medians | {key: float(np.median(values)) for key, values in logs.items()}


def run_comparison_file(
    path: Path, folder: Path, instances: Sequence[str], skip: Sequence[str], budget: int = 400
) -> list[GroupResults]:
    file = read_document(path, ComparisonFile)[0]
    file = file.model_copy(
        update={"instances": list(instances), "sizes": [], "seeds": [], "budget": budget}
    )
    comparison = make_comparison_plan(file, path.stem, path.parent, skip)
    folder.mkdir(parents=True, exist_ok=True)
    with open_pool(comparison.solvers) as pool, comparison_store(folder) as store:
        return results_by_group(comparison, run_comparison(comparison, store, pool, lambda _: None))


def deviations(groups: list[GroupResults]) -> dict[tuple[str, str], np.ndarray]:
    """By solver and init: each instance's median, in percent above the published one."""
    theirs, found = published_medians(), {}
    for group in groups:
        for ours, contender in zip(group.median.T, group.contenders, strict=True):
            key = contender.config.solver, contender.config.init
            found[key] = 100 * (ours / [theirs[*key, name] for name in group.instances] - 1)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skip", action="append", default=[], help="leave out a solver")
    parser.add_argument("--dir", type=Path, default=Path())
    options = parser.parse_args()
    groups = run_comparison_file(PAPER, options.dir, PAPER_INSTANCES, options.skip)
    rows = [
        [
            *key,
            f"{each.mean():+.2f}",
            f"{abs(each).mean():.2f}",
            f"{each.min():+.2f} to {each.max():+.2f}",
        ]
        for key, each in deviations(groups).items()
    ]
    show(
        "Medians, in percent above the published",
        ["solver", "init", "mean", "mean size", "range"],
        rows,
        2,
    )

    paper = {
        (r["statistic"] == "mrpd", r["init"], r["instance"], r["solver"]): r["value"]
        for r in published("paper_tables.csv")
    }
    for group in groups:
        for is_mrpd, values in ((True, group.mrpd), (False, group.best)):
            cells = [
                [name]
                + [
                    f"{value:.1f} ({float(paper[is_mrpd, c.init, name, c.solver]):.1f})"
                    for value, c in zip(
                        row, [each.config for each in group.contenders], strict=True
                    )
                ]
                for name, row in zip(group.instances, values, strict=True)
            ]
            title = f"{group.group}: {'MRPD' if is_mrpd else 'best objective'}, ours (the paper's)"
            show(title, ["instance", *(c.label for c in group.contenders)], cells)


if __name__ == "__main__":
    main()
