"""Study files and configs: as they are meant, as they are saved, and as they go wrong."""

import re
from pathlib import Path

import pytest

import arptune
from arptune.planning import plan_building
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison
from arptune.planning.config_file import PRESETS, config_text
from arptune.planning.file_parsing import read_document
from arptune.planning.study_template import study_template
from arptune.planning.sweep_plan import SweepPlan, read_plan_or_sweep
from arptune.solver_interface.values import completed
from arptune.stores.database import Database
from arptune.user_code.solver_lookup import BUILT_IN, find_solver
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
        ({"train": None}, "train is missing"),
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


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.toml", 'solver = "umm"\n[params]\nmass = 0,9', "decimal point"),
        ("a.toml", "solver = “umm”", "curly quotes"),
        ("a.toml", 'solver = "umm"', "params is missing"),
        ("a.toml", "#" * 2**20 + "\n", "1 MiB"),
        ("a.json", '{"solver": "umm", "solver": "cego"}', "given twice"),
        ("a.json", "[" * 50_000, "not valid JSON"),
        ("a.json", '{"format_version": 3}', "upgrade arptune"),
        ("a.yaml", "solver: umm\nsolver: cego", "given twice"),
        ("a.yaml", "a: &a [1]\nb: *a", "aliases"),
        ("a.yaml", "solver: umm\nparams: {}\nbudget: 6:40", "must be a valid integer"),
        ("a.yaml", "", "keys and values"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_configs(name, text, message):
    Path(name).write_text(text)
    with pytest.raises(arptune.InputError, match=message):
        arptune.load_config(name)


def test_yaml_numbers_are_read_as_people_mean_them():
    Path("a.yml").write_text("solver: umm\nbudget: 0400\ntolerance: 1e-6\nparams: {ratio: 2E-1}")
    config = arptune.load_config("a.yml")
    assert (config.budget, config.tolerance, config.params["ratio"]) == (400, 1e-6, 0.2)


@pytest.mark.parametrize("suffix", ["toml", "json", "yaml"])
def test_configs_keep_every_digit(suffix):
    params = completed(find_solver("fat-ea"), {"beta": 1 + 1 / 3, "swap": 1e-7})
    document = {
        "solver": "fat-ea",
        "params": params,
        "provenance": {"summary": "a\nbudget = 1\x00"},
    }
    Path(f"a.{suffix}").write_text(config_text(document, suffix.upper()))
    config = arptune.load_config(f"a.{suffix}")
    assert (config.params, config.budget) == (params, 400)


@pytest.mark.parametrize("solver", [name for name in BUILT_IN if find_solver(name).parameters])
def test_the_template_shows_the_true_defaults(solver):
    path, text = Path("study.toml"), study_template("mine", solver)
    path.write_text(text)
    plain = read_plan(path).design()
    path.write_text(re.sub(r"(?m)^# (?!.*unless named)(\w+ = )", r"\1", text))
    assert read_plan(path).file.trials == 100
    assert read_plan(path).file.timeout == 600
    assert read_plan(path).design().to_stored() == plain.to_stored() | {"test.timeout": 600}


@pytest.mark.parametrize("solver", ["fat-rls", "fat-ea", "umm"])
def test_each_line_that_init_suggests_works_when_uncommented(solver):
    lines = study_template("mine", solver).splitlines()
    suggested = [i for i, line in enumerate(lines) if re.match(r"# \w+ = ", line)]
    assert len(suggested) > 12
    for i in suggested:
        Path("study.toml").write_text("\n".join([*lines[:i], lines[i][2:], *lines[i + 1 :]]))
        with Database(Path(), read_plan(Path("study.toml")).file.storage).reading():
            pass


@pytest.mark.parametrize("path", sorted((ROOT / "studies").glob("*.toml")), ids=lambda p: p.stem)
def test_shipped_studies_load_and_never_train_on_the_papers_seeds(catalogue, path):
    if "contenders" in path.read_text():
        file = read_document(path, ComparisonFile)[0]
        assert len(make_comparison(file, path.stem, path.parent, []).instances) == 10
    else:
        plan = read_plan_or_sweep(path)
        for cell in plan.cells.values() if isinstance(plan, SweepPlan) else [plan]:
            assert not [i.name for i in cell.train if i.name.endswith(("_42", "_73"))]


def test_the_presets_are_the_exports_that_were_found_better():
    exports = {path.name: path.read_text() for path in (ROOT / "studies" / "tuned").glob("*.toml")}
    better = {name: text for name, text in exports.items() if '\nverdict = "better"' in text}
    assert {path.name: path.read_text() for path in PRESETS.glob("*.toml")} == better != {}
    for name in better:
        assert arptune.load_config(Path(name).stem).params_at(20)
