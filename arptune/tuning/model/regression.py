"""Bayesian linear regression whose prior variances are fitted by marginal likelihood.

It is a Gaussian process written in its weights. So a fit costs the same for any number of
observations, and a draw from the posterior is a whole function that can be minimised.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky, lapack
from scipy.optimize import minimize

_MOST_STEPS = 30
_SETTING_BOUND = 4.0  # standard deviations that a setting may move from its prior mean
_LEAST_SUM_OF_SQUARES = 1e-12  # so that scores which are all equal have a likelihood


@dataclass(frozen=True)
class WeightPrior:
    """The prior on the regression's weights, whose variances depend on a few fitted settings.

    Each weight's log variance is `centre + loadings @ settings`, in units of the noise's variance.
    The settings (hyperparameters) are standard normal before any data is seen.
    """

    centre: np.ndarray
    loadings: np.ndarray


@dataclass(frozen=True)
class WeightPosterior:
    """The normal distribution of the weights after the fit, and the fitted noise."""

    mean: np.ndarray
    spread: np.ndarray
    """The weights are `mean + spread @ z` for a standard normal z."""
    noise: float
    """The standard deviation of an observation that counts once."""

    def deviation(self, features: np.ndarray) -> np.ndarray:
        """The standard deviation of `features @ weights`."""
        return np.linalg.norm(features @ self.spread, axis=-1)

    def draw(self, rng: np.random.Generator, width: float) -> np.ndarray:
        """Draw weights from the posterior, with its spread multiplied by `width`."""
        return self.mean + self.spread @ rng.normal(0, width, len(self.mean))


def fit_regression(
    features: np.ndarray,
    scores: np.ndarray,
    counts: np.ndarray,
    groups: np.ndarray,
    prior: WeightPrior,
) -> WeightPosterior:
    """Fit the prior's settings to the scores, and return the posterior of the weights.

    Each score is a mean of `counts` values, and each group has an unknown level of its own.
    """
    _, groups = np.unique(groups, return_inverse=True)
    table = (
        _centre_by_group(np.column_stack([features, scores]), counts, groups)
        * np.sqrt(counts)[:, None]
    )
    likelihood = _MarginalLikelihood(
        table.T @ table, degrees_of_freedom=max(len(scores) - groups.max() - 1, 1), prior=prior
    )
    start = np.zeros(prior.loadings.shape[1])
    found = minimize(
        likelihood.negative_log_posterior,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=[(-_SETTING_BOUND, _SETTING_BOUND)] * len(start),
        options={"maxiter": _MOST_STEPS, "gtol": 0.05},
    )
    return likelihood.posterior(found.x)


def _centre_by_group(table: np.ndarray, counts: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """Subtract its group's mean from each row, which takes the groups' levels out of the fit."""
    sums = np.zeros((groups.max() + 1, table.shape[1]))
    np.add.at(sums, groups, table * counts[:, None])
    return table - (sums / np.bincount(groups, counts)[:, None])[groups]


@dataclass(frozen=True)
class _MarginalLikelihood:
    """The likelihood of the scores as a function of the prior's settings."""

    products: np.ndarray
    """The sums of products of the features and, in the last row and column, the scores."""
    degrees_of_freedom: int
    prior: WeightPrior

    def _solve(self, settings: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        """Solve the regression for these settings.

        The results are the weights' prior standard deviations, their posterior mean and a square
        root of their covariance (both in units of those deviations, and the root also in units of
        the noise), and the noise's variance.
        """
        scale = np.exp((self.prior.centre + self.prior.loadings @ settings) / 2)
        precision = self.products[:-1, :-1] * np.outer(scale, scale) + np.eye(len(scale))
        root, _ = lapack.dtrtri(cholesky(precision, check_finite=False))
        explained = root.T @ (self.products[:-1, -1] * scale)
        squares = max(self.products[-1, -1] - explained @ explained, _LEAST_SUM_OF_SQUARES)
        return scale, root @ explained, root, squares / self.degrees_of_freedom

    def negative_log_posterior(self, settings: np.ndarray) -> tuple[float, np.ndarray]:
        """The settings' negative log posterior, with the noise at its best, and its gradient."""
        _, mean, root, variance = self._solve(settings)
        negative_log_likelihood = (
            self.degrees_of_freedom * np.log(variance) / 2 - np.log(root.diagonal()).sum()
        )
        slopes = (1 - np.einsum("ij,ij->i", root, root) - mean**2 / variance) / 2
        return (
            negative_log_likelihood + settings @ settings / 2,
            slopes @ self.prior.loadings + settings,
        )

    def posterior(self, settings: np.ndarray) -> WeightPosterior:
        scale, mean, root, variance = self._solve(settings)
        noise = float(np.sqrt(variance))
        return WeightPosterior(scale * mean, noise * scale[:, None] * root, noise)
