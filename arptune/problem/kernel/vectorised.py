"""The kernel on vectors: every lane takes one arc a step, and the next leg when its own ends."""

from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import compiled, inlined
from arptune.problem.kernel.kepler import Orbit, orbit_of, state
from arptune.problem.kernel.lambert import transfer
from arptune.problem.kernel.lanes import WIDTH, Number, load, store, true_lanes
from arptune.problem.kernel.prefixes import extended, longest_prefix
from arptune.problem.kernel.slsqp import FIRST, advance


class _Job(NamedTuple):
    origin: Orbit
    target: Orbit
    mjd: Number
    tolerance: Number


_AN_ORBIT = Orbit(0.0, 0.0, 0.0, 0.0, (0.0, 0.0, 0.0), (0.0, 0.0, 0.0))
_A_JOB = _Job(_AN_ORBIT, _AN_ORBIT, 0.0, 0.0)
# The columns of `slots` in `advance_routes`, after which comes the route; and the values of STATUS.
DEPTH, NODE, LEGS_SOLVED, STATUS, RUN, SIZE, ROUTE = range(7)
FREE, WAITING, FLYING = range(3)
NO_SLOT = -1


def new_lanes() -> np.ndarray:
    """A table of the lanes' jobs, and one of their searches. NaN makes an unused lane cheap."""
    return np.full((2, max(_count(_A_JOB), _count(FIRST)), WIDTH), np.nan)


def _count(numbers: object) -> int:
    return sum(map(_count, numbers)) if isinstance(numbers, tuple) else 1


@compiled
def _until_a_leg_ends(lanes: np.ndarray, busy: int) -> int:
    """It takes and gives a bit for each lane. What an idle lane computes is never read."""
    while True:
        job, search = load(lanes[0], _A_JOB), load(lanes[1], FIRST)
        wait, transit = search.days
        start, end = state(job.origin, job.mjd + wait), state(job.target, job.mjd + wait + transit)
        search, ended = advance(search, transfer(start, end, transit, search.guess), job.tolerance)
        store(lanes[1], 0, search)
        if true_lanes(ended) & busy:
            return true_lanes(ended) & busy


@inlined
def _begin(lanes: np.ndarray, lane: int, job: _Job) -> None:
    store(lanes[0], lane, job)
    store(lanes[1], lane, FIRST)


@compiled
def solve_legs(
    lanes: np.ndarray,
    orbits: np.ndarray,
    origins: np.ndarray,
    targets: np.ndarray,
    mjds: np.ndarray,
    tolerance: float,
) -> np.ndarray:
    """A row for each of several independent legs."""
    legs, leg_in = np.empty((len(origins), 5)), np.empty(WIDTH, np.int64)
    begun, busy = 0, 0
    while True:
        for lane in range(WIDTH):
            if begun < len(origins) and not busy >> lane & 1:
                origin, target = orbit_of(orbits, origins[begun]), orbit_of(orbits, targets[begun])
                _begin(lanes, lane, _Job(origin, target, mjds[begun], tolerance))
                leg_in[lane], begun, busy = begun, begun + 1, busy | 1 << lane
        if not busy:
            return legs
        ended = _until_a_leg_ends(lanes, busy)
        busy ^= ended
        for lane in range(WIDTH):
            if ended >> lane & 1:
                for column in range(5):  # a search begins with its best leg
                    legs[leg_in[lane], column] = lanes[1, column, lane]


@compiled
def advance_routes(
    lanes: np.ndarray,
    slot_in: np.ndarray,
    slots: np.ndarray,
    orbits: np.ndarray,
    links: np.ndarray,
    sums: np.ndarray,
    tolerance: float,
    objectives: np.ndarray,
) -> int:
    """Fly the slots' routes, until some are done and no other waits for the lane that they left.

    A slot names a run, whose orbits and tree of prefixes it uses. It gives a bit for each one done,
    with its objective in `objectives`. Legs under way stay in their lanes for the next call.
    """
    done, next_slot = 0, 0
    while True:
        busy = 0
        for lane in range(WIDTH):
            while slot_in[lane] == NO_SLOT and next_slot < len(slots):
                slot, next_slot = next_slot, next_slot + 1
                if slots[slot, STATUS] == WAITING:
                    route = slots[slot, ROUTE : ROUTE + slots[slot, SIZE]]
                    tree = links[slots[slot, RUN]]
                    slots[slot, DEPTH], slots[slot, NODE] = longest_prefix(route, tree)
                    slots[slot, STATUS], slot_in[lane] = FLYING, slot
                    done |= _go_on(lanes, lane, slot_in, slots, orbits, sums, tolerance, objectives)
            if slot_in[lane] != NO_SLOT:
                busy |= 1 << lane
        if not busy or (done and busy != 2**WIDTH - 1):
            return done
        ended = _until_a_leg_ends(lanes, busy)
        for lane in range(WIDTH):
            if ended >> lane & 1:
                slot, leg = slot_in[lane], (lanes[1, 0, lane], lanes[1, 1, lane], lanes[1, 2, lane])
                run, body = slots[slot, RUN], slots[slot, ROUTE + slots[slot, DEPTH]]
                slots[slot, NODE] = extended(links[run], sums[run], slots[slot, NODE], body, leg)
                slots[slot, DEPTH] += 1
                slots[slot, LEGS_SOLVED] += 1
                done |= _go_on(lanes, lane, slot_in, slots, orbits, sums, tolerance, objectives)


@inlined
def _go_on(
    lanes: np.ndarray,
    lane: int,
    slot_in: np.ndarray,
    slots: np.ndarray,
    orbits: np.ndarray,
    sums: np.ndarray,
    tolerance: float,
    objectives: np.ndarray,
) -> int:
    """Begin the next leg of a lane's route. If there is none, free the lane, and give the bit."""
    slot = slot_in[lane]
    run, depth, node = slots[slot, RUN], slots[slot, DEPTH], slots[slot, NODE]
    if depth == slots[slot, SIZE]:
        objectives[slot], slots[slot, STATUS], slot_in[lane] = sums[run, node, 1], FREE, NO_SLOT
        return 1 << slot
    origin = orbit_of(orbits[run], slots[slot, ROUTE + depth - 1] if depth else -1)
    target = orbit_of(orbits[run], slots[slot, ROUTE + depth])
    _begin(lanes, lane, _Job(origin, target, sums[run, node, 0], tolerance))
    return 0
