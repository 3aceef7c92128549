"""A route, seen from above the ecliptic."""

import numpy as np
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize

from arptune.problem.trajectory import trajectory
from arptune.reports.plots.canvas import GREY, ShownFigure, colour, literal, may_fail, panels, png
from arptune.stores.records import Flight

_MOST_LABELS = 40


@may_fail
def route_plot(flight: Flight) -> bytes:
    return png(route_figure(flight))


def route_figure(flight: Flight) -> ShownFigure:
    flown = flight.evaluation
    curves = trajectory(np.array(flight.elements), flown)
    figure, (axes,) = panels(1, 7.4, 6.4)
    shades = ScalarMappable(Normalize(0, flown.days / 365.25), colormaps["viridis"])
    start = flown.legs[0].departure_mjd - flown.legs[0].wait_days
    colours = shades.to_rgba(np.array([(leg.arrival_mjd - start) / 365.25 for leg in flown.legs]))

    def draw(lines: list[np.ndarray], **style: object) -> None:
        axes.add_collection(LineCollection([line[:, :2] for line in lines], **style))  # type: ignore[arg-type]

    draw(curves.orbits[:-1], colors=GREY, linewidths=0.4, alpha=0.35)
    draw(curves.orbits[-1:], colors=colour(5), linewidths=0.8)
    draw(curves.waits, colors=colours, linewidths=1.6, linestyles=":")
    draw(curves.arcs, colors=colours, linewidths=1.8)
    stops = np.array([curves.waits[0][0], *(arc[-1] for arc in curves.arcs)])[:, :2]
    axes.scatter(
        stops[:, 0],
        stops[:, 1],
        c=[colour(0), *map(tuple, colours)],
        s=24,
        zorder=3,
        edgecolors="white",
    )
    axes.scatter([0], [0], c=colour(4), s=90)
    names = ["Earth", *(f"{i}: {leg.target}" for i, leg in enumerate(flown.legs, start=1))]
    for name, (x, y) in zip(names[: _MOST_LABELS + 1], stops, strict=False):
        axes.annotate(literal(name), (x, y), xytext=(4, 4), textcoords="offset points", fontsize=8)
    title = f"{flight.instance}: objective {flown.objective:.1f}"
    totals = f"{flown.delta_v_kms:.1f} km/s in {flown.days:,.0f} days"
    axes.set(title=literal(f"{title} ({totals})"), xlabel="x (AU)", ylabel="y (AU)", aspect="equal")
    figure.colorbar(shades, ax=axes, shrink=0.6, label="years since the start (dotted: waiting)")
    return figure
