"""The tuners that arptune is compared with. Each gets the same instances, ranges and defaults."""

import subprocess
import tempfile
from collections.abc import Callable
from contextlib import redirect_stderr
from pathlib import Path
from typing import Any

import optuna

import arptune
from arptune.files.dimensions import Dimension, Options
from arptune.files.plan import Plan
from arptune.runs.cases import rotation
from arptune.runs.task import Task, perform

Choice = dict[str, Any]
"""A tuner's `params`, and the `runs` that it used. Empty if it refused so few runs."""

# Plain Optuna has no racing. These leave it 20 to 50 trials, of which TPE's first ten are random.
_TASKS_PER_TRIAL = {120: 6, 360: 12, 1000: 30, 3000: 60}


def _searched(plan: Plan) -> dict[str, Dimension]:
    return plan.space.searched[plan.defaults.solver]


def _score(plan: Plan, values: dict[str, Any], instance_name: str, seed: int) -> float:
    name = plan.defaults.solver
    instance = next(each for each in plan.train if each.name == instance_name)
    task = Task(plan.config(name, plan.space.complete(name, values)), instance, seed)
    return perform(task, plan.space.solvers[name]).score


def with_optuna(plan: Plan, sampler: optuna.samplers.BaseSampler) -> Choice:
    """No pruning: every trial runs the same tasks, and the best is taken."""
    assert plan.limits.max_runs
    config, tasks = plan.defaults, _TASKS_PER_TRIAL[plan.limits.max_runs]
    cases = rotation(plan.train, range(min(tasks, len(plan.train))), plan.file.seed, "peer")
    objective = arptune.Objective(
        config.solver,
        [instance.name for instance, _ in cases],
        config.budget,
        config.init,
        repeats=tasks // len(cases),
        seed=plan.file.seed,
    )
    study = optuna.create_study(sampler=sampler, pruner=optuna.pruners.NopPruner())
    study.enqueue_trial({name: config.params[name] for name in _searched(plan)})
    study.optimize(objective, n_trials=plan.limits.max_runs // tasks)
    params = plan.space.complete(config.solver, study.best_params)
    return {"params": params, "runs": tasks * len(study.trials)}


def _irace_domain(span: Dimension) -> str:
    if isinstance(span, Options):
        return "c (" + ", ".join(f'"{choice}"' for choice in span.choices) + ")"
    return f"{'i' if span.whole else 'r'}{',log' * span.log} ({span.low}, {span.high})"


def with_irace(plan: Plan) -> Choice:
    searched = _searched(plan)
    defaults = [str(plan.defaults.params[name]) for name in searched]
    files = {
        "parameters.txt": [f'{name} "" {_irace_domain(span)}' for name, span in searched.items()],
        "defaults.txt": [" ".join(searched), " ".join(defaults)],
        "instances.txt": [instance.name for instance in plan.train],
    }

    def values(words: list[str]) -> dict[str, Any]:
        return {
            name: word if isinstance(span, Options) else float(word)
            for (name, span), word in zip(searched.items(), words, strict=True)
        }

    script, runs = Path(__file__).with_name("irace_bridge.R"), 0
    command = ["Rscript", str(script), str(plan.limits.max_runs), str(plan.file.seed)]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as errors:
        for file, lines in files.items():
            Path(folder, file).write_text("\n".join(lines) + "\n")
        pipe = subprocess.PIPE
        with subprocess.Popen(
            command, cwd=folder, stdin=pipe, stdout=pipe, stderr=errors, text=True
        ) as irace:
            assert irace.stdout
            for words in map(str.split, irace.stdout):
                if words[:1] == ["RUN"]:
                    score = _score(plan, values(words[3:]), words[1], int(words[2]))
                    print(score, file=irace.stdin, flush=True)
                    runs += 1
                elif words[:1] == ["BEST"]:
                    params = plan.space.complete(plan.defaults.solver, values(words[1:]))
                    return {"params": params, "runs": runs}
        errors.seek(0)
        said = errors.read()
    if "Insufficient budget" in said:
        return {}
    raise RuntimeError(f"irace ended without a result:\n{said}")


def with_smac(plan: Plan) -> Choice:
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

    def target(config: Any, instance: str, seed: int) -> float:
        return _score(plan, dict(config), instance, seed)

    with tempfile.TemporaryDirectory() as folder:
        scenario = smac.Scenario(
            space,
            output_directory=Path(folder),
            n_trials=plan.limits.max_runs,
            instances=[instance.name for instance in plan.train],
            instance_features={instance.name: [instance.n] for instance in plan.train},
            seed=plan.file.seed,
        )
        tuner = smac.AlgorithmConfigurationFacade(scenario, target, logging_level=False)
        with redirect_stderr(None):  # its forest's threads repeat one warning without end
            best: Any = tuner.optimize()
    params = plan.space.complete(plan.defaults.solver, dict(best))
    return {"params": params, "runs": tuner.runhistory.finished}


PEERS: dict[str, Callable[[Plan], Choice]] = {
    "irace": with_irace,
    "SMAC3": with_smac,
    "Optuna TPE": lambda plan: with_optuna(plan, optuna.samplers.TPESampler(seed=plan.file.seed)),
}
