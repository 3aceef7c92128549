"""The tuners that `tuners` compares. Each gets the same instances, ranges, defaults and runs."""

import subprocess
import tempfile
from pathlib import Path
from typing import Any

import optuna

import arptune
from arptune.runs.pool import open_pool
from arptune.runs.task import Task, perform
from arptune.tuning.coordinator import Coordinator
from arptune.tuning.database import Database
from arptune.tuning.plan import Plan
from arptune.tuning.space import Range
from arptune.tuning.store import StudyStore

Choice = dict[str, Any]


def with_arptune(plan: Plan) -> Choice:
    store = StudyStore(Database(Path(), None), optuna.storages.InMemoryStorage())
    with open_pool(list(plan.space.solvers), workers=1) as pool:
        study = Coordinator(plan, store, pool).run()
    assert study.outcome
    winner = study.trials[study.outcome.race.winner].config
    return {
        "params": winner.params,
        "runs": study.outcome.runs_used,
        "verdict": study.outcome.test.verdict,
    }


def with_optuna(plan: Plan, sampler: optuna.samplers.BaseSampler) -> Choice:
    """No pruning: every trial runs the same tasks, 30 or 60 of them, and the best is taken."""
    assert plan.limits.max_runs
    config, repeats = plan.defaults, 1 if plan.limits.max_runs < 2000 else 2
    objective = arptune.Objective(
        config.solver, plan.train, config.budget, config.init, repeats=repeats, seed=plan.file.seed
    )
    study = optuna.create_study(sampler=sampler, pruner=optuna.pruners.NopPruner())
    study.enqueue_trial({name: config.params[name] for name in plan.space.searched[config.solver]})
    tasks = repeats * len(plan.train)
    study.optimize(objective, n_trials=plan.limits.max_runs // tasks)
    return {
        "params": plan.space.complete(config.solver, study.best_params),
        "runs": tasks * len(study.trials),
    }


def with_irace(plan: Plan) -> Choice:
    name, instances = plan.defaults.solver, {instance.name: instance for instance in plan.train}
    ranges = {
        key: span for key, span in plan.space.searched[name].items() if isinstance(span, Range)
    }
    files = {
        "parameters.txt": [
            f'{key} "" {"i" if span.whole else "r"}{",log" * span.log} ({span.low}, {span.high})'
            for key, span in ranges.items()
        ],
        "defaults.txt": [
            " ".join(ranges),
            " ".join(str(plan.defaults.params[key]) for key in ranges),
        ],
        "instances.txt": list(instances),
    }

    def params(words: list[str]) -> dict[str, Any]:
        return plan.space.complete(name, dict(zip(ranges, map(float, words), strict=True)))

    script, runs = Path(__file__).with_name("irace_bridge.R"), 0
    command = ["Rscript", str(script), str(plan.limits.max_runs), str(plan.file.seed)]
    with tempfile.TemporaryDirectory() as folder:
        for file, lines in files.items():
            Path(folder, file).write_text("\n".join(lines) + "\n")
        pipe = subprocess.PIPE
        with subprocess.Popen(command, cwd=folder, stdin=pipe, stdout=pipe, text=True) as irace:
            assert irace.stdout
            for words in map(str.split, irace.stdout):
                if words[:1] == ["RUN"]:
                    task = Task(
                        plan.config(name, params(words[3:])), instances[words[1]], int(words[2])
                    )
                    print(
                        perform(task, plan.space.solvers[name]).score, file=irace.stdin, flush=True
                    )
                    runs += 1
                elif words[:1] == ["BEST"]:
                    return {"params": params(words[1:]), "runs": runs}
    raise RuntimeError("irace ended without a result; its message is above.")


TUNERS = {
    "arptune": with_arptune,
    "Optuna TPE": lambda plan: with_optuna(plan, optuna.samplers.TPESampler(seed=plan.file.seed)),
    "random search": lambda plan: with_optuna(plan, optuna.samplers.RandomSampler(plan.file.seed)),
    "irace": with_irace,
}
