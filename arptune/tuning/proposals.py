"""Optuna's part in the search: it proposes configs, hears their results, and may prune.

It works on a study in memory. A resumed search asks it the same questions in the same order, which
puts any sampler and pruner back in the state that it had.
"""

import random
import warnings
from collections.abc import Sequence

import numpy as np
import optuna
from optuna import pruners, samplers

from arptune.runs.task import Config, Run, derived_seed, mean_score
from arptune.tuning.plan import Plan

# TPE's kernels are cut off at a range's ends, so it shuns them; yet the best value is often there.
_TPE_MARGIN = 0.2


def _sampler(plan: Plan) -> samplers.BaseSampler:
    seed = derived_seed(plan.file.seed, "sampler")
    fallback = samplers.RandomSampler(seed)
    match plan.file.sampler:
        case "tpe":
            return samplers.TPESampler(seed=seed, multivariate=True, group=True)
        case "qmc":
            return samplers.QMCSampler(
                seed=seed,
                scramble=True,
                independent_sampler=fallback,
                warn_independent_sampling=False,
            )
        case "cmaes":
            return samplers.CmaEsSampler(seed=seed, warn_independent_sampling=False)
        case "gp":
            return samplers.GPSampler(seed=seed, warn_independent_sampling=False)
    return fallback  # also for the grid, whose points are all enqueued


def _pruner(plan: Plan, blocks: int) -> pruners.BasePruner:
    match plan.file.pruner:
        case "wilcoxon":
            return pruners.WilcoxonPruner(p_threshold=plan.file.racing.threshold)
        case "median":
            return pruners.MedianPruner()
        case "halving":
            return pruners.SuccessiveHalvingPruner(min_resource=1, reduction_factor=2)
        case "hyperband":
            return pruners.HyperbandPruner(min_resource=1, max_resource=blocks)
    return pruners.NopPruner()


def report(trial: optuna.trial.BaseTrial, runs: Sequence[Run], new: int, block: int) -> None:
    """Tell a trial's pruner about the last `new` runs, in the form that it expects."""
    if isinstance(getattr(getattr(trial, "study", None), "pruner", None), pruners.WilcoxonPruner):
        for task in range(len(runs) - new, len(runs)):
            trial.report(runs[task].score, task)
    else:
        trial.report(mean_score(runs), block)


class Proposals:
    def __init__(self, plan: Plan, blocks: int) -> None:
        self._plan = plan
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
            sampler, pruner = _sampler(plan), _pruner(plan, blocks)
        self._study = optuna.create_study(study_name="search", sampler=sampler, pruner=pruner)
        self._margin = _TPE_MARGIN if plan.file.sampler == "tpe" else 0.0
        self._listed = list(plan.starts)
        if plan.file.sampler == "grid":
            points = [plan.config(*point) for point in plan.space.grid()]
            random.Random(plan.file.seed).shuffle(points)  # a study cut short still covers it
            self._listed += [point for point in points if point not in plan.starts]
        open_ended = plan.file.sampler != "grid" and any(plan.space.searched.values())
        self.count = np.inf if open_ended else len(self._listed)

    def ask(self, index: int, stored: Config | None) -> tuple[Config, optuna.Trial]:
        """Proposal number `index`. Where one is stored, that is what was run, so it stands."""
        config = self._listed[index] if index < len(self._listed) else None
        if config is None:
            trial = self._study.ask()
            config = self._plan.config(*self._plan.space.suggest(trial, self._margin))
            if stored in (None, config):
                return config, trial
            self._study.tell(trial, state=optuna.trial.TrialState.FAIL)
        config, space = stored or config, self._plan.space
        if not space.holds(config.solver, config.params):
            return config, self._study.ask()  # with no parameters, the sampler learns nothing false
        point = space.point(config.solver, config.params)
        self._study.enqueue_trial({key: value for key, (value, _) in point.items()})
        trial = self._study.ask()
        space.suggest(trial, self._margin)
        return config, trial

    def tell(self, trial: optuna.Trial, estimate: float | None) -> None:
        if estimate is None:
            self._study.tell(trial, state=optuna.trial.TrialState.FAIL)
        else:
            self._study.tell(trial, estimate)
