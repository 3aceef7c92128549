"""Tests of Optuna's database when it is shared or damaged, or when its disk is full."""

from pathlib import Path

import pytest

import arptune
from tests.support import (
    ARPTUNE,
    TINY,
    arptune_cli,
    assert_mirrored,
    no_file_above,
    started,
    stored_study,
    trials_stored,
    wait_until,
    write_study,
)

GATED = "tests.own_solvers:gated"


@pytest.mark.slow
def test_two_studies_share_an_empty_folder_but_one_study_has_one_coordinator(tmp_path):
    for name in "ab":
        write_study(".", TINY | {"name": name, "solver": GATED}, f"{name}.toml")
    with started([*ARPTUNE, "tune", "a.toml"]) as a, started([*ARPTUNE, "tune", "b.toml"]) as b:
        wait_until(lambda: trials_stored(".") >= 2)
        assert "already running" in arptune_cli("tune", "a.toml", status=2).stderr
        Path("gate").touch()
        assert (a.wait(300), b.wait(300)) == (0, 0)
    for name in "ab":
        assert_mirrored(tmp_path, stored_study(".", name))


@pytest.mark.slow
def test_a_full_disk_stops_the_study_and_loses_nothing(finished, tmp_path):
    arptune.solve("synthetic:4_1", "fat-rls", 3)  # compiled, so that only the stores grow
    write_study(".", TINY, max_runs=600)
    said = arptune_cli("tune", "study.toml", status=1, preexec_fn=no_file_above(150_000)).stderr
    assert "disk has space" in said
    kept = stored_study(".", "tiny").trials
    arptune_cli("tune", "study.toml")
    assert stored_study(".", "tiny").trials[: len(kept)] == kept != []
    assert_mirrored(tmp_path, stored_study(".", "tiny"))


def test_a_damaged_store_is_reported_and_left_alone():
    Path("optuna.db").write_text("not a database" * 99)
    said = arptune_cli("tune", write_study(".", TINY), status=1).stderr
    assert "is not a database" in said
    assert Path("optuna.db").read_text() == "not a database" * 99
