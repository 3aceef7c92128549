"""Tests of edge-gp against its definition."""

import itertools

import numpy as np
import pytest

import arptune
from arptune.solver_interface.values import complete_params, search_arguments
from arptune.solvers import edge_gp
from arptune.solvers.edge_gp.model import (
    EdgePrior,
    EdgeProcess,
    Term,
    posterior_mean_of,
    variance_of,
)

PRIOR = EdgePrior(Term(0.09, 15.0), Term(0.04, 9.0), Term(0.06, 5.0), noise=0.08)


def covariance(one, other):
    def shared(term, i, j):
        return term.weight * np.exp(-abs(i - j) / term.length)

    total = 10.0
    edges = [enumerate(itertools.pairwise(["Earth", *route])) for route in (one, other)]
    for (i, a), (j, b) in itertools.product(*edges):
        total += shared(PRIOR.edge, i, j) * (set(a) == set(b))
        total += shared(PRIOR.direction, i, j) * (a == b)
        total += shared(PRIOR.asteroid, i, j) * (a[1] == b[1])
    return total


def test_the_tables_are_the_gaussian_process_of_the_stated_covariance():
    rng, process = np.random.default_rng(0), EdgeProcess(PRIOR, 7, 30)
    routes, y = [rng.permutation(7) for _ in range(40)], rng.normal(size=30)
    for route, objective in zip(routes, y, strict=False):
        process.observe(route, objective)
    k = np.array([[covariance(a, b) for b in routes] for a in routes])
    weights = np.linalg.solve(k[:30, :30] + PRIOR.noise * np.eye(30), k[:30])
    posterior = process.posterior()
    means = np.array([posterior_mean_of(posterior.means, route) for route in routes])
    assert means - means[0] == pytest.approx(y @ weights - y @ weights[:, 0], abs=1e-3)
    variances = [variance_of(posterior, route, np.empty(30, np.float32)) for route in routes]
    assert variances == pytest.approx(k.diagonal() - (weights * k[:30]).sum(axis=0), abs=1e-3)


class Tour:
    """A budget with nothing behind it but a function: the length of a path through points."""

    __slots__ = ("_lengths", "n", "remaining")

    def __init__(self, n, evaluations, lengths):
        self.n, self.remaining, self._lengths = n, evaluations, lengths

    def start(self, rng):
        route = rng.permutation(self.n).tolist()
        return route, self.evaluate(route)

    def evaluate(self, route):
        self.remaining -= 1
        points = np.random.default_rng(0).random((self.n, 2))[route]
        self._lengths.append(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
        return self._lengths[-1]


def shortest_tour(seed, **params):
    lengths, solver = [], edge_gp.SOLVER
    arguments = search_arguments(solver, complete_params(solver, params), 14)
    solver.search(Tour(14, 120, lengths), np.random.default_rng(seed), **arguments)
    assert len(lengths) == 120
    return min(lengths)


def test_it_needs_only_objective_values_and_its_model_is_what_wins():
    blind = {"candidates": 1, "tries": 1, "moves": 1, "parents": 1}  # a plain local search
    with_model, without = ([shortest_tour(s, **p) for s in range(10)] for p in ({}, blind))
    assert np.mean(with_model) < 0.95 * np.mean(without)


@pytest.mark.parametrize("parameter", edge_gp.SOLVER.parameters, ids=lambda each: each.name)
def test_every_parameter_has_an_effect(parameter):
    value = (parameter.search or (0, 1))[0] or 1
    usual, other = (
        arptune.solve("synthetic:12_1", "edge-gp", 40, params=params).improvements
        for params in ({}, {parameter.name: value})
    )
    assert usual != other


@pytest.mark.parametrize(("n", "budget", "limit"), [(61, 9, "at most 60"), (9, 1001, "to 1,000")])
def test_its_limits_refuse_before_any_work(n, budget, limit):
    with pytest.raises(arptune.InputError, match=limit):
        arptune.solve(f"synthetic:{n}_1", "edge-gp", budget)
    train = {"instances": [f"synthetic:{n}_1"]}
    with pytest.raises(arptune.InputError, match=limit):
        arptune.tune({"solver": "edge-gp", "budget": budget, "train": train})


def test_kappa_falls_to_its_final_value(monkeypatch):
    seen, choose = [], edge_gp.most_promising

    def noting(posterior, parents, kappa, *others):
        seen.append(kappa)
        return choose(posterior, parents, kappa, *others)

    monkeypatch.setattr(edge_gp, "most_promising", noting)
    values = {"kappa": 17, "final_kappa": 1, "kappa_decay": 2, "kappa_exponent": 0}
    arptune.solve("synthetic:6_1", "edge-gp", budget=5, params=values)
    assert seen == pytest.approx([10, 5, 2, 1])  # 1 + 16·(3/4)², and so on
