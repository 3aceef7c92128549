"""The plots of a study's report."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.explanation import Effect, Explanation
from arptune.reports.plots.canvas import (
    GREY,
    ShownFigure,
    colour,
    is_number,
    literal,
    log_scale,
    may_fail,
    panels,
    png,
    whole_ticks,
)
from arptune.runs.task import Run, best_so_far, checkpoints
from arptune.stores.merit import measured_difference
from arptune.stores.records import Outcome, Study, Verdict


@may_fail
def history_plot(study: Study, outcome: Outcome) -> bytes:
    return png(history_figure(study, outcome))


def history_figure(study: Study, outcome: Outcome) -> ShownFigure:
    """Every trial against the defaults: by the model, or else on the tasks that both ran."""
    figure, (axes,) = panels(1, 9, 3.6)
    differences = history(study, outcome)
    kinds: dict[str, dict[str, Any]] = {
        "pruned": {"c": GREY, "s": 14, "marker": "x", "linewidths": 0.8},
        "complete": {"c": colour(0), "s": 14},
    }
    for state, style in kinds.items():
        if numbers := [trial.number for trial in study.trials if trial.state == state]:
            label = "trial" if outcome.findings else state
            axes.scatter(numbers, [differences[n] for n in numbers], label=label, **style)
    knows_defaults = outcome.findings or study.trials[0].state == "complete"
    reference = "defaults" if knows_defaults else "first complete trial"
    axes.axhline(0, c=colour(1), lw=1, ls="--", label=reference)
    place = [study.winner.number], [differences[study.winner.number]]
    axes.scatter(*place, s=130, facecolors="none", edgecolors=colour(2), lw=2, label="winner")
    axes.set(xlabel="trial", ylabel=f"{study.target} score against the {reference}")
    whole_ticks(axes.xaxis)
    figure.legend(loc="outside right upper", frameon=False, fontsize=9)
    return figure


def history(study: Study, outcome: Outcome) -> dict[int, float]:
    if outcome.findings:
        estimates = enumerate(outcome.findings.estimates)
        return {number: estimate.difference for number, estimate in estimates if estimate}
    finished = (trial for trial in study.trials if trial.state != "failed")
    return {trial.number: measured_difference(study, trial) for trial in finished}


@may_fail
def importance_plot(explanation: Explanation) -> bytes:
    effects = explanation.effects[::-1]
    figure, (axes,) = panels(1, 7, 1.1 + 0.32 * len(effects))
    names = [literal(effect.parameter) for effect in effects]
    axes.barh(names, [effect.importance for effect in effects], color=colour(0))
    axes.set_xlabel(f"fall in held-out R² when shuffled (the model's R² is {explanation.fit:.3f})")
    return png(figure)


@may_fail
def effects_plot(effects: list[Effect]) -> bytes:
    figure, all_axes = panels(len(effects), 3.2, 2.9)
    for axes, effect in zip(all_axes, effects, strict=True):
        numeric = all(map(is_number, effect.values))
        x: list[Any] = effect.values if numeric else [literal(value) for value in effect.values]
        marker = "" if numeric else "o"
        for index, (n, curve) in enumerate(effect.by_size.items()):
            axes.plot(x, curve, c=colour(index), lw=1, marker=marker, label=f"n = {n}")
        if len(effect.by_size) > 1:
            overall = np.mean(list(effect.by_size.values()), axis=0)
            axes.plot(x, overall, c="black", lw=2.2, marker=marker, label="all sizes")
        if numeric and x[0] > 0 and x[-1] > 8 * x[0] and np.median(x) < (x[0] + x[-1]) / 4:
            log_scale(axes)
        elif numeric and isinstance(x[0], int):
            whole_ticks(axes.xaxis)
        axes.set_xlabel(literal(effect.parameter))
        if axes is not all_axes[0]:
            axes.sharey(all_axes[0])
    all_axes[0].autoscale(axis="y")
    figure.supylabel("effect on the score", fontsize=10)
    handles = all_axes[0].get_legend_handles_labels()
    figure.legend(*handles, loc="outside upper center", ncols=7, frameon=False, fontsize=9)
    return png(figure)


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
