"""Prints, as JSON, all that a program can rely on in the arptune that Python finds.

first-release.json is its output at commit c03217a, and is never regenerated.
"""

import inspect
import json
import subprocess
import sys
from pathlib import Path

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
COMMANDS = [
    "tune study.toml --json",
    "compare --solver umm --solver random --instance synthetic:4_1 --budget 5 --json",
    "evaluate synthetic:2_1 --route 0,1 --certify --json",
    "solve synthetic:3_1 --solver fat-rls --budget 3 --json",
    "solvers --json",
    "data --json",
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


if __name__ == "__main__":
    print(json.dumps(sorted({*python_names(), *flags(), *json_keys(), *attributes()}), indent=0))
