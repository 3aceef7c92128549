"""A second opinion on a route, from pykep."""

from dataclasses import replace

from arptune.problem.engine import EARTH
from arptune.problem.instance import Instance
from arptune.problem.route import Evaluation


def delta_v_disagreement_kms(instance: Instance, flown: Evaluation) -> float:
    """Fly every leg again with pykep, at its recorded times: the largest difference in any Δv."""
    engine = replace(instance, engine="pykep")._engine
    worst = 0.0
    for origin, target, leg in zip([EARTH, *flown.route], flown.route, flown.legs, strict=False):
        dv1, dv2 = engine.transfer(origin, target, leg.departure_mjd, leg.transit_days)
        worst = max(worst, abs(dv1 - leg.departure_delta_v_kms), abs(dv2 - leg.arrival_delta_v_kms))
    return worst
