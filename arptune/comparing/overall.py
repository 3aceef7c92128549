"""Which contender is better over all instances. An instance counts once, whatever its repeats."""

import itertools
import math
from dataclasses import dataclass

import numpy as np
from scipy.stats import rankdata

from arptune.base.former_names import serve_former_names
from arptune.comparing.sample_size import instances_for_interval, instances_for_rank_test
from arptune.comparing.significance import friedman_p, holm_correction, signed_rank_p_and_sign
from arptune.execution.intervals import (
    DIGITS,
    LEAST_UNEQUAL,
    LEVEL,
    two_sided_p,
    unequal_differences,
)

LEAST_FOR_RANK_TESTS = 3
"""The fewest contenders for rank tests. Two are compared by the interval of their difference."""
_LEAST_INSTANCES_TO_TEST = 3


@dataclass(frozen=True)
class OverallScores:
    """The contenders' scores over some instances, and the tests of their differences."""

    scores: np.ndarray
    """The mean score of the runs, as an array of instances × contenders."""
    anytime_scores: np.ndarray
    """Each contender's mean anytime score, or NaN if it has none."""
    tested: list[int]
    """The contenders that run in the setting of the first."""
    friedman_p: float | None
    p_values: np.ndarray
    """The p-value of each pair, as contenders × contenders. It is NaN if the pair is not tested."""
    signs: np.ndarray
    """-1 where the row's contender is significantly better than the column's, +1 worse, else 0."""

    @property
    def instances(self) -> int:
        """The number of instances."""
        return len(self.scores)

    @property
    def mean_ranks(self) -> np.ndarray:
        """Each contender's mean rank, with 1 for the best. Those that tie share their ranks."""
        return _mean_ranks(self.scores)

    @property
    def tested_ranks(self) -> dict[int, float]:
        """The mean ranks among the tested contenders alone, by contender and the best first."""
        ranks = zip(self.tested, _mean_ranks(self.scores[:, self.tested]).tolist(), strict=True)
        return dict(sorted(ranks, key=lambda each: each[1]))

    @property
    def has_rank_tests(self) -> bool:
        return len(self.tested) >= LEAST_FOR_RANK_TESTS

    @property
    def least_instances(self) -> int:
        """The fewest instances on which a pair must differ for a significant result."""
        if not self.has_rank_tests:
            return LEAST_UNEQUAL
        # Such a pair has p = 2 / 2^instances, which Holm's method multiplies by the pairs.
        return math.floor(math.log2(2 * math.comb(len(self.tested), 2) / LEVEL)) + 1

    @property
    def most_differing_instances(self) -> int:
        """The most instances on which any two of the tested contenders differ."""
        pairs = itertools.combinations(self.scores.T[self.tested], 2)
        return max((int((one != other).sum()) for one, other in pairs), default=0)

    @property
    def is_too_small(self) -> bool:
        """Whether no pair differs on enough instances to be significant."""
        return self.most_differing_instances < self.least_instances

    def against_first(self, contender: int) -> np.ndarray:
        """A contender's score minus the first one's, on each instance. Negative is better."""
        return self.scores[:, contender] - self.scores[:, 0]

    def instances_needed(self, one: int, other: int) -> float | None:
        """About how many instances would show a pair's difference, if it is as large as it seems.

        It is None for a pair that differs already, or has too few differences to estimate from.
        """
        differences = self.scores[:, one] - self.scores[:, other]
        is_open = not (self.signs[one, other] or np.isnan(self.p_values[one, other]))
        if not is_open or len(unequal_differences(differences)) < LEAST_UNEQUAL:
            return None
        if self.has_rank_tests:
            return instances_for_rank_test(differences, pairs=math.comb(len(self.tested), 2))
        return instances_for_interval(differences)

    def cliques(self) -> list[list[int]]:
        """Sets of contenders in which no two differ significantly. They cover all such pairs."""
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


def compute_overall_scores(
    scores: np.ndarray, anytime_scores: np.ndarray, tested: list[int]
) -> OverallScores:
    """Test each pair of the `tested` contenders. Both arrays are instances × contenders.

    Two contenders are compared by their mean difference. More get Friedman's test, and Wilcoxon's
    tests with Holm's correction.
    """
    scores, count = scores.round(DIGITS), scores.shape[1]
    pairs = list(itertools.combinations(tested, 2))
    differences = [scores[:, one] - scores[:, other] for one, other in pairs]
    friedman = None
    if len(scores) < _LEAST_INSTANCES_TO_TEST:
        pairs, results = [], []
    elif len(tested) < LEAST_FOR_RANK_TESTS:
        results = [(two_sided_p(each), np.sign(each.mean())) for each in differences]
    else:
        friedman = friedman_p(scores[:, tested])
        plain, sides = np.array(list(map(signed_rank_p_and_sign, differences))).T
        results = list(zip(holm_correction(plain), sides * (friedman < LEVEL), strict=True))
    p_values, signs = np.full((count, count), np.nan), np.zeros((count, count), int)
    for (one, other), (p_value, side) in zip(pairs, results, strict=True):
        p_values[one, other] = p_values[other, one] = p_value
        if p_value < LEVEL:
            signs[one, other], signs[other, one] = side, -side
    return OverallScores(scores, anytime_scores.mean(axis=0), tested, friedman, p_values, signs)


def _mean_ranks(scores: np.ndarray) -> np.ndarray:
    return rankdata(scores, axis=1).mean(axis=0)


serve_former_names(__name__)  # for the pickles of earlier releases
