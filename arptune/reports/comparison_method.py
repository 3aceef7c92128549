"""The method section of a comparison's report, for the user to adapt in a paper."""

from arptune.base.errors import count_text, list_text
from arptune.base.version import __version__
from arptune.comparing.group_results import GroupResults
from arptune.comparing.significance import LEAST_FOR_CHI_SQUARED
from arptune.execution.instance_seed_pairs import sizes_of
from arptune.execution.intervals import LEAST_UNEQUAL, LEVEL
from arptune.planning.comparison_plan import ComparisonPlan, Contender, quoted
from arptune.planning.fresh_instances import any_share_source_and_seed
from arptune.reports.citations import (
    POINT_DEFINITION,
    PROBLEM_WITH_CITATION,
    SCORE_DEFINITION,
    SHARED_ASTEROIDS_NOTE,
    WIDENED_INTERVAL_TEXT,
    leg_optimisation_text,
    method_with_references,
    solver_citations_text,
)
from arptune.reports.overall_tables import comparison_summary_text
from arptune.reports.pages import Method
from arptune.reports.study_summary import asteroid_source_text
from arptune.stores.software_versions import current_versions
from arptune.user_code.solver_lookup import name_without_main_prefix


def comparison_method(comparison: ComparisonPlan, groups: list[GroupResults]) -> Method:
    """The paragraphs on a comparison's setting, statistical tests, result and references."""
    file, instances, contenders = comparison.file, comparison.instances, comparison.contenders
    sources = list_text(sorted({asteroid_source_text(each.source) for each in instances}))
    own = [each for each in contenders if not each.imported]
    setting = (
        f"We {'ran' if own == contenders else 'compared'} "
        f"{count_text(len(contenders), 'contender')} on {count_text(len(instances), 'instance')} "
        f"of {PROBLEM_WITH_CITATION}, with n = {list_text(sizes_of(instances))} ({sources})."
    )
    if file.draw:
        setting += (
            f" We drew {count_text(file.draw, 'instance')} of each size at random, each with a "
            "different seed."
        )
    setting = " ".join([setting, *origin_sentences(own)])
    if own:
        seeds = f"The seeds of our own runs were derived from seed {file.seed}."
        if own == contenders:
            seeds = (
                f"The runs' seeds were derived from seed {file.seed}, in the same way for all "
                "contenders."
            )
        setting += (
            f" {own_runs_text(own, is_all=own == contenders)} {seeds} "
            "The table of contenders gives their parameter values. "
            f"{leg_optimisation_text(file.tolerance, file.engine)}"
            f"{solver_citations_text(each.config.solver for each in own)}"
        )
    imports = [each.imported.text for each in contenders if each.imported]
    tests = " ".join(
        [
            f"A run's score is {SCORE_DEFINITION}. {POINT_DEFINITION}",
            *_statistical_test_sentences(comparison, groups),
        ]
    )
    releases = [
        run.release
        for group in groups
        for j, contender in enumerate(group.contenders)
        if not contender.imported
        for run in group.runs_of(j)
    ]
    paragraphs = [setting, *imports, tests, *comparison_summary_text(groups).splitlines()]
    made = "The runs were" if not imports else "Our own runs were" if own else "The analysis was"
    return method_with_references(
        paragraphs, releases or [__version__], [current_versions([])], made
    )


def _statistical_test_sentences(
    comparison: ComparisonPlan, groups: list[GroupResults]
) -> list[str]:
    """A sentence on each statistical test that the comparison made."""
    compared = [group for group in groups if len(group.contenders) > 1]
    if not compared:
        return []
    corrected = "with Holm's correction over each table" if comparison.file.holm else "uncorrected"
    first = "the first contender's" if len(groups) == 1 else "those of its group's first contender"
    sentences = [
        f"On each instance, a contender's runs were compared with {first} by a two-sided "
        f"Mann–Whitney test at level {LEVEL}, {corrected}.",
        "In the overall result, each instance counts once, with the mean score of a contender's "
        "runs on that instance.",
    ]
    if all(each.repeats == 1 for each in comparison.contenders):  # that test needs several runs
        del sentences[0]
    if len(comparison.instances) >= LEAST_UNEQUAL:
        sentences.append(
            f"A mean difference has {WIDENED_INTERVAL_TEXT}. We give no interval if two contenders "
            f"differ on fewer than {LEAST_UNEQUAL} instances."
        )
        if any(len(group.overall.tested) == 2 for group in compared):
            sentences.append("Two contenders count as different if that interval excludes zero.")
    if any(group.overall.friedman_p is not None for group in compared):
        sentences.append(
            "Three or more contenders were compared by Friedman's test (Demšar 2006). We ran it as "
            "a permutation test if the contenders differed on fewer than "
            f"{LEAST_FOR_CHI_SQUARED} instances. "
            "Each pair was compared by a two-sided Wilcoxon signed-rank test with Holm's "
            "correction (Benavoli et al. 2016), and counts as different if both tests rejected at "
            f"level {LEVEL}."
        )
    if any(group.differences for group in compared):
        sentences.append(
            "Contenders whose start or budget differed from the first contender's were left out "
            "of the overall tests, and have no significance marks in the tables."
        )
    if any_share_source_and_seed(instance.name for instance in comparison.instances):
        sentences.append(SHARED_ASTEROIDS_NOTE)
    return sentences


def origin_sentences(contenders: list[Contender]) -> list[str]:
    """A sentence on each contender whose values come from a study or a sweep."""
    return [
        f"{quoted(each.title)} is the solver {name_without_main_prefix(each.config.solver)} with "
        f"{each.origin}."
        for each in contenders
        if each.origin
    ]


def own_runs_text(contenders: list[Contender], is_all: bool) -> str:
    """Sentences on the runs that arptune made. `is_all` says that no contender is imported."""
    by_setting: dict[str, list[str]] = {}
    for each in contenders:
        setting = (
            f"{count_text(each.repeats, 'run')} per instance, starting from "
            f"{'the greedy' if each.config.init == 'greedy' else 'a random'} route and evaluating "
            f"up to {count_text(each.config.budget, 'route')}"
        )
        by_setting.setdefault(setting, []).append(quoted(each.title))
    if len(by_setting) == 1 and is_all:
        return f"Each contender made {next(iter(by_setting))}."
    return " ".join(
        f"{list_text(titles)} made {setting}." for setting, titles in by_setting.items()
    )
