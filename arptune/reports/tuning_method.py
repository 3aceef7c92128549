"""The method of a study or a sweep in a few sentences, for the user to adapt."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from arptune.base.errors import listed
from arptune.reports.citations import (
    POINT,
    PROBLEM,
    SCORE,
    legs_text,
    solver_sources,
    with_references,
)
from arptune.reports.named import sizes_in
from arptune.reports.pages import Method
from arptune.reports.summary import sources_text
from arptune.stores.records import Study
from arptune.tuning.merit import search_text
from arptune.tuning.pooling import Judgement
from arptune.tuning.wording import evidence_text


@dataclass(frozen=True)
class Procedure:
    """What a finished study's method needs, which is little enough to keep for every cell."""

    design: dict[str, Any]
    solvers: list[str]
    sources: str
    sizes: set[int]
    search: str
    runs: int
    test_instances: int
    test_runs: int
    """Of each config."""
    precision: float | None
    """None for a test on named instances."""
    test_number: int
    versions: dict[str, str]


def procedure_of(study: Study) -> Procedure:
    assert study.outcome
    test = study.outcome.test
    runs = test.default_runs or test.tuned_runs
    return Procedure(
        design=study.design,
        solvers=list(map(study.label, study.design["solver"])),
        sources=sources_text(study),
        sizes=sizes_in(study, "train"),
        search=search_text(study),
        runs=study.outcome.runs_used,
        test_instances=len({run.instance for run in runs}),
        test_runs=len(runs),
        precision=None if study.test_design["test"] else test.precision,
        test_number=test.number,
        versions=study.versions,
    )


def tuning_method(studies: list[Procedure], results: list[str]) -> Method:
    """`studies` has one study, or the cells of a sweep."""
    first, design = studies[0], studies[0].design
    budgets, inits = (
        dict.fromkeys(each.design[key] for each in studies) for key in ("budget", "init")
    )
    sizes = sorted(set().union(*(each.sizes for each in studies)))
    when = ", as the mean over the whole budget" if design.get("target") == "anytime" else ""
    setting = (
        f"We tuned {listed(first.solvers)} on {PROBLEM}, with n = {listed(sizes)} "
        f"({first.sources}). A run made {listed(budgets, 'or')} evaluations from a "
        f"{listed(inits, 'or')} start. Its score is {SCORE}{when}. {POINT} "
        f"{legs_text(design['tolerance'], design['engine'])}{solver_sources(design['solver'])}"
    )
    subject = (
        "The study" if len(studies) == 1 else f"Each of {len(studies)} settings had a study that"
    )
    named = [len(each.design["train"]) for each in studies]
    training = f"{_span(named)} training instances" if any(named) else "freshly drawn instances"
    search = (
        f"{subject} spent {_span(each.runs for each in studies)} runs on {training} (seed "
        f"{design['seed']}). {first.search} {_space(studies)}"
    )
    return with_references([setting, search, _test(studies), *results], first.versions)


def result_text(test: Judgement, target: str) -> str:
    """The verdict without its advice, to follow words such as "In the end,"."""
    if test.kept_defaults:
        return "the defaults were kept, since the search found nothing convincingly better."
    if test.difference is None:
        return "no difference could be measured."
    return (
        evidence_text("the tuned config", target, test.difference, test.interval, test.instances)
        + "."
    )


def _space(studies: list[Procedure]) -> str:
    """Where the cells' spaces differ, as by size, it gives each one."""
    ranges: dict[str, dict[str, None]] = {}
    for key, text in (item for each in studies for item in each.design.items()):
        if key.startswith("space."):
            ranges.setdefault(key.removeprefix("space."), {})[text] = None
    clauses = (f"{name} {listed(texts, 'or')}" for name, texts in ranges.items())
    return f"The ranges and fixed values were: {'; '.join(clauses)}."


def _test(studies: list[Procedure]) -> str:
    text = (
        f"{'The' if len(studies) == 1 else 'In each study, the'} chosen config, or the best "
        "challenger where the defaults stayed, then met the "
        f"defaults on {_span(each.test_instances for each in studies)} unseen instances, in "
        f"{_span(each.test_runs for each in studies)} pairs of runs with shared seeds. "
    )
    if precision := studies[0].precision:
        text += (
            "Their number was set by a two-stage rule (Stein 1945), which aimed at a 95% interval "
            f"of ±{precision:g} points for the mean difference, within a limit on the runs."
        )
    else:
        text += "The mean difference has Student's 95% interval over the instances."
    if (number := max(each.test_number for each in studies)) > 1:
        text += f" This was test {number}, and the earlier ones must be reported too."
    return text


def _span(numbers: Iterable[int]) -> str:
    ordered = sorted(numbers)
    return " to ".join(dict.fromkeys(f"{each:,}" for each in (ordered[0], ordered[-1])))
