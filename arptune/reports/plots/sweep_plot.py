"""A sweep's tuned values against the instances' size."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from arptune.reports.plots.canvas import (
    GREY,
    ShownFigure,
    colour,
    is_number,
    literal,
    log_scale,
    panels,
    whole_ticks,
)
from arptune.reports.sweep_answers import Group
from arptune.reports.tuned_values import TunedValue

_MOST_GROUPS, _MOST_PARAMETERS, _MOST_TICKS = 12, 12, 8
_TUNED: dict[str, Any] = {"c": colour(0), "marker": "o", "ms": 6, "ls": "", "zorder": 3}
_DEFAULT: dict[str, Any] = {"c": colour(1), "marker": "_", "ms": 14, "ls": "--", "lw": 1}
_RANGE: dict[str, Any] = {"lw": 7, "alpha": 0.3}
_LISTED: dict[str, Any] = {"marker": "s", "ms": 8, "ls": "", "alpha": 0.3}


def values_figure(groups: list[Group]) -> ShownFigure:
    """A row for each init and budget, and a column for each parameter."""
    by_group = [_by_name(group) for group in groups[:_MOST_GROUPS]]
    names = list(dict.fromkeys(name for own in by_group for name in own))[:_MOST_PARAMETERS]
    figure, all_axes = panels(len(by_group) * len(names), 3.0, 2.5, across=len(names))
    for number, axes in enumerate(all_axes):
        row, column = divmod(number, len(names))
        if row:
            axes.sharey(all_axes[column])
        _draw_values(axes, by_group[row].get(names[column], {}))
        axes.set(xlabel="asteroids (n)", ylabel=literal(names[column]))
        axes.set_title(groups[row].title, fontsize=9)
    legend = {
        f"tuned for the {groups[0].sweep.target} score": Line2D([], [], **_TUNED),
        "as good": Line2D([], [], c=colour(0), **_RANGE),
        "does not matter": Line2D([], [], c=GREY, **_RANGE),
        "default": Line2D([], [], **_DEFAULT),
    }
    figure.legend(
        legend.values(),
        legend.keys(),
        loc="outside upper center",
        ncols=len(names) + 1,
        frameon=False,
        fontsize=9,
    )
    return figure


def _by_name(group: Group) -> dict[str, dict[int, TunedValue]]:
    by_name: dict[str, dict[int, TunedValue]] = {}
    for answer in group.cells.values():
        for n, values in answer.at_sizes.items():
            for each in values:
                by_name.setdefault(each.name, {})[n] = each
    return by_name


def _draw_values(axes: Axes, by_size: dict[int, TunedValue]) -> None:
    options = [v for each in by_size.values() for v in (each.value, *(each.range or ()))]
    is_numeric = all(map(is_number, options))

    def height(value: Any) -> Any:
        return value if is_numeric else literal(value)

    for n, each in by_size.items():
        if not (each.effect and each.range):
            continue
        shade, heights = colour(0) if each.matters else GREY, list(map(height, each.range))
        style = _LISTED if each.effect.listed else _RANGE
        axes.plot([n] * len(heights), heights, c=shade, solid_capstyle="butt", **style)
    defaults = {n: height(each.default) for n, each in by_size.items() if each.default is not None}
    axes.plot(list(defaults), list(defaults.values()), **_DEFAULT)
    axes.plot(list(by_size), [height(each.value) for each in by_size.values()], **_TUNED)
    axes.margins(x=0.1)
    if len(by_size) <= _MOST_TICKS:
        axes.set_xticks(list(by_size))
    else:
        whole_ticks(axes.xaxis)
    if any(each.effect and each.effect.log for each in by_size.values()):
        log_scale(axes, "y")
    elif is_numeric and all(isinstance(value, int) for value in options):
        whole_ticks(axes.yaxis)
