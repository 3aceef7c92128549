"""Tests that a study goes on while its MLflow server is down, and is tracked afterwards."""

import subprocess
from pathlib import Path

import pytest

from tests.support import (
    ARPTUNE,
    TINY,
    arptune_cli,
    assert_mirrored,
    free_port,
    mlflow_server,
    started,
    stored_study,
    wait_until,
    write_study,
)

GATED = "tests.own_solvers:gated"


@pytest.mark.slow
def test_runs_are_filled_in_when_the_mlflow_server_is_back(tmp_path):
    port = free_port()
    plain = f"http://127.0.0.1:{port}"
    env = {"MLFLOW_TRACKING_URI": plain.replace("//", "//me:hunter22@")}
    write_study(".", TINY | {"name": "down"}, "down.toml")
    done = arptune_cli("tune", "down.toml", env=env)
    assert done.stderr.count("Cannot log to MLflow") == 1
    assert "hunter22" not in done.stdout + done.stderr

    write_study(".", TINY | {"name": "back", "solver": GATED}, "back.toml")
    with started(
        [*ARPTUNE, "tune", "back.toml"], env=env, stderr=subprocess.PIPE, text=True
    ) as study:
        assert any("Cannot log to MLflow" in line for line in study.stderr)
        with mlflow_server(tmp_path / "server", port):
            wait_until(lambda: any(tmp_path.glob("server/**/runs.csv")))  # with no restart
            Path("gate").touch()
            assert study.wait(300) == 0
            arptune_cli("tune", "down.toml", env=env)
            for name in ("down", "back"):
                assert_mirrored(plain, stored_study(".", name))
    assert not Path("mlflow.db").exists()
    assert not [
        path for path in tmp_path.rglob("*") if path.is_file() and b"hunter22" in path.read_bytes()
    ]
