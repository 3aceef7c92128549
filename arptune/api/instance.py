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
    """Some asteroids and a starting date, as `load_instance` returns them.

    Attributes:
        name: As in "10_42".
        source: "gtoc11", "synthetic" or "table".
        asteroids: Their names, in the order of their numbers in a route.
        start_mjd: The mission's first day, as a modified Julian date.
        tolerance: Of each leg's optimiser.
        engine: "native" or "pykep".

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
        """How many asteroids it has."""
        return len(self.asteroids)

    def evaluate(self, route: Iterable[int]) -> FlownRoute:
        """Fly a route.

        Args:
            route: The asteroids' numbers, 0 to n − 1, in the order of the visits.

        Returns:
            An object with `objective`, `route`, `delta_v_kms`, `days` and `legs`, and with `gap`
            and `plot()` as a `RunResult` has them. A leg has `origin`, `target`, `departure_mjd`,
            `arrival_mjd`, `departure_date`, `arrival_date`, `wait_days`, `transit_days`,
            `departure_delta_v_kms`, `arrival_delta_v_kms` and `cost`.

        Raises:
            InputError: If the route is no permutation.
        """
        flown = self.problem.evaluate(route)
        return FlownRoute(flown.route, flown.objective, flown.legs, self.problem)


def load_instance(
    name: str | os.PathLike[str], tolerance: float = DEFAULT_TOLERANCE, engine: str = "native"
) -> Instance:
    """Load an instance by its name.

    Args:
        name: "10_42" is ten asteroids of the catalogue, drawn with seed 42, and
            "synthetic:10_42" ten generated ones. "rocks.csv@2030-01-01" is your own table with a
            starting date, and "rocks.csv@2030-01-01:10_42" ten of its rows.
        tolerance: Of each leg's optimiser, SLSQP.
        engine: "native", or "pykep" for the far slower reference.

    Returns:
        An `Instance`.

    Raises:
        InputError: If the name, the table or a setting is wrong.
        ArptuneError: If the benchmark's catalogue is needed and cannot be downloaded.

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
