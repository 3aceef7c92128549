"""The program that runs in the pykep engine's own process.

It reads one JSON request per line, and writes one answer per line. In a request, a body is a list
of its orbital elements.

pykep corrupts the heap when it is imported after SciPy's optimisers, and swaps its own SQLite into
any process that imports it first. So it lives here, ahead of every other compiled library.
"""

import json
import math
import os
import sys
import traceback
import types
from typing import Any

from arptune.base.processes import own_pipes
from arptune.problem import constants as arp


class _StubModule(types.ModuleType):
    """A stand-in for an unused module of pykep. Anything that is imported from it is None."""

    def __getattr__(self, name: str) -> None:
        if name.startswith("__"):
            raise AttributeError(name)


# These take seconds to import, and trajopt reads files that the wheel lacks (esa/pykep#217).
for _part in (
    "leg",
    "ta",
    "utils",
    "plot",
    "trajopt",
    "test",
    "udpla._tle",
    "udpla._spice",
    "udpla._cr3bp",
):
    sys.modules[f"pykep.{_part}"] = _StubModule(f"pykep.{_part}")
import pykep as pk  # noqa: E402

_MU = arp.MU_SUN_KM3S2 * 1e9
_MJD_2000 = 51_544.0
_planets: dict[tuple[float, ...], Any] = {}


def _planet(elements: list[float]) -> Any:
    """Return the pykep planet with these orbital elements, which is built only once."""
    key = tuple(elements)
    if key not in _planets:
        epoch, a, e = elements[:3]
        tilt, node, periapsis, mean = map(math.radians, elements[3:])
        orbit = [a * arp.AU_KM * 1e3, e, tilt, node, periapsis, pk.m2f(mean, e)]
        when = pk.epoch(epoch - _MJD_2000)
        _planets[key] = pk.planet(pk.udpla.keplerian(when=when, elem=orbit, mu_central_body=_MU))
    return _planets[key]


def _delta_vs(origin: Any, target: Any, mjd: float, days: float) -> tuple[float, float]:
    """Return the departure and arrival Δv, in km/s, of the arc between two pykep planets."""
    at1, v1 = origin.eph(mjd - _MJD_2000)
    at2, v2 = target.eph(mjd + days - _MJD_2000)
    try:
        arc = pk.lambert_problem(at1, at2, days * arp.DAY_S, _MU, False, 0)
        dv1, dv2 = math.dist(arc.v0[0], v1) / 1e3, math.dist(arc.v1[0], v2) / 1e3
    except (ValueError, RuntimeError):
        dv1 = dv2 = math.nan
    return (dv1, dv2) if dv1 + dv2 < arp.NO_ARC_KMS else (arp.NO_ARC_KMS / 2, arp.NO_ARC_KMS / 2)


def transfer(origin: list[float], target: list[float], mjd: float, days: float) -> Any:
    """Return the departure and arrival Δv of an arc that leaves at `mjd` and takes `days`."""
    return _delta_vs(_planet(origin), _planet(target), mjd, days)


def solve_leg(origin: list[float], target: list[float], mjd: float, tolerance: float) -> Any:
    """Optimise a leg's wait and transit with SciPy's SLSQP.

    Return the best point that it evaluated, as (cost, wait, transit, departure Δv, arrival Δv).
    """
    from scipy.optimize import minimize  # must follow pykep; certification never needs it

    start, end, seen = _planet(origin), _planet(target), []

    def cost(times: Any) -> float:
        wait, days = times.tolist()
        dv1, dv2 = _delta_vs(start, end, mjd + wait, days)
        seen.append((dv1 + dv2 + arp.KMS_PER_DAY * (wait + days), wait, days, dv1, dv2))
        return seen[-1][0]

    minimize(
        cost,
        arp.FIRST_GUESS_DAYS,
        method="SLSQP",
        jac="2-point",
        bounds=[arp.WAIT_DAYS, arp.TRANSIT_DAYS],
        options={"maxiter": arp.MAX_ITERATIONS, "ftol": tolerance},
    )
    return min(seen)


def solve_route(bodies: list[list[float]], mjd: float, tolerance: float) -> Any:
    """Optimise the legs between consecutive bodies, each starting when the previous one arrives."""
    legs = []
    for i in range(1, len(bodies)):
        legs.append(solve_leg(bodies[i - 1], bodies[i], mjd, tolerance))
        mjd = mjd + legs[-1][1] + legs[-1][2]
    return legs


def positions(bodies: list[list[float]], mjd: float) -> Any:
    """Return each body's position at `mjd`, in km."""
    return [[x / 1e3 for x in _planet(body).eph(mjd - _MJD_2000)[0]] for body in bodies]


if __name__ == "__main__":
    _SERVICES: dict[str, Any] = {
        f.__name__: f for f in (transfer, solve_leg, solve_route, positions)
    }
    requests, answers = own_pipes()
    try:
        for line in requests:
            name, calls = json.loads(line)
            answers.write(json.dumps([_SERVICES[name](*call) for call in calls]).encode() + b"\n")
            answers.flush()
    except Exception:
        traceback.print_exc()  # the engine quotes its last line
    finally:
        os._exit(0)
