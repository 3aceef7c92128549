"""Prints, as JSON, all that a program can rely on in the arptune that Python finds.

first-release.json is its output at commit c03217a, and 2b9e5f8.json its output at that commit.
Neither is ever regenerated. The tests here are long enough for every interval to exist.
"""

import inspect
import json
import re
import subprocess
import sys
from pathlib import Path

import optuna
import typer.main

import arptune
from arptune.cli import app

STUDY = """
solver = "umm"
budget = 12
trials = 2
train = { instances = ["synthetic:5_1"] }
test = { instances = ["synthetic:5_2"], repeats = 1 }
"""
SWEEP = """
solver = "fat-rls"
budget = 8
max_runs = 30
train = { source = "synthetic" }
test = { max_runs = 60 }
sweep = { size = [5, 7] }
"""
COMMANDS = [
    "tune study.toml --json",
    "tune sweep.toml --json",
    "compare --solver umm --solver random --instance synthetic:4_1 --budget 5 --json",
    "evaluate synthetic:2_1 --route 0,1 --certify --json",
    "solve synthetic:3_1 --solver fat-rls --budget 3 --json",
    "solvers --json",
    "data --json",
    "list --json",
    "show study --json",
    "show sweep --json",
    "show comparison --json",
]
# Those that the first release's docs list. Its objects had more, which were private.
ATTRIBUTES = {
    "instance": "name source n asteroids start_mjd tolerance engine evaluate",
    "flown": "objective route legs delta_v_kms days",
    "leg": "origin target departure_mjd arrival_mjd departure_date arrival_date wait_days "
    "transit_days departure_delta_v_kms arrival_delta_v_kms cost",
    "run": "objective route evaluations improvements instance seed seconds",
    "result": "params verdict summary runs_used test name solver init budget run_id "
    "challenger_run_id",
    "test": "default tuned difference interval",
    "config": "solver params init budget tolerance",
    "budget": "n total used remaining start evaluate",
}


def arguments(name, function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        if not each.name.startswith("_"):
            where = "by keyword" if each.kind is each.KEYWORD_ONLY else f"at {place}"
            yield f"{name} takes {each.name} {where}"
            yield f"{name} {'needs' if each.default is each.empty else 'may omit'} {each.name}"


def python_names():
    for name in arptune.__all__:
        yield f"arptune.{name}"
        found = getattr(arptune, name)
        if callable(found) and not name.endswith(("Error", "Budget")):
            yield from arguments(name, found)


def flags():
    group = typer.main.get_command(app)
    for name, command in {"": group, **group.commands}.items():
        for place, each in enumerate(command.params):
            if each.param_type_name == "argument":
                yield f"arptune {name} has an argument at {place}"
            else:
                yield from (f"arptune {name} {spelling}" for spelling in each.opts)


def keys(path, value):
    if isinstance(value, list):
        for item in value:
            yield from keys(path, item)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from keys(f"{path}.{key}", item)


def json_keys():
    Path("study.toml").write_text(STUDY)
    Path("sweep.toml").write_text(SWEEP)
    for command in COMMANDS:
        said = subprocess.check_output([sys.executable, "-m", "arptune", *command.split()])
        answer = json.loads(said)
        yield from keys(f"--json of {command.split()[0]}", answer)
        yield from (f"preset {name}" for name in answer.get("presets", []))


def attributes():
    budgets = []
    solver = arptune.Solver(lambda budget, rng: (budgets.append(budget), budget.start(rng)))
    instance, result = arptune.load_instance("synthetic:2_1"), arptune.tune("study.toml")
    objects = {
        "instance": instance,
        "flown": instance.evaluate(route=[0, 1]),
        "leg": instance.evaluate([0, 1]).legs[0],
        "run": arptune.solve(instance, solver),
        "result": result,
        "test": result.test,
        "config": arptune.load_config("umm-informed"),
        "budget": budgets[0],
    }
    for kind, names in ATTRIBUTES.items():
        yield from (f"{kind}.{name}" for name in names.split() if hasattr(objects[kind], name))
    yield from arguments("budget.start", budgets[0].start)
    yield from arguments("budget.evaluate", budgets[0].evaluate)
    yield f"budget by default {budgets[0].total}"


def members():
    """The documented fields, properties and methods of every public class."""
    for name in arptune.__all__:
        kind = getattr(arptune, name)
        if not inspect.isclass(kind):
            continue
        listed = re.search(r"(?s)Attributes:\n(.*?)(\n\n|$)", inspect.getdoc(kind) or "")
        for field in re.findall(r"(?m)^    (\w+):", listed[1]) if listed else []:
            yield f"{name}.{field}"
        for member, found in vars(kind).items():
            if not member.startswith("_") and hasattr(found, "__get__") and found.__doc__:
                yield f"{name}.{member}"
                if inspect.isfunction(found):
                    yield from arguments(f"{name}.{member}", found)


def columns_and_exports():
    study, sweep = arptune.load_study("sweep-n5-random-8"), arptune.load_study("sweep")
    contenders = [{"solver": "random"}, {"solver": "fat-rls"}]
    settings = {"instances": ["synthetic:4_1"], "budget": 5, "repeats": 2}
    contest = arptune.compare(settings | {"contenders": contenders}, workers=1, progress=False)
    frames = {
        "study": (study, "trials runs effects"),
        "sweep": (sweep, "table"),
        "comparison": (contest, "overall overall_by_size table runs"),
    }
    for kind, (result, names) in frames.items():
        for name in names.split():
            yield from (f"{kind}.{name} has the column {each}" for each in getattr(result, name))
    for kind, result in {"study": study, "sweep": sweep}.items():
        result.export(f"{kind}-export.json")
        yield from keys(f"export of a {kind}", json.loads(Path(f"{kind}-export.json").read_text()))


def mlflow_keys():
    from arptune.tracking.client import MlflowClient

    objective = arptune.Objective("fat-rls", sizes=[5], source="synthetic", budget=8)
    own = optuna.create_study(study_name="own", sampler=arptune.ModelSampler(objective, seed=0))
    own.optimize(objective, n_trials=13, callbacks=[arptune.track(objective)])
    arptune.conclude(own, objective, test={"max_runs": 60})
    client = MlflowClient(f"sqlite:///{Path.cwd() / 'mlflow.db'}")
    for experiment in client.search_experiments():
        for run in client.search_runs([experiment.experiment_id]):
            where = f"MLflow's {run.data.tags['arptune.kind']} run in {experiment.name}"
            for part in ("params", "metrics", "tags"):
                yield from (f"{where} has {part}.{key}" for key in getattr(run.data, part))


if __name__ == "__main__":
    parts = python_names, flags, json_keys, attributes, members, columns_and_exports, mlflow_keys
    print(json.dumps(sorted({fact for part in parts for fact in part()}), indent=0))
