"""The best routes that this project has found for the benchmark's instances."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, brief_repr
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import parse_instance_name
from arptune.problem.route import route_text

FILE = Path(__file__).with_suffix(".toml")
_ROUNDING = 1e-9  # a smaller relative difference between objectives counts as none


@dataclass(frozen=True)
class BestKnown:
    """The best known route of one of the benchmark's instances, as `best_known` returns it.

    Attributes:
        instance: The instance's name, such as "20_42".
        route: The asteroids' numbers, in the order of the visits.
        objective: The route's cost in km/s, computed with the default `engine` and `tolerance` of
            `load_instance`.
        proven: Whether the route is proven optimal, because all possible routes were evaluated.

    Example:
        >>> import arptune
        >>> best = arptune.best_known("20_42")
        >>> round(best.gap(1.1 * best.objective))
        10
    """

    instance: str
    route: list[int]
    objective: float
    proven: bool

    def gap(self, objective: float) -> float:
        """Return the percentage by which an objective exceeds the best known objective.

        The result is negative if the given objective is better.

        Args:
            objective: The objective of another route on the same instance.
        """
        excess = objective / self.objective - 1
        return 100 * excess if abs(excess) > _ROUNDING else 0.0


def best_known(instance: str) -> BestKnown:
    """Return the best known route of one of the 25 instances of the published benchmark.

    The routes were found by arptune's own searches. They come with the package, so this function
    does not need the catalogue.

    Args:
        instance: A name such as "20_42". The benchmark's instances have 10, 15, 20, 25 or 30
            asteroids, drawn with the seed 8, 22, 42, 59 or 73.

    Returns:
        A `BestKnown`, with the `route`, its `objective`, and whether it is `proven`.

    Raises:
        InputError: If the instance is not one of the benchmark's.

    Example:
        >>> import arptune
        >>> best = arptune.best_known("10_42")
        >>> round(best.objective, 1), best.proven
        (346.7, True)
    """
    name = str(getattr(instance, "name", instance)).strip()
    if not (found := _look_up_best(name)):
        raise InputError(
            f"No best route is known for {brief_repr(name)}. Name one of the benchmark's "
            "instances, such as 20_42: n is 10, 15, 20, 25 or 30, and the seed is 8, 22, 42, 59 "
            "or 73."
        )
    return found


def best_known_for(instance: InstanceData) -> BestKnown | None:
    """Return the best known route of an instance, or None if it is not one of the benchmark's.

    If the instance has another tolerance or engine than the default, the route is evaluated again
    with those settings, and it does not count as proven.
    """
    found = _look_up_best(instance.name)
    if found and not _has_default_settings(instance):
        return replace(found, objective=instance.evaluate(found.route).objective, proven=False)
    return found


def gap_text(instance: InstanceData, best: BestKnown, route: list[int], objective: float) -> str:
    """Say how a route's objective compares with the best known one, for the user to read."""
    gap = best.gap(objective)
    if _has_default_settings(instance):
        remark = "proven optimal" if best.proven else "not proven optimal"
    else:
        remark = "evaluated again with your tolerance and engine"
    known = f"the best known route of {best.instance} ({best.objective:.2f}, {remark})"
    if gap < 0:
        return (
            f"This route is {-gap:.2g}% cheaper than {known}. Check the route with `arptune "
            f'evaluate {best.instance} --route "{route_text(route)}" --certify`, and please '
            "report it to the maintainers of arptune."
        )
    if gap:
        return f"This route costs {gap:.3g}% more than {known}."
    return f"This route costs the same as {known}."


def _has_default_settings(instance: InstanceData) -> bool:
    """Return whether the instance has the tolerance and engine that the routes were found with."""
    return (instance.tolerance, instance.engine) == (DEFAULT_TOLERANCE, "native")


def _look_up_best(name: str) -> BestKnown | None:
    """Look up an instance's name in the package's file of best routes."""
    parts = parse_instance_name(name)
    if not parts or parts.source.lower() != "gtoc11":
        return None
    if not (entry := _entries().get(name := f"{parts.n}_{parts.seed}")):
        return None
    return BestKnown(name, list(entry["route"]), entry["objective"], entry["proven"])


@cache
def _entries() -> dict[str, Any]:
    return tomllib.loads(FILE.read_text())
