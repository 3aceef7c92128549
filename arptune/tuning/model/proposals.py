"""Proposes a round's configs: the defaults, and Thompson samples among variations of the best."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from arptune.execution.config import Config
from arptune.execution.task import derived_seed
from arptune.stores.records import Trial
from arptune.tuning.model.axes import Axes
from arptune.tuning.model.features import Features
from arptune.tuning.model.optimum import best_points
from arptune.tuning.model.schedule import Schedule
from arptune.tuning.model.surrogate import (
    Observation,
    Surrogate,
    limit_blas_to_one_thread,
    observations_of,
)

TRIALS_BEFORE_A_MODEL = 24
_OUTSIDE_SHARE = 0.25
_CANDIDATES = 400  # for each solver
# This factor widens the model's uncertainty in each draw. Plain Thompson sampling aims at good
# trials, but here only the answer counts, so it pays to explore more.
_WIDTH = 1.4


def propose_round(
    features: Features,
    seed: int,
    number: int,
    count: int,
    trials: Sequence[Trial],
    proposed: Mapping[int, list[Config]],
) -> list[Config]:
    """Propose up to `count` configs for a round. Both `tune` and `ModelSampler` call this.

    The model learns only from those `trials` whose rounds must end before this round starts, so
    the configs do not depend on timing. `proposed` has the configs of other rounds, by number.
    """
    plan = features.plan
    known_rounds = number - Schedule(plan).overlaps_previous_round(number)
    known = [trial for trial in trials if trial.round is None or trial.round < known_rounds]
    earlier = [config for n in proposed if n < number for config in proposed[n]]
    earlier += [trial.config for trial in trials if (trial.round or 0) < number]
    tried = set(map(plan.arguments_key, earlier)) if len(plan.starts) > 1 else set()
    rng = np.random.default_rng(derived_seed(seed, "round", number))
    with limit_blas_to_one_thread():
        return choose_round_configs(features, observations_of(plan, known), tried, count, rng)


def choose_round_configs(
    features: Features,
    observations: list[Observation],
    tried: set[str],
    count: int,
    rng: np.random.Generator,
) -> list[Config]:
    """Choose up to `count` configs that make different runs.

    The defaults and the starts come first, and sampled configs fill the rest. `tried` has the
    `arguments_key` of all earlier rounds' configs, finished or not.
    """
    plan, model = features.plan, None
    if len(observations) >= TRIALS_BEFORE_A_MODEL:
        model = Surrogate(features, observations)
    failed = {plan.arguments_key(each.config) for each in observations if each.score is None}
    chosen: dict[str, Config] = {}

    def take_from(configs: Iterator[Config]) -> None:
        while len(chosen) < count and (config := next(configs, None)):
            if (key := plan.arguments_key(config)) not in failed:
                chosen.setdefault(key, config)

    untried = (start for start in plan.starts if plan.arguments_key(start) not in tried)
    outside = _promising_starts_outside_space(features, model)[: int(count * _OUTSIDE_SHARE)]
    take_from(itertools.chain([plan.defaults], untried, outside))
    if features.axes.all:
        points = _propose_points(features.axes, model, rng, count - len(chosen))
        take_from(map(features.axes.config, points))
    return list(chosen.values())


def _propose_points(
    axes: Axes, model: Surrogate | None, rng: np.random.Generator, wanted: int
) -> Iterator[np.ndarray]:
    """Yield points by Thompson sampling: each is the best candidate in one draw from the model.

    Without a model, the points are spread evenly over the space.
    """
    if model is None:
        spares = axes.draw(rng, _CANDIDATES)
        yield from _distinct_points(axes, np.vstack([axes.draw(rng, wanted), spares]))
        return
    candidates = _distinct_points(axes, _draw_variations(model, rng, least=4 * wanted))
    features, unused = model.features.of_points(candidates), list(range(len(candidates)))
    while unused:
        scores = features @ model.posterior.draw(rng, _WIDTH)
        yield candidates[unused.pop(scores[unused].argmin())]


def _draw_variations(model: Surrogate, rng: np.random.Generator, least: int) -> np.ndarray:
    """Draw copies of each solver's best point, each with a random share of its coordinates new."""
    centres = np.array(best_points(model, caution=0))
    count = max(_CANDIDATES * len(centres), least)
    points = centres[np.arange(count) % len(centres)]
    is_redrawn = rng.random(points.shape) < rng.random((count, 1))
    return np.where(is_redrawn, model.axes.draw(rng, count), points)


def _distinct_points(axes: Axes, points: np.ndarray) -> np.ndarray:
    """The points without those that repeat an earlier one on all active axes."""
    _, rows = np.unique(np.where(axes.active(points), points, -1), axis=0, return_index=True)
    return points[np.sort(rows)]


def _promising_starts_outside_space(features: Features, model: Surrogate | None) -> list[Config]:
    """The starts outside the space that may still be the best, the most promising first."""
    plan = features.plan
    outside = [config for config in plan.outside_starts if config != plan.defaults]
    if model is None or not outside:
        return outside
    best = model.against_defaults(model.observed)[0].min()
    optimistic_estimates = [each.least for each in model.estimates(outside)]
    return [
        outside[row]
        for row in np.argsort(optimistic_estimates, kind="stable")
        if optimistic_estimates[row] <= best
    ]
