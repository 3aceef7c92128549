"""The plots of a study's report."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.convergence import MeanCurves, mean_curves
from arptune.reports.plots.canvas import (
    COLUMN_INCHES,
    DEFAULTS_STYLE,
    GREY,
    INK,
    POINT_STYLE,
    TUNED_STYLE,
    ShownFigure,
    add_legend_on_top,
    curve_style,
    escape_label,
    legend_entries,
    make_panels,
    set_integer_ticks,
)
from arptune.reports.study_effects import tuned_label, winner_or_challenger
from arptune.stores.records import ModelEstimates, Study

_CURVE_POINTS = 200
CONVERGENCE_CAPTION = (
    "How the score improves during a run. A curve shows the score of the best route that a run has "
    "found so far, as the mean over one config's test runs. The score is the percentage by which "
    "that route costs more than the greedy route, so lower is better."
)
CONVERGENCE_LABEL = "mean best score so far\n(lower is better)"
DIFFERENCE_LABEL = "difference from the defaults,\nin points (negative is better)"


def history_figure(study: Study, findings: ModelEstimates) -> ShownFigure:
    """The plot of each trial's difference from the defaults, as the model estimates it."""
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 2.8)
    differences = {number: each.difference for number, each in findings.by_trial.items()}
    kinds: dict[str, dict[str, Any]] = {
        "pruned": {"c": GREY, "s": 14, "marker": "x", "linewidths": 0.8},
        "complete": {"c": INK, "s": 10, "alpha": 0.6, "linewidths": 0},
    }
    for state, style in kinds.items():
        if numbers := [n for n in differences if study.trials[n].state == state]:
            label = "trial" if state == "complete" else "pruned trial"
            axes.scatter(numbers, [differences[n] for n in numbers], label=label, **style)
    label = "defaults (winner)" if study.kept_defaults else "defaults"
    axes.axhline(0, lw=1, ms=6, markevery=[0], clip_on=False, label=label, **DEFAULTS_STYLE)
    if (tuned := winner_or_challenger(study)) and tuned.number in differences:
        place = tuned.number, differences[tuned.number]
        axes.plot(*place, label=tuned_label(study), **TUNED_STYLE | POINT_STYLE)
    axes.set(xlabel="trial", ylabel=DIFFERENCE_LABEL)
    set_integer_ticks(axes.xaxis)
    add_legend_on_top(figure, legend_entries(axes))
    return figure


def held_out_convergence_figure(study: Study) -> ShownFigure:
    """The defaults and the tuned config over the evaluations of the test runs."""
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 2.6)
    label = "defaults (winner)" if study.kept_defaults else "defaults"
    draw_convergence(axes, mean_curves(study, _CURVE_POINTS), label, tuned_label(study))
    axes.set(xlabel="routes evaluated", ylabel=CONVERGENCE_LABEL)
    if axes.lines:
        add_legend_on_top(figure, legend_entries(axes))
    return figure


def draw_convergence(axes: Axes, curves: MeanCurves, defaults: str, tuned: str) -> None:
    """Draw those of the two curves that have runs, under these labels."""
    x = np.array(curves.evaluations)
    if curves.defaults:
        draw_curve(axes, x, np.array(curves.defaults), 1, defaults, DEFAULTS_STYLE)
    if curves.tuned:
        draw_curve(axes, x, np.array(curves.tuned), 0, tuned, TUNED_STYLE)


def draw_curve(
    axes: Axes,
    x: np.ndarray,
    y: np.ndarray,
    index: int,
    label: str,
    style: dict[str, Any] | None = None,
) -> None:
    """Draw one of several curves. Its index staggers its markers, and gives its usual style.

    One marker is at the end, which is all there is of a solver that builds its route last.
    """
    step = max(len(x) // 3, 1)
    marked = [*range(step - 1 - index * step // 12 % step, len(x) - step // 3, step), len(x) - 1]
    axes.plot(
        x,
        y,
        lw=1.2,
        ms=4,
        markevery=marked,
        label=escape_label(label),
        **style or curve_style(index),
    )
    set_integer_ticks(axes.xaxis)
