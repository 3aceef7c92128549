"""Which contender is better over all instances. An instance counts once, whatever its repeats."""

import itertools
import math
from dataclasses import dataclass

import numpy as np
from scipy.stats import friedmanchisquare, rankdata, wilcoxon

from arptune.comparing.significance import DIGITS, LEVEL, holm
from arptune.runs import paired

LEAST_FOR_RANK_TESTS = 3
"""Contenders. Two are compared by the interval of their difference."""
_MOST_TO_ENUMERATE = 13
"""Instances. Up to here SciPy too tries every choice of signs, but takes a second for each pair."""


@dataclass(frozen=True)
class Overall:
    scores: np.ndarray
    """Instances × contenders: the mean of the runs' scores."""
    anytime_scores: np.ndarray
    """Of each contender; NaN where it has none."""
    tested: list[int]
    """The contenders that run in the setting of the first."""
    friedman_p: float | None
    p_values: np.ndarray
    """Contenders × contenders; NaN for a pair that is not tested."""
    signs: np.ndarray
    """-1 where the row's contender is significantly better than the column's, +1 worse, else 0."""

    @property
    def instances(self) -> int:
        return len(self.scores)

    @property
    def mean_ranks(self) -> np.ndarray:
        """Among all contenders, with 1 for the best. Those that tie share their ranks."""
        return _mean_ranks(self.scores)

    @property
    def tested_ranks(self) -> dict[int, float]:
        """The same among those that are tested, the best first."""
        ranks = zip(self.tested, _mean_ranks(self.scores[:, self.tested]).tolist(), strict=True)
        return dict(sorted(ranks, key=lambda each: each[1]))

    @property
    def has_rank_tests(self) -> bool:
        return len(self.tested) >= LEAST_FOR_RANK_TESTS

    @property
    def least_instances(self) -> int:
        """With fewer, not even winning on every one would be significant."""
        if not self.has_rank_tests:
            return paired.LEAST_FOR_INTERVAL
        # Such a pair has p = 2 / 2^instances, which Holm's method multiplies by the pairs.
        return math.floor(math.log2(2 * math.comb(len(self.tested), 2) / LEVEL)) + 1

    def against_first(self, contender: int) -> np.ndarray:
        """On each instance; negative where it is better."""
        return self.scores[:, contender] - self.scores[:, 0]

    def cliques(self) -> list[list[int]]:
        """Sets in which no two differ significantly. Every such pair is in one of them."""
        order, found = list(self.tested_ranks), list[list[int]]()
        for pair in itertools.combinations(order, 2):
            if self.signs[pair] or any(set(pair) <= set(clique) for clique in found):
                continue
            clique = list(pair)
            for other in order:
                if other not in clique and not self.signs[other, clique].any():
                    clique.append(other)
            found.append(clique)
        return found


def overall_of(scores: np.ndarray, anytime_scores: np.ndarray, tested: list[int]) -> Overall:
    """Both arrays are instances × contenders."""
    scores, count = scores.round(DIGITS), scores.shape[1]
    pairs = list(itertools.combinations(tested, 2))
    differences = [scores[:, one] - scores[:, other] for one, other in pairs]
    friedman_p = None
    if len(scores) < paired.LEAST_FOR_INTERVAL:
        pairs, results = [], []
    elif len(tested) < LEAST_FOR_RANK_TESTS:
        results = list(map(_t_test, differences))
    else:
        friedman_p = _friedman_p(scores[:, tested])
        plain, sides = np.array(list(map(_signed_rank_test, differences))).T
        results = list(zip(holm(plain), sides * (friedman_p < LEVEL), strict=True))
    p_values, signs = np.full((count, count), np.nan), np.zeros((count, count), int)
    for (one, other), (p_value, side) in zip(pairs, results, strict=True):
        p_values[one, other] = p_values[other, one] = p_value
        if p_value < LEVEL:
            signs[one, other], signs[other, one] = side, -side
    return Overall(scores, anytime_scores.mean(axis=0), tested, friedman_p, p_values, signs)


def _mean_ranks(scores: np.ndarray) -> np.ndarray:
    return rankdata(scores, axis=1).mean(axis=0)


def _friedman_p(scores: np.ndarray) -> float:
    if (scores == scores[:, :1]).all():
        return 1.0
    return float(friedmanchisquare(*scores.T).pvalue)


def _t_test(differences: np.ndarray) -> tuple[float, float]:
    """The two-sided p-value, and the side of zero."""
    side = float(np.sign(differences.mean()))
    return min(2 * paired.p_above_zero(side * differences), 1.0), side


def _signed_rank_test(differences: np.ndarray) -> tuple[float, float]:
    """The same by Wilcoxon's test, which leaves out the instances on which the two tie."""
    if not len(untied := differences[differences != 0]):
        return 1.0, 0.0
    ranks = rankdata(np.abs(untied))
    total = float(ranks @ np.sign(untied))
    if len(differences) > _MOST_TO_ENUMERATE:
        return float(wilcoxon(differences).pvalue), np.sign(total)
    totals = np.array(list(itertools.product((-1, 1), repeat=len(ranks)))) @ ranks
    return float(np.mean(np.abs(totals) >= abs(total))), np.sign(total)
