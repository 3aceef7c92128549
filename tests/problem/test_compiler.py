"""Tests of the notice that is shown while the kernel is first compiled."""

import subprocess
import sys

import pytest


@pytest.mark.slow
def test_the_first_compilation_is_announced(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    command = [sys.executable, "-m", "arptune", "evaluate", "synthetic:2_1", "--route", "0 1"]
    first, second = (subprocess.run(command, capture_output=True, text=True) for _ in range(2))
    assert "Compiling" in first.stderr
    assert (second.stderr, second.stdout) == ("", first.stdout)
