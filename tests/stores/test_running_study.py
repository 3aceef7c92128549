"""Tests of what commands and methods that need a result say while the study is still running."""

from functools import partial
from pathlib import Path

import pytest

import arptune
from arptune import InputError
from arptune.stores.database import Database
from tests.support import (
    ARPTUNE,
    SWEEP,
    TINY,
    arptune_cli,
    started,
    trials_stored,
    wait_until,
    write_study,
)

GATED = {"name": "slow", "solver": "tests.own_solvers:gated", "ablation": False}
CELLS = {"test": {"max_runs": 10}, "max_runs": 60, "sweep": {"size": [5, 6]}}


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "settings"), [("study", TINY), ("sweep", SWEEP | CELLS)])
def test_a_running_study_is_said_to_be_running(kind, settings):
    path = write_study(".", settings | GATED)
    with started([*ARPTUNE, "tune", path, "--workers", 1]):
        wait_until(lambda: trials_stored(".") >= 1)
        commands = [("export", "slow"), ("compare", "--study", "slow")]
        if kind == "sweep":
            commands.append(("export", "slow-n6-random-15"))  # a cell that has yet to begin
        for command in commands:
            said = arptune_cli(*command, status=2).stderr
            assert f"The {kind} 'slow' is still running" in said
            assert "tune`" not in said
        result = arptune.load_study("slow")
        assert "Running: " in result.report().html
        methods = [result.plot, partial(result.export, "c.toml")]
        methods.append(result.config_for if kind == "sweep" else lambda: result.config)
        for method in methods:
            with pytest.raises(InputError, match="is still running"):
                method()
        if kind == "study":
            result.export("c.toml", trial=0)
    wait_until(lambda: not Database(Path(), None).is_running("slow"))
    with pytest.raises(InputError, match="Run `arptune tune` again"):
        result.export("c.toml")
    Path("gate").touch()
    arptune_cli("tune", path)
    with pytest.raises(InputError, match="Load it again"):
        result.report()
