"""Each solver against its definition."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest
from scipy.stats import chisquare, norm
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import RBF

import arptune
from arptune.problem.native_engine import NativeEngine
from arptune.solver_interface.account import Account, BudgetSpent
from arptune.solver_interface.budget import Budget
from arptune.solver_interface.values import completed
from arptune.solvers import fat_rls, kendall, moves, umm
from arptune.solvers.cego import acquisition

INSTANCE = arptune.load_instance("synthetic:12_1")


@pytest.fixture
def evaluated(monkeypatch):
    log, evaluate = [], Budget.evaluate

    def logged(budget, route):
        log.append((list(route), evaluate(budget, route)))
        return log[-1][1]

    monkeypatch.setattr(Budget, "evaluate", logged)
    return log


def precedences(route):
    place = np.argsort(route)
    return (place[:, None] < place)[np.triu_indices(len(route), 1)].astype(float)


def inversions(a, b):
    return int(np.abs(precedences(a) - precedences(b)).sum())


def signatures(routes):
    rows = np.empty((len(routes), kendall.signature_words(len(routes[0]))), np.uint64)
    for route, row in zip(routes, rows, strict=True):
        kendall.sign(route, row)
    return rows


def test_the_budget_counts_repeats_and_refuses_one_too_many():
    budget = Budget(Account(INSTANCE.problem, 3, informed=True))
    assert budget.evaluate(range(12)) == budget.evaluate(range(12))
    assert (budget.used, budget.remaining) == (3, 0)
    with pytest.raises(BudgetSpent):
        budget.evaluate(range(12))


def test_fat_rls_follows_algorithm_1(evaluated):
    arptune.solve(INSTANCE, "fat-rls", 80, params={"d_ini": 9, "beta": 2})
    (current, best), *steps = evaluated
    for used, (route, value) in enumerate(steps, start=1):
        p = used / 80
        assert inversions(current, route) == round(1 + (1 - 1 / (1 + ((1 - p) / p) ** 2)) * 8)
        current, best = (route, value) if value < best else (current, best)


def test_the_tabu_queue_holds_k_less_one_and_frees_the_oldest_mover():
    queue, route = fat_rls.TabuQueue(4), [0, 1, 2, 3]
    for item in (2, 1, 3, 0):
        queue.push(item)
    assert {queue.choose(route, 1, draw) for draw in (0, 0.49, 0.5, 0.99)} == {(2, 1), (2, 3)}
    assert queue.choose(route, 3, 0.5) == (3, 0)


@pytest.mark.parametrize(
    ("params", "n", "d_ini", "k"),
    [
        ({}, 15, 7, 15),
        ({}, 1, 1, 1),
        ({"d_ini_ratio": 1, "k_ratio": 0}, 10, 9, 1),
        ({"d_ini_ratio": 0.29}, 100, 29, 100),
        ({"d_ini_ratio": 0.2, "d_ini_exponent": -1}, 10, 8, 10),
        ({"d_ini_ratio": 0.2, "d_ini_exponent": -1}, 40, 2, 40),
        ({"d_ini": 3, "k_ratio": 0.5}, 10, 3, 5),
        ({"d_ini": 14, "k": 15}, 10, 9, 10),
    ],
)
def test_what_shares_mean_at_a_size(params, n, d_ini, k):
    assert fat_rls.at_size(completed(fat_rls.SOLVER, params), n) == {
        "d_ini": d_ini,
        "beta": 1.2,
        "k": k,
    }


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"solver": "fatrls"}, "Did you mean 'fat-rls'"),
        ({"solver": "math:pi"}, "not a solver"),
        ({"solver": "no_such_module:x"}, "Cannot load"),
        ({"params": {"bta": 2}}, "Did you mean 'beta'"),
        ({"params": {"beta": 0.5}}, "from 1 to 100"),
        ({"params": {"beta": math.nan}}, "from 1 to 100"),
        ({"params": {"beta": True}}, "from 1 to 100"),
        ({"params": {"k": 2.5}}, "whole number"),
        ({"params": {"k": 3, "k_ratio": 0.5}}, "not both"),
        ({"budget": 0}, "budget"),
        ({"solver": "cego", "budget": 5001}, "5,000"),
        ({"seed": -1}, "seed"),
        ({"init": "gredy"}, "Did you mean 'greedy'"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(arptune.InputError, match=message):
        arptune.solve(INSTANCE, **{"solver": "fat-rls"} | settings)


@pytest.mark.parametrize(
    ("move", "arguments", "result"),
    [
        (moves.insertion, (1, 4), "acdebf"),
        (moves.swap, (4, 1), "aecdbf"),
        (moves.reversal, (4, 1), "aedcbf"),
        (moves.block, (2, 4, 2), "adebcf"),
        (moves.block, (4, 1, 3), "aefbcd"),
    ],
)
def test_moves(move, arguments, result):
    move(route := list("abcdef"), *arguments)
    assert "".join(route) == result


@pytest.mark.parametrize("n", [5, 64, 130])
def test_kendall_distances(n):
    routes = [np.random.default_rng(seed).permutation(n) for seed in range(4)]
    expected = [[inversions(a, b) for b in routes] for a in routes]
    assert acquisition.distance_matrix(signatures(routes)).tolist() == expected


def test_mallows_samples_have_the_models_distribution():
    mode, rng = np.array([2, 0, 3, 1]), np.random.default_rng(0)
    counts = Counter(tuple(umm.mallows(mode, 0.6, rng.random(4))) for _ in range(20_000))
    routes = list(itertools.permutations(range(4)))
    odds = np.array([0.6 ** inversions(mode, route) for route in routes])
    assert chisquare([counts[r] for r in routes], 20_000 * odds / odds.sum()).pvalue > 0.001


def test_dispersion_gives_the_expected_distance():
    mode, rng, phi = np.arange(15), np.random.default_rng(0), umm.dispersion(15, 20.0)
    assert (
        19.7
        < np.mean([inversions(mode, umm.mallows(mode, phi, rng.random(15))) for _ in range(3000)])
        < 21.3
    )


def test_the_best_tenth_holds_nine_tenths_of_the_weight():
    values = np.random.default_rng(0).normal(500, 30, 50)
    weights = np.sort(umm.weights(values, np.sort(values), 0.1, 0.9))
    assert weights[-6:].sum() / weights.sum() == pytest.approx(0.9, abs=1e-3)
    assert umm.weights(np.ones(5), np.ones(5), 0.1, 0.9).tolist() == [1] * 5


def test_expected_improvement_is_that_of_an_rbf_process_on_precedences():
    rng = np.random.default_rng(0)
    routes, y = [rng.permutation(8) for _ in range(30)], rng.normal(size=20)
    x = np.array([precedences(route) for route in routes])
    process = GaussianProcessRegressor(RBF(0.2**-0.5), optimizer=None).fit(x[:20], y)
    mean, spread = process.predict(x[20:], return_std=True)
    z = (y.min() - mean) / spread
    model = acquisition.Model(
        signatures(routes[:20]).T.copy(),
        np.exp(-0.1 * np.arange(29)),
        process.alpha_,
        np.ascontiguousarray(np.linalg.inv(process.L_)),
        y.min(),
    )
    for route, exact in zip(routes[20:], spread * (z * norm.cdf(z) + norm.pdf(z)), strict=True):
        assert acquisition.expected_improvement(model, route, exact * 0.999) == pytest.approx(exact)
        assert acquisition.expected_improvement(model, route, exact * 1.1) <= exact * 1.1


def test_cycle_crossover_alternates_cycles():
    child = np.empty(6, np.int64)
    acquisition.cycle_crossover(np.arange(6), np.array([1, 0, 2, 4, 5, 3]), child)
    assert child.tolist() == [0, 1, 2, 4, 5, 3]


@pytest.mark.parametrize("solver", ["fat-ea", "umm", "cego", "edge-gp"])
def test_no_evaluation_goes_to_a_route_already_seen(solver, evaluated):
    params = {"model_evaluations": 100} if solver == "cego" else {}
    arptune.solve("synthetic:5_1", solver, 110, params=params)
    assert len({tuple(route) for route, _ in evaluated}) == len(evaluated) == 110


@pytest.mark.parametrize(("temperature", "climbs"), [(0, False), (5, True)])
def test_fat_ea_accepts_worse_routes_only_when_warm(evaluated, temperature, climbs):
    swaps = {"insertion": 0, "reversal": 0, "block": 0, "moves_per_step": 1}
    arptune.solve("synthetic:30_1", "fat-ea", 25, params=swaps | {"temperature": temperature})
    bests = [min(evaluated[:i], key=lambda each: each[1])[0] for i in range(1, 25)]
    changed = [
        np.not_equal(best, route).sum()
        for best, (route, _) in zip(bests, evaluated[1:], strict=True)
    ]
    assert (set(changed) != {2}) == climbs


def test_a_wide_beam_finds_the_optimum_of_a_small_instance():
    instance = arptune.load_instance("synthetic:6_2")
    best = min(instance.evaluate(route).objective for route in itertools.permutations(range(6)))
    assert arptune.solve(instance, "beam", 2000, params={"candidates": 6}).objective == best


def test_the_narrowest_beam_is_greedy():
    run = arptune.solve(INSTANCE, "beam", 1, params={"look_ahead_days": 0})
    assert run.route == arptune.solve(INSTANCE, "greedy").route


def test_beam_pays_for_every_leg(monkeypatch):
    legs, solve_legs = [], NativeEngine.solve_legs

    def counted(engine, origins, *rest):
        legs.append(len(origins))
        return solve_legs(engine, origins, *rest)

    monkeypatch.setattr(NativeEngine, "solve_legs", counted)
    assert 45 <= arptune.solve(INSTANCE, "beam", 50).evaluations == math.ceil(sum(legs) / 12) <= 50
