"""A route as an SVG picture. It takes a millisecond or two, so every trial can have one."""

from html import escape

import numpy as np

from arptune.problem.route import EvaluatedRoute
from arptune.problem.trajectory import trajectory
from arptune.reports.route_layout import ROUTE_LEGEND, project_to_plane, route_layout, route_title

_POINTS, _HALF_WIDTH = 24, 1000
_SHADES = np.array([[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [200, 224, 32]])
_SVG_TEMPLATE = """\
<svg xmlns="http://www.w3.org/2000/svg" width="504" height="567" viewBox="-1000 -1090 2000 2250"
 font-family="sans-serif" font-size="44" text-anchor="middle">
<rect x="-1000" y="-1090" width="2000" height="2250" fill="#fff"/>
<text y="-1020" font-size="52">{title}</text>
<g fill="none" stroke-width="7" stroke-linejoin="round">{curves}</g>
<circle r="22" fill="#e69f00"/>
<g stroke="#444" stroke-width="3" fill="#fff">{discs}</g>
{labels}
<linearGradient id="time">{gradient}</linearGradient>
<rect x="-350" y="1010" width="700" height="36" fill="url(#time)"/>
<text x="-370" y="1044" text-anchor="end">start</text>
<text x="370" y="1044" text-anchor="start">{years:.1f} years</text>
<text y="1120" font-size="40">{key}</text>
</svg>
"""
_GRADIENT = "".join(
    f'<stop offset="{i / (len(_SHADES) - 1)}" stop-color="rgb{tuple(shade)}"/>'
    for i, shade in enumerate(_SHADES.tolist())
)


def route_svg(instance: str, elements: np.ndarray, flown: EvaluatedRoute) -> str:
    """A route as the text of an SVG file. `elements` are the instance's orbital elements."""
    curves = trajectory(elements, flown, _POINTS)
    layout = route_layout(curves, flown)
    scale = _HALF_WIDTH / layout.half_width

    def pixels(points: np.ndarray) -> list:
        """The points' pixel coordinates, as x and y in turn, with y pointing downwards."""
        return np.nan_to_num((points.conj() * scale).view(float)).round().astype(int).tolist()

    shares, knots = layout.years / layout.years[-1], np.linspace(0, 1, len(_SHADES))
    channels = [np.interp(shares, knots, channel).astype(int).tolist() for channel in _SHADES.T]
    colours = [f"rgb{each}" for each in zip(*channels, strict=True)]
    lines = [
        _svg_polyline(pixels(project_to_plane(curves.orbits[-1])), "#56b4e9", 'stroke-width="3"')
    ]
    lines += map(_svg_polyline, pixels(project_to_plane(curves.arcs)), colours)
    for leg, wait in curves.waits.items():
        lines.append(
            _svg_polyline(pixels(project_to_plane(wait)), colours[leg], 'stroke-dasharray="8 10"')
        )

    leaders, discs, labels = [], [], []
    radius = round(layout.label_radius * scale)
    ends = np.column_stack([layout.stops[: len(layout.labels)], layout.label_places])
    for text, (stop_x, stop_y, x, y) in zip(layout.labels, pixels(ends), strict=True):
        if (x, y) != (stop_x, stop_y):
            leaders.append(f'<path d="M{stop_x} {stop_y}L{x} {y}"/>')
            leaders.append(f'<circle cx="{stop_x}" cy="{stop_y}" r="9" fill="#444"/>')
        discs.append(f'<circle cx="{x}" cy="{y}" r="{radius}"/>')
        labels.append(f'<text x="{x}" y="{y + 16}">{text}</text>')
    return _SVG_TEMPLATE.format(
        title=escape(route_title(instance[-30:], flown)),
        curves="".join(lines),
        discs="".join(leaders + discs),
        labels="".join(labels),
        gradient=_GRADIENT,
        years=layout.years[-1],
        key=ROUTE_LEGEND,
    )


def _svg_polyline(coordinates: list[int], colour: str, style: str = "") -> str:
    return f'<polyline points="{str(coordinates)[1:-1]}" stroke="{colour}" {style}/>'
