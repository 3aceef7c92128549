"""What the parameters do in a study that raced, which has no model: a forest fitted to its runs."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from arptune.stores.records import Trial

_LEAST_TRIALS = 8
_MOST_RUNS = 20_000
_FOLDS = 4
_LEAST_FIT = 0.01


@dataclass(frozen=True)
class Effect:
    parameter: str
    importance: float
    """The fall in R² on held-out trials when this parameter is shuffled."""
    values: list[Any]
    by_size: dict[int, np.ndarray]
    """Partial dependence: the modelled score at each value, less its mean over the values."""


@dataclass(frozen=True)
class Explanation:
    sentence: str
    fit: float | None
    effects: list[Effect]
    """Empty where the model predicts nothing, so that noise is not drawn as insight."""


def explain(trials: list[Trial]) -> Explanation:
    # Imported here, since a model's study never needs them.
    from sklearn.ensemble import ExtraTreesRegressor
    from sklearn.inspection import permutation_importance
    from sklearn.model_selection import GroupKFold

    trials = [trial for trial in trials if trial.state != "failed"]
    columns = _columns(trials)
    if len(trials) < _LEAST_TRIALS or not columns:
        return Explanation(
            f"A model of the parameters needs {_LEAST_TRIALS} distinct trials.", None, []
        )
    rows = [
        (i, j, run.size, run.score) for i, t in enumerate(trials) for j, run in enumerate(t.runs)
    ]
    table = np.random.default_rng(0).permutation(rows)[:_MOST_RUNS]
    trial, task, size = table[:, :3].T.astype(int)
    x = np.column_stack([*(_codes(values)[trial] for values in columns.values()), size])
    y = _without_task_effects(table[:, 3], trial, task)

    fits, importances, forests = [], [], []
    # Whole trials are held out: a trial's other runs would give its luck away.
    for train, held in GroupKFold(_FOLDS).split(x, y, trial):
        forest = ExtraTreesRegressor(30, min_samples_leaf=max(8, len(y) // 150), random_state=0)
        forests.append(forest.fit(x[train], y[train]))
        held = np.resize(held, max(len(held), 2))  # R² needs two values
        fits.append(forest.score(x[held], y[held]))
        shuffled = permutation_importance(forest, x[held], y[held], n_repeats=2, random_state=0)
        importances.append(shuffled.importances_mean)
    fit = float(np.mean(fits))
    sentence = f"A forest fitted to {len(y):,} runs has a cross-validated R² of {fit:.3f}"
    if fit < _LEAST_FIT or sum(each > 0 for each in fits) < _FOLDS - 1 or not y.any():
        sentence += ". It finds nothing but noise, so importance and effects are not drawn."
        return Explanation(sentence, fit, [])
    effects = [
        Effect(name, float(importance), *_dependence(forests, x, column, values))
        for column, ((name, values), importance) in enumerate(
            zip(columns.items(), np.mean(importances, axis=0), strict=False)
        )
    ]
    sentence += "; the rest is the noise of single runs, or beyond the model."
    return Explanation(sentence, fit, sorted(effects, key=lambda effect: -effect.importance))


def _columns(trials: list[Trial]) -> dict[str, list[Any]]:
    """Each parameter that varies, with its value in every trial, or None where it has none."""
    several = len({trial.config.solver for trial in trials}) > 1
    points = [
        {"solver": t.config.solver}
        | {f"{t.config.solver}.{k}" if several else k: v for k, v in t.config.params.items()}
        for t in trials
    ]
    names = dict.fromkeys(name for point in points for name in point)
    columns = {name: [point.get(name) for point in points] for name in names}
    return {name: values for name, values in columns.items() if len(set(values) - {None}) > 1}


def _levels(values: list[Any]) -> list[Any]:
    return sorted(set(values) - {None}, key=lambda value: (isinstance(value, str), value))


def _codes(values: list[Any]) -> np.ndarray:
    """Ranks, which treat linear and log scales alike; -1 where there is no value."""
    ranks = {level: rank for rank, level in enumerate(_levels(values))}
    return np.array([ranks.get(value, -1) for value in values], float)


def _without_task_effects(scores: np.ndarray, trial: np.ndarray, task: np.ndarray) -> np.ndarray:
    """Fit score = task + trial. Late tasks see only good trials, so a plain mean misleads."""

    def means(values: np.ndarray, group: np.ndarray) -> np.ndarray:
        return (np.bincount(group, values) / np.maximum(np.bincount(group), 1))[group]

    trial_effect = np.zeros_like(scores)
    for _ in range(20):
        rest = scores - means(scores - trial_effect, task)
        trial_effect = means(rest, trial)
    return rest.round(9)


def _dependence(
    forests: list[Any], x: np.ndarray, column: int, values: list[Any]
) -> tuple[list[Any], dict[int, np.ndarray]]:
    levels, sizes = _levels(values), np.unique(x[:, -1])
    ranks = np.unique(np.linspace(0, len(levels) - 1, 15).round().astype(int))
    sizes = sizes[np.unique(np.linspace(0, len(sizes) - 1, 6).round().astype(int))]
    sample = x[x[:, column] >= 0][:60]
    grid = np.tile(sample, (len(sizes), len(ranks), 1, 1))
    grid[..., column], grid[..., -1] = ranks[:, None], sizes[:, None, None]
    predicted = np.mean([each.predict(grid.reshape(-1, x.shape[1])) for each in forests], axis=0)
    curves = predicted.reshape(grid.shape[:3]).mean(axis=2)
    by_size = {int(n): curve - curve.mean() for n, curve in zip(sizes, curves, strict=True)}
    return [levels[rank] for rank in ranks], by_size
