"""Places a route's stops and their labels, for both its SVG picture and its matplotlib plot."""

from dataclasses import dataclass

import numpy as np

from arptune.problem.route import EvaluatedRoute
from arptune.problem.trajectory import TrajectoryCurves

ROUTE_LEGEND = (
    "A number is an asteroid's index in the instance. E is Earth. The flight is anticlockwise."
)
_MOST_LABELS = 60
# The offsets from a stop that its label may take, in label radii: zero, then three rings.
_LABEL_OFFSETS = np.outer([0, 2, 3.2, 4.6], np.exp(2j * np.pi * np.arange(12) / 12)).ravel()[11:]
_CLEARANCE = 2.15  # the distance that labels' centres should keep, in label radii


@dataclass(frozen=True)
class RouteLayout:
    """Where a picture of a route puts its stops and labels. Points are complex numbers, in AU."""

    half_width: float
    stops: np.ndarray
    """The position of Earth at the start, and then that of each arrival."""
    labels: list[str]
    label_places: list[complex]
    label_radius: float
    years: np.ndarray
    """The years since the start, at each arrival."""


def project_to_plane(points: np.ndarray) -> np.ndarray:
    """Project points onto the plane of Earth's orbit, as complex numbers x + iy."""
    return points[..., 0] + 1j * points[..., 1]


def route_title(instance: str, flown: EvaluatedRoute) -> str:
    totals = f"Δv {flown.delta_v_kms:.1f} km/s, {flown.days / 365.25:.1f} years"
    return f"{instance}: objective {flown.objective:.1f} ({totals})"


def route_layout(
    curves: TrajectoryCurves, flown: EvaluatedRoute, label_share: float = 0.044
) -> RouteLayout:
    """The layout of a route. `label_share` is a label's radius as a share of the half-width."""
    stops = project_to_plane(
        np.vstack([curves.waits.get(0, curves.arcs[0])[0], curves.arcs[:, -1]])
    )
    half_width = 1.14 * float(max(np.abs(curves.arcs[..., :2]).max(), 1))
    labels = ["E", *map(str, flown.route if len(flown.route) <= _MOST_LABELS else [])]
    radius = label_share * half_width
    places = _label_places(stops[: len(labels)] / radius)
    years = np.cumsum([leg.wait_days + leg.transit_days for leg in flown.legs]) / 365.25
    return RouteLayout(half_width, stops, labels, (places * radius).tolist(), radius, years)


def _label_places(stops: np.ndarray) -> np.ndarray:
    """A place for each stop's label: on the stop, or else the nearest place that is clear.

    The stops and the places are measured in label radii.
    """
    apart = np.abs(stops[:, None] - stops) + np.diag(np.full(len(stops), np.inf))
    places = stops.copy()
    for i in np.flatnonzero(apart.min(axis=1) < _CLEARANCE):
        candidates = stops[i] + _LABEL_OFFSETS
        gaps = np.abs(candidates[:, None] - np.array([places, stops])[:, None])
        gaps[:, :, i] = np.inf
        # It must clear the other labels, and leave the other stops in sight.
        room = np.minimum(gaps[0].min(axis=1), gaps[1].min(axis=1) + 0.8)
        places[i] = candidates[np.minimum(room, _CLEARANCE).argmax()]
    return places
