"""Tests of studies on a real Dask cluster, with PostgreSQL and MLflow servers on loopback."""

import subprocess
from pathlib import Path

import optuna
import pytest

import arptune
from tests.support import (
    ARPTUNE,
    ROOT,
    TINY,
    arptune_cli,
    assert_mirrored,
    free_port,
    mlflow_server,
    run_untracked,
    started,
    stored_study,
    substance,
    trials_stored,
    wait_until,
    write_study,
)
from tests.support.servers import PASSWORD, dask_cluster, postgres

pytestmark = pytest.mark.slow


def test_a_cluster_that_loses_a_worker_gives_the_trials_of_one_machine(tmp_path, catalogue):
    Path("helper_module.py").write_text((ROOT / "tests" / "own_solvers.py").read_text())
    Path("loose_solver.py").write_text("from helper_module import gated")
    settings = TINY | {"solver": "loose_solver:gated", "max_runs": 300, "parallel_trials": 16}
    settings |= {"train": {"sizes": [7], "seeds": [1, 2, 3]}}
    Path("gate").touch()
    one, two = (substance(run_untracked(settings, f"local{n}", workers=n)) for n in (1, 2))
    assert one == two

    port = free_port()
    env = {"MLFLOW_TRACKING_URI": f"http://127.0.0.1:{port}"}
    with (
        postgres() as (storage, _),
        mlflow_server(tmp_path / "server", port),
        dask_cluster(tmp_path / "cluster") as (address, _, workers),
    ):
        command = ["tune", write_study(".", settings, storage=storage), "--scheduler", address]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        with started([*ARPTUNE, *command], env=env, **pipes) as coordinator:
            wait_until(lambda: any(tmp_path.glob("server/**/runs.csv")))
            elsewhere = arptune_cli(*command, "--dir", "elsewhere", env=env, status=2)
            assert "already running" in elsewhere.stderr
            workers[0].kill()  # both are in the middle of a task, waiting at the gate
            Path("cluster/gate").touch()
            said = coordinator.communicate(timeout=300)[0]
            assert coordinator.returncode == 0, said
        study = stored_study(".", "tiny", storage)
        assert substance(study) == one
        assert_mirrored(env["MLFLOW_TRACKING_URI"], study)
        theirs = optuna.load_study(study_name="tiny", storage=storage.replace(":", "+psycopg:", 1))
        assert theirs.best_trial.number == study.winner.number

        said += arptune_cli("export", "tiny", env={"ARPTUNE_STORAGE": storage}).stdout
        said += arptune_cli(
            "export", "tiny", "--storage", storage.replace("@", "x@"), status=1
        ).stderr
        assert "authentication failed" in said
        assert PASSWORD not in said + study.study_file
    files = [path for path in (tmp_path / "server").rglob("*") if path.is_file()]
    assert not [path for path in files if PASSWORD.encode() in path.read_bytes()]


def test_a_scheduler_that_does_not_answer(monkeypatch):
    with pytest.raises(arptune.InputError, match="No Dask scheduler answers"):
        arptune.tune(write_study(".", TINY), scheduler=f"tcp://127.0.0.1:{free_port()}")


def test_a_killed_scheduler_is_named_in_one_line(tmp_path):
    Path("own_copy.py").write_text((ROOT / "tests" / "own_solvers.py").read_text())
    write_study(".", TINY, solver="own_copy:gated")
    with dask_cluster(tmp_path / "cluster") as (address, scheduler, _):
        command = [*ARPTUNE, "tune", "study.toml", "--scheduler", address]
        with started(command, stderr=subprocess.PIPE, text=True) as study:
            wait_until(lambda: trials_stored("."))
            scheduler.kill()
            said = study.communicate(timeout=120)[1]
    assert study.returncode == 1
    after_opening = said[said.index("\n[") + 1 :].splitlines()
    (line,) = [line for line in after_opening if " s] study:" not in line]
    assert f"Dask scheduler at {address} was lost" in line
