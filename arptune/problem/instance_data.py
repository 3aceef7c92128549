"""The package's internal form of an instance: the orbits, and the engine that flies them."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from arptune.problem.constants import EARTH_ELEMENTS
from arptune.problem.engine import Engine
from arptune.problem.greedy import Greedy, greedy_routes
from arptune.problem.route import EvaluatedRoute, Leg, calendar_date, validate_route

ENGINES = ("native", "pykep")


@dataclass(frozen=True, eq=False)
class InstanceData:
    """An ARP instance as the package uses it: n asteroids, a start date and engine settings.

    This is what workers get. It holds its own orbits, so a worker needs no catalogue. The public
    `arptune.Instance` (`api/instance.py`) is the user's view of it: that class wraps this one, and
    leaves the orbits, the engine object and the greedy route out of its interface.
    """

    name: str
    source: str
    """Where the asteroids come from: `gtoc11`, `synthetic` or `table`."""
    asteroids: tuple[str, ...] = field(repr=False)
    start_mjd: float
    tolerance: float
    engine: str
    """The engine's name, one of `ENGINES`. The engine itself is `mechanics`."""
    elements: np.ndarray = field(repr=False)
    """A row for each asteroid: epoch (MJD), a (AU), e, i, node, periapsis and mean anomaly.

    The four angles are in degrees.
    """

    @property
    def n(self) -> int:
        return len(self.asteroids)

    def evaluate(self, route: Iterable[int]) -> EvaluatedRoute:
        """Fly a route: the asteroids' numbers, 0 to n − 1, in the order of the visits."""
        bodies = validate_route(route, self.n)
        rows = self.mechanics.solve_route(bodies, self.start_mjd).tolist()
        stops = ["Earth", *(self.asteroids[body] for body in bodies)]
        # Summed in the kernel's order, so that the two agree to the last bit.
        legs, objective, mjd = [], 0.0, self.start_mjd
        for i, (cost, wait, days, dv1, dv2) in enumerate(rows):
            departure = mjd + wait
            mjd = departure + days
            objective += cost
            when = departure, mjd, calendar_date(departure), calendar_date(mjd)
            legs.append(Leg(stops[i], stops[i + 1], *when, wait, days, dv1, dv2, cost))
        return EvaluatedRoute(bodies, objective, legs)

    @cached_property
    def greedy(self) -> Greedy:
        """The greedy route. Informed solvers start from it, and scores are relative to it."""
        return greedy_routes(self.mechanics, self.n, [self.start_mjd])[0]

    @cached_property
    def mechanics(self) -> Engine:
        """The engine that `engine` names, loaded with these orbits."""
        # Imported here: numba takes a while, and a coordinator may never fly a leg.
        elements = np.vstack([self.elements, EARTH_ELEMENTS])
        if self.engine == "pykep":
            from arptune.problem.pykep_engine import PykepEngine

            return PykepEngine(elements, self.tolerance)
        from arptune.problem.native_engine import NativeEngine

        return NativeEngine(elements, self.tolerance)

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the orbits and the start date, which does not depend on the name."""
        return orbits_fingerprint(self.elements, self.start_mjd)

    def __getstate__(self) -> dict[str, Any]:
        """Pickle only the fields, and none of the cached properties."""
        return {item.name: getattr(self, item.name) for item in fields(self)}


def orbits_fingerprint(elements: np.ndarray, start_mjd: float) -> str:
    """Hash orbital elements and a start date to 16 hexadecimal digits."""
    numbers = np.append(elements, start_mjd).astype("<f8")
    return hashlib.sha256(numbers.tobytes()).hexdigest()[:16]


def find_greedy_routes(instances: Iterable[InstanceData]) -> None:
    """Compute and cache `greedy` for many instances at once, which is faster than one by one.

    Instances of the same size and tolerance share the kernel's lanes. Those that already have their
    route, or that use the pykep engine, are skipped.
    """
    from arptune.problem.native_engine import MultiInstanceEngine, NativeEngine

    alike = defaultdict(list)
    for instance in dict.fromkeys(instances):
        if "greedy" not in vars(instance) and isinstance(
            engine := instance.mechanics, NativeEngine
        ):
            alike[instance.n, instance.tolerance].append((instance, engine))
    for (n, _), members in alike.items():
        engines = MultiInstanceEngine([engine for _, engine in members])
        routes = greedy_routes(engines, n, [instance.start_mjd for instance, _ in members])
        for (instance, _), route in zip(members, routes, strict=True):
            vars(instance)["greedy"] = route  # where cached_property keeps it
