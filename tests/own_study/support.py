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
