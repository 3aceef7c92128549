"""The verdict on a config that picks by size, from the tests of its sizes."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from arptune.base.errors import list_text
from arptune.execution import intervals, paired_differences
from arptune.planning.fresh_instances import seed_group
from arptune.stores.records import Study
from arptune.tuning.verdict_text import (
    NEXT_STEPS,
    chance_text,
    evidence_text,
    meanwhile_text,
    verdict_from_interval,
)

_SEE_THE_CELLS = "The summary of each size says how to get a test that decides."


@dataclass(frozen=True)
class VerdictSummary:
    """A verdict without its runs."""

    verdict: str
    conclusion: str
    sentence: str
    difference: float | None
    interval: intervals.Interval | None
    differences: dict[str, float]
    """The tuned config's score less the defaults', by instance. It is empty where they stay."""
    kept_defaults: bool
    test_number: int = 1
    timed_out: bool = False


def summarise_verdict(study: Study) -> VerdictSummary:
    """Summarise the verdict of a finished study."""
    assert study.outcome
    test = study.outcome.test
    names = dict.fromkeys(run.instance for run in test.default_runs)
    differences = paired_differences.by_instance(test.tuned_runs, test.default_runs).tolist()
    return VerdictSummary(
        verdict=test.verdict,
        conclusion=test.conclusion,
        sentence=test.sentence,
        difference=test.difference,
        interval=test.interval,
        differences={} if study.kept_defaults else dict(zip(names, differences, strict=False)),
        kept_defaults=study.kept_defaults,
        test_number=test.number,
        timed_out=test.timed_out,
    )


def pool_verdicts(by_size: Mapping[int, VerdictSummary], target: str) -> VerdictSummary:
    """Combine the verdicts of several sizes into one.

    Every size counts equally. A size that kept its defaults differs from them by exactly zero.
    """
    tuned = {n: each for n, each in by_size.items() if not each.kept_defaults}
    differences = {name: d for each in tuned.values() for name, d in each.differences.items()}

    def build_summary(
        verdict: str, words: str, mean: float | None, interval: intervals.Interval | None = None
    ) -> VerdictSummary:
        conclusion = verdict
        if verdict == "no-difference":
            # Gains and losses at different sizes can cancel, so a narrow mean settles nothing.
            is_settled = all(each.conclusion == "equivalent" for each in by_size.values())
            conclusion = "equivalent" if is_settled else "inconclusive"
        if again := [n for n, each in by_size.items() if each.test_number > 1]:
            words += (
                f" At n = {list_text(again)} this is not the first test, so report the earlier "
                "tests too."
            )
        if short := [n for n, each in by_size.items() if each.timed_out]:
            words += f" At n = {list_text(short)} the test ended early, at its timeout."
        sentence = f"{words} {NEXT_STEPS.get(conclusion, _SEE_THE_CELLS)}"
        if conclusion == "inconclusive" and mean is not None:
            is_worse_somewhere = any(each.verdict == "worse" for each in tuned.values())
            sentence += f" {meanwhile_text(mean < 0 and not is_worse_somewhere)}"
        return VerdictSummary(verdict, conclusion, sentence, mean, interval, differences, not tuned)

    if not tuned:
        return build_summary("no-difference", "The defaults stay at every size.", 0.0)
    if failed := {n: each for n, each in tuned.items() if each.difference is None}:
        if worse := [n for n, each in failed.items() if each.verdict == "worse"]:
            words = f"at n = {list_text(worse)} the tuned config failed runs."
            return build_summary("worse", f"Tuning made the solver worse: {words}", None)
        words = f"No comparison is possible: at n = {list_text(list(failed))} test runs failed."
        return build_summary("no-difference", words, None)

    mean = fmean(each.difference or 0.0 for each in by_size.values())
    parts = _differences_by_seed_group(list(by_size.values()))
    interval = intervals.interval(parts)
    verdict, opening = verdict_from_interval(interval)
    kept = [n for n in by_size if n not in tuned]
    sizes = [] if kept else list(by_size)
    evidence = evidence_text("the tuned config", target, mean, interval, len(differences), sizes)
    sentences = [f"{opening}: {evidence}."]
    if kept:
        sentences.append(
            f"That is the mean over n = {list_text(by_size)}. At n = {list_text(kept)} the "
            "defaults stay, which counts as a difference of zero."
        )
    elif len(sizes) > 1:
        sentences.append("That is the mean over those sizes.")
    if len(parts) < len(differences):
        sentences.append(
            "Instances with the same seed share asteroids, so the interval treats them as one "
            f"observation, which leaves {len(parts):,}."
        )
    if interval:
        sentences.append(chance_text(interval))
    else:
        sentences.append(
            f"That is too few for an interval, which needs differences on at least "
            f"{intervals.LEAST_UNEQUAL} instances that share no asteroids."
        )
    for word in {"better": ["worse"], "worse": ["better"]}.get(verdict, ["better", "worse"]):
        if sizes := [n for n, each in tuned.items() if each.verdict == word]:
            sentences.append(f"At n = {list_text(sizes)} alone, the tuned config was {word}.")
    return build_summary(verdict, " ".join(sentences), mean, interval)


def _differences_by_seed_group(cells: list[VerdictSummary]) -> np.ndarray:
    """Independent values whose mean is the mean over the cells.

    Instances of one seed share their first asteroids, whatever their size, so they form one value.
    """
    sums: dict[object, float] = defaultdict(float)
    for cell in cells:
        for name, difference in cell.differences.items():
            sums[seed_group(name)] += difference / len(cell.differences) / len(cells)
    return len(sums) * np.array(list(sums.values()))
