"""A comparison's plots with one panel for each instance."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from arptune.comparing.group_results import GroupResults
from arptune.execution.task import best_so_far, checkpoints
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    MOST_PRINTED_PANELS,
    ShownFigure,
    add_legend_on_top,
    draw_picture,
    escape_label,
    make_panels,
    make_printed_panels,
    split_into_parts,
)
from arptune.reports.plots.size_plots import contender_legend, draw_box, size_figure, size_pictures
from arptune.reports.plots.study_plots import draw_curve

_MOST_PANELS = 30
_CAPTIONS = {
    "convergence": "Convergence on each instance. A curve shows the best objective so far, as the "
    "median over a contender's runs. Lower is better.",
    "box": "The final objectives of the runs on each instance. Lower is better. A box shows the "
    "median and the quartiles. Its whiskers reach the furthest run within 1.5 times the box's "
    "length.",
}


def instance_pictures(group: GroupResults) -> list[Picture]:
    """The convergence plot and the box plot, with a panel for each instance or for each size."""
    if _is_shown_by_size(group):
        return size_pictures(group)
    shown = range(min(len(group.instances), _MOST_PANELS))
    which = f" Only the first {_MOST_PANELS} instances are shown." * (
        len(group.instances) > len(shown)
    )
    parts = split_into_parts(shown, MOST_PRINTED_PANELS)
    return [
        draw_picture(
            kind,
            f"{caption}{which}",
            partial(comparison_figure, group, kind),
            [partial(_printed_figure, group, kind, part) for part in parts],
        )
        for kind, caption in _CAPTIONS.items()
        if kind == "box" or group.has_any_curve
    ]


def comparison_figure(group: GroupResults, kind: str = "convergence") -> ShownFigure:
    """The figure of the kind "convergence" or "box", with a panel for each instance or size."""
    if _is_shown_by_size(group):
        return size_figure(group, kind)
    count = min(len(group.instances), _MOST_PANELS)
    across = min(count, 4)
    return _fill_panels(
        *make_panels(count, max(2.9, 6 / across), 2.7, across), group, kind, range(count)
    )


def _is_shown_by_size(group: GroupResults) -> bool:
    """Whether the panels are sizes rather than instances.

    Many instances with one run each, as `draw` gives them, say little one by one.
    """
    return len(group.instances) > _MOST_PANELS and all(c.repeats == 1 for c in group.contenders)


def _printed_figure(group: GroupResults, kind: str, shown: list[int]) -> ShownFigure:
    return _fill_panels(*make_printed_panels(len(shown)), group, kind, shown)


def _fill_panels(
    figure: ShownFigure, all_axes: list[Axes], group: GroupResults, kind: str, shown: Sequence[int]
) -> ShownFigure:
    """Draw the instances with the indices `shown`, one in each panel, and return the figure."""
    boxes = kind == "box"
    for axes, i in zip(all_axes, shown, strict=True):
        axes.set_title(escape_label(group.instances[i]), fontsize=9, y=1.0)
        for j, runs in enumerate(group.runs[i]):
            if boxes:
                draw_box(axes, j, [run.objective for run in runs])
            elif group.has_curves(j):
                x = checkpoints(group.contenders[j].config.budget, 200)
                draw_curve(axes, x, np.median(best_so_far(runs, x), axis=0), j, "")
    figure.supylabel("objective" if boxes else "median best objective", fontsize=10)
    if not boxes:
        figure.supxlabel("evaluations", fontsize=10)
    add_legend_on_top(figure, contender_legend(group, boxes))
    return figure
