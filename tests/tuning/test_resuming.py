import logging
from pathlib import Path

import optuna
import pytest

import arptune
from arptune.runs.pool import Pool
from arptune.tuning.records import Listener
from tests.problem.test_element_table import CLEAN
from tests.support import TINY, run_untracked, stored_study, substance

FAULTY = "tests.own_solvers:faulty"


class StopAfter(Listener):
    def __init__(self, trials=None, stage=None):
        self.trials, self.stage = trials, stage

    def trial_finished(self, trial):
        if trial.number + 1 == self.trials:
            raise KeyboardInterrupt

    def progressed(self, stage, share):
        if stage == self.stage:
            raise KeyboardInterrupt


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"sampler": "cmaes", "pruner": "halving"},
        {"sampler": "qmc", "pruner": "median", "parallel_trials": 7},
    ],
    ids=str,
)
def test_neither_interruptions_nor_workers_change_a_study(changes):
    settings = TINY | {"max_runs": 600} | changes
    whole = run_untracked(settings, "whole", workers=1)
    count = len(whole.trials)
    for stop in (StopAfter(count // 2), StopAfter(count - 2), StopAfter(stage="verdict")):
        with pytest.raises(KeyboardInterrupt):
            run_untracked(settings, "parts", listeners=[stop])
    assert substance(run_untracked(settings, "parts")) == substance(whole)
    assert substance(stored_study("parts", "tiny")) == substance(whole)


def test_a_finished_study_does_no_work_until_its_limits_rise(monkeypatch):
    first = run_untracked(TINY)
    with monkeypatch.context() as patch:
        patch.delattr(Pool, "_submit")
        assert run_untracked(TINY) == run_untracked(TINY, max_runs=100) == first
    longer = run_untracked(TINY, max_runs=300)
    assert longer.trials[: len(first.trials)] == first.trials
    assert 270 < longer.outcome.runs_used <= 300
    assert len({trial.proposal for trial in longer.trials}) == len(longer.trials)


def test_a_changed_meaning_is_refused_with_the_difference():
    Path("rocks.csv").write_text(CLEAN)
    settings = TINY | {"test": {"instances": ["rocks.csv"]}}
    first = run_untracked(settings)
    Path("rocks.csv").write_text(CLEAN.replace("2.75", "2.76"))
    for changes, difference in [
        ({}, r"orbits of \['rocks.csv'\] changed"),
        ({"budget": 21}, "budget: was 20, is now 21"),
        ({"solver": "umm"}, "solver: was"),
        ({"tolerance": 1e-6}, "tolerance: was 0.0001"),
        ({"space": {"beta": 2}}, "space.beta: was '1.0 to 10.0, log', is now '2.0'"),
        ({"train": TINY["train"] | {"seeds": [1, 2, 3]}}, r"lost \['synthetic:7_4'\]"),
    ]:
        with pytest.raises(arptune.InputError, match=f"(?s){difference}.*start afresh"):
            run_untracked(settings, **changes)
    assert stored_study(".", "tiny") == first


def test_plain_optuna_reads_the_study():
    study = run_untracked(TINY, max_runs=300)
    theirs = optuna.load_study(study_name="tiny", storage="sqlite:///optuna.db")
    assert theirs.trials[0].params == {"d_ini_ratio": 0.5, "beta": 1.2, "k_ratio": 1}
    assert [t.state.name.lower() for t in theirs.trials] == [t.state for t in study.trials]
    assert theirs.best_value == min(t.score for t in study.trials if t.state == "complete")


def test_someone_elses_optuna_study_is_left_alone():
    optuna.create_study(study_name="tiny", storage="sqlite:///optuna.db").optimize(lambda _: 1, 1)
    with pytest.raises(arptune.InputError, match="not made by"):
        run_untracked(TINY)


def test_failed_trials_keep_their_reason_and_the_study_goes_on():
    study = run_untracked(
        TINY, solver=FAULTY, sampler="grid", space={"fault": ["raise", "nonsense", "crash once"]}
    )
    states = {
        trial.config.params["fault"]: (trial.state, trial.reason[:17]) for trial in study.trials
    }
    assert states == {
        "none": ("complete", ""),
        "crash once": ("complete", ""),
        "raise": ("failed", "ZeroDivisionError"),
        "nonsense": ("failed", "A route must be a"),
    }
    assert study.outcome.test.verdict == "no-difference"


def test_defaults_that_fail_give_a_winner_but_no_claim():
    settings = TINY | {"solver": "tests.own_solvers:bad_default", "sampler": "grid"}
    study = run_untracked(settings)
    assert study.trials[study.outcome.race.winner].config.params == {"fault": "none"}
    assert (study.outcome.test.verdict, study.outcome.test.interval) == ("no-difference", None)
    assert "defaults failed" in study.outcome.test.sentence


def test_when_every_trial_fails_the_study_stops_and_can_start_afresh():
    settings = TINY | {"solver": "tests.own_solvers:needs_file", "max_runs": 500}
    with pytest.raises(arptune.ArptuneError, match=r"All 8 trials failed.*FileNotFoundError"):
        run_untracked(settings)
    Path("mended").touch()
    assert "failed" not in {trial.state for trial in run_untracked(settings).trials}


def test_an_edited_solver_gets_a_warning(caplog):
    Path("edited_solver.py").write_text("from tests.own_solvers import flat")
    run_untracked(TINY, solver="edited_solver:flat")
    Path("edited_solver.py").write_text("from tests.own_solvers import planted as flat")
    with caplog.at_level(logging.WARNING):
        run_untracked(TINY, solver="edited_solver:flat")
    assert "code of edited_solver:flat has changed" in caplog.text
