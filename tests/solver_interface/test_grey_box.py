"""Tests of what a user's grey-box solver may do, and of what that costs from its budget."""

from contextlib import suppress

import numpy as np
import pytest

import arptune
from arptune.reports.config_export import winner_or_trial_document
from arptune.reports.study_summary import study_setting_text
from arptune.user_code.solver_lookup import BUILT_IN, find_solver
from tests.support import TINY, run_untracked, stored_study

INSTANCE = arptune.load_instance("synthetic:4_1")


def run(search, budget=3):
    return arptune.solve(INSTANCE, arptune.Solver(search, grey_box=True), budget)


def test_only_a_solver_that_says_so_sees_more_than_objectives():
    offered = {}
    for grey_box in (False, True):

        def search(budget, rng, grey_box=grey_box):
            offered[grey_box] = {name for name in dir(budget) if not name.startswith("_")}
            budget.start(rng)

        arptune.solve(INSTANCE, arptune.Solver(search, grey_box=grey_box))
    assert offered[False] == {
        "n",
        "total",
        "used",
        "remaining",
        "start",
        "evaluate",
        "evaluate_many",
    }
    more = {"start_mjd", "positions", "distances", "solve_legs", "finish"}
    assert offered[True] == offered[False] | more


def test_legs_and_positions_are_those_of_a_flown_route():
    flown = INSTANCE.evaluate([2, 0, 3, 1])

    def search(budget, rng):
        legs = budget.solve_legs([-1, 2], [2, 0], [budget.start_mjd, flown.legs[0].arrival_mjd])
        assert list(legs.cost) == [leg.cost for leg in flown.legs[:2]]
        assert list(legs.arrival_mjd) == [leg.arrival_mjd for leg in flown.legs[:2]]
        assert legs.delta_v_kms + (legs.wait_days + legs.transit_days) / 15 == pytest.approx(
            legs.cost
        )
        (places,) = budget.positions([96_000])
        from_earth = np.linalg.norm(places[:-1] - places[-1], axis=1)
        assert budget.distances([-1], [96_000])[0] == pytest.approx(from_earth)
        assert (budget.used, budget.remaining) == (1, 2)
        budget.finish(flown.route)

    assert run(search).improvements == [(1, flown.objective)]


def test_only_one_route_is_free():
    def search(budget, rng):
        for step, route in (
            (budget.finish, [0, 1, 2, 3]),
            (budget.finish, best),
            (budget.evaluate, best),
        ):
            with suppress(arptune.ArptuneError):
                step(route)

    best = arptune.solve(INSTANCE, "umm").route
    assert (run(search).route, run(search).evaluations) == ([0, 1, 2, 3], 1) != (best, 1)


@pytest.mark.parametrize(
    "arguments",
    [
        ([4], [0], [1e5]),
        ([0], [-2], [1e5]),
        ([0.0], [1], [1e5]),
        ([0, 1], [1], [1e5]),
        (0, 1, 1e5),
        ([0], [1], [np.nan]),
        ([], [], []),
    ],
)
def test_legs_that_do_not_exist_are_refused(arguments):
    with pytest.raises(arptune.InputError, match="must list"):
        run(lambda budget, rng: budget.solve_legs(*arguments))


@pytest.mark.parametrize("name", ["beam", "fat-rls"])
def test_a_copy_of_a_built_in_solver_is_a_users_solver_like_any_other(name):
    built_in = find_solver(name)
    copy = f"{built_in.search.__code__.co_filename}:SOLVER"
    assert (copy not in BUILT_IN, find_solver(copy) is not built_in) == (True, True)
    ours, theirs = (arptune.solve("synthetic:9_1", each, 30) for each in (name, copy))
    assert ours.improvements == theirs.improvements

    run_untracked(TINY, solver=copy, max_runs=10)
    study = stored_study(".", "tiny")
    labels = (
        "(grey-box)" in study_setting_text(study),
        "grey_box" in winner_or_trial_document(study)["provenance"],
    )
    assert labels == (built_in.grey_box,) * 2
