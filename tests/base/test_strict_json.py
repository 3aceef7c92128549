"""Tests that the JSON that arptune writes is strict, and that infinite values survive in it."""

import json
import math
import tomllib
from pathlib import Path

import pytest

import arptune
from arptune.base.strict_json import strict_json
from arptune.planning.study_template import study_template
from tests.support import TINY, arptune_cli, artifact, mlflow_runs

SOLVER = """
import math, arptune
limit = arptune.Choice("limit", math.inf, [math.inf, -math.inf, "Infinity", 1])
solver = arptune.Solver(lambda budget, rng, limit: budget.start(rng), [limit])
"""


def parsed(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_only_numbers_are_respelled():
    value = {"NaN": [math.inf, -math.inf, 'a "NaN\\', "-Infinity", 0.1]}
    assert parsed(strict_json(value)) == value
    assert parsed(strict_json([math.nan])) == [None]


@pytest.mark.slow
def test_exports_answers_and_artifacts_are_strict_json_and_keep_infinity():
    Path("mine.py").write_text(SOLVER)
    settings = TINY | {"solver": "mine.py:solver", "max_runs": 40}
    study = arptune.tune(settings, workers=1, progress=False)
    study.export("first.json", trial=0)
    assert parsed(Path("first.json").read_text())["params"] == {"limit": math.inf}
    assert arptune.load_config("first.json").params == {"limit": math.inf}
    said = arptune_cli("solve", "synthetic:5_1", "--config", "first.json", "--json").stdout
    assert parsed(said)["params"] == {"limit": math.inf}
    runs = mlflow_runs(Path.cwd(), "tiny", "trial")
    logged = {parsed(artifact(Path.cwd(), run, "config.json"))["params"]["limit"] for run in runs}
    assert logged == {math.inf, -math.inf, "Infinity", 1}


def test_a_config_with_the_word_infinity_still_loads():
    Path("old.json").write_text('{"solver": "__main__:mine", "params": {"limit": -Infinity}}')
    assert arptune.load_config("old.json").params == {"limit": -math.inf}


def test_the_template_spells_infinity_as_toml_can_read_it():
    Path("mine.py").write_text(SOLVER)
    line = study_template("mine", "mine.py:solver").splitlines()[-1]
    assert tomllib.loads(line.removeprefix("# "))["limit"][:2] == [math.inf, -math.inf]
