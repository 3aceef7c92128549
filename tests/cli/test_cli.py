"""Tests of the command line as a whole: its imports, its error messages and its output."""

import subprocess
import sys

import pytest

import arptune
from tests.support import TINY, arptune_cli, write_study


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "arptune", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {
        line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()
    }
    assert "typer" in imported
    assert not imported & {"mlflow", "numba", "optuna", "scipy", "numpy", "sklearn", "matplotlib"}


def test_the_public_names_all_load():
    assert all(getattr(arptune, name) for name in arptune.__all__)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("evaluate synthetic:3_1 --route 0,1,x", "permutation"),
        ("solve synthetic:3_1", "either --solver or --config"),
        ("solve nowhere --solver umm", "Unknown instance"),
        ("solve synthetic:3_1 --solver umm --param mass=2", "from 0.01 to 1"),
        ("solve synthetic:3_1 --config nothing", "Unknown config file or preset"),
        ("tune absent.toml", "Cannot read the study file"),
        ("tune study.toml --dir study.toml", "Cannot write in the folder"),
        ("init", "exists already"),
        ("export tiny", "no study here"),
        ("export tiny -o config.txt", "must end in .toml"),
        ("export smal --dir FINISHED", "Did you mean 'small'"),
        ("export --run 0123abcd --dir FINISHED", "no run '0123abcd'"),
        ("ui", "no runs here"),
        ("compare --solver umm", "--instance"),
        ("compare --solver umm --solver umm --instance synthetic:3_1", "Two contenders"),
        ("data --add study.toml", "not the GTOC11 catalogue"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(finished, command, message):
    write_study(".", TINY)
    done = arptune_cli(*command.replace("FINISHED", str(finished[0])).split(), status=2)
    assert (done.stdout, len(done.stderr.splitlines())) == ("", 1)
    assert message in done.stderr


@pytest.mark.slow
def test_a_terminal_that_knows_only_ascii():
    command = "evaluate", "synthetic:2_1", "--route", "0 1"
    assert "?v out" in arptune_cli(*command, env={"PYTHONIOENCODING": "ascii"}).stdout
