"""Tests of the message about a number that a user has put in quotes."""

import pytest

import arptune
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
