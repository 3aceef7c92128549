"""The method section of a study's or a sweep's report, for the user to adapt in a paper."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from arptune.base.errors import count_text, list_text
from arptune.execution import paired_differences
from arptune.execution.intervals import LEAST_UNEQUAL
from arptune.planning.fresh_instances import any_share_source_and_seed
from arptune.planning.study_design import StudyDesign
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
from arptune.reports.config_and_instance_text import (
    argument_texts,
    instance_sizes,
    params_under_space_names,
)
from arptune.reports.pages import Method
from arptune.reports.study_summary import arptune_versions_used, instance_sources_text
from arptune.solver_interface.parameters import params_text
from arptune.stores.records import Study
from arptune.tuning.method_text import search_sentences
from arptune.tuning.pooled_verdict import VerdictSummary
from arptune.tuning.verdict_text import MAY_REUSE_INSTANCES, evidence_text, no_interval_text

POOLING_TEXT = (
    "The result over several sizes is the mean of their differences, in which each size counts "
    "equally and one that kept its defaults counts as zero. Its interval is computed from the "
    "differences of all sizes together, and the instances of one seed count as one, since they "
    f"share asteroids. It is {WIDENED_INTERVAL_TEXT}."
)


@dataclass(frozen=True)
class Procedure:
    """The facts about a finished study that its method section needs.

    They are few enough to keep for every cell of a sweep.
    """

    design: StudyDesign
    solvers: list[str]
    sources: str
    sizes: set[int]
    search: list[str]
    """Sentences on how its configs were proposed and chosen."""
    runs: int
    test: list[str]
    """Sentences on how it was tested, but not on how large the test was."""
    releases: list[str]
    versions: dict[str, str]

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restore a pickle. That of an earlier release holds the design in its stored form."""
        if isinstance(design := state.get("design"), dict):
            state = state | {"design": StudyDesign.from_stored(design)}
        vars(self).update(state)


def procedure_of(study: Study) -> Procedure:
    assert study.outcome
    return Procedure(
        design=study.design,
        solvers=list(map(study.label, study.design.solvers)),
        sources=instance_sources_text(study, "train"),
        sizes=instance_sizes(study, "train"),
        search=search_sentences(study) + study.code_notes,
        runs=study.outcome.runs_used,
        test=_test_sentences(study),
        releases=arptune_versions_used(study),
        versions=study.versions,
    )


def tuning_method(studies: list[Procedure], results: list[str]) -> Method:
    """The method section of one study, or of the cells of a sweep. `results` close it."""
    first, design = studies[0], studies[0].design
    budgets = dict.fromkeys(each.design.budget for each in studies)
    inits = dict.fromkeys(each.design.init for each in studies)
    sizes = sorted(set().union(*(each.sizes for each in studies)))
    when = ", as the mean over the whole budget" if design.target == "anytime" else ""
    setting = (
        f"We tuned {list_text(first.solvers)} on {PROBLEM_WITH_CITATION}, with n = "
        f"{list_text(sizes)} ({first.sources}). A run made up to {list_text(budgets, 'or')} "
        f"evaluations from a {list_text(inits, 'or')} start. Its score is "
        f"{SCORE_DEFINITION}{when}. {POINT_DEFINITION} "
        f"{leg_optimisation_text(design.tolerance, design.engine)}"
        f"{solver_citations_text(design.solvers)}"
    )
    subject = (
        "The study"
        if len(studies) == 1
        else f"Each of {len(studies)} settings had a study of its own. A study"
    )
    named = [len(each.design.train) for each in studies]
    training = "freshly drawn instances"
    if any(named):
        training = (
            f"a fixed set of {_min_to_max_text(named)} training instance{'s' * (max(named) > 1)}"
        )
    search = (
        f"{subject} spent {_min_to_max_text(each.runs for each in studies)} runs on {training}, "
        f"with seed {design.seed}. {_merge_sentences([each.search for each in studies])} "
        f"{_search_space_text(studies)}"
    )
    paragraphs = [setting, search, _merge_sentences([each.test for each in studies]), *results]
    releases = (release for each in studies for release in each.releases)
    return method_with_references(paragraphs, releases, [each.versions for each in studies])


def _merge_sentences(by_study: list[list[str]]) -> str:
    """Join the studies' sentences, each once. One that only some have says how many do."""
    counts = Counter(sentence for own in by_study for sentence in dict.fromkeys(own))
    return " ".join(
        sentence
        if count == len(by_study)
        else f"In {count} of the {len(by_study)} studies, {sentence[0].lower()}{sentence[1:]}"
        for sentence, count in counts.items()
    )


def _search_space_text(studies: list[Procedure]) -> str:
    """A sentence on the search space. Where the cells' ranges differ, it gives each one."""
    ranges: dict[str, dict[str, None]] = {}
    for name, text in (item for each in studies for item in each.design.space.items()):
        ranges.setdefault(name, {})[text] = None
    clauses = (f"{name} {list_text(texts, 'or')}" for name, texts in ranges.items())
    return f"The search space, with its fixed values, was: {'; '.join(clauses)}."


def _test_sentences(study: Study) -> list[str]:
    """Sentences on how a study's winner was tested, and on how the interval was computed."""
    assert study.outcome
    test, named = study.outcome.test, study.test_design.instances
    if study.outcome.race.challenger is None:
        return ["No challenger was left to test against the defaults."]
    which = "a fixed set of unseen instances" if named else "freshly drawn instances"
    if (source := instance_sources_text(study, "test")) != instance_sources_text(study, "train"):
        which += f" ({source})"
    sizes = {run.size for run in test.default_runs + test.tuned_runs}
    if sizes and sizes != instance_sizes(study, "train"):
        which += f", with n = {list_text(sorted(sizes))}"
    sentences = [
        "The chosen config, or the best challenger where the defaults stayed, was then tested "
        f"against the defaults with the same seeds, on {which}."
    ]
    aim = f"an interval of ±{test.precision:g} points, within a limit on the runs"
    if test.interval_method == "widened":
        if not named:
            sentences.append(
                f"The test's length followed the spread of the differences, and aimed at {aim}."
            )
        if test.judged_interval:
            sentences.append(f"The mean difference has {WIDENED_INTERVAL_TEXT}.")
    elif test.judged_interval and named:
        sentences.append("The mean difference has Student's 95% interval over the instances.")
    elif test.judged_interval:
        sentences.append(
            "Their number and the 95% interval follow a two-stage rule (Stein 1945), which aimed "
            f"at {aim}."
        )
    if test.timed_out:
        sentences.append("A time limit that was set beforehand ended the test early.")
    if any_share_source_and_seed(named):
        sentences.append(SHARED_ASTEROIDS_NOTE)
    if test.number > 1:
        sentences.append(f"This was test {test.number}, and the earlier ones must be reported too.")
        if named:
            sentences.append(MAY_REUSE_INSTANCES)
    return sentences


def study_result_text(study: Study) -> str:
    """A study's result and the size of its test, to follow words such as "In the end,"."""
    assert study.outcome
    test, kept = study.outcome.test, study.kept_defaults
    choice = "the defaults were kept" if kept else "a tuned config was chosen"
    choice += f" ({_winner_config_text(study)})"
    if study.outcome.race.challenger is None:
        return f"{choice}."
    finished = test.default_runs or test.tuned_runs
    instances = test.instances or len({run.instance for run in finished})
    size = f"{count_text(test.tasks or len(finished), 'pair')} of runs"
    if test.default is None or test.tuned is None or (kept and test.failure):
        failure = test.failure or "a test run failed."  # an earlier release stored no more
        size = f" of {size} on {count_text(instances, 'instance')}" if instances else ""
        text = f"{choice}. The test{size} could not compare the scores, because {failure}"
        if test.verdict == "worse":
            text += " The defaults failed none, so the tuned config counts as worse."
        return text
    if kept and not test.challenger:
        return f"{choice}, and no difference from their challenger was measured."
    differences = paired_differences.by_instance(test.judged_runs, test.default_runs)
    subject = "their best challenger" if kept else "it"
    mean, interval = float(differences.mean()), test.judged_interval
    evidence = evidence_text(subject, study.target, mean, interval, instances)
    text = f"{choice}. In the test's {size}, {evidence}."
    if interval:
        return text
    if test.interval_method == "plain":
        return f"{text} The test was too short for an interval."
    return f"{text} {no_interval_text(differences)}"


def _winner_config_text(study: Study) -> str:
    """The winner's solver and arguments, and then any parameters that those were made from."""
    winner = study.winner.config
    arguments = argument_texts(study, winner)
    values = ", ".join(f"{name}={text}" for name, text in arguments.items())
    behind = {
        n: v for n, v in params_under_space_names(study, winner).items() if n not in arguments
    }
    text = f"{study.label(winner.solver)} {values}".rstrip()
    return f"{text}, from {params_text(behind)}" if behind else text


def pooled_result_text(test: VerdictSummary, target: str) -> str:
    """The result of a config that picks by size, to follow words such as "Over all sizes,"."""
    if test.kept_defaults:
        return "the defaults were kept."
    if test.difference is None:
        return "the scores could not be compared, because test runs failed."
    instances = len(test.differences)
    text = (
        f"{evidence_text('the tuned config', target, test.difference, test.interval, instances)}."
    )
    if not test.interval:
        text += f" An interval takes {LEAST_UNEQUAL} independent differences, so there is none."
    return text


def _min_to_max_text(numbers: Iterable[int]) -> str:
    """The least and the greatest number, as in "10 to 30", or one number if they are equal."""
    ordered = sorted(numbers)
    return " to ".join(dict.fromkeys(f"{each:,}" for each in (ordered[0], ordered[-1])))
