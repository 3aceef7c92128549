"""The kernel's entry points on vectors, which optimise one leg in each lane.

In each step, every lane solves one arc. A lane takes the next leg as soon as its own has ended.
"""

from typing import NamedTuple

import numpy as np

from arptune.problem.compiler import compiled, inlined
from arptune.problem.kernel.kepler import Orbit, orbit_of, state_at
from arptune.problem.kernel.lambert import solve_lambert
from arptune.problem.kernel.lanes import WIDTH, Number, load, store, true_lanes
from arptune.problem.kernel.prefixes import add_leg, longest_prefix
from arptune.problem.kernel.slsqp import INITIAL_STATE, advance_search


class _LegJob(NamedTuple):
    """The leg that a lane is optimising: its two orbits, its earliest start and the tolerance."""

    origin: Orbit
    target: Orbit
    mjd: Number
    tolerance: Number


# Only the structure of these matters: it tells `load` how to read a table.
_EXAMPLE_ORBIT = Orbit(0.0, 0.0, 0.0, 0.0, (0.0, 0.0, 0.0), (0.0, 0.0, 0.0))
_EXAMPLE_JOB = _LegJob(_EXAMPLE_ORBIT, _EXAMPLE_ORBIT, 0.0, 0.0)
# The columns of `slots` in `advance_routes`. DEPTH counts the route's finished legs, and NODE is
# their node in the tree of prefixes. The route's SIZE bodies start at column ROUTE.
DEPTH, NODE, LEGS_SOLVED, STATUS, RUN, SIZE, ROUTE = range(7)
FREE, WAITING, FLYING = range(3)  # the values of STATUS
NO_SLOT = -1


def new_lanes() -> np.ndarray:
    """Allocate the lanes' state: a table of their jobs, and a table of their `SlsqpState`s.

    Both start as NaN, for which the kernel's loops end at once, so an unused lane is cheap.
    """
    return np.full(
        (2, max(_count_numbers(_EXAMPLE_JOB), _count_numbers(INITIAL_STATE)), WIDTH), np.nan
    )


def _count_numbers(numbers: object) -> int:
    """Count the numbers in nested tuples."""
    return sum(map(_count_numbers, numbers)) if isinstance(numbers, tuple) else 1


@compiled
def _step_until_a_leg_ends(lanes: np.ndarray, busy: int) -> int:
    """Step all lanes until the leg in a busy lane ends, and return the lanes where one did.

    `busy` and the result have a bit for each lane. What an idle lane computes is never read.
    """
    while True:
        job, search = load(lanes[0], _EXAMPLE_JOB), load(lanes[1], INITIAL_STATE)
        wait, transit = search.days
        start, end = (
            state_at(job.origin, job.mjd + wait),
            state_at(job.target, job.mjd + wait + transit),
        )
        search, ended = advance_search(
            search, solve_lambert(start, end, transit, search.guess), job.tolerance
        )
        store(lanes[1], 0, search)
        if true_lanes(ended) & busy:
            return true_lanes(ended) & busy


@inlined
def _begin_leg(lanes: np.ndarray, lane: int, job: _LegJob) -> None:
    """Put a leg into a lane, and reset that lane's optimiser."""
    store(lanes[0], lane, job)
    store(lanes[1], lane, INITIAL_STATE)


@compiled
def solve_legs(
    lanes: np.ndarray,
    orbits: np.ndarray,
    origins: np.ndarray,
    targets: np.ndarray,
    mjds: np.ndarray,
    tolerance: float,
) -> np.ndarray:
    """Optimise independent legs.

    The result has a row of (cost, wait, transit, departure Δv, arrival Δv) for each.
    """
    legs, leg_in = np.empty((len(origins), 5)), np.empty(WIDTH, np.int64)
    begun, busy = 0, 0
    while True:
        for lane in range(WIDTH):
            if begun < len(origins) and not busy >> lane & 1:
                origin, target = orbit_of(orbits, origins[begun]), orbit_of(orbits, targets[begun])
                _begin_leg(lanes, lane, _LegJob(origin, target, mjds[begun], tolerance))
                leg_in[lane], begun, busy = begun, begun + 1, busy | 1 << lane
        if not busy:
            return legs
        ended = _step_until_a_leg_ends(lanes, busy)
        busy ^= ended
        for lane in range(WIDTH):
            if ended >> lane & 1:
                for column in range(5):  # the first five numbers of a state are its best leg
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
    """Fly the routes in `slots` until some are done, and no other waits for a lane that they left.

    The result has a bit for each slot that is done, whose objective is then in `objectives`. Legs
    under way stay in their lanes for the next call.

    `slot_in` holds the slot that each lane works for. A slot names a run, which selects its entry
    of `orbits` and its tree of prefixes in `links` and `sums`.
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
                    done |= _continue_route(
                        lanes, lane, slot_in, slots, orbits, sums, tolerance, objectives
                    )
            if slot_in[lane] != NO_SLOT:
                busy |= 1 << lane
        if not busy or (done and busy != 2**WIDTH - 1):
            return done
        ended = _step_until_a_leg_ends(lanes, busy)
        for lane in range(WIDTH):
            if ended >> lane & 1:
                slot, leg = slot_in[lane], (lanes[1, 0, lane], lanes[1, 1, lane], lanes[1, 2, lane])
                run, body = slots[slot, RUN], slots[slot, ROUTE + slots[slot, DEPTH]]
                slots[slot, NODE] = add_leg(links[run], sums[run], slots[slot, NODE], body, leg)
                slots[slot, DEPTH] += 1
                slots[slot, LEGS_SOLVED] += 1
                done |= _continue_route(
                    lanes, lane, slot_in, slots, orbits, sums, tolerance, objectives
                )


@inlined
def _continue_route(
    lanes: np.ndarray,
    lane: int,
    slot_in: np.ndarray,
    slots: np.ndarray,
    orbits: np.ndarray,
    sums: np.ndarray,
    tolerance: float,
    objectives: np.ndarray,
) -> int:
    """Begin the next leg of a lane's route, and return 0.

    If the route is complete, record its objective, free the lane and return the slot's bit.
    """
    slot = slot_in[lane]
    run, depth, node = slots[slot, RUN], slots[slot, DEPTH], slots[slot, NODE]
    if depth == slots[slot, SIZE]:
        objectives[slot], slots[slot, STATUS], slot_in[lane] = sums[run, node, 1], FREE, NO_SLOT
        return 1 << slot
    origin = orbit_of(orbits[run], slots[slot, ROUTE + depth - 1] if depth else -1)
    target = orbit_of(orbits[run], slots[slot, ROUTE + depth])
    _begin_leg(lanes, lane, _LegJob(origin, target, sums[run, node, 0], tolerance))
    return 0
