"""The tuned solvers on the paper's instances, and the best routes that long beams find."""

import argparse
from pathlib import Path

import numpy as np
from scipy.stats import mannwhitneyu

import arptune
from arptune.base.files import write_atomically
from arptune.comparing.standings import LEVEL, Standings
from arptune.problem.certify import certify
from arptune.problem.route import route_text
from arptune.reports.plots.canvas import GREY, colour, panels, png
from arptune.reports.plots.study_plots import draw_curve, mean_scores
from arptune.runs import paired
from arptune.runs.task import mean_score
from benchmarks.common import PAPER_INSTANCES, RESULTS, published, show
from benchmarks.medians import PAPER, run_comparison_file

LONG_BUDGET, LONG_CANDIDATES = 50_000, (8, 12)


def against_fat_rls(by_budget: dict[int, list[Standings]]) -> None:
    rows = []
    for groups in zip(*by_budget.values(), strict=True):
        for j, contender in enumerate(groups[0].contenders[1:], start=1):
            figures = [text for group in groups for text in _gain(group, j)]
            rows.append([groups[0].group, contender.label, *figures])
    columns = [
        name for budget in by_budget for name in (f"budget {budget}", "at n = 30", "ahead on")
    ]
    show(
        "Points against default FAT-RLS, ± 95% over instances",
        ["setting", "solver", *columns],
        rows,
        2,
    )


def _gain(group: Standings, j: int) -> list[str]:
    differences = np.array([mean_score(row[j]) - mean_score(row[0]) for row in group.runs])
    largest = [name.startswith("30_") for name in group.instances]
    low, high = paired.interval(differences) or (np.nan, np.nan)
    return [
        f"{differences.mean():+.2f} ± {(high - low) / 2:.2f}",
        f"{differences[largest].mean():+.2f}",
        str((group.signs[:, j] < 0).sum()),
    ]


def _published_cego(init: str, budget: int, instance: str) -> np.ndarray:
    rows = published("published_runs.csv")
    own = [r for r in rows if (r["solver"], r["init"], r["instance"]) == ("cego", init, instance)]
    return np.array([float(row[f"best_at_{budget}"]) for row in own])


def against_published_cego(by_budget: dict[int, list[Standings]]) -> None:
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
        "Tuned edge-gp against the published CEGO runs",
        ["setting", "budget", "points", "ahead on"],
        rows,
    )


def convergence(group: Standings) -> bytes:
    figure, all_axes = panels(3, 3.3, 3.4)
    evaluations = np.arange(1, 401)
    for axes, n in zip(all_axes, (10, 20, 30), strict=True):
        for j, contender in enumerate(group.contenders):
            runs = [run for row in group.runs for run in row[j] if run.size == n]
            draw_curve(
                axes, evaluations, mean_scores(runs, evaluations), colour(j), contender.label
            )
        axes.axhline(0, c=GREY, lw=0.8)
        axes.set(title=f"n = {n}", xlabel="evaluation", ylim=(-20, 40))
    all_axes[0].set_ylabel("mean best so far, in % above greedy")
    handles = all_axes[0].get_legend_handles_labels()
    figure.legend(*handles, loc="outside upper center", ncols=7, frameon=False, fontsize=9)
    return png(figure)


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
    parser.add_argument("--beams", action="store_true", help="the long beams, and nothing else")
    parser.add_argument("--plot", type=Path, default=RESULTS / "convergence.png")
    options = parser.parse_args()
    if options.beams:
        beams()
    else:
        file = PAPER.with_name("beyond.toml")
        results = {
            budget: run_comparison_file(file, options.dir, PAPER_INSTANCES, ["beam"], budget)
            for budget in (400, 100)
        }
        against_fat_rls(results)
        against_published_cego(results)
        write_atomically(options.plot, convergence(results[400][0]))
