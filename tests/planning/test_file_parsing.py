"""Tests of the messages about a bad value in a file: where it is, and whether quotes caused it."""

import re

import pytest

import arptune
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.file_parsing import validate_section
from tests.support import TINY, read_plan, write_study


@pytest.mark.parametrize(
    "keys",
    [
        {"format_version": "2"},
        {"budget": "2"},
        {"tolerance": "2e-4"},
        {"params": {"beta": "2.5"}},
        {"by_size": {"10": {"d_ini": "2"}}},
    ],
    ids=str,
)
def test_a_config_is_told_that_the_quotes_are_the_cause(keys):
    path = write_study(".", {"solver": "fat-rls", "params": {}} | keys, "config.toml")
    with pytest.raises(arptune.InputError, match=r"quotes make it text: write 2\S* without them"):
        arptune.load_config(path)


@pytest.mark.parametrize(
    "keys",
    [
        {"format_version": "1"},
        {"time_limit": "1"},
        {"train": {"source": "synthetic", "sizes": ["1"]}},
        {"space": {"beta": {"low": "1"}}},
        {"space": {"beta": ["1", 2]}},
        {"enqueue": [{"beta": "1"}]},
        {"sweep": {"budget": ["1"]}},
    ],
    ids=str,
)
def test_a_study_file_is_told_so_too(keys):
    with pytest.raises(arptune.InputError, match="quotes make it text: write 1 without them"):
        read_plan(write_study(".", TINY | keys))


def test_other_text_is_not_blamed_on_quotes():
    with pytest.raises(arptune.InputError, match=r"it is 'many'\.$"):
        read_plan(write_study(".", TINY, budget="many"))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"contenders": [{}, 5]}, "Contender 2 must be a table"),
        ({"contenders": [{}, {"budget": 0}]}, "Contender 2: budget must be greater"),
        ({"contenders": [{}, {"solvr": "umm"}]}, "Contender 2: Unknown key 'solvr'"),
        ({"contenders": [{"init": "first"}]}, "Contender 1: In init: Unknown init 'first'"),
        ({"sizes": [10, 1.5]}, "entry 2 of sizes must be a valid integer"),
    ],
    ids=str,
)
def test_the_entries_of_a_list_are_counted_from_one(keys, message):
    with pytest.raises(arptune.InputError, match="^" + re.escape(message)):
        validate_section(ComparisonFile, keys)
