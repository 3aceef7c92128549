"""Tests that random sequences of Optuna's operations keep the two rules of a user's own study.

The solver runs with exactly the values that Optuna shows, and the answer is a config that the
study allows.
"""

import multiprocessing
import pickle
import tempfile
import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import optuna
import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from optuna.distributions import FloatDistribution
from optuna.samplers import PartialFixedSampler
from optuna.storages import JournalStorage, RetryHeartbeatStaleTrialCallback
from optuna.storages.journal import JournalFileBackend
from optuna.trial import FixedTrial, TrialState

import arptune
from tests.support.own_study import DEFAULTS, Delegating, answer_of, copied, received, recorder

pytestmark = [
    pytest.mark.slow,
    pytest.mark.usefixtures("quiet_and_uncertified"),
    pytest.mark.filterwarnings(
        "ignore::optuna.exceptions.ExperimentalWarning",
        "ignore:.*out of (the )?range",
        "ignore:The constraint value is ignored",
    ),
]

# Each space, with a test of its values that does not use the package. The last omits the defaults.
SPACES = [
    ({}, lambda v: v["x"] <= 2 and v["k"] <= 9),
    ({"x": {"high": 1.0}}, lambda v: v["x"] <= 1 and v["k"] <= 9),
    (
        {"x": {"low": 0.5}, "k": {"step": 2}},
        lambda v: 0.5 <= v["x"] <= 2 and v["k"] in range(1, 10, 2),
    ),
]
CHOICES = {"x": [0.2, 0.8, 1.75, 2.5], "k": [1, 4, 15], "mode": ["fancy", "odd"], "spare": [0.9]}
values = st.fixed_dictionaries({}, optional={n: st.sampled_from(v) for n, v in CHOICES.items()})
spaces = st.sampled_from(range(len(SPACES)))
samplers = st.sampled_from(["model", "wrapped model", "random", "tpe"])


@dataclass
class Function:
    """The user's function. It keeps in each trial what the solver really received."""

    objective: arptune.Objective
    bounds_of_x: tuple[float, float] | None = None

    def __call__(self, trial):
        score, got = received(self.objective, trial)
        trial.set_user_attr("received", got)
        if self.bounds_of_x:
            low, high = self.bounds_of_x
            trial.set_constraint("x", max(low - got["x"], got["x"] - high))
        return score


def optimize_elsewhere(pickled):
    study, function = pickle.loads(pickled)
    study.optimize(function, 2)


class OwnStudy(RuleBasedStateMachine):
    @initialize(space=spaces, sampler=samplers, trials=st.sampled_from([3, 13, 26]))
    def create(self, space, sampler, trials):
        self.folder, self.study = tempfile.TemporaryDirectory(), optuna.create_study(study_name="s")
        self.function, self.asked, self.fixed, self.last_fixed = Function(None), [], {}, {}
        self.change_the_space(space)
        self.change_the_sampler(sampler)
        self.optimize(trials, threads=1)

    def teardown(self):
        with suppress(AttributeError):
            self.folder.cleanup()

    def ran(self):
        self.last_fixed = self.fixed

    def journal(self):
        return JournalStorage(JournalFileBackend(str(Path(self.folder.name, uuid.uuid4().hex))))

    @rule(space=spaces)
    def change_the_space(self, space):
        entries, self.is_in_space = SPACES[space]
        self.function.objective = recorder(**entries)

    @rule(kind=samplers)
    def change_the_sampler(self, kind):
        seed, ours = len(self.study.trials), arptune.ModelSampler(self.function.objective)
        self.fixed, self.study.sampler = (
            {},
            {
                "model": ours,
                "wrapped model": Delegating(ours),
                "random": optuna.samplers.RandomSampler(seed),
                "tpe": optuna.samplers.TPESampler(seed=seed),
            }[kind],
        )

    @rule(fixed=values.filter(bool), trials=st.integers(0, 3))
    def fix(self, fixed, trials):
        self.fixed = self.fixed | fixed
        self.study.sampler = PartialFixedSampler(dict(fixed), self.study.sampler)
        if trials:
            self.optimize(trials, threads=1)

    @precondition(lambda self: not self.function.bounds_of_x)
    @rule(bounds=st.sampled_from([(0, 1), (0.5, 1.5)]))
    def constrain(self, bounds):
        self.function.bounds_of_x = bounds
        self.optimize(4, threads=1)

    @rule(trials=st.integers(1, 8), threads=st.sampled_from([1, 3]))
    def optimize(self, trials, threads):
        if threads == 1:
            self.study.optimize(self.function, trials)
        else:  # threads reseed the sampler, and the steps that follow should stay repeatable
            sampler = pickle.dumps(self.study.sampler)
            self.study.optimize(self.function, trials, n_jobs=threads)
            self.study.sampler = pickle.loads(sampler)
        self.ran()

    @precondition(lambda self: not self.asked)
    @rule()
    def optimize_in_two_processes(self):
        shared = copied(self.study, self.journal())
        job = pickle.dumps((shared, self.function))
        fork = multiprocessing.get_context("fork")
        processes = [fork.Process(target=optimize_elsewhere, args=[job]) for _ in range(2)]
        for process in processes:
            process.start()
        for process in processes:
            process.join(120)
            process.kill()  # if it hangs
        assert [process.exitcode for process in processes] == [0, 0]
        self.study = copied(shared)
        self.ran()

    @rule(given=values, skip=st.booleans(), at_once=st.booleans())
    def enqueue(self, given, skip, at_once):
        self.study.enqueue_trial(given, skip_if_exists=skip)
        if at_once:
            self.optimize(1, threads=1)

    @rule(x=st.sampled_from([0.2, 2.0]))
    def add_a_made_up_trial(self, x):
        spans = {"x": FloatDistribution(0, 2)}
        trial = optuna.trial.create_trial(params={"x": x}, distributions=spans, value=-99)
        self.study.add_trial(trial)

    @rule(space=spaces)
    def add_another_studys_trials(self, space):
        function = Function(recorder(**SPACES[space][0]), self.function.bounds_of_x)
        other = optuna.create_study(sampler=arptune.ModelSampler(function.objective, seed=5))
        other.optimize(function, 3)
        self.study.add_trials(other.trials)

    @rule(count=st.integers(1, 3))
    def ask(self, count):
        self.asked += [self.study.ask() for _ in range(count)]

    @rule()
    def ask_with_a_range_and_tell(self):
        self.optimize(2, threads=1)  # so that this range is a single trial's, and binds no other
        trial = self.study.ask({"x": FloatDistribution(0.6, 0.9)})
        self.study.tell(trial, self.function(trial))

    @precondition(lambda self: self.asked)
    @rule(place=st.sampled_from([0, -1]))
    def tell(self, place):
        trial = self.asked.pop(place)
        self.study.tell(trial, self.function(trial))
        self.ran()

    @rule(is_retried=st.booleans())
    def interrupt(self, is_retried):
        trial = self.study.ask()
        self.function(trial)
        failed = self.study.tell(trial, state=TrialState.FAIL)
        self.ran()
        if is_retried:
            with suppress(ValueError):  # Optuna retries no trial with a value out of range
                RetryHeartbeatStaleTrialCallback()(self.study, failed)
            self.optimize(1, threads=1)

    @rule(place=st.integers(0, 50), as_frozen=st.booleans())
    def run_again(self, place, as_frozen):
        trials = [trial for trial in self.trials_that_ran() if trial.params]
        trial = trials[place % len(trials)]
        if {"x", "k", "mode"} <= set(trial.params):
            _, got = received(
                self.function.objective, trial if as_frozen else FixedTrial(trial.params)
            )
            assert got == trial.user_attrs["received"]

    @rule(name=st.sampled_from(["s", "t"]))
    def copy(self, name):
        self.study, self.asked = copied(self.study, name=name), []

    @precondition(lambda self: not self.asked)
    @rule()
    def pickle_everything(self):
        self.study, self.function = pickle.loads(pickle.dumps((self.study, self.function)))

    @rule()
    def conclude(self):
        self.check_the_answer(self.study)

    def trials_that_ran(self):
        ended = (trial for trial in self.study.trials if trial.state.is_finished())
        return [trial for trial in ended if "received" in trial.user_attrs]

    @invariant()
    def the_solver_got_what_optuna_shows(self):
        for trial in self.trials_that_ran():
            got = trial.user_attrs["received"]
            assert got == DEFAULTS | trial.params
            assert got == trial.user_attrs["arptune"]["config"]["params"]
            assert got == got | trial.system_attrs.get("fixed_params", {})

    @invariant()
    def the_answer_is_allowed(self):
        self.check_the_answer(copied(self.study))  # a final race would change the study itself

    def check_the_answer(self, study):
        fixed = self.fixed or self.last_fixed
        complete = [trial for trial in self.trials_that_ran() if trial.state == TrialState.COMPLETE]
        has_met_it = any(trial.constraints.get("x", 1) <= 0 for trial in self.trials_that_ran())

        def is_in_space(config):
            free = config | {name: v for name, v in {"x": 0.8, "k": 1}.items() if name in fixed}
            usual = {"spare": DEFAULTS["spare"]} | fixed
            return config == config | usual and self.is_in_space(free)

        try:
            answer = answer_of(study, self.function.objective)
        except arptune.InputError as error:
            assert "allows none of its complete trials" in str(error)
            feasible = [t for t in complete if t.constraints.get("x", int(has_met_it)) <= 0]
            assert not any(is_in_space(trial.user_attrs["received"]) for trial in feasible)
            return
        low, high = self.function.bounds_of_x if has_met_it else (0, 3)
        for config in filter(None, [answer.params, answer.challenger_params]):
            assert is_in_space(config)
            assert low <= config["x"] <= high
        assert not answer.ranges.keys() & fixed.keys()
        for name, offered in answer.ranges.items():
            assert all(is_in_space(answer.params | {name: value}) for value in offered)


TestOwnStudy = OwnStudy.TestCase
TestOwnStudy.settings = settings(
    max_examples=20,
    stateful_step_count=12,
    phases=[Phase.generate],  # threads make a failing sequence too unsteady to shrink
    suppress_health_check=list(HealthCheck),
)
