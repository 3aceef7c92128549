"""Tests of YAML's plain values, which its two versions read differently."""

from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import arptune
from arptune.planning.config_file import config_text
from arptune.planning.file_parsing import read_document
from arptune.planning.study_file import StudyFile
from tests.own_solvers import SPELLINGS
from tests.support import arptune_json

SOLVER = "tests.own_solvers:spelled"


def params_of(text):
    Path("config.yaml").write_text(f"solver: {SOLVER}\nparams:\n  {text}\n")
    return arptune.load_config("config.yaml").params


@pytest.mark.parametrize("choice", SPELLINGS)
def test_a_choice_loads_back_from_an_export(choice):
    document = {"solver": SOLVER, "params": {"word": choice}, "provenance": {"summary": ""}}
    Path("config.yaml").write_text(config_text(document, "YAML"))
    assert arptune.load_config("config.yaml").params["word"] == choice
    assert yaml.safe_load(Path("config.yaml").read_text())["params"]["word"] == choice


@pytest.mark.parametrize("choice", SPELLINGS)
def test_a_choice_needs_no_quotes(choice):
    assert params_of(f"word: {choice}")["word"] == choice


def test_a_choice_that_looks_like_a_number_on_the_command_line():
    answer = arptune_json("solve", "synthetic:3_1", "--solver", SOLVER, "--param", "word=1e-3")
    assert answer["params"]["word"] == "1e-3"


@pytest.mark.parametrize(
    ("text", "value"), [(".5e1", 5), ("1e2", 100), ("010", 10), ("1_0", 10), ("!!float 7", 7)]
)
def test_numbers(text, value):
    assert params_of(f"size: {text}")["size"] == value


def test_a_switch_may_be_a_word():
    assert [params_of(f"flag: {word}")["flag"] for word in ("on", "No")] == [True, False]
    Path("s.yaml").write_text("name: off\nsolver: umm\nablation: off\ntrain: {instances: ['5_1']}")
    file, _ = read_document(Path("s.yaml"), StudyFile)
    assert (file.name, file.ablation) == ("off", False)


@pytest.mark.parametrize(
    "text",
    [
        *("1:30.5", "1:30", "on", "!!int [1]", "!!int x", "!!float ''", "!!bool maybe"),
        *("!!timestamp x", "!!binary 1", "!!set {1}", "!!map 1", "!!seq 1", "!!str [1]", "!own 1"),
    ],
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(arptune.InputError, match=r"size must be a number|not valid YAML.*line 3"):
        params_of(f"size: {text}")


@pytest.mark.slow
@given(st.text("019eE.+-_:~ onNfx") | st.text() | st.floats(allow_nan=False) | st.integers())
def test_any_value_loads_back(value):
    from arptune.planning.yaml_syntax import read_yaml, yaml_text

    assert repr(read_yaml(yaml_text({"key": value}))["key"]) == repr(value)
