"""A sweep's figures: the tuned values against the instances' size, and each cell's convergence."""

from functools import partial
from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from arptune.planning.sweep_cells import CellSetting
from arptune.reports.convergence import MeanCurves
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    DEFAULTS_STYLE,
    GREY,
    INK,
    MOST_PRINTED_PANELS,
    TUNED_STYLE,
    ShownFigure,
    add_legend_on_top,
    draw_picture,
    escape_label,
    make_panels,
    make_printed_panels,
    set_integer_ticks,
    set_log_scale,
    split_into_parts,
)
from arptune.reports.plots.study_plots import (
    CONVERGENCE_CAPTION,
    CONVERGENCE_LABEL,
    draw_convergence,
)
from arptune.reports.sweep_answers import CellGroup, cell_title
from arptune.reports.value_range import TunedValue
from arptune.tuning.model.argument_effects import is_number

_MOST_GROUPS, _MOST_PARAMETERS, _MOST_TICKS = 12, 12, 8
_MOST_CELLS, _MOST_ABREAST = 60, 4
# The square is the larger, so that it shows behind a tuned value that equals the default.
_TUNED_VALUE_STYLE: dict[str, Any] = TUNED_STYLE | {"ms": 6, "ls": "", "zorder": 3}
_DEFAULT_VALUE_STYLE: dict[str, Any] = DEFAULTS_STYLE | {"ms": 7.5, "lw": 1}
# The marker shows a stretch of a single value, which has no length.
_RANGE_STYLE: dict[str, Any] = {"c": GREY, "lw": 11, "alpha": 0.4, "marker": "_", "ms": 11}
_LISTED_RANGE_STYLE: dict[str, Any] = {"c": GREY, "marker": "s", "ms": 11, "ls": "", "alpha": 0.4}
_ANY_VALUE_STYLE: dict[str, Any] = {"c": INK, "lw": 1.2, "ls": ":"}
_VALUES_CAPTION = (
    "How the tuned values depend on the size of the instances. Each panel shows one parameter for "
    "one start and budget. A blue circle is the winner's value at that size, and the dashed line "
    "joins the default values. A grey bar is the plausible range, which holds the values that are "
    "not clearly worse than the winner's value. A dotted line replaces the bar if no searched "
    "value was clearly worse. In that case, the parameter matters little or the runs were too few."
)


def values_picture(groups: list[CellGroup]) -> Picture:
    parts = [
        partial(_printed_values_figure, pair, names)
        for pair in split_into_parts(groups[:_MOST_GROUPS], 2)
        for names in split_into_parts(
            _shown_parameter_names(groups), MOST_PRINTED_PANELS // len(pair)
        )
    ]
    caption = _VALUES_CAPTION
    if len(groups) > _MOST_GROUPS or len(_shown_parameter_names(groups)) == _MOST_PARAMETERS:
        caption += (
            f" The figure has room for only {_MOST_PARAMETERS} parameters and {_MOST_GROUPS} "
            "combinations of start and budget. The table of tuned values has them all."
        )
    return draw_picture("values", caption, partial(values_figure, groups), parts)


def values_figure(groups: list[CellGroup]) -> ShownFigure:
    """The tuned values against the size, with a row per group and a column per parameter."""
    names = _shown_parameter_names(groups)
    shown = [(group, name) for group in groups[:_MOST_GROUPS] for name in names]
    return _fill_panels(*make_panels(len(shown), 3.0, 2.5, across=len(names)), shown)


def _printed_values_figure(groups: list[CellGroup], names: list[str]) -> ShownFigure:
    """The values for print, with a row for each parameter, so that two groups fill a column."""
    shown = [(group, name) for name in names for group in groups]
    return _fill_panels(*make_printed_panels(len(shown)), shown)


def _fill_panels(
    figure: ShownFigure, all_axes: list[Axes], shown: list[tuple[CellGroup, str]]
) -> ShownFigure:
    """Draw one parameter of one group in each panel, and return the figure."""
    first_of: dict[str, Axes] = {}
    for axes, (group, name) in zip(all_axes, shown, strict=True):
        if first_of.setdefault(name, axes) is not axes:
            axes.sharey(first_of[name])
        _draw_values(axes, _values_by_name_and_size(group).get(name, {}))
        axes.set_ylabel(escape_label(name))
        axes.set_title(group.title, fontsize=9)
    figure.supxlabel("asteroids (n)", fontsize=10)
    legend = {
        f"tuned ({shown[0][0].sweep.target} score)": Line2D([], [], **_TUNED_VALUE_STYLE),
        "defaults": Line2D([], [], **_DEFAULT_VALUE_STYLE),
        "plausible range": Line2D([], [], solid_capstyle="butt", **_RANGE_STYLE),
        "no value ruled out": Line2D([], [], **_ANY_VALUE_STYLE),
    }
    add_legend_on_top(figure, legend)
    return figure


def _shown_parameter_names(groups: list[CellGroup]) -> list[str]:
    names = (name for group in groups[:_MOST_GROUPS] for name in _values_by_name_and_size(group))
    return list(dict.fromkeys(names))[:_MOST_PARAMETERS]


def _values_by_name_and_size(group: CellGroup) -> dict[str, dict[int, TunedValue]]:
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
        return value if is_numeric else escape_label(value)

    for n, each in by_size.items():
        for stretch in each.stretches("alike"):
            assert each.effect
            style = (
                (_LISTED_RANGE_STYLE if each.effect.listed else _RANGE_STYLE)
                if each.matters
                else _ANY_VALUE_STYLE
            )
            axes.plot(
                [n] * len(stretch), list(map(height, stretch)), solid_capstyle="butt", **style
            )
    defaults = {n: height(each.default) for n, each in by_size.items() if each.default is not None}
    axes.plot(list(defaults), list(defaults.values()), **_DEFAULT_VALUE_STYLE)
    axes.plot(
        list(by_size), [height(each.value) for each in by_size.values()], **_TUNED_VALUE_STYLE
    )
    axes.margins(x=0.1)
    if len(by_size) <= _MOST_TICKS:
        axes.set_xticks(list(by_size))
    else:
        set_integer_ticks(axes.xaxis)
    if any(each.effect and each.effect.log for each in by_size.values()):
        set_log_scale(axes, "y")
    elif is_numeric and all(isinstance(value, int) for value in options):
        set_integer_ticks(axes.yaxis)


def convergence_picture(groups: list[CellGroup]) -> Picture:
    """The convergence of the tuned config and of the defaults, with a panel for each cell."""
    cells = [(cell, answer.curves) for group in groups for cell, answer in group.cells.items()]
    caption = f"{CONVERGENCE_CAPTION} Each panel shows one cell of the sweep."
    if any(curves.kept_defaults for _, curves in cells):
        caption += (
            " In a cell where the defaults stay, the solid curve shows the best challenger, which "
            "lost to the defaults in the final race."
        )
    if len(cells) > _MOST_CELLS:
        caption += f" The figure shows the first {_MOST_CELLS} of the {len(cells)} cells."
    shown, sizes = cells[:_MOST_CELLS], len(groups[0].cells)
    across = sizes if 1 < sizes <= _MOST_ABREAST else 3
    parts = [
        partial(_convergence_figure, part) for part in split_into_parts(shown, MOST_PRINTED_PANELS)
    ]
    return draw_picture("convergence", caption, partial(_convergence_figure, shown, across), parts)


def _convergence_figure(
    cells: list[tuple[CellSetting, MeanCurves]], across: int | None = None
) -> ShownFigure:
    """The cells' curves, `across` panels abreast, or else at the width of a paper's column."""
    count = len(cells)
    figure, all_axes = (
        make_panels(count, 3.0, 2.4, across) if across else make_printed_panels(count)
    )
    for axes, (cell, curves) in zip(all_axes, cells, strict=True):
        draw_convergence(axes, curves, "defaults", "tuned")
        title = cell_title(cell) + (" (defaults stay)" if curves.kept_defaults else "")
        axes.set_title(title.replace(", budget", ",\nbudget"), fontsize=9)
    figure.supxlabel("routes evaluated", fontsize=10)
    figure.supylabel(CONVERGENCE_LABEL, fontsize=10, multialignment="center")
    stays = any(curves.kept_defaults for _, curves in cells)
    looks = {
        "defaults": DEFAULTS_STYLE,
        "tuned, or best challenger" if stays else "tuned": TUNED_STYLE,
    }
    add_legend_on_top(figure, {name: Line2D([], [], lw=1.2, ms=4, **looks[name]) for name in looks})
    return figure
