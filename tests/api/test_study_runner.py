"""Tests of running a sweep: its cells, its refusals, and extending, resuming and restarting it."""

import json
import os
import re
import signal
import subprocess
from pathlib import Path

import pytest

import arptune
from arptune.api import study_runner
from tests.support import (
    ARPTUNE,
    SWEEP,
    TINY,
    arptune_cli,
    arptune_json,
    copy_of,
    mlflow_runs,
    run_untracked,
    started,
    stored_study,
    substance,
    trials_stored,
    wait_until,
    write_study,
    write_table,
)
from tests.support.servers import PASSWORD, dask_cluster, postgres

AXES = SWEEP["sweep"]
ONE_START = SWEEP | {"init": "greedy", "sweep": {"size": [6, 9]}}


def table_of(swept):
    return json.loads(swept[1].stdout)["table"]


def test_a_cell_is_the_ordinary_study_of_its_setting(swept):
    assert [(row["size"], row["init"], row["budget"]) for row in table_of(swept)] == [
        (size, init, 15) for init in ("random", "greedy") for size in (6, 9)
    ]
    alone = run_untracked(
        SWEEP, sweep=None, init="greedy", train={"source": "synthetic", "sizes": [9]}
    )
    assert substance(stored_study(swept[0], "swept-n9-greedy-15")) == substance(alone)


def test_there_is_one_display_of_progress_with_the_time_left(swept):
    lines = [line for line in swept[1].stderr.splitlines() if re.match(r"\[\d+ s\]", line)]
    shares = [int(re.search(r"\] sweep: (\d+)%", line)[1]) for line in lines]
    assert (shares[0], shares[-1]) == (0, 100)
    assert shares == sorted(shares)
    place = r"(s|min|seconds) left \(cell \d of 4, n = \d, (random|greedy) start: .*\)"
    assert any(re.search(place, line) for line in lines)


@pytest.mark.slow
def test_new_cells_alone_run_on_one_pool_and_limits_extend_all(swept, monkeypatch):
    folder, pools, open_pool = copy_of(swept[0], "copy"), [], study_runner.open_pool
    monkeypatch.setattr(
        study_runner, "open_pool", lambda *given: pools.append(1) or open_pool(*given)
    )
    old = {row["study"]: stored_study(folder, row["study"]) for row in table_of(swept)}

    def tune(**changes):
        return arptune.tune(
            write_study(folder, SWEEP, **changes), dir=folder, workers=1, progress=False
        )

    assert (len(tune().table), pools) == (4, [])
    wider = tune(sweep=AXES | {"size": [6, 7, 9]})
    assert (list(wider.table["size"]), pools) == ([6, 7, 9] * 2, [1])
    assert {name: stored_study(folder, name).outcome for name in old} == {
        n: s.outcome for n, s in old.items()
    }
    assert len(mlflow_runs(folder, "swept", "study")) == 6
    assert len(mlflow_runs(folder, "swept", "sweep")) == 1

    longer = tune(sweep={"size": [6], "init": ["greedy"]}, max_runs=160)
    ((cell,), before) = longer.studies, old["swept-n6-greedy-15"].trials
    assert stored_study(folder, cell.name).trials[: len(before)] == before
    assert (cell.runs_used > 140, cell.test.number) == (True, 2)
    assert "This is test 2" in longer._repr_html_()


@pytest.mark.slow
def test_a_changed_setting_is_refused_before_a_new_cell_runs_and_fresh_keeps_the_old(swept):
    folder = copy_of(swept[0], "copy")
    trials = trials_stored(folder)
    write_study(folder, ONE_START, seed=1, sweep={"size": [5, 6]})
    said = arptune_cli("tune", "study.toml", cwd=folder, status=2).stderr
    assert ("seed: was 0, is now 1" in said, trials_stored(folder)) == (True, trials)
    assert len(arptune.load_study("swept", folder).table) == 4

    arptune_cli("tune", "study.toml", "--fresh", cwd=folder)
    old = arptune_json("show", "swept-old-1", cwd=folder)["table"]
    assert [row["difference"] for row in old] == [row["difference"] for row in table_of(swept)]
    assert [len(mlflow_runs(folder, name, "study")) for name in ("swept", "swept-old-1")] == [2, 4]
    assert all(cell.run_id for cell in arptune.load_study("swept-old-1", folder).studies)


def test_a_sweep_and_a_study_cannot_share_a_name(swept):
    folder = copy_of(swept[0], "copy")
    with pytest.raises(arptune.InputError, match="is stored as a sweep"):
        arptune.tune(TINY | {"name": "swept"}, dir=folder)
    with pytest.raises(arptune.InputError, match="is a cell of the sweep 'swept'"):
        arptune.tune(TINY | {"name": "swept-n6-greedy-15"}, dir=folder, fresh=True)
    run_untracked(TINY, folder, name="tiny-n6-greedy-15", max_runs=20)
    with pytest.raises(arptune.InputError, match="another study already has that name"):
        arptune.tune(SWEEP | {"name": "tiny"}, dir=folder)
    run_untracked(TINY, folder, max_runs=20)
    with pytest.raises(arptune.InputError, match="is stored as a single study"):
        arptune.tune(SWEEP | {"name": "tiny"}, dir=folder)


@pytest.mark.slow
def test_a_sweep_killed_three_times_ends_as_an_unbroken_one(swept, tmp_path):
    write_study(".", SWEEP)
    whole = trials_stored(swept[0])
    for share, how in ((0.1, signal.SIGKILL), (0.5, signal.SIGKILL), (0.7, signal.SIGTERM)):
        with started([*ARPTUNE, "tune", "study.toml"], stderr=subprocess.PIPE) as sweep:
            wait_until(lambda share=share: trials_stored(".") >= share * whole)
            os.killpg(sweep.pid, how)
            sweep.communicate(timeout=60)
            assert sweep.returncode in (-how, 128 + how)
    halfway = arptune_json("show", "swept")
    assert (halfway["state"], halfway["table"][-1]["conclusion"]) == ("stopped", None)
    assert [config["init"] for config in halfway["configs"]] == ["random"]
    assert "has not finished" in arptune_cli("export", "swept", "--init", "greedy", status=2).stderr
    assert "interim report" in arptune_cli("report", "swept").stdout

    assert arptune_json("tune", "study.toml")["table"] == table_of(swept)
    for init in AXES["init"]:
        configs = (arptune.load_study("swept", each).config_for(init) for each in (".", swept[0]))
        assert next(configs) == next(configs)
    assert len(mlflow_runs(tmp_path, "swept", "trial")) == trials_stored(".") == whole


@pytest.mark.slow
def test_dask_and_postgresql_give_the_same_table(swept, tmp_path):
    with postgres() as (storage, _), dask_cluster(tmp_path / "cluster") as (address, _, _):
        write_study(".", ONE_START, storage=storage)
        assert (
            arptune_json("tune", "study.toml", "--scheduler", address)["table"]
            == table_of(swept)[2:]
        )
        (listed,) = arptune_json("list", "--storage", "study.toml")["sweeps"]
        assert listed["state"] == "finished"
        (cell, _) = arptune.load_study("swept", storage="study.toml").studies
        assert PASSWORD not in cell.report().html


@pytest.mark.slow
def test_without_sizes_a_cell_trains_on_all_of_the_files():
    train = {"source": "synthetic", "sizes": [5, 6], "seeds": [1, 2]}
    sweep = arptune.tune(
        SWEEP | {"budget": None, "train": train, "sweep": {"budget": [10]}}, progress=False
    )
    (cell,) = sweep.studies
    assert (cell.name, sweep.config_for()) == ("swept-random-10", cell.config)
    assert sweep.table["size"].isna().all()
    assert len(sweep.plot().axes) == 3


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sweep": {}}, "[sweep]: The table is empty"),
        ({"sweep": {"size": []}}, "size is an empty list"),
        ({"sweep": {"size": [5, 5]}}, "a value twice"),
        ({"sweep": {"size": 5}}, "sweep.size must be a valid list"),
        ({"sweep": {"sizes": [5]}}, "Did you mean 'size'"),
        ({"sweep": {"size": [0]}}, "greater than or equal to 1"),
        ({"sweep": {"size": list(range(1, 502)), "init": AXES["init"]}}, "1,002 cells"),
        ({"max_runs": 3_000_000}, "makes 12,000,000 runs"),
        ({"init": "greedy"}, "contradicts init = 'greedy' at the top"),
        ({"sweep": AXES | {"budget": [15, 20]}}, "contradicts budget = 15 at the top"),
        ({"train": {"sizes": [7]}}, "contradicts `sizes` in [train]"),
        ({"test": {"instances": ["synthetic:6_1"]}}, "contradicts `instances` in [test]"),
        ({"train": None, "sweep": {"init": ["greedy"]}}, "[train] is missing"),
        (
            {"train": {"source": "rocks.csv"}, "sweep": {"size": [9, 29]}},
            "n29-random-15: [train]: rocks.csv has 30",
        ),
        ({"solver": "cego", "budget": None, "sweep": {"size": [5], "budget": [9, 9000]}}, "5,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_sweep_is_refused_before_any_run(changes, message):
    write_table(30)
    with pytest.raises(arptune.InputError, match=re.escape(message)):
        arptune.tune(write_study(".", SWEEP, **changes))
    assert {path.name for path in Path().iterdir()} == {"rocks.csv", "study.toml"}
