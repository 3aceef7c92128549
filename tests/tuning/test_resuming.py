"""Tests of resuming and extending a stored study, and of studies whose trials fail."""

import json
from pathlib import Path

import optuna
import pytest
import tomli_w
import yaml

import arptune
from arptune.execution.pool import Pool
from arptune.planning import config_file
from arptune.stores.study_store import new_study
from arptune.tuning.resuming import check_settings, resume_plan
from tests.support import (
    FRESH,
    RACING,
    TINY,
    has_raced,
    read_plan,
    run_untracked,
    stored_study,
    substance,
    write_study,
)
from tests.support.element_tables import CLEAN
from tests.support.listeners import StopAfter

FAULTY = "tests.own_solvers:faulty"
both_searches = pytest.mark.parametrize("search", [TINY, RACING], ids=["model", "racing"])


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"parallel_trials": 13},
        {"solver": "tests.own_solvers:cliff", "enqueue": [{"x": 0.5}], "space": {"y": [0.1, 0.4]}},
        {"sampler": "tpe"},
        {"sampler": "cmaes", "pruner": "halving"},
        {"sampler": "qmc", "pruner": "median", "parallel_trials": 7},
    ],
    ids=str,
)
def test_neither_interruptions_nor_workers_change_a_study(changes):
    settings = TINY | {"max_runs": 600} | changes
    whole = run_untracked(settings, "whole")
    count = len(whole.trials)
    for stop in (*map(StopAfter, (count // 2, count - 2, count - 1)), StopAfter(stage="verdict")):
        with pytest.raises(KeyboardInterrupt):
            run_untracked(settings, "parts", workers=2, listeners=[stop])
    assert substance(run_untracked(settings, "parts")) == substance(whole)
    assert substance(stored_study("parts", "tiny")) == substance(whole)


@pytest.mark.slow
@both_searches
def test_a_finished_study_does_no_work_until_its_limits_rise(monkeypatch, search):
    first = run_untracked(search)
    with monkeypatch.context() as patch:
        patch.delattr(Pool, "_add")
        assert run_untracked(search) == run_untracked(search, max_runs=100) == first
    longer = run_untracked(search, max_runs=300)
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
        with pytest.raises(arptune.InputError, match=f"(?s){difference}.*--fresh"):
            run_untracked(settings, **changes)
    assert stored_study(".", "tiny") == first


@pytest.mark.slow
def test_an_extended_model_keeps_its_evidence():
    settings = TINY | {"solver": "tests.own_solvers:planted", "budget": 40, "max_runs": 600}
    first = run_untracked(settings)
    assert run_untracked(settings, max_runs=601).trials == first.trials  # too little for a round
    added = run_untracked(settings, max_runs=720).trials[len(first.trials) :]
    near = [abs(trial.config.params["x"] - 0.7) < 0.1 for trial in added[1:-2]]
    assert sum(near) > 0.8 * len(near) > 0


@pytest.mark.slow
def test_a_file_that_names_no_sampler_keeps_the_stored_one():
    first = run_untracked(TINY, sampler="qmc")
    longer = run_untracked(TINY, max_runs=200)
    assert (longer.design, {trial.round for trial in longer.trials}) == (first.design, {None})
    assert len(longer.trials) > len(first.trials)
    with pytest.raises(arptune.InputError, match="sampler: was 'qmc', is now 'model'"):
        run_untracked(TINY, sampler="model")
    run_untracked(TINY, name="modelled")
    with pytest.raises(arptune.InputError, match="sampler: was 'model', is now 'tpe'"):
        run_untracked(RACING, name="modelled")


def test_a_study_keeps_the_preset_that_it_enqueued_when_a_release_tunes_it_again(monkeypatch):
    monkeypatch.setattr(config_file, "PRESETS", Path("presets"))

    def ship(name, beta):
        write_study("presets", {"solver": "fat-rls", "params": {"beta": beta}}, f"{name}.toml")

    ship("quick", 2.0)
    first = run_untracked(TINY, enqueue=["quick"], max_runs=40)
    ship("quick", 3.0)
    assert run_untracked(TINY, enqueue=["quick"], max_runs=80).design == first.design
    ship("steady", 4.0)
    with pytest.raises(arptune.InputError, match="enqueue: was"):
        run_untracked(TINY, enqueue=["steady"], max_runs=80)


@pytest.mark.parametrize("write", [tomli_w.dumps, json.dumps, yaml.dump])
def test_a_stored_study_notices_any_change_of_its_presets(write):
    def continued(enqueue):
        plan = resume_plan(read_plan(write_study(".", TINY, enqueue=enqueue)), study)
        check_settings(study, plan)

    presets = ["fat-rls-informed-100", "fat-rls-black-box-100"]
    study = new_study(read_plan(write_study(".", TINY, enqueue=presets)), "uid")
    study.study_file = write(TINY | {"enqueue": presets, "name": "fat-rls-size-aware"})
    study.design.enqueue[0][1]["beta"] = 7.0  # as an earlier release had tuned it
    continued(presets)
    for others in (
        ["fat-rls-informed", presets[1]],
        ["fat-rls-size-aware", presets[1]],
        presets[::-1],
    ):
        with pytest.raises(arptune.InputError, match="enqueue: was"):
            continued(others)


def test_freeing_a_size_exponent_is_a_changed_setting():
    study = new_study(read_plan(write_study(".", FRESH, space={"d_ini_exponent": 0.0})), "uid")
    with pytest.raises(arptune.InputError, match=r"space\.d_ini_exponent: was '0\.0'"):
        check_settings(study, resume_plan(read_plan(write_study(".", FRESH)), study))


def test_a_finished_study_says_that_it_makes_no_ablation_afterwards(caplog):
    run_untracked(TINY, max_runs=40, ablation=False)
    run_untracked(TINY, max_runs=40)
    assert "finished without an ablation" in caplog.text


@pytest.mark.slow
@both_searches
def test_plain_optuna_has_every_value_and_the_winner_as_its_best_trial(search):
    passed_over = 0
    for max_runs in (120, 300, 400):
        study = run_untracked(search, solver="tests.own_solvers:flat", max_runs=max_runs)
        theirs = optuna.load_study(study_name="tiny", storage="sqlite:///optuna.db")
        assert theirs.best_trial.number == study.winner.number
        assert theirs.best_params == study.winner.config.params
        assert theirs.metric_names == ["score" if has_raced(study) else "estimate"]
        for trial, own in zip(theirs.trials, study.trials, strict=True):
            outranks = trial.value <= theirs.best_value and own is not study.winner
            state = "complete" if own is study.winner else "pruned" if outranks else own.state
            assert trial.state.name.lower() == state
            passed_over += outranks
        if not has_raced(study):
            estimates = [each.difference for each in study.outcome.estimates.values()]
            assert [t.value for t in theirs.trials] == pytest.approx(estimates)
    assert passed_over  # so the least value alone would not have done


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


@pytest.mark.parametrize("sampler", ["model", "grid"])
def test_defaults_that_fail_give_a_winner_but_no_claim(sampler):
    settings = TINY | {"solver": "tests.own_solvers:bad_default", "sampler": sampler}
    study = run_untracked(settings)
    assert study.trials[study.outcome.race.winner].config.params == {"fault": "none"}
    assert (study.outcome.test.verdict, study.outcome.test.interval) == ("no-difference", None)
    assert "defaults failed" in study.outcome.test.sentence


@pytest.mark.slow
@both_searches
def test_when_every_trial_fails_the_study_stops_and_can_start_afresh(search):
    settings = search | {"solver": "tests.own_solvers:needs_file", "max_runs": 500}
    with pytest.raises(arptune.ArptuneError, match=r"All 8 trials failed.*FileNotFoundError"):
        run_untracked(settings)
    Path("mended").touch()
    assert "failed" not in {trial.state for trial in run_untracked(settings).trials}
