"""Tests that `ModelSampler` keeps its rounds, each with the defaults, whatever a study does."""

import optuna
import pytest
from optuna.distributions import FloatDistribution
from optuna.trial import TrialState

import arptune
from tests.support.own_study import (
    DEFAULTS,
    Delegating,
    answer_of,
    modelled,
    recorder,
    records,
    tasks_of,
)

pytestmark = [
    pytest.mark.usefixtures("quiet_and_uncertified"),
    pytest.mark.filterwarnings("ignore::optuna.exceptions.ExperimentalWarning"),
]


def configs_of(study):
    return [record and record["config"]["params"] for record in records(study)]


@pytest.mark.parametrize("source", ["made up", "another function", "another study of ours"])
def test_an_added_trial_does_not_take_the_defaults_place(source):
    objective = recorder()
    study, other = modelled(objective), modelled(objective, seed=1)
    if source == "made up":
        spans = {"x": FloatDistribution(0, 2)}
        other.add_trial(optuna.trial.create_trial(params={"x": 0.2}, distributions=spans, value=3))
    elif source == "another function":
        other.sampler = optuna.samplers.RandomSampler(0)
        other.optimize(lambda trial: trial.suggest_float("x", 0, 2), 1)
    else:
        other.optimize(objective, 2)
    study.add_trial(other.trials[-1])
    study.optimize(objective, 2)
    assert configs_of(study)[1] == DEFAULTS != configs_of(study)[2]


def test_ctrl_c_does_not_ban_the_defaults():
    objective = recorder()

    def interrupted(trial):
        objective(trial)
        raise KeyboardInterrupt

    study = modelled(objective)
    with pytest.raises(KeyboardInterrupt):
        study.optimize(interrupted, 1)
    study.optimize(objective, 24)
    assert [n for n, config in enumerate(configs_of(study)) if config == DEFAULTS] == [0, 1, 12, 24]
    assert "cannot be the winner" not in answer_of(study, objective).summary


def test_a_retry_repeats_its_config_and_takes_no_place():
    objective = recorder()
    study, undisturbed = modelled(objective), modelled(objective)
    undisturbed.optimize(objective, 3)
    study.optimize(objective, 1)
    objective(trial := study.ask())
    failed = study.tell(trial, state=TrialState.FAIL)
    optuna.storages.RetryHeartbeatStaleTrialCallback()(study, failed)
    study.optimize(objective, 2)
    assert configs_of(study) == [configs_of(undisturbed)[number] for number in (0, 1, 1, 2)]


@pytest.mark.slow
def test_a_round_whose_size_has_changed_compares_only_trials_on_the_same_tasks():
    study = modelled(small := recorder(x={"low": 0.2, "high": 1.2, "step": 1}, k=1, mode="plain"))
    study.optimize(small, 60)
    study.sampler = arptune.ModelSampler(wide := recorder())
    study.optimize(wide, 6)
    earlier, later = records(study)[11], records(study)[61]
    assert (earlier["round"], later["round"]) == (5, 5)
    assert tasks_of(earlier) != tasks_of(later)
    estimates = answer_of(study, wide).trials.estimate
    assert list(estimates.isna()[[9, 11, 61]]) == [False, True, False]


def test_hyperband_hides_no_trials_from_the_sampler():
    def values(pruner):
        objective = recorder()

        def asking(trial):
            trial.report(score := objective(trial), 1)
            trial.should_prune()  # and goes on regardless
            return score

        study = modelled(objective, pruner=pruner, study_name="s")
        study.optimize(asking, 30)
        return configs_of(study)

    assert values(optuna.pruners.HyperbandPruner(1, 9)) == values(optuna.pruners.NopPruner())


class Filtering(Delegating):
    """It passes on only the parameters that it asked for."""

    def sample_relative(self, study, trial, search_space):
        values = self.inner.sample_relative(study, trial, search_space)
        return {key: values[key] for key in search_space}


@pytest.mark.parametrize("wrapper", [Delegating, Filtering])
def test_a_sampler_that_wraps_ours_changes_nothing(wrapper):
    objective = recorder()
    plain = modelled(objective)
    wrapped = optuna.create_study(sampler=wrapper(arptune.ModelSampler(objective, seed=0)))
    for study in plain, wrapped:
        study.optimize(objective, 13)
    assert [record["round"] for record in records(wrapped)] == [0] * 12 + [1]
    assert [t.value for t in wrapped.trials] == [t.value for t in plain.trials]
