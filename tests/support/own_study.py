"""Objectives, solvers and samplers for the tests of a user's own Optuna study."""

import threading

import optuna

import arptune

GRADED = "tests.own_solvers:graded"
SHORT_TEST = {"max_runs": 120}


def graded(solver=GRADED, **changes):
    """Its best values are x = 0.7 and y = 0.3."""
    return arptune.Objective(solver, sizes=[7], source="synthetic", **{"budget": 60} | changes)


def modelled(objective, seed=0, **options):
    return optuna.create_study(sampler=arptune.ModelSampler(objective, seed=seed), **options)


def records(study):
    return [trial.user_attrs.get("arptune") for trial in study.trials]


def tasks_of(record):
    return tuple((run["instance"], run["seed"]) for run in record["runs"])


def miss(params):
    return abs(params["x"] - 0.7) + abs(params["y"] - 0.3)


_received = threading.local()
DEFAULTS = {"x": 0.2, "k": 1, "mode": "plain", "spare": 0.5}


def _search(budget, rng, **values):
    """It notes its arguments. A larger x and a larger k are better."""
    vars(_received).setdefault("calls", []).append(values)
    share = min(0.4 * values["x"] + 0.02 * values["k"], 1)
    budget.evaluate_many([rng.permutation(budget.n) for _ in range(1 + int(share * 19))])


RECORDER = arptune.Solver(
    _search,
    [
        arptune.Real("x", 0.2, 0, 3, search=(0, 2)),
        arptune.Integer("k", 1, 1, 20, search=(1, 9)),
        arptune.Choice("mode", "plain", ["plain", "fancy", "odd"]),
        arptune.Real("spare", 0.5, 0, 1, tuned=False),
    ],
)


def recorder(**space):
    """An Objective whose solver notes what it is run with."""
    instances = [f"synthetic:6_{seed}" for seed in range(101, 105)]
    return arptune.Objective(RECORDER, instances, budget=20, space=space)


def received(objective, trial):
    """Call an Objective of `recorder`. Give its score, and the values that all its runs got."""
    _received.calls = []
    score = objective(trial)
    first, *others = _received.calls
    assert others == [first] * len(others)
    return score, first


def answer_of(study, objective):
    return arptune.conclude(study, objective, test={"max_runs": 8})


def copied(study, storage=None, name=None):
    """A copy with the same sampler, by default in a new storage in memory."""
    storage, name = storage or optuna.storages.InMemoryStorage(), name or study.study_name
    optuna.copy_study(
        from_study_name=study.study_name,
        from_storage=study._storage,
        to_storage=storage,
        to_study_name=name,
    )
    return optuna.load_study(study_name=name, storage=storage, sampler=study.sampler)


class Delegating(optuna.samplers.BaseSampler):
    """A user's sampler that leaves everything to another."""

    def __init__(self, inner):
        self.inner = inner

    def infer_relative_search_space(self, *arguments):
        return self.inner.infer_relative_search_space(*arguments)

    def sample_relative(self, *arguments):
        return self.inner.sample_relative(*arguments)

    def sample_independent(self, *arguments):
        return self.inner.sample_independent(*arguments)
