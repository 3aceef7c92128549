"""Tests that trials are compared on the tasks that they have in common."""

import pytest

from arptune.execution import paired_differences
from arptune.reports import study_summary
from arptune.tuning.trial_ranking import difference_from_defaults
from tests.support import RACING


@pytest.mark.slow
def test_the_history_and_the_race_table_compare_on_common_tasks(study_of):
    study = study_of(RACING, max_runs=900)
    drawn = [difference_from_defaults(study, trial) for trial in study.trials]
    defaults = study.trials[0].runs
    behind = [trial for trial in study.trials if "behind trial 0 " in trial.reason]
    assert behind
    assert (
        min(trial.score for trial in study.trials if trial.state == "complete")
        < study.trials[0].score
    )
    for trial in behind:
        assert drawn[trial.number] == pytest.approx(float(trial.reason.split()[0]), abs=0.005)
    for trial in study.trials:
        assert drawn[trial.number] == pytest.approx(
            paired_differences.by_task(trial.runs, defaults).mean()
        )

    rows = study_summary.race_table(study, study.outcome).rows
    assert len({row[2] for row in rows}) == 2  # some left after the first heat
    for *_, score, on_the_same_tasks, difference in rows:
        assert float(score) - float(on_the_same_tasks) == pytest.approx(
            float(difference), abs=0.016
        )
