"""Small files of runs for the tests, with real objectives."""

import csv
import io
from functools import cache
from pathlib import Path

import numpy as np

import arptune
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan
from arptune.planning.file_parsing import validate_section

INSTANCES = ["synthetic:6_1", "synthetic:8_2"]
BUDGET = 12


def log_rows(instances=INSTANCES, seeds=(1, 2, 3), **columns):
    """Runs of random search in the layout of the benchmark's authors."""
    return [
        {"Fitness": objective, "x": " ".join(map(str, route)), "seed": seed, "budget": BUDGET}
        | {"init": "maxmindist", "Function evaluations": number, "instance": name, "Solver": "RS"}
        | columns
        for name in instances
        for seed in seeds
        for number, (route, objective) in enumerate(random_run(name, seed), start=1)
    ]


@cache
def random_run(name, seed):
    rng, instance = np.random.default_rng(seed), arptune.load_instance(name)
    routes = [rng.permutation(instance.n).tolist() for _ in range(BUDGET)]
    return [(route, instance.evaluate(route).objective) for route in routes]


def changed(rows, column, change):
    return [row | {column: change(row[column])} for row in rows]


def without(rows, *columns):
    return [{key: value for key, value in row.items() if key not in columns} for row in rows]


def as_text(rows, delimiter=","):
    out = io.StringIO()
    writer = csv.DictWriter(out, rows[0], delimiter=delimiter, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return out.getvalue()


def saved(content, name="log.csv"):
    """`content` is rows, text or bytes."""
    content = as_text(content) if isinstance(content, list) else content
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def planned(*contenders, **keys):
    file = validate_section(ComparisonFile, {"contenders": list(contenders), **keys})
    return make_comparison_plan(file, "test", Path(), [])


def imported(content, entry=None, **keys):
    """The one contender that a file gives."""
    (contender,) = planned({"runs": saved(content), **(entry or {})}, **keys).contenders
    return contender


def results(contender):
    runs = contender.imported.runs
    return sorted((r.instance, r.seed, r.objective, r.route, r.improvements) for r in runs)
