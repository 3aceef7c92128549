"""A comparison's plots over all its instances."""

import math
import textwrap
from functools import partial

from arptune.base.errors import count_text
from arptune.comparing.anytime import TARGET_SCORES, attainment_curve
from arptune.comparing.group_results import GroupResults
from arptune.execution.intervals import LEVEL
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    COLUMN_INCHES,
    GREY,
    ShownFigure,
    add_legend_on_top,
    draw_picture,
    escape_label,
    legend_entries,
    make_panels,
    set_integer_ticks,
    set_log_scale,
)
from arptune.reports.plots.study_plots import draw_curve

_BAR_ROOM, _LABEL_WIDTH = 0.5, 28  # in lines of text, and in letters


def overall_pictures(group: GroupResults) -> list[Picture]:
    """The critical-difference diagram and the attainment plot, each where it applies."""
    overall, instances = group.overall, count_text(len(group.instances), "instance")
    reached = (
        f"Attainment curves over {instances}. Each integer score from {TARGET_SCORES[-1]:+} to "
        f"{TARGET_SCORES[0]:+} is a threshold, where a score is the percentage by which a route "
        "costs more than the greedy route. A curve shows the share of these thresholds that a run "
        "has reached after each number of evaluations, averaged over the runs. Higher is better."
    )
    pictures = []
    if group.has_any_curve:
        pictures.append(draw_picture("attainment", reached, partial(_attainment_figure, group)))
    if overall.friedman_p is not None:
        ranks = (
            f"Critical-difference diagram. It shows each contender's mean rank over {instances}, "
            "where 1 is the best. Contenders whose dots lie on the same bar do not differ "
            "significantly (Friedman's test, followed by Wilcoxon's tests with Holm's correction, "
            f"at level {LEVEL})."
        )
        if overall.is_too_small:
            ranks += " There are too few instances for any difference to be significant."
        if group.differences:
            ranks += " Only contenders with the first contender's start and budget are ranked."
        pictures.insert(
            0,
            draw_picture("critical-difference", ranks, partial(_critical_difference_figure, group)),
        )
    return pictures


def _attainment_figure(group: GroupResults) -> ShownFigure:
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 2.8)
    for j, (contender, heading) in enumerate(zip(group.contenders, group.headings, strict=True)):
        if group.has_curves(j):
            draw_curve(
                axes, *attainment_curve(group.runs_of(j), contender.config.budget), j, heading
            )
    set_log_scale(axes)
    axes.set(xlabel="evaluations", ylabel="share of thresholds reached")
    add_legend_on_top(figure, legend_entries(axes))
    return figure


def _critical_difference_figure(group: GroupResults) -> ShownFigure:
    """The diagram of mean ranks, in which bars join the contenders that do not differ.

    A line runs down from each rank and then left to its name, past the bars.
    """
    ranks, cliques = group.overall.tested_ranks, group.overall.cliques()
    names = [textwrap.wrap(escape_label(group.headings[j]), _LABEL_WIDTH) for j in ranks]
    depth, rows = _BAR_ROOM * (len(cliques) + 1), []
    for lines in names:
        rows.append(depth + len(lines) / 2)
        depth += len(lines) + 0.15
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 0.55 + 0.17 * depth)
    low, high = max(math.ceil(min(ranks.values())) - 1, 1), math.ceil(max(ranks.values()))
    left = low - 0.05 * (high - low)
    for rank, row in zip(ranks.values(), rows, strict=True):
        axes.plot([rank, rank, left], [0, row, row], c=GREY, lw=0.9, clip_on=False)
    for number, clique in enumerate(cliques, start=1):
        places = sorted(ranks[j] for j in clique)
        axes.plot(places, [_BAR_ROOM * number] * len(places), "k-o", lw=2, ms=4, clip_on=False)
    labels = [
        "\n".join(own) + f"  {rank:.2f}" for own, rank in zip(names, ranks.values(), strict=True)
    ]
    axes.set_yticks(rows, labels)
    axes.set(xlim=(left, high), ylim=(depth, 0), xlabel="mean rank (1 is best)")
    axes.xaxis.set(ticks_position="top", label_position="top")
    set_integer_ticks(axes.xaxis)
    axes.tick_params(axis="y", length=0)
    axes.spines[["left", "bottom"]].set_visible(False)
    axes.spines["top"].set(visible=True, bounds=(low, high))
    return figure
