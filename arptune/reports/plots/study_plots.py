"""The plots of a study's report."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.plots.canvas import (
    COLUMN,
    GREY,
    ShownFigure,
    colour,
    labelled_in,
    legend_on_top,
    literal,
    look,
    panels,
    whole_ticks,
)
from arptune.runs.task import checkpoints, scores_so_far
from arptune.stores.records import Findings, Study, Verdict


def history_figure(study: Study, findings: Findings) -> ShownFigure:
    """Every trial against the defaults, by the model."""
    figure, (axes,) = panels(1, COLUMN, 2.8)
    differences = {number: each.difference for number, each in findings.by_trial.items()}
    kinds: dict[str, dict[str, Any]] = {
        "pruned": {"c": GREY, "s": 14, "marker": "x", "linewidths": 0.8},
        "complete": {"c": colour(0), "s": 14},
    }
    for state, style in kinds.items():
        if numbers := [n for n in differences if study.trials[n].state == state]:
            label = "trial" if state == "complete" else "pruned trial"
            axes.scatter(numbers, [differences[n] for n in numbers], label=label, **style)
    axes.axhline(0, c=colour(1), lw=1, ls="--", label="defaults")
    place = [study.winner.number], [differences[study.winner.number]]
    axes.scatter(*place, s=130, facecolors="none", edgecolors=colour(2), lw=2, label="winner")
    axes.set(xlabel="trial", ylabel="points against the defaults")
    whole_ticks(axes.xaxis)
    legend_on_top(figure, labelled_in(axes))
    return figure


def convergence_figure(study: Study, test: Verdict) -> ShownFigure:
    figure, (axes,) = panels(1, COLUMN, 2.6)
    sides = {"default": test.default_runs, "tuned": test.tuned_runs}
    if study.kept_defaults:
        challenger = test.challenger.runs if test.challenger else []
        sides = {"default, which is the winner": test.default_runs, "best challenger": challenger}
    evaluations = checkpoints(study.design["budget"], 200)
    for index, (label, runs) in zip((1, 0), sides.items(), strict=True):
        if runs:
            means = scores_so_far(runs, evaluations).mean(axis=0)
            draw_curve(axes, evaluations, means, index, label)
    axes.set(xlabel="evaluation", ylabel="mean best score so far")
    if axes.lines:
        legend_on_top(figure, labelled_in(axes))
    return figure


def draw_curve(axes: Axes, x: np.ndarray, y: np.ndarray, index: int, label: str) -> None:
    """One marker is at the end, which is all there is of a solver that builds its route last."""
    step = max(len(x) // 3, 1)
    marked = [*range(step - 1 - index * step // 12 % step, len(x) - step // 3, step), len(x) - 1]
    axes.plot(x, y, lw=1.2, ms=4, markevery=marked, label=literal(label), **look(index))
    whole_ticks(axes.xaxis)
