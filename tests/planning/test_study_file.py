"""Tests of reading study files, and of refusing bad ones before any work is done."""

import re
from pathlib import Path

import pytest

import arptune
from arptune.planning import plan_building
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan
from arptune.planning.file_parsing import read_document
from arptune.planning.sweep_plan import SweepPlan, read_plan_or_sweep
from tests.support import ROOT, TINY, read_plan, write_study

TRAIN = TINY["train"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"budgt": 5}, "Unknown key 'budgt'. Did you mean 'budget'"),
        ({"Budget": 5}, "Did you mean 'budget'"),
        ({"train": TRAIN | {"size": [3]}}, "In train: Unknown key 'size'. Did you mean 'sizes'"),
        ({"solver": None}, "solver is missing"),
        ({"solver": 3}, "solver must be a valid string"),
        ({"budget": "100"}, "budget must be a valid integer"),
        ({"budget": 10**7}, "less than or equal to 1000000"),
        ({"max_runs": 10**9}, "max_runs must be less"),
        ({"max_runs": 3}, "Raise it to 4"),
        ({"timeout": float("nan")}, "finite"),
        ({"name": "a\nb"}, "printable"),
        ({"sampler": "tep"}, "Did you mean 'tpe'"),
        ({"sampler": "model", "pruner": "median"}, "pruner has no meaning"),
        ({"sampler": "model", "racing": {"finalists": 2}}, "racing.finalists has no meaning"),
        ({"max_runs": 3, "sampler": "tpe"}, "Raise it to 4"),
        ({"format_version": 2, "novelty": 1}, "upgrade arptune"),
        ({"train": 5}, "must be a table"),
        ({"train": {}}, "No instance"),
        ({"train": {"seeds": [5]}}, "go together"),
        ({"train": {"sizes": [5], "seeds": []}}, "go together"),
        ({"train": {"source": "synthetic", "sizes": [5, 5]}}, "a size twice"),
        ({"train": {"source": "synthetic", "sizes": [-5]}}, "1 or more"),
        ({"train": None}, "[train] is missing"),
        ({"test": TINY["test"] | {"precision": 0.1}}, "Remove one of the two"),
        ({"test": {"precision": 0}}, "test.precision must be greater"),
        ({"test": {"max_runs": 5}}, "Raise it to 12"),
        ({"target": "early"}, "Unknown target"),
        ({"train": {"sizes": list(range(1, 200)), "seeds": list(range(99))}}, "limit is 10,000"),
        ({"train": TRAIN | {"seeds": [1, 1]}}, "same instance"),
        ({"test": {"instances": ["Synthetic:arp_7_01"]}}, "overlap in synthetic:7_1"),
        ({"test": TINY["test"] | {"repeats": 10**6}}, "1,000,000 tasks"),
        ({"space": {"betta": 2}}, "Did you mean 'beta'"),
        ({"space": {"beta": {"low": 0.5}}}, "beta must be a number from 1"),
        ({"space": {"beta": {"low": 5, "high": 2}}}, "above high"),
        ({"space": {"beta": {"lo": 5}}}, "Did you mean 'low'"),
        ({"space": {"beta": []}}, "at least one"),
        ({"space": {"k_ratio": {"log": True}}}, "log scale"),
        ({"space": {"beta": 2, "k": 3, "d_ini": 2}}, "nothing to tune"),
        ({"solver": ["umm", "fat-rls"], "space": {"beta": 2}}, "its own table"),
        ({"solver": "fat-ea", "sampler": "grid"}, "grid has"),
        ({"enqueue": [{"beta": 0}]}, "enqueue: beta must"),
        ({"enqueue": [{"solver": "umm"}]}, "Unknown solver in this study"),
        ({"storage": "mysql://me:hunter22@127.0.0.1/x"}, "must start with postgresql"),
    ],
)
def test_bad_studies_are_refused_before_any_work(changes, message):
    with pytest.raises(arptune.InputError, match=re.escape(message)):
        arptune.tune(write_study(".", TINY, **changes))
    assert [path.name for path in Path().iterdir()] == ["study.toml"]


@pytest.mark.parametrize(("sampler", "package"), [("gp", "torch"), ("cmaes", "cmaes")])
def test_a_samplers_missing_package_is_reported_first(monkeypatch, sampler, package):
    monkeypatch.setattr(plan_building, "find_spec", lambda name: name != package)
    with pytest.raises(arptune.InputError, match=f"pip install {package}"):
        read_plan(write_study(".", TINY, sampler=sampler))


@pytest.mark.parametrize(
    ("changes", "sampler"),
    [
        ({}, "model"),
        ({"racing": {}, "parallel_trials": 30}, "model"),
        ({"pruner": "paired"}, "tpe"),
        ({"racing": {"block_size": 6}}, "tpe"),
    ],
    ids=str,
)
def test_the_model_is_the_default_unless_a_key_asks_for_racing(changes, sampler):
    assert read_plan(write_study(".", TINY, **changes)).sampler == sampler


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_study_file_from_windows(encoding):
    path = write_study(".", TINY)
    clean = read_plan(path).design()
    path.write_bytes(("# Δ é\n\n" + path.read_text()).replace("\n", "\r\n").encode(encoding))
    assert read_plan(path).design() == clean


@pytest.mark.parametrize("path", sorted((ROOT / "studies").glob("*.toml")), ids=lambda p: p.stem)
def test_shipped_studies_load_and_never_train_on_the_papers_seeds(catalogue, path):
    if "contenders" in path.read_text():
        file = read_document(path, ComparisonFile)[0]
        assert len(make_comparison_plan(file, path.stem, path.parent, []).instances) == 10
    else:
        plan = read_plan_or_sweep(path)
        for cell in plan.cells.values() if isinstance(plan, SweepPlan) else [plan]:
            assert not [i.name for i in cell.train if i.name.endswith(("_42", "_73"))]
