"""The heat map of a study's two most important parameters."""

import math
from functools import partial
from typing import Any, Literal

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import ListedColormap, TwoSlopeNorm
from matplotlib.patches import Patch, Rectangle

from arptune.reports.heat_map import HeatMap, MapAxis
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import (
    COLUMN_INCHES,
    DEFAULTS_STYLE,
    INK,
    POINT_STYLE,
    TUNED_STYLE,
    ShownFigure,
    add_legend_on_top,
    draw_picture,
    escape_label,
    legend_entries,
    make_panels,
    set_integer_ticks,
    set_listed_ticks,
    set_log_scale,
)
from arptune.reports.plots.study_plots import DIFFERENCE_LABEL

# From green to purple, which colour-blind readers can tell apart and which no mark has. The darkest
# shades are left out, so that the marks show on every cell.
_SHADES = ListedColormap(colormaps["PRGn_r"](np.linspace(0.1, 0.9, 255)))
# The shade of no difference is nearly white, so blank cells are hatched to tell them from it.
_BLANK_STYLE: dict[str, Any] = {"fc": "white", "ec": "#d0d3d8", "hatch": "////", "lw": 0}
# The square is the larger, so that it shows behind a tuned value in its place.
_DEFAULT_POINT: dict[str, Any] = DEFAULTS_STYLE | POINT_STYLE | {"ms": 10.5}
# The gains and the losses each get all of their shades, unless they are below this share of the
# other side. So a small gain shows beside large losses, and a negligible one stays pale.
_LEAST_SIDE_SHARE = 0.25
_LEAST_POINTS = 0.01


def heat_map_picture(maps: list[HeatMap], tuned: str | None) -> Picture:
    """The heat map with its caption.

    `tuned` is the label of the tuned config's mark, or None if the defaults had no challenger.
    """
    first = maps[0]
    caption = (
        f"The joint effect of {first.x.effect.parameter} and {first.y.effect.parameter}. The "
        "colour is the model's estimate of the difference from the defaults, in points. Negative "
        "(green) is better. Any other parameters keep their chosen values, so the estimate need "
        "not be zero at the defaults' mark. A place is hatched if no successful trial lies within "
        "an eighth of each axis's length from it. The map shows no uncertainty, and tends to "
        "overstate the gain in its best region. Only the verdict says whether there is a gain."
    )
    if first.x.effect.listed or first.y.effect.listed:
        caption += " On an axis of listed values, a trial counts as nearby only for its own value."
    if first.size:
        caption += (
            " The axes of each panel give the arguments at one size n, but the colour is always "
            "the mean over all training sizes."
        )
    if not first.default_place:
        caption += " The defaults are not marked, because these axes cannot show their values."
    draw = partial(_heat_map_figure, maps, tuned)
    return draw_picture("heat-map", caption, partial(draw, False), [partial(draw, True)])


def _heat_map_figure(maps: list[HeatMap], tuned: str | None, for_print: bool) -> ShownFigure:
    if for_print or len(maps) == 1:
        figure, all_axes = make_panels(
            len(maps), COLUMN_INCHES, 3.1 if len(maps) == 1 else 2.4, across=1
        )
    else:
        figure, all_axes = make_panels(len(maps), 3.6, 3.1)
    values = np.nan_to_num(np.concatenate([each.differences.ravel() for each in maps]))
    least = max(_LEAST_SIDE_SHARE * np.abs(values).max(), _LEAST_POINTS)
    norm = TwoSlopeNorm(0, min(values.min(), -least), max(values.max(), least))
    for axes, each in zip(all_axes, maps, strict=True):
        _draw_map(axes, each, norm, tuned)
    bar = figure.colorbar(ScalarMappable(norm, _SHADES), ax=all_axes, aspect=25, pad=0.03)
    bar.ax.set_yscale("linear")
    bar.ax.set_ylim(min(values.min(), -_LEAST_POINTS), max(values.max(), _LEAST_POINTS))
    lowest, highest = bar.ax.get_ylim()
    ticks = [tick for tick in bar.get_ticks() if lowest <= tick <= highest]
    if min(ticks) >= 0 and lowest < -highest / 20:  # the gain is what the reader looks for
        bar.set_ticks([math.ceil(100 * lowest) / 100, *ticks])
    bar.ax.tick_params(labelsize=9)
    bar.set_label(DIFFERENCE_LABEL, fontsize=9)
    legend = legend_entries(*all_axes)
    if any(np.isnan(each.differences).any() for each in maps):
        legend["no trial nearby"] = Patch(**_BLANK_STYLE)
    add_legend_on_top(figure, legend)
    return figure


def _draw_map(axes: Axes, shown: HeatMap, norm: TwoSlopeNorm, tuned: str | None) -> None:
    axes.add_artist(Rectangle((0, 0), 1, 1, transform=axes.transAxes, zorder=0, **_BLANK_STYLE))
    cells = shown.x.edges, shown.y.edges, shown.differences.T
    # Each cell has an edge of its own shade, or a PDF viewer would show seams between the cells.
    axes.pcolormesh(*cells, cmap=_SHADES, norm=norm, edgecolors="face", lw=0.2)
    axes.plot(*shown.trials.T, ".", c=INK, ms=3, mew=0, alpha=0.6, label="trial")
    default = shown.default_place
    if default:
        axes.plot(*default, label="defaults", **_DEFAULT_POINT)
    if tuned:
        axes.plot(*shown.tuned_place, label=tuned, **TUNED_STYLE | POINT_STYLE)
    _set_axis(axes, "x", shown.x, default[0] if default else None)
    _set_axis(axes, "y", shown.y, default[1] if default else None)
    if shown.size:
        axes.set_title(f"n = {shown.size}", fontsize=9)


def _set_axis(axes: Axes, which: Literal["x", "y"], side: MapAxis, default: float | None) -> None:
    """Label an axis, and let it span the cells and the default, which may lie beyond them."""
    axis = axes.xaxis if which == "x" else axes.yaxis
    places = [*side.edges, *([] if default is None else [default])]
    limits = min(places), max(places)
    if side.effect.listed:
        set_listed_ticks(axis, side.listed_values)
        limits = -0.5, len(side.listed_values) - 0.5
    elif side.is_log:
        set_log_scale(axes, which)
    elif isinstance(side.effect.chosen, int):
        set_integer_ticks(axis)
    axes.set(**{f"{which}lim": limits, f"{which}label": escape_label(side.effect.parameter)})
