"""A comparison's plots with one panel for each size, which pool all instances of that size."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from arptune.comparing.group_results import GroupResults
from arptune.execution.task import checkpoints, scores_so_far
from arptune.planning.comparison_plan import quoted
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    GREY,
    MOST_PRINTED_PANELS,
    ShownFigure,
    add_legend_on_top,
    curve_style,
    draw_picture,
    escape_label,
    make_printed_panels,
    palette_colour,
)
from arptune.reports.plots.study_plots import draw_curve


def size_pictures(group: GroupResults) -> list[Picture]:
    """The convergence plot and the box plot, with a panel for each size."""
    which = "for each size"
    if len(group.by_size) > MOST_PRINTED_PANELS:
        which = f"for the {MOST_PRINTED_PANELS} smallest sizes"
    boxes = f"The scores on the single instances, {which}. Lower is better."
    if len(group.contenders) > 1:
        boxes = (
            f"The differences on the single instances, {which}. A difference is a contender's "
            f"score minus the score of {quoted(group.headings[0])}, so negative is better."
        )
    captions = {
        "convergence": f"Convergence {which}. A curve shows the score of the best route so far, "
        "as the mean over a contender's runs. Lower is better.",
        "box": f"{boxes} A box shows the median and the quartiles. Its whiskers reach the "
        "furthest instance within 1.5 times the box's length.",
    }
    return [
        draw_picture(kind, caption, partial(size_figure, group, kind))
        for kind, caption in captions.items()
        if kind == "box" or group.has_any_curve
    ]


def size_figure(group: GroupResults, kind: str) -> ShownFigure:
    """The mean convergence, or with the kind "box" the differences from the first contender."""
    sizes, boxes = list(group.by_size)[:MOST_PRINTED_PANELS], kind == "box"
    has_reference = boxes and len(group.contenders) > 1
    figure, all_axes = make_printed_panels(len(sizes))
    for axes, n in zip(all_axes, sizes, strict=True):
        overall = group.by_size[n]
        axes.set_title(f"n = {n} ({overall.instances:,} instances)", fontsize=9, y=1.0)
        for j, contender in enumerate(group.contenders):
            if has_reference and j == 0:
                axes.axhline(0, color=GREY, lw=0.9)
            elif boxes:
                values = overall.against_first(j) if has_reference else overall.scores[:, j]
                draw_box(axes, j, values.tolist())
            elif group.has_curves(j):
                x = checkpoints(contender.config.budget, 200)
                runs = [run for run in group.runs_of(j) if run.size == n]
                draw_curve(axes, x, scores_so_far(runs, x).mean(axis=0), j, "")
    label = "difference in points\n(negative is better)" if has_reference else "score"
    figure.supylabel(label, fontsize=10, multialignment="center")
    if not boxes:
        figure.supxlabel("evaluations", fontsize=10)
    legend = contender_legend(group, boxes)
    if has_reference:
        legend[escape_label(group.headings[0])] = Line2D([], [], color=GREY, lw=0.9)
    add_legend_on_top(figure, legend)
    return figure


def contender_legend(group: GroupResults, boxes: bool) -> dict[str, Line2D]:
    """An entry for each contender that a figure of boxes or of curves shows."""
    line: dict[str, Any] = {"ls": "none"} if boxes else {}
    return {
        escape_label(heading): Line2D([], [], lw=1.2, ms=4, **(curve_style(j) | line))
        for j, heading in enumerate(group.headings)
        if boxes or group.has_curves(j)
    }


def draw_box(axes: Axes, place: int, values: Sequence[float]) -> None:
    """Draw one contender's box, with its marker at the median."""
    axes.boxplot(
        values,
        positions=[place],
        widths=0.7,
        manage_ticks=False,
        showcaps=False,
        boxprops={"color": palette_colour(place)},
        whiskerprops={"color": palette_colour(place)},
        medianprops={"color": palette_colour(place)},
        flierprops={"marker": ".", "markersize": 2},
    )
    axes.plot(place, np.median(values), ms=4, **curve_style(place))
    axes.set_xticks([])
