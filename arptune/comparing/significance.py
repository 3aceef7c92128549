"""The rank tests of a comparison, and Holm's correction.

Each p-value is exact where the sample is small, ties included. The usual normal and χ²
approximations serve only for large samples.
"""

import math
from functools import lru_cache

import numpy as np
from scipy import stats

from arptune.execution.intervals import MOST_TO_ENUMERATE, sign_flip_p, unequal_differences

LEAST_FOR_CHI_SQUARED = 20
"""Friedman's test is a permutation test unless so many instances have unequal scores."""
_FRIEDMAN_PERMUTATIONS = 9_999
_MOST_RUNS_TO_COUNT = 100  # of two contenders together, for Mann–Whitney's exact test with ties


def holm_correction(p_values: np.ndarray) -> np.ndarray:
    """Holm's step-down adjustment, over all the values."""
    flat, order = p_values.flatten(), p_values.argsort(axis=None)
    flat[order] = np.minimum(np.maximum.accumulate(flat[order] * np.arange(flat.size, 0, -1)), 1)
    return flat.reshape(p_values.shape)


def friedman_p(scores: np.ndarray) -> float:
    """The p-value of Friedman's test, on an array of instances × contenders."""
    untied = scores[(scores != scores[:, :1]).any(axis=1)]
    if len(untied) < 2:  # every order of one instance's ranks gives the same statistic
        return 1.0
    if len(untied) >= LEAST_FOR_CHI_SQUARED:
        return float(stats.friedmanchisquare(*untied.T).pvalue)

    def squared_rank_sums(*ranks: np.ndarray, axis: int) -> np.ndarray:
        return np.sum([own.sum(axis=axis) ** 2 for own in ranks], axis=0)

    test = stats.permutation_test(
        stats.rankdata(untied, axis=1).T,
        squared_rank_sums,
        permutation_type="samples",
        alternative="greater",
        n_resamples=_FRIEDMAN_PERMUTATIONS,
        rng=0,
    )
    return float(test.pvalue)


def signed_ranks_of(untied: np.ndarray) -> np.ndarray:
    """The rank of each difference by its size, with the difference's sign."""
    return stats.rankdata(np.abs(untied)) * np.sign(untied)


def signed_rank_p_and_sign(differences: np.ndarray) -> tuple[float, float]:
    """Wilcoxon's two-sided p-value, and the sign of the shift. Ties are left out."""
    untied = unequal_differences(differences)
    signed_ranks = signed_ranks_of(untied)
    side = float(np.sign(signed_ranks.sum()))
    if len(untied) <= MOST_TO_ENUMERATE:  # SciPy's `wilcoxon` can take a second for these
        return sign_flip_p(signed_ranks), side
    return float(stats.wilcoxon(untied).pvalue), side


def rank_sum_p_and_sign(values: np.ndarray, reference: np.ndarray) -> tuple[float, float]:
    """Mann–Whitney's two-sided p-value, and +1 if `values` tend to be the higher or -1 if lower."""
    ranks = stats.rankdata(np.concatenate([values, reference]))
    excess = ranks[: len(values)].sum() - len(values) * ranks.mean()
    if not excess:
        return 1.0, 0.0
    if len(ranks) == 2:  # drawn instances have one run each, and SciPy takes long to say this
        return 1.0, np.sign(excess)
    if len(set(ranks)) == len(ranks) or len(ranks) > _MOST_RUNS_TO_COUNT:
        return float(stats.mannwhitneyu(values, reference).pvalue), np.sign(excess)
    doubled = (2 * ranks).astype(int)  # tied ranks may end in a half
    chances = _rank_sum_chances(tuple(sorted(doubled.tolist())), len(values))
    observed = doubled[: len(values)].sum()
    tail = min(chances[: observed + 1].sum(), chances[observed:].sum())
    return min(2 * float(tail), 1.0), np.sign(excess)


@lru_cache(maxsize=256)
def _rank_sum_chances(ranks: tuple[int, ...], count: int) -> np.ndarray:
    """The chance of each sum, when `count` of these ranks are drawn at random.

    SciPy's exact method ignores ties, and its permutation method cannot give the very small
    p-values that Holm's correction needs over many instances.
    """
    ways = np.zeros((count + 1, sum(ranks[-count:]) + 1))  # by the number drawn, and by their sum
    ways[0, 0] = 1
    for rank in ranks:
        ways[1:, rank:] += ways[:-1, :-rank].copy()
    return ways[count] / float(math.comb(len(ranks), count))
