"""A route, seen from above the plane of Earth's orbit."""

import numpy as np
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.patches import Circle

from arptune.problem.trajectory import trajectory
from arptune.reports.plots.canvas import (
    GREY,
    ShownFigure,
    colour,
    literal,
    may_fail,
    png,
    whole_ticks,
)
from arptune.reports.route_layout import KEY, route_layout, route_title
from arptune.stores.records import Flight

_SHADES = ListedColormap(colormaps["viridis"](np.linspace(0, 0.92, 256)))  # yellow is too faint
_INK = "#444444"


@may_fail
def route_plot(flight: Flight) -> bytes:
    return png(route_figure(flight))


def route_figure(flight: Flight) -> ShownFigure:
    flown = flight.evaluation
    curves = trajectory(np.array(flight.elements), flown)
    layout = route_layout(curves, flown)
    shades = ScalarMappable(Normalize(0, layout.years[-1]), _SHADES)
    colours = shades.to_rgba(layout.years)
    # Placed by hand, since a layout engine would take as long as the drawing.
    figure = ShownFigure(figsize=(7.4, 6.8))
    axes = figure.add_axes((0.08, 0.115, 0.77, 0.77 * 7.4 / 6.8))
    axes.spines[["top", "right"]].set_visible(False)

    def draw(lines: np.ndarray, **style: object) -> None:
        axes.add_collection(LineCollection(list(lines[..., :2]), **style))  # type: ignore[arg-type]

    draw(curves.orbits[:-1], colors=GREY, linewidths=0.4, alpha=0.2)
    draw(curves.orbits[-1:], colors=colour(5), linewidths=0.8)
    draw(curves.arcs, colors=colours, linewidths=1.8)
    for leg, wait in curves.waits.items():
        draw(wait[None], colors=[colours[leg]], linewidths=1.6, linestyles=":")
    axes.scatter([0], [0], c=colour(4), s=90)
    axes.scatter(layout.stops.real, layout.stops.imag, c=_INK, s=10, zorder=3)

    places = [(place.real, place.imag) for place in layout.label_places]
    leaders = [[(s.real, s.imag), place] for s, place in zip(layout.stops, places, strict=False)]
    draw(np.array(leaders), colors=_INK, linewidths=0.7, zorder=3)
    discs = [Circle(place, layout.label_radius) for place in places]
    axes.add_collection(PatchCollection(discs, fc="white", ec=_INK, lw=0.7, zorder=4))
    for label, (x, y) in zip(layout.labels, places, strict=True):
        axes.text(x, y, label, ha="center", va="center_baseline", fontsize=9, zorder=5)

    span = -layout.half_width, layout.half_width
    axes.set(xlim=span, ylim=span, xlabel="x (AU)", ylabel="y (AU)")
    whole_ticks(axes.xaxis)
    whole_ticks(axes.yaxis)
    axes.set_title(literal(route_title(flight.instance, flown)), y=1.0)
    waiting = " (dotted: waiting)" if curves.waits else ""
    bar = figure.add_axes((0.88, 0.28, 0.025, 0.5))
    figure.colorbar(shades, cax=bar, label=f"years since the start{waiting}")
    figure.text(0.5, 0.012, KEY, ha="center", fontsize=9, color=_INK)
    return figure
