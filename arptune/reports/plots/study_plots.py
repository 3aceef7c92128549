"""The plots of a study's report."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.plots.canvas import (
    GREY,
    ShownFigure,
    colour,
    literal,
    may_fail,
    panels,
    png,
    whole_ticks,
)
from arptune.runs.task import Run, best_so_far, checkpoints
from arptune.stores.records import Findings, Study, Verdict


@may_fail
def history_plot(study: Study, findings: Findings) -> bytes:
    return png(history_figure(study, findings))


def history_figure(study: Study, findings: Findings) -> ShownFigure:
    """Every trial against the defaults, by the model."""
    figure, (axes,) = panels(1, 9, 3.6)
    differences = {number: each.difference for number, each in findings.by_trial.items()}
    kinds: dict[str, dict[str, Any]] = {
        "pruned": {"c": GREY, "s": 14, "marker": "x", "linewidths": 0.8},
        "complete": {"c": colour(0), "s": 14},
    }
    for state, style in kinds.items():
        if numbers := [trial.number for trial in study.trials if trial.state == state]:
            label = "trial" if state == "complete" else "pruned trial"
            axes.scatter(numbers, [differences[n] for n in numbers], label=label, **style)
    axes.axhline(0, c=colour(1), lw=1, ls="--", label="defaults")
    place = [study.winner.number], [differences[study.winner.number]]
    axes.scatter(*place, s=130, facecolors="none", edgecolors=colour(2), lw=2, label="winner")
    axes.set(xlabel="trial", ylabel=f"{study.target} score against the defaults")
    whole_ticks(axes.xaxis)
    figure.legend(loc="outside right upper", frameon=False, fontsize=9)
    return figure


@may_fail
def convergence_plot(study: Study, test: Verdict) -> bytes:
    figure, (axes,) = panels(1, 7, 3.4)
    sides = {"default": test.default_runs, "tuned": test.tuned_runs}
    if study.kept_defaults:
        challenger = test.challenger.runs if test.challenger else []
        sides = {"default, which is the winner": test.default_runs, "best challenger": challenger}
    evaluations = checkpoints(study.design["budget"], 200)
    for shade, (label, runs) in zip((colour(1), colour(0)), sides.items(), strict=False):
        if runs:
            draw_curve(axes, evaluations, mean_scores(runs, evaluations), shade, label)
    axes.set(xlabel="evaluation", ylabel="mean best score so far")
    if axes.lines:
        axes.legend(frameon=False)
    return png(figure)


def mean_scores(runs: list[Run], evaluations: np.ndarray) -> np.ndarray:
    greedy = np.array([[run.greedy] for run in runs])
    return (100 * (best_so_far(runs, evaluations) / greedy - 1)).mean(axis=0)


def draw_curve(axes: Axes, x: np.ndarray, y: np.ndarray, shade: str, label: str) -> None:
    """A dot marks the end, which is all there is of a solver that builds its route last."""
    axes.plot(x, y, c=shade, lw=1.5, marker="o", ms=4, markevery=[-1], label=literal(label))
    whole_ticks(axes.xaxis)
