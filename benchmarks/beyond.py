"""Tuned FAT-EA and beam on the paper's instances, and the best routes that long beams find."""

import argparse
from pathlib import Path

import numpy as np

import arptune
from arptune.problem.certify import certify
from arptune.problem.route import route_text
from arptune.runs import paired
from benchmarks.common import PAPER_INSTANCES, published, show
from benchmarks.medians import PAPER, run_comparison_file

LONG_BUDGET, LONG_CANDIDATES = 50_000, (8, 12)


def against_fat_rls(folder: Path) -> None:
    rows = []
    for group in run_comparison_file(
        PAPER.with_name("beyond.toml"), folder, PAPER_INSTANCES, ["beam"]
    ):
        reference, *others = (
            [run for row in group.runs for run in row[j]] for j in range(len(group.contenders))
        )
        for contender, runs in zip(group.contenders[1:], others, strict=True):
            differences = paired.by_instance(runs, reference)
            low, high = paired.interval(differences) or (np.nan, np.nan)
            rows.append(
                [
                    group.group,
                    contender.label,
                    f"{differences.mean():+.2f}",
                    f"{low:+.2f} to {high:+.2f}",
                ]
            )
    show(
        "Points against default FAT-RLS",
        ["setting", "solver", "difference", "95% interval"],
        rows,
        2,
    )


def beams() -> None:
    config, rows, gains = arptune.load_config(PAPER.parent / "tuned" / "beam.toml"), [], []
    bests = [row for row in published("paper_tables.csv") if row["statistic"] != "mrpd"]
    for name in PAPER_INSTANCES:
        instance = arptune.load_instance(name)
        lowest = min(float(row["value"]) for row in bests if row["instance"] == name)
        tuned = arptune.solve(instance, "beam", config.budget, params=config.params).objective
        longs = {
            count: arptune.solve(instance, "beam", LONG_BUDGET, params={"candidates": count})
            for count in LONG_CANDIDATES
        }
        count, long = min(longs.items(), key=lambda item: item[1].objective)
        gains.append(100 * (tuned / lowest - 1))
        gap = certify([(instance.problem, long.route)])
        figures = (
            lowest,
            f"{tuned:.1f}",
            f"{long.objective:.1f}",
            f"{long.seconds:.0f}",
            f"{gap:.0e}",
        )
        rows.append([name, route_text(long.route), count, *figures])
    header = [
        "instance",
        "long beam's route",
        "candidates",
        "paper's lowest",
        "tuned beam",
        "long beam",
        "seconds",
        "pykep (km/s)",
    ]
    show("Beam search (grey-box)", header, rows, 2)
    print(f"Tuned beam against the paper's lowest: {np.mean(gains):+.2f}% on average.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dir", type=Path, default=Path())
    against_fat_rls(parser.parse_args().dir)
    beams()
