"""Tests that a failed plot or certification does not cost a study its result."""

import re
from pathlib import Path

import pytest

from tests.support import (
    TINY,
    arptune_cli,
    artifact,
    copy_of,
    mlflow_runs,
    warnings_in,
    write_study,
)
from tests.support.machines import on_path

pytestmark = pytest.mark.slow


def test_certification_and_plots_may_fail(tmp_path):
    env = on_path({"pykep/__init__.py": "print('noise')\nraise OSError('no such library')"})
    Path("matplotlibrc").write_text("text.usetex: True")
    env["PATH"] = str(tmp_path)  # so there is no LaTeX
    env["PYTHONUNBUFFERED"] = ""  # as most users have it
    done = arptune_cli("tune", write_study(".", TINY), env=env)
    certification, plots = warnings_in(done.stderr)
    assert re.search("checked with pykep.*no such library", certification)
    assert re.search("plot could not be drawn.*latex", plots)
    (run,) = mlflow_runs(tmp_path, "tiny", "study")
    assert b"Verdict" in artifact(tmp_path, run, "report.html")


def test_without_a_working_matplotlib_all_else_is_done(finished, tmp_path):
    env = on_path({"matplotlib/__init__.py": "raise ImportError('built for another NumPy')"})
    command = "compare", "--solver", "umm", "--instance", "synthetic:4_1", "--budget", 12
    (warning,) = warnings_in(arptune_cli(*command, env=env).stderr)
    assert "plots are left out: ImportError: built for" in warning
    assert "MRPD" in Path("reports/comparison/tables.md").read_text()

    folder = copy_of(finished[0], tmp_path / "copy")
    (folder / "mlflow.db").unlink()
    (warning,) = warnings_in(arptune_cli("tune", "study.toml", cwd=folder, env=env).stderr)
    assert "report could not be made: ImportError" in warning
    assert mlflow_runs(folder, "small", "study")[0].data.tags["arptune.verdict"] == "better"
