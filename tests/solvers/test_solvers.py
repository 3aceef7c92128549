"""Tests of the promises that all the built-in solvers, or several of them, must keep."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import arptune
from arptune.user_code.solver_lookup import BUILT_IN, find_solver

each_solver = pytest.mark.parametrize("solver", BUILT_IN)
NEVER_REPEAT = {"umm", "cego", "fat-ea", "edge-gp"}


def legal_params(solver, n):
    def values(p):
        if isinstance(p, arptune.Choice):
            return st.sampled_from(p.choices)
        slow = {"model_evaluations": 300, "candidates": 30, "climbs": 30}
        high = ({"d_ini": max(n - 1, 1), "k": n} | slow).get(p.name, p.high)
        between = st.integers if isinstance(p, arptune.Integer) else st.floats
        return st.sampled_from([p.low, high]) | between(p.low, high)

    found = find_solver(solver)
    given = st.fixed_dictionaries({}, optional={p.name: values(p) for p in found.parameters})

    def one_spelling(params):
        replaced = {other for name in params for other in found.replaces.get(name, ())}
        return {name: value for name, value in params.items() if name not in replaced}

    return given.map(one_spelling)


def check(solver, n, budget, init, seed=1, params=None):
    instance = arptune.load_instance(f"synthetic:{n}_3")
    run, again = (arptune.solve(instance, solver, budget, seed, init, params) for _ in range(2))
    assert (run.route, run.improvements) == (again.route, again.improvements)
    assert run.objective == instance.evaluate(run.route).objective == run.improvements[-1][1]
    if solver == "beam":
        assert 1 <= run.evaluations <= budget
    else:
        most = 1 if solver == "greedy" else math.factorial(n) if solver in NEVER_REPEAT else budget
        assert run.evaluations == min(budget, most)
    if init == "greedy":
        assert run.improvements[0] == (1, instance.problem.greedy.objective)
    return run


@each_solver
@settings(max_examples=30)
@given(st.data(), st.integers(1, 9), st.integers(1, 30), st.sampled_from(["random", "greedy"]))
def test_any_legal_setting(solver, data, n, budget, init):
    check(
        solver, n, budget, init, data.draw(st.integers(0, 99)), data.draw(legal_params(solver, n))
    )


@each_solver
@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_a_budget_above_the_number_of_routes(solver, n):
    check(solver, n, 40, "random")


@each_solver
def test_more_asteroids_than_a_word_has_bits(solver):
    check(solver, 60 if solver == "edge-gp" else 70, 12, "random")


@each_solver
def test_the_seed_matters_unless_the_solver_is_constructive(solver):
    routes = {tuple(check(solver, 12, 12, "random", seed).route) for seed in range(3)}
    assert len(routes) == (1 if find_solver(solver).grey_box else 3)


@pytest.mark.parametrize("solver", ["fat-ea", "umm", "cego", "edge-gp"])
def test_no_evaluation_goes_to_a_route_already_seen(solver, evaluated):
    params = {"model_evaluations": 100} if solver == "cego" else {}
    arptune.solve("synthetic:5_1", solver, 110, params=params)
    assert len({tuple(route) for route, _ in evaluated}) == len(evaluated) == 110
