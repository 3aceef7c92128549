"""Tests that every public name, argument, flag and key of an earlier release still exists."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
# Each pinned interface, with some facts that show that it is whole.
PINNED = {
    "first-release.json": {"tune takes study_file at 0", "arptune export --run", "leg.cost"},
    "2b9e5f8.json": {
        "conclude takes test by keyword",
        "SweepResult.export takes init by keyword",
        "comparison.overall has the column friedman_p",
        "MLflow's trial run in own has metrics.estimate",
    },
}


@pytest.mark.slow
def test_no_name_argument_flag_or_key_is_lost(pykep, catalogue):
    now = set(json.loads(subprocess.check_output([sys.executable, HERE / "surface.py"])))
    for file, samples in PINNED.items():
        then = set(json.loads((HERE / file).read_text()))
        assert samples < then
        lost = [fact for fact in then - now if fact.replace("needs", "may omit") not in now]
        # Which conclusions a sweep counts depends on its results, and is no part of the interface.
        assert sorted(fact for fact in lost if ".conclusions." not in fact) == []

        names = {fact.removeprefix("arptune.") for fact in then}
        newly_needed = [f for f in now - then if " needs " in f and f.split()[0] in names]
        assert newly_needed == []
