"""A comparison's method in a few sentences, for the user to adapt."""

from arptune.base.errors import counted, listed
from arptune.comparing.significance import LEVEL
from arptune.comparing.standings import Standings
from arptune.files.comparison_file import Comparison, Contender
from arptune.reports.citations import (
    POINT,
    PROBLEM,
    SCORE,
    legs_text,
    solver_sources,
    with_references,
)
from arptune.reports.overall_tables import summary_of
from arptune.reports.pages import Method
from arptune.reports.summary import source_text
from arptune.runs.cases import sizes_of
from arptune.stores.versions import current_versions


def comparison_method(comparison: Comparison, groups: list[Standings]) -> Method:
    file, instances, contenders = comparison.file, comparison.instances, comparison.contenders
    sources = listed(sorted({source_text(each.source) for each in instances}))
    setting = (
        f"We ran {counted(len(contenders), 'contender')} on {counted(len(instances), 'instance')} "
        f"of {PROBLEM}, with n = {listed(sizes_of(instances))} ({sources}). {_runs(contenders)} "
        f"The runs' seeds were derived from seed {file.seed}, and shared by all contenders. "
        "The table of contenders gives their parameters. "
        f"{legs_text(file.tolerance, file.engine)}"
        f"{solver_sources(each.config.solver for each in contenders)}"
    )
    tests = [f"A run's score is {SCORE}. {POINT}"]
    if any(len(group.overall.tested) > 1 for group in groups):
        corrected = ", with Holm's correction over each table" if file.holm else ", uncorrected"
        tests += [
            "On each instance, a contender's runs were compared with the first contender's by a "
            f"two-sided Mann–Whitney test at level {LEVEL}{corrected}.",
            "Overall, each instance counts once, with the mean score of a contender's runs. "
            "Intervals of differences are Student's 95% intervals over the instances.",
        ]
    if any(group.overall.friedman_p is not None for group in groups):
        tests.append(
            "Three or more contenders were compared by Friedman's test (Demšar 2006) and, where "
            "that rejected, pair by pair by two-sided Wilcoxon signed-rank tests with Holm's "
            f"correction (Benavoli et al. 2016), all at level {LEVEL}."
        )
    paragraphs = [setting, " ".join(tests), *summary_of(groups).splitlines()]
    return with_references(paragraphs, current_versions([]))


def _runs(contenders: list[Contender]) -> str:
    by_setting: dict[str, list[str]] = {}
    for each in contenders:
        setting = (
            f"{counted(each.repeats, 'run')} per instance, of "
            f"{counted(each.config.budget, 'evaluation')} from a {each.config.init} start"
        )
        by_setting.setdefault(setting, []).append(each.title)
    if len(by_setting) == 1:
        return f"Each made {next(iter(by_setting))}."
    clauses = (f"{setting} for {listed(titles)}" for setting, titles in by_setting.items())
    return f"We made {'; '.join(clauses)}."
