"""A second opinion on a route, from pykep."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from arptune.base.errors import ArptuneError
from arptune.base.optional_work import side_job
from arptune.problem.engine import EARTH
from arptune.problem.instance_data import InstanceData
from arptune.problem.pykep_engine import NO_PYKEP, pykep_installed
from arptune.problem.route import EvaluatedRoute


def certify(routes: Iterable[tuple[InstanceData, Sequence[int]]]) -> float | None:
    """The largest disagreement over all routes; None, with a warning, where pykep cannot run."""
    with side_job("The routes are not certified"):
        if not pykep_installed():
            raise ArptuneError(f"{NO_PYKEP}.")
        gaps = [delta_v_disagreement_kms(each, each.evaluate(route)) for each, route in routes]
        return max(gaps, default=None)
    return None


def delta_v_disagreement_kms(instance: InstanceData, flown: EvaluatedRoute) -> float:
    """Fly every leg again with pykep, at its recorded times: the largest difference in any Δv."""
    stops = zip([EARTH, *flown.route], flown.route, flown.legs, strict=False)
    arcs = [(origin, target, leg.departure_mjd, leg.transit_days) for origin, target, leg in stops]
    theirs = replace(instance, engine="pykep").mechanics.transfers(arcs)
    ours = [(leg.departure_delta_v_kms, leg.arrival_delta_v_kms) for leg in flown.legs]
    return float(np.abs(np.subtract(ours, theirs)).max())
