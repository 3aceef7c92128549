"""Tests of which runs an `Objective` makes, and of the worker processes that make them."""

import gc
import subprocess
import sys

import optuna
import psutil
import pytest

import arptune
from arptune.problem.kernel import vectorised
from tests import own_solvers
from tests.support import TINY, alive, wait_until
from tests.support.own_study import graded, records, tasks_of

pytestmark = pytest.mark.usefixtures("quiet_and_uncertified")

FIXED = {"d_ini_ratio": 0.3, "beta": 2.0, "k_ratio": 0.5}


def walk(budget, rng, swaps):
    route, objective = budget.start(rng)
    while budget.remaining:
        candidate = route.copy()
        for i, j in rng.integers(budget.n, size=(swaps, 2)):
            candidate[i], candidate[j] = candidate[j], candidate[i]
        if (value := budget.evaluate(candidate)) < objective:
            route, objective = candidate, value


def with_shared_state():
    """Its runs are sound one after another, and mixed up when they advance together."""
    state = {}

    def search(budget, rng, swaps):
        state["rng"] = rng
        while budget.remaining:
            budget.evaluate(state["rng"].permutation(budget.n))

    return search


def solver_of(search, interleave):
    return arptune.Solver(search, [arptune.Integer("swaps", 1, 1, 3)], interleave=interleave)


@pytest.mark.slow
def test_interleaving_uses_the_lanes_and_changes_no_value(monkeypatch):
    calls, advance = [], vectorised.advance_routes
    monkeypatch.setattr(vectorised, "advance_routes", lambda *a: calls.append(1) or advance(*a))
    trial = optuna.trial.FixedTrial({"swaps": 2})
    alone = graded(solver_of(walk, False))(trial)
    assert not calls
    assert graded(solver_of(walk, True))(trial) == alone
    assert calls
    with graded(solver_of(walk, True), workers=2) as objective:
        assert objective(trial) == alone


@pytest.mark.slow
def test_a_wrong_claim_is_caught_before_any_trial_is_stored():
    trial = optuna.trial.FixedTrial({"swaps": 2})
    assert graded(solver_of(with_shared_state(), False))(trial) > -100
    with pytest.raises(arptune.InputError, match="declares interleave=True, but"):
        graded(solver_of(with_shared_state(), True))(trial)
    wrong = TINY | {"solver": solver_of(with_shared_state(), True)}
    with pytest.raises(arptune.InputError, match="declares interleave=True, but"):
        arptune.tune(wrong, workers=1, progress=False)
    assert arptune.load_study("tiny").runs_used == 0


def test_running_ahead_of_the_pruner_prunes_the_same_trials():
    def trials(interleave):
        study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0))
        solver = arptune.Solver(
            own_solvers.graded.search, own_solvers.graded.parameters, interleave=interleave
        )
        study.optimize(graded(solver, budget=20), 15)
        return [(t.state.name, t.value, t.intermediate_values) for t in study.trials]

    assert trials(True) == trials(False)
    assert {state for state, _, _ in trials(True)} == {"COMPLETE", "PRUNED"}


@pytest.mark.slow
def test_it_runs_ahead_of_the_pruner_only_while_few_trials_are_pruned(monkeypatch):
    def batches_and_counted_runs(pruner):
        objective, batches = graded("fat-rls", budget=5), []
        stream = objective._pool.results
        monkeypatch.setattr(
            objective._pool, "results", lambda t: batches.append(len(t)) or stream(t)
        )
        study = optuna.create_study(sampler=optuna.samplers.RandomSampler(0), pruner=pruner)
        study.optimize(objective, 30)
        return batches, sum(record["runs_used"] for record in records(study))

    assert batches_and_counted_runs(optuna.pruners.NopPruner()) == ([30] * 30, 900)
    batches, counted = batches_and_counted_runs(optuna.pruners.MedianPruner())
    assert batches[:6] == [30] * 5 + [6]  # it prunes none of its five start-up trials
    assert counted <= sum(batches) < 1.2 * counted < 800


def test_sizes_and_target():
    def record(**changes):
        options = {"sizes": [5, 6], "source": "synthetic", "budget": 12} | changes
        study = optuna.create_study()
        study.enqueue_trial(FIXED)
        study.optimize(arptune.Objective("fat-rls", **options), 1)
        return study.best_value, records(study)[0]

    (final, own), (anytime, _) = record(), record(target="anytime")
    assert anytime > final
    assert [len(run["route"]) for run in own["runs"]] == [5, 6] * 15
    assert len({name for name, _ in tasks_of(own)}) == 30
    assert not set(tasks_of(own)) & set(tasks_of(record(seed=1)[1]))


def new_children(before):
    return [each for each in psutil.Process().children(recursive=True) if each not in before]


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["close", "del", "conclude"])
def test_no_process_is_left(ending):
    before = psutil.Process().children(recursive=True)
    objective, study = graded("fat-rls", budget=5, workers=2), optuna.create_study()
    study.optimize(objective, 1)
    workers = new_children(before)
    study.optimize(objective, 1)
    assert new_children(before) == workers != []
    if ending == "close":
        objective.close()
    elif ending == "conclude":
        arptune.conclude(study, objective, test={"max_runs": 10})
    else:
        del objective
        gc.collect()
    assert wait_until(lambda: not any(map(alive, new_children(before))), 10)


SCRIPT = """
import optuna, psutil, arptune
objective = arptune.Objective("fat-rls", ["synthetic:5_1"], 5, repeats=4, workers=2)
optuna.create_study().optimize(objective, 1)
print(*(each.pid for each in psutil.Process().children(recursive=True)))
"""


@pytest.mark.slow
def test_no_process_outlives_a_script():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, timeout=120)
    pids = list(map(int, done.stdout.split()))
    assert (done.returncode, b"Traceback" in done.stderr, len(pids) >= 2) == (0, False, True)
    assert wait_until(lambda: not any(map(psutil.pid_exists, pids)), 10)


def test_a_solvers_error_is_its_own_in_this_process_and_named_from_a_worker():
    trial = optuna.trial.FixedTrial({"x": 0.9, "y": 0.5})
    with pytest.raises(OverflowError):
        graded("tests.own_solvers:cliff")(trial)
    with (
        graded("tests.own_solvers:cliff", workers=2) as objective,
        pytest.raises(arptune.ArptuneError, match="over the edge, at own_solvers"),
    ):
        objective(trial)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({}, "either a list of instances"),
        ({"instances": ["synthetic:5_1"], "sizes": [5]}, "either a list of instances"),
        ({"instances": "synthetic:5_1", "sizes": [5]}, "either a list of instances"),
        ({"instances": ["synthetic:5_1"], "source": "synthetic"}, "either a list of instances"),
        ({"sizes": 5}, "sizes"),
        ({"sizes": []}, "sizes is empty"),
        ({"sizes": [5, 5]}, "twice"),
        ({"sizes": [0]}, "1 or more"),
        ({"sizes": [5], "source": "synthetic", "target": "last"}, "anytime"),
        ({"sizes": [5], "source": "synthetic", "workers": 0}, "workers"),
    ],
)
def test_misuse(options, reason):
    with pytest.raises(arptune.InputError, match=reason):
        arptune.Objective("fat-rls", **options)
