"""Certifies routes by recomputing their transfers with pykep."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from arptune.base.errors import ArptuneError
from arptune.base.optional_work import warn_on_failure
from arptune.problem.engine import EARTH
from arptune.problem.instance_data import InstanceData
from arptune.problem.pykep_engine import NO_PYKEP, pykep_installed
from arptune.problem.route import EvaluatedRoute


def certify(routes: Iterable[tuple[InstanceData, Sequence[int]]]) -> float | None:
    """Return the largest difference from pykep in any Δv of the routes, in km/s.

    The result is None if there are no routes, or, with a warning, if pykep cannot run.
    """
    with warn_on_failure("The routes could not be checked with pykep"):
        if not pykep_installed():
            raise ArptuneError(f"{NO_PYKEP}.")
        gaps = [delta_v_disagreement_kms(each, each.evaluate(route)) for each, route in routes]
        return max(gaps, default=None)
    return None


def delta_v_disagreement_kms(instance: InstanceData, flown: EvaluatedRoute) -> float:
    """Fly each leg with pykep at its recorded times, and return the largest difference in a Δv."""
    stops = zip([EARTH, *flown.route], flown.route, flown.legs, strict=False)
    arcs = [(origin, target, leg.departure_mjd, leg.transit_days) for origin, target, leg in stops]
    theirs = replace(instance, engine="pykep").mechanics.transfer_delta_vs(arcs)
    ours = [(leg.departure_delta_v_kms, leg.arrival_delta_v_kms) for leg in flown.legs]
    return float(np.abs(np.subtract(ours, theirs)).max())
