"""Choosing the winner of a user's own Optuna study, whose search has ended."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, replace

import optuna

from arptune.execution.config import Config
from arptune.execution.task import derived_seed
from arptune.planning.study_plan import StudyPlan
from arptune.stores.optuna_trials import TrialReader, enqueued_values, record_attribute_of
from arptune.stores.records import ModelEstimates, Race, Trial
from arptune.tuning.allowed_configs import AllowedConfigs
from arptune.tuning.finalists import build_finalist
from arptune.tuning.model.estimates import build_model_estimates
from arptune.tuning.model.final_race import decide_winner, first_challenger
from arptune.tuning.model.optimum import best_configs
from arptune.tuning.model.schedule import Schedule
from arptune.tuning.model.surrogate import Surrogate, fit_search_model, limit_blas_to_one_thread
from arptune.tuning.rounding import rounded_config
from arptune.tuning.stage_runner import StageRunner, trial_from_results


def read_trials(frozen: list[optuna.trial.FrozenTrial], plan: StudyPlan) -> list[Trial]:
    """Read our record of each trial, at its number.

    A trial without runs of this Objective counts as failed.
    """
    trials = TrialReader(plan.signature).all(frozen)
    seconds = sum(trial.finished - trial.started for trial in trials if trial.runs)
    return [
        replace(trial, search_seconds=seconds, state=trial.state if trial.runs else "failed")
        for trial in trials
    ]


def plan_and_sampler_of_trials(plan: StudyPlan, trials: list[Trial]) -> tuple[StudyPlan, str]:
    """The plan that these trials followed, and the name of their sampler for the record."""
    by_model = _has_rounds(trials)
    return replace(plan, searches_exponents=by_model), "model" if by_model else "optuna"


def _has_rounds(trials: list[Trial]) -> bool:
    return any(trial.round is not None for trial in trials)


@dataclass
class WinnerChooser:
    """Picks a study's answer among the configs that the study allows.

    A final race adds its trials to `study`, and `trials` is then brought up to date.
    """

    study: optuna.Study
    trials: list[Trial]
    allowed_configs: AllowedConfigs
    stage_runner: StageRunner

    def choose(self) -> tuple[Race, ModelEstimates]:
        """Choose by the model and a final race if the study has rounds, or else the best trial."""
        allowed = self.allowed_configs
        last = max(each.number for each in self.trials if each.runs_used and not each.finalist)
        with limit_blas_to_one_thread():
            model = fit_search_model(
                allowed.modelled_plan, allowed.trials_masked_for_model(self.trials)[: last + 1]
            )
            assert model
            best_first: list[Config] = []
            if _has_rounds(self.trials):
                best_first = self._rounded_where_allowed(
                    model.plan, filter(allowed.may_be_answer, best_configs(model))
                )
                race = self._choose_by_final_race(model, best_first)
            else:
                race = self._choose_best_trial()
            return race, build_model_estimates(
                model, allowed.trials_masked_for_model(self.trials), race, best_first
            )

    def _rounded_where_allowed(self, plan: StudyPlan, configs: Iterable[Config]) -> list[Config]:
        """Round each config's values, where the study allows the rounded config too."""
        frozen = self.study.get_trials(deepcopy=False)
        given = [each.config for each in self.trials if enqueued_values(frozen[each.number])]
        pairs = ((config, rounded_config(plan, config, given)) for config in configs)
        return [
            short if self.allowed_configs.may_be_answer(short) else config
            for config, short in pairs
        ]

    def _choose_best_trial(self) -> Race:
        """A race without runs, which the best trial wins.

        If that trial ran the defaults, the best other config is their challenger.
        """
        ranked = sorted(
            self.allowed_configs.candidates,
            key=lambda trial: trial.score if trial.value is None else trial.value,
        )
        defaults = self.allowed_configs.plan.defaults
        challenger = next((trial.number for trial in ranked if trial.config != defaults), None)
        return Race([], ranked[0].number, challenger, None, 0)

    def _choose_by_final_race(self, model: Surrogate, best_first: list[Config]) -> Race:
        """Race the model's choice against the defaults.

        If the study rules the defaults out, the model's choice runs alone.
        """
        plan, candidates = model.plan, self.allowed_configs.candidates
        if self.allowed_configs.may_be_answer(plan.defaults):
            finalists = self._find_or_run_race([plan.defaults, *first_challenger(plan, best_first)])
            is_of_scores = all(each.value is None for each in self.trials)
            return decide_winner(finalists, model, is_of_scores)
        (alone,) = self._find_or_run_race(best_first[:1] or [candidates[0].config])
        winner, runs = alone, alone.runs
        if alone.state == "failed":
            estimates = model.estimates([each.config for each in candidates])
            ranked = sorted(zip(estimates, candidates, strict=True), key=lambda e: e[0].difference)
            others = (trial for _, trial in ranked if trial.config != alone.config)
            winner, runs = next(others, candidates[0]), []
        entry = build_finalist(alone.number, runs, [], alone.reason)
        return Race([entry], winner.number, winner.number, None, alone.runs_used)

    def _find_or_run_race(self, configs: list[Config]) -> list[Trial]:
        """Return the trials of the final race, and run it first if necessary.

        A stored race is reused if the study's trials and restrictions have not changed since.
        """
        allowed = self.allowed_configs
        searched = [each.number for each in self.trials if each.runs_used and not each.finalist]
        name = f"{derived_seed(searched, allowed.modelled_plan.space.describe(), allowed.notes):x}"
        if not self._stored_race(name, configs):
            for trial in self._run_race(configs):
                self.study.add_trial(allowed.finalist_to_frozen_trial(trial, name))
            # Other processes may have added trials meanwhile, so Optuna knows the numbers.
            self.trials[:] = read_trials(self.study.get_trials(deepcopy=False), allowed.plan)
        return self._stored_race(name, configs)

    def _stored_race(self, name: str, configs: list[Config]) -> list[Trial]:
        """The trials of the last whole race of that name between allowed configs, if any."""
        frozen, allowed = self.study.get_trials(deepcopy=False), self.allowed_configs
        races: dict[int | None, list[Trial]] = {}
        for trial in filter(lambda each: each.finalist, self.trials):
            stored = (record_attribute_of(frozen[trial.number], allowed.plan.signature) or {}).get(
                "race"
            )
            if stored == name or (stored is None and self._ended_after_search(trial)):
                races.setdefault(trial.round, []).append(trial)
        for race in reversed(races.values()):
            race = race[: len(configs)]
            is_whole = len(race) == len(configs)
            if is_whole and all(allowed.may_be_answer(trial.config) for trial in race):
                return race
        return []

    def _ended_after_search(self, unnamed: Trial) -> bool:
        """Whether a finalist ended after every trial of the search, and so is still current.

        This is asked of finalists from earlier releases, which gave races no name.
        """
        frozen = self.study.get_trials(deepcopy=False)
        ends = (
            frozen[t.number].datetime_complete for t in self.trials if t.runs and not t.finalist
        )
        return all(end and end.timestamp() <= unnamed.finished for end in ends)

    def _run_race(self, configs: list[Config]) -> list[Trial]:
        """Run the configs on fresh training tasks, and return a finalist's trial for each."""
        plan, trials = self.allowed_configs.plan, self.trials
        schedule, started = Schedule(plan), time.time()
        schedule.add(tasks=sum(trial.runs_used for trial in trials), trials=1)
        first = sum(trial.runs_used for trial in trials if trial.finalist)
        cases = plan.training_cases("race", range(first, first + schedule.tasks_per_finalist()))
        number = max(trial.round or 0 for trial in trials) + 1
        results = zip(configs, self.stage_runner("final race", configs, cases), strict=True)
        return [
            replace(trial_from_results(place, config, own, started), round=number, finalist=True)
            for place, (config, own) in enumerate(results, start=len(trials))
        ]
