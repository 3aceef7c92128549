"""A real Dask scheduler with two workers, PostgreSQL and an MLflow server, all on loopback."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import optuna
import pytest
from distributed import Client

import arptune
from tests.support import (
    ARPTUNE,
    ROOT,
    TINY,
    arptune_cli,
    assert_mirrored,
    free_port,
    mlflow_server,
    needs,
    run_untracked,
    started,
    stored_study,
    substance,
    wait_until,
    write_study,
)

PASSWORD = "pg-s3cr3t"


@contextmanager
def postgres():
    found = [*Path("/usr/lib/postgresql").glob("*/bin/initdb"), shutil.which("initdb")]
    needs(found[0], "PostgreSQL's server programs")
    programs, port = Path(found[0]).parent, free_port()
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)
        create = [programs / "initdb", "-N", "-D", "data", "-U", "me", "-A", "scram-sha-256"]
        subprocess.run(
            [*create, "--pwfile=password"], cwd=folder, user=user, check=True, capture_output=True
        )
        serve = [programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", folder]
        with started(serve, port, cwd=folder, user=user) as server:
            ready = [programs / "pg_isready", "-q", "-h", "127.0.0.1", "-p", str(port)]
            wait_until(lambda: subprocess.run(ready).returncode == 0)
            try:
                yield f"postgresql://me:{PASSWORD}@127.0.0.1:{port}/postgres"
            finally:
                server.send_signal(signal.SIGQUIT)
                server.wait(30)


@contextmanager
def dask_cluster(folder):
    """Its workers have another folder, no catalogue, and no path to the users' solvers."""
    folder.mkdir()
    port, dask = free_port(), [sys.executable, "-m", "dask"]
    address, env = f"tcp://127.0.0.1:{port}", {"PYTHONPATH": "", "ARPTUNE_CATALOGUE": "absent"}
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    with ExitStack() as stack:
        stack.enter_context(
            started([*dask, "scheduler", "--port", port, *local], port, env, cwd=folder)
        )
        command = [*dask, "worker", address, "--nthreads", 1, "--no-nanny", *local]
        workers = [stack.enter_context(started(command, env=env, cwd=folder)) for _ in range(2)]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, workers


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
        postgres() as storage,
        mlflow_server(tmp_path / "server", port),
        dask_cluster(tmp_path / "cluster") as (address, workers),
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
