"""Tests of the number of runs that a study says each of its stages may cost."""

from pathlib import Path

import pytest

from arptune.reports.run_count_message import study_run_count_text
from arptune.tuning.stage_costs import stage_costs_of
from tests.support import FRESH, TINY, read_plan, write_study

GRADED = FRESH | {"solver": "tests.own_solvers:graded", "budget": 30, "max_runs": 200}
UNREACHABLE = {"max_runs": 100, "precision": 1e-4}


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"test": TINY["test"]},
        {"max_runs": None, "trials": 30},
        {"max_runs": None, "trials": 12, "space": {"x": [0.2, 0.45, 0.7], "y": 0.3}},
        {"sampler": "tpe", "pruner": "none"},
        {"sampler": "random", "pruner": "none", "max_runs": None, "trials": 6},
    ],
    ids=["model", "named test", "trials", "a small space", "racing", "racing for trials"],
)
def test_each_stage_stays_within_its_figure_and_comes_near_it(study_of, tasks_run, changes):
    settings = {k: v for k, v in (GRADED | {"test": UNREACHABLE} | changes).items() if v}
    study, cost = study_of(settings), stage_costs_of(read_plan(Path("study.toml")))
    outcome = study.outcome
    tested = 2 * outcome.test.tasks
    made = {
        "search": outcome.runs_used - outcome.race.runs_used,
        "final_race": outcome.race.runs_used,
        "test": tested,
        "ablation": outcome.extra_runs - tested,
    }
    assert sum(made.values()) == len(tasks_run)
    for stage, runs in made.items():
        assert 0.4 * vars(cost)[stage] <= runs <= vars(cost)[stage], stage


def test_a_timeout_alone_is_said_not_to_limit_the_test():
    def said(**changes):
        return study_run_count_text(read_plan(write_study(".", GRADED, **changes)))

    alone = said(max_runs=None, timeout=20, test={})
    assert "stop after 20 s. That timeout does not limit the test and the ablation." in alone
    assert "add `timeout` to [test]" in alone
    assert "as many runs as the search and the final race together, or 600" in alone
    both = said(timeout=20, test={"timeout": 30})
    assert "The test and the ablation stop after 30 s." in both
    assert "timeout" not in said()
