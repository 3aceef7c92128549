"""A sweep's tuned values against the instances' size."""

from functools import partial
from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    GREY,
    MOST_PRINTED_PANELS,
    ShownFigure,
    colour,
    in_parts,
    is_number,
    legend_on_top,
    literal,
    log_scale,
    panels,
    picture,
    printed_panels,
    whole_ticks,
)
from arptune.reports.sweep_answers import Group
from arptune.reports.value_range import TunedValue

_MOST_GROUPS, _MOST_PARAMETERS, _MOST_TICKS = 12, 12, 8
_TUNED: dict[str, Any] = {"c": colour(0), "marker": "o", "ms": 6, "ls": "", "zorder": 3}
_DEFAULT: dict[str, Any] = {"c": colour(1), "marker": "_", "ms": 14, "ls": "--", "lw": 1}
# The marker shows a stretch of a single value, which has no length.
_RANGE: dict[str, Any] = {"c": colour(0), "lw": 7, "alpha": 0.3, "marker": "_", "ms": 7}
_LISTED: dict[str, Any] = {"c": colour(0), "marker": "s", "ms": 8, "ls": "", "alpha": 0.3}
_ANY: dict[str, Any] = {"c": GREY, "lw": 1.2, "ls": ":"}
_CAPTION = (
    "Each tuned value against the instances' size. The bars span the values that the model cannot "
    "tell from it. A bar is dotted where that is all of them, which may only mean that the runs "
    "were too few. The dashed line is the default."
)


def values_picture(groups: list[Group]) -> Picture:
    parts = [
        partial(_printed_figure, pair, names)
        for pair in in_parts(groups[:_MOST_GROUPS], 2)
        for names in in_parts(_names(groups), MOST_PRINTED_PANELS // len(pair))
    ]
    return picture("values", _CAPTION, partial(values_figure, groups), parts)


def values_figure(groups: list[Group]) -> ShownFigure:
    """A row for each init and budget, and a column for each parameter."""
    names = _names(groups)
    shown = [(group, name) for group in groups[:_MOST_GROUPS] for name in names]
    return _filled(*panels(len(shown), 3.0, 2.5, across=len(names)), shown)


def _printed_figure(groups: list[Group], names: list[str]) -> ShownFigure:
    """The other way round, so that two groups fill a column."""
    shown = [(group, name) for name in names for group in groups]
    return _filled(*printed_panels(len(shown)), shown)


def _filled(
    figure: ShownFigure, all_axes: list[Axes], shown: list[tuple[Group, str]]
) -> ShownFigure:
    first_of: dict[str, Axes] = {}
    for axes, (group, name) in zip(all_axes, shown, strict=True):
        if first_of.setdefault(name, axes) is not axes:
            axes.sharey(first_of[name])
        _draw_values(axes, _by_name(group).get(name, {}))
        axes.set_ylabel(literal(name))
        axes.set_title(group.title, fontsize=9)
    figure.supxlabel("asteroids (n)", fontsize=10)
    legend = {
        f"tuned ({shown[0][0].sweep.target} score)": Line2D([], [], **_TUNED),
        "default": Line2D([], [], **_DEFAULT),
        "range": Line2D([], [], **_RANGE),
        "no effect found": Line2D([], [], **_ANY),
    }
    legend_on_top(figure, legend)
    return figure


def _names(groups: list[Group]) -> list[str]:
    names = (name for group in groups[:_MOST_GROUPS] for name in _by_name(group))
    return list(dict.fromkeys(names))[:_MOST_PARAMETERS]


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
        for stretch in each.stretches("alike"):
            assert each.effect
            style = (_LISTED if each.effect.listed else _RANGE) if each.matters else _ANY
            axes.plot(
                [n] * len(stretch), list(map(height, stretch)), solid_capstyle="butt", **style
            )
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
