"""The configs of each round, asked of an Optuna study in memory that is told every result."""

from collections.abc import Iterator

import numpy as np
import optuna

from arptune.files.plan import Plan
from arptune.runs.config import Config
from arptune.runs.task import derived_seed
from arptune.stores.records import Trial
from arptune.tuning.model.features import Features
from arptune.tuning.model.sampler import ThompsonSampler
from arptune.tuning.model.surrogate import Observation, Surrogate

_TRIALS_BEFORE_A_MODEL = 24
_OUTSIDE_SHARE = 0.25
_OBSERVATION = "observation"


class RoundProposals:
    """A round depends only on its number and on the results before it, so nothing is replayed."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._features = Features(plan)
        self._sampler = ThompsonSampler(self._features.axes)
        self._study = optuna.create_study(sampler=self._sampler)
        self._asked: dict[tuple[int, str], optuna.Trial] = {}

    def tell(self, trial: Trial) -> None:
        assert trial.round is not None
        key = trial.round, self._plan.arguments_key(trial.config)
        asked = self._asked.pop(key, None) or self._study.ask()
        score = None if trial.state == "failed" else trial.score
        observation = Observation(trial.number, trial.config, trial.round, trial.full_runs, score)
        asked.set_user_attr(_OBSERVATION, observation)
        self._study.tell(asked, score, optuna.trial.TrialState.FAIL if score is None else None)

    def _observations(self, rounds: int) -> list[Observation]:
        """Those of the first so many rounds, in the order in which they were stored."""
        told = (
            each.user_attrs.get(_OBSERVATION) for each in self._study.get_trials(deepcopy=False)
        )
        known = [each for each in told if each and each.round < rounds]
        return sorted(known, key=lambda each: each.trial)

    def model(self, rounds: int) -> Surrogate:
        return Surrogate(self._features, self._observations(rounds))

    def ask(self, number: int, count: int, known_rounds: int, tried: set[str]) -> list[Config]:
        """Up to `count` configs that behave differently, given the first `known_rounds` results.

        `tried` holds the behaviours of all earlier rounds' configs, finished or not.
        """
        plan, observations = self._plan, self._observations(known_rounds)
        model = None
        if len(observations) >= _TRIALS_BEFORE_A_MODEL:
            model = Surrogate(self._features, observations)
        failed = {plan.arguments_key(each.config) for each in observations if each.score is None}
        listed = [plan.defaults, *(c for c in plan.starts if plan.arguments_key(c) not in tried)]
        listed += self._outside_contenders(model)[: int(count * _OUTSIDE_SHARE)]

        chosen: dict[str, Config] = {}
        for config in listed:
            if len(chosen) < count and plan.arguments_key(config) not in failed:
                chosen.setdefault(plan.arguments_key(config), config)
        rng = np.random.default_rng(derived_seed(plan.file.seed, "round", number))
        samples = self._samples(model, rng, count - len(chosen))
        while len(chosen) < count and (sample := next(samples, None)):
            asked, config = sample
            behaviour = plan.arguments_key(config)
            if behaviour in chosen or behaviour in failed:
                self._study.tell(asked, state=optuna.trial.TrialState.PRUNED)
            else:
                chosen[behaviour], self._asked[number, behaviour] = config, asked
        return list(chosen.values())

    def _samples(
        self, model: Surrogate | None, rng: np.random.Generator, count: int
    ) -> Iterator[tuple[optuna.Trial, Config]]:
        if not self._plan.space.dimensions():
            return
        self._sampler.begin_round(model, rng, count)
        for _ in range(self._sampler.candidate_count):
            asked = self._study.ask()
            yield asked, self._plan.config(*self._plan.space.suggest(asked))

    def _outside_contenders(self, model: Surrogate | None) -> list[Config]:
        """The starts that no sampler can reach, for as long as they may be the best."""
        outside = [config for config in self._plan.outside_starts if config != self._plan.defaults]
        if model is None or not outside:
            return outside
        best = model.against_defaults(model.observed)[0].min()
        hopes = [each.difference - 2 * each.error for each in model.estimates(outside)]
        return [outside[row] for row in np.argsort(hopes, kind="stable") if hopes[row] <= best]
