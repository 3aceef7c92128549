"""What the model that chose the challenger knows, as a record that outlives it."""

import numpy as np

from arptune.files.dimensions import Range
from arptune.runs.task import Config
from arptune.stores.records import Effect, Estimate, Findings, Standing, Trial
from arptune.tuning.model.optimum import along
from arptune.tuning.model.surrogate import Surrogate


def findings_of(
    model: Surrogate, trials: list[Trial], best_first: list[Config], answer: Config
) -> Findings:
    estimates = model.estimates([trial.config for trial in trials])
    best_by_solver: dict[str, Config] = {}
    for config in best_first:
        best_by_solver.setdefault(config.solver, config)
    ranked = list(best_by_solver.values())
    return Findings(
        estimates=[
            None if trial.state == "failed" else estimate
            for trial, estimate in zip(trials, estimates, strict=True)
        ],
        effects=_effects(model, answer),
        ranking=list(map(Standing, ranked, model.estimates(ranked))),
        noise=model.posterior.noise,
    )


def _effects(model: Surrogate, answer: Config) -> list[Effect]:
    """Of each parameter that is active in the answer, the most important first."""
    point, effects = model.axes.whole_point(answer), []
    inside = model.axes.active(model.axes.point(answer)[None])[0]
    for number, axis in enumerate(model.axes.all):
        if not (axis.solver and inside[number] and len(axis.levels) > 1):
            continue
        levels = np.union1d(axis.levels, point[number])
        features = model.features.of_points(along(point, number, levels))
        gaps = features - model.features.of_points(point[None])
        curve, errors = gaps @ model.posterior.mean, model.posterior.deviation(gaps)
        effects.append(
            Effect(
                parameter=axis.key,
                values=[axis.value(level) for level in levels],
                listed=not isinstance(axis.span, Range),
                log=isinstance(axis.span, Range) and axis.span.log,
                chosen=axis.value(point[number]),
                default=axis.default,
                differences=list(map(Estimate, curve.tolist(), errors.tolist())),
            )
        )
    return sorted(effects, key=lambda effect: -effect.importance.difference)
