"""Tests of reading and writing config files, and of the presets."""

from pathlib import Path

import pytest

import arptune
from arptune.planning.config_file import PRESETS, config_text
from arptune.solver_interface.values import complete_params
from arptune.user_code.solver_lookup import find_solver
from tests.support import ROOT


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
    params = complete_params(find_solver("fat-ea"), {"beta": 1 + 1 / 3, "swap": 1e-7})
    document = {
        "solver": "fat-ea",
        "params": params,
        "provenance": {"summary": "a\nbudget = 1\x00"},
    }
    Path(f"a.{suffix}").write_text(config_text(document, suffix.upper()))
    config = arptune.load_config(f"a.{suffix}")
    assert (config.params, config.budget) == (params, 400)


def test_the_presets_are_the_exports_that_were_found_better():
    exports = {path.name: path.read_text() for path in (ROOT / "studies" / "tuned").glob("*.toml")}
    better = {name: text for name, text in exports.items() if '\nverdict = "better"' in text}
    assert {path.name: path.read_text() for path in PRESETS.glob("*.toml")} == better != {}
    for name in better:
        assert arptune.load_config(Path(name).stem).params_at(20)
