"""A comparison's plots, with one panel for each instance."""

import numpy as np
from matplotlib.axes import Axes

from arptune.comparing.standings import Standings
from arptune.reports.plots.canvas import ShownFigure, colour, literal, may_fail, panels, png
from arptune.reports.plots.study_plots import draw_curve
from arptune.runs.task import Run, best_so_far, checkpoints


@may_fail
def comparison_plot(group: Standings, instances: int, boxes: bool) -> bytes:
    return png(comparison_figure(group, instances, boxes))


def comparison_figure(group: Standings, instances: int, boxes: bool) -> ShownFigure:
    """The final objectives or else the convergence, on the first so many instances."""
    shown = group.instances[:instances]
    across = min(len(shown), 4)
    figure, all_axes = panels(len(shown), max(2.9, 6 / across), 2.7, across)
    for axes, name, row in zip(all_axes, shown, group.runs, strict=False):
        axes.set_title(literal(name), fontsize=10)
        for j, (label, runs) in enumerate(zip(group.headings, row, strict=True)):
            if boxes:
                _draw_box(axes, j, runs, label)
            else:
                x = checkpoints(group.contenders[j].config.budget, 200)
                draw_curve(axes, x, np.median(best_so_far(runs, x), axis=0), colour(j), label)
    figure.supylabel("objective" if boxes else "median best objective", fontsize=10)
    figure.supxlabel("" if boxes else "evaluation", fontsize=10)
    handles = all_axes[0].get_legend_handles_labels()
    columns = max(across // 2, 1) if group.differences else 4
    figure.legend(*handles, loc="outside upper center", ncols=columns, frameon=False, fontsize=9)
    return figure


def _draw_box(axes: Axes, place: int, runs: list[Run], label: str) -> None:
    axes.boxplot(
        [run.objective for run in runs],
        positions=[place],
        widths=0.6,
        patch_artist=True,
        boxprops={"facecolor": colour(place), "alpha": 0.6},
        medianprops={"color": colour(place), "linewidth": 2},
        flierprops={"markersize": 3},
        label=literal(label),
    )
    axes.set_xticks([])
