"""Tests of runs that share a worker's lanes, and of routes that share them within a run."""

import itertools
import time
from dataclasses import replace

import numpy as np
import pytest

import arptune
from arptune.execution.config import Config
from arptune.execution.interleaving import run_interleaved
from arptune.execution.task import Run, Task, run_task
from arptune.problem.instance_names import load_instance_data
from arptune.problem.kernel import vectorised
from arptune.user_code.solver_lookup import find_solver
from tests.support import pool_for

INTERLEAVING = ["fat-ea", "fat-rls", "random", "umm"]


def attempt(task, costs=None):
    return run_task(task, find_solver(task.config.solver), costs)


def untimed(runs):
    return [replace(run, seconds=0) for run in runs]


@pytest.fixture
def lane_calls(monkeypatch):
    calls, advance = [], vectorised.advance_routes
    monkeypatch.setattr(vectorised, "advance_routes", lambda *a: calls.append(1) or advance(*a))
    return calls


def test_a_run_is_the_same_alone_in_a_batch_and_in_a_worker(lane_calls):
    settings = itertools.product(INTERLEAVING, (1, 3, 12), (1, 40), ("random", "greedy"))
    tasks = [
        Task(
            Config(solver, {}, init, budget), load_instance_data(f"synthetic:{n}_{seed % 3}"), seed
        )
        for seed, (solver, n, budget, init) in enumerate(settings)
    ]
    expected = untimed(map(attempt, tasks))
    assert not lane_calls
    assert untimed(run_interleaved(tasks, attempt)) == expected
    assert lane_calls
    with pool_for(INTERLEAVING, workers=2) as pool:
        assert untimed(pool.results_in_order(tasks)) == expected


def test_seconds_are_each_runs_own():
    instance = load_instance_data("synthetic:6_1")
    tasks = [Task(Config("random", {}, "random", 9), instance, seed) for seed in range(8)]
    run_interleaved(tasks, attempt)  # compiled

    def slow_at_one(task, costs):
        def cost(route):
            time.sleep(0.1 * (task.seed == 3))
            return costs.of_route(route)

        return attempt(task, costs._replace(of_route=cost))

    seconds = [run.seconds for run in run_interleaved(tasks, slow_at_one)]
    assert seconds.pop(3) >= 0.9 > sum(seconds) > 0


@pytest.mark.slow
def test_only_the_slow_run_of_a_batch_passes_its_time_limit():
    quick = Task(Config("umm", {}, "random", 12), load_instance_data("synthetic:5_1"), 1)
    slow = Task(Config("umm", {}, "random", 20_000), load_instance_data("synthetic:10_1"), 1)
    assert slow.can_be_interleaved
    with pool_for(["umm"], workers=1, time_limit=1) as pool:
        results = list(pool.results_in_order([quick, quick, slow, quick, quick]))
    assert [isinstance(each, Run) for each in results] == [True, True, False, True, True]
    assert "time_limit" in results[2].reason


@pytest.mark.parametrize("budget", [200, 75])
def test_evaluate_many_is_evaluate_on_each(budget, lane_calls):
    routes, found = np.random.default_rng(0).permuted(np.tile(range(6), (100, 1)), axis=1), []

    def in_turn(budget, rng):
        found.append([budget.evaluate(route) for route in routes[:50]])
        [budget.evaluate(route) for route in routes[50:]]

    def at_once(budget, rng):
        found.append(budget.evaluate_many(routes[:50]) + budget.evaluate_many([]))
        budget.evaluate_many(iter(routes[50:]))

    one, many = (
        arptune.solve("synthetic:6_1", arptune.Solver(s), budget) for s in (in_turn, at_once)
    )
    assert (found[1], many.improvements, many.evaluations) == (
        found[0],
        one.improvements,
        min(budget, 100),
    )
    assert lane_calls
    with pytest.raises(arptune.InputError, match="permutation"):
        arptune.solve(
            "synthetic:6_1", arptune.Solver(lambda budget, rng: budget.evaluate_many(routes[0]))
        )
