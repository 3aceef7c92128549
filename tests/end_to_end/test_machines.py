"""Tests of arptune on awkward machines, such as a node with no home folder or a batch job."""

import re
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import arptune
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import load_instance_data
from tests.support import (
    ARPTUNE,
    ROOT,
    TINY,
    arptune_cli,
    assert_mirrored,
    pool_for,
    started,
    stored_study,
    wait_until,
    warnings_in,
    write_study,
)
from tests.support.machines import on_path


@pytest.mark.slow
def test_a_node_with_no_home_and_a_notebooks_backend(pykep, tmp_path):
    Path("file").touch()  # not even root can make a folder below it
    home = str(tmp_path / "file" / "home")
    env = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"), home)
    env["MPLBACKEND"] = "absent_inline"
    done = arptune_cli("tune", write_study(".", TINY), env=env)
    assert ("(Δv) agrees" in done.stdout, warnings_in(done.stderr)) == (True, [])
    assert_mirrored(tmp_path, stored_study(".", "tiny"))
    arptune_cli("report", "tiny", env=env | {"MPLBACKEND": "module://absent_inline"})
    assert "data:image/png" in Path("reports/tiny.html").read_text()


def test_what_python_prints_as_it_starts_reaches_no_pipe(monkeypatch, pykep):
    env = on_path({"sitecustomize.py": "print('Loading module python/3.11', end='', flush=True)"})
    monkeypatch.setenv("PYTHONPATH", env["PYTHONPATH"])
    instance = load_instance_data("synthetic:3_1", engine="pykep")
    with pool_for(["greedy"], workers=1) as pool:
        (run,) = pool.results_in_order([Task(Config("greedy", {}, "greedy", 5), instance, 1)])
    assert run.objective == pytest.approx(arptune.solve("synthetic:3_1", "greedy").objective)


@pytest.mark.slow
def test_a_batch_job_sees_progress_while_the_study_runs():
    write_study(".", TINY, solver="tests.own_solvers:gated")
    with Path("log").open("w") as log, started([*ARPTUNE, "tune", "study.toml"], stderr=log) as job:
        wait_until(lambda: "study: 0%" in Path("log").read_text(), 60)
        Path("gate").touch()
        assert job.wait(300) == 0
    assert re.search(r"\d s\] study: 100%\n", Path("log").read_text())
    assert len(Path("log").read_text().splitlines()) < 50


def test_the_requirements_leave_out_what_cannot_work():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    required = {each.name: each for each in map(Requirement, listed)}
    assert "2.0.59" not in required["sqlalchemy"].specifier  # it cannot open "my project/optuna.db"
    linux = {"sys_platform": "linux", "python_version": "3.11"}
    machines = ["x86_64", "aarch64", "ppc64le", "armv7l"]
    has_pykep = required["pykep"].marker.evaluate
    assert [m for m in machines if has_pykep(linux | {"platform_machine": m})] == machines[:2]
