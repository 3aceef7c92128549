"""Tests of drawing fresh instances for a comparison."""

import pytest

import arptune
from tests.support import arptune_cli, arptune_json, write_study
from tests.support.draws import DRAWN, RANDOM, names
from tests.support.run_logs import planned


def test_a_draw_has_so_many_instances_of_each_size_and_one_run_on_each():
    comparison = planned(RANDOM, {"solver": "fat-rls", "repeats": 2}, **DRAWN)
    assert [instance.n for instance in comparison.instances] == [5, 7] * 4
    assert [contender.repeats for contender in comparison.contenders] == [1, 2]
    assert planned(RANDOM, **DRAWN, repeats=3).contenders[0].repeats == 3
    assert planned(RANDOM, instances=["synthetic:5_1"]).contenders[0].repeats == 30
    assert len({name.partition("_")[2] for name in names()}) == 8
    assert names(draw=9)[:8] == names()
    assert set(names(seed=1)).isdisjoint(names())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"seeds": [1]}, "`draw` asks for random instances, but `seeds` names particular"),
        ({"instances": ["10_42"]}, "`instances` names particular instances"),
        ({"sizes": []}, "`draw` needs the sizes"),
        ({"draw": 0}, "draw must be greater than or equal to 1"),
        ({"draw": 6000}, "12,000 instances, but the limit is 10,000"),
        ({"draw": None}, "or give `draw`"),
    ],
)
def test_a_draw_that_cannot_be_made(keys, message):
    with pytest.raises(arptune.InputError, match=message):
        names(**keys)


@pytest.mark.slow
def test_flags_draw_and_override_a_files_instances():
    common = "--solver", "random", "--budget", 5
    flags = "--source", "synthetic", "--size", 7, "--size", 5, "--draw", 4
    answer = arptune_json("compare", *common, *flags)
    assert [row["instance"] for row in answer["results"]] == names()
    file = write_study(".", {"instances": ["synthetic:7_1", "synthetic:5_1"]}, "named.toml")
    assert arptune_json("compare", file, *common, "--draw", 4)["results"] == answer["results"]
    both = arptune_cli("compare", *common, "--instance", "synthetic:5_1", "--draw", 2, status=2)
    assert "Give one or the other" in both.stderr
