"""arptune against irace, crace, SMAC3 and Optuna's TPE, at equal solver runs.

Each tuner's choice is scored against the defaults on unseen instances, one task each. With
--settings, the model's settings are varied instead, on other tuner seeds and other instances, so
that their choice never sees the figures that are published.
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from scipy import stats

from arptune.base.files import write_atomically
from arptune.reports.plots.canvas import GREY, make_panels, palette_colour, png_bytes
from benchmarks.common import RESULTS, show
from benchmarks.tuner_jobs import Job, run

RUNS = {
    "informed UMM": (120, 360, 1000),
    "annealer": (120, 360, 1000),
    "black-box FAT-EA": (1000, 3000),
    "black-box FAT-RLS": (360, 1000),
    "informed FAT-RLS, five sizes": (1000, 3000),
}
SEEDS = {"arptune": 10, "ModelSampler": 10, "irace": 5, "crace": 5, "SMAC3": 5, "Optuna TPE": 5}
OWN_STUDY_CELL = ("informed UMM", 360)  # here plain TPE has ten seeds too
CELLS = [(scenario, runs) for scenario in RUNS for runs in RUNS[scenario]]
ONLY_CELLS = {
    "ModelSampler": [OWN_STUDY_CELL],
    # Beyond these, their own bookkeeping takes minutes for each study.
    "crace": [cell for cell in CELLS if cell[1] <= 1000],
    "SMAC3": [cell for cell in CELLS if cell[1] <= 120],
}
UNSEEN = range(10_000, 10_900)
_DIFFERENCE_LABEL = "difference from the defaults\n(points; negative is better)"

SETTINGS = {
    "as shipped": {},
    "the shortest final race": {"schedule.FINAL_SHARE": 0.0},
    "a final race of 25%": {"schedule.FINAL_SHARE": 0.25},
}
SETTINGS_CELLS = [
    ("informed UMM", 120),
    ("annealer", 360),
    ("black-box FAT-EA", 1000),
    ("black-box FAT-RLS", 360),
]
SETTINGS_SEEDS, SETTINGS_UNSEEN = range(101, 109), range(20_000, 20_900)

Cell = tuple[str, int]
Jobs = dict[str, dict[Cell, list[Job]]]
Differences = dict[str, dict[Cell, np.ndarray]]
"""By contestant and cell, one for each seed; none where the tuner refused so few runs."""


def published_jobs(tuners: list[str]) -> Jobs:
    def jobs(tuner: str, cell: Cell) -> list[Job]:
        seeds = 10 if (tuner, cell) == ("Optuna TPE", OWN_STUDY_CELL) else SEEDS[tuner]
        return [Job(cell[0], tuner, cell[1], seed, UNSEEN) for seed in range(1, seeds + 1)]

    return {
        tuner: {cell: jobs(tuner, cell) for cell in ONLY_CELLS.get(tuner, CELLS)}
        for tuner in tuners
    }


def settings_jobs() -> Jobs:
    def job(scenario: str, runs: int, seed: int, label: str) -> Job:
        return Job(scenario, "arptune", runs, seed, SETTINGS_UNSEEN, SETTINGS[label])

    return {
        label: {
            cell: [job(*cell, seed, label) for seed in SETTINGS_SEEDS] for cell in SETTINGS_CELLS
        }
        for label in SETTINGS
    }


def run_all(jobs: Jobs, workers: int | None) -> Differences:
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        results = {
            name: {cell: pool.map(run, own) for cell, own in cells.items()}
            for name, cells in jobs.items()
        }
        return {
            name: {
                cell: np.array([each["difference"] for each in own if each])
                for cell, own in cells.items()
            }
            for name, cells in results.items()
        }


def _margin(values: np.ndarray) -> float:
    """The half-width of Student's 95% interval, over the tuners' seeds."""
    if len(values) < 3:
        return np.nan
    return float(stats.t.ppf(0.975, len(values) - 1) * stats.sem(values))


def _figure(values: np.ndarray | None) -> str:
    if values is None:
        return ""
    return f"{values.mean():+.2f} ± {_margin(values):.2f}" if len(values) else "refuses"


def _pooled(own: dict[Cell, np.ndarray], first: dict[Cell, np.ndarray]) -> np.ndarray:
    """For each seed, the mean gap to the first contestant over the cells that both have.

    One seed's studies share their early runs, so seeds are the independent units, and not studies.
    """
    gaps = [values - first[cell][: len(values)] for cell, values in own.items() if len(values)]
    seeds = min(map(len, gaps))
    return np.mean([each[:seeds] for each in gaps], axis=0)


def show_tables(differences: Differences) -> None:
    (name, first), *others = differences.items()
    rows = [
        [
            scenario,
            f"{runs:,}",
            *(_figure(own.get((scenario, runs))) for own in differences.values()),
            f"{values.max():+.2f}",
        ]
        for (scenario, runs), values in first.items()
    ]
    rows.append(
        [f"pooled, minus {name}", "", "", *(_figure(_pooled(o, first)) for _, o in others), ""]
    )
    title = (
        "Differences from the defaults on unseen instances, in points (negative is better), "
        "with 95% intervals over the tuners' seeds"
    )
    show(title, ["scenario", "runs", *differences, f"worst of {name}"], rows)


def plot(differences: Differences) -> bytes:
    figure, all_axes = make_panels(len(RUNS), 4.4, 3.0, across=2)
    for axes, (scenario, budgets) in zip(all_axes, RUNS.items(), strict=True):
        axes.axhline(0, c=GREY, lw=0.8)
        for index, (tuner, cells) in enumerate(differences.items()):
            known = {r: v for (s, r), v in cells.items() if s == scenario and len(v)}
            nudge = 1.035 ** (index - len(differences) // 2)  # so that the bars do not overprint
            axes.errorbar(
                [runs * nudge for runs in known],
                [values.mean() for values in known.values()],
                [_margin(values) for values in known.values()],
                c=palette_colour(index),
                lw=2.4 if tuner == "arptune" else 1.1,
                elinewidth=0.8,
                marker="o",
                ms=4,
                label=tuner,
            )
        axes.set(title=scenario, xscale="log", xlabel="solver runs", ylabel=_DIFFERENCE_LABEL)
        axes.set_xticks(budgets, [f"{runs:,}" for runs in budgets])
        axes.minorticks_off()
    handles = all_axes[0].get_legend_handles_labels()
    figure.legend(*handles, loc="outside upper center", ncols=len(differences), frameon=False)
    return png_bytes(figure)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--settings", action="store_true", help="vary the model's settings")
    parser.add_argument("--tuner", action="append", choices=list(SEEDS), help="only these")
    parser.add_argument("--plot", type=Path, default=RESULTS / "tuners.png")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    tuners = [tuner for tuner in SEEDS if tuner in (options.tuner or SEEDS)]
    jobs = settings_jobs() if options.settings else published_jobs(tuners)
    differences = run_all(jobs, options.workers)
    show_tables(differences)
    if not options.settings:
        write_atomically(options.plot, plot(differences))


if __name__ == "__main__":
    main()
