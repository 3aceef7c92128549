"""An evaluated route and its legs, with functions that check routes and convert dates."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from operator import index
from typing import Any

from arptune.base.errors import InputError, brief_repr
from arptune.base.former_names import serve_former_names

_MJD_ZERO = date(1858, 11, 17).toordinal()


def calendar_date(mjd: float) -> str:
    """Write a modified Julian date as a calendar date, as in "2030-01-31"."""
    return date.fromordinal(_MJD_ZERO + int(mjd // 1)).isoformat()


def mjd_of(day: date) -> float:
    """Convert a calendar date to a modified Julian date."""
    return float(day.toordinal() - _MJD_ZERO)


@dataclass(frozen=True)
class Leg:
    """A wait in one body's orbit, then a transfer to the next."""

    origin: str
    target: str
    departure_mjd: float
    arrival_mjd: float
    departure_date: str
    arrival_date: str
    wait_days: float
    transit_days: float
    departure_delta_v_kms: float
    arrival_delta_v_kms: float
    cost: float


@dataclass(frozen=True)
class EvaluatedRoute:
    """A route with its objective and the details of each leg."""

    route: list[int]
    objective: float
    legs: list[Leg]

    @property
    def delta_v_kms(self) -> float:
        return sum(leg.departure_delta_v_kms + leg.arrival_delta_v_kms for leg in self.legs)

    @property
    def days(self) -> float:
        return sum(leg.wait_days + leg.transit_days for leg in self.legs)


@cache
def _all_bodies(n: int) -> list[int]:
    return list(range(n))


def validate_route(route: Iterable[Any], n: int) -> list[int]:
    """Return `route` as a list of ints, or raise an `InputError` unless it permutes 0 to n − 1."""
    try:
        bodies = list(map(index, route))
    except TypeError:
        fault = f"Got {brief_repr(route)}"
    else:
        if sorted(bodies) == _all_bodies(n):
            return bodies
        missing = sorted(set(range(n)) - set(bodies))
        fault = brief_repr(bodies) + (
            f" lacks {brief_repr(missing)}" if missing else " is too long"
        )
    raise InputError(
        f"A route must be a permutation, which contains each whole number from 0 to {n - 1} "
        f"exactly once. {fault}."
    )


def route_text(route: Iterable[int]) -> str:
    return " ".join(map(str, route))


serve_former_names(__name__)  # for the pickles of earlier releases
