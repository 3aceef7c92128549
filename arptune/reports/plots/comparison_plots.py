"""A comparison's plots with one panel for each instance."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from arptune.comparing.standings import Standings
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    MOST_PRINTED_PANELS,
    ShownFigure,
    colour,
    in_parts,
    legend_on_top,
    literal,
    look,
    panels,
    picture,
    printed_panels,
)
from arptune.reports.plots.study_plots import draw_curve
from arptune.runs.task import Run, best_so_far, checkpoints

_MOST_PANELS = 30
_CAPTIONS = {
    "convergence": "The median over the runs of the best objective so far",
    "box": "The runs' final objectives: the median, the quartiles, and whiskers to the last run "
    "within 1.5 times the box's length",
}


def instance_pictures(group: Standings) -> list[Picture]:
    shown = range(min(len(group.instances), _MOST_PANELS))
    which = f" (the first {_MOST_PANELS} instances)" if len(group.instances) > len(shown) else ""
    parts = in_parts(shown, MOST_PRINTED_PANELS)
    return [
        picture(
            kind,
            f"{caption}{which}.",
            partial(comparison_figure, group, kind),
            [partial(_printed_figure, group, kind, part) for part in parts],
        )
        for kind, caption in _CAPTIONS.items()
        if kind == "box" or any(map(group.has_curves, range(len(group.contenders))))
    ]


def comparison_figure(group: Standings, kind: str = "convergence") -> ShownFigure:
    count = min(len(group.instances), _MOST_PANELS)
    across = min(count, 4)
    return _filled(*panels(count, max(2.9, 6 / across), 2.7, across), group, kind, range(count))


def _printed_figure(group: Standings, kind: str, shown: list[int]) -> ShownFigure:
    return _filled(*printed_panels(len(shown)), group, kind, shown)


def _filled(
    figure: ShownFigure, all_axes: list[Axes], group: Standings, kind: str, shown: Sequence[int]
) -> ShownFigure:
    boxes = kind == "box"
    for axes, i in zip(all_axes, shown, strict=True):
        axes.set_title(literal(group.instances[i]), fontsize=9, y=1.0)
        for j, runs in enumerate(group.runs[i]):
            if boxes:
                _draw_box(axes, j, runs)
            elif group.has_curves(j):
                x = checkpoints(group.contenders[j].config.budget, 200)
                draw_curve(axes, x, np.median(best_so_far(runs, x), axis=0), j, "")
    figure.supylabel("objective" if boxes else "median best objective", fontsize=10)
    if not boxes:
        figure.supxlabel("evaluation", fontsize=10)
    line: dict[str, Any] = {"ls": "none"} if boxes else {}
    legend = {
        literal(heading): Line2D([], [], lw=1.2, ms=4, **(look(j) | line))
        for j, heading in enumerate(group.headings)
        if boxes or group.has_curves(j)
    }
    legend_on_top(figure, legend)
    return figure


def _draw_box(axes: Axes, place: int, runs: list[Run]) -> None:
    """The contender's marker is its median."""
    objectives = [run.objective for run in runs]
    axes.boxplot(
        objectives,
        positions=[place],
        widths=0.7,
        manage_ticks=False,
        showcaps=False,
        boxprops={"color": colour(place)},
        whiskerprops={"color": colour(place)},
        medianprops={"color": colour(place)},
        flierprops={"marker": ".", "markersize": 2},
    )
    axes.plot(place, np.median(objectives), ms=4, **look(place))
    axes.set_xticks([])
