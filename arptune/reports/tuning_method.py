"""The method section of a study's or a sweep's report, for the user to adapt in a paper."""

import re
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
from arptune.solver_interface.parameters import value_text
from arptune.stores.records import Study
from arptune.tuning.method_text import search_sentences
from arptune.tuning.pooled_verdict import VerdictSummary
from arptune.tuning.verdict_text import MAY_REUSE_INSTANCES, evidence_text, no_interval_text

POOLING_TEXT = (
    "To combine several sizes, we took the mean of the sizes' differences from the defaults. In "
    "this mean, each size counts equally, and a size at which the study kept the defaults counts "
    "as a difference of zero. We computed the interval of this mean in the same way as for a "
    "single size, from the differences on the test instances of all sizes. Instances with the same "
    "seed share asteroids, so they count as one observation."
)
_START_ROUTES = {"random": "a random route", "greedy": "the greedy route"}
_STORED_RANGE = re.compile(r"([-+.\de]+ to [-+.\de]+)(, log|, step [-+.\de]+)?")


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
    anytime = ""
    if design.target == "anytime":
        anytime = (
            " We computed this percentage after every evaluation, and took its mean over the whole "
            "budget (the anytime score)."
        )
    setting = (
        f"We tuned the parameters of {list_text(first.solvers)} for {PROBLEM_WITH_CITATION}. The "
        f"experiments used {first.sources}, with n = {list_text(sizes)} asteroids per instance."
        f"{solver_citations_text(design.solvers)} Each run of a solver evaluated up to "
        f"{list_text(budgets, 'or')} routes, and started from "
        f"{list_text([_START_ROUTES[init] for init in inits], 'or')}. "
        f"{leg_optimisation_text(design.tolerance, design.engine)} "
        f"The score of a run is {SCORE_DEFINITION}.{anytime} {POINT_DEFINITION}"
    )
    subject = "To choose a config, the tuning study"
    if len(studies) > 1:
        subject = (
            f"We ran a separate tuning study for each of {len(studies)} combinations of "
            "size, start and budget. To choose a config, each study"
        )
    named = [len(each.design.train) for each in studies]
    training = "randomly drawn training instances"
    if any(named):
        training = (
            f"a fixed set of {_min_to_max_text(named)} training instance{'s' * (max(named) > 1)}"
        )
    search = (
        "A config (configuration) is a solver with a value for each of its parameters, and the "
        f"defaults are the config with the default values. {_search_space_text(studies)} "
        f"{subject} made {_min_to_max_text(each.runs for each in studies)} runs on {training}, "
        f"with the random seed {design.seed}. {_merge_sentences([each.search for each in studies])}"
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
        ranges.setdefault(name, {})[_searched_values_text(text)] = None
    clauses = (f"{name} was {list_text(texts, 'or')}" for name, texts in ranges.items())
    return f"In the search, {'; '.join(clauses)}." if ranges else "There was no parameter to vary."


def _searched_values_text(stored: str) -> str:
    """A parameter's range, list or fixed value in words, from the text that its study stored."""
    if not (found := _STORED_RANGE.fullmatch(stored)):
        return stored if stored.startswith("one of ") else f"fixed at {stored}"
    scale = (found[2] or "").replace(", log", " on a log scale").replace(", step", " in steps of")
    return f"varied from {found[1]}{scale}"


def _test_sentences(study: Study) -> list[str]:
    """Sentences on how a study's winner was tested, and on how the interval was computed."""
    assert study.outcome
    test, named = study.outcome.test, study.test_design.instances
    if study.outcome.race.challenger is None:
        return ["The search found no other config to test against the defaults."]
    which = "a fixed set of test instances" if named else "randomly drawn test instances"
    if (source := instance_sources_text(study, "test")) != instance_sources_text(study, "train"):
        which += f" ({source})"
    sizes = {run.size for run in test.default_runs + test.tuned_runs}
    if sizes and sizes != instance_sizes(study, "train"):
        which += f" with n = {list_text(sorted(sizes))}"
    tested = "the best config other than the defaults (the challenger)"
    sentences = [
        f"Afterwards we compared {tested if study.kept_defaults else 'the chosen config'} with the "
        f"defaults on {which}, which the tuning had not seen.",
        "The runs were paired, so both configs had the same instances and the same random seeds.",
    ]
    aim = f"an interval of ±{test.precision:g} points, subject to a limit on the number of runs"
    if test.interval_method == "widened":
        if not named:
            sentences.append(
                "The number of test instances was chosen from the spread of the paired "
                f"differences, to give {aim}."
            )
        if test.judged_interval:
            sentences.append(f"For the mean difference, we report {WIDENED_INTERVAL_TEXT}.")
    elif test.judged_interval and named:
        sentences.append(
            "For the mean difference, we report Student's 95% interval over the instances."
        )
    elif test.judged_interval:
        sentences.append(
            "The number of test instances and the 95% interval came from a two-stage rule "
            f"(Stein 1945), which aimed at {aim}."
        )
    if test.timed_out:
        sentences.append("The test ended early, at a time limit that was set beforehand.")
    if any_share_source_and_seed(named):
        sentences.append(SHARED_ASTEROIDS_NOTE)
    if test.number > 1:
        sentences.append(
            f"This was test number {test.number} of the study, so the results of the earlier tests "
            "must be reported too."
        )
        if named:
            sentences.append(MAY_REUSE_INSTANCES)
    return sentences


def study_result_text(study: Study) -> str:
    """A study's result and the size of its test, to follow words such as "In the end,"."""
    assert study.outcome
    test, kept = study.outcome.test, study.kept_defaults
    choice = "the study kept the defaults" if kept else "the study chose a tuned config"
    choice += f": {_winner_config_text(study)}"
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
            text += " The defaults failed no run, so the tuned config counts as worse."
        return text
    if kept and not test.challenger:
        return f"{choice}. The test did not measure the challenger's difference from the defaults."
    differences = paired_differences.by_instance(test.judged_runs, test.default_runs)
    subject = "The challenger" if kept else "The tuned config"
    mean, interval = float(differences.mean()), test.judged_interval
    evidence = evidence_text(subject, study.target, mean, interval, instances)
    text = f"{choice}. The test made {size}. {evidence}."
    if interval:
        return text
    if test.interval_method == "plain":
        return f"{text} The test was too short for an interval."
    return f"{text} {no_interval_text(differences)}"


def _winner_config_text(study: Study) -> str:
    """The winner's solver and arguments, and then any parameters that those were made from."""
    winner = study.winner.config
    arguments = argument_texts(study, winner)
    behind = {
        name: value_text(value)
        for name, value in params_under_space_names(study, winner).items()
        if name not in arguments
    }
    text = study.label(winner.solver)
    if values := arguments or behind:
        text += f" with {_assignments_text(values)}"
    if any("–" in each for each in arguments.values()):
        text += ". A value that is given as a range depends on n"
    if arguments and behind:
        text += f". The underlying parameter values were {_assignments_text(behind)}"
    return text


def _assignments_text(values: dict[str, str]) -> str:
    return list_text([f"{name} = {text}" for name, text in values.items()])


def pooled_result_text(test: VerdictSummary, target: str) -> str:
    """The result of a config that picks by size, to follow words such as "Over all sizes,"."""
    if test.kept_defaults:
        return "the studies kept the defaults."
    if test.difference is None:
        return "the scores could not be compared, because test runs failed."
    instances = len(test.differences)
    text = (
        f"{evidence_text('the tuned config', target, test.difference, test.interval, instances)}."
    )
    if not test.interval:
        text += (
            f" We give no interval, because that needs at least {LEAST_UNEQUAL} independent "
            "differences other than zero."
        )
    return text


def _min_to_max_text(numbers: Iterable[int]) -> str:
    """The least and the greatest number, as in "10 to 30", or one number if they are equal."""
    ordered = sorted(numbers)
    return " to ".join(dict.fromkeys(f"{each:,}" for each in (ordered[0], ordered[-1])))
