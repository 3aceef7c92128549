"""The plot of a route, seen from above the plane of Earth's orbit."""

import textwrap

import numpy as np
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.patches import Circle

from arptune.problem.trajectory import trajectory
from arptune.reports.plots.canvas import (
    COLUMN_INCHES,
    GREY,
    INK,
    ShownFigure,
    draw_png,
    escape_label,
    palette_colour,
    set_integer_ticks,
)
from arptune.reports.route_layout import ROUTE_LEGEND, route_layout, route_title
from arptune.stores.records import DrawableRoute

_SHADES = ListedColormap(colormaps["viridis"](np.linspace(0, 0.92, 256)))  # yellow is too faint
_HEIGHT, _SIDE = 5.45, 3.85  # inches, of the figure and of its square
_LABEL_SHARE = 0.053


def route_png(flight: DrawableRoute) -> bytes:
    return draw_png(lambda: route_figure(flight))


def route_figure(flight: DrawableRoute) -> ShownFigure:
    flown = flight.evaluation
    curves = trajectory(np.array(flight.elements), flown)
    layout = route_layout(curves, flown, _LABEL_SHARE)
    shades = ScalarMappable(Normalize(0, layout.years[-1]), _SHADES)
    colours = shades.to_rgba(layout.years)
    # Placed by hand, since a layout engine would take as long as the drawing.
    figure = ShownFigure(figsize=(COLUMN_INCHES, _HEIGHT))
    axes = figure.add_axes((0.115, 0.245, _SIDE / COLUMN_INCHES, _SIDE / _HEIGHT))
    axes.tick_params(labelsize=9)
    axes.spines[["top", "right"]].set_visible(False)

    def draw(lines: np.ndarray, **style: object) -> None:
        axes.add_collection(LineCollection(list(lines[..., :2]), **style))  # type: ignore[arg-type]

    draw(curves.orbits[:-1], colors=GREY, linewidths=0.4, alpha=0.2)
    draw(curves.orbits[-1:], colors=palette_colour(5), linewidths=0.8)
    draw(curves.arcs, colors=colours, linewidths=1.3)
    for leg, wait in curves.waits.items():
        draw(wait[None], colors=[colours[leg]], linewidths=1.2, linestyles=":")
    axes.scatter([0], [0], c=palette_colour(4), s=60)
    axes.scatter(layout.stops.real, layout.stops.imag, c=INK, s=6, zorder=3)

    places = [(place.real, place.imag) for place in layout.label_places]
    leaders = [[(s.real, s.imag), place] for s, place in zip(layout.stops, places, strict=False)]
    draw(np.array(leaders), colors=INK, linewidths=0.7, zorder=3)
    discs = [Circle(place, layout.label_radius) for place in places]
    axes.add_collection(PatchCollection(discs, fc="white", ec=INK, lw=0.7, zorder=4))
    for label, (x, y) in zip(layout.labels, places, strict=True):
        axes.text(x, y, label, ha="center", va="center_baseline", fontsize=8.5, zorder=5)

    span = -layout.half_width, layout.half_width
    axes.set(xlim=span, ylim=span, xlabel="x (AU)", ylabel="y (AU)")
    set_integer_ticks(axes.xaxis)
    set_integer_ticks(axes.yaxis)
    title = escape_label(route_title(flight.instance, flown))
    figure.text(0.5, 0.97, title, ha="center", fontsize=min(9.5, 590 / len(title)))
    waiting = " (dotted: waiting)" if curves.waits else ""
    bar = figure.add_axes((0.25, 0.142, 0.6, 0.016))
    figure.colorbar(shades, cax=bar, orientation="horizontal")
    bar.tick_params(labelsize=9)
    bar.set_xlabel(f"years since the start{waiting}", fontsize=9, labelpad=2)
    figure.text(0.5, 0.01, textwrap.fill(ROUTE_LEGEND, 60), ha="center", fontsize=9, color=INK)
    return figure
