"""The tuners that arptune is compared with. Each gets the same instances, ranges and defaults."""

import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection
from contextlib import redirect_stderr
from pathlib import Path
from threading import Thread
from typing import Any

import optuna

import arptune
from arptune.execution.task import Task, run_task
from arptune.planning.parameter_ranges import Dimension, Options, Range
from arptune.planning.study_plan import StudyPlan
from arptune.problem.instance_data import InstanceData

Choice = dict[str, Any]
"""A tuner's `params`, and the `runs` that it used. Empty if it refused so few runs."""

# Plain Optuna has no racing. These leave it 20 to 50 trials, of which TPE's first ten are random.
_TASKS_PER_TRIAL = {120: 6, 360: 12, 1000: 30, 3000: 60}
_RUNS_PER_INSTANCE = 6  # arptune's rounds take a new one for every twelve runs


def _searched(plan: StudyPlan) -> dict[str, Dimension]:
    return plan.space.searched[plan.defaults.solver]


def _instances(plan: StudyPlan) -> dict[str, InstanceData]:
    """The fresh instances that arptune's search draws, in its order, and as many again."""
    assert plan.limits.max_runs
    count = math.ceil(plan.limits.max_runs / _RUNS_PER_INSTANCE / plan.size_count) * plan.size_count
    return {each.name: each for each, _ in plan.training_cases("search", range(count))}


def _score(plan: StudyPlan, values: dict[str, Any], instance: InstanceData, seed: int) -> float:
    name = plan.defaults.solver
    task = Task(plan.config(name, plan.space.complete(name, values)), instance, seed)
    return run_task(task, plan.space.solvers[name]).score


def with_tpe(plan: StudyPlan) -> Choice:
    """No pruning: every trial runs the same tasks, and the best is taken."""
    assert plan.limits.max_runs
    config, tasks = plan.defaults, _TASKS_PER_TRIAL[plan.limits.max_runs]
    objective = arptune.Objective(
        config.solver,
        list(_instances(plan))[:tasks],
        config.budget,
        config.init,
        seed=plan.file.seed,
        space={name: {} for name in _searched(plan)},
    )
    sampler = optuna.samplers.TPESampler(seed=plan.file.seed)
    study = optuna.create_study(sampler=sampler, pruner=optuna.pruners.NopPruner())
    study.enqueue_trial({name: config.params[name] for name in _searched(plan)})
    study.optimize(objective, n_trials=plan.limits.max_runs // tasks)
    params = plan.space.complete(config.solver, study.best_params)
    return {"params": params, "runs": tasks * len(study.trials)}


def _domain(span: Dimension) -> str:
    if isinstance(span, Options):
        return f"c ({', '.join(span.choices)})"
    return f"{'i' if span.whole else 'r'}{',log' * span.log} ({span.low}, {span.high})"


def _write_scenario(plan: StudyPlan, folder: str, as_logarithms: Collection[str] = ()) -> None:
    """The files that irace and crace share."""
    searched, defaults = dict(_searched(plan)), dict(plan.defaults.params)
    for name, span in searched.items():
        if name in as_logarithms and isinstance(span, Range):
            searched[name] = Range(math.log(span.low), math.log(span.high), False, None, False)
            defaults[name] = math.log(defaults[name])
    files = {
        "parameters.txt": [f'{name} "{name}=" {_domain(span)}' for name, span in searched.items()],
        "defaults.txt": [" ".join(searched), " ".join(str(defaults[name]) for name in searched)],
        "instances.txt": list(_instances(plan)),
    }
    for file, lines in files.items():
        Path(folder, file).write_text("\n".join(lines) + "\n")


def _values(plan: StudyPlan, words: list[str]) -> dict[str, Any]:
    """From a value, or name=value, for each searched parameter in turn."""
    texts = (word.rpartition("=")[2] for word in words)
    return {
        name: text if isinstance(span, Options) else float(text)
        for (name, span), text in zip(_searched(plan).items(), texts, strict=True)
    }


def with_irace(plan: StudyPlan) -> Choice:
    script, instances, runs = Path(__file__).with_name("irace_bridge.R"), _instances(plan), 0
    command = ["Rscript", str(script), str(plan.limits.max_runs), str(plan.file.seed)]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as errors:
        _write_scenario(plan, folder)
        pipe = subprocess.PIPE
        with subprocess.Popen(
            command, cwd=folder, stdin=pipe, stdout=pipe, stderr=errors, text=True
        ) as irace:
            assert irace.stdout
            for words in map(str.split, irace.stdout):
                if words[:1] == ["RUN"]:
                    values = _values(plan, words[3:])
                    score = _score(plan, values, instances[words[1]], int(words[2]))
                    print(score, file=irace.stdin, flush=True)
                    runs += 1
                elif words[:1] == ["BEST"]:
                    params = plan.space.complete(plan.defaults.solver, _values(plan, words[1:]))
                    return {"params": params, "runs": runs}
        errors.seek(0)
        said = errors.read()
    if "Insufficient budget" in said:
        return {}
    raise RuntimeError(f"irace ended without a result:\n{said}")


# crace starts a program for each run. This one hands the run to us, through two named pipes.
_CRACE_RUNNER = """#!/bin/sh
echo "$@" > requests
read -r score < answers
echo "$score"
"""
_CRACE_SCENARIO = """
parameterFile = "parameters.txt"
configurationsFile = "defaults.txt"
trainInstancesDir = ""
trainInstancesFile = "instances.txt"
sampleInstances = 0
maxExperiments = {runs}
seed = {seed}
"""


def with_crace(plan: StudyPlan) -> Choice:
    instances, asked, searched = _instances(plan), [], _searched(plan)
    # crace 1.4.0 never ends if a real parameter has a log scale, so it is given the logarithm.
    logarithms = {
        name: span
        for name, span in searched.items()
        if isinstance(span, Range) and span.log and not span.whole
    }

    def values_of(words: list[str]) -> dict[str, Any]:
        values = _values(plan, words[-len(searched) :])
        for name, span in logarithms.items():
            values[name] = min(max(math.exp(values[name]), span.low), span.high)
        return values

    def serve(folder: str) -> None:
        while words := Path(folder, "requests").read_text().split():
            asked.append(words)
            _, _, seed, instance, *_ = words
            score = _score(plan, values_of(words), instances[instance], int(seed))
            Path(folder, "answers").write_text(f"{score}\n")

    with tempfile.TemporaryDirectory() as folder:
        _write_scenario(plan, folder, as_logarithms=logarithms)
        scenario = _CRACE_SCENARIO.format(runs=plan.limits.max_runs, seed=plan.file.seed)
        Path(folder, "scenario.txt").write_text(scenario)
        Path(folder, "target-runner").write_text(_CRACE_RUNNER)
        Path(folder, "target-runner").chmod(0o755)
        for pipe in ("requests", "answers"):
            os.mkfifo(Path(folder, pipe))
        server = Thread(target=serve, args=(folder,), daemon=True)
        server.start()
        command = [sys.executable, "-P", str(Path(__file__).with_name("crace_bridge.py"))]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        Path(folder, "requests").write_text("")
        server.join()
    if not (best := re.search(r"Description of the final best configuration.*\n(.*)", done.stdout)):
        raise RuntimeError(f"crace ended without a result:\n{done.stdout[-2000:]}{done.stderr}")
    params = plan.space.complete(plan.defaults.solver, values_of(best[1].split()))
    return {"params": params, "runs": len(asked)}


def with_smac(plan: StudyPlan) -> Choice:
    """SMAC3's facade for algorithm configuration, with each instance's size as its feature."""
    import ConfigSpace
    import smac

    assert plan.limits.max_runs
    space = ConfigSpace.ConfigurationSpace(seed=plan.file.seed)
    for name, span in _searched(plan).items():
        default = plan.defaults.params[name]
        if isinstance(span, Options):
            space.add(ConfigSpace.Categorical(name, span.choices, default=default))
        else:
            kind = ConfigSpace.Integer if span.whole else ConfigSpace.Float
            space.add(kind(name, (span.low, span.high), default=default, log=span.log))

    instances = _instances(plan)

    def target(config: Any, instance: str, seed: int) -> float:
        return _score(plan, dict(config), instances[instance], seed)

    with tempfile.TemporaryDirectory() as folder:
        scenario = smac.Scenario(
            space,
            output_directory=Path(folder),
            n_trials=plan.limits.max_runs,
            instances=list(instances),
            instance_features={name: [each.n] for name, each in instances.items()},
            seed=plan.file.seed,
        )
        tuner = smac.AlgorithmConfigurationFacade(scenario, target, logging_level=False)
        with redirect_stderr(None):  # its forest's threads repeat one warning without end
            best: Any = tuner.optimize()
    params = plan.space.complete(plan.defaults.solver, dict(best))
    return {"params": params, "runs": tuner.runhistory.finished}


PEERS: dict[str, Callable[[StudyPlan], Choice]] = {
    "irace": with_irace,
    "crace": with_crace,
    "SMAC3": with_smac,
    "Optuna TPE": with_tpe,
}
