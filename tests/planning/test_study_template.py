"""Tests of the commented study file that `arptune init` writes."""

import re
from pathlib import Path

import pytest

from arptune.planning.study_template import study_template
from arptune.stores.database import Database
from arptune.user_code.solver_lookup import BUILT_IN, find_solver
from tests.support import read_plan


@pytest.mark.parametrize("solver", [name for name in BUILT_IN if find_solver(name).parameters])
def test_the_template_shows_the_true_defaults(solver):
    path, text = Path("study.toml"), study_template("mine", solver)
    path.write_text(text)
    plain = read_plan(path).design()
    path.write_text(re.sub(r"(?m)^# (?!.*not tuned by default)(\w+ = )", r"\1", text))
    assert read_plan(path).file.trials == 100
    assert read_plan(path).file.timeout == 600
    assert read_plan(path).design().to_stored() == plain.to_stored() | {"test.timeout": 600}


@pytest.mark.parametrize("solver", ["fat-rls", "fat-ea", "umm"])
def test_each_line_that_init_suggests_works_when_uncommented(solver):
    lines = study_template("mine", solver).splitlines()
    suggested = [i for i, line in enumerate(lines) if re.match(r"# \w+ = ", line)]
    assert len(suggested) > 12
    for i in suggested:
        Path("study.toml").write_text("\n".join([*lines[:i], lines[i][2:], *lines[i + 1 :]]))
        with Database(Path(), read_plan(Path("study.toml")).file.storage).reading():
            pass
