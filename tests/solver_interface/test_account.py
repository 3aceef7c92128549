"""Tests that a run's evaluations are counted rightly when its solver or its caller uses threads."""

import asyncio
import copy
import decimal
import itertools
import multiprocessing
import pickle
import random
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from dataclasses import replace
from multiprocessing.pool import ThreadPool
from types import SimpleNamespace

import numpy as np
import optuna
import pytest

import arptune
from arptune import Real, Solver
from arptune.execution.config import Config
from arptune.execution.stored_run_check import first_changed_run
from arptune.execution.task import Task, run_task
from arptune.execution.task_runner import TaskRunner
from arptune.problem.engine import ObjectiveFunctions
from arptune.solver_interface.account import Account, BudgetSpent

INSTANCE = arptune.load_instance("synthetic:9_1")
CONFIG = Config("mine", {}, "random", 25)
TASKS = [Task(CONFIG, INSTANCE.problem, seed) for seed in range(12)]


@pytest.fixture(autouse=True)
def threads_switch_often():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


def routes_for(budget, rng, count):
    return [rng.permutation(budget.n).tolist() for _ in range(count)]


def outcomes(solver, tasks=TASKS):
    runs = TaskRunner({"mine": solver}).results_in_order(tasks)
    return [(run.objective, run.route, run.evaluations) for run in runs]


def test_every_method_gives_right_values_from_threads_and_the_record_holds():
    pairs = []

    def search(budget, rng):
        def work(number, own):
            while True:
                routes = routes_for(budget, own, 9)
                if number % 4 == 0:
                    pairs.extend(zip(routes, budget.evaluate_many(routes), strict=True))
                elif number % 4 == 1:
                    pairs.append(budget.start(own))
                else:
                    pairs.append((routes[0], budget.evaluate(routes[0])))

        with ThreadPoolExecutor(8) as pool:
            list(pool.map(work, range(8), rng.spawn(8)))

    run = arptune.solve(INSTANCE, Solver(search), budget=1200)
    assert run.evaluations == 1200 >= len(pairs) > 1180
    assert not [route for route, value in pairs if value != INSTANCE.evaluate(route).objective]
    numbers, objectives = zip(*run.improvements, strict=True)
    assert (numbers[0], list(numbers)) == (1, sorted(set(numbers)))
    assert list(objectives) == sorted(set(objectives), reverse=True)
    assert objectives[-1] == run.objective == INSTANCE.evaluate(run.route).objective
    assert run.objective <= min(value for _, value in pairs)


def test_single_legs_from_threads_are_right_and_stay_within_the_budget():
    costs = []

    def search(budget, rng):
        def work(_):
            with pytest.raises(BudgetSpent):
                while True:
                    legs = budget.solve_legs([-1] * 9, range(9), [budget.start_mjd] * 9)
                    costs.append(tuple(legs.cost))

        with ThreadPoolExecutor(6) as pool:
            list(pool.map(work, range(6)))
            pool.submit(budget.finish, range(9)).result()

    run = arptune.solve(INSTANCE, Solver(search, grey_box=True), budget=300)
    assert (run.evaluations, len(costs), len(set(costs))) == (300, 300, 1)
    assert run.route == list(range(9))


def test_improvements_follow_the_order_of_asking_and_a_late_answer_counts():
    asked = threading.Event()

    def cost(route):
        if route == [2]:
            asked.set()
            time.sleep(0.1)
        return float(route[0])

    engine = SimpleNamespace(costs=lambda *_: ObjectiveFunctions(cost, None))
    account = Account(SimpleNamespace(n=9, start_mjd=0, mechanics=engine), 9, informed=False)
    account.evaluate([5])
    threading.Thread(target=account.evaluate, args=[[2]]).start()
    asked.wait()
    account.evaluate([3])
    account.evaluate([1])
    assert [(each.legs // 9, each.objective) for each in account.close()] == [
        (1, 5),
        (2, 2),
        (4, 1),
    ]


def in_a_multiprocessing_pool(budget, rng):
    with ThreadPool(3) as pool:
        while True:
            pool.map(budget.evaluate, routes_for(budget, rng, 7))


def in_a_task_group(budget, rng):
    async def generations():
        while True:
            async with asyncio.TaskGroup() as group:
                for route in routes_for(budget, rng, 7):
                    group.create_task(asyncio.to_thread(budget.evaluate, route))

    asyncio.run(generations())


@pytest.mark.parametrize("search", [in_a_multiprocessing_pool, in_a_task_group])
def test_the_end_of_the_budget_in_a_thread_ends_the_run(search, caplog):
    assert arptune.solve(INSTANCE, Solver(search), budget=25).evaluations == 25
    assert not caplog.records


BARE_THREADS = """
import threading, arptune
def search(budget, rng):
    def work():
        while True:
            budget.evaluate(range(budget.n))
    threads = [threading.Thread(target=work) for _ in range(3)]
    [thread.start() for thread in threads], [thread.join() for thread in threads]
print(arptune.solve("synthetic:5_1", arptune.Solver(search), budget=30).evaluations)
"""


def test_a_bare_thread_ends_with_the_budget_and_prints_nothing():
    done = subprocess.run([sys.executable, "-c", BARE_THREADS], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("30\n", "")


def test_an_interleaved_solver_may_share_one_pool_between_its_runs():
    def search(budget, rng):
        route, _ = budget.start(rng)
        while budget.remaining:
            futures = [pool.submit(budget.evaluate, each) for each in routes_for(budget, rng, 3)]
            futures.append(pool.submit(budget.evaluate_many, routes_for(budget, rng, 2)))
            budget.evaluate(rng.permutation(route))
            [future.result() for future in futures]

    with ThreadPoolExecutor(2) as pool:
        assert outcomes(Solver(search, interleave=True)) == outcomes(Solver(search))


def test_a_thread_that_outlives_its_run_is_refused_and_harms_no_other():
    ended, refusals = [], []

    def search(budget, rng):
        budget.evaluate_many(routes_for(budget, rng, 5))
        for earlier in ended[-1:]:
            with ThreadPoolExecutor(1) as pool:
                refusals.append(pool.submit(earlier.evaluate, range(9)).exception())
        ended.append(budget)

    expected = outcomes(
        Solver(lambda budget, rng: budget.evaluate_many(routes_for(budget, rng, 5)))
    )
    assert outcomes(Solver(search, interleave=True)) == expected
    assert len(refusals) >= len(TASKS) - 1
    assert all(isinstance(each, BudgetSpent) for each in refusals)
    assert {(each.used, each.remaining) for each in ended} == {(5, 0)}


def racing(winners):
    """A solver in which the race of its threads decides the route. `winners` stands for chance."""

    def search(budget, rng):
        with ThreadPoolExecutor(1) as pool:
            pool.submit(budget.evaluate, np.roll(range(budget.n), next(winners))).result()

    return Solver(search, interleave=True)


def test_threads_that_race_are_not_taken_for_state_that_interleaved_runs_share():
    assert len(outcomes(racing(itertools.count()))) == len(TASKS)


def test_threads_that_race_are_not_taken_for_a_changed_solver(caplog):
    class SamePlace:
        run_in_one_worker = staticmethod(lambda tasks: [run_task(task, solver) for task in tasks])

    solver = racing(itertools.chain([1], itertools.repeat(0)))
    stored = replace(run_task(TASKS[0], solver), threaded=False)  # as an earlier release stored it
    assert first_changed_run([(CONFIG, stored)], lambda *_: TASKS[0], SamePlace) is None
    assert "evaluates from threads" in caplog.text


def test_a_copy_of_the_budget_counts_and_another_process_is_refused():
    def search(budget, rng):
        copy.deepcopy(budget).start(rng)
        with pytest.raises(arptune.ArptuneError, match="another process"):
            pickle.dumps(budget.evaluate)

        def in_the_fork():
            with pytest.raises(arptune.ArptuneError, match="another process"):
                budget.start(rng)

        fork = multiprocessing.get_context("fork").Process(target=in_the_fork)
        fork.start()
        fork.join()
        assert fork.exitcode == 0

    assert arptune.solve(INSTANCE, Solver(search)).evaluations == 1


def test_solve_and_evaluate_from_threads_give_what_they_give_alone():
    def work(seed):
        run = arptune.solve(instance, ["fat-rls", "umm"][seed % 2], budget=40, seed=seed)
        return run.improvements, instance.evaluate(run.route).objective

    instance = arptune.load_instance("synthetic:8_2")
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(work, range(18))) == list(map(work, range(18)))


def with_global_generator(budget, rng, x):
    random.seed(int(rng.integers(1000)))
    while budget.remaining:
        budget.evaluate(random.sample(range(budget.n), budget.n))


def with_own_generator(budget, rng, x):
    while budget.remaining:
        budget.evaluate(rng.permutation(budget.n))


@pytest.mark.parametrize("search", [with_global_generator, with_own_generator])
def test_an_objective_gives_the_same_values_under_n_jobs(search):
    solver = Solver(search, [Real("x", 0, 0, 1)], interleave=search is with_own_generator)
    objective = arptune.Objective(solver, [f"synthetic:7_{seed}" for seed in range(6)], budget=20)
    study = optuna.create_study(pruner=optuna.pruners.NopPruner())
    study.optimize(objective, n_trials=1)
    study.optimize(objective, n_trials=8, n_jobs=4)
    assert len({trial.value for trial in study.trials}) == 1


@pytest.mark.parametrize("interleave", [True, False])
def test_each_run_begins_with_the_callers_context_and_keeps_its_changes(interleave):
    variable, seen = ContextVar("variable"), set()

    def state():
        return variable.get(), np.geterr()["over"], decimal.getcontext().prec

    def search(budget, rng):
        seen.add(state())
        variable.set(budget)
        np.seterr(over="ignore")
        decimal.getcontext().prec = 3
        budget.start(rng)
        assert variable.get() is budget

    variable.set("the caller's")
    with np.errstate(over="raise"), decimal.localcontext(prec=9):
        outcomes(Solver(search, interleave=interleave), TASKS * 3)  # more than there are slots
        assert seen == {state()} == {("the caller's", "raise", 9)}
