"""The paper's statistics: medians, best values, MRPD and Mann–Whitney tests."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from arptune.comparing.anytime import anytime_score
from arptune.comparing.overall import OverallScores, compute_overall_scores
from arptune.comparing.significance import holm_correction, rank_sum_p_and_sign
from arptune.execution.init_budget_tolerance import names_of_differing_settings, setting_text
from arptune.execution.intervals import DIGITS, LEVEL
from arptune.execution.task import Run, mean_score
from arptune.planning.comparison_plan import ComparisonPlan, Contender
from arptune.problem.best_routes import BestKnown, best_known_for
from arptune.problem.instance_data import InstanceData


@dataclass(frozen=True)
class GroupResults:
    """The runs and statistics of one group of contenders. Arrays are instances × contenders."""

    group: str
    problems: list[InstanceData]
    contenders: list[Contender]
    runs: list[list[list[Run]]]
    median: np.ndarray
    best: np.ndarray
    mrpd: np.ndarray
    """The median's relative percentage deviation from the group's best run on that instance."""
    p_values: np.ndarray
    """The p-values of Mann–Whitney tests against the first contender, which itself has NaN."""
    signs: np.ndarray
    """The tests' results: +1 is significantly worse than the first contender, -1 better, else 0."""

    @cached_property
    def instances(self) -> list[str]:
        """The names of the instances."""
        return [problem.name for problem in self.problems]

    @cached_property
    def best_known(self) -> list[BestKnown | None]:
        return list(map(best_known_for, self.problems))

    @cached_property
    def overall(self) -> OverallScores:
        """The scores and tests over all instances."""
        return self._overall_scores(np.full(len(self.runs), True))

    @cached_property
    def by_size(self) -> dict[int, OverallScores]:
        """The scores and tests over the instances of each size."""
        sizes = np.array([row[0][0].size for row in self.runs])
        if len(set(sizes)) == 1:
            return {int(sizes[0]): self.overall}
        return {n: self._overall_scores(sizes == n) for n in np.unique(sizes).tolist()}

    def _overall_scores(self, is_counted: np.ndarray) -> OverallScores:
        """The scores and tests over the instances that the mask `is_counted` selects."""
        tested = np.flatnonzero(self.has_setting_of_first).tolist()
        return compute_overall_scores(
            self._scores[is_counted], self._anytime_scores[is_counted], tested
        )

    @cached_property
    def _scores(self) -> np.ndarray:
        return np.array([list(map(mean_score, row)) for row in self.runs])

    @cached_property
    def _anytime_scores(self) -> np.ndarray:
        budgets = [contender.config.budget for contender in self.contenders]
        return np.array([list(map(anytime_score, row, budgets)) for row in self.runs])

    @property
    def has_setting_of_first(self) -> np.ndarray:
        """For each contender, whether it runs in the first one's setting."""
        return np.array(
            [not self.setting_differences_from_first(contender) for contender in self.contenders]
        )

    @property
    def differences(self) -> list[str]:
        """The parts of the setting in which the contenders are not all alike."""
        return names_of_differing_settings([contender.config for contender in self.contenders])

    @property
    def headings(self) -> list[str]:
        """The contenders' labels, each with its values for the parts of the setting that differ."""
        if not (parts := self.differences):
            return [contender.label for contender in self.contenders]
        return [f"{each.label} ({setting_text(each.config, parts)})" for each in self.contenders]

    def runs_of(self, contender: int) -> list[Run]:
        return [run for row in self.runs for run in row[contender]]

    def has_curves(self, contender: int) -> bool:
        """Whether the progress of a contender's runs is known. Imported runs may lack it."""
        return bool(self.runs[0][contender][0].improvements)

    @property
    def has_any_curve(self) -> bool:
        return any(map(self.has_curves, range(len(self.contenders))))

    def repeats_text(self, contender: int) -> str:
        """A contender's runs per instance, as in "30", or "28 to 30" for imported runs."""
        counts = [len(row[contender]) for row in self.runs]
        return f"{min(counts):,}" + (f" to {max(counts):,}" if min(counts) < max(counts) else "")

    def setting_differences_from_first(self, contender: Contender) -> list[str]:
        """The parts of the setting in which a contender differs from the first."""
        return names_of_differing_settings([self.contenders[0].config, contender.config])


def results_by_group(comparison: ComparisonPlan, runs: list[list[Run]]) -> list[GroupResults]:
    """Compute the results of each group of contenders. `runs` has a list for each contender."""
    groups = defaultdict(list)
    for contender, own in zip(comparison.contenders, runs, strict=True):
        groups[contender.group].append((contender, own))
    problems = comparison.instances
    return [
        _compute_group_results(problems, members, comparison.file.holm)
        for members in groups.values()
    ]


def _compute_group_results(
    problems: list[InstanceData], members: list[tuple[Contender, list[Run]]], correct: bool
) -> GroupResults:
    """Compute one group's results. With `correct`, the p-values get Holm's correction."""
    contenders = [contender for contender, _ in members]
    by_instance = {problem.name: [list[Run]() for _ in members] for problem in problems}
    for j, (_, own) in enumerate(members):
        for run in own:
            by_instance[run.instance][j].append(run)
    runs = list(by_instance.values())
    values = [[np.round([run.objective for run in cell], DIGITS) for cell in row] for row in runs]
    median = np.array([[np.median(cell) for cell in row] for row in values])
    best = np.array([[cell.min() for cell in row] for row in values])
    p_values, sides = np.full(best.shape, np.nan), np.zeros(best.shape)
    for i, (reference, *others) in enumerate(values):
        for j, cell in enumerate(others, start=1):
            p_values[i, j], sides[i, j] = rank_sum_p_and_sign(cell, reference)
    if correct:
        p_values[:, 1:] = holm_correction(p_values[:, 1:])
    mrpd = 100 * (median / best.min(axis=1, keepdims=True) - 1)
    signs = sides * (p_values < LEVEL)
    return GroupResults(
        contenders[0].group, problems, contenders, runs, median, best, mrpd, p_values, signs
    )


def labels_with_too_few_repeats(group: GroupResults, corrected: bool) -> list[str]:
    """The labels of contenders with too few repeats to differ significantly from the first.

    That would be so even if they won every run.
    """
    first, *others = group.contenders
    least = [_smallest_p_value(first.repeats, each.repeats) for each in others]
    p_values = np.tile(least, (len(group.instances), 1))
    hopeless = ((holm_correction(p_values) if corrected else p_values) >= LEVEL).all(axis=0)
    is_unmarked = ~group.signs[:, 1:].any(axis=0)  # ties can give a smaller p
    return [others[j].label for j in np.flatnonzero(hopeless & is_unmarked)]


def _smallest_p_value(repeats: int, other_repeats: int) -> float:
    """The p-value of Mann–Whitney's test if one contender wins every run, without ties."""
    return rank_sum_p_and_sign(np.arange(repeats), repeats + np.arange(other_repeats))[0]
