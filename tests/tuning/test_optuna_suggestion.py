"""Tests that the solver runs with exactly the values that Optuna shows for its trial."""

import optuna
import pytest
from optuna.distributions import CategoricalDistribution, FloatDistribution
from optuna.samplers import PartialFixedSampler, RandomSampler
from optuna.trial import FixedTrial, TrialState

import arptune
from tests.support.own_study import DEFAULTS, answer_of, modelled, received, recorder, records

pytestmark = [
    pytest.mark.usefixtures("quiet_and_uncertified"),
    pytest.mark.filterwarnings(
        "ignore::optuna.exceptions.ExperimentalWarning", "ignore:.*out of (the )?range"
    ),
]


def run_one(study, objective, **asked):
    """The next trial as Optuna stores it, and what the solver got."""
    trial = study.ask(asked)
    score, got = received(objective, trial)
    return study.tell(trial, score), got


@pytest.fixture(params=["model", "random"])
def study_for(request):
    if request.param == "model":
        return modelled
    return lambda objective: optuna.create_study(sampler=RandomSampler(0))


@pytest.mark.parametrize(
    ("space", "values"),
    [
        ({"x": {"high": 1.0}}, {"x": 1.75}),
        ({"x": {"step": 0.5}, "k": {"step": 2}}, {"x": 0.7, "k": 4}),
        ({"x": 0.3}, {"x": 0.9}),
        ({}, {"spare": 0.9}),
    ],
    ids=["out of range", "off the grid", "fixed by the space", "not searched"],
)
@pytest.mark.parametrize("way", ["enqueued", "fixed"])
def test_a_given_value_runs_and_shows_as_it_is(study_for, space, values, way):
    objective = recorder(**space)
    study = study_for(objective)
    if way == "enqueued":
        study.enqueue_trial(values)
    else:
        study.sampler = PartialFixedSampler(values, study.sampler)
    trial, got = run_one(study, objective)
    assert got == DEFAULTS | trial.params == got | values


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"x": 3.5}, "x must be a number from 0 to 3, not 3.5"),
        ({"k": 2.5}, "k must be a whole number"),
        ({"mode": "odd"}, "Optuna refuses mode as one of plain, fancy"),
        ({"mood": "odd"}, "Did you mean 'mode'"),
    ],
)
def test_a_value_that_cannot_run_is_refused(values, reason):
    objective = recorder(mode=["plain", "fancy"])
    enqueued = optuna.create_study()
    enqueued.enqueue_trial(values)
    for study in (
        enqueued,
        optuna.create_study(sampler=PartialFixedSampler(values, RandomSampler())),
    ):
        with pytest.raises(arptune.InputError, match=reason):
            study.optimize(objective, 1)


def test_an_enqueued_value_displaces_its_other_spelling():
    objective = arptune.Objective("fat-rls", ["synthetic:6_1"], 5)
    study = optuna.create_study()
    study.enqueue_trial({"d_ini": 2})
    study.enqueue_trial({"d_ini": 2, "d_ini_ratio": 0.5})
    study.optimize(objective, 1)
    assert study.trials[0].params == records(study)[0]["config"]["params"]
    assert set(study.trials[0].params) == {"d_ini", "beta", "k_ratio"}
    with pytest.raises(arptune.InputError, match="either d_ini or d_ini_ratio"):
        study.optimize(objective, 1)


@pytest.mark.parametrize(
    "own",
    [
        {"x": FloatDistribution(2.5, 3)},
        {"x": FloatDistribution(0.1, 1, log=True)},
        {"k": CategoricalDistribution([2, 12])},
        {"spare": FloatDistribution(0.7, 1)},
    ],
)
def test_a_parameter_that_the_user_suggests_first_keeps_its_value(study_for, own):
    objective = recorder()
    study = study_for(objective)
    for _ in range(3):
        trial, got = run_one(study, objective, **own)
        assert got == DEFAULTS | trial.params
        assert trial.distributions == trial.distributions | own


def test_the_model_proposes_the_same_when_the_user_suggests_first():
    objective = recorder()
    plain, early = modelled(objective), modelled(objective)
    plain.optimize(objective, 5)
    early.optimize(lambda trial: 0 * trial.suggest_float("x", 0, 2) + objective(trial), 5)
    assert [(t.params, t.value) for t in early.trials] == [
        (t.params, t.value) for t in plain.trials
    ]


def test_defaults_outside_the_space_take_a_fixed_value_and_run_again():
    objective = recorder(x={"low": 0.5})
    study = modelled(objective)
    study.sampler = PartialFixedSampler({"k": 4}, study.sampler)
    trial, got = run_one(study, objective)
    assert (trial.params, got) == ({"k": 4}, DEFAULTS | {"k": 4})
    assert received(objective, FixedTrial(trial.params))[1] == got


def test_a_trial_runs_again_from_its_params():
    objective = arptune.Objective("fat-rls", sizes=[5, 8], source="synthetic", budget=5)
    study = modelled(objective)
    study.optimize(objective, 4)
    first = records(study)[3]["config"]
    assert first["params"]["d_ini_exponent"] != 1
    for again in FixedTrial(study.trials[3].params), study.trials[3]:
        objective(again)
        assert again.user_attrs["arptune"]["config"] == first
    with pytest.raises(arptune.InputError, match="FixedTrial has no value for 'd_ini_ratio'"):
        objective(FixedTrial({"beta": 2}))


def test_each_solvers_defaults_outside_the_space_run_again():
    space = {"fat-rls": {"beta": [2, 3]}, "umm": {"ratio": [0.3, 0.4]}}
    objective = arptune.Objective(["fat-rls", "umm"], ["synthetic:5_1"], 12, space=space)
    study = modelled(objective)
    study.optimize(objective, 3)
    assert [trial.params for trial in study.trials[:2]] == [{}, {"solver": "umm"}]
    for trial, record in zip(study.trials, records(study), strict=True):
        objective(again := FixedTrial(trial.params))
        assert again.user_attrs["arptune"]["config"] == record["config"]


def test_a_record_counts_only_for_the_trial_that_made_it():
    objective, study = recorder(), optuna.create_study(sampler=RandomSampler(0))
    study.optimize(objective, 1)
    trial = study.ask()
    objective(trial)
    failed = study.tell(trial, state=TrialState.FAIL)
    optuna.storages.RetryHeartbeatStaleTrialCallback()(study, failed)
    study.tell(study.ask(), -99)  # the retry, which has inherited the record and runs nothing
    edited = study.trials[0]
    edited.params, edited.value = edited.params | {"x": 0.123}, -99
    study.add_trial(edited)
    answer = answer_of(study, objective)
    assert list(answer.trials.trial[answer.trials.winner]) == [0]


@pytest.mark.filterwarnings("ignore:The reported value is ignored")
def test_a_second_objective_in_a_trial_keeps_what_its_space_fixes():
    tuned, reference = recorder(), recorder(x=0.2, k=1, mode="plain")
    trial = optuna.create_study().ask()
    tuned(trial)
    assert received(reference, trial)[1] == DEFAULTS


def test_a_changed_list_of_values_and_an_ended_trial_are_refused():
    study = optuna.create_study()
    study.optimize(recorder(), 1)
    with pytest.raises(arptune.InputError, match="no change to a list of values"):
        study.optimize(recorder(mode=["plain", "odd"]), 1)
    study.tell(trial := study.ask(), 1.0)
    with pytest.raises(arptune.InputError, match="has ended already"):
        recorder()(trial)


def test_a_grid_over_a_parameter_that_is_not_searched_is_refused():
    study = optuna.create_study(sampler=optuna.samplers.GridSampler({"x": [1], "spare": [0, 1]}))
    with pytest.raises(arptune.InputError, match="GridSampler has values for spare"):
        study.optimize(recorder(k=1, mode="plain"), 1)


def test_instances_of_two_tolerances_are_refused():
    loose = arptune.load_instance("synthetic:7_1", tolerance=1e-3)
    with pytest.raises(arptune.InputError, match="must share one tolerance"):
        arptune.Objective("fat-rls", [loose, "synthetic:7_2"])
