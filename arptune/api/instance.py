"""The public `Instance`, and `load_instance`, which makes one.

`Instance` is the user's view of the private `InstanceData`. `InstanceData` holds the orbits, is
what the rest of the package works with, and is what workers get. `Instance` wraps one, and offers
only the documented attributes and `evaluate`.
"""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field

from arptune.api.route_results import FlownRoute
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import load_instance_data


@dataclass(frozen=True, eq=False)
class Instance:
    """An instance of the problem: n asteroids and a start date. `load_instance` returns one.

    Attributes:
        name: The instance's name, such as "10_42".
        source: Where the asteroids come from: "gtoc11" (the catalogue), "synthetic" (randomly
            generated) or "table" (a file of your own).
        asteroids: The asteroids' names. The number i in a route refers to `asteroids[i]`.
        start_mjd: The mission's first day, as a modified Julian date.
        tolerance: The stopping tolerance of the optimiser that chooses the times of each leg.
        engine: The implementation that computes the objective: "native" or "pykep".

    Example:
        >>> import arptune
        >>> flown = arptune.load_instance("synthetic:3_1").evaluate([2, 0, 1])
        >>> [leg.target for leg in flown.legs]
        ['S2', 'S0', 'S1']
    """

    name: str
    source: str
    asteroids: tuple[str, ...] = field(repr=False)
    start_mjd: float
    tolerance: float
    engine: str
    # The data that this object wraps. It is not part of the public interface.
    problem: InstanceData = field(repr=False)

    @property
    def n(self) -> int:
        """The number of asteroids."""
        return len(self.asteroids)

    def evaluate(self, route: Iterable[int]) -> FlownRoute:
        """Compute the objective of a route, and the details of each leg.

        Args:
            route: The asteroids' numbers, 0 to n − 1, in the order of the visits.

        Returns:
            An object with the attributes `objective`, `route`, `delta_v_kms` (the total Δv), `days`
            (the total duration) and `legs`. Like a `RunResult`, it also has `gap` and `plot()`.
            Each leg has `origin`, `target`, `departure_mjd`, `arrival_mjd`, `departure_date`,
            `arrival_date`, `wait_days`, `transit_days`, `departure_delta_v_kms`,
            `arrival_delta_v_kms` and `cost`.

        Raises:
            InputError: If the route is not a permutation of the numbers 0 to n − 1.
        """
        flown = self.problem.evaluate(route)
        return FlownRoute(flown.route, flown.objective, flown.legs, self.problem)


def load_instance(
    name: str | os.PathLike[str], tolerance: float = DEFAULT_TOLERANCE, engine: str = "native"
) -> Instance:
    """Load an instance by its name.

    Args:
        name: The instance's name. "10_42" has ten asteroids from the catalogue, drawn with seed 42.
            "synthetic:10_42" has ten randomly generated asteroids. "rocks.csv@2030-01-01" has all
            the asteroids in your own file rocks.csv, and starts on 1 January 2030.
            "rocks.csv@2030-01-01:10_42" has ten asteroids drawn from that file.
        tolerance: The tolerance of the numerical optimiser that chooses the waiting time and the
            flight time of each leg.
        engine: The implementation that computes the objective. "native" is arptune's compiled
            code, and "pykep" is a much slower reference implementation.

    Returns:
        An `Instance`.

    Raises:
        InputError: If `name`, `tolerance`, `engine` or your file of asteroids is invalid.
        ArptuneError: If the catalogue of asteroids is needed and cannot be downloaded.

    Example:
        >>> import arptune
        >>> arptune.load_instance("synthetic:10_42").n
        10
    """
    data = load_instance_data(name, tolerance, engine)
    return Instance(
        name=data.name,
        source=data.source,
        asteroids=data.asteroids,
        start_mjd=data.start_mjd,
        tolerance=data.tolerance,
        engine=data.engine,
        problem=data,
    )


def instance_data_of(
    given: Instance | str, tolerance: float = DEFAULT_TOLERANCE, engine: str = "native"
) -> InstanceData:
    """The `InstanceData` of an `Instance` or of an instance's name.

    A name is loaded with this tolerance and engine, whereas an `Instance` keeps its own.
    """
    if isinstance(given, Instance):
        return given.problem
    return load_instance_data(given, tolerance, engine)
